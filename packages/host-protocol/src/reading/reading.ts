import { PacketByteBuf } from '@twillmc/codec';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { KINDS, type ModValue } from './mod-values.js';

/**
 * How far a reading trusts its luck: `bare arguments` takes an unknown command argument type to have no properties, as
 * most have none; `codecs` stops at a value without a codec; `no codecs` stops at every mod's value.
 */
export type Trust = 'bare arguments' | 'codecs' | 'no codecs';

// Mineflayer copies items through JSON to see what a click changed, and a codec may well give a bigint.
const AS_JSON: PropertyDescriptor = {
  value(this: Fields): Fields {
    return { ...this, data: undefined };
  },
};

/** One pass over a packet's bytes. */
export class Reading {
  readonly bytes: Buffer;
  readonly content: ServerContent;
  readonly #trust: Trust;
  at: number;
  /** The value that could not be read. It begins at `at`, and nothing after it has been read. */
  stop: ModValue | undefined;
  /** How many elements the outermost list lacks because of that. */
  missing = 0;
  /** The values that were read with a user's codec. */
  readonly decoded: ModValue[] = [];
  /** The values that were taken to be empty. */
  readonly assumed: ModValue[] = [];

  constructor(bytes: Buffer, at: number, content: ServerContent, trust: Trust) {
    this.bytes = bytes;
    this.at = at;
    this.content = content;
    this.#trust = trust;
  }

  /** How many bytes are left. */
  get left(): number {
    return this.bytes.length - this.at;
  }

  /** Moves on, and gives where it was. Throws if there are not that many bytes. */
  take(length: number): number {
    if (!(length >= 0 && length <= this.left)) throw new Error('It ends too early');
    this.at += length;
    return this.at - length;
  }

  /** Reads a mod's value for the structure `owner`, or stops. */
  readModValue(value: ModValue, owner: Fields): unknown {
    const { kind, id } = value;
    const codec = kind.codec && this.#trust !== 'no codecs' && this.content.settings.codecs?.find(kind.codec, id);
    if (codec) {
      this.decoded.push(value);
      if (kind === KINDS.component) Object.defineProperty(owner, 'toJSON', AS_JSON);
      const buf = PacketByteBuf.wrap(this.bytes.subarray(this.at));
      const decoded = codec.decode(buf);
      this.take(this.left - buf.readableBytes);
      return decoded;
    }
    if (kind === KINDS.argumentType && this.#trust === 'bare arguments') this.assumed.push(value);
    // At the very end of a packet, a value can only be empty.
    else if (this.left > 0) this.stop = value;
    return undefined;
  }
}
