import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { encodeLike } from '@twillmc/core/internal';
import type { ConfigSpec } from '../model/config-spec.js';
import { jsonSchemaOf } from '../model/json-schema.js';
import type { ConfigSide } from '../model/metadata.js';
import { Composer, type Edit } from './compose.js';
import type { Format } from './formats/format.js';
import { checkSize, type FileReading, formatOf, readConfigFile } from './read-file.js';
import type { ConfigStorage } from './storage.js';

// Bots of one process may share a folder, so saves take turns by file.
const queues = new Map<string, Promise<unknown>>();

/** The file of one config in one storage: whichever of its candidates exists. */
export class ConfigFile {
  readonly candidates: readonly string[];
  readonly #spec: ConfigSpec;
  readonly #side: ConfigSide;
  readonly #storage: ConfigStorage;

  constructor(spec: ConfigSpec, side: ConfigSide, storage: ConfigStorage) {
    this.#spec = spec;
    this.#side = side;
    this.#storage = storage;
    const usable = spec.files.filter((path) => formatOf(path, storage.formats));
    this.candidates = usable.length > 0 ? usable : [`${spec.id}.json`];
  }

  get exists(): boolean {
    return this.#existing().length > 0;
  }

  /** Its name in messages. */
  get name(): string {
    return this.#storage.describe(this.#path);
  }

  read(): FileReading {
    const [path = this.#path, ...others] = this.#existing();
    const file = this.#storage.describe(path);
    const reading = readConfigFile(this.#spec, this.#side, file, this.#format(path), () => this.#storage.read(path));
    const { id, mod } = this.#spec;
    const shadowed = others.map((other): Problem => {
      const message = `This file is ignored, because ${path} comes first. Delete one of them`;
      return { code: 'CONFIG_SHADOWED', message, mod, id, file: this.#storage.describe(other) };
    });
    return { ...reading, problems: [...reading.problems, ...shadowed] };
  }

  /** Runs `action` once the earlier ones for this file have ended. */
  enqueue(action: () => Promise<void>): Promise<void> {
    const key = this.#storage.describe(this.candidates[0] as string);
    const result = (queues.get(key) ?? Promise.resolve()).then(action);
    const forgetIfLast = (): void => {
      if (queues.get(key) === done) queues.delete(key);
    };
    const done: Promise<void> = result.catch(() => undefined).then(forgetIfLast);
    queues.set(key, done);
    return result;
  }

  /**
   * Writes `edits` into the file, which `reading` came from with no `await` since, and gives its new text. With
   * `complete`, options that it lacks are added. Rejects with `SAVE_FAILED`, and leaves the file as it was.
   */
  async write(reading: FileReading, edits: readonly Edit[], complete: boolean): Promise<string> {
    const path = this.#path;
    try {
      if (reading.broken) {
        const { line, message } = reading.problems[0] as Problem;
        throw new Error(`it must be mended first. ${line === undefined ? '' : `Line ${line}: `}${message}`);
      }
      const text = this.#compose(path, reading, edits, complete);
      const bytes = encodeLike(text, reading.bytes ?? new Uint8Array());
      checkSize(bytes.length);
      if (text !== reading.text) await this.#storage.write(path, bytes);
      return text;
    } catch (cause) {
      throw new TwillError('SAVE_FAILED', `${this.#storage.describe(path)} was not saved: ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  /** Brings the JSON Schema that a new file points to up to date. */
  async writeSchema(): Promise<void> {
    const path = this.#schemaPath;
    const text = `${JSON.stringify(jsonSchemaOf(this.#spec, this.#side), null, 2)}\n`;
    const old = this.#storage.read(path);
    if (!old || new TextDecoder().decode(old) !== text) await this.#storage.write(path, new TextEncoder().encode(text));
  }

  get #schemaPath(): string {
    return `.schemas/${this.#spec.id}.json`;
  }

  get #path(): string {
    return this.#existing()[0] ?? (this.candidates[0] as string);
  }

  #existing(): string[] {
    return this.candidates.filter((path) => {
      try {
        return this.#storage.has(path);
      } catch {
        // Reading will fail in the same way, and report it.
        return path === this.candidates[0];
      }
    });
  }

  #format(path: string): Format {
    return formatOf(path, this.#storage.formats) as Format;
  }

  #compose(path: string, { text, values }: FileReading, edits: readonly Edit[], complete: boolean): string {
    const composer = new Composer(this.#spec, this.#side, this.#format(path));
    if (values && text !== undefined) return composer.change(text, values, edits, complete);
    // Where nobody reads the file, it holds the changes alone, so that a mod's later defaults still count.
    if (!this.#storage.handEdited) return composer.create({}, edits, undefined);
    const defaults = this.#spec.tree(this.#side, ({ defaultValue }) => defaultValue);
    const toConfigFolder = '../'.repeat(path.split('/').length - 1) || './';
    return composer.create(defaults, edits, toConfigFolder + this.#schemaPath);
  }
}
