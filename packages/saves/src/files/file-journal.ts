import { readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { NbtCompound } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import { syncFolder, writeFileAtomic } from '@twillmc/core/node';
import type { CommitPoint } from '../commits/commit-point.js';
import type { DatabasePart, EncodedRecord, Journal } from '../commits/journal.js';
import { forEachLimited } from '../for-each-limited.js';
import { describeKey, type SaveKey } from '../stores/save-store.js';
import { DurableFolders } from './durable-folders.js';
import { pathOf } from './file-layout.js';
import { decodeEntry, encodeEntry, type JournalEntry } from './journal-entry.js';
import { countValidEntries } from './journal-recovery.js';
import { encodeNbtFile, setAsideDamaged, writeNbtFile } from './nbt-file.js';

const ENTRY_NAME = /^twill-journal-(\d+)\.dat$/;
// One less than Node has threads for files, so that the next commit finds one free.
const CONCURRENT_FILES = 3;
const RETRY_DELAY = 2000;

/** A record that is committed in the journal, and not yet written to its own file. */
interface Unwritten {
  readonly record: EncodedRecord;
  /** The number of the newest entry that holds it. */
  readonly entry: number;
}

/**
 * A write-ahead journal in a world folder. A commit is one file that appears atomically. Its records then go to their
 * own files, and it is removed. Doing that again does no harm, so it is all that recovery does.
 */
export class FileJournal implements Journal {
  readonly #folder: string;
  readonly #modern: boolean;
  readonly #folders: DurableFolders;
  /** The numbers of the entries that may be on the disk, oldest first. */
  readonly #entries: number[] = [];
  /** By the path of their file. */
  readonly #unwritten = new Map<string, Unwritten>();
  /** The paths whose last write failed, which has been reported. */
  readonly #failing = new Set<string>();
  /** What was found at the start, until it is known which entries count. */
  #found: Map<number, JournalEntry> | undefined;
  #retryTimer: ReturnType<typeof setTimeout> | undefined;
  #lastEntry = 0;
  /** Later entries wait for a database, or have failed and are held by no other yet. */
  #lastValidEntry = 0;
  #committing: Promise<unknown> = Promise.resolve();
  #checkpointing: Promise<unknown> = Promise.resolve();

  private constructor(folder: string, modern: boolean) {
    this.#folder = folder;
    this.#modern = modern;
    this.#folders = new DurableFolders(folder);
  }

  /** Reads what a crash has left in a folder that this process has locked, and recovers unless that needs a database. */
  static async open(folder: string, modern: boolean): Promise<FileJournal> {
    const journal = new FileJournal(folder, modern);
    const found = await journal.#readEntries();
    journal.#found = found;
    if (![...found.values()].some(({ shared }) => shared)) await journal.recover(undefined);
    return journal;
  }

  async recover(commitPoint: CommitPoint | undefined): Promise<void> {
    if (!this.#found) return;
    const found = [...this.#found];
    // A killed process may have left an entry that is not on the disk yet, and a power cut must not take it back half used.
    if (found.length > 0) await syncFolder(this.#folder);
    const entries = found.map(([, entry]) => entry);
    const valid = await countValidEntries(entries, commitPoint, this.#folder);
    // Newest first: an entry that is left must never follow a gap.
    for (const [number] of found.slice(valid).reverse()) await this.#removeEntry(number);
    this.#found = undefined;
    for (const [number, entry] of found.slice(0, valid)) {
      this.#entries.push(number);
      this.#accept(number, entry);
    }
    // A file that cannot be written has been reported, and is read from the journal meanwhile.
    const isAllWritten = await this.#checkpointQuietly();
    if (!isAllWritten) return;
    for (const run of new Set(entries.map(({ shared }) => shared?.run))) if (run) await commitPoint?.end(run);
  }

  /** The bytes that a file is about to get. Rejects with `STORE_REQUIRED` while recovery waits for a database. */
  async peek(path: string): Promise<Uint8Array | undefined> {
    await this.recover(undefined);
    return this.#unwritten.get(path)?.record.bytes;
  }

  async encode(key: SaveKey, data: NbtCompound): Promise<EncodedRecord> {
    return { key, bytes: await encodeNbtFile(this.#pathOf(key, this.#modern), data) };
  }

  commit(records: readonly EncodedRecord[], shared?: DatabasePart): Promise<boolean> {
    const committed = this.#committing.then(() => this.#commit(records, shared));
    this.#committing = committed.catch(() => {});
    return committed;
  }

  checkpoint(): Promise<void> {
    const done = this.#checkpointing.then(() => this.#checkpoint());
    this.#checkpointing = done.catch(() => {
      clearTimeout(this.#retryTimer);
      this.#retryTimer = setTimeout(() => void this.#checkpointQuietly(), RETRY_DELAY).unref();
    });
    return done;
  }

  /** Resolves once nothing is being written. */
  async idle(): Promise<void> {
    await this.#committing;
    // Another checkpoint can be queued while one is awaited.
    let awaited: Promise<unknown> | undefined;
    while (awaited !== this.#checkpointing) {
      awaited = this.#checkpointing;
      await awaited;
    }
  }

  /** Stops writing. What is left stays in the journal, for whoever opens the folder next. */
  async close(): Promise<void> {
    await this.idle();
    clearTimeout(this.#retryTimer);
  }

  #pathOf(key: SaveKey, modern: boolean): string {
    return join(this.#folder, pathOf(key, modern));
  }

  #entryPath(number: number): string {
    return join(this.#folder, `twill-journal-${number}.dat`);
  }

  async #readEntries(): Promise<Map<number, JournalEntry>> {
    const numbers = (await readdir(this.#folder)).flatMap((name) => ENTRY_NAME.exec(name)?.[1] ?? []).map(Number);
    const found = new Map<number, JournalEntry>();
    for (const number of numbers.sort((a, b) => a - b)) {
      const path = this.#entryPath(number);
      const entry = await decodeEntry(await readFile(path), path);
      if (entry) found.set(number, entry);
      else await setAsideDamaged(path, 'its checksum is wrong', 'The changes that only it holds are missing');
      this.#lastEntry = number;
    }
    return found;
  }

  async #commit(changed: readonly EncodedRecord[], shared: DatabasePart | undefined): Promise<boolean> {
    // Records whose files cannot be written are repeated here, or their old entry would keep all later ones on the disk.
    const stuck = [...this.#failing].flatMap((path) => this.#unwritten.get(path)?.record ?? []);
    const entry = { modern: this.#modern, records: [...stuck, ...changed], shared: shared?.commit };
    const number = ++this.#lastEntry;
    await this.#folders.ensure(this.#folder);
    // Listed first, because a write that fails in its last step leaves the file.
    this.#entries.push(number);
    await writeFileAtomic(this.#entryPath(number), await encodeEntry(entry));
    const isConfirmed = shared ? await shared.confirm() : true;
    if (!isConfirmed) return false;
    this.#accept(number, entry);
    void this.#checkpointQuietly();
    return true;
  }

  #accept(number: number, { records, modern }: JournalEntry): void {
    for (const record of records) this.#unwritten.set(this.#pathOf(record.key, modern), { record, entry: number });
    this.#lastValidEntry = number;
  }

  #checkpointQuietly(): Promise<boolean> {
    return this.checkpoint().then(
      () => true,
      () => false,
    );
  }

  async #checkpoint(): Promise<void> {
    const failures: TwillError[] = [];
    await forEachLimited(this.#unwritten.keys(), CONCURRENT_FILES, (path) =>
      this.#writeFile(path).catch((cause: unknown) => {
        const { key } = (this.#unwritten.get(path) as Unwritten).record;
        const message = `The file of ${describeKey(key)} was not written: ${messageOf(cause)}. The journal keeps its data until it can be`;
        if (!this.#failing.has(path)) report({ code: 'SAVE_FAILED', file: path, message });
        this.#failing.add(path);
        failures.push(new TwillError('SAVE_FAILED', message, { cause }));
      }),
    );

    let firstNeeded = this.#lastValidEntry + 1;
    for (const { entry } of this.#unwritten.values()) firstNeeded = Math.min(firstNeeded, entry);
    // Oldest first: an old entry without the newer ones would undo them.
    for (const number of this.#entries.filter((number) => number < firstNeeded)) {
      await this.#removeEntry(number);
      this.#entries.shift();
    }
    if (failures[0]) throw failures[0];
  }

  async #writeFile(path: string): Promise<void> {
    const unwritten = this.#unwritten.get(path) as Unwritten;
    await this.#folders.ensure(dirname(path));
    await writeNbtFile(path, unwritten.record.bytes);
    this.#failing.delete(path);
    if (this.#unwritten.get(path) === unwritten) this.#unwritten.delete(path);
  }

  async #removeEntry(number: number): Promise<void> {
    const path = this.#entryPath(number);
    try {
      // Only with `recursive` does Node try again when Windows refuses for a moment.
      await rm(path, { force: true, recursive: true, maxRetries: 5 });
      await syncFolder(this.#folder);
    } catch (cause) {
      throw new TwillError('SAVE_FAILED', `${path} was not removed: ${messageOf(cause)}`, { cause });
    }
  }
}
