import type { MinecraftServer } from '@twillmc/game';
import type { AttachmentSlot } from '../attachment-slot.js';
import type { ServerHolder } from '../holder.js';

/** A slot that the end of the tick must look at. */
export interface PendingChange {
  readonly holder: ServerHolder;
  readonly slot: AttachmentSlot;
}

const pendingByServer = new WeakMap<MinecraftServer, PendingChange[]>();

function pendingOf(server: MinecraftServer): PendingChange[] {
  let pending = pendingByServer.get(server);
  if (!pending) {
    pending = [];
    pendingByServer.set(server, pending);
  }
  return pending;
}

/** Queues a slot for the end of the tick, once however often this is called. A change includes a refresh. */
export function queueSync(
  server: MinecraftServer,
  holder: ServerHolder,
  slot: AttachmentSlot,
  reason: 'change' | 'refresh',
): void {
  if (slot.pending === undefined) pendingOf(server).push({ holder, slot });
  if (slot.pending !== 'change') slot.pending = reason;
}

/** What was queued since the last call. */
export function takePending(server: MinecraftServer): readonly PendingChange[] {
  const pending = pendingByServer.get(server) ?? [];
  pendingByServer.delete(server);
  return pending;
}
