import { bus, type Problem, type Registration, TwillError } from '@twillmc/core';
import { findRefusal, toInput } from '../model/check-value.js';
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
    /** A config was loaded or set, or a server's values arrived or lapsed. */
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
 * CONFIG.of(server).set('rate', 5);
 * await CONFIG.of(server).save();
 */
export class ConfigInstance<Values = UnknownValues, Paths = UnknownValues> {
  /** The values in effect. A change replaces this object, which is frozen. */
  readonly values: Values;
  /** The id of its config. */
  readonly id: string;
  /** Whose it is. `both` where no host has started. */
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

  /** Calls `listener` once for each change of `values`. */
  onChange(listener: ConfigListener<Values>): Registration {
    return this.#feed.register(listener);
  }

  /** The value in effect at a dotted path, which may lead into a list or map. */
  get<Path extends string>(path: Path): ValueAt<Values, Path>;
  /** Throws `UNKNOWN_OPTION` if nothing is there, and `WRONG_TYPE` if it is not of this type. */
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

  /** This side's own value as its file holds it, or will: also one that is waiting, or that a server overrules. */
  getStored(path: string): ConfigData | undefined {
    return getIn(this.#layers.stored, path.split('.'));
  }

  /** What the server has sent for an option, as a file would hold it. While there is one, it is what counts. */
  getSynced(path: string): ConfigData | undefined {
    return this.#layers.synced.get(this.#spec.options.get(path) as OptionInfo);
  }

  /** Why an option cannot have this value, or `undefined` if it can. */
  validate(path: string, value: unknown): string | undefined {
    const option = this.#spec.options.get(path);
    if (!option) throw this.#spec.unknown(path);
    return findRefusal(option, toInput(option, value));
  }

  /** Changes a value. Throws `UNKNOWN_OPTION`, `INVALID_VALUE`, `WRONG_SIDE` or `CONFIG_CONFLICT`. */
  set<Path extends keyof Paths & string>(path: Path, value: Paths[Path]): void {
    this.#change((edits) => edits.set(path, value));
  }

  /** Changes several values by path, as one change: all of them, or none. */
  update(changes: Partial<Paths>): void {
    this.#change((edits) => {
      for (const [path, value] of Object.entries(changes)) edits.set(path, value);
    });
  }

  /** Appends to the list at `path`, or makes a new entry of a map there. Throws `DUPLICATE_KEY` if it is taken. */
  add(path: string, value: unknown): void {
    this.#change((edits) => edits.add(path, value));
  }

  /** Removes an entry of a list or map, or an extra key; an option goes back to its default. Gives whether it was there. */
  remove(path: string): boolean {
    if (this.getStored(path) === undefined) return false;
    this.#change((edits) => edits.remove(path));
    return true;
  }

  /** Puts every option back to its default. */
  reset(): void {
    this.#change((edits) => edits.reset(this.root));
  }

  /** Writes the changes into the file, and leaves the rest of it alone. Rejects with `SAVE_FAILED`, which is also reported. */
  save(): Promise<void> {
    return this.#link.save();
  }

  /** Reads the file now, and drops unsaved changes. */
  reload(): void {
    this.#link.reload();
  }

  #change(make: (edits: PathEdits) => void): void {
    const edits = new PathEdits(this.#spec, this.side, this.#layers.stored);
    make(edits);
    this.#link.edit(edits.finish(), 'now');
  }
}
