import { ChunkPos } from '@twillmc/core';
import { PlayerItemEvents } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { ManagedEntity } from '../world/managed-entity.js';

const PICKUP_DISTANCE = 1.5;

function pickUp(player: ManagedPlayer, item: ManagedEntity): void {
  const { pos, stack, world } = item;
  if (!stack || world.server.ticks < item.collectableFrom || !item.watchers.has(player)) return;
  if (player.distanceTo(pos) > PICKUP_DISTANCE) return;
  const allowed = PlayerItemEvents.ALLOW_PICKUP.invoker()(player, stack, item);
  // A listener may have taken the item, or sent them away.
  if (!allowed || item.removed || player.removed) return;
  const rest = player.inventory.insertStack(stack);
  if (rest === stack) return;
  for (const watcher of item.watchers) watcher.sendPickup(item, player, stack.count - rest.count);
  item.discard();
  // Clients learn of a stack only when its entity spawns.
  if (!rest.isEmpty) world.dropStack(pos, rest).thrower = item.thrower;
  PlayerItemEvents.AFTER_PICKUP.invoker()(player, stack.withCount(stack.count - rest.count));
}

/** A player picks up the items that lie beside them, as far as they have room. */
export function pickUpNearby(player: ManagedPlayer): void {
  if (!player.canAct) return;
  const { pos, world } = player;
  const first = ChunkPos.containing({ x: pos.x - PICKUP_DISTANCE, y: 0, z: pos.z - PICKUP_DISTANCE });
  const last = ChunkPos.containing({ x: pos.x + PICKUP_DISTANCE, y: 0, z: pos.z + PICKUP_DISTANCE });
  for (let x = first.x; x <= last.x; x++) {
    for (let z = first.z; z <= last.z; z++) {
      const chunk = world.getChunk({ x, z }) as ManagedChunk | undefined;
      for (const item of chunk?.items ?? []) pickUp(player, item);
    }
  }
}
