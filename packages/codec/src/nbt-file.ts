import { checkLimit } from './checks.js';
import { invalid, malformed } from './failure.js';
import { readModifiedUtf8, writeModifiedUtf8 } from './modified-utf8.js';
import { type NbtCompound, type NbtElement, typeId } from './nbt-element.js';
import { NbtReader } from './nbt-reader.js';
import { writeContent } from './nbt-writer.js';
import type { PacketByteBuf } from './packet-byte-buf.js';
import { createCodec, decodePacket, encodePacket } from './packet-codec.js';

/** Options of {@link decodeNbt}. */
export interface DecodeNbtOptions {
  /** How much memory the tags may take. By default only the file's size limits it, so what was saved can be read. */
  readonly maxBytes?: number;
}

const COMPOUND_ID = 10;
const GZIP_START = 0x1f;

function writeFile(buf: PacketByteBuf, root: NbtElement): void {
  if (typeId(root) !== COMPOUND_ID) throw invalid(`The root of an NBT file must be a compound, not ${root.type}`);
  buf.writeByte(COMPOUND_ID);
  writeModifiedUtf8(buf, '');
  writeContent(buf, root);
}

function readFile(buf: PacketByteBuf, maxBytes = Number.POSITIVE_INFINITY): NbtCompound {
  if (buf.readableBytes === 0) throw malformed('The NBT file is empty');
  const id = buf.readUnsignedByte();
  if (id === GZIP_START) throw malformed('The NBT file is compressed with gzip: decompress it first');
  if (id !== COMPOUND_ID) throw malformed(`Not an NBT file: it starts with the byte ${id}, not with a compound`);
  // The game ignores the root's name too.
  readModifiedUtf8(buf);
  return new NbtReader(buf, maxBytes).read('compound') as NbtCompound;
}

/**
 * The bytes of an NBT file with an empty root name, not compressed.
 *
 * @throws `INVALID_VALUE` if `root` is not a compound, or a tag in it is invalid. The message names the tag.
 * @example
 * import { gzipSync } from 'node:zlib';
 * const file = gzipSync(encodeNbt(Nbt.compound({ Health: Nbt.float(10) })));
 */
export function encodeNbt(root: NbtCompound): Uint8Array {
  return encodePacket(createCodec<NbtCompound>(writeFile, readFile), root);
}

/**
 * The root of an NBT file that is not compressed.
 *
 * @throws `MALFORMED_PACKET` if the file is damaged, still compressed, or needs more than `maxBytes`.
 * @throws `INVALID_ARGUMENT` if `maxBytes` is not a whole number from 0.
 * @example
 * import { readFile } from 'node:fs/promises';
 * import { gunzipSync } from 'node:zlib';
 * const level = decodeNbt(gunzipSync(await readFile('world/level.dat')), { maxBytes: 10_000_000 });
 */
export function decodeNbt(bytes: Uint8Array, { maxBytes }: DecodeNbtOptions = {}): NbtCompound {
  if (maxBytes !== undefined) checkLimit(maxBytes);
  return decodePacket(
    createCodec<NbtCompound>(writeFile, (buf) => readFile(buf, maxBytes)),
    bytes,
  );
}
