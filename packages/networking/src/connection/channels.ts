import { decodePacket, encodePacket, type PacketCodec } from '@twillmc/codec';
import { type Identifier, TwillError } from '@twillmc/core';
import { type Packet, type PayloadType, PayloadTypeRegistry } from '../payload-type.js';
import { channelList, checkDeclared, REGISTER, UNREGISTER } from '../wire/channel-list.js';
import { FRAME_BODY_BYTES, SAFE_BODY_BYTES } from '../wire/sizes.js';
import { SPLIT, SplitMerger, split } from '../wire/split.js';
import { type ChannelPhase, type Flow, payloadPacketId } from '../wire/versions.js';
import type { Connection } from './connection.js';
import { ConnectionReceivers } from './connection-receivers.js';
import type { Receivers } from './receivers.js';

/** How a side and phase takes part in its channels. */
export interface ChannelOptions<Context> {
  readonly phase: ChannelPhase;
  /** The receivers of every connection. */
  readonly globals: Receivers<Context>;
  /** Channels that are declared although nothing handles them. More may be added until the first list is sent. */
  readonly ignored?: ReadonlySet<Identifier>;
  /** The second argument of a receiver. */
  readonly context: () => Context;
  /** The peer declared channels or took them back. The list holds those that changed, and may be empty. */
  readonly onDeclared: (channels: readonly Identifier[], added: boolean) => void;
}

/** One phase of one connection: what each end can receive, and the payloads between them. */
export class Channels<Context> {
  readonly connection: Connection;
  readonly phase: ChannelPhase;
  readonly inbound: Flow;
  readonly outbound: Flow;
  /** Mods' handlers. */
  readonly receivers: ConnectionReceivers<Context>;
  /** What the peer declared. */
  readonly sendable: Set<Identifier> = new Set();
  /** Resolves when the phase ends. Node warns of a leak if many listen to the signal itself. */
  readonly ended: Promise<unknown>;
  readonly #options: ChannelOptions<Context>;
  readonly #builtIns = new Map<Identifier, { type: PayloadType<unknown>; handle: (payload: never) => void }>();
  readonly #listCodec: PacketCodec<readonly Identifier[]>;
  readonly #lifetime = new AbortController();
  // The signal knows this too, but asking it costs more than the rest of a send.
  #over = false;
  #declared: Set<Identifier> | undefined;
  #merger: SplitMerger | undefined;

  constructor(connection: Connection, options: ChannelOptions<Context>) {
    this.connection = connection;
    this.phase = options.phase;
    this.inbound = connection.side === 'server' ? 'C2S' : 'S2C';
    this.outbound = connection.side === 'server' ? 'S2C' : 'C2S';
    this.#options = options;
    this.#listCodec = channelList(connection.limits);
    this.ended = new Promise((resolve) => this.signal.addEventListener('abort', resolve));
    this.handle(REGISTER, this.#listCodec, (names) => options.onDeclared(this.addSendable(names), true));
    this.handle(UNREGISTER, this.#listCodec, (names) => options.onDeclared(this.#removeSendable(names), false));
    this.receivers = new ConnectionReceivers(options.globals, this.#redeclare);
  }

  /** Aborts when the phase ends. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Receives one of the protocol's own channels. What `handle` throws disconnects the peer. */
  handle<T>(id: Identifier, codec: PacketCodec<T>, handle: (payload: T) => void, largeSize?: number): void {
    this.#builtIns.set(id, { type: this.#builtInType(id, codec, this.inbound, largeSize), handle });
  }

  /** Sends on one of the protocol's own channels. */
  sendBuiltIn<T>(id: Identifier, codec: PacketCodec<T>, payload: T, largeSize?: number): void {
    this.#write({ type: this.#builtInType(id, codec, this.outbound, largeSize), body: encodePacket(codec, payload) });
  }

  /** The channels that this end can receive. */
  receivable(): Set<Identifier> {
    const builtIn = [...this.#builtIns.keys()].filter((id) => !id.startsWith('minecraft:'));
    return new Set([...builtIn, ...this.receivers.channels(), ...(this.#options.ignored ?? [])]);
  }

  /** Records channels that the peer can receive, and returns those that are new. */
  addSendable(names: readonly Identifier[]): Identifier[] {
    const added = [...new Set(names)].filter((name) => !this.sendable.has(name));
    checkDeclared(added, this.sendable.size + added.length, this.connection.limits);
    for (const name of added) this.sendable.add(name);
    return added;
  }

  /** Sends the first list of this phase, once. From then on each change of receivers is declared. */
  declare(): void {
    if (this.#declared) return;
    this.#declared = this.receivable();
    // Paper servers kick for an empty list.
    if (this.#declared.size > 0) this.sendBuiltIn(REGISTER, this.#listCodec, [...this.#declared]);
  }

  /** Sends a mod's payload. After the phase it is dropped: a mod cannot know that the peer has just left. */
  send(packet: Packet): void {
    // A peer disconnects when more than this comes on a channel that it does not know.
    const wouldKick = packet.body.length > SAFE_BODY_BYTES[this.outbound] && !this.sendable.has(packet.type.id);
    if (!wouldKick) this.#write(packet);
  }

  /** Handles a payload. Throws if the peer is at fault. */
  receive(channel: Identifier, body: Uint8Array): void {
    // Fabric gave it to older versions in later builds, so a client cannot know that none will come.
    const canBeSplit = this.connection.versionProfile.split || this.inbound === 'S2C';
    if (channel !== SPLIT || !canBeSplit) {
      this.interrupt();
      this.#dispatch(channel, body);
    } else if (this.#merger) {
      this.#receiveNextPiece(this.#merger, body);
    } else {
      this.#receiveFirstPiece(body);
    }
  }

  /** Another packet has arrived. Throws if that interrupts the pieces of a large payload. */
  interrupt(): void {
    if (!this.#merger) return;
    throw new TwillError('MALFORMED_PACKET', `Another packet came between the pieces of ${this.#merger.channel}`);
  }

  /** Ends the phase, and lets go of everything that refers to the connection. */
  end(): void {
    this.receivers.end();
    this.sendable.clear();
    this.#merger = undefined;
    this.#over = true;
    this.#lifetime.abort(new TwillError('DISCONNECTED', `The ${this.phase} phase of the connection has ended`));
  }

  readonly #redeclare = (channel: Identifier): void => {
    const declared = this.#declared;
    const receives = this.#isHandled(channel) || this.#options.ignored?.has(channel) === true;
    if (!declared || declared.has(channel) === receives) return;
    if (receives) declared.add(channel);
    else declared.delete(channel);
    this.sendBuiltIn(receives ? REGISTER : UNREGISTER, this.#listCodec, [channel]);
  };

  /** Forgets channels that the peer took back, and returns those that it had declared. */
  #removeSendable(names: readonly Identifier[]): Identifier[] {
    const removed = [...new Set(names)].filter((name) => this.sendable.has(name));
    for (const name of removed) this.sendable.delete(name);
    return removed;
  }

  #receiveFirstPiece(piece: Uint8Array): void {
    this.#merger = new SplitMerger(piece, this.#packetId(this.inbound), this.inbound, (id) => {
      const type = this.#inboundType(id);
      if (type?.large) return type.maxSize;
      return this.#isUnwanted(id) ? 'drop' : undefined;
    });
  }

  #receiveNextPiece(merger: SplitMerger, piece: Uint8Array): void {
    merger.add(piece);
    if (!merger.isComplete) return;
    this.#merger = undefined;
    const whole = merger.body();
    if (!whole) return;
    try {
      this.#dispatch(merger.channel, whole);
    } catch (error) {
      this.connection.refuse(error, merger.channel);
    }
  }

  /** The most bytes that may arrive on a channel. An ordinary registered type is limited by its codec alone. */
  #inboundLimit(type: PayloadType<unknown> | undefined): number {
    if (!type) return SAFE_BODY_BYTES[this.inbound];
    return type.large ? type.maxSize : Number.POSITIVE_INFINITY;
  }

  #isHandled(channel: Identifier): boolean {
    return this.#builtIns.has(channel) || this.receivers.get(channel) !== undefined;
  }

  /** Whether to drop a payload whatever its size. A server's mods assume that a client has their codecs. */
  #isUnwanted(channel: Identifier): boolean {
    return this.inbound === 'S2C' && !this.#isHandled(channel);
  }

  #builtInType<T>(id: Identifier, codec: PacketCodec<T>, flow: Flow, largeSize: number | undefined): PayloadType<T> {
    return {
      id,
      codec,
      phase: this.phase,
      flow,
      maxSize: largeSize ?? FRAME_BODY_BYTES,
      large: largeSize !== undefined,
    };
  }

  #inboundType(channel: Identifier): PayloadType<unknown> | undefined {
    return this.#builtIns.get(channel)?.type ?? PayloadTypeRegistry.of(this.phase, this.inbound).get(channel);
  }

  #packetId(flow: Flow): number {
    return payloadPacketId(this.connection.versionProfile, this.phase, flow);
  }

  #write({ type, body }: Packet): void {
    if (this.#over) return;
    const { connection, outbound } = this;
    const canSplit = type.large && connection.versionProfile.split;
    const pieces = canSplit ? split(this.#packetId(outbound), outbound, type.id, body) : undefined;
    if (!pieces && body.length > FRAME_BODY_BYTES) {
      const limit = `Minecraft ${connection.minecraftVersion} cannot split it, so the limit is ${FRAME_BODY_BYTES}`;
      throw new TwillError('PAYLOAD_TOO_LARGE', `The payload for ${type.id} has ${body.length} bytes. ${limit}`);
    }
    connection.announce(this.phase, outbound, type.id, body, type);
    if (pieces) connection.write(SPLIT, pieces);
    else connection.write(type.id, [body]);
  }

  #dispatch(channel: Identifier, body: Uint8Array): void {
    const type = this.#inboundType(channel);
    this.connection.announce(this.phase, this.inbound, channel, body, type);
    const limit = this.#inboundLimit(type);
    if (body.length > limit && !this.#isUnwanted(channel))
      throw new TwillError('LIMIT_EXCEEDED', `It has ${body.length} bytes; the limit is ${limit}`);

    const builtIn = this.#builtIns.get(channel);
    builtIn?.handle(decodePacket(builtIn.type.codec, body) as never);
    const receiver = this.receivers.get(channel);
    if (receiver?.type) receiver.call(decodePacket(receiver.type.codec, body), this.#options.context());
  }
}
