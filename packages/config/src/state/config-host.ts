import { report, Scope, TwillError } from '@twillmc/core';
import { type MinecraftClient, MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { findMisnamedFiles } from '../files/misnamed-files.js';
import type { ConfigStorage } from '../files/storage.js';
import type { UnknownValues } from '../model/inferred-types.js';
import { suggestPath } from '../model/near-miss.js';
import { definitions, Side } from './sides.js';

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
 * Gives a server or client its config files. Make it before the mods load, so that their entrypoints read real values.
 *
 * @example
 * const configs = new ConfigHost('server', { storage: new FolderConfigStorage('config') });
 * await loadMods(mods, { environment: 'server' });
 * const sandbox = await configs.adopt(() => SandboxServer.start());
 */
export class ConfigHost {
  readonly #side: Side;
  readonly #overridden: readonly string[];
  /** The storage, until its names have been checked. */
  #unchecked: ConfigStorage | undefined;

  constructor(side: 'server' | 'client', { storage, watch = true, overrides = {} }: ConfigHostOptions = {}) {
    this.#side = new Side(side, storage, watch, overrides, true);
    this.#overridden = Object.keys(overrides);
    this.#unchecked = storage;
    this.#side.start();
  }

  /**
   * Makes these the configs of `owner`, before it starts or connects. A client that had them before keeps a copy in
   * memory. Throws if an override fits no option that is defined by now.
   */
  bind(owner: MinecraftServer | MinecraftClient): void {
    this.#check(owner instanceof MinecraftServer ? 'server' : 'client');
    this.#side.bind(owner);
  }

  /** Like `bind`, for a server that is made and started in one call. Gives what `start` gives. */
  async adopt<Result>(start: () => Promise<Result>): Promise<Result> {
    this.#check('server');
    // Only one server at a time may be unaccounted for.
    const earlier = lastAdoption;
    let release = (): void => undefined;
    lastAdoption = new Promise((resolve) => {
      release = resolve;
    });
    await earlier;
    Side.forNextServer = this.#side;
    const listener = Scope.detached(() =>
      ServerLifecycleEvents.SERVER_STARTING.register((server) => {
        if (Side.of(server) === this.#side) release();
      }),
    );
    try {
      return await start();
    } finally {
      listener.dispose();
      if (Side.forNextServer === this.#side) Side.forNextServer = undefined;
      release();
    }
  }

  /** Resolves once the writes that have begun, such as those of new files, have ended. */
  async flush(): Promise<void> {
    await Promise.all([...this.#side.slots].map(({ link }) => link.file.inTurn(async () => undefined)));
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
    if (side.refusals.length > 0) throw side.refusals[0];
    // Only now have all mods said which files are theirs.
    const specs = [...definitions.values()].map(({ spec }) => spec);
    for (const problem of this.#unchecked ? findMisnamedFiles(specs, this.#unchecked) : []) report(problem);
    this.#unchecked = undefined;
  }
}
