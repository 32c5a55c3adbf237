import { JSON_FORMAT } from './formats/json.js';
import { ConfigStorage } from './storage.js';

type TextStore = Pick<Storage, 'getItem' | 'setItem'>;

/** Keeps each config as JSON text under a key. */
abstract class TextConfigStorage extends ConfigStorage {
  /** @internal */
  readonly handEdited: boolean = false;
  readonly #store: () => TextStore;
  readonly #prefix: string;

  /** @internal */
  constructor(store: () => TextStore, prefix: string) {
    super([JSON_FORMAT]);
    this.#store = store;
    this.#prefix = prefix;
  }

  /** @internal */
  describe(path: string): string {
    return this.#prefix + path;
  }

  /** @internal */
  has(path: string): boolean {
    return this.#store().getItem(this.describe(path)) !== null;
  }

  /** @internal */
  read(path: string): Uint8Array | undefined {
    const text = this.#store().getItem(this.describe(path));
    return text === null ? undefined : new TextEncoder().encode(text);
  }

  /** @internal */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    this.#store().setItem(this.describe(path), new TextDecoder().decode(bytes));
  }
}

/**
 * Keeps configs in memory, for as long as the storage itself is kept.
 *
 * @example
 * const configs = new ConfigHost('client', { storage: new MemoryConfigStorage() });
 */
export class MemoryConfigStorage extends TextConfigStorage {
  constructor() {
    const texts = new Map<string, string>();
    const store: TextStore = {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => void texts.set(key, text),
    };
    super(() => store, 'config/');
  }
}

/**
 * Keeps each config as JSON in the page's `localStorage`, under `prefix` plus its file name. Other tabs follow.
 *
 * @example
 * new ConfigHost('client', { storage: new BrowserConfigStorage() }).bind(client);
 */
export class BrowserConfigStorage extends TextConfigStorage {
  constructor(prefix = 'twill:config/') {
    // Merely naming `localStorage` throws where the user has blocked it.
    super(() => localStorage, prefix);
  }

  /** @internal */
  override watch(paths: readonly string[], listener: () => void): () => void {
    const onStorage = ({ key }: StorageEvent): void => {
      if (paths.some((path) => this.describe(path) === key)) listener();
    };
    addEventListener('storage', onStorage);
    return () => removeEventListener('storage', onStorage);
  }
}
