import { checkInteger, MAX_DEPTH } from './checks.js';
import { expected, failure, invalid } from './failure.js';
import { writeModifiedUtf8 } from './modified-utf8.js';
import {
  checkArray,
  checkEntries,
  type NbtCompound,
  type NbtElement,
  type NbtList,
  needsWrapper,
  storedType,
  typeId,
} from './nbt-element.js';
import type { PacketByteBuf } from './packet-byte-buf.js';

/** Writes a tag without its type, inside `depth` lists and compounds. */
export function writeContent(buf: PacketByteBuf, tag: NbtElement, depth = 0): PacketByteBuf {
  switch (tag.type) {
    case 'byte':
      return buf.writeByte(checkInteger(tag.value, -0x80, 0x7f));
    case 'short':
      return buf.writeShort(checkInteger(tag.value, -0x8000, 0x7fff));
    case 'int':
      return buf.writeInt(tag.value);
    case 'long':
      return buf.writeLong(tag.value);
    case 'float':
      return buf.writeFloat(tag.value);
    case 'double':
      return buf.writeDouble(tag.value);
    case 'string':
      writeModifiedUtf8(buf, tag.value);
      return buf;
    case 'byteArray': {
      checkArray(tag);
      const { buffer, byteOffset, length } = tag.value;
      return buf.writeInt(length).writeBytes(new Uint8Array(buffer, byteOffset, length));
    }
    case 'intArray':
      checkArray(tag);
      buf.writeInt(tag.value.length);
      for (const element of tag.value) buf.writeInt(element);
      return buf;
    case 'longArray':
      checkArray(tag);
      buf.writeInt(tag.value.length);
      for (const element of tag.value) buf.writeLong(element);
      return buf;
    default:
      if (depth >= MAX_DEPTH) throw invalid(`NBT is nested more than ${MAX_DEPTH} levels deep, or contains itself`);
      return tag.type === 'list' ? writeList(buf, tag, depth + 1) : writeCompound(buf, tag.value, depth + 1);
  }
}

function writeList(buf: PacketByteBuf, { value, elementType }: NbtList, depth: number): PacketByteBuf {
  if (!Array.isArray(value)) throw expected('an array of tags', value);
  if (value.length === 0) return buf.writeByte(elementType ? typeId({ type: elementType }) : 0).writeInt(0);
  let i = 0;
  try {
    for (; i < value.length; i++) typeId(value[i]);
    const type = storedType(value);
    const isAsStored = elementType === 'compound' && value.every((element) => element.type === 'compound');
    const mayWrap = type === 'compound' && !isAsStored;
    buf.writeByte(typeId({ type })).writeInt(value.length);
    for (i = 0; i < value.length; i++) {
      const element: NbtElement = value[i];
      const stored: NbtElement = mayWrap && needsWrapper(element) ? { type, value: { '': element } } : element;
      writeContent(buf, stored, depth);
    }
  } catch (error) {
    throw failure('INVALID_VALUE', error, i);
  }
  return buf;
}

function writeCompound(buf: PacketByteBuf, entries: NbtCompound['value'], depth: number): PacketByteBuf {
  for (const key of Object.keys(checkEntries(entries))) {
    try {
      const tag = entries[key] as NbtElement;
      buf.writeByte(typeId(tag));
      writeModifiedUtf8(buf, key);
      writeContent(buf, tag, depth);
    } catch (error) {
      throw failure('INVALID_VALUE', error, key);
    }
  }
  return buf.writeByte(0);
}
