import { type BlockPos, type Direction, type Event, EventFactory } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { Hand } from '../items/player-inventory.js';
import type { ServerWorld } from '../world/server-world.js';

/**
 * A listener's answer to an interaction. `pass` leaves it to the next listener, and then to the game.
 * `success` and `fail` both end it, having done something or not.
 */
export type ActionResult = 'success' | 'fail' | 'pass';

/** Where a player pointed. */
export interface BlockHitResult {
  readonly blockPos: BlockPos;
  readonly side: Direction;
}

type Interaction<Rest extends unknown[]> = (
  player: ServerPlayerEntity,
  world: ServerWorld,
  hand: Hand,
  ...rest: Rest
) => ActionResult;

function interaction<Rest extends unknown[]>(name: string): { readonly EVENT: Event<Interaction<Rest>> } {
  const EVENT = EventFactory.createArrayBacked<Interaction<Rest>>(
    (listeners) =>
      (...args) => {
        for (const listener of listeners) {
          const result = listener(...args);
          if (result === 'success' || result === 'fail') return result;
        }
        return 'pass';
      },
    { name, fallback: 'pass' },
  );
  return { EVENT };
}

/**
 * A player right-clicks a block. It fires on the server only.
 *
 * @example
 * UseBlockCallback.EVENT.register((player, world, hand, { blockPos }) =>
 *   world.getBlockState(blockPos).isOf('minecraft:bell') ? 'fail' : 'pass',
 * );
 */
export const UseBlockCallback: { readonly EVENT: Event<Interaction<[hit: BlockHitResult]>> } =
  /* @__PURE__ */ interaction('UseBlockCallback.EVENT');

/** A player right-clicks with an item, and no block took the click. It fires on the server only. */
export const UseItemCallback: { readonly EVENT: Event<Interaction<[]>> } =
  /* @__PURE__ */ interaction('UseItemCallback.EVENT');
