import { EventFactory, Scope } from '@twillmc/core';
import { type MinecraftClient, MinecraftServer } from '@twillmc/game';
import type { ConfigStorage } from '../files/storage.js';
import { MemoryConfigStorage } from '../files/text-storage.js';
import type { ConfigSpec } from '../model/config-spec.js';
import type { UnknownValues } from '../model/inferred-types.js';
import type { ConfigSide } from '../model/metadata.js';
import { ConfigInstance } from './config-instance.js';
import { FileLink } from './file-link.js';
import { PathEdits } from './path-edits.js';
import { type Snapshot, ValueLayers } from './value-layers.js';

/** One config on one side: its values, its file, and the instance that mods see. */
export interface LoadedConfig {
  readonly layers: ValueLayers;
  readonly link: FileLink;
  readonly instance: ConfigInstance;
}

/** A defined config, as the sides see it. */
export interface Definition {
  readonly spec: ConfigSpec;
  /** Copies the values of the process's own side to where mods read them. */
  updateValues(): void;
  /** Calls mods' listeners if those values have changed. */
  notifyListeners(): void;
}

/** Every config of the process, by id. */
export const definitions: Map<string, Definition> = /* @__PURE__ */ new Map();

/** The values of a config have changed on a side. */
export const SIDE_CHANGED = /* @__PURE__ */ EventFactory.create<[side: SideConfigs, spec: ConfigSpec]>({
  name: 'Config.SIDE_CHANGED',
});

const running: SideConfigs[] = [];
const sidesByOwner = new WeakMap<MinecraftServer | MinecraftClient, SideConfigs>();
/** What `config.values` shows while no server or client runs. */
let withoutHost: SideConfigs | undefined;

/** Every config of one server or client. */
export class SideConfigs {
  /** The side of the server that a host is starting, which does not exist yet. */
  static forNextServer: SideConfigs | undefined;
  /** Why overrides were refused. */
  readonly overrideErrors: unknown[] = [];
  readonly #configs = new Map<ConfigSpec, LoadedConfig>();
  /** The last writes of the configs that it has forgotten. */
  #closing: Promise<void> | undefined;
  #owner: MinecraftServer | MinecraftClient | undefined;

  constructor(
    readonly kind: ConfigSide,
    private readonly storage: ConfigStorage = new MemoryConfigStorage(),
    private readonly watch: boolean = false,
    private readonly overrides: Readonly<Record<string, UnknownValues>> = {},
    /** Whether a host starts and stops it. Otherwise its owner's events do. */
    readonly hosted: boolean = false,
  ) {}

  /** The side of a server or client. One that no host has connected gets the defaults, in memory. */
  static of(owner: MinecraftServer | MinecraftClient): SideConfigs {
    const known = sidesByOwner.get(owner);
    if (known) return known;
    if (!(owner instanceof MinecraftServer)) return new SideConfigs('client').bind(owner);
    const side = SideConfigs.forNextServer ?? new SideConfigs('server');
    SideConfigs.forNextServer = undefined;
    return side.bind(owner);
  }

  /** The side that `config.values` shows: the newest server, or else the newest client. */
  static get main(): SideConfigs {
    withoutHost ??= new SideConfigs('both');
    return running.findLast(({ kind }) => kind === 'server') ?? running.at(-1) ?? withoutHost;
  }

  /** What `config.values` shows. A server's values show through a client only if nothing else runs in the process. */
  static mainSnapshot(spec: ConfigSpec): Snapshot {
    const { layers } = SideConfigs.main.config(spec);
    return running.length === 1 ? layers.effective : layers.local;
  }

  /** Loads a new config on every running side. */
  static define(definition: Definition): void {
    definitions.set(definition.spec.id, definition);
    for (const side of running) side.config(definition.spec);
  }

  /** Forgets a config. */
  static undefine({ spec }: Definition): void {
    definitions.delete(spec.id);
    for (const side of [...running, withoutHost]) {
      if (!side) continue;
      const closing = side.#configs.get(spec)?.link.close();
      side.#closing = Promise.all([side.#closing, closing]).then(() => undefined);
      side.#configs.delete(spec);
    }
  }

  get configs(): Iterable<LoadedConfig> {
    return this.#configs.values();
  }

  bind(owner: MinecraftServer | MinecraftClient): this {
    const previous = this.#owner;
    if (this.kind === 'client' && previous && previous !== owner) this.#leaveCopyTo(previous);
    this.#owner = owner;
    sidesByOwner.set(owner, this);
    return this;
  }

  config(spec: ConfigSpec): LoadedConfig {
    return this.#configs.get(spec) ?? Scope.detached(() => this.#load(spec));
  }

  start(): void {
    if (running.includes(this)) return;
    running.push(this);
    for (const { spec } of definitions.values()) this.config(spec);
    refresh([...definitions.values()]);
  }

  /** Its values can still be read afterwards. Resolves once its writes have ended. */
  async stop(): Promise<void> {
    const closing = this.hosted ? [...this.configs].map(({ link }) => link.close()) : [];
    if (running.includes(this)) running.splice(running.indexOf(this), 1);
    refresh([...definitions.values()]);
    await Promise.all([this.#closing, ...closing]);
  }

  /** Lets the changes that were waiting for a world take effect. */
  loadWorld(): void {
    for (const { layers } of [...this.configs]) layers.store(layers.stored, 'world');
  }

  /** Two clients must never share what a server sent to one of them. */
  #leaveCopyTo(client: MinecraftServer | MinecraftClient): void {
    const copy = new SideConfigs('client').bind(client);
    for (const [spec, { layers }] of this.#configs) {
      copy.config(spec).layers.store(layers.stored, 'restart');
      copy.config(spec).layers.sync(layers.synced);
      layers.sync(new Map());
    }
  }

  #load(spec: ConfigSpec): LoadedConfig {
    const layers = new ValueLayers(spec);
    const isLive = running.includes(this) && definitions.get(spec.id)?.spec === spec;
    // A host that has stopped, or a config that was disposed, must not touch the files.
    const storage = isLive || !this.hosted ? this.storage : new MemoryConfigStorage();
    const link = new FileLink(spec, this.kind, storage, layers);
    link.open(this.watch);
    try {
      const edits = new PathEdits(spec, this.kind, layers.stored);
      const overrides = Object.hasOwn(this.overrides, spec.id) ? this.overrides[spec.id] : undefined;
      for (const [path, value] of Object.entries(overrides ?? {})) edits.set(path, value);
      link.edit(edits.finish(), 'restart');
    } catch (error) {
      this.overrideErrors.push(error);
    }
    const definition = (): Definition | undefined => (this === SideConfigs.main ? definitions.get(spec.id) : undefined);
    const notify = (): void => {
      SIDE_CHANGED.invoker()(this, spec);
      definition()?.notifyListeners();
    };
    layers.watch(() => definition()?.updateValues(), notify);
    const loaded = { layers, link, instance: new ConfigInstance(spec, this.kind, layers, link) };
    this.#configs.set(spec, loaded);
    return loaded;
  }
}

function refresh(all: readonly Definition[]): void {
  for (const definition of all) definition.updateValues();
  for (const definition of all) definition.notifyListeners();
}
