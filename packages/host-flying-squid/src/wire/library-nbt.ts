import { Nbt, type NbtElement } from '@twillmc/codec';
import type { LibraryTag } from '@twillmc/host-protocol/internal';

export { type LibraryTag, toLibraryTag } from '@twillmc/host-protocol/internal';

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
