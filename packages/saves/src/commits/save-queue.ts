import { messageOf, report, TwillError } from '@twillmc/core';
import { describeKey, isRecordLost, type OpenSaveOptions, type SaveKey, type SaveStore } from '../stores/save-store.js';
import type { Committer, Failures } from './committer.js';
import { SaveRecord, type Snapshot } from './save-record.js';

// Leaves three of the promised five seconds for the writes.
const SAVE_DELAY = 2000;

function describeFailure([first, ...others]: readonly SaveRecord[], cause: unknown): string {
  const more = others.length > 0 ? `, nor were ${others.length} more records` : '';
  return `The data of ${describeKey((first as SaveRecord).key)} was not saved: ${messageOf(cause)}${more}`;
}

/**
 * Decides when a server is saved. Each commit takes every changed record in one step, between ticks, so that it never
 * holds half of a change. The state of a record that closes between two commits is taken when it closes.
 */
export class SaveQueue {
  readonly #committer: Committer;
  readonly #ownStore: SaveStore;
  readonly #open = new Set<SaveRecord>();
  /** Changed since their state was last taken. */
  readonly #dirty = new Set<SaveRecord>();
  /** Those with a state that the store does not have. */
  readonly #unsaved = new Set<SaveRecord>();
  /** Those that wait only for a commit to be released, by name. */
  readonly #closing = new Map<string, SaveRecord>();
  /** Those whose last write failed, which has been reported. */
  readonly #failing = new WeakSet<SaveRecord>();
  #running: Promise<unknown> = Promise.resolve();
  #next: Promise<Failures> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #closed = false;
  #autosave = true;

  /** `ownStore` is the one that no other server waits for. */
  constructor(committer: Committer, ownStore: SaveStore) {
    this.#committer = committer;
    this.#ownStore = ownStore;
  }

  /** Whether a change starts a commit. If not, only `flush` does, or a player who leaves a shared store. */
  get autosave(): boolean {
    return this.#autosave;
  }

  set autosave(enabled: boolean) {
    this.#autosave = enabled;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#dirty.size + this.#unsaved.size > 0) this.#startTimer();
  }

  /** Opens a record, and looks after it from now on. */
  async open(store: SaveStore, key: SaveKey, options?: OpenSaveOptions): Promise<SaveRecord> {
    const name = this.#nameOf({ store, key });
    const waiting = this.#closing.get(name);
    // With autosave off a backup may be running, so the record is reused from memory and not written first.
    if (waiting && !this.#autosave && store === this.#ownStore) {
      const reopened = waiting.reopen(options?.onLost);
      if (reopened) {
        this.#closing.delete(name);
        return waiting;
      }
    }
    if (waiting) void this.#commitSoon();
    const owner = { onLost: options?.onLost };
    const handle = await store.open(key, { ...options, onLost: owner.onLost && ((reason) => owner.onLost?.(reason)) });
    const record = new SaveRecord(this, store, key, handle, owner);
    this.#open.add(record);
    return record;
  }

  /** A record's object has changed. */
  changed(record: SaveRecord): void {
    this.#dirty.add(record);
    this.#startTimer();
  }

  /** A record's object has left the game. */
  closed(record: SaveRecord): void {
    const wasDirty = this.#dirty.delete(record);
    if (wasDirty) this.#capture(record);
    if (!record.unsaved) {
      void record.release();
      return;
    }
    this.#closing.set(this.#nameOf(record), record);
    // Another server may be waiting for a player. Nothing waits for a chunk until it is opened again.
    if (record.key.kind === 'player' && (this.#autosave || record.store !== this.#ownStore)) void this.#commitSoon();
  }

  /** A record was released. */
  forget(record: SaveRecord): void {
    for (const records of [this.#open, this.#dirty, this.#unsaved]) records.delete(record);
    if (record.closing) this.#closing.delete(this.#nameOf(record));
  }

  /** Resolves once every change made before the call is durable. Rejects with `SAVE_FAILED` if one is not. */
  async flush(): Promise<void> {
    const failures = await this.#commitSoon();
    const [cause] = failures.values();
    if (failures.size > 0) throw new TwillError('SAVE_FAILED', describeFailure([...failures.keys()], cause), { cause });
    await this.#committer.checkpoint();
  }

  /** Flushes, and releases every record even if that fails. */
  async close(): Promise<void> {
    this.#committer.isStopping = true;
    try {
      await this.flush();
      await this.#committer.end();
    } finally {
      this.#closed = true;
      clearTimeout(this.#timer);
      await Promise.all([...this.#open].map((record) => record.release()));
    }
  }

  #nameOf({ store, key }: Pick<SaveRecord, 'store' | 'key'>): string {
    return store === this.#ownStore ? describeKey(key) : `shared ${describeKey(key)}`;
  }

  #startTimer(): void {
    if (this.#closed || !this.#autosave) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.#commitSoon();
    }, SAVE_DELAY);
  }

  #capture(record: SaveRecord): void {
    record.capture();
    if (record.unsaved) this.#unsaved.add(record);
  }

  /** Returns the first commit that begins after this call, which is never synchronously. It never rejects. */
  #commitSoon(): Promise<Failures> {
    this.#next ??= this.#running.then(() => {
      this.#next = undefined;
      return this.#commit();
    });
    this.#running = this.#next;
    return this.#next;
  }

  async #commit(): Promise<Failures> {
    for (const record of this.#dirty) this.#capture(record);
    this.#dirty.clear();
    const batch = new Map([...this.#unsaved].map((record) => [record, record.unsaved as Snapshot]));
    const failures = await this.#committer.commit(batch);
    this.#report(failures);

    const releases: Promise<void>[] = [];
    for (const [record, snapshot] of batch) {
      if (!failures.has(record)) this.#failing.delete(record);
      const isRetried = failures.has(record) && !isRecordLost(failures.get(record));
      if (isRetried || record.unsaved !== snapshot) continue;
      record.unsaved = undefined;
      this.#unsaved.delete(record);
      if (record.closing) releases.push(record.release());
    }
    await Promise.all(releases);
    if (this.#unsaved.size > 0) this.#startTimer();
    return failures;
  }

  /** Reports each cause once, however many records it has held up and however often it is tried again. */
  #report(failures: Failures): void {
    const byCause = new Map<unknown, SaveRecord[]>();
    for (const [record, cause] of failures) {
      if (this.#failing.has(record) && !isRecordLost(cause)) continue;
      this.#failing.add(record);
      const records = byCause.get(cause) ?? [];
      records.push(record);
      byCause.set(cause, records);
    }
    for (const [cause, records] of byCause) {
      const retryNote = isRecordLost(cause) ? '' : '. It is tried again until it works';
      report({ code: 'SAVE_FAILED', message: describeFailure(records, cause) + retryNote });
    }
  }
}
