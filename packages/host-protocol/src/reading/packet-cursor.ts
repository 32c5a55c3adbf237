import { PacketByteBuf } from '@twillmc/codec';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { KINDS, type ModValue } from './mod-values.js';

/**
 * What to do at a mod's value. `codecs` reads it with the user's codec, and stops if there is none. `bare arguments` does
 * the same, but assumes that a command argument type without a codec has no properties, as most have none. `no codecs`
 * always stops.
 */
export type ReadMode = 'bare arguments' | 'codecs' | 'no codecs';

// Mineflayer copies items through JSON to see what a click changed, and a codec may well give a bigint.
const AS_JSON: PropertyDescriptor = {
  value(this: Fields): Fields {
    return { ...this, data: undefined };
  },
};

/** A position in a packet's bytes, and what one attempt to read them has met so far. */
export class PacketCursor {
  readonly bytes: Buffer;
  readonly content: ServerContent;
  readonly #mode: ReadMode;
  at: number;
  /** The value that could not be read. It begins at `at`, and nothing after it has been read. */
  unreadable: ModValue | undefined;
  /** How many elements the outermost list lacks because of that. */
  missing = 0;
  /** The values that were read with a user's codec. */
  readonly decoded: ModValue[] = [];
  /** The values that were taken to be empty. */
  readonly assumed: ModValue[] = [];

  constructor(bytes: Buffer, at: number, content: ServerContent, mode: ReadMode) {
    this.bytes = bytes;
    this.at = at;
    this.content = content;
    this.#mode = mode;
  }

  /** How many bytes are left. */
  get left(): number {
    return this.bytes.length - this.at;
  }

  /** Skips `length` bytes, and returns the offset of the first. Throws if there are not that many bytes. */
  take(length: number): number {
    if (!(length >= 0 && length <= this.left)) throw new Error('It ends too early');
    this.at += length;
    return this.at - length;
  }

  /** Reads a mod's value for the structure `owner`, or stops. */
  readModValue(value: ModValue, owner: Fields): unknown {
    const { kind, id } = value;
    const codecs = this.#mode === 'no codecs' ? undefined : this.content.settings.codecs;
    const codec = kind.codec && codecs?.find(kind.codec, id);
    if (codec) {
      this.decoded.push(value);
      if (kind === KINDS.component) Object.defineProperty(owner, 'toJSON', AS_JSON);
      const buf = PacketByteBuf.wrap(this.bytes.subarray(this.at));
      const decoded = codec.decode(buf);
      this.take(this.left - buf.readableBytes);
      return decoded;
    }
    if (kind === KINDS.argumentType && this.#mode === 'bare arguments') this.assumed.push(value);
    // At the very end of a packet, a value can only be empty.
    else if (this.left > 0) this.unreadable = value;
    return undefined;
  }
}
