import { messageOf, TwillError } from '@twillmc/core';
// The main entry point also looks for a native addon, which takes longer to load than the library.
import { Encoder } from 'cbor-x/encode';

const MAX_DEPTH = 64;
const MAX_ITEMS = 1_000_000;
const MAX_BIGNUM_BYTES = 1024;
const DOUBLE = 0xfb;
const BREAK = 0xff;
const FALSE = 0xf4;
const SIMPLE_IN_NEXT_BYTE = 0xf8;
// The top three bits of an item's first byte say what it is, and the other five begin its length or value.
const MAJOR = { bytes: 2, text: 3, array: 4, map: 5, tag: 6, simple: 7 };
const INDEFINITE_LENGTH = 31;
// Dates, big integers, byte arrays, sets and maps. The library's other tags build cycles, classes and code.
const ALLOWED_TAGS = new Set([0, 1, 2, 3, 64, 258, 259]);

let coder: Encoder | undefined;

function cborCoder(): Encoder {
  // Plain CBOR without the library's own extensions, so that any other implementation reads it.
  coder ??= new Encoder({
    useRecords: false,
    mapsAsObjects: true,
    variableMapSize: true,
    tagUint8Array: false,
    copyBuffers: true,
  });
  return coder;
}

/** Walks CBOR without building anything, and throws where the library would recurse or allocate beyond the limits. */
class StructureCheck {
  readonly #bytes: Uint8Array;
  readonly #malformedCode: string;
  #offset = 0;
  #items = 0;

  constructor(bytes: Uint8Array, malformedCode: string) {
    this.#bytes = bytes;
    this.#malformedCode = malformedCode;
  }

  run(): void {
    this.#skipItem(0);
    const left = this.#bytes.length - this.#offset;
    if (left !== 0) this.#refuse(left < 0 ? 'ends too early' : 'has bytes left over');
  }

  #skipItem(depth: number): void {
    if (depth > MAX_DEPTH) this.#refuse(`is nested deeper than ${MAX_DEPTH} levels`, 'LIMIT_EXCEEDED');
    this.#items++;
    if (this.#items > MAX_ITEMS) this.#refuse(`has over ${MAX_ITEMS} items`, 'LIMIT_EXCEEDED');
    const head = this.#nextByte();
    const major = head >> 5;
    const info = head & 31;
    if (major === MAJOR.array) this.#skipEntries(info, 1, depth);
    else if (major === MAJOR.map) this.#skipEntries(info, 2, depth);
    else if (head === DOUBLE) this.#offset += 8;
    else {
      const argument = this.#readArgument(info);
      if (major === MAJOR.bytes || major === MAJOR.text) this.#offset += argument;
      else if (major === MAJOR.tag) this.#skipTagged(argument, depth);
      else if (major === MAJOR.simple && (head < FALSE || head === SIMPLE_IN_NEXT_BYTE))
        this.#refuse('has a simple value with no meaning');
    }
  }

  #skipEntries(info: number, itemsPerEntry: number, depth: number): void {
    if (info === INDEFINITE_LENGTH) {
      while (this.#bytes[this.#offset] !== BREAK) {
        for (let i = 0; i < itemsPerEntry; i++) this.#skipItem(depth + 1);
      }
      this.#offset++;
      return;
    }
    const items = this.#readArgument(info) * itemsPerEntry;
    for (let i = 0; i < items; i++) this.#skipItem(depth + 1);
  }

  #skipTagged(tag: number, depth: number): void {
    const start = this.#offset;
    if (!ALLOWED_TAGS.has(tag)) this.#refuse(`has the tag ${tag}, which is not supported`);
    this.#skipItem(depth + 1);
    if (tag <= 3 && this.#offset - start > MAX_BIGNUM_BYTES) this.#refuse('has too long a number', 'LIMIT_EXCEEDED');
  }

  #readArgument(info: number): number {
    if (info < 24) return info;
    if (info > 27) this.#refuse('has a reserved or indefinite length where none is allowed');
    let value = 0;
    for (let left = 1 << (info - 24); left > 0; left--) value = value * 256 + this.#nextByte();
    return value;
  }

  #nextByte(): number {
    const byte = this.#bytes[this.#offset];
    if (byte === undefined) this.#refuse('ends too early');
    this.#offset++;
    return byte;
  }

  #refuse(reason: string, code = this.#malformedCode): never {
    throw new TwillError(code, `The CBOR ${reason}`);
  }
}

/**
 * Encodes a value into the library's shared buffer, so the result must be copied at once. Throws for what a receiver
 * would refuse, so that the sender's mistake disconnects nobody.
 */
export function encodeCbor(value: unknown): Uint8Array {
  const bytes: Uint8Array = cborCoder().encode(value);
  new StructureCheck(bytes, 'INVALID_VALUE').run();
  return bytes;
}

/** Decodes untrusted bytes. Every failure is a `TwillError`. */
export function decodeCbor(bytes: Uint8Array): unknown {
  new StructureCheck(bytes, 'MALFORMED_PACKET').run();
  try {
    return cborCoder().decode(bytes);
  } catch (cause) {
    throw new TwillError('MALFORMED_PACKET', `The CBOR cannot be read: ${messageOf(cause)}`, { cause });
  }
}
