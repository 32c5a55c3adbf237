import { report, Scope, TwillError } from '@twillmc/core';
import { type MinecraftClient, MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { findMisnamedFiles } from '../files/misnamed-files.js';
import type { ConfigStorage } from '../files/storage.js';
import type { UnknownValues } from '../model/inferred-types.js';
import { suggestPath } from '../model/near-miss.js';
import { definitions, SideConfigs } from './sides.js';

/** Values that count in place of a file's, by config id and then by path: `{ thirst: { rate: 1 } }`. */
export type ConfigOverrides = Readonly<Record<string, UnknownValues>>;

/** Options of a {@link ConfigHost}. */
export interface ConfigHostOptions {
  /** Where the files are. Default: in memory, so every option starts at its default. */
  readonly storage?: ConfigStorage;
  /** Whether to follow changes to the files. Default: `true`. */
  readonly watch?: boolean;
  readonly overrides?: ConfigOverrides;
}

let lastAdoption: Promise<void> | undefined;

/**
 * Loads and watches the config files of a server or client. Create it before the mods load, so that their entrypoints
 * read real values.
 *
 * @example
 * const configs = new ConfigHost('server', { storage: new FolderConfigStorage('config') });
 * const sandbox = await configs.adopt(() => SandboxServer.start());
 * await sandbox.game.stop();
 * await configs.close();
 */
export class ConfigHost {
  readonly #side: SideConfigs;
  readonly #overridden: readonly string[];
  /** The storage, until its names have been checked. */
  #unchecked: ConfigStorage | undefined;

  constructor(side: 'server' | 'client', { storage, watch = true, overrides = {} }: ConfigHostOptions = {}) {
    this.#side = new SideConfigs(side, storage, watch, overrides, true);
    this.#overridden = Object.keys(overrides);
    this.#unchecked = storage;
    this.#side.start();
  }

  /**
   * Makes these the configs of `owner`. Call it before `owner` starts or connects. A client that was bound earlier keeps
   * a copy of the values in memory.
   *
   * @throws `WRONG_SIDE` if `owner` or an overridden option is of the other side, `UNKNOWN_CONFIG` or `UNKNOWN_OPTION` if
   * an override names something that no mod has defined, and `INVALID_VALUE` or `CONFIG_CONFLICT` for its value.
   * @example
   * new ConfigHost('client', { storage: new BrowserConfigStorage() }).bind(client);
   */
  bind(owner: MinecraftServer | MinecraftClient): void {
    this.#check(owner instanceof MinecraftServer ? 'server' : 'client');
    this.#side.bind(owner);
  }

  /**
   * Like {@link ConfigHost.bind}, for a server that is created and started in one call.
   *
   * @param start - Starts the server. Its result is returned.
   * @throws What `bind` throws.
   */
  async adopt<Result>(start: () => Promise<Result>): Promise<Result> {
    this.#check('server');
    // The next server that starts gets these configs, so adoptions take turns.
    const earlier = lastAdoption;
    let release = (): void => undefined;
    lastAdoption = new Promise((resolve) => {
      release = resolve;
    });
    await earlier;
    SideConfigs.forNextServer = this.#side;
    const listener = Scope.detached(() =>
      ServerLifecycleEvents.SERVER_STARTING.register((server) => {
        if (SideConfigs.of(server) === this.#side) release();
      }),
    );
    try {
      return await start();
    } finally {
      listener.dispose();
      if (SideConfigs.forNextServer === this.#side) SideConfigs.forNextServer = undefined;
      release();
    }
  }

  /** Resolves once the writes that have begun, such as those of new files, have ended. */
  async flush(): Promise<void> {
    await Promise.all([...this.#side.configs].map(({ link }) => link.file.enqueue(async () => undefined)));
  }

  /** Stops following the files at once, and resolves when the last write has ended. */
  close(): Promise<void> {
    return this.#side.stop();
  }

  #check(kind: 'server' | 'client'): void {
    const side = this.#side;
    if (kind !== side.kind) throw new TwillError('WRONG_SIDE', `These are the configs of a ${side.kind}`);
    const unknown = this.#overridden.find((id) => !definitions.has(id));
    if (unknown !== undefined) {
      const advice = suggestPath(unknown, [...definitions.keys()]);
      throw new TwillError('UNKNOWN_CONFIG', `No mod has defined the config "${unknown}"${advice}`);
    }
    if (side.overrideErrors.length > 0) throw side.overrideErrors[0];
    // Only now have all mods said which files are theirs.
    const storage = this.#unchecked;
    if (!storage) return;
    const specs = [...definitions.values()].map(({ spec }) => spec);
    for (const problem of findMisnamedFiles(specs, storage)) report(problem);
    this.#unchecked = undefined;
  }
}
