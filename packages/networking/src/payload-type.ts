import { encodePacket, type PacketCodec } from '@twillmc/codec';
import { Identifier, messageOf, Registry, TwillError } from '@twillmc/core';
import { REGISTER, UNREGISTER } from './wire/channel-list.js';
import { MAX_CHANNEL_NAME_LENGTH, SAFE_BODY_BYTES } from './wire/sizes.js';
import { SPLIT } from './wire/split.js';
import type { ChannelPhase, Flow } from './wire/versions.js';

/**
 * A channel with its codec. Its phase and direction are part of its type, so sending it the wrong way does not compile.
 */
export interface PayloadType<T, Phase extends ChannelPhase = ChannelPhase, Direction extends Flow = Flow> {
  readonly id: Identifier;
  readonly codec: PacketCodec<T>;
  readonly phase: Phase;
  readonly flow: Direction;
  /** The most bytes that can be sent as one payload. */
  readonly maxSize: number;
  /** Whether it may travel in pieces. */
  readonly large: boolean;
}

/** A payload that is already encoded, so that sending it to many costs one encoding. */
export interface Packet<Phase extends ChannelPhase = ChannelPhase, Direction extends Flow = Flow> {
  readonly type: PayloadType<unknown, Phase, Direction>;
  /** Connections share these bytes, so never change them. */
  readonly body: Uint8Array;
}

/** Encodes a payload. Throws `INVALID_VALUE` or `PAYLOAD_TOO_LARGE`, naming the channel. */
export function createPacket<T, Phase extends ChannelPhase, Direction extends Flow>(
  type: PayloadType<T, Phase, Direction>,
  payload: T,
): Packet<Phase, Direction> {
  let body: Uint8Array;
  try {
    body = encodePacket(type.codec, payload);
  } catch (cause) {
    throw new TwillError('INVALID_VALUE', `Cannot encode the payload for ${type.id}: ${messageOf(cause)}`, { cause });
  }
  if (body.length > type.maxSize) {
    const advice = type.large ? '' : '. Register it with registerLarge to send more';
    const message = `The payload for ${type.id} has ${body.length} bytes; the limit is ${type.maxSize}${advice}`;
    throw new TwillError('PAYLOAD_TOO_LARGE', message);
  }
  return { type, body };
}

const registries = new Map<string, unknown>();

/**
 * The payload types of one phase and direction. Register each on both sides, in code that they share.
 *
 * @example
 * export const DRINK = PayloadTypeRegistry.playC2S().register('thirst:drink', PacketCodecs.unit());
 */
export class PayloadTypeRegistry<Phase extends ChannelPhase, Direction extends Flow> {
  readonly #phase: Phase;
  readonly #flow: Direction;
  readonly #types: Registry<PayloadType<unknown, Phase, Direction>>;

  private constructor(phase: Phase, flow: Direction) {
    this.#phase = phase;
    this.#flow = flow;
    this.#types = new Registry(`twill:payload/${phase}_${flow.toLowerCase()}`);
  }

  /** The registry of any phase and direction. */
  static of<Phase extends ChannelPhase, Direction extends Flow>(
    phase: Phase,
    flow: Direction,
  ): PayloadTypeRegistry<Phase, Direction> {
    const registry = registries.get(phase + flow) ?? new PayloadTypeRegistry(phase, flow);
    registries.set(phase + flow, registry);
    return registry as PayloadTypeRegistry<Phase, Direction>;
  }

  /** From client to server, in play. */
  static playC2S(): PayloadTypeRegistry<'play', 'C2S'> {
    return PayloadTypeRegistry.of('play', 'C2S');
  }

  /** From server to client, in play. */
  static playS2C(): PayloadTypeRegistry<'play', 'S2C'> {
    return PayloadTypeRegistry.of('play', 'S2C');
  }

  /** From client to server, during configuration. */
  static configurationC2S(): PayloadTypeRegistry<'configuration', 'C2S'> {
    return PayloadTypeRegistry.of('configuration', 'C2S');
  }

  /** From server to client, during configuration. */
  static configurationS2C(): PayloadTypeRegistry<'configuration', 'S2C'> {
    return PayloadTypeRegistry.of('configuration', 'S2C');
  }

  /**
   * Adds a payload type and returns it. A payload may have 1 MiB to a client, and 32,767 bytes to a server.
   *
   * @param id - The channel's name, with your mod's namespace. At most 128 characters.
   * @throws `DUPLICATE_ID` if the id is taken in this phase and direction, and `RESERVED_CHANNEL` if the handshake uses
   *   it.
   * @throws `INVALID_IDENTIFIER` if the id is malformed or has no namespace.
   * @throws `INVALID_ARGUMENT` if the id is too long, or `codec` is not a packet codec.
   * @example
   * const BUY = PayloadTypeRegistry.playC2S().register(
   *   'shop:buy',
   *   PacketCodecs.object({ item: PacketCodecs.IDENTIFIER, count: PacketCodecs.VAR_INT }),
   * );
   */
  register<T>(id: Identifier, codec: PacketCodec<T>): PayloadType<T, Phase, Direction> {
    return this.#add(id, codec, SAFE_BODY_BYTES[this.#flow], false);
  }

  /**
   * Adds a payload type whose payloads may be larger than `register` allows. From Minecraft 1.21.11 they are sent in
   * pieces. On earlier versions, about 2 MB is the most.
   *
   * @param maxSize - The most bytes of one payload, from 0 to 2^30.
   * @throws `INVALID_ARGUMENT` if `maxSize` is out of range, and whatever {@link PayloadTypeRegistry.register} throws.
   * @example
   * const MAP = PayloadTypeRegistry.playS2C().registerLarge('atlas:map', PacketCodecs.BYTE_ARRAY, 8 * 1024 * 1024);
   */
  registerLarge<T>(id: Identifier, codec: PacketCodec<T>, maxSize: number): PayloadType<T, Phase, Direction> {
    if (!Number.isInteger(maxSize) || maxSize < 0 || maxSize > 2 ** 30) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `The maximum size of ${id} must be from 0 to 2^30 bytes, not ${maxSize}`,
      );
    }
    return this.#add(id, codec, maxSize, true);
  }

  /** The type of a channel. */
  get(id: Identifier): PayloadType<unknown, Phase, Direction> | undefined {
    return this.#types.get(id);
  }

  #add<T>(name: Identifier, codec: PacketCodec<T>, maxSize: number, large: boolean): PayloadType<T, Phase, Direction> {
    const id = Identifier.parse(name);
    if ([REGISTER, UNREGISTER, SPLIT, 'c:version', 'c:register'].includes(id)) {
      throw new TwillError('RESERVED_CHANNEL', `The channel ${id} belongs to the handshake`);
    }
    if (id.length > MAX_CHANNEL_NAME_LENGTH) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `The channel name ${id} is longer than ${MAX_CHANNEL_NAME_LENGTH} characters`,
      );
    }
    if (typeof codec?.encode !== 'function') throw new TwillError('INVALID_ARGUMENT', `${id} needs a PacketCodec`);
    if ('_zod' in codec)
      throw new TwillError('INVALID_ARGUMENT', `${id} was given a zod schema: wrap it in PacketCodecs.fromSchema`);
    return this.#types.register(
      name,
      Object.freeze({ id, codec, phase: this.#phase, flow: this.#flow, maxSize, large }),
    );
  }
}

/**
 * Throws unless `type` is registered for this phase and direction. JavaScript callers have no compiler to tell them.
 */
export function checkRegistered(type: PayloadType<unknown>, phase: ChannelPhase, flow: Flow): void {
  if (type && PayloadTypeRegistry.of(phase, flow).get(type.id) === type) return;
  const wanted = `PayloadTypeRegistry.${phase}${flow}()`;
  const isOfOtherKind = type?.flow !== undefined && (type.phase !== phase || type.flow !== flow);
  if (!isOfOtherKind) {
    throw new TwillError('UNREGISTERED_PAYLOAD', `${type?.id ?? type} is not a payload type from ${wanted}`);
  }
  const direction = type.flow === 'C2S' ? 'from client to server' : 'from server to client';
  const message = `${type.id} goes ${direction} in the ${type.phase} phase. This takes a type from ${wanted}`;
  throw new TwillError('UNREGISTERED_PAYLOAD', message);
}
