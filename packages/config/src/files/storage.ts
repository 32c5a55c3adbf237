import type { Format } from './formats/format.js';

/** Where config files are kept: a `FolderConfigStorage`, a `BrowserConfigStorage` or a `MemoryConfigStorage`. */
export abstract class ConfigStorage {
  readonly #formats: readonly Format[];
  /** @internal Whether people edit its files, so that new ones are written unasked, with a JSON Schema. */
  abstract readonly handEdited: boolean;

  /** @internal */
  constructor(formats: readonly Format[]) {
    this.#formats = formats;
  }

  /** @internal The formats that it can hold. A page does without the TOML and YAML parsers. */
  get formats(): readonly Format[] {
    return this.#formats;
  }

  /** @internal What to call a file in a message. */
  abstract describe(path: string): string;
  /** @internal */
  abstract has(path: string): boolean;
  /** @internal Reading is synchronous, so that a config has its values as soon as it is defined. */
  abstract read(path: string): Uint8Array | undefined;
  /** @internal */
  abstract write(path: string, bytes: Uint8Array): Promise<void>;
  /** @internal The names of the files in a folder, where people can put any. */
  list?(folder: string): string[];
  /** @internal Calls `listener` when one of the files may have changed, until the returned function is called. */
  watch?(paths: readonly string[], listener: () => void): () => void;
}
