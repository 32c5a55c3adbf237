import { TwillError } from '@twillmc/core';
import { type ClientPlayerEntity, MinecraftClient } from '@twillmc/game';
import { NetworkHandler, type PacketSender, type PayloadArgument } from '../connection/network-handler.js';
import { createPhaseNetworking, type PhaseNetworking } from '../connection/phase-networking.js';
import { Receivers } from '../connection/receivers.js';
import { checkRegistered, createPacket, type Packet, type PayloadType } from '../payload-type.js';
import { withServerIds } from '../registry-sync/remote-registries.js';
import type { ChannelPhase } from '../wire/versions.js';

const latestHandlers: Record<ChannelPhase, WeakMap<MinecraftClient, NetworkHandler<ChannelPhase, 'C2S'>>> = {
  configuration: new WeakMap(),
  play: new WeakMap(),
};

/** A client's connection in one phase. */
export class ClientNetworkHandler<Phase extends ChannelPhase> extends NetworkHandler<Phase, 'C2S'> {
  readonly client: MinecraftClient;

  /** @internal Networking makes these. */
  constructor(channels: unknown, phase: Phase, client: MinecraftClient) {
    super(channels);
    this.client = client;
    latestHandlers[phase].set(client, this);
  }
}

/** A client's connection while it is being configured. */
export type ClientConfigurationNetworkHandler = ClientNetworkHandler<'configuration'>;

/** A client's connection while it is in the game. */
export type ClientPlayNetworkHandler = ClientNetworkHandler<'play'>;

/** The second argument of a configuration receiver on a client. */
export interface ClientConfigurationContext {
  readonly client: MinecraftClient;
  readonly networkHandler: ClientConfigurationNetworkHandler;
  readonly responseSender: PacketSender<'configuration', 'C2S'>;
}

/** The second argument of a play receiver on a client. */
export interface ClientPlayContext {
  readonly client: MinecraftClient;
  readonly player: ClientPlayerEntity;
  readonly responseSender: PacketSender<'play', 'C2S'>;
}

/** A client's networking in one phase. Several clients can share a process, so each function is told which. */
export interface ClientNetworking<Phase extends ChannelPhase, Context>
  extends PhaseNetworking<Phase, 'S2C', 'C2S', MinecraftClient | ClientNetworkHandler<Phase>, Context> {
  /**
   * Encodes a payload, for `sendPacket` to this client's server any number of times.
   *
   * @throws `UNREGISTERED_PAYLOAD`, `INVALID_VALUE` or `PAYLOAD_TOO_LARGE`, as `send` does.
   * @throws `WRONG_PHASE` if the client has not entered this phase.
   * @example
   * declare const HELLO: PayloadType<string, 'play', 'C2S'>;
   * const packet = ClientPlayNetworking.createC2SPacket(client, HELLO, 'Hi');
   * ClientPlayNetworking.getSender(client).sendPacket(packet);
   */
  createC2SPacket<T>(
    client: MinecraftClient,
    type: PayloadType<T, Phase, 'C2S'>,
    ...payload: PayloadArgument<NoInfer<T>>
  ): Packet<Phase, 'C2S'>;
  /** The client's handler for this phase, which may have ended. There is none before the phase first begins. */
  getHandler(client: MinecraftClient): ClientNetworkHandler<Phase> | undefined;
}

function createClientNetworking<Phase extends ChannelPhase, Context>(
  phase: Phase,
  globals: Receivers<Context>,
): ClientNetworking<Phase, Context> {
  type Peer = MinecraftClient | ClientNetworkHandler<Phase>;
  const getHandler = (peer: Peer): ClientNetworkHandler<Phase> | undefined =>
    peer instanceof ClientNetworkHandler ? peer : (latestHandlers[phase].get(peer) as ClientNetworkHandler<Phase>);
  const handlerOf = (peer: Peer): ClientNetworkHandler<Phase> => {
    const handler = getHandler(peer);
    if (handler) return handler;
    if (peer instanceof MinecraftClient) {
      const advice = phase === 'play' ? ". Wait for ClientPlayConnectionEvents.JOIN, or for a bot's `spawn`" : '';
      throw new TwillError('WRONG_PHASE', `This client has not entered the ${phase} phase${advice}`);
    }
    const message =
      "The first argument must be a MinecraftClient, such as a receiver's `client`, `bot.twill` or a test client's `game`";
    const hint =
      '. It is undefined: a bot has `bot.twill` only once its plugins have run, so wait for ClientPlayConnectionEvents.JOIN';
    throw new TwillError('INVALID_ARGUMENT', peer === undefined ? message + hint : message);
  };
  return {
    ...createPhaseNetworking<Phase, 'S2C', 'C2S', Peer, Context>(phase, 'S2C', globals, handlerOf),
    getHandler,
    canSend: (peer, channel) => getHandler(peer)?.canSend(channel) ?? false,
    createC2SPacket(client, type, ...[payload]) {
      checkRegistered(type, phase, 'C2S');
      return withServerIds(handlerOf(client).connection, () => createPacket<unknown, Phase, 'C2S'>(type, payload));
    },
  };
}

/** The configuration receivers of every client. */
export const clientConfigurationReceivers: Receivers<ClientConfigurationContext> = /* @__PURE__ */ new Receivers(
  'client configuration receiver',
);

/** The play receivers of every client. */
export const clientPlayReceivers: Receivers<ClientPlayContext> = /* @__PURE__ */ new Receivers('client play receiver');

/**
 * A client's payloads while it is being configured.
 *
 * @example
 * const RULES = PayloadTypeRegistry.configurationS2C().register('demo:rules', PacketCodecs.STRING);
 * const AGREE = PayloadTypeRegistry.configurationC2S().register('demo:agree', PacketCodecs.unit());
 * ClientConfigurationNetworking.registerGlobalReceiver(RULES, (rules, { responseSender }) => {
 *   responseSender.sendPacket(AGREE);
 * });
 */
export const ClientConfigurationNetworking: ClientNetworking<'configuration', ClientConfigurationContext> =
  /* @__PURE__ */ createClientNetworking('configuration', clientConfigurationReceivers);

/**
 * A client's payloads while it is in the game, from `ClientPlayConnectionEvents.JOIN` on. The `client` to send with is the
 * one that a listener or receiver is given, or a bot's `bot.twill`.
 *
 * @example
 * const PING = PayloadTypeRegistry.playC2S().register('demo:ping', PacketCodecs.STRING);
 * const PONG = PayloadTypeRegistry.playS2C().register('demo:pong', PacketCodecs.STRING);
 * ClientPlayNetworking.registerGlobalReceiver(PONG, (text) => console.log(text));
 * ClientPlayNetworking.send(client, PING, 'Hello');
 */
export const ClientPlayNetworking: ClientNetworking<'play', ClientPlayContext> = /* @__PURE__ */ createClientNetworking(
  'play',
  clientPlayReceivers,
);
