import { ServerMessageEvents, type ServerPlayerEntity } from '@twillmc/game';
import type { Text } from '@twillmc/text';

/** Tells everybody that a player has joined, left or died, as the mods would have it. */
export function announce(player: ServerPlayerEntity, kind: 'join' | 'leave' | 'death', message: Text): void {
  const { ALLOW_ANNOUNCEMENT, MODIFY_ANNOUNCEMENT } = ServerMessageEvents;
  if (ALLOW_ANNOUNCEMENT.invoker()(player, kind))
    player.server.broadcast(MODIFY_ANNOUNCEMENT.invoker()(message, player, kind));
}
