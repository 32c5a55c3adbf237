import { TwillError } from '@twillmc/core';
import { ConfigCategory, ConfigOption } from '../model/config-option.js';
import type { ConfigSettings } from '../model/config-spec.js';
import type { OptionMetadata } from '../model/metadata.js';
import { invalidConfig } from '../model/resolve-entries.js';
import { defineConfig, type ModConfig } from '../state/mod-config.js';

/** A category that is still being filled. */
interface Draft {
  comment?: string;
  readonly entries: Map<string, ConfigOption | Draft>;
}

function toCategory({ comment, entries }: Draft): ConfigCategory {
  const shape = [...entries].map(([key, entry]) => [key, entry instanceof ConfigOption ? entry : toCategory(entry)]);
  return new ConfigCategory(Object.fromEntries(shape), { comment });
}

/**
 * Defines a config one option at a time, each giving its getter. Options are synced, and a change takes effect when a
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
  readonly #drafts: Draft[] = [{ entries: new Map() }];
  #next: OptionMetadata = {};
  #config: ModConfig | undefined;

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

  /** Says anything else about the next option. */
  metadata(metadata: OptionMetadata): this {
    this.#next = { ...this.#next, ...metadata };
    return this;
  }

  /** Enters a category, which is new or was left earlier. */
  push(key: string): this {
    const existing = this.#draft.entries.get(key);
    const draft =
      existing === undefined || existing instanceof ConfigOption ? this.#add(key, { entries: new Map() }) : existing;
    this.#drafts.push(draft);
    this.#keys.push(key);
    return this;
  }

  /** Leaves the category. */
  pop(): this {
    if (this.#keys.pop() === undefined) throw invalidConfig(this.#id, 'pop was called without a push');
    this.#drafts.pop();
    return this;
  }

  /** Explains the category that was last entered, or else the whole config. */
  categoryComment(comment: string): this {
    this.#draft.comment = comment;
    return this;
  }

  /** A toggle. */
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

  /** Defines the config. The getters work from now on. */
  build(): ModConfig {
    const { shape, metadata } = toCategory(this.#drafts[0] as Draft);
    const comment = metadata.comment ?? this.#settings.comment;
    this.#config = defineConfig(this.#id, shape, { takesEffect: 'world', ...this.#settings, comment });
    return this.#config;
  }

  get #draft(): Draft {
    if (this.#config) throw invalidConfig(this.#id, 'it is already built');
    return this.#drafts.at(-1) as Draft;
  }

  #add<Entry extends ConfigOption | Draft>(key: string, entry: Entry): Entry {
    if (this.#draft.entries.has(key))
      throw invalidConfig(this.#id, `${[...this.#keys, key].join('.')} is defined twice`);
    this.#draft.entries.set(key, entry);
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
    return ConfigOption[[first, second, max].every(Number.isInteger) ? 'integer' : 'number'](first, {
      min: second,
      max,
    });
  }
}
