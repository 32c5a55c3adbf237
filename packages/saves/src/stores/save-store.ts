import type { NbtCompound } from '@twillmc/codec';
import { type ChunkPos, type Identifier, TwillError } from '@twillmc/core';

/** Names one saved record. */
export type SaveKey =
  | { readonly kind: 'player'; readonly uuid: string }
  | { readonly kind: 'server' }
  | { readonly kind: 'world'; readonly world: Identifier }
  | { readonly kind: 'chunk'; readonly world: Identifier; readonly pos: ChunkPos };

/** The sole right to one record, until it is released. */
export interface SaveHandle {
  /** What the record held when it was opened, or `undefined` if it was never written. */
  readonly data: NbtCompound | undefined;
  /** Replaces the record, and resolves once that is durable. One write at a time. After a failure it can be tried again. */
  write(data: NbtCompound): Promise<void>;
  /** Lets the next owner open the record. It never rejects, and a write after it throws `RECORD_LOST`. */
  release(): Promise<void>;
}

/** Options of {@link SaveStore.open}. */
export interface OpenSaveOptions {
  /** Ends the wait for the record's previous owner: `open` rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * Called once if this owner's lease in a shared store has ended. The owner must then stop making changes. A last write
   * may still succeed; it throws `RECORD_LOST` if another owner has had the record meanwhile.
   */
  readonly onLost?: (reason: Error) => void;
}

/**
 * Where records are kept. A store of your own is given each save record by record, so a crash can leave half of one.
 * `FileStore` takes a save as a whole.
 *
 * @example
 * const store: SaveStore = new MemoryStore();
 * const handle = await store.open({ kind: 'server' });
 * try {
 *   await handle.write(Nbt.compound({ ...handle.data?.value, season: Nbt.int(2) }));
 * } finally {
 *   await handle.release();
 * }
 */
export interface SaveStore {
  /** Waits until nobody has the record, then reads it. If it cannot be read, this rejects, and never returns it as empty. */
  open(key: SaveKey, options?: OpenSaveOptions): Promise<SaveHandle>;
  /** The uuids of the players who have a record. */
  listPlayers(): Promise<string[]>;
  /** Lets go of the folder or the connections. Release the handles first. */
  close(): Promise<void>;
}

/** A key as text, for messages and maps. */
export function describeKey(key: SaveKey): string {
  if (key.kind === 'player') return `player ${key.uuid}`;
  if (key.kind === 'chunk') return `chunk ${key.pos.x}, ${key.pos.z} of ${key.world}`;
  return key.kind === 'world' ? `world ${key.world}` : 'the server';
}

/** What a write throws once its handle is no longer the record's owner. */
export function recordLost(key: SaveKey): TwillError {
  return new TwillError('RECORD_LOST', `The data of ${describeKey(key)} is no longer this owner's to write`);
}

/** Whether a write failed because its handle is no longer the record's owner, so that trying again is of no use. */
export function isRecordLost(cause: unknown): boolean {
  return cause instanceof TwillError && cause.code === 'RECORD_LOST';
}
