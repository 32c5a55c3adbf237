import { PacketByteBuf } from '@twillmc/codec';
import { type Identifier, TwillError } from '@twillmc/core';
import { concat, SAFE_BODY_BYTES, slices } from './sizes.js';
import type { Flow } from './versions.js';

/** The channel that carries a large payload in pieces. It is never declared. */
export const SPLIT: Identifier = 'fabric:split';

/** The pieces of a payload for `fabric:split`, or `undefined` if it is small enough to go whole. */
export function split(packetId: number, flow: Flow, channel: Identifier, body: Uint8Array): Uint8Array[] | undefined {
  const header = new PacketByteBuf();
  header.writeVarInt(packetId);
  header.writeIdentifier(channel);
  const length = header.toBytes().length + body.length;
  if (length < SAFE_BODY_BYTES[flow]) return undefined;
  const prefix = new PacketByteBuf();
  prefix.writeVarInt(length);
  return slices(concat([prefix.toBytes(), header.toBytes(), body]), SAFE_BODY_BYTES[flow]);
}

/** The longest inner packet that Fabric allows a channel whose body may have `maxSize` bytes. */
function capOf(channel: Identifier, maxSize: number): number {
  const nameBytes = 3 * channel.length;
  return maxSize + nameBytes + (nameBytes < 128 ? 1 : 2) + 10;
}

function refuse(reason: string): never {
  throw new TwillError('MALFORMED_PACKET', reason);
}

function checkLength(channel: Identifier, length: number, maxSize: number | undefined, flow: Flow): void {
  const cap = maxSize === undefined ? 0 : capOf(channel, maxSize);
  if (cap <= SAFE_BODY_BYTES[flow]) refuse(`${channel} is not registered for large payloads`);
  if (length > cap)
    throw new TwillError('LIMIT_EXCEEDED', `${length} bytes were announced for ${channel}; its limit is ${maxSize}`);
}

// Keeping a piece costs far more than one byte, so a sender of tiny pieces must not get to send millions.
const MAX_PIECES = 65_536;

/**
 * Puts a payload from `fabric:split` together again. Memory grows with what has arrived, not with what was announced.
 */
export class SplitMerger {
  readonly channel: Identifier;
  /** Absent for a payload that nobody wants, which is only counted. */
  readonly #pieces: Uint8Array[] | undefined;
  #missing: number;

  /**
   * Starts with the first piece. `largeSizeOf` returns the maximum of a channel that was registered as large, or
   * `drop`.
   */
  constructor(
    first: Uint8Array,
    packetId: number,
    flow: Flow,
    largeSizeOf: (channel: Identifier) => number | 'drop' | undefined,
  ) {
    const buf = PacketByteBuf.wrap(first);
    const length = buf.readVarInt();
    this.#missing = length - buf.readableBytes;
    if (buf.readVarInt() !== packetId) refuse('The split packet is not a custom payload');
    this.channel = buf.readIdentifier();
    const maxSize = largeSizeOf(this.channel);
    if (maxSize !== 'drop') checkLength(this.channel, length, maxSize, flow);
    if (this.#missing <= 0) refuse(`The first piece of ${this.channel} is already the whole of it`);
    this.#pieces = maxSize === 'drop' ? undefined : [new Uint8Array(buf.readBytes(buf.readableBytes))];
  }

  /** Whether the last piece has arrived. */
  get isComplete(): boolean {
    return this.#missing === 0;
  }

  /** Takes the next piece. */
  add(piece: Uint8Array): void {
    this.#missing -= piece.length;
    if (this.#missing < 0) refuse(`More bytes of ${this.channel} arrived than were announced`);
    if (!this.#pieces) return;
    // A copy, because a host's bytes may be a view that holds on to a much larger buffer.
    this.#pieces.push(new Uint8Array(piece));
    if (this.#pieces.length > MAX_PIECES) {
      throw new TwillError('LIMIT_EXCEEDED', `${this.channel} came in more than ${MAX_PIECES} pieces`);
    }
  }

  /** The whole body, unless it was dropped. */
  body(): Uint8Array | undefined {
    return this.#pieces && concat(this.#pieces);
  }
}
