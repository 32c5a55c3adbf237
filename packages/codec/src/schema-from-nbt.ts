import { failure, invalid, oneOf } from './failure.js';
import { Nbt } from './nbt.js';
import type { NbtElement, NbtOf, NbtType } from './nbt-element.js';
import { getOwn, setOwn } from './own-keys.js';
import { constantTag, inside, isEmptyTag, isText, mayHold } from './schema-nbt-layout.js';
import type { Option, Shape, ShapeOf } from './schema-shape.js';
import { accepts, validate } from './schema-validation.js';
import { shortestFloat } from './shortest-float.js';

// No schema accepts it, so it makes zod use the value of a `catch`, or report a key that it does not allow.
const UNREADABLE = Symbol('unreadable');

function mismatch(wanted: string, tag: NbtElement | undefined): Error {
  if (!tag) return invalid(`Expected ${wanted}, got no tag`);
  const text = typeof tag.value === 'object' ? '' : ` ${Nbt.stringify(tag).slice(0, 64)}`;
  return invalid(`Expected ${wanted}, got the ${tag.type} tag${text}`);
}

function contentOf<Type extends NbtType>(tag: NbtElement, type: Type): NbtOf<Type>['value'] {
  if (tag.type !== type) throw mismatch(`a ${type} tag`, tag);
  return tag.value as NbtOf<Type>['value'];
}

function isNumeric(tag: NbtElement): tag is NbtElement & { value: number | bigint } {
  return typeof tag.value === 'number' || typeof tag.value === 'bigint';
}

/** Reads tags as the input of schemas. If lenient, as Java's codecs are, any number or list stands for any other. */
class TagReader {
  readonly #isLenient: boolean;

  constructor(isLenient: boolean) {
    this.#isLenient = isLenient;
  }

  read(shape: Shape, tag: NbtElement): unknown {
    switch (shape.kind) {
      case 'string':
        return contentOf(tag, 'string');
      case 'boolean':
        return Number(this.#number(tag, 'byte')) !== 0;
      case 'int':
        return Number(this.#integer(tag, 'int'));
      case 'safeInteger':
        return Number(this.#integer(tag, 'long'));
      case 'float':
        return shortestFloat(Number(this.#number(tag, 'float')));
      case 'double':
        return Number(this.#number(tag, 'double'));
      case 'long':
        return BigInt(this.#integer(tag, 'long'));
      case 'unsignedLong':
        return tag.type === 'long' ? BigInt.asUintN(64, tag.value) : BigInt(this.#integer(tag, 'long'));
      case 'date':
        return new Date(Number(this.#integer(tag, 'long')));
      case 'bytes':
        return new Uint8Array(this.read({ kind: 'byteArray' }, tag) as Int8Array);
      case 'byteArray':
      case 'intArray':
      case 'longArray':
        return this.#typedArray(shape.kind, tag);
      case 'tag':
        return tag;
      case 'never':
        return UNREADABLE;
      case 'choice':
        return this.#choice(shape.values, tag);
      case 'optional':
        return isEmptyTag(tag, undefined) ? undefined : this.read(shape.inner, tag);
      case 'nullable':
        return isEmptyTag(tag, null) ? null : this.read(shape.inner, tag);
      case 'catch':
        try {
          return this.read(shape.inner, tag);
        } catch {
          return UNREADABLE;
        }
      case 'array':
        return this.#list(tag, () => shape.inner);
      case 'set':
        return new Set(this.#list(tag, () => shape.inner));
      case 'tuple':
        return this.#list(tag, (index) => shape.items[index] ?? shape.rest ?? { kind: 'never' });
      case 'object':
        return this.#object(shape, contentOf(tag, 'compound'));
      case 'map':
        return this.#map(shape, tag);
      case 'union':
        return this.#union(shape, tag);
      case 'recursion':
        return this.read(shape.target(), tag);
    }
  }

  #number(tag: NbtElement, type: NbtType): number | bigint {
    if (!isNumeric(tag) || (!this.#isLenient && tag.type !== type)) throw mismatch('a number', tag);
    return tag.value;
  }

  // Java drops a fraction too. Where it would wrap a number around, the schema's range refuses it.
  #integer(tag: NbtElement, type: NbtType): number | bigint {
    const value = this.#number(tag, type);
    if (typeof value === 'bigint') return value;
    if (!Number.isFinite(value)) throw mismatch('an integer', tag);
    return Math.trunc(value) + 0;
  }

  #isConstant(tag: NbtElement, value: unknown): boolean {
    if (typeof value === 'string') return tag.value === value;
    if (value == null) return isEmptyTag(tag, value);
    if (!this.#isLenient) return Nbt.equals(tag, constantTag(value));
    // biome-ignore lint/suspicious/noDoubleEquals: compares a number with a bigint exactly
    return isNumeric(tag) && (typeof value === 'boolean' ? value === (tag.value != 0) : tag.value == value);
  }

  #choice(values: readonly unknown[], tag: NbtElement): unknown {
    let index = values.findIndex((value) => EXACT.#isConstant(tag, value));
    if (index < 0) index = values.findIndex((value) => this.#isConstant(tag, value));
    if (index < 0) throw mismatch(oneOf(values), tag);
    return values[index];
  }

  #elements(tag: NbtElement): readonly NbtElement[] {
    if (tag.type === 'list') return tag.value;
    if (this.#isLenient && tag.type === 'byteArray') return Array.from(tag.value, Nbt.byte);
    if (this.#isLenient && tag.type === 'intArray') return Array.from(tag.value, Nbt.int);
    if (this.#isLenient && tag.type === 'longArray') return Array.from(tag.value, Nbt.long);
    throw mismatch('a list tag', tag);
  }

  #list(tag: NbtElement, shapeAt: (index: number) => Shape): unknown[] {
    return this.#elements(tag).map((element, index) => inside(index, () => this.read(shapeAt(index), element)));
  }

  #typedArray(type: 'byteArray' | 'intArray' | 'longArray', tag: NbtElement): unknown {
    if (tag.type === type || !this.#isLenient) return contentOf(tag, type).slice();
    const element: Shape = { kind: type === 'longArray' ? 'long' : 'int' };
    const values = this.#list(tag, () => element);
    return Nbt[type](values as never[]).value;
  }

  #object({ fields, rest }: ShapeOf<'object'>, entries: NbtOf<'compound'>['value']): unknown {
    const input: Record<string, unknown> = {};
    const put = (key: string, shape: Shape, tag: NbtElement): void => {
      const value = inside(key, () => this.read(shape, tag));
      setOwn(input, key, value);
    };
    for (const { name, schema, shape } of fields) {
      const tag = getOwn(entries, name);
      if (tag) {
        put(name, shape, tag);
        continue;
      }
      // A name such as `constructor` must be set all the same, or zod would read the prototype's.
      if (schema._zod.optin && !(name in input)) continue;
      const standsForNull = !accepts(schema, undefined) && accepts(schema, null);
      setOwn(input, name, standsForNull ? null : undefined);
    }
    if (rest) {
      for (const [key, tag] of Object.entries(entries)) if (!Object.hasOwn(input, key)) put(key, rest, tag);
    }
    return input;
  }

  #map({ key, value }: ShapeOf<'map'>, tag: NbtElement): unknown {
    if (isText(key)) {
      const entries = Object.entries(contentOf(tag, 'compound'));
      return new Map(entries.map(([name, entry]) => [name, inside(name, () => this.read(value, entry))]));
    }
    const part = (entry: NbtElement, name: string, shape: Shape): unknown =>
      inside(name, () => {
        const found = Nbt.get(entry, name);
        if (!found) throw mismatch(`the ${name} of a map entry`, found);
        return this.read(shape, found);
      });
    return new Map(
      contentOf(tag, 'list').map((entry, index) =>
        inside(index, (): [unknown, unknown] => [part(entry, 'key', key), part(entry, 'value', value)]),
      ),
    );
  }

  #union({ options, discriminator }: ShapeOf<'union'>, tag: NbtElement): unknown {
    for (const none of [null, undefined]) {
      if (isEmptyTag(tag, none) && options.some(({ schema }) => accepts(schema, none))) return none;
    }
    if (discriminator !== undefined) return this.read(this.#taggedOption(options, discriminator, tag).shape, tag);
    // Trying an option reads all that is below it, which a deep value cannot afford at every level.
    const candidates = options.filter(({ shape }) => mayHold(shape, tag));
    if (candidates.length === 1) return this.read((candidates[0] as Option).shape, tag);
    // An option that would have written these very tags wins over an earlier one that could only convert them.
    for (const reader of this.#isLenient ? [EXACT, this] : [this]) {
      for (const { schema, shape } of candidates) {
        try {
          const input = reader.read(shape, tag);
          validate(schema, input, 'forward');
          return input;
        } catch {
          // The next option may fit.
        }
      }
    }
    throw mismatch('what an option of the union accepts', tag);
  }

  #taggedOption(options: readonly Option[], discriminator: string, tag: NbtElement): Option {
    const found = getOwn(contentOf(tag, 'compound'), discriminator);
    const all = options.flatMap(({ tags }) => [...(tags ?? [])]);
    const value = found ? inside(discriminator, () => this.#choice(all, found)) : all.find((one) => one == null);
    const option = options.find(({ tags }) => tags?.has(value));
    if (!option) throw failure('INVALID_VALUE', mismatch(oneOf(all), found), discriminator);
    return option;
  }
}

const EXACT = /* @__PURE__ */ new TagReader(false);
const LENIENT = /* @__PURE__ */ new TagReader(true);

/** The input for the schema of `shape` that `tag` holds, not yet validated. */
export function readTag(shape: Shape, tag: NbtElement): unknown {
  return LENIENT.read(shape, tag);
}
