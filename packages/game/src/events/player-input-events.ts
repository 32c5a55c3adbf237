import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { ItemStack } from '../items/item-stack.js';
import type { SlotActionType } from '../items/slot-action-type.js';
import type { BlockEntity } from '../world/block-entity.js';
import type { ServerWorld } from '../world/server-world.js';
import { notification } from './notification.js';
import { veto } from './veto.js';

/**
 * A player clicks in a screen.
 *
 * @example
 * PlayerScreenEvents.AFTER_CONTAINER_CHANGE.register((player, container, slot, before, after) => {
 *   console.log(`${player.name} changed ${before} to ${after} at ${BlockPos.key(container.pos)}`);
 * });
 */
export const PlayerScreenEvents = {
  /**
   * They click a slot of any screen, their own inventory's too. Return `false` to have nothing happen. Swapping hands
   * is a `swap`, and taking from the creative menu a `clone`.
   */
  ALLOW_CLICK: /* @__PURE__ */ veto<[player: ServerPlayerEntity, slot: number, button: number, action: SlotActionType]>(
    'PlayerScreenEvents.ALLOW_CLICK',
  ),
  /** Their click has changed a slot of a chest, a furnace or another block entity. It fires for each such slot. */
  AFTER_CONTAINER_CHANGE: /* @__PURE__ */ notification<
    [player: ServerPlayerEntity, container: BlockEntity<ServerWorld>, slot: number, before: ItemStack, after: ItemStack]
  >('PlayerScreenEvents.AFTER_CONTAINER_CHANGE'),
} as const;

/**
 * A player enters a command.
 *
 * @example
 * PlayerCommandEvents.ALLOW_COMMAND.register((player, line) => player.permissionLevel > 0 || line.startsWith('login '));
 */
export const PlayerCommandEvents = {
  /** `line` is what they typed, without the `/`, whether or not it is a command. Return `false` to ignore it. */
  ALLOW_COMMAND: /* @__PURE__ */ veto<[player: ServerPlayerEntity, line: string]>('PlayerCommandEvents.ALLOW_COMMAND'),
} as const;
