import type { MinecraftServer } from '@twillmc/game';
import type { ServerHolder } from '../holder.js';
import type { Slot } from '../slot.js';

/** A slot that the end of the tick must look at. */
export interface PendingChange {
  readonly holder: ServerHolder;
  readonly slot: Slot;
}

const pendingByServer = new WeakMap<MinecraftServer, PendingChange[]>();

/** Has a slot sent at the end of the tick, once however often this is called. A change includes a refresh. */
export function queueSync(
  server: MinecraftServer,
  holder: ServerHolder,
  slot: Slot,
  reason: 'change' | 'refresh',
): void {
  if (slot.pending === undefined && !pendingByServer.get(server)?.push({ holder, slot })) {
    pendingByServer.set(server, [{ holder, slot }]);
  }
  if (slot.pending !== 'change') slot.pending = reason;
}

/** What was queued since the last call. */
export function takePending(server: MinecraftServer): readonly PendingChange[] {
  const pending = pendingByServer.get(server) ?? [];
  pendingByServer.delete(server);
  return pending;
}
