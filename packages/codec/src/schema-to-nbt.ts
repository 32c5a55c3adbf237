import { expected, invalid } from './failure.js';
import { checkedSize } from './modified-utf8.js';
import { Nbt } from './nbt.js';
import type { NbtElement } from './nbt-element.js';
import { writeContent } from './nbt-writer.js';
import { getOwn, setOwn } from './own-keys.js';
import { PacketByteBuf } from './packet-byte-buf.js';
import { constantTag, inside, isEmptyTag, isText } from './schema-nbt-layout.js';
import { run } from './schema-run.js';
import type { Field, Shape, ShapeOf } from './schema-shape.js';
import { optionIndex } from './schema-validation.js';

function writeList(values: Iterable<unknown>, shapeAt: (index: number) => Shape | undefined): NbtElement {
  const value = Array.from(values, (element, i) => inside(i, () => writeTag(shapeAt(i) as Shape, element)));
  return { type: 'list', value };
}

function compoundOf(value: Record<string, NbtElement>): NbtElement {
  const tag: NbtElement = { type: 'compound', value };
  for (const key of Object.keys(value)) checkedSize(key);
  if (isEmptyTag(tag, null) || isEmptyTag(tag, undefined)) {
    throw invalid(`${Nbt.stringify(tag)} is reserved: it stands for no value`);
  }
  return tag;
}

/** Whether a field that is left out comes back with a value. */
export function hasDefault({ schema }: Field): boolean {
  const { issues, value } = run(schema, undefined);
  return issues.length === 0 && value != null;
}

function writeObject({ fields, rest }: ShapeOf<'object'>, input: Record<string, unknown>): NbtElement {
  const value: Record<string, NbtElement> = {};
  const put = (key: string, shape: Shape): void => {
    const tag = inside(key, () => writeTag(shape, input[key]));
    setOwn(value, key, tag);
  };
  for (const field of fields) {
    const given = getOwn(input, field.name);
    // A null that was left out would come back as the default.
    if (given != null || (given === null && hasDefault(field))) put(field.name, field.shape);
  }
  if (rest) {
    for (const key of Object.keys(input)) {
      if (input[key] !== undefined && !fields.some(({ name }) => name === key)) put(key, rest);
    }
  }
  return compoundOf(value);
}

function writeMap(shape: ShapeOf<'map'>, input: Map<unknown, unknown>): NbtElement {
  if (isText(shape.key)) {
    const entries = Array.from(input as Map<string, unknown>, ([key, value]) => [
      key,
      inside(key, () => writeTag(shape.value, value)),
    ]);
    return compoundOf(Object.fromEntries(entries));
  }
  const entry = ([key, value]: [unknown, unknown]): NbtElement =>
    Nbt.compound({
      key: inside('key', () => writeTag(shape.key, key)),
      value: inside('value', () => writeTag(shape.value, value)),
    });
  return Nbt.list(Array.from(input, (pair, index) => inside(index, () => entry(pair))));
}

/** The tag for `input`, which the schema of `shape` has accepted. */
export function writeTag(shape: Shape, input: unknown): NbtElement {
  switch (shape.kind) {
    case 'string':
      return Nbt.string(input as string);
    case 'boolean':
      return Nbt.byte(input as boolean);
    case 'int':
    case 'float':
    case 'double':
      return Nbt[shape.kind](input as number);
    case 'safeInteger':
    case 'long':
      return Nbt.long(input as number | bigint);
    case 'unsignedLong':
      return Nbt.long(BigInt.asIntN(64, input as bigint));
    case 'date':
      return Nbt.long((input as Date).getTime());
    case 'bytes':
    case 'byteArray':
      return { type: 'byteArray', value: new Int8Array(input as Int8Array) };
    case 'intArray':
      return { type: 'intArray', value: (input as Int32Array).slice() };
    case 'longArray':
      return { type: 'longArray', value: (input as BigInt64Array).slice() };
    case 'tag':
      // A fault in it must show now, and not when it keeps a whole file from being saved.
      writeContent(new PacketByteBuf(), input as NbtElement);
      return input as NbtElement;
    case 'never':
      throw expected('no value', input);
    case 'choice':
      return constantTag(input);
    case 'optional':
      return input === undefined ? constantTag(input) : writeTag(shape.inner, input);
    case 'nullable':
      return input === null ? constantTag(input) : writeTag(shape.inner, input);
    case 'catch':
      return writeTag(shape.inner, input);
    case 'array':
    case 'set':
      return writeList(input as Iterable<unknown>, () => shape.inner);
    case 'tuple':
      return writeList(input as unknown[], (index) => shape.items[index] ?? shape.rest);
    case 'object':
      return writeObject(shape, input as Record<string, unknown>);
    case 'map':
      return writeMap(shape, input as Map<unknown, unknown>);
    case 'union':
      return writeTag(shape.options[optionIndex(shape, input)]?.shape as Shape, input);
    case 'recursion':
      return writeTag(shape.target(), input);
  }
}
