import { checkFloat, checkInteger, checkLong, checkNumber, MAX_DEPTH, MAX_INT } from './checks.js';
import { invalid } from './failure.js';
import { checkedSize } from './modified-utf8.js';
import {
  checkEntries,
  isCompound,
  isElement,
  type NbtCompound,
  type NbtElement,
  type NbtList,
  type NbtOf,
  type NbtType,
} from './nbt-element.js';
import { getOwn, setOwn } from './own-keys.js';
import { toSnbt } from './snbt.js';
import { fromSnbt } from './snbt-reader.js';

function equals(a: NbtElement | undefined, b: NbtElement | undefined, depth: number): boolean {
  if (a === b) return true;
  if (!a || !b || a.type !== b.type) return false;
  if (depth > MAX_DEPTH) throw invalid(`NBT is nested more than ${MAX_DEPTH} levels deep, or contains itself`);
  switch (a.type) {
    case 'compound': {
      const others = b.value as NbtCompound['value'];
      const keys = Object.keys(a.value);
      if (keys.length !== Object.keys(others).length) return false;
      return keys.every((key) => equals(a.value[key], getOwn(others, key), depth + 1));
    }
    case 'list': {
      const others = b.value as NbtList['value'];
      return a.value.length === others.length && a.value.every((tag, i) => equals(tag, others[i], depth + 1));
    }
    case 'byteArray':
    case 'intArray':
    case 'longArray': {
      const others = b.value as ArrayLike<unknown>;
      return a.value.length === others.length && a.value.every((element: unknown, i: number) => element === others[i]);
    }
    case 'float':
      return Object.is(Math.fround(a.value), Math.fround(b.value as number));
    case 'double':
      return Object.is(a.value, b.value);
    default:
      return a.value === b.value;
  }
}

/**
 * Makes, reads and compares NBT tags.
 *
 * @throws `INVALID_VALUE` if a value does not fit the tag that it is given to.
 * @example
 * const pig = Nbt.compound({ id: Nbt.string('minecraft:pig'), Health: Nbt.float(10) });
 * Nbt.get(pig, 'Health', 'float')?.value; // 10
 */
export const Nbt = {
  /** -128 to 127. A boolean is 1 or 0. */
  byte(value: number | boolean): NbtOf<'byte'> {
    return { type: 'byte', value: typeof value === 'boolean' ? Number(value) : checkInteger(value, -0x80, 0x7f) | 0 };
  },
  /** -32,768 to 32,767. */
  short(value: number): NbtOf<'short'> {
    return { type: 'short', value: checkInteger(value, -0x8000, 0x7fff) | 0 };
  },
  /** A signed 32-bit integer. */
  int(value: number): NbtOf<'int'> {
    return { type: 'int', value: checkInteger(value, ~MAX_INT, MAX_INT) | 0 };
  },
  /** A signed 64-bit integer, from a `bigint` or a safe integer. */
  long(value: bigint | number): NbtOf<'long'> {
    return { type: 'long', value: Number.isSafeInteger(value) ? BigInt(value) : checkLong(value as bigint) };
  },
  /** The nearest 32-bit float. */
  float(value: number): NbtOf<'float'> {
    return { type: 'float', value: checkFloat(value) };
  },
  /** A 64-bit float. */
  double(value: number): NbtOf<'double'> {
    return { type: 'double', value: checkNumber(value) };
  },
  /** A string of at most 65,535 bytes. */
  string(value: string): NbtOf<'string'> {
    checkedSize(value);
    return { type: 'string', value };
  },
  /** A copy of signed bytes. Those of a `Uint8Array` keep their bits. */
  byteArray(values: Iterable<number>): NbtOf<'byteArray'> {
    const min = values instanceof Uint8Array ? 0 : -0x80;
    return { type: 'byteArray', value: Int8Array.from(values, (value) => checkInteger(value, min, min + 0xff)) };
  },
  /** A copy of signed 32-bit integers. */
  intArray(values: Iterable<number>): NbtOf<'intArray'> {
    return { type: 'intArray', value: Int32Array.from(values, (value) => checkInteger(value, ~MAX_INT, MAX_INT)) };
  },
  /** A copy of signed 64-bit integers. */
  longArray(values: Iterable<bigint>): NbtOf<'longArray'> {
    return { type: 'longArray', value: BigInt64Array.from(values, checkLong) };
  },
  /** A list of these tags. */
  list(elements: Iterable<NbtElement> = []): NbtList {
    return { type: 'list', value: [...elements] };
  },
  /** A compound of these tags. An entry that is `undefined` is left out. */
  compound(entries: Readonly<Record<string, NbtElement | undefined>> = {}): NbtCompound {
    const value: Record<string, NbtElement> = {};
    for (const [key, tag] of Object.entries(checkEntries(entries as NbtCompound['value']))) {
      if (tag !== undefined) setOwn(value, key, tag);
    }
    return { type: 'compound', value };
  },
  /**
   * The tag under `key`, if there is one and it has this `type`. Calls can be nested, because a missing compound has no
   * tags.
   *
   * @param type - Default: any type.
   * @example
   * declare const level: NbtCompound;
   * const name = Nbt.get(Nbt.get(level, 'Data'), 'LevelName', 'string')?.value;
   */
  get<Type extends NbtType = NbtType>(
    compound: NbtElement | null | undefined,
    key: string,
    type?: Type,
  ): NbtOf<Type> | undefined {
    const tag = compound?.type === 'compound' ? getOwn(compound.value, key) : undefined;
    return type === undefined || tag?.type === type ? (tag as NbtOf<Type> | undefined) : undefined;
  },
  /** Whether two tags have the same types and values. The order of a compound's keys does not count. */
  equals(a: NbtElement | undefined, b: NbtElement | undefined): boolean {
    return equals(a, b, 0);
  },
  /**
   * The text form that commands use (SNBT). Keys are sorted, so equal tags have equal text.
   *
   * @throws `INVALID_VALUE` if it is not a tag, or is nested more than 512 levels deep.
   * @example
   * Nbt.stringify(Nbt.compound({ Health: Nbt.float(10) })); // {Health:10.0f}
   */
  stringify(tag: NbtElement): string {
    return toSnbt(tag, 0);
  },
  /**
   * Reads the text form of 1.21.4, with the escapes and mixed lists of later versions.
   *
   * @throws `INVALID_VALUE` if the text is not SNBT. The message names the character.
   * @example
   * Nbt.parse('{id: "minecraft:pig", Health: 10.0f, Tags: [tame]}');
   */
  parse(snbt: string): NbtElement {
    return fromSnbt(snbt);
  },
  /** Whether `value` is a tag. `z.custom<NbtElement>(Nbt.isElement)` embeds one in a schema. */
  isElement,
  /** Whether `value` is a compound. `z.custom<NbtCompound>(Nbt.isCompound)` embeds one in a schema. */
  isCompound,
};
