import { TwillError } from '@twillmc/core';
import type { MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import { NetworkHandler, type PacketSender, type PayloadArgument } from '../connection/network-handler.js';
import { createPhaseNetworking, type PhaseNetworking } from '../connection/phase-networking.js';
import { Receivers } from '../connection/receivers.js';
import { checkRegistered, createPacket, type Packet, type PayloadType } from '../payload-type.js';
import type { ServerConnection } from './server-connection.js';

/** A player's connection while they are in the game. */
export class ServerPlayNetworkHandler extends NetworkHandler<'play', 'S2C'> {
  /** The player, which is a new object after each respawn. */
  readonly player: ServerPlayerEntity;

  /** @internal Networking makes these. */
  constructor(channels: unknown, player: ServerPlayerEntity) {
    super(channels);
    this.player = player;
    bindPlayer(this, player);
  }
}

/** The second argument of a play receiver on the server. */
export interface ServerPlayContext {
  readonly server: MinecraftServer;
  /** Who sent the payload. */
  readonly player: ServerPlayerEntity;
  readonly responseSender: PacketSender<'play', 'S2C'>;
}

type Peer = ServerPlayerEntity | ServerPlayNetworkHandler;

/** The play receivers of every server connection. */
export const serverPlayReceivers: Receivers<ServerPlayContext> = /* @__PURE__ */ new Receivers('server play receiver');

const handlersByPlayer = new WeakMap<ServerPlayerEntity, ServerPlayNetworkHandler>();

/** Gives a handler its new player. The old object keeps working, for mods that hold on to it. */
export function bindPlayer(handler: ServerPlayNetworkHandler, player: ServerPlayerEntity): void {
  (handler as { player: ServerPlayerEntity }).player = player;
  handlersByPlayer.set(player, handler);
}

function getHandler(peer: Peer): ServerPlayNetworkHandler {
  const handler = peer instanceof ServerPlayNetworkHandler ? peer : handlersByPlayer.get(peer);
  if (handler) return handler;
  throw new TwillError('WRONG_SIDE', 'ServerPlayNetworking takes a player of a server, or their network handler');
}

/** Encodes a payload of this phase for a client. */
export function s2cPacketFactory<Phase extends 'play' | 'configuration'>(phase: Phase): S2CPacketFactory<Phase> {
  return (type, ...[payload]) => {
    checkRegistered(type, phase, 'S2C');
    return createPacket<unknown, Phase, 'S2C'>(type, payload);
  };
}

/** Encodes a payload once, for `sendPacket` to any number of clients. */
export type S2CPacketFactory<Phase extends 'play' | 'configuration'> = <T>(
  type: PayloadType<T, Phase, 'S2C'>,
  ...payload: PayloadArgument<NoInfer<T>>
) => Packet<Phase, 'S2C'>;

/**
 * A server's payloads with players who are in the game.
 *
 * @example
 * const PING = PayloadTypeRegistry.playC2S().register('demo:ping', PacketCodecs.STRING);
 * const PONG = PayloadTypeRegistry.playS2C().register('demo:pong', PacketCodecs.STRING);
 * ServerPlayNetworking.registerGlobalReceiver(PING, (text, { player }) => {
 *   ServerPlayNetworking.send(player, PONG, text);
 * });
 */
export const ServerPlayNetworking: PhaseNetworking<'play', 'C2S', 'S2C', Peer, ServerPlayContext> & {
  /**
   * Encodes a payload once, for `sendPacket` to any number of clients.
   *
   * @throws `UNREGISTERED_PAYLOAD`, `INVALID_VALUE` or `PAYLOAD_TOO_LARGE`, as `send` does.
   * @example
   * declare const NEWS: PayloadType<string, 'play', 'S2C'>;
   * const packet = ServerPlayNetworking.createS2CPacket(NEWS, 'The dragon is dead');
   * for (const other of PlayerLookup.all(server)) ServerPlayNetworking.getSender(other).sendPacket(packet);
   */
  readonly createS2CPacket: S2CPacketFactory<'play'>;
  /**
   * A player's network handler.
   *
   * @throws `WRONG_SIDE` if `player` is not a player of a server.
   */
  getHandler(player: ServerPlayerEntity): ServerPlayNetworkHandler;
  /**
   * Takes a player out of the game, runs the configuration tasks again, and lets them rejoin.
   *
   * @throws `WRONG_SIDE` if `peer` is not a player of a server, or their handler.
   * @example
   * ServerPlayNetworking.reconfigure(player);
   */
  reconfigure(peer: Peer): void;
} = {
  .../* @__PURE__ */ createPhaseNetworking('play', 'C2S', serverPlayReceivers, getHandler),
  createS2CPacket: /* @__PURE__ */ s2cPacketFactory('play'),
  getHandler,
  reconfigure(peer) {
    const { connection, signal } = getHandler(peer);
    if (!signal.aborted) (connection as ServerConnection).reconfigure();
  },
};
