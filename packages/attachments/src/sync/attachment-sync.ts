import { TwillError } from '@twillmc/core';
import { ServerPlayerEntity } from '@twillmc/game';
import { existingSlots } from '../attachment-slot.js';
import { holdersIn, type ServerHolder, serverOf } from '../holder.js';
import { queueSync } from './pending-changes.js';

function* seenBy(player: ServerPlayerEntity): Generator<ServerHolder> {
  const { server, world } = player;
  yield* [server, world];
  for (const entity of world.entities.values()) if (entity.watchers.has(player)) yield entity;
  for (const chunk of world.chunks.values()) if (chunk.watchers.has(player)) yield* holdersIn(chunk);
}

/**
 * Control over sync that Fabric does not offer.
 *
 * @example
 * player.permissionLevel = 2;
 * AttachmentSync.refresh(player);
 */
export const AttachmentSync = {
  /**
   * Asks mods' own predicates again, at the end of this tick, and sends or withdraws values where the answer has
   * changed. That covers the values attached to `subject` and, for a player, those of all that they see.
   *
   * @throws `WRONG_SIDE` if `subject` is not a server, or one of its entities, block entities, chunks or worlds.
   */
  refresh(subject: object): void {
    const server = serverOf(subject);
    if (!server)
      throw new TwillError('WRONG_SIDE', 'Only the objects of a server are synced, so only they can be refreshed');
    const seen = subject instanceof ServerPlayerEntity ? seenBy(subject) : [];
    for (const holder of [subject as ServerHolder, ...seen]) {
      for (const slot of existingSlots(holder)?.values() ?? []) {
        if (slot.type?.sync?.hasCustomPredicate) queueSync(server, holder, slot, 'refresh');
      }
    }
  },
};
