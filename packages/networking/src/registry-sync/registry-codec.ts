import { type PacketByteBuf, PacketCodec } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import type { SyncedRegistries, SyncedRegistry } from './remote-registries.js';

const OPTIONAL = 0x01;
const MAX_ENTRIES = 1_000_000;

type Entry<T> = readonly [id: Identifier, value: T];

/** Writes entries grouped by namespace, in order of first appearance. */
function writeGroups<T>(
  buf: PacketByteBuf,
  entries: Iterable<Entry<T>>,
  writeGroup: (group: Entry<T>[]) => void,
): void {
  const groups = new Map<string, Entry<T>[]>();
  for (const entry of entries) {
    const namespace = Identifier.namespace(entry[0]);
    const group = groups.get(namespace);
    if (group) group.push(entry);
    else groups.set(namespace, [entry]);
  }
  buf.writeVarInt(groups.size);
  for (const [namespace, group] of groups) {
    buf.writeString(namespace === 'minecraft' ? '' : namespace);
    writeGroup(group);
  }
}

/** Reads groups, each a namespace and a counted list, and calls `readItem` for each item. */
function readGroups(buf: PacketByteBuf, readItem: (readId: () => Identifier) => void): void {
  for (let groups = buf.readCount(); groups > 0; groups--) {
    const namespace = buf.readString(256) || 'minecraft';
    const readId = (): Identifier => Identifier.of(namespace, buf.readString());
    for (let items = buf.readCount(); items > 0; items--) readItem(readId);
  }
}

function consecutiveRuns(entries: Entry<number>[]): Entry<number>[][] {
  const runs: Entry<number>[][] = [];
  for (const entry of entries.sort((a, b) => a[1] - b[1])) {
    const run = runs.at(-1);
    const previousRawId = run?.at(-1)?.[1];
    if (run && previousRawId === entry[1] - 1) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

function writeEntries(buf: PacketByteBuf, rawIds: SyncedRegistry['rawIds']): void {
  let last = 0;
  writeGroups(buf, rawIds, (group) => {
    const runs = consecutiveRuns(group);
    buf.writeVarInt(runs.length);
    for (const run of runs) {
      const first = run[0]?.[1] ?? 0;
      buf.writeVarInt(first - last);
      buf.writeVarInt(run.length);
      for (const [id] of run) buf.writeString(Identifier.path(id));
      last = first + run.length - 1;
    }
  });
}

function readEntries(buf: PacketByteBuf, spend: (entries: number) => void): Omit<SyncedRegistry, 'optional'> {
  const rawIds = new Map<Identifier, number>();
  const ids = new Map<number, Identifier>();
  let last = 0;
  readGroups(buf, (readId) => {
    const first = last + buf.readVarInt();
    const length = buf.readCount();
    spend(length);
    for (let rawId = first; rawId < first + length; rawId++) {
      const id = readId();
      rawIds.set(id, rawId);
      ids.set(rawId, id);
    }
    last = first + length - 1;
  });
  return { rawIds, ids };
}

/** The codec of Fabric's registry sync. 1.21.1 has no flags byte. */
export function registryCodec(withFlags: boolean): PacketCodec<SyncedRegistries> {
  return PacketCodec.of<SyncedRegistries>(
    (buf, registries) =>
      writeGroups(buf, registries, (group) => {
        buf.writeVarInt(group.length);
        for (const [id, { optional, rawIds }] of group) {
          buf.writeString(Identifier.path(id));
          if (withFlags) buf.writeByte(optional ? OPTIONAL : 0);
          writeEntries(buf, rawIds);
        }
      }),
    (buf) => {
      const registries = new Map<Identifier, SyncedRegistry>();
      let budget = MAX_ENTRIES;
      const spend = (entries: number): void => {
        budget -= entries;
        if (budget < 0)
          throw new TwillError('LIMIT_EXCEEDED', `The registries have over ${MAX_ENTRIES} entries in all`);
      };
      readGroups(buf, (readId) => {
        // An empty registry takes the memory of several entries.
        spend(10);
        const id = readId();
        const optional = withFlags && (buf.readByte() & OPTIONAL) !== 0;
        registries.set(id, { optional, ...readEntries(buf, spend) });
      });
      return registries;
    },
  );
}
