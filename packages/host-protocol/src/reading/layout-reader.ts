import type { Fields } from '../client-internals.js';
import { type IdResolver, namesIn, plainResolver, tableResolver } from './id-names.js';
import { type FieldScope, type Layout, type LayoutField, type LayoutOptions, lookUp, type Read } from './layout.js';
import { MOD_VALUE_FIELDS, type ModValue, type ModValueField } from './mod-values.js';
import type { PacketCursor } from './packet-cursor.js';
import { PLAIN_READERS } from './plain-readers.js';

/** The library's compiled readers, by the name of their type. */
export type LibraryReaders = Readonly<Record<string, (bytes: Buffer, at: number) => { value: unknown; size: number }>>;

// Named types of these kinds hold nothing of a mod's.
const LEFT_TO_LIBRARY = ['pstring', 'buffer', 'bitfield'];

/** A reader that is made when it is first used. Most of a layout never is, and some layouts contain themselves. */
function lazily(make: () => Read): Read {
  let read: Read | undefined;
  return (cursor, scope) => {
    read ??= make();
    return read(cursor, scope);
  };
}

/**
 * Reads minecraft-data's layouts into the same values as minecraft-protocol does, but knows where mods' values stand.
 * The library takes those to be empty, and reads their bytes as the next fields. This names them and uses the user's
 * codecs. At one without a codec it stops, and marks each structure that it was in as `incomplete`.
 */
export class LayoutReader {
  readonly #types: Readonly<Record<string, Layout>>;
  readonly #library: LibraryReaders;
  readonly #named = new Map<string, Read>();

  constructor(types: Readonly<Record<string, Layout>>, library: LibraryReaders) {
    this.#types = types;
    this.#library = library;
  }

  /** The reader of a named type. */
  named(name: string): Read {
    let read = this.#named.get(name);
    if (!read) {
      const layout = this.#types[name] ?? 'native';
      const isLeftToLibrary = layout === 'native' || LEFT_TO_LIBRARY.includes(layout[0]);
      read = isLeftToLibrary ? this.#fromLibrary(name) : lazily(() => this.#compile(layout, name));
      this.#named.set(name, read);
    }
    return read;
  }

  #fromLibrary(name: string): Read {
    const read = this.#library[name] as LibraryReaders[string];
    return (cursor) => {
      const { value, size } = read(cursor.bytes, cursor.at);
      cursor.take(size);
      return value;
    };
  }

  /** `place` is the named type that the layout is part of, as {@link MOD_VALUE_FIELDS} has it. */
  #compile(layout: Layout, place: string): Read {
    if (typeof layout === 'string') return this.named(layout);
    const [kind, options] = layout;
    const compile = (inner: Layout): Read => this.#compile(inner, place);
    if (kind === 'container') return this.#container(options as LayoutField[], place);
    if (kind === 'switch') return this.#switch(options as LayoutOptions, place);
    const plain = PLAIN_READERS[kind];
    if (plain) return plain(options as LayoutOptions, compile);
    // What is left is a named switch that is told what to compare.
    const [, cases] = this.#types[kind] as [string, LayoutOptions];
    return this.#switch({ ...cases, compareTo: (options as LayoutOptions).compareTo }, kind);
  }

  #switch({ compareTo, fields, default: otherwise = 'void' }: LayoutOptions, place: string): Read {
    const compared = lookUp(compareTo);
    const cases = new Map(
      Object.entries(fields).map(([key, layout]) => [key, lazily(() => this.#compile(layout, place))]),
    );
    const readOther = this.#compile(otherwise, place);
    return (cursor, scope) => (cases.get(String(compared(scope))) ?? readOther)(cursor, scope);
  }

  /** The number or text in an id's field, and what tells its meaning. */
  #idField(layout: Layout, { kind }: ModValueField): [Read, IdResolver] {
    const named = typeof layout === 'string' ? this.#types[layout] : layout;
    if (named?.[0] !== 'mapper') return [this.#compile(layout, ''), plainResolver(kind)];
    const { type, mappings } = named[1] as LayoutOptions;
    return [this.#compile(type, ''), tableResolver(kind, namesIn(mappings))];
  }

  #container(given: readonly LayoutField[], place: string): Read {
    const idField = given.find(({ name }) => `${place}.${name}` in MOD_VALUE_FIELDS);
    const modField = idField && MOD_VALUE_FIELDS[`${place}.${idField.name}`];
    const hasValue = modField?.value === undefined || given.some(({ name = '' }) => name === modField.value);
    // minecraft-data's 1.20.4 has no field for a particle's options.
    const fields = hasValue ? given : [...given, { name: modField.value, type: 'void' }];
    const [readId, resolve] = idField && modField ? this.#idField(idField.type, modField) : [];
    const inner = modField?.value ? `${place}.${modField.value}` : place;
    const steps = fields.map((field) => ({
      name: field.name,
      read: field === idField ? (readId as Read) : this.#compile(field.type, inner),
      isId: field === idField,
      isValue: modField !== undefined && (field.name ?? '') === modField.value,
      isList: field.type[0] === 'array',
      keepsNumber: field.type === 'varint',
    }));

    return (cursor: PacketCursor, parent: FieldScope | undefined) => {
      const values: Fields = {};
      const scope = { values, parent };
      let modValue: ModValue | undefined;
      for (const { name, read, isId, isValue, isList, keepsNumber } of steps) {
        let value: unknown;
        if (cursor.unreadable) value = isList ? [] : undefined;
        else if (isValue && modValue) value = cursor.readModValue(modValue, values);
        else value = read(cursor, scope);
        if (isId && !cursor.unreadable) {
          const meaning = (resolve as IdResolver)(value as number | string, cursor.content);
          if (typeof meaning === 'object') modValue = meaning;
          if (!keepsNumber) value = modValue?.id ?? meaning;
        }
        if (name !== undefined) values[name] = value;
        else if (value) Object.assign(values, value);
      }
      if (modValue) values.modded = true;
      if (cursor.unreadable) values.incomplete = true;
      return values;
    };
  }
}
