import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';

/** Tags by key. `undefined` stands for one that is absent, or is to be removed. */
export type Tags = Record<string, NbtElement | undefined>;

/** A compound with some tags replaced. Anything else is given back as it is. */
export function changed<Tag extends NbtElement>(tag: Tag, changes: Tags): Tag {
  return tag.type === 'compound' ? (Nbt.compound({ ...tag.value, ...changes }) as Tag) : tag;
}

/** A compound in which those of the old names that it has are replaced by the new. */
export function renamed<Tag extends NbtElement>(tag: Tag, newNames: Readonly<Record<string, string>>): Tag {
  const moves = Object.entries(newNames).filter(([old]) => Nbt.get(tag, old));
  return changed(
    tag,
    Object.fromEntries(
      moves.flatMap(([old, name]) => [
        [old, undefined],
        [name, Nbt.get(tag, old)],
      ]),
    ),
  );
}

/** A compound with the tag under `key`, if there is one, converted. */
export function updated<Tag extends NbtElement>(
  tag: Tag,
  key: string,
  convert: (old: NbtElement) => NbtElement | undefined,
): Tag {
  const old = Nbt.get(tag, key);
  return old ? changed(tag, { [key]: convert(old) }) : tag;
}

/** Makes a conversion of a list from that of an element. Anything but a list is given back as it is. */
export function each(convert: (element: NbtElement) => NbtElement): (list: NbtElement) => NbtElement {
  return (list) =>
    list.type === 'list' && list.value.length > 0 ? Nbt.list(list.value.map((element) => convert(element))) : list;
}

/** The elements of a list. Anything else has none. */
export function elementsOf(list: NbtElement | undefined): readonly NbtElement[] {
  return list?.type === 'list' ? list.value : [];
}

/** The word that a number stands for. */
export function wordAt(words: readonly string[], tag: NbtElement | undefined): NbtElement | undefined {
  const word = words[Number(tag?.value)];
  return word === undefined ? undefined : Nbt.string(word);
}

/** A compound, unless it would be empty. */
export function unlessEmpty(tags: Tags): NbtCompound | undefined {
  return Object.values(tags).some(Boolean) ? Nbt.compound(tags) : undefined;
}

/** Takes tags out of a compound, and tells what nobody has taken. */
export class TagExtractor {
  readonly #tags: Tags;

  constructor(compound: NbtElement | undefined) {
    this.#tags = Object.assign(Object.create(null), compound?.type === 'compound' ? compound.value : {});
  }

  /** Removes a tag, if it is there and of this type. */
  take(key: string, type?: NbtElement['type']): NbtElement | undefined {
    const tag = this.#tags[key];
    if (type && tag?.type !== type) return undefined;
    this.#tags[key] = undefined;
    return tag;
  }

  /** Takes tags out of the compound under `key`. */
  within(key: string, use: (inner: TagExtractor) => Tags): Tags {
    if (this.#tags[key]?.type !== 'compound') return {};
    const inner = new TagExtractor(this.#tags[key]);
    const taken = use(inner);
    this.#tags[key] = inner.rest;
    return taken;
  }

  get rest(): NbtCompound | undefined {
    return unlessEmpty({ ...this.#tags });
  }
}
