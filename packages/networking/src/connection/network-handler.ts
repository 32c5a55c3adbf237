import type { Identifier } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import { checkRegistered, createPacket, type Packet, type PayloadType } from '../payload-type.js';
import { withServerIds } from '../registry-sync/remote-registries.js';
import type { ChannelPhase, Flow } from '../wire/versions.js';
import type { Channels } from './channels.js';
import type { NetworkConnection } from './connection.js';

/** The payload as an argument list, so that a payload without content can be left out. */
export type PayloadArgument<T> = undefined extends T ? [payload?: T] : [payload: T];

/** Sends payloads to the other end of one connection. */
export type PacketSender<Phase extends ChannelPhase, Direction extends Flow> = Pick<
  NetworkHandler<Phase, Direction>,
  'sendPacket' | 'canSend' | 'disconnect'
>;

const channelsByHandler = new WeakMap<object, Channels<never>>();

/** The inner workings of a handler, which this package keeps to itself. */
export function channelsOf<Context>(handler: NetworkHandler<ChannelPhase, Flow>): Channels<Context> {
  return channelsByHandler.get(handler) as unknown as Channels<Context>;
}

/** One phase of one connection. The next phase, and a reconfiguration, gets a new handler. */
export abstract class NetworkHandler<Phase extends ChannelPhase, Direction extends Flow> {
  readonly connection: NetworkConnection;
  /** Aborts when this phase ends, by a disconnect or otherwise. */
  readonly signal: AbortSignal;

  /** @internal */
  constructor(channels: unknown) {
    const own = channels as Channels<never>;
    channelsByHandler.set(this, own);
    this.connection = own.connection;
    this.signal = own.signal;
  }

  /**
   * Sends a packet that is already encoded. After the phase has ended it is dropped.
   *
   * @throws `UNREGISTERED_PAYLOAD` if its type is not registered for this phase and direction.
   * @throws `PAYLOAD_TOO_LARGE` if it has over about 2 MB, and the connection's version cannot split it.
   */
  sendPacket(packet: Packet<Phase, Direction>): void;
  /**
   * Encodes and sends a payload. After the phase has ended it is dropped.
   *
   * @throws `UNREGISTERED_PAYLOAD` if the type is not registered for this phase and direction.
   * @throws `INVALID_VALUE` if the codec refuses the payload, and `PAYLOAD_TOO_LARGE` if it is over the type's limit.
   * @example
   * declare const MOTD: PayloadType<string, 'play', 'S2C'>;
   * ServerPlayConnectionEvents.JOIN.register((handler) => {
   *   if (handler.canSend(MOTD)) handler.sendPacket(MOTD, 'Welcome');
   * });
   */
  sendPacket<T>(type: PayloadType<T, Phase, Direction>, ...payload: PayloadArgument<NoInfer<T>>): void;
  sendPacket(first: Packet | PayloadType<unknown>, payload?: unknown): void {
    const channels = channelsOf(this);
    const packet = first instanceof Object && 'body' in first ? first : undefined;
    const type = packet?.type ?? (first as PayloadType<unknown>);
    checkRegistered(type, channels.phase, channels.outbound);
    channels.send(packet ?? withServerIds(this.connection, () => createPacket(type, payload)));
  }

  /** Whether the other end has declared that it receives a channel. */
  canSend(channel: Identifier | PayloadType<unknown, Phase, Direction>): boolean {
    return channelsOf(this).sendable.has(typeof channel === 'string' ? channel : channel.id);
  }

  /** Ends the connection. A client is shown the reason. */
  disconnect(reason: string | Text): void {
    channelsOf(this).connection.disconnect(reason);
  }
}
