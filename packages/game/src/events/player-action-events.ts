import type { BlockPos, Vec3 } from '@twillmc/core';
import type { ServerEntity, WorldLocation } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { ItemStack } from '../items/item-stack.js';
import type { BlockEntity } from '../world/block-entity.js';
import type { BlockState } from '../world/block-state.js';
import type { ServerWorld } from '../world/server-world.js';
import { notification } from './notification.js';
import { veto } from './veto.js';

type BlockBreak = [
  world: ServerWorld,
  player: ServerPlayerEntity,
  pos: BlockPos,
  state: BlockState,
  blockEntity: BlockEntity<ServerWorld> | undefined,
];
type BlockPlace = [world: ServerWorld, player: ServerPlayerEntity, pos: BlockPos, state: BlockState];
type BlockMove = [player: ServerPlayerEntity, from: BlockPos, to: BlockPos];

/**
 * A player breaks a block. Each event gets the block as it was.
 *
 * @example
 * PlayerBlockBreakEvents.BEFORE.register((world, player, pos, state) => !state.isOf('minecraft:spawner'));
 */
export const PlayerBlockBreakEvents = {
  /** It is about to break. Return `false` to keep it. */
  BEFORE: /* @__PURE__ */ veto<BlockBreak>('PlayerBlockBreakEvents.BEFORE'),
  /** It was kept. */
  CANCELED: /* @__PURE__ */ notification<BlockBreak>('PlayerBlockBreakEvents.CANCELED'),
  /**
   * It is gone, and a container has spilt its items. Its drops and the wear of the tool follow.
   *
   * @example
   * PlayerBlockBreakEvents.AFTER.register((world, player, pos, state) => {
   *   if (CropBlock.isMature(state)) world.setBlockState(pos, state.with('age', 0));
   * });
   */
  AFTER: /* @__PURE__ */ notification<BlockBreak>('PlayerBlockBreakEvents.AFTER'),
} as const;

/**
 * A player places a block. Both events fire for each part of a door or a bed, and `BEFORE` also for a chest that it
 * joins.
 *
 * @example
 * PlayerBlockPlaceEvents.BEFORE.register((world, player, pos, state) => !state.isOf('minecraft:tnt'));
 */
export const PlayerBlockPlaceEvents = {
  /** `state` is about to be placed. Return `false` to place nothing, and leave them their item. */
  BEFORE: /* @__PURE__ */ veto<BlockPlace>('PlayerBlockPlaceEvents.BEFORE'),
  /** It is there, with its block entity. */
  AFTER: /* @__PURE__ */ notification<BlockPlace>('PlayerBlockPlaceEvents.AFTER'),
} as const;

/**
 * A player throws or picks up items.
 *
 * @example
 * PlayerItemEvents.ALLOW_DROP.register((player, stack) => !stack.isOf('minecraft:compass'));
 */
export const PlayerItemEvents = {
  /** They are about to throw a stack, by a key or from a screen. Return `false` to leave it where it is. */
  ALLOW_DROP: /* @__PURE__ */ veto<[player: ServerPlayerEntity, stack: ItemStack]>('PlayerItemEvents.ALLOW_DROP'),
  /** They have thrown it. `item` is the entity that it became. */
  AFTER_DROP:
    /* @__PURE__ */ notification<[player: ServerPlayerEntity, stack: ItemStack, item: ServerEntity]>(
      'PlayerItemEvents.AFTER_DROP',
    ),
  /** They are beside an item. Return `false` to let it lie; they are asked again in each tick. */
  ALLOW_PICKUP: /* @__PURE__ */ veto<[player: ServerPlayerEntity, stack: ItemStack, item: ServerEntity]>(
    'PlayerItemEvents.ALLOW_PICKUP',
  ),
  /** They have picked up `stack`, which is as much as they had room for. */
  AFTER_PICKUP: /* @__PURE__ */ notification<[player: ServerPlayerEntity, stack: ItemStack]>(
    'PlayerItemEvents.AFTER_PICKUP',
  ),
} as const;

/**
 * A player comes into another block of the same world. Turning fires nothing, and a step within a block only
 * `ALLOW_STEP`.
 *
 * @example
 * PlayerMoveEvents.ALLOW_MOVE.register((player, from, to) => Math.abs(to.x) < 1000);
 */
export const PlayerMoveEvents = {
  /** They are about to take any step, however small, between exact points. Return `false` to hold them still. */
  ALLOW_STEP: /* @__PURE__ */ veto<[player: ServerPlayerEntity, from: Vec3, to: Vec3]>('PlayerMoveEvents.ALLOW_STEP'),
  /** They are about to walk there. Return `false` to put them back. A teleport does not ask. */
  ALLOW_MOVE: /* @__PURE__ */ veto<BlockMove>('PlayerMoveEvents.ALLOW_MOVE'),
  /** They have walked there, or were teleported. */
  AFTER_MOVE: /* @__PURE__ */ notification<BlockMove>('PlayerMoveEvents.AFTER_MOVE'),
  /**
   * They were teleported, over any distance or to another world. `from` is where they were.
   *
   * @example
   * const lastPlaces = new Map<string, WorldLocation>();
   * PlayerMoveEvents.AFTER_TELEPORT.register((player, from) => lastPlaces.set(player.uuid, from));
   */
  AFTER_TELEPORT: /* @__PURE__ */ notification<[player: ServerPlayerEntity, from: WorldLocation]>(
    'PlayerMoveEvents.AFTER_TELEPORT',
  ),
} as const;
