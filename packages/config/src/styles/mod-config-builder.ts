import { TwillError } from '@twillmc/core';
import { ConfigCategory, ConfigOption } from '../model/config-option.js';
import type { ConfigSettings } from '../model/config-spec.js';
import type { OptionMetadata } from '../model/metadata.js';
import { invalidConfig } from '../model/resolve-entries.js';
import { defineConfig, type ModConfig } from '../state/mod-config.js';

/** A category that is still being filled. */
interface OpenCategory {
  comment?: string;
  readonly entries: Map<string, ConfigOption | OpenCategory>;
}

function toCategory({ comment, entries }: OpenCategory): ConfigCategory {
  const shape = [...entries].map(([key, entry]) => [key, entry instanceof ConfigOption ? entry : toCategory(entry)]);
  return new ConfigCategory(Object.fromEntries(shape), { comment });
}

/**
 * Defines a config one option at a time, returning a getter for each. Options are synced, and a change takes effect when a
 * world is next loaded, unless the calls before `define` say otherwise.
 *
 * @example
 * const builder = new ModConfigBuilder('quarry');
 * const depth = builder.comment('How far down it digs').define('depth', 5, 0, 10);
 * builder.build();
 * depth(); // 5
 */
export class ModConfigBuilder {
  readonly #id: string;
  readonly #settings: ConfigSettings;
  readonly #keys: string[] = [];
  readonly #openCategories: OpenCategory[] = [{ entries: new Map() }];
  #next: OptionMetadata = {};
  #config: ModConfig | undefined;

  /** @param id - The mod's id, or that id plus `/name` for a further config. */
  constructor(id: string, settings: ConfigSettings = {}) {
    this.#id = id;
    this.#settings = settings;
  }

  /** Explains the next option. */
  comment(comment: string): this {
    return this.metadata({ comment });
  }

  /** A change to the next option takes effect only at the next start. */
  gameRestart(): this {
    return this.metadata({ takesEffect: 'restart' });
  }

  /** The server and each client keep their own value of the next option. */
  dontSync(): this {
    return this.metadata({ sync: false });
  }

  /** Sets any other metadata of the next option. */
  metadata(metadata: OptionMetadata): this {
    this.#next = { ...this.#next, ...metadata };
    return this;
  }

  /**
   * Enters a category, which is new or was left earlier.
   *
   * @throws `INVALID_CONFIG` if an option has this key, or after `build`.
   * @example
   * const builder = new ModConfigBuilder('quarry');
   * const sounds = builder.push('client').dontSync().define('sounds', true);
   * builder.pop().build();
   */
  push(key: string): this {
    const existing = this.#category.entries.get(key);
    const isNew = existing === undefined || existing instanceof ConfigOption;
    const category = isNew ? this.#add(key, { entries: new Map() }) : existing;
    this.#openCategories.push(category);
    this.#keys.push(key);
    return this;
  }

  /**
   * Leaves the category.
   *
   * @throws `INVALID_CONFIG` if no category was entered.
   */
  pop(): this {
    if (this.#keys.pop() === undefined) throw invalidConfig(this.#id, 'pop was called without a push');
    this.#openCategories.pop();
    return this;
  }

  /** Explains the category that was last entered, or else the whole config. */
  categoryComment(comment: string): this {
    this.#category.comment = comment;
    return this;
  }

  /**
   * Adds a toggle, and returns its getter. Every getter throws `NOT_BUILT` until `build` is called.
   *
   * @throws `INVALID_CONFIG` if the key is taken, or after `build`. So do the other overloads.
   */
  define(key: string, defaultValue: boolean): () => boolean;
  /** A number within bounds. It is whole if all three are: use `ConfigOption.number` for one that only looks so. */
  define(key: string, defaultValue: number, min: number, max: number): () => number;
  /** One of a list of words, or a member of a TypeScript enum. */
  define<const Choice extends string | number>(
    key: string,
    defaultValue: NoInfer<Choice>,
    choices: readonly (Choice & string)[] | Readonly<Record<string, Choice>>,
  ): () => Choice;
  /** Text. */
  define(key: string, defaultValue: string): () => string;
  /** Any other option. */
  define<Value>(key: string, option: ConfigOption<Value>): () => Value;
  define(key: string, first: unknown, second?: unknown, max?: number): () => unknown {
    const { schema, defaultValue, metadata } = this.#optionFor(key, first, second, max);
    this.#add(key, ConfigOption.of(schema, defaultValue, { ...metadata, ...this.#next }));
    this.#next = {};
    const keys = [...this.#keys, key];
    return () => {
      if (!this.#config)
        throw new TwillError('NOT_BUILT', `Call build() before reading ${key} of the config ${this.#id}`);
      let value: unknown = this.#config.values;
      for (const step of keys) value = (value as Record<string, unknown>)[step];
      return value;
    };
  }

  /**
   * Defines the config. The getters work from now on.
   *
   * @throws `INVALID_CONFIG` for a mistake in an option, and `DUPLICATE_ID` if a config has this id already.
   */
  build(): ModConfig {
    const { shape, metadata } = toCategory(this.#openCategories[0] as OpenCategory);
    const comment = metadata.comment ?? this.#settings.comment;
    this.#config = defineConfig(this.#id, shape, { takesEffect: 'world', ...this.#settings, comment });
    return this.#config;
  }

  get #category(): OpenCategory {
    if (this.#config) throw invalidConfig(this.#id, 'it is already built');
    return this.#openCategories.at(-1) as OpenCategory;
  }

  #add<Entry extends ConfigOption | OpenCategory>(key: string, entry: Entry): Entry {
    if (this.#category.entries.has(key))
      throw invalidConfig(this.#id, `${[...this.#keys, key].join('.')} is defined twice`);
    this.#category.entries.set(key, entry);
    return entry;
  }

  #optionFor(key: string, first: unknown, second: unknown, max: number | undefined): ConfigOption {
    if (first instanceof ConfigOption) return first;
    if (typeof first === 'boolean') return ConfigOption.toggle(first);
    if (typeof second === 'object') return ConfigOption.enum(second as string[], first as string);
    if (typeof first === 'string') return ConfigOption.text(first);
    if (typeof first !== 'number' || typeof second !== 'number' || typeof max !== 'number') {
      throw invalidConfig(this.#id, `${key} needs a default, and if that is a number also a minimum and a maximum`);
    }
    const range = { min: second, max };
    const isWhole = [first, second, max].every(Number.isInteger);
    return isWhole ? ConfigOption.integer(first, range) : ConfigOption.number(first, range);
  }
}
