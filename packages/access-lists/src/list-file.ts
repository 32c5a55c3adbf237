import { setTimeout } from 'node:timers/promises';
import { type Event, EventFactory, messageOf, report } from '@twillmc/core';
import { decodeText, lineFinder } from '@twillmc/core/text';
import type { MinecraftServer } from '@twillmc/game';
import { applyChange, type Change, type Row } from './apply-change.js';
import type { ListFormat, Subject } from './entries.js';
import { ListError } from './list-error.js';
import { isRecord, type ListText, parseList, plainKey, printList } from './list-text.js';
import { SubjectIndex } from './subject-index.js';

const MAX_BYTES = 8 * 1024 * 1024;
const SAVE_MILLISECONDS = 200;
const FAULTS_SHOWN = 10;
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

type ListOwner = Pick<MinecraftServer, 'files' | 'onlineMode'>;

function inForce({ expires }: Subject): boolean {
  return expires === undefined || expires > Date.now();
}

function missingFrom<Entry>(others: readonly Entry[], entries: readonly Entry[]): Entry[] {
  const known = new Set(others.map((entry) => JSON.stringify(entry)));
  return entries.filter((entry) => !known.has(JSON.stringify(entry)));
}

/** One of a server's list files. The file is the truth: it is read before each change, and never replaced if broken. */
export class ListFile<Entry extends Subject> {
  /** Fires when entries come or go, and when the file breaks or is mended. One that changes counts as added. */
  readonly changed: Event<(added: readonly Entry[], removed: readonly Entry[]) => void>;
  readonly #server: ListOwner;
  readonly #format: ListFormat<Entry>;
  #bytes: Uint8Array | undefined;
  #text: ListText = parseList('');
  #rows: readonly Row<Entry>[] = [];
  #entries: readonly Entry[] = [];
  #index: SubjectIndex<Entry>;
  #fault: string | undefined = 'It has not been read yet';
  #queue: Promise<unknown> = Promise.resolve();

  constructor(server: ListOwner, format: ListFormat<Entry>) {
    this.#server = server;
    this.#format = format;
    this.#index = new SubjectIndex([], server.onlineMode);
    this.changed = EventFactory.create({ name: `${format.file} changed` });
  }

  /** Whether the file cannot be read. It then has no entries. */
  get broken(): boolean {
    return this.#fault !== undefined;
  }

  /** Whether it can be read, and has no entry. */
  get isEmpty(): boolean {
    return !this.broken && this.#entries.length === 0;
  }

  /** The entries in force that are about `subject`. */
  find(subject: Subject): Entry[] {
    return this.broken ? [] : this.#index.find(subject).filter(inForce);
  }

  /** Reads what was edited by hand. Never rejects. */
  reload(): Promise<void> {
    return this.#enqueue(() => this.#read());
  }

  /** The entries in force. Rejects with a `ListError` if the file is broken. */
  list(): Promise<readonly Entry[]> {
    return this.#enqueue(async () => {
      await this.#readOrRefuse();
      return this.#entries;
    });
  }

  /** Makes the change that `plan` gives, whole or not at all. Resolves with the entries once it is durable. */
  change(plan: () => Change<Entry> | Promise<Change<Entry>>): Promise<readonly Entry[]> {
    return this.#enqueue(async () => {
      const { file } = this.#format;
      const change = await plan();
      await this.#readOrRefuse();
      const elements = applyChange(this.#rows, change, this.#format, this.#server.onlineMode);
      if (elements.length === this.#rows.length && elements.every((element, i) => element === this.#rows[i]?.element))
        return this.#entries;
      const bytes = new TextEncoder().encode(printList({ ...this.#text, elements }));
      if (bytes.length > MAX_BYTES) throw new ListError(`${file} would have more than ${MAX_BYTES} bytes`);
      await this.#server.files.write(file, bytes);
      this.#parse(bytes, false);
      return this.#entries;
    });
  }

  #enqueue<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(action);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #readOrRefuse(): Promise<void> {
    await this.#read();
    if (!this.broken) return;
    throw new ListError(`${this.#format.file} cannot be read. The server's log says why`, 'LIST_UNAVAILABLE');
  }

  /** An editor empties or removes a file for a moment while it saves, which must not lift every ban. */
  async #readBytes(): Promise<Uint8Array> {
    const read = async (): Promise<Uint8Array> =>
      (await this.#server.files.read(this.#format.file, MAX_BYTES)) ?? NO_BYTES;
    const bytes = await read();
    const wasEmptied = bytes.length === 0 && Boolean(this.#bytes?.length);
    if (!wasEmptied) return bytes;
    await setTimeout(SAVE_MILLISECONDS);
    return read();
  }

  async #read(): Promise<void> {
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.#readBytes();
      if (!this.#bytes || Buffer.compare(bytes, this.#bytes) !== 0) this.#parse(bytes, true);
      else if (!this.broken && !this.#entries.every(inForce)) this.#publish();
    } catch (cause) {
      this.#bytes = bytes;
      const fault = messageOf(cause);
      if (fault === this.#fault) return;
      this.#fault = fault;
      this.#report(`${fault}. Until it is mended it is left alone, and ${this.#format.whenBroken}`);
      this.changed.invoker()([], []);
    }
  }

  #parse(bytes: Uint8Array, reportFaults: boolean): void {
    const format = this.#format;
    const text = decodeText(bytes, format.file);
    this.#text = parseList(text);
    const lineAt = lineFinder(text);
    let reportsLeft = reportFaults ? FAULTS_SHOWN : 0;
    this.#rows = this.#text.elements.map((element) => {
      if (!('value' in element)) return { element };
      const values = isRecord(element.value) ? element.value : { [format.shorthand]: element.value };
      const fields = new Map(Object.entries(values).map(([key, value]) => [plainKey(key), value]));
      const reportFault = (fault: string): undefined => {
        if (reportsLeft === 0) return;
        reportsLeft--;
        this.#report(fault, lineAt(element.offset));
      };
      return { element, entry: format.read(fields, reportFault) };
    });
    this.#bytes = bytes;
    this.#fault = undefined;
    this.#publish();
  }

  #publish(): void {
    const before = this.#entries;
    const entries = this.#rows.flatMap(({ entry }) => (entry && inForce(entry) ? [entry] : []));
    const index = new SubjectIndex(entries, this.#server.onlineMode);
    this.#entries = entries;
    this.#index = index;
    const removed = before.filter((entry) => index.find(entry).length === 0);
    this.changed.invoker()(missingFrom(before, entries), removed);
  }

  #report(message: string, line?: number): void {
    report({ code: 'INVALID_LIST', message, file: this.#server.files.describe(this.#format.file), line });
  }
}
