import { encodeNbt, type NbtCompound } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import type { SaveHandle } from '@twillmc/saves';
import type { SharedWrite } from '@twillmc/saves/internal';
import type { Database } from './database.js';

// The limit of a saved file, so that every record can be copied to one.
const MAX_RECORD_BYTES = 64 * 1024 * 1024;

// The revision keeps a write that timed out here, but is still on its way, from landing after a later one.
const WRITE = `
  UPDATE twill_players SET data = $3, revision = $4
  WHERE uuid = $1 AND fence = $2 AND revision < $4 AND lease_until IS NOT NULL RETURNING uuid`;
const RELEASE = 'UPDATE twill_players SET lease_until = NULL WHERE uuid = $1 AND fence = $2';

/** One server's right to one player's record. Whoever takes the record next raises its fence, which ends that right. */
export class Lease implements SaveHandle {
  readonly uuid: string;
  readonly fence: string;
  data: NbtCompound | undefined;
  readonly #database: Database;
  readonly #onRelease: () => void;
  #onLost: ((reason: Error) => void) | undefined;
  #expiry: ReturnType<typeof setTimeout> | undefined;
  #revision = 0;
  #released: Promise<void> | undefined;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    database: Database,
    uuid: string,
    fence: string,
    hooks: { onLost?: (reason: Error) => void; onRelease: () => void },
  ) {
    this.#database = database;
    this.uuid = uuid;
    this.fence = fence;
    this.#onLost = hooks.onLost;
    this.#onRelease = hooks.onRelease;
  }

  /** The database has granted it until this moment of `performance.now()`, at the least. */
  extendTo(deadline: number): void {
    clearTimeout(this.#expiry);
    if (this.#released) return;
    // Another server may have the player from then on. A last save is still safe: the fence decides.
    this.#expiry = setTimeout(
      () => this.lose('The lease ran out before it could be renewed'),
      deadline - performance.now(),
    );
  }

  /** Tells the owner, once, that the player must stop playing here. */
  lose(reason: string): void {
    const onLost = this.#onLost;
    this.#onLost = undefined;
    if (!this.#released) onLost?.(new TwillError('RECORD_LOST', reason));
  }

  write(data: NbtCompound): Promise<void> {
    const written = this.#released ? Promise.reject(this.#lost()) : this.#writing.then(() => this.#write(data));
    this.#writing = written.catch(() => {});
    return written;
  }

  release(): Promise<void> {
    this.#released ??= this.#writing.then(async () => {
      clearTimeout(this.#expiry);
      this.#onRelease();
      // If the database cannot be told, the lease runs out by itself.
      await this.#database.query(RELEASE, [this.uuid, this.fence]).catch(() => {});
    });
    return this.#released;
  }

  /** The next write, encoded. Throws `LIMIT_EXCEEDED`. */
  prepare(data: NbtCompound): SharedWrite {
    const bytes = encodeNbt(data);
    if (bytes.length > MAX_RECORD_BYTES) {
      throw new TwillError(
        'LIMIT_EXCEEDED',
        `The data of player ${this.uuid} has ${bytes.length} bytes; the limit is ${MAX_RECORD_BYTES}`,
      );
    }
    this.#revision++;
    return { uuid: this.uuid, fence: this.fence, revision: this.#revision, bytes };
  }

  async #write(data: NbtCompound): Promise<void> {
    const { uuid, fence, revision, bytes } = this.prepare(data);
    const rows = await this.#database.query(WRITE, [uuid, fence, bytes, revision]);
    if (rows.length > 0) return;
    this.lose('Another server has taken the player over');
    throw this.#lost();
  }

  #lost(): TwillError {
    return new TwillError('RECORD_LOST', `The data of player ${this.uuid} is no longer this server's to write`);
  }
}
