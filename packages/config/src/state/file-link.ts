import { bus, messageOf, type Problem, report } from '@twillmc/core';
import { type Edit, withEdits } from '../files/compose.js';
import { ConfigFile } from '../files/config-file.js';
import type { FileReading } from '../files/read-file.js';
import type { ConfigStorage } from '../files/storage.js';
import type { ConfigSpec } from '../model/config-spec.js';
import { type DataTable, getIn, sameData } from '../model/data.js';
import { type ConfigSide, isOnSide, type TakesEffect } from '../model/metadata.js';
import type { ValueLayers } from './value-layers.js';

/** Keeps the stored values and their file in step: loads, follows edits, and saves. */
export class FileLink {
  readonly file: ConfigFile;
  readonly #spec: ConfigSpec;
  readonly #side: ConfigSide;
  readonly #storage: ConfigStorage;
  readonly #layers: ValueLayers;
  /** What code has changed and not yet saved, by path. */
  readonly #unsaved = new Map<string, Edit>();
  /** The values of the last file that could be read. */
  #saved: DataTable;
  #reading: FileReading | undefined;
  #writing = false;
  #closed = false;
  #stopWatching: (() => void) | undefined;

  constructor(spec: ConfigSpec, side: ConfigSide, storage: ConfigStorage, layers: ValueLayers) {
    this.file = new ConfigFile(spec, side, storage);
    this.#spec = spec;
    this.#side = side;
    this.#storage = storage;
    this.#layers = layers;
    this.#saved = layers.stored;
  }

  get problems(): readonly Problem[] {
    return this.#reading?.problems ?? [];
  }

  /** Loads for the first time, completes the file where people edit it, and starts to follow it. */
  open(watch: boolean): void {
    if (watch) this.#stopWatching = this.#storage.watch?.(this.file.candidates, () => this.#checkFile());
    this.#apply(this.file.read(), 'restart');
    const isUsed = this.#spec.extraKeys || isOnSide(this.#spec.root, this.#side);
    if (this.#storage.handEdited && isUsed) {
      void this.#write(async (reading) => {
        // Adding `rate` beside a misspelt `rat` would only give the user a doubled key to remove.
        const text = reading.problems.length === 0 ? await this.file.write(reading, [], true) : undefined;
        await this.file.writeSchema();
        return text;
      });
    }
  }

  /** Records changes that code made. */
  edit(edits: readonly Edit[], moment: TakesEffect): void {
    for (const edit of edits) this.#unsaved.set(edit.keys.join('.'), edit);
    this.#layers.store(withEdits(this.#layers.stored, edits), moment);
  }

  /** Drops what is unsaved, and reads the file. */
  reload(): void {
    this.#unsaved.clear();
    this.#apply(this.file.read(), 'now');
  }

  save(): Promise<void> {
    return this.#write(async (reading) => {
      const unsaved = [...this.#unsaved];
      const edits = unsaved.map(([, edit]) => edit);
      const text = await this.file.write(reading, edits, false);
      for (const [path, edit] of unsaved) if (this.#unsaved.get(path) === edit) this.#unsaved.delete(path);
      // What is still unsaved was set during the write, and must not count as overruled by it.
      this.#saved = withEdits(this.#saved, edits);
      return text;
    });
  }

  /** Stops following the file, and resolves once its writes have ended. */
  close(): Promise<void> {
    this.#closed = true;
    this.#stopWatching?.();
    return this.file.enqueue(async () => undefined);
  }

  #checkFile(): FileReading {
    const reading = this.file.read();
    const isKnown = reading.text === this.#reading?.text && sameData(reading.problems, this.#reading?.problems);
    if (isKnown || this.#writing || this.#closed) return reading;
    const before = this.#saved;
    this.#apply(reading, 'now');
    if (!sameData(before, this.#saved)) bus.emit('config:reloaded', this.#spec.id, this.file.name);
    return reading;
  }

  /** A file that is missing, empty or broken changes no value: an editor may be halfway through saving it. */
  #apply(reading: FileReading, moment: TakesEffect): void {
    this.#reading = reading;
    for (const problem of reading.problems) report(problem);
    const saved = reading.values?.stored ?? this.#saved;
    for (const [path, { keys, value }] of this.#unsaved) {
      const conflicts = value === true ? (this.#spec.options.get(path)?.conflicts ?? []) : [];
      const isNewer = (at: readonly string[]): boolean => !sameData(getIn(saved, at), getIn(this.#saved, at));
      if (isNewer(keys) || conflicts.some((other) => isNewer(other.split('.')))) this.#unsaved.delete(path);
    }
    this.#saved = saved;
    this.#layers.store(withEdits(saved, this.#unsaved.values()), moment);
  }

  /** A failure is reported as well, so a caller who does not wait for the result cannot bring the process down. */
  #write(action: (reading: FileReading) => Promise<string | undefined>): Promise<void> {
    const result = this.file.enqueue(async () => {
      const before = this.#checkFile();
      this.#writing = true;
      const written = await action(before).finally(() => {
        this.#writing = false;
      });
      const after = this.file.read();
      if (after.text !== written) {
        // Someone else has written the file too, so this is a reload.
        this.#checkFile();
        return;
      }
      this.#reading = after;
      // The file keeps its own spelling of what code set to an equal value.
      this.#saved = after.values?.stored ?? this.#saved;
    });
    const { mod, id } = this.#spec;
    result.catch((error) => report({ code: 'SAVE_FAILED', message: messageOf(error), mod, id }));
    return result;
  }
}
