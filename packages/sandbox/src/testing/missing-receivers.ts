import { bus, type Registration, report, Scope } from '@twillmc/core';
import type { MinecraftServer } from '@twillmc/game';
import { type PayloadRecord, PayloadTypeRegistry, ServerPlayNetworking } from '@twillmc/networking';

function lacksReceiver(
  game: MinecraftServer,
  { connection, side, phase, flow, channel, playerName }: PayloadRecord,
): boolean {
  if (side !== 'server' || phase !== 'play' || flow !== 'C2S' || !PayloadTypeRegistry.playC2S().get(channel))
    return false;
  const player = game.players.find(({ name }) => name === playerName);
  if (!player || ServerPlayNetworking.getHandler(player).connection !== connection) return false;
  return !ServerPlayNetworking.getReceived(player).has(channel);
}

/**
 * Reports each mod's payload that reaches this server and finds no receiver. A real server drops it without a word,
 * since any client can send one, but in a test it is nearly always a receiver that was forgotten.
 */
export function reportMissingReceivers(game: MinecraftServer): Registration {
  return Scope.detached(() =>
    bus.on('payload', (record) => {
      if (!lacksReceiver(game, record)) return;
      const { channel, playerName } = record;
      const message = `${playerName} sent ${channel}, but the server has no receiver for it. Register one with ServerPlayNetworking.registerGlobalReceiver`;
      report({ code: 'NO_RECEIVER', id: channel, message });
    }),
  );
}
