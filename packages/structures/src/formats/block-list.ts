import type { NbtCompound } from '@twillmc/codec';
import { damaged, LIMITS, tooLarge } from '../limits.js';
import { decodeTags } from './tags.js';

// An `.nbt` file has a compound for each block. As tags, a million take half a gigabyte, so that one list is read from
// the bytes, and all else by the NBT reader.

const [END, INT, BYTE_ARRAY, STRING, LIST, COMPOUND, INT_ARRAY, LONG_ARRAY] = [0, 3, 7, 8, 9, 10, 11, 12];
/** By type id, the size of each number. */
const NUMBER_SIZES = [undefined, 1, 2, 4, 8, 4, 8];
const MAX_DEPTH = 512;
/** All the tags of block entities may take this many bytes of a file. */
const MAX_BLOCK_ENTITY_BYTES = LIMITS.bytes / 8;

/** Walks NBT without making tags. */
class Cursor {
  at: number;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #nameStart = 0;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.at = at;
  }

  byte(): number {
    return this.#view.getUint8(this.#take(1));
  }

  int(): number {
    return this.#view.getInt32(this.#take(4));
  }

  /** Moves to the content of a compound's next entry, and returns its type. */
  nextEntry(): number {
    const type = this.byte();
    if (type === END) return type;
    const nameLength = this.#view.getUint16(this.#take(2));
    this.#nameStart = this.#take(nameLength);
    return type;
  }

  /** Whether the entry just reached has this name, which must be ASCII. */
  isNamed(name: string): boolean {
    if (this.at - this.#nameStart !== name.length) return false;
    for (let i = 0; i < name.length; i++) if (this.#bytes[this.#nameStart + i] !== name.charCodeAt(i)) return false;
    return true;
  }

  /** Moves past the content of a tag. */
  skip(type: number, depth = 0): void {
    if (depth > MAX_DEPTH) throw damaged(`its NBT is nested more than ${MAX_DEPTH} levels deep`);
    if (type === COMPOUND) {
      for (let inner = this.nextEntry(); inner !== END; inner = this.nextEntry()) this.skip(inner, depth + 1);
    } else if (type === LIST) {
      const inner = this.byte();
      for (let left = this.int(); left > 0; left--) this.skip(inner, depth + 1);
    } else {
      this.#take(this.#sizeOf(type));
    }
  }

  #sizeOf(type: number): number {
    if (type === STRING) return this.#view.getUint16(this.#take(2));
    if (type === BYTE_ARRAY) return this.int();
    if (type === INT_ARRAY) return 4 * this.int();
    if (type === LONG_ARRAY) return 8 * this.int();
    const size = NUMBER_SIZES[type];
    if (size === undefined) throw damaged(`${type} is not the id of a type of NBT tag`);
    return size;
  }

  #take(length: number): number {
    if (length < 0 || this.at + length > this.#bytes.length) throw damaged('its NBT is cut short');
    this.at += length;
    return this.at - length;
  }
}

function joined(first: ArrayLike<number>, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Takes one block of the list. `nbt` is the data of its block entity. */
export type BlockVisitor = (x: number, y: number, z: number, state: number, nbt: NbtCompound | undefined) => void;

/** Visits the root's `blocks` list. */
export type BlockList = (visit: BlockVisitor) => void;

function visitBlocks(bytes: Uint8Array, start: number, visit: BlockVisitor): void {
  const cursor = new Cursor(bytes, start);
  const isOfCompounds = cursor.byte() === COMPOUND;
  const count = cursor.int();
  if (count > 0 && !isOfCompounds) throw damaged('its blocks are not compounds');
  let blockEntityBytes = 0;
  for (let block = 0; block < count; block++) {
    let pos: [number, number, number] | undefined;
    let state: number | undefined;
    let nbt: NbtCompound | undefined;
    for (let type = cursor.nextEntry(); type !== END; type = cursor.nextEntry()) {
      const content = cursor.at;
      if (type === INT && cursor.isNamed('state')) {
        state = cursor.int();
      } else if ((type === LIST || type === INT_ARRAY) && cursor.isNamed('pos')) {
        const itemType = type === LIST ? cursor.byte() : INT;
        if (itemType !== INT) break;
        const length = cursor.int();
        if (length !== 3) break;
        pos = [cursor.int(), cursor.int(), cursor.int()];
      } else if (type === COMPOUND && cursor.isNamed('nbt')) {
        cursor.skip(type);
        blockEntityBytes += cursor.at - content;
        if (blockEntityBytes > MAX_BLOCK_ENTITY_BYTES)
          throw tooLarge(`its block entities have more than ${MAX_BLOCK_ENTITY_BYTES / 2 ** 20} MiB of data`);
        nbt = decodeTags(joined([COMPOUND, 0, 0], bytes.subarray(content, cursor.at)));
      } else {
        cursor.skip(type);
      }
    }
    if (!pos) throw damaged(`block ${block} has no pos of three integers`);
    // The game reads an absent number as 0.
    visit(pos[0], pos[1], pos[2], state ?? 0, nbt);
  }
}

/** The root of an NBT file without its list `blocks`, and that list if it has one. */
export function splitBlockList(bytes: Uint8Array): { root: NbtCompound; blocks: BlockList | undefined } {
  const cursor = new Cursor(bytes, 0);
  cursor.nextEntry();
  let found: { entry: number; content: number; end: number } | undefined;
  for (;;) {
    const entry = cursor.at;
    const type = cursor.nextEntry();
    if (type === END) break;
    const content = cursor.at;
    const isBlocks = type === LIST && cursor.isNamed('blocks');
    cursor.skip(type);
    if (isBlocks) found = { entry, content, end: cursor.at };
  }
  // The game ignores what follows the root.
  if (!found) return { root: decodeTags(bytes.subarray(0, cursor.at)), blocks: undefined };
  const { entry, content, end } = found;
  return {
    root: decodeTags(joined(bytes.subarray(0, entry), bytes.subarray(end, cursor.at))),
    blocks: (visit) => visitBlocks(bytes, content, visit),
  };
}
