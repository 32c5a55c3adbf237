import { type ChunkPos, Identifier, TwillError, type Vec3 } from '@twillmc/core';
import {
  type MinecraftClient,
  type MinecraftServer,
  type ServerEntity,
  ServerPlayerEntity,
  type ServerWorld,
} from '@twillmc/game';
import type { $ZodType } from 'zod/v4/core';
import { ClientPlayNetworking } from '../client/client-networking.js';
import type { NetworkHandler } from '../connection/network-handler.js';
import { type PayloadType, PayloadTypeRegistry } from '../payload-type.js';
import { PlayerLookup } from '../server/player-lookup.js';
import { ServerPlayNetworking } from '../server/server-play-networking.js';
import type { Flow } from '../wire/versions.js';
import {
  type ChannelContext,
  type ChannelPacket,
  type ChannelPacketType,
  type ChannelRequest,
  type ChannelRequestType,
  type OutgoingMessage,
  PacketDefinition,
} from './channel-packet.js';
import { ChannelPeer, type RequestOptions } from './channel-peer.js';
import { ENVELOPE, type Envelope, MAX_NAME_LENGTH } from './envelope.js';

/** One or more packets. */
type ChannelPackets<Direction extends Flow> = [ChannelPacket<Direction>, ...ChannelPacket<Direction>[]];

type PayloadTypes = { readonly [Direction in Flow]: PayloadType<Envelope, 'play', Direction> };

/**
 * Any number of packet kinds on one channel, each described by a zod schema and sent as CBOR. Sending to many encodes
 * once, and skips players who do not have the channel.
 *
 * Every `to…` method throws as {@link NetworkChannel.toPlayers} does.
 *
 * @example
 * export const CHANNEL = new NetworkChannel('demo:main');
 * export const Score = CHANNEL.clientbound('score', z.object({ points: z.int() }));
 * CHANNEL.register();
 *
 * Score.handle(({ points }) => console.log(points)); // on the client
 * CHANNEL.toPlayer(player, Score({ points: 42 })); // on the server
 */
export class NetworkChannel {
  readonly id: Identifier;
  readonly #maxSize: number | undefined;
  readonly #definitions: Record<Flow, Map<string, PacketDefinition>> = { S2C: new Map(), C2S: new Map() };
  readonly #peers = new WeakMap<object, ChannelPeer>();
  #types: PayloadTypes | undefined;

  /**
   * With `maxSize`, a packet may have that many bytes in both directions, as with `registerLarge`.
   *
   * @param options - `maxSize` is the most bytes of one packet in either direction, as with `registerLarge`. Without
   *   it, the limit is 1 MiB to a client and 32,767 bytes to a server.
   * @throws `INVALID_IDENTIFIER` if `id` is malformed.
   */
  constructor(id: Identifier, options: { readonly maxSize?: number } = {}) {
    // Only checked here. `register` also refuses an id without a namespace.
    Identifier.parse(id);
    this.id = id;
    this.#maxSize = options.maxSize;
  }

  /**
   * Defines a packet from server to client, and optionally its handler.
   *
   * @param name - 1 to 64 characters. It is sent with each packet.
   * @throws `DUPLICATE_ID` if the name is taken in this direction.
   * @throws `INVALID_ARGUMENT` if the name is empty or too long, or `schema` is not a zod schema.
   */
  clientbound<T>(
    name: string,
    schema: $ZodType<T>,
    handler?: (value: T, context: ChannelContext<'S2C'>) => unknown,
  ): ChannelPacketType<T, 'S2C'> {
    const type = this.#define(name, 'S2C', schema) as ChannelPacketType<T, 'S2C'>;
    if (handler) type.handle(handler);
    return type;
  }

  /**
   * Defines a packet from client to server, and optionally its handler.
   *
   * @throws `DUPLICATE_ID` or `INVALID_ARGUMENT`, as {@link NetworkChannel.clientbound} does.
   * @example
   * declare const CHANNEL: NetworkChannel;
   * const Vote = CHANNEL.serverbound('vote', z.boolean(), (yes, { player }) => console.log(player.name, yes));
   * CHANNEL.toServer(client, Vote(true));
   */
  serverbound<T>(
    name: string,
    schema: $ZodType<T>,
    handler?: (value: T, context: ChannelContext<'C2S'>) => unknown,
  ): ChannelPacketType<T, 'C2S'> {
    const type = this.#define(name, 'C2S', schema) as ChannelPacketType<T, 'C2S'>;
    if (handler) type.handle(handler);
    return type;
  }

  /**
   * Defines a question that a server asks a client with {@link NetworkChannel.requestPlayer}.
   *
   * @param response - The schema of the answer.
   * @throws `DUPLICATE_ID` or `INVALID_ARGUMENT`, as {@link NetworkChannel.clientbound} does.
   */
  clientboundRequest<T, Response>(
    name: string,
    schema: $ZodType<T>,
    response: $ZodType<Response>,
  ): ChannelRequestType<T, Response, 'S2C'> {
    return this.#define(name, 'S2C', schema, response) as ChannelRequestType<T, Response, 'S2C'>;
  }

  /**
   * Defines a question that a client asks the server with {@link NetworkChannel.requestServer}.
   *
   * @param response - The schema of the answer.
   * @throws `DUPLICATE_ID` or `INVALID_ARGUMENT`, as {@link NetworkChannel.clientbound} does.
   */
  serverboundRequest<T, Response>(
    name: string,
    schema: $ZodType<T>,
    response: $ZodType<Response>,
  ): ChannelRequestType<T, Response, 'C2S'> {
    return this.#define(name, 'C2S', schema, response) as ChannelRequestType<T, Response, 'C2S'>;
  }

  /**
   * Opens the channel in both directions. Call it once, in code that both sides share, before anything is sent.
   *
   * @throws `DUPLICATE_ID` if the id is taken, and `RESERVED_CHANNEL` if the handshake uses it.
   * @throws `INVALID_IDENTIFIER` if the id has no namespace.
   * @throws `INVALID_ARGUMENT` if the id has over 128 characters, or `maxSize` is out of range.
   */
  register(): void {
    const maxSize = this.#maxSize;
    const add = <Direction extends Flow>(flow: Direction): PayloadType<Envelope, 'play', Direction> => {
      const registry = PayloadTypeRegistry.of('play', flow);
      return maxSize === undefined
        ? registry.register(this.id, ENVELOPE)
        : registry.registerLarge(this.id, ENVELOPE, maxSize);
    };
    const types = { S2C: add('S2C'), C2S: add('C2S') };
    this.#types = types;
    ServerPlayNetworking.registerGlobalReceiver(types.C2S, (envelope, context) =>
      this.#serverPeer(context.player).receive(envelope, this.#definitions.C2S.get(envelope.name), context),
    );
    ClientPlayNetworking.registerGlobalReceiver(types.S2C, (envelope, context) =>
      this.#clientPeer(context.client).receive(envelope, this.#definitions.S2C.get(envelope.name), context),
    );
  }

  /**
   * Sends from a client to its server, unless the server does not have the channel.
   *
   * @throws `WRONG_PHASE` if the client has not entered the game.
   */
  toServer(client: MinecraftClient, ...packets: ChannelPackets<'C2S'>): void {
    const { C2S } = this.#registered();
    const encoded = this.#envelopes(packets, 'C2S').map((one) =>
      ClientPlayNetworking.createC2SPacket(client, C2S, one),
    );
    const sender = ClientPlayNetworking.getSender(client);
    if (sender.canSend(C2S)) for (const packet of encoded) sender.sendPacket(packet);
  }

  /**
   * Sends to each of the players who has the channel.
   *
   * @throws `UNREGISTERED_PAYLOAD` if `register` was not called, or a packet is of another channel or direction.
   * @throws `PAYLOAD_TOO_LARGE` if a packet is over the channel's limit, and `INVALID_VALUE` if CBOR cannot hold it.
   * @throws `INVALID_ARGUMENT` if no packet is given, and `WRONG_SIDE` for an object of a client.
   */
  toPlayers(players: Iterable<ServerPlayerEntity>, ...packets: ChannelPackets<'S2C'>): void {
    const { S2C } = this.#registered();
    const encoded = this.#envelopes(packets, 'S2C').map((one) => ServerPlayNetworking.createS2CPacket(S2C, one));
    for (const sender of [...players].map((player) => ServerPlayNetworking.getSender(player))) {
      if (sender.canSend(S2C)) for (const packet of encoded) sender.sendPacket(packet);
    }
  }

  /** Sends to one player. */
  toPlayer(player: ServerPlayerEntity, ...packets: ChannelPackets<'S2C'>): void {
    this.toPlayers([player], ...packets);
  }

  /** Sends to everyone on a server. */
  toAllPlayers(server: MinecraftServer, ...packets: ChannelPackets<'S2C'>): void {
    this.toPlayers(PlayerLookup.all(server), ...packets);
  }

  /** Sends to everyone in a world. */
  toPlayersInDimension(world: ServerWorld, ...packets: ChannelPackets<'S2C'>): void {
    this.toPlayers(PlayerLookup.world(world), ...packets);
  }

  /**
   * Sends to everyone within `radius` blocks of `pos`, except `exclude`.
   *
   * @example
   * declare const CHANNEL: NetworkChannel;
   * const Boom = CHANNEL.clientbound('boom', z.object({ power: z.number() }));
   * CHANNEL.toNearPlayers(world, { pos, radius: 32, exclude: player }, Boom({ power: 4 }));
   */
  toNearPlayers(
    world: ServerWorld,
    area: { readonly pos: Vec3; readonly radius: number; readonly exclude?: ServerPlayerEntity | null },
    ...packets: ChannelPackets<'S2C'>
  ): void {
    const near = PlayerLookup.around(world, area.pos, area.radius);
    this.toPlayers(
      near.filter((player) => player !== area.exclude),
      ...packets,
    );
  }

  /** Sends to everyone whose client has a chunk. */
  toPlayersTrackingChunk(world: ServerWorld, pos: ChunkPos, ...packets: ChannelPackets<'S2C'>): void {
    this.toPlayers(PlayerLookup.tracking(world, pos), ...packets);
  }

  /** Sends to everyone whose client has an entity. */
  toPlayersTrackingEntity(entity: ServerEntity, ...packets: ChannelPackets<'S2C'>): void;
  /** Sends to everyone whose client has an entity, and with `self` also to the entity if it is a player. */
  toPlayersTrackingEntity(
    entity: ServerEntity,
    options: { readonly self?: boolean },
    ...packets: ChannelPackets<'S2C'>
  ): void;
  toPlayersTrackingEntity(entity: ServerEntity, ...args: { readonly kind?: string; readonly self?: boolean }[]): void {
    const hasOptions = args[0]?.kind === undefined;
    const options = hasOptions ? args[0] : undefined;
    const packets = hasOptions ? args.slice(1) : args;
    const players = PlayerLookup.tracking(entity);
    if (options?.self && entity instanceof ServerPlayerEntity) players.push(entity);
    this.toPlayers(players, ...(packets as ChannelPackets<'S2C'>));
  }

  /**
   * Asks the server, and resolves with its answer.
   *
   * @throws `TIMED_OUT`, `DISCONNECTED`, `CHANNEL_NOT_DECLARED` or `REQUEST_FAILED`, as a rejection, if no answer
   *   comes.
   * @throws `PAYLOAD_TOO_LARGE` or `INVALID_VALUE`, as a rejection, if the request cannot be sent.
   * @throws `UNREGISTERED_PAYLOAD` at once if `register` was not called, or the request is of another channel.
   * @throws `WRONG_PHASE` at once if the client has not entered the game.
   * @example
   * declare const CHANNEL: NetworkChannel;
   * const Price = CHANNEL.serverboundRequest('price', z.string(), z.number());
   * const price = await CHANNEL.requestServer(client, Price('minecraft:diamond'), { timeout: 2000 });
   */
  requestServer<Response>(
    client: MinecraftClient,
    request: ChannelRequest<Response, 'C2S'>,
    options: RequestOptions = {},
  ): Promise<Response> {
    return this.#clientPeer(client).request(
      this.#checkOwnMessage(request, 'request', 'C2S'),
      options,
    ) as Promise<Response>;
  }

  /**
   * Asks a player's client, and resolves with its answer.
   *
   * @throws `TIMED_OUT`, `DISCONNECTED`, `CHANNEL_NOT_DECLARED` or `REQUEST_FAILED`, as a rejection, if no answer
   *   comes.
   * @throws `PAYLOAD_TOO_LARGE` or `INVALID_VALUE`, as a rejection, if the request cannot be sent.
   * @throws `UNREGISTERED_PAYLOAD` at once if `register` was not called, or the request is of another channel.
   * @example
   * declare const CHANNEL: NetworkChannel;
   * const Confirm = CHANNEL.clientboundRequest('confirm', z.string(), z.boolean());
   * const agreed = await CHANNEL.requestPlayer(player, Confirm('Sell everything?'));
   */
  requestPlayer<Response>(
    player: ServerPlayerEntity,
    request: ChannelRequest<Response, 'S2C'>,
    options: RequestOptions = {},
  ): Promise<Response> {
    return this.#serverPeer(player).request(
      this.#checkOwnMessage(request, 'request', 'S2C'),
      options,
    ) as Promise<Response>;
  }

  #define(name: string, flow: Flow, schema: $ZodType, response?: $ZodType): unknown {
    if (typeof name !== 'string' || name.length === 0 || name.length > MAX_NAME_LENGTH) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `A packet of ${this.id} needs a name of 1 to ${MAX_NAME_LENGTH} characters`,
      );
    }
    if (this.#definitions[flow].has(name))
      throw new TwillError('DUPLICATE_ID', `${this.id} already has a packet "${name}"`);
    const definition = new PacketDefinition(this.id, name, flow, schema, response);
    this.#definitions[flow].set(name, definition);
    return definition.toType();
  }

  #registered(): PayloadTypes {
    if (this.#types) return this.#types;
    throw new TwillError('UNREGISTERED_PAYLOAD', `Call register() on the channel ${this.id} before using it`);
  }

  #checkOwnMessage(given: object, kind: OutgoingMessage['kind'], flow: Flow): OutgoingMessage {
    const message = given as OutgoingMessage | undefined;
    if (message?.kind === kind && this.#definitions[flow].get(message.name) === message.definition) return message;
    const direction = flow === 'S2C' ? 'clientbound' : 'serverbound';
    throw new TwillError(
      'UNREGISTERED_PAYLOAD',
      `${message?.name ?? 'This'} is not a ${direction} ${kind} of ${this.id}`,
    );
  }

  #envelopes(packets: readonly object[], flow: Flow): Envelope[] {
    if (packets.length === 0)
      throw new TwillError('INVALID_ARGUMENT', `Give at least one packet to send on ${this.id}`);
    return packets.map((packet) => {
      const { name, content } = this.#checkOwnMessage(packet, 'packet', flow);
      return { kind: 'packet', name, requestId: 0, content };
    });
  }

  #serverPeer(player: ServerPlayerEntity): ChannelPeer {
    return this.#peer(ServerPlayNetworking.getHandler(player), 'S2C');
  }

  #clientPeer(client: MinecraftClient): ChannelPeer {
    return this.#peer(ClientPlayNetworking.getSender(client) as NetworkHandler<'play', 'C2S'>, 'C2S');
  }

  #peer(handler: NetworkHandler<'play', Flow>, outbound: Flow): ChannelPeer {
    const peer = this.#peers.get(handler) ?? new ChannelPeer(handler, this.#registered()[outbound]);
    this.#peers.set(handler, peer);
    return peer;
  }
}
