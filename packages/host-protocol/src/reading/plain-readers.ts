import type { Fields } from '../client-internals.js';
import { namesIn } from './id-names.js';
import { type FieldScope, type Layout, type LayoutOptions, lookUp, type Read } from './layout.js';
import type { PacketCursor } from './packet-cursor.js';

type Compile = (layout: Layout) => Read;

function countReader({ count, countType }: LayoutOptions, compile: Compile): Read {
  if (countType) return compile(countType);
  if (typeof count !== 'string') return () => count;
  const earlier = lookUp(count);
  return (_, scope) => earlier(scope);
}

/** Reads a list. After a stop, its last element is the incomplete one. */
function readList(count: number, read: Read, cursor: PacketCursor, scope: FieldScope | undefined): unknown[] {
  if (count < 0 || count > cursor.left) throw new Error(`It has no room for a list of ${count}`);
  const list: unknown[] = [];
  while (list.length < count && !cursor.unreadable) list.push(read(cursor, scope));
  if (cursor.unreadable) cursor.missing = count - list.length;
  return list;
}

function bitfield(parts: readonly { name: string; size: number; signed?: boolean }[]): Read {
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  return (cursor) => {
    const bits = cursor.bytes.readUIntBE(cursor.take(total / 8), total / 8);
    const values: Fields = {};
    let below = total;
    for (const { name, size, signed } of parts) {
      below -= size;
      const value = Math.floor(bits / 2 ** below) % 2 ** size;
      values[name] = signed && value >= 2 ** (size - 1) ? value - 2 ** size : value;
    }
    return values;
  };
}

/** The readers of the kinds of layout that have no place for a mod's value themselves. */
export const PLAIN_READERS: Readonly<Record<string, (options: LayoutOptions, compile: Compile) => Read>> = {
  array(options, compile) {
    const readCount = countReader(options, compile);
    const read = compile(options.type);
    return (cursor, scope) => readList(readCount(cursor, scope) as number, read, cursor, scope);
  },

  buffer(options, compile) {
    const readCount = countReader(options, compile);
    return (cursor, scope) => cursor.bytes.subarray(cursor.take(readCount(cursor, scope) as number), cursor.at);
  },

  option(layout, compile) {
    const read = compile(layout as unknown as Layout);
    return (cursor, scope) => (cursor.bytes[cursor.take(1)] === 0 ? undefined : read(cursor, scope));
  },

  mapper({ type, mappings }, compile) {
    const read = compile(type);
    const names = namesIn(mappings);
    return (cursor, scope) => {
      const number = read(cursor, scope) as number;
      return names.get(number) ?? number;
    };
  },

  bitfield: (parts) => bitfield(parts as never),

  bitflags({ type, flags }, compile) {
    const read = compile(type);
    return (cursor, scope) => {
      const bits = read(cursor, scope) as number;
      return { _value: bits, ...Object.fromEntries(flags.map((flag, bit) => [flag, (bits & (1 << bit)) !== 0])) };
    };
  },

  entityMetadataLoop({ type, endVal }, compile) {
    const read = compile(type);
    return (cursor, scope) => {
      const entries: unknown[] = [];
      while (!cursor.unreadable && cursor.bytes[cursor.at] !== endVal) entries.push(read(cursor, scope));
      if (!cursor.unreadable) cursor.take(1);
      return entries;
    };
  },

  topBitSetTerminatedArray({ type }, compile) {
    const read = compile(type);
    return (cursor, scope) => {
      const entries: Fields[] = [];
      for (let hasMore = true; hasMore && !cursor.unreadable; ) {
        const entry = read(cursor, scope) as { slot: number };
        // The library clears this bit in the packet's own bytes, which could then not be read a second time.
        hasMore = entry.slot < 0;
        entry.slot &= 0x7f;
        entries.push(entry);
      }
      return entries;
    };
  },

  registryEntryHolder({ baseName, otherwise }, compile) {
    const readId = compile('varint');
    const readInline = compile(otherwise.type);
    return (cursor, scope) => {
      const id = readId(cursor, scope) as number;
      return id === 0 ? { [otherwise.name]: readInline(cursor, scope) } : { [baseName]: id - 1 };
    };
  },

  registryEntryHolderSet({ base, otherwise }, compile) {
    const readCount = compile('varint');
    const readTag = compile(base.type);
    const readEntry = compile(otherwise.type);
    return (cursor, scope) => {
      const count = readCount(cursor, scope) as number;
      if (count === 0) return { [base.name]: readTag(cursor, scope) };
      return { [otherwise.name]: readList(count - 1, readEntry, cursor, scope) };
    };
  },
};
