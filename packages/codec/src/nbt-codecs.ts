import { invalid, malformed } from './failure.js';
import { type NbtCompound, type NbtElement, typeId } from './nbt-element.js';
import { NbtReader, readType } from './nbt-reader.js';
import { writeContent } from './nbt-writer.js';
import type { PacketByteBuf } from './packet-byte-buf.js';
import { createCodec, type PacketCodec } from './packet-codec.js';

const NETWORK_BUDGET = 2 * 1024 * 1024;

function writeElement(buf: PacketByteBuf, tag: NbtElement): void {
  buf.writeByte(typeId(tag));
  writeContent(buf, tag);
}

function writeCompound(buf: PacketByteBuf, tag: NbtElement): void {
  const id = typeId(tag);
  if (tag.type !== 'compound') throw invalid(`Expected a compound tag, got ${tag.type}`);
  buf.writeByte(id);
  writeContent(buf, tag);
}

function readElement(buf: PacketByteBuf, budget: number): NbtElement {
  const type = readType(buf) ?? refuseNone();
  return new NbtReader(buf, budget).read(type);
}

function readOptionalCompound(buf: PacketByteBuf, budget: number): NbtCompound | undefined {
  const type = readType(buf);
  if (type === undefined) return undefined;
  if (type !== 'compound') throw malformed(`Expected a compound tag, got ${type}`);
  return new NbtReader(buf, budget).read(type) as NbtCompound;
}

function refuseNone(): never {
  throw malformed('Expected an NBT tag, got none');
}

/** Any tag, in the network form: no root name. Reading may take 2 MiB of memory. */
export const NBT_ELEMENT: PacketCodec<NbtElement> = createCodec(writeElement, (buf) =>
  readElement(buf, NETWORK_BUDGET),
);

/** A compound, in the network form. Reading may take 2 MiB of memory. */
export const NBT_COMPOUND: PacketCodec<NbtCompound> = createCodec<NbtCompound>(
  writeCompound,
  (buf) => readOptionalCompound(buf, NETWORK_BUDGET) ?? refuseNone(),
);

/** A compound, or a single 0 for none. */
export const OPTIONAL_NBT: PacketCodec<NbtCompound | undefined> = createCodec(
  (buf, tag) => {
    if (tag == null) buf.writeByte(0);
    else writeCompound(buf, tag);
  },
  (buf) => readOptionalCompound(buf, NETWORK_BUDGET),
);

/** Like `NBT_ELEMENT`, with no memory budget: for senders that are trusted. */
export const UNLIMITED_NBT_ELEMENT: PacketCodec<NbtElement> = createCodec(writeElement, (buf) =>
  readElement(buf, Number.POSITIVE_INFINITY),
);

/** Like `NBT_COMPOUND`, with no memory budget: for senders that are trusted. */
export const UNLIMITED_NBT_COMPOUND: PacketCodec<NbtCompound> = createCodec<NbtCompound>(
  writeCompound,
  (buf) => readOptionalCompound(buf, Number.POSITIVE_INFINITY) ?? refuseNone(),
);
