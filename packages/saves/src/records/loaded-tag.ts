import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';

/** The key under which Twill keeps saved data that it could not read and had to make room for. */
const UNREADABLE_KEY = 'twill:unreadable';

/** `compound` with `tag` added to what it keeps as unreadable, marked with where it was. */
export function withUnreadable(compound: NbtCompound, from: string, tag: NbtElement): NbtCompound {
  const kept = Nbt.get(compound, UNREADABLE_KEY, 'list')?.value ?? [];
  const entry = Nbt.compound({ from: Nbt.string(from), data: tag });
  if (kept.some((other) => Nbt.equals(other, entry))) return compound;
  return Nbt.compound({ ...compound.value, [UNREADABLE_KEY]: Nbt.list([...kept, entry]) });
}

/** Tags by key. `undefined` stands for one that is to be removed. */
export type Tags = Readonly<Record<string, NbtElement | undefined>>;

/** A compound as it was loaded. What is not written over stays, so tags that Twill does not know are saved again. */
export class LoadedTag {
  tag: NbtCompound;
  readonly #owner: string;

  /** `owner` names what the compound describes, for reports. */
  constructor(tag: NbtCompound | undefined, owner: string) {
    this.tag = tag ?? Nbt.compound({});
    this.#owner = owner;
  }

  /** Keeps a tag that cannot be used, apart from where it was, and reports it. */
  setAside(from: string, tag: NbtElement, cause: unknown): void {
    this.tag = withUnreadable(this.tag, from, tag);
    const message = `Part of "${from}" of ${this.#owner} cannot be used, and is kept under twill:unreadable. ${messageOf(cause)}`;
    report({ code: 'UNREADABLE_ENTRY', message });
  }

  /** Calls `read` for each compound in a list. What is none, or makes it throw, is set aside. */
  readList(key: string, read: (entry: NbtCompound) => void): void {
    const list = Nbt.get(this.tag, key);
    if (list && list.type !== 'list') this.setAside(key, list, 'It is not a list');
    for (const entry of list?.type === 'list' ? list.value : []) {
      try {
        if (entry.type !== 'compound') refuse('It is not a compound');
        read(entry);
      } catch (error) {
        this.setAside(key, entry, error);
      }
    }
  }

  /** The loaded tags with these in their place. `undefined` removes one. */
  with(tags: Tags): NbtCompound {
    const entries = Object.entries({ ...this.tag.value, ...tags }).filter(([, tag]) => tag !== undefined);
    return Nbt.compound(Object.fromEntries(entries) as Record<string, NbtElement>);
  }
}

/** Throws for a saved entry that is not as the game writes it. */
export function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', reason);
}
