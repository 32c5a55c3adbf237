import type { Fields } from '../client-internals.js';
import { namesIn } from './id-names.js';
import { type Layout, type LayoutOptions, lookUp, type Read, type Scope } from './layout.js';
import type { Reading } from './reading.js';

type Compile = (layout: Layout) => Read;

function countReader({ count, countType }: LayoutOptions, compile: Compile): Read {
  if (countType) return compile(countType);
  if (typeof count !== 'string') return () => count;
  const earlier = lookUp(count);
  return (_, scope) => earlier(scope);
}

/** Reads a list. After a stop, its last element is the incomplete one. */
function readList(count: number, read: Read, reading: Reading, scope: Scope | undefined): unknown[] {
  if (count < 0 || count > reading.left) throw new Error(`It has no room for a list of ${count}`);
  const list: unknown[] = [];
  while (list.length < count && !reading.stop) list.push(read(reading, scope));
  if (reading.stop) reading.missing = count - list.length;
  return list;
}

function bitfield(parts: readonly { name: string; size: number; signed?: boolean }[]): Read {
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  return (reading) => {
    const bits = reading.bytes.readUIntBE(reading.take(total / 8), total / 8);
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
    return (reading, scope) => readList(readCount(reading, scope) as number, read, reading, scope);
  },

  buffer(options, compile) {
    const readCount = countReader(options, compile);
    return (reading, scope) => reading.bytes.subarray(reading.take(readCount(reading, scope) as number), reading.at);
  },

  option(layout, compile) {
    const read = compile(layout as unknown as Layout);
    return (reading, scope) => (reading.bytes[reading.take(1)] === 0 ? undefined : read(reading, scope));
  },

  mapper({ type, mappings }, compile) {
    const read = compile(type);
    const names = namesIn(mappings);
    return (reading, scope) => {
      const number = read(reading, scope) as number;
      return names.get(number) ?? number;
    };
  },

  bitfield: (parts) => bitfield(parts as never),

  bitflags({ type, flags }, compile) {
    const read = compile(type);
    return (reading, scope) => {
      const bits = read(reading, scope) as number;
      return { _value: bits, ...Object.fromEntries(flags.map((flag, bit) => [flag, (bits & (1 << bit)) !== 0])) };
    };
  },

  entityMetadataLoop({ type, endVal }, compile) {
    const read = compile(type);
    return (reading, scope) => {
      const entries: unknown[] = [];
      while (!reading.stop && reading.bytes[reading.at] !== endVal) entries.push(read(reading, scope));
      if (!reading.stop) reading.take(1);
      return entries;
    };
  },

  topBitSetTerminatedArray({ type }, compile) {
    const read = compile(type);
    return (reading, scope) => {
      const entries: Fields[] = [];
      for (let hasMore = true; hasMore && !reading.stop; ) {
        const entry = read(reading, scope) as { slot: number };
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
    return (reading, scope) => {
      const id = readId(reading, scope) as number;
      return id === 0 ? { [otherwise.name]: readInline(reading, scope) } : { [baseName]: id - 1 };
    };
  },

  registryEntryHolderSet({ base, otherwise }, compile) {
    const readCount = compile('varint');
    const readTag = compile(base.type);
    const readEntry = compile(otherwise.type);
    return (reading, scope) => {
      const count = readCount(reading, scope) as number;
      if (count === 0) return { [base.name]: readTag(reading, scope) };
      return { [otherwise.name]: readList(count - 1, readEntry, reading, scope) };
    };
  },
};
