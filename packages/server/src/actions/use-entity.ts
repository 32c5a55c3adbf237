import type { Vec3 } from '@twillmc/core';
import { DataComponentTypes, type Hand, UseEntityCallback } from '@twillmc/game';
import { useContentOnEntity } from '../content/use-content.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { TrackedEntity } from '../tracking/tracker.js';
import { entityInReach } from './reach.js';
import { resendHeld } from './resend.js';

/** No entity reaches further from its feet. */
const LARGEST_OFFSET = 32;

function useNameTag(player: ManagedPlayer, hand: Hand, target: TrackedEntity): void {
  const held = player.getStackInHand(hand);
  const name = held.isOf('minecraft:name_tag') ? held.get(DataComponentTypes.STYLED_NAME) : undefined;
  if (!name || target.stack || target.type === 'minecraft:player') return;
  target.setCustomName(name, target.customNameVisible);
  if (!player.creative) player.setStackInHand(hand, held.withCount(held.count - 1));
}

/** The entity whose click a mod has taken when it came with a hit. The packet without one follows at once. */
const taken = new WeakMap<ManagedPlayer, TrackedEntity>();

/**
 * A player right-clicks an entity. A client says so twice: first with `offset`, the point from its feet, then without.
 */
export function useEntity(player: ManagedPlayer, entityId: number, hand: Hand, offset?: Vec3): void {
  const target = entityInReach(player, entityId);
  if (!target || (offset && !(Math.hypot(offset.x, offset.y, offset.z) <= LARGEST_OFFSET))) return;
  player.noteAction();
  const { x, y, z } = target.pos;
  const hit = offset && { entity: target, pos: { x: x + offset.x, y: y + offset.y, z: z + offset.z } };
  const passed = UseEntityCallback.EVENT.invoker()(player, player.world, hand, target, hit) === 'pass';
  const wasTaken = taken.get(player) === target;
  taken.delete(player);
  if (hit && !passed) taken.set(player, target);
  if (!hit && passed && !wasTaken && player.canAct) {
    const isHandled = useContentOnEntity(player, hand, target);
    if (!isHandled) useNameTag(player, hand, target);
  }
  resendHeld(player, hand);
}
