import { ArgumentTypes, CommandManager, ComponentType, ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('a command gets the types of its arguments', () => {
  CommandManager.register('demo', {
    args: {
      player: ArgumentTypes.player(),
      mode: ArgumentTypes.oneOf(['on', 'off']),
      count: ArgumentTypes.optional(ArgumentTypes.integer()),
    },
    executes({ player, mode, count }) {
      expectTypeOf(player).toEqualTypeOf<ServerPlayerEntity>();
      expectTypeOf(mode).toEqualTypeOf<'on' | 'off'>();
      expectTypeOf(count).toEqualTypeOf<number | undefined>();
    },
  });
});

test('a component has the type of its schema', () => {
  const CHARGE = ComponentType.of('demo:charge', z.int32());
  expectTypeOf(ItemStack.EMPTY.get(CHARGE)).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: a charge is a number
  ItemStack.EMPTY.with(CHARGE, 'full');
});
