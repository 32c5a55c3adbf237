import type { Identifier, Registration } from '@twillmc/core';
import { checkRegistered, type PayloadType } from '../payload-type.js';
import type { ChannelPhase, Flow } from '../wire/versions.js';
import { channelsOf, type NetworkHandler, type PacketSender, type PayloadArgument } from './network-handler.js';
import type { Receivers } from './receivers.js';

/** Handles the payloads of one channel. If it throws or rejects, that is reported and the connection goes on. */
export type PayloadHandler<T, Context> = (payload: T, context: Context) => unknown;

/**
 * What networking offers on each side, in configuration and in play. `Peer` names one connection: a player, a client or
 * a network handler.
 *
 * On a server, a function throws `WRONG_SIDE` if `peer` is not one of its players or handlers. On a client, all but
 * `canSend` throw `WRONG_PHASE` if the client has not entered the phase, and `INVALID_ARGUMENT` if `peer` is no client.
 */
export interface PhaseNetworking<Phase extends ChannelPhase, In extends Flow, Out extends Flow, Peer, Context> {
  /**
   * Handles a payload on every connection, present and future. Returns `false`, and changes nothing, if its channel
   * already has a handler.
   *
   * @throws `UNREGISTERED_PAYLOAD` if the type is not registered for this phase and direction.
   * @throws `INVALID_ARGUMENT` if `handler` is not a function.
   * @example
   * const SHOUT = PayloadTypeRegistry.playC2S().register('demo:shout', PacketCodecs.STRING);
   * ServerPlayNetworking.registerGlobalReceiver(SHOUT, (text, { player }) => console.log(player.name, text));
   */
  registerGlobalReceiver<T>(type: PayloadType<T, Phase, In>, handler: PayloadHandler<T, Context>): Registration | false;
  /** Removes the global handler of a channel, and returns it. */
  unregisterGlobalReceiver(channel: Identifier): PayloadHandler<never, Context> | undefined;
  /** The channels that have a global handler. */
  getGlobalReceivers(): ReadonlySet<Identifier>;
  /**
   * Handles a payload on one connection, until its phase ends. Returns `false`, and changes nothing, if its channel
   * already has a handler.
   *
   * @throws `UNREGISTERED_PAYLOAD` if the type is not registered for this phase and direction.
   * @throws `INVALID_ARGUMENT` if `handler` is not a function.
   * @example
   * declare const ANSWER: PayloadType<string, 'play', 'C2S'>;
   * ServerPlayNetworking.registerReceiver(player, ANSWER, (text) => console.log(text));
   */
  registerReceiver<T>(
    peer: Peer,
    type: PayloadType<T, Phase, In>,
    handler: PayloadHandler<T, Context>,
  ): Registration | false;
  /**
   * Leaves a channel without a handler on one connection, even if it has a global one, until its phase ends or the
   * calling mod unloads. Returns the handler only if it came from `registerReceiver`.
   */
  unregisterReceiver(peer: Peer, channel: Identifier): PayloadHandler<never, Context> | undefined;
  /** The channels that this end receives on a connection. */
  getReceived(peer: Peer): ReadonlySet<Identifier>;
  /** The channels that the other end has declared that it receives. */
  getSendable(peer: Peer): ReadonlySet<Identifier>;
  /** Whether the other end has declared that it receives a channel. */
  canSend(peer: Peer, channel: Identifier | PayloadType<unknown, Phase, Out>): boolean;
  /** The object that sends to the other end, whose `sendPacket` also takes a packet that is already encoded. */
  getSender(peer: Peer): PacketSender<Phase, Out>;
  /**
   * Sends a payload, whether the other end has declared its channel or not. If the connection has left this phase, the
   * payload is dropped.
   *
   * @throws `UNREGISTERED_PAYLOAD` if the type is not registered for this phase and direction.
   * @throws `INVALID_VALUE` if the codec refuses the payload, and `PAYLOAD_TOO_LARGE` if it is over the type's limit.
   * @example
   * const MOTD = PayloadTypeRegistry.playS2C().register('demo:motd', PacketCodecs.STRING);
   * if (ServerPlayNetworking.canSend(player, MOTD)) ServerPlayNetworking.send(player, MOTD, 'Welcome');
   */
  send<T>(peer: Peer, type: PayloadType<T, Phase, Out>, ...payload: PayloadArgument<NoInfer<T>>): void;
}

/** Makes the functions of one side and phase. `handlerOf` throws for a peer that was never in that phase. */
export function createPhaseNetworking<Phase extends ChannelPhase, In extends Flow, Out extends Flow, Peer, Context>(
  phase: Phase,
  inbound: In,
  globals: Receivers<Context>,
  handlerOf: (peer: Peer) => NetworkHandler<Phase, Out>,
): PhaseNetworking<Phase, In, Out, Peer, Context> {
  const channels = (peer: Peer) => channelsOf<Context>(handlerOf(peer));
  return {
    registerGlobalReceiver(type, handler) {
      checkRegistered(type, phase, inbound);
      return globals.register(type.id, handler, type);
    },
    unregisterGlobalReceiver: (channel) => globals.unregister(channel),
    getGlobalReceivers: () => globals.channels(),
    registerReceiver(peer, type, handler) {
      checkRegistered(type, phase, inbound);
      return channels(peer).receivers.register(type.id, handler, type);
    },
    unregisterReceiver: (peer, channel) => channels(peer).receivers.unregister(channel),
    getReceived: (peer) => channels(peer).receivable(),
    getSendable: (peer) => new Set(channels(peer).sendable),
    canSend: (peer, channel) => handlerOf(peer).canSend(channel),
    getSender: handlerOf,
    send: (peer, type, ...payload) => handlerOf(peer).sendPacket(type, ...payload),
  };
}
