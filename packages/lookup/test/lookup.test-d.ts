import type { BlockPos, Direction } from '@twillmc/core';
import { type Entity, ItemStack, ServerPlayerEntity, type World } from '@twillmc/game';
import { ApiType, BlockApiCache, BlockApiLookup, EntityApiLookup, ItemApiLookup } from '@twillmc/lookup';
import { expectTypeOf, test } from 'vitest';

declare const world: World;
declare const pos: BlockPos;
declare const entity: Entity;

class Battery {
  charge = 0;
}

test('the API and the context are inferred from their tokens', () => {
  const energy = BlockApiLookup.get('power:energy', Battery, ApiType.of<Direction>('Direction'));
  expectTypeOf(energy.find(world, pos, 'up')).toEqualTypeOf<Battery | undefined>();
  expectTypeOf(BlockApiCache.create(energy, world, pos).find('up')).toEqualTypeOf<Battery | undefined>();
  energy.registerForBlocks((_world, _pos, _state, _blockEntity, side) => {
    expectTypeOf(side).toEqualTypeOf<Direction>();
    return new Battery();
  }, 'minecraft:stone');
  // @ts-expect-error: the context is required
  energy.find(world, pos);
  // @ts-expect-error: not a direction
  energy.find(world, pos, 'left');
  // @ts-expect-error: not a battery
  energy.registerFallback(() => 3);
});

test('only what can be the API registers itself', () => {
  const players = EntityApiLookup.get('demo:player', ServerPlayerEntity, ApiType.VOID);
  players.registerSelf('minecraft:player');
  expectTypeOf(players.find(entity)).toEqualTypeOf<ServerPlayerEntity | undefined>();
  ItemApiLookup.get('demo:stack', ItemStack, ApiType.VOID).registerSelf('minecraft:coal');
  // @ts-expect-error: a stack is no battery
  ItemApiLookup.get('demo:battery', Battery, ApiType.VOID).registerSelf('minecraft:coal');
});
