import { type BlockPos, type Direction, type Event, EventFactory } from '@twillmc/core';
import type { ClientPlayerEntity } from '../entities/client-player-entity.js';
import type { Entity, ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { Hand } from '../items/player-inventory.js';
import type { ClientWorld } from '../world/client-world.js';
import type { BlockHitResult, EntityHitResult } from '../world/hit-results.js';
import type { ServerWorld } from '../world/server-world.js';

/**
 * A listener's answer to an interaction. `pass` leaves it to the next listener, and then to the game.
 * `success` and `fail` both end it, having done something or not.
 */
export type ActionResult = 'success' | 'fail' | 'pass';

type Interaction<Rest extends unknown[]> = (
  player: ServerPlayerEntity,
  world: ServerWorld,
  hand: Hand,
  ...rest: Rest
) => ActionResult;

type ClientInteraction<Rest extends unknown[]> = (
  player: ClientPlayerEntity,
  world: ClientWorld,
  hand: Hand,
  ...rest: Rest
) => ActionResult;

interface InteractionCallback<Rest extends unknown[], ClientRest extends unknown[] = Rest> {
  /** Fires on the server, for spectators too. Any answer but `pass` cancels what the game would do. */
  readonly EVENT: Event<Interaction<Rest>>;
  /** Fires on the player's own client first. On `fail` the server is told nothing. */
  readonly CLIENT_EVENT: Event<ClientInteraction<ClientRest>>;
}

function firstResultEvent<Args extends unknown[]>(name: string): Event<(...args: Args) => ActionResult> {
  return EventFactory.createArrayBacked<(...args: Args) => ActionResult>(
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
}

function interaction<Rest extends unknown[], ClientRest extends unknown[]>(
  name: string,
): InteractionCallback<Rest, ClientRest> {
  return { EVENT: firstResultEvent(`${name}.EVENT`), CLIENT_EVENT: firstResultEvent(`${name}.CLIENT_EVENT`) };
}

/**
 * A player begins to dig a block.
 *
 * @example
 * AttackBlockCallback.EVENT.register((player, world, hand, pos) => (pos.y < 0 ? 'fail' : 'pass'));
 */
export const AttackBlockCallback: InteractionCallback<[pos: BlockPos, direction: Direction]> =
  /* @__PURE__ */ interaction('AttackBlockCallback');

/**
 * A player right-clicks a block, before it opens or anything is placed.
 *
 * @example
 * UseBlockCallback.EVENT.register((player, world, hand, { blockPos }) =>
 *   world.getBlockState(blockPos).isOf('minecraft:bell') ? 'fail' : 'pass',
 * );
 */
export const UseBlockCallback: InteractionCallback<[hit: BlockHitResult]> =
  /* @__PURE__ */ interaction('UseBlockCallback');

/**
 * A player right-clicks with an item, and no block took the click.
 *
 * @example
 * UseItemCallback.EVENT.register((player, world, hand) => {
 *   if (!player.getStackInHand(hand).isOf('minecraft:feather')) return 'pass';
 *   player.setVelocity({ x: 0, y: 1, z: 0 });
 *   return 'success';
 * });
 */
export const UseItemCallback: InteractionCallback<[]> = /* @__PURE__ */ interaction('UseItemCallback');

/**
 * A player hits an entity. The hand is the main one.
 *
 * @example
 * AttackEntityCallback.EVENT.register((player, world, hand, entity) => (entity.customName ? 'fail' : 'pass'));
 */
export const AttackEntityCallback: InteractionCallback<[entity: ServerEntity], [entity: Entity]> =
  /* @__PURE__ */ interaction('AttackEntityCallback');

/**
 * A player right-clicks an entity. As in the game, one click fires it twice: with a `hit`, and then without.
 *
 * @example
 * UseEntityCallback.EVENT.register((player, world, hand, entity, hit) => {
 *   if (hit || entity.type !== 'minecraft:villager') return 'pass';
 *   player.sendMessage('Hmm');
 *   return 'success';
 * });
 */
export const UseEntityCallback: InteractionCallback<
  [entity: ServerEntity, hit: EntityHitResult<ServerEntity> | undefined],
  [entity: Entity, hit: EntityHitResult<Entity> | undefined]
> = /* @__PURE__ */ interaction('UseEntityCallback');
