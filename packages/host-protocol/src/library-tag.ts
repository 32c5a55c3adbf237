import { Nbt, type NbtElement } from '@twillmc/codec';

/** A tag as minecraft-protocol reads and writes it. */
export interface LibraryTag {
  readonly type: string;
  readonly value: unknown;
}

function libraryValue(tag: NbtElement): unknown {
  switch (tag.type) {
    case 'byteArray':
    case 'intArray':
    case 'longArray':
      return Array.from<number | bigint>(tag.value);
    case 'compound':
      return Object.fromEntries(Object.entries(tag.value).map(([key, entry]) => [key, toLibraryTag(entry)]));
    case 'list': {
      const type = tag.value[0]?.type ?? 'end';
      if (tag.value.every((element) => element.type === type)) return { type, value: tag.value.map(libraryValue) };
      // The game puts elements of mixed types into compounds, under the empty name.
      const wrap = (element: NbtElement): NbtElement =>
        element.type === 'compound' ? element : Nbt.compound({ '': element });
      return { type: 'compound', value: tag.value.map(wrap).map(libraryValue) };
    }
    default:
      return tag.value;
  }
}

/** A tag in the form that packets take. */
export function toLibraryTag(tag: NbtElement): LibraryTag {
  return { type: tag.type, value: libraryValue(tag) };
}

function toBigInt(long: unknown): bigint {
  return Array.isArray(long) ? (BigInt(long[0]) << 32n) | BigInt(long[1] >>> 0) : BigInt(long as bigint);
}

/** A tag of a packet in Twill's form. */
export function fromLibraryTag({ type, value }: LibraryTag): NbtElement {
  switch (type) {
    case 'long':
      return Nbt.long(toBigInt(value));
    case 'byteArray':
      return Nbt.byteArray(value as number[]);
    case 'intArray':
      return Nbt.intArray(value as number[]);
    case 'longArray':
      return Nbt.longArray((value as unknown[]).map(toBigInt));
    case 'compound': {
      const entries = Object.entries(value as Record<string, LibraryTag>);
      return Nbt.compound(Object.fromEntries(entries.map(([key, entry]) => [key, fromLibraryTag(entry)])));
    }
    case 'list': {
      const list = value as { type: string; value: unknown[] };
      const elements = list.value.map((element) => fromLibraryTag({ type: list.type, value: element }));
      return Nbt.list(elements.map((element) => Nbt.get(element, '') ?? element));
    }
    default:
      return { type, value } as NbtElement;
  }
}
