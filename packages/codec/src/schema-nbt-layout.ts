// The choices that writing and reading a schema's NBT must agree on.
import { MAX_DEPTH, MAX_INT } from './checks.js';
import { failure, invalid } from './failure.js';
import { Nbt } from './nbt.js';
import type { NbtElement } from './nbt-element.js';
import type { Shape } from './schema-shape.js';

/** NBT has no null. Where leaving a tag out cannot say it, as in a list, a compound with this key does. */
export const EMPTY_KEY = 'twill:empty';

/** The tag of the value of an enum or a literal, or of `null` or `undefined`. */
export function constantTag(value: unknown): NbtElement {
  switch (typeof value) {
    case 'string':
      return Nbt.string(value);
    case 'boolean':
      return Nbt.byte(value);
    case 'bigint':
      return Nbt.long(value);
    case 'number':
      return Number.isInteger(value) && Math.abs(value) <= MAX_INT ? Nbt.int(value) : Nbt.double(value);
    default:
      return Nbt.compound({ [EMPTY_KEY]: Nbt.string(String(value)) });
  }
}

/** Whether `tag` stands for `null`, or for `undefined`. */
export function isEmptyTag(tag: NbtElement, value: null | undefined): boolean {
  return Nbt.get(tag, EMPTY_KEY, 'string')?.value === String(value) && Object.keys(tag.value).length === 1;
}

/** Whether all values of a shape are strings, so that a map with such keys is a compound. */
export function isText(shape: Shape): boolean {
  if (shape.kind === 'union') return shape.options.every((option) => isText(option.shape));
  return shape.kind === 'choice' ? shape.values.every((value) => typeof value === 'string') : shape.kind === 'string';
}

/** False if the type of `tag` alone shows that it is no value of `shape`, however leniently it is read. */
export function mayHold(shape: Shape, tag: NbtElement): boolean {
  const isScalar = typeof tag.value !== 'object';
  switch (shape.kind) {
    case 'string':
      return tag.type === 'string';
    case 'boolean':
    case 'int':
    case 'safeInteger':
    case 'float':
    case 'double':
    case 'long':
    case 'unsignedLong':
    case 'date':
      return isScalar && tag.type !== 'string';
    case 'choice':
      return isScalar || isEmptyTag(tag, null) || isEmptyTag(tag, undefined);
    case 'array':
    case 'set':
    case 'tuple':
      return !isScalar && tag.type !== 'compound';
    case 'object':
      return tag.type === 'compound';
    default:
      return true;
  }
}

let depth = 0;

/** Runs `convert` on what is under `step`, which an error then names. */
export function inside<T>(step: PropertyKey, convert: () => T): T {
  depth++;
  try {
    if (depth > MAX_DEPTH) throw invalid(`Nested more than ${MAX_DEPTH} levels deep, or contains itself`);
    return convert();
  } catch (error) {
    throw failure('INVALID_VALUE', error, step);
  } finally {
    depth--;
  }
}
