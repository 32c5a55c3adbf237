import type { MinecraftServer } from '@twillmc/game';
import { TICKS_PER_SECOND } from '@twillmc/game/internal';

const lastBusyTicks = new WeakMap<MinecraftServer, number>();

/** Whether a server has been without players for so long that it skips its ticks. It is asked before each. */
export function isPaused(server: MinecraftServer): boolean {
  const seconds = server.settings.pauseWhenEmptySeconds?.get() ?? 0;
  const lastBusyTick = lastBusyTicks.get(server) ?? 0;
  if (seconds > 0 && server.players.length === 0) return server.ticks - lastBusyTick >= seconds * TICKS_PER_SECOND;
  lastBusyTicks.set(server, server.ticks + 1);
  return false;
}
