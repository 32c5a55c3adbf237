import type { Format } from './formats/format.js';
import { JSON_FORMAT } from './formats/json.js';

/** Where config files are kept. Get one from `folderStorage`, `browserStorage` or `memoryStorage`. */
export interface ConfigStorage {
  /** The formats that it can hold. A page does without the TOML and YAML parsers. */
  readonly formats: readonly Format[];
  /** Whether people edit its files, so that new ones are written unasked, with a JSON Schema. */
  readonly handEdited: boolean;
  /** What to call a file in a message. */
  describe(path: string): string;
  has(path: string): boolean;
  /** Reading is synchronous, so that a config has its values as soon as it is defined. */
  read(path: string): Uint8Array | undefined;
  write(path: string, text: string): Promise<void>;
  /** Calls `listener` when one of the files may have changed, until the returned function is called. */
  watch?(paths: readonly string[], listener: () => void): () => void;
}

type TextStore = Pick<Storage, 'getItem' | 'setItem'>;

function textStorage(store: () => TextStore, prefix: string): ConfigStorage {
  return {
    formats: [JSON_FORMAT],
    handEdited: false,
    describe: (path) => prefix + path,
    has: (path) => store().getItem(prefix + path) !== null,
    read(path) {
      const text = store().getItem(prefix + path);
      return text === null ? undefined : new TextEncoder().encode(text);
    },
    write: async (path, text) => store().setItem(prefix + path, text),
  };
}

/** Keeps what is saved for as long as the storage itself is kept. */
export function memoryStorage(): ConfigStorage {
  const texts = new Map<string, string>();
  const store: TextStore = {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
  };
  return textStorage(() => store, 'config/');
}

/** Keeps each config as JSON in the page's `localStorage`, under `prefix` plus its file name. Other tabs follow. */
export function browserStorage(prefix = 'twill:config/'): ConfigStorage {
  return {
    // Merely naming `localStorage` throws where the user has blocked it.
    ...textStorage(() => localStorage, prefix),
    watch(paths, listener) {
      const onStorage = ({ key }: StorageEvent): void => {
        if (paths.some((path) => prefix + path === key)) listener();
      };
      addEventListener('storage', onStorage);
      return () => removeEventListener('storage', onStorage);
    },
  };
}
