import { TwillError } from '@twillmc/core';
import { ConfigCategory } from './config-option.js';
import type { ConfigData, DataTable } from './data.js';
import type { ConfigShape } from './inferred-types.js';
import { type CategoryInfo, type CategoryMetadata, type ConfigSide, isOnSide, type OptionInfo } from './metadata.js';
import { suggestPath } from './near-miss.js';
import { invalidConfig, resolveCategory } from './resolve-entries.js';

/** An option that was renamed or moved. */
export interface ConfigMigration {
  /** Its old dotted path. */
  readonly from: string;
  /** Its new one, which a later migration may rename again. */
  readonly to: string;
  /** Gives the new value for the old one, both as a file holds them. */
  readonly convert?: (old: ConfigData) => ConfigData;
}

/** What can be said of a whole config. Its options inherit `side`, `sync` and `takesEffect`. */
export interface ConfigSettings extends CategoryMetadata {
  /**
   * Where its file may be, inside the config folder. The first that exists is used; if none does, the first is created.
   * Default: the id plus `.json`, `.jsonc`, `.json5`, `.toml`, `.yaml` and `.yml`.
   */
  readonly files?: readonly string[];
  /** Applied in order to what a file holds. */
  readonly migrations?: readonly ConfigMigration[];
  /** Whether keys that are no option are expected. They are then not reported, and `add` can make them. */
  readonly extraKeys?: boolean;
}

const EXTENSIONS = ['json', 'jsonc', 'json5', 'toml', 'yaml', 'yml'];
const ID = /^[a-z][a-z0-9_-]{0,63}(\/[a-z0-9_-]{1,64}){0,3}$/;
const FILE = new RegExp(`^([\\w-][\\w. -]*/)*[\\w-][\\w. -]*\\.(${EXTENSIONS.join('|')})$`);

/** The options in and below an entry, in the order of definition. */
export function optionsOf(entry: OptionInfo | CategoryInfo): OptionInfo[] {
  return entry.type === 'option' ? [entry] : [...entry.children.values()].flatMap(optionsOf);
}

/** A checked definition. It holds no values. */
export class ConfigSpec {
  readonly id: string;
  /** The part of the id before any `/`. */
  readonly mod: string;
  readonly root: CategoryInfo;
  /** Every option, by path. */
  readonly options: ReadonlyMap<string, OptionInfo>;
  readonly files: readonly string[];
  readonly migrations: readonly ConfigMigration[];
  readonly extraKeys: boolean;

  constructor(id: string, shape: ConfigShape, settings: ConfigSettings = {}) {
    if (typeof id !== 'string' || !ID.test(id)) {
      throw invalidConfig(JSON.stringify(id), 'its id must be a mod id, alone or with a name: "thirst", "thirst/hud"');
    }
    this.id = id;
    this.mod = id.split('/')[0] as string;
    this.root = resolveCategory(id, [], new ConfigCategory(shape, settings), {});
    this.options = new Map(optionsOf(this.root).map((option) => [option.path, option]));
    this.files = settings.files ?? EXTENSIONS.map((extension) => `${id}.${extension}`);
    this.migrations = settings.migrations ?? [];
    this.extraKeys = settings.extraKeys ?? false;
    const wrongFile = this.files.length === 0 ? '' : this.files.find((file) => !FILE.test(file));
    if (wrongFile !== undefined) {
      throw invalidConfig(
        id,
        `"${wrongFile}" must be a path inside the config folder that ends in .json, .json5, .toml or .yaml`,
      );
    }
    this.#linkConflicts();
    this.#checkMigrations();
  }

  /** The option or category at a dotted path. */
  find(path: string): OptionInfo | CategoryInfo | undefined {
    let entry: OptionInfo | CategoryInfo | undefined = this.root;
    for (const key of path.split('.')) entry = entry?.type === 'category' ? entry.children.get(key) : undefined;
    return entry;
  }

  /** A sentence that names the entry that `path` was probably meant to be, or nothing. */
  suggest(path: string): string {
    const paths = [...this.options.values()].flatMap(({ keys }) => keys.map((_, i) => keys.slice(0, i + 1).join('.')));
    return suggestPath(path, [...new Set(paths)]);
  }

  /** The error for a path that leads nowhere. */
  unknown(path: string): TwillError {
    return new TwillError('UNKNOWN_OPTION', `The config ${this.id} has no option "${path}"${this.suggest(path)}`);
  }

  /** The options of one side as nested tables, each with the value that `valueFor` gives. */
  tree(side: ConfigSide, valueFor: (option: OptionInfo) => unknown, category: CategoryInfo = this.root): DataTable {
    const entries = [...category.children]
      .filter(([, entry]) => side === 'both' || isOnSide(entry, side))
      .map(([key, entry]) => [key, entry.type === 'option' ? valueFor(entry) : this.tree(side, valueFor, entry)]);
    return Object.freeze(Object.fromEntries(entries));
  }

  #linkConflicts(): void {
    for (const option of this.options.values()) {
      for (const path of option.conflicts) {
        const other = this.options.get(path);
        const pair = `${option.path} conflicts with "${path}"`;
        if (!other || other === option)
          throw invalidConfig(this.id, `${pair}, which is no other option${this.suggest(path)}`);
        if (option.shape.kind !== 'toggle' || other.shape.kind !== 'toggle') {
          throw invalidConfig(this.id, `${pair}, but only toggles can conflict`);
        }
        if (option.defaultValue && other.defaultValue)
          throw invalidConfig(this.id, `${pair}, but both are on by default`);
        if (!other.conflicts.includes(option.path)) (other.conflicts as string[]).push(option.path);
      }
    }
  }

  #checkMigrations(): void {
    this.migrations.forEach(({ from, to }, index) => {
      if (this.find(from)) throw invalidConfig(this.id, `it migrates from "${from}", which is still in use`);
      if (!this.options.has(to) && !this.migrations.slice(index + 1).some((later) => later.from === to)) {
        throw invalidConfig(this.id, `it migrates to "${to}", which is no option${this.suggest(to)}`);
      }
    });
  }
}
