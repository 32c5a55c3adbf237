import { MAX_DEPTH } from './checks.js';
import { failure, malformed } from './failure.js';
import { readModifiedUtf8 } from './modified-utf8.js';
import {
  NBT_TYPES,
  type NbtCompound,
  type NbtElement,
  type NbtList,
  type NbtType,
  needsWrapper,
  storedType,
  wrappedTag,
} from './nbt-element.js';
import { setOwn } from './own-keys.js';
import type { PacketByteBuf } from './packet-byte-buf.js';

// What a tag is charged against the memory budget, before its characters or elements.
const COSTS: Record<NbtType, number> = {
  byte: 9,
  short: 10,
  int: 12,
  long: 16,
  float: 12,
  double: 16,
  byteArray: 24,
  string: 36,
  list: 36,
  compound: 48,
  intArray: 24,
  longArray: 24,
};
const ENTRY_COST = 64;
const ELEMENT_COST = 4;

/** Reads a type id. 0, which stands for no tag, returns `undefined`. */
export function readType(buf: PacketByteBuf): NbtType | undefined {
  const id = buf.readUnsignedByte();
  if (id > NBT_TYPES.length) throw malformed(`${id} is not the id of a type of NBT tag`);
  return id === 0 ? undefined : NBT_TYPES[id - 1];
}

/** Takes the wrappers off a mixed list. Compounds that only look like wrappers are left as they are stored. */
function unwrapList(stored: NbtElement[]): NbtList {
  if (!stored.some(wrappedTag)) return { type: 'list', value: stored };
  const value = stored.map((element) => wrappedTag(element) ?? element);
  const writesBackAlike =
    storedType(value) === 'compound' && value.every((element, i) => needsWrapper(element) === (element !== stored[i]));
  return writesBackAlike ? { type: 'list', value } : { type: 'list', value: stored, elementType: 'compound' };
}

/** Reads the contents of tags, within a memory budget. */
export class NbtReader {
  readonly #buf: PacketByteBuf;
  readonly #budget: number;
  #spent = 0;

  constructor(buf: PacketByteBuf, budget: number) {
    this.#buf = buf;
    this.#budget = budget;
  }

  /** Reads a tag whose type is known, inside `depth` lists and compounds. */
  read(type: NbtType, depth = 0): NbtElement {
    const buf = this.#buf;
    this.#spend(COSTS[type]);
    switch (type) {
      case 'byte':
        return { type, value: buf.readByte() };
      case 'short':
        return { type, value: buf.readShort() };
      case 'int':
        return { type, value: buf.readInt() };
      case 'long':
        return { type, value: buf.readLong() };
      case 'float':
        return { type, value: buf.readFloat() };
      case 'double':
        return { type, value: buf.readDouble() };
      case 'string':
        return { type, value: this.#readString() };
      case 'byteArray':
        return { type, value: new Int8Array(buf.readBytes(this.#readLength(1, 1)).buffer) };
      case 'intArray': {
        const value = new Int32Array(this.#readLength(4, 4));
        for (let i = 0; i < value.length; i++) value[i] = buf.readInt();
        return { type, value };
      }
      case 'longArray': {
        const value = new BigInt64Array(this.#readLength(8, 8));
        for (let i = 0; i < value.length; i++) value[i] = buf.readLong();
        return { type, value };
      }
      default:
        if (depth >= MAX_DEPTH) throw malformed(`NBT is nested more than ${MAX_DEPTH} levels deep`);
        return type === 'list' ? this.#readList(depth + 1) : this.#readCompound(depth + 1);
    }
  }

  #readList(depth: number): NbtList {
    const elementType = readType(this.#buf);
    const length = this.#readLength(1, ELEMENT_COST);
    if (elementType === undefined) {
      if (length > 0) throw malformed(`A list declares ${length} elements, but no type for them`);
      return { type: 'list', value: [] };
    }
    if (length === 0) return { type: 'list', value: [], elementType };
    const value: NbtElement[] = [];
    try {
      while (value.length < length) value.push(this.read(elementType, depth));
    } catch (error) {
      throw failure('MALFORMED_PACKET', error, value.length);
    }
    return elementType === 'compound' ? unwrapList(value) : { type: 'list', value };
  }

  #readCompound(depth: number): NbtCompound {
    const value: Record<string, NbtElement> = {};
    for (let type = readType(this.#buf); type !== undefined; type = readType(this.#buf)) {
      this.#spend(ENTRY_COST);
      const key = this.#readString();
      try {
        setOwn(value, key, this.read(type, depth));
      } catch (error) {
        throw failure('MALFORMED_PACKET', error, key);
      }
    }
    return { type: 'compound', value };
  }

  #readString(): string {
    const text = readModifiedUtf8(this.#buf);
    this.#spend(text.length * 2);
    return text;
  }

  #readLength(leastBytesEach: number, costEach: number): number {
    const length = this.#buf.readInt();
    const left = this.#buf.readableBytes;
    if (length < 0 || length * leastBytesEach > left) {
      throw malformed(`A tag declares ${length} elements, with ${left} bytes left`);
    }
    this.#spend(length * costEach);
    return length;
  }

  #spend(cost: number): void {
    this.#spent += cost;
    if (this.#spent > this.#budget) throw malformed(`NBT needs more memory than its limit of ${this.#budget} bytes`);
  }
}
