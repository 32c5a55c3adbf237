import { messageOf, TwillError } from '@twillmc/core';
import { Encoder } from 'cbor-x';

const MAX_DEPTH = 64;
const MAX_ITEMS = 1_000_000;
const MAX_BIGNUM_BYTES = 1024;
const BREAK = 0xff;
// Dates, big integers, byte arrays, sets and maps. The library's other tags build cycles, classes and code.
const ALLOWED_TAGS = new Set([0, 1, 2, 3, 64, 258, 259]);

let coder: Encoder | undefined;

function library(): Encoder {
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
function checkStructure(bytes: Uint8Array, malformedCode: string): void {
  let offset = 0;
  let items = 0;
  const refuse = (reason: string, code = malformedCode): never => {
    throw new TwillError(code, `The CBOR ${reason}`);
  };
  const nextByte = (): number => bytes[offset++] ?? refuse('ends too early');
  const readArgument = (info: number): number => {
    if (info < 24) return info;
    if (info > 27) refuse('has a reserved or indefinite length where none is allowed');
    let value = 0;
    for (let left = 1 << (info - 24); left > 0; left--) value = value * 256 + nextByte();
    return value;
  };
  const skipItem = (depth: number): void => {
    if (depth > MAX_DEPTH) refuse(`is nested deeper than ${MAX_DEPTH} levels`, 'LIMIT_EXCEEDED');
    if (++items > MAX_ITEMS) refuse(`has over ${MAX_ITEMS} items`, 'LIMIT_EXCEEDED');
    const head = nextByte();
    const major = head >> 5;
    const perEntry = major === 4 ? 1 : major === 5 ? 2 : 0;
    if (perEntry > 0 && (head & 31) === 31) {
      while (bytes[offset] !== BREAK) for (let i = 0; i < perEntry; i++) skipItem(depth + 1);
      offset++;
      return;
    }
    const argument = readArgument(head & 31);
    for (let left = argument * perEntry; left > 0; left--) skipItem(depth + 1);
    if (major === 2 || major === 3) offset += argument;
    if (major === 7 && (head < 0xf4 || head === 0xf8)) refuse('has a simple value with no meaning');
    if (major === 6) {
      const start = offset;
      if (!ALLOWED_TAGS.has(argument)) refuse(`has the tag ${argument}, which is not supported`);
      skipItem(depth + 1);
      if (argument <= 3 && offset - start > MAX_BIGNUM_BYTES) refuse('has too long a number', 'LIMIT_EXCEEDED');
    }
  };
  skipItem(0);
  if (offset !== bytes.length) refuse(offset > bytes.length ? 'ends too early' : 'has bytes left over');
}

/** Encodes a value. Throws for what a receiver would refuse, so that the sender's mistake disconnects nobody. */
export function encodeCbor(value: unknown): Uint8Array {
  // A copy, because the library writes each result into one shared buffer.
  const bytes = new Uint8Array(library().encode(value));
  checkStructure(bytes, 'INVALID_VALUE');
  return bytes;
}

/** Decodes untrusted bytes. Every failure is a `TwillError`. */
export function decodeCbor(bytes: Uint8Array): unknown {
  checkStructure(bytes, 'MALFORMED_PACKET');
  try {
    return library().decode(bytes);
  } catch (cause) {
    throw new TwillError('MALFORMED_PACKET', `The CBOR cannot be read: ${messageOf(cause)}`, { cause });
  }
}
