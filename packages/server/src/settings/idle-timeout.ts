import { TICKS_PER_SECOND } from '@twillmc/game/internal';
import type { ManagedServer } from '../managed-server.js';

/** Disconnects the players who have done nothing for too long. It runs in each tick. */
export function disconnectIdle({ settings, players, ticks }: ManagedServer): void {
  const seconds = settings.playerIdleSeconds?.get() ?? 0;
  if (seconds === 0) return;
  for (const player of players)
    if (ticks - player.lastActionTick > seconds * TICKS_PER_SECOND) player.disconnect('You were idle for too long');
}
