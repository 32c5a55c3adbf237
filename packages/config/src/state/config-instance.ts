import { bus, type Problem, type Registration, TwillError } from '@twillmc/core';
import { findValidationError, toInput } from '../model/check-value.js';
import type { ConfigSpec } from '../model/config-spec.js';
import { type ConfigData, getIn, sameData } from '../model/data.js';
import type { UnknownValues, ValueAt } from '../model/inferred-types.js';
import { type CategoryInfo, type ConfigSide, isOnSide, type OptionInfo } from '../model/metadata.js';
import { ChangeFeed, type ConfigListener } from './change-feed.js';
import type { FileLink } from './file-link.js';
import { type ConfigTypes, locate, PathEdits, typeOf } from './path-edits.js';
import type { ValueLayers } from './value-layers.js';

declare module '@twillmc/core' {
  interface BusEvents {
    /** A config was loaded or set, or a server's values arrived or were dropped. */
    'config:changed': [instance: ConfigInstance];
    /** An edit of a config's file was noticed, and changed what it holds. */
    'config:reloaded': [id: string, file: string];
  }
}

/**
 * A config on one server or client: its values there, and its file. Get one from `config.of(server)`.
 * Changes stay in memory until `save`.
 *
 * @example
 * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
 * CONFIG.of(server).set('rate', 5);
 * await CONFIG.of(server).save();
 */
export class ConfigInstance<Values = UnknownValues, Paths = UnknownValues> {
  /** The values in effect. A change replaces this object, which is frozen. */
  readonly values: Values;
  /** The id of its config. */
  readonly id: string;
  /** The side that it belongs to. `both` where no host has started. */
  readonly side: ConfigSide;
  /** The tree of its options, of both sides. */
  readonly root: CategoryInfo;
  readonly #spec: ConfigSpec;
  readonly #layers: ValueLayers;
  readonly #link: FileLink;
  readonly #feed: ChangeFeed;

  /** @internal Hosts make these. */
  constructor(spec: ConfigSpec, side: ConfigSide, layers: ValueLayers, link: FileLink) {
    this.values = layers.effective.values as Values;
    this.id = spec.id;
    this.side = side;
    this.root = spec.root;
    this.#spec = spec;
    this.#layers = layers;
    this.#link = link;
    this.#feed = new ChangeFeed(spec.id, layers.effective);
    layers.watch(
      () => {
        (this as { values: unknown }).values = layers.effective.values;
      },
      () => {
        this.#feed.publish(layers.effective);
        bus.emit('config:changed', this as ConfigInstance);
      },
    );
  }

  /** The options that this side has. */
  get options(): readonly OptionInfo[] {
    return [...this.#spec.options.values()].filter((option) => isOnSide(option, this.side));
  }

  /** The paths of the options whose change is waiting for a world to load or for a restart. */
  get pending(): readonly string[] {
    const { local, stored } = this.#layers;
    return this.options.filter((o) => !sameData(local.inputs.get(o), getIn(stored, o.keys))).map(({ path }) => path);
  }

  /** Where its file is, or will be. */
  get file(): string {
    return this.#link.file.name;
  }

  /** Whether the file exists. */
  get hasFile(): boolean {
    return this.#link.file.exists;
  }

  /** What was wrong with the file when it was last read. */
  get problems(): readonly Problem[] {
    return this.#link.problems;
  }

  /**
   * Calls `listener` once for each change of `values`.
   *
   * @example
   * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
   * CONFIG.of(client).onChange((values, previous) => console.log(previous.rate, values.rate));
   */
  onChange(listener: ConfigListener<Values>): Registration {
    return this.#feed.register(listener);
  }

  /**
   * The value in effect at a dotted path, which may lead into a list or map. Returns `undefined` if there is none.
   *
   * @example
   * const CONFIG = defineConfig('quarry', { skip: ConfigOption.list(z.string(), ['bedrock']) });
   * CONFIG.of(server).get('skip.0'); // 'bedrock'
   */
  get<Path extends string>(path: Path): ValueAt<Values, Path>;
  /**
   * The value at a dotted path, checked to be of a type.
   *
   * @throws `UNKNOWN_OPTION` if nothing is there, and `WRONG_TYPE` if the value is not of this type.
   */
  get<Type extends keyof ConfigTypes>(path: string, type: Type): ConfigTypes[Type];
  get(path: string, type?: keyof ConfigTypes): unknown {
    const { entry, keys, inner } = locate(this.#spec, path);
    const value = getIn(entry ? this.values : this.#layers.stored, [...keys, ...inner]);
    if (type === undefined || typeOf(value) === type) return value;
    if (value === undefined) throw this.#spec.unknown(path);
    throw new TwillError(
      'WRONG_TYPE',
      `In the config ${this.id}, ${path} is a ${typeOf(value) ?? null}, not a ${type}`,
    );
  }

  /** The type of the value at a path. */
  getType(path: string): keyof ConfigTypes | undefined {
    return typeOf(this.get(path));
  }

  /**
   * The type of the entries of the list at a path. An empty list has none, and nor has one whose entries differ.
   *
   * @throws `UNKNOWN_OPTION` if nothing is there, and `WRONG_TYPE` if it is no list.
   */
  getSubType(path: string): keyof ConfigTypes | undefined {
    const [type, ...others] = new Set(this.get(path, 'list').map(typeOf));
    return others.length === 0 ? type : undefined;
  }

  /** Whether a path leads to a value. */
  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  /**
   * This side's own value, in the form that its file holds. Unlike `get`, it shows a change that is waiting for a world
   * or a restart, and ignores what a server has synced.
   */
  getStored(path: string): ConfigData | undefined {
    return getIn(this.#layers.stored, path.split('.'));
  }

  /** The value that the server has sent for an option, in the form that a file holds. It overrides the client's own. */
  getSynced(path: string): ConfigData | undefined {
    return this.#layers.synced.get(this.#spec.options.get(path) as OptionInfo);
  }

  /**
   * Returns why an option cannot have this value, or `undefined` if it can. It changes nothing.
   *
   * @throws `UNKNOWN_OPTION` if `path` is not an option's.
   */
  validate(path: string, value: unknown): string | undefined {
    const option = this.#spec.options.get(path);
    if (!option) throw this.#spec.unknown(path);
    return findValidationError(option, toInput(option, value));
  }

  /**
   * Changes a value in memory. Call `save` to write it to the file.
   *
   * @param path - A dotted path, which may lead into a list or map: `hud.color`, `skip.0`.
   * @throws `UNKNOWN_OPTION` for a path that leads nowhere, `INVALID_VALUE` for a value that is not allowed, `WRONG_SIDE`
   * for an option of the other side, and `CONFIG_CONFLICT` if a conflicting toggle is on.
   */
  set<Path extends keyof Paths & string>(path: Path, value: Paths[Path]): void {
    this.#change((edits) => edits.set(path, value));
  }

  /**
   * Changes several values by path, as one change: all of them, or none.
   *
   * @throws What {@link ConfigInstance.set} throws.
   * @example
   * const CONFIG = defineConfig('quarry', { width: ConfigOption.integer(8), depth: ConfigOption.integer(16) });
   * CONFIG.of(server).update({ width: 4, depth: 32 });
   */
  update(changes: Partial<Paths>): void {
    this.#change((edits) => {
      for (const [path, value] of Object.entries(changes)) edits.set(path, value);
    });
  }

  /**
   * Appends to the list at `path`, or creates the map entry that `path` names.
   *
   * @throws `DUPLICATE_KEY` if something other than a list is there already, and what {@link ConfigInstance.set} throws.
   * @example
   * const CONFIG = defineConfig('shop', { prices: ConfigOption.map(z.int(), {}) });
   * CONFIG.of(server).add('prices.bread', 3);
   */
  add(path: string, value: unknown): void {
    this.#change((edits) => edits.add(path, value));
  }

  /**
   * Removes an entry of a list or map, or an extra key. An option goes back to its default.
   *
   * @returns Whether there was something at `path`.
   * @throws `INVALID_VALUE` if what is left is not allowed, and `WRONG_SIDE` for an entry of the other side's option.
   */
  remove(path: string): boolean {
    if (this.getStored(path) === undefined) return false;
    this.#change((edits) => edits.remove(path));
    return true;
  }

  /** Puts every option back to its default. */
  reset(): void {
    this.#change((edits) => edits.reset(this.root));
  }

  /**
   * Writes the changes into the file, and leaves the rest of the file as it is.
   *
   * @throws `SAVE_FAILED`, as a rejection, if the file is broken or cannot be written. That is also reported as a problem.
   */
  save(): Promise<void> {
    return this.#link.save();
  }

  /** Reads the file now, and drops unsaved changes. */
  reload(): void {
    this.#link.reload();
  }

  #change(collect: (edits: PathEdits) => void): void {
    const edits = new PathEdits(this.#spec, this.side, this.#layers.stored);
    collect(edits);
    this.#link.edit(edits.finish(), 'now');
  }
}
