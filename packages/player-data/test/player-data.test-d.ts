import type { ServerPlayerEntity } from '@twillmc/game';
import { PlayerDataStore, SchemaManager, TypeRegistry } from '@twillmc/player-data';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

declare const player: ServerPlayerEntity;

test('a handle has the type of its definition', () => {
  const skill = TypeRegistry.register('Skill', z.object({ xp: z.int32() }));
  const level = SchemaManager.registerVariable('level', { type: 'int', defaultValue: 1, minValue: 1 });
  const skills = SchemaManager.registerVariable('skills', { type: skill, array: true, null: true });
  expectTypeOf(level.get(player)).toEqualTypeOf<number>();
  expectTypeOf(skills.get(player)).toEqualTypeOf<{ xp: number }[] | undefined>();
  expectTypeOf(PlayerDataStore.getList(player, 'names', 'string')).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(PlayerDataStore.getString(player, 'clan', 'none')).toEqualTypeOf<string>();
  skills.set(player, null);
  // @ts-expect-error: it cannot be null
  level.set(player, null);
  // @ts-expect-error: it needs a default
  SchemaManager.registerVariable('a', { type: 'int' });
  // @ts-expect-error: only an int has a range
  SchemaManager.registerVariable('b', { type: 'string', defaultValue: '', maxValue: 3 });
});
