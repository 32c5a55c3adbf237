import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryStore } from '@twillmc/attachments/host';
import { ConfigHost, type ConfigOverrides, type ConfigStorage, MemoryConfigStorage } from '@twillmc/config/host';
import { type Problem, type Registration, TwillError } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import { CommandManager, type MinecraftServer } from '@twillmc/game';
import { MemoryFiles } from '@twillmc/game/host';
import { type Environment, type LoadedMods, loadMods, type Mod } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import { checkOptions } from './check-options.js';
import { type ProblemPattern, ProblemWatch } from './problem-watch.js';
import { sandboxHost } from './sandbox-host.js';
import { type ClientLog, TestClient } from './test-client.js';
import type { HostedClientOptions, HostedServer, TestHost, TestHostOptions } from './test-host.js';
import { reportUnheardPayloads } from './unheard-payloads.js';

/** How a test's server is set up. */
export interface TestServerOptions extends TestHostOptions {
  /** The mods of the server and of its clients: from `defineMod`, or folders and package names as `findMods` takes. */
  readonly mods?: readonly (Mod | string | URL)[];
  /** Values of the server's configs, on top of the defaults or the files in `dir`: `{ thirst: { rate: 1 } }`. */
  readonly config?: ConfigOverrides;
  /** Default: the sandbox. */
  readonly host?: TestHost;
  /** Problems that starting is meant to report. */
  readonly expectProblems?: readonly ProblemPattern[];
}

/** How a test's client connects. */
export type ConnectOptions = Pick<HostedClientOptions, 'vanilla' | 'limits'>;

/** Few tests have a folder, and the parsers of its formats take long to load. */
let folderConfigs: Promise<typeof import('@twillmc/config/node')> | undefined;

async function configStorage(dir: string | undefined, inMemory: ConfigStorage): Promise<ConfigStorage> {
  if (dir !== undefined) folderConfigs ??= import('@twillmc/config/node');
  // A server without a folder waits too, so that servers which start together keep their order.
  const loaded = await folderConfigs;
  return loaded && dir !== undefined ? new loaded.FolderConfigStorage(join(dir, 'config')) : inMemory;
}

/**
 * A server in a test. Time passes only through `tick` and its clients' actions. If a problem is reported that
 * `expectProblem` did not announce, the next of its promises rejects.
 */
export class TestServer implements AsyncDisposable {
  readonly #host: TestHost;
  readonly #watch: ProblemWatch;
  readonly #loaded = new Map<Environment, Promise<LoadedMods>>();
  readonly #unloaded = new Set<string>();
  readonly #savedConfigs = new MemoryConfigStorage();
  #configs: ConfigHost | undefined;
  #options: TestServerOptions;
  #hosted: HostedServer | undefined;
  #unheardPayloads: Registration | undefined;
  #temporaryDir: string | undefined;

  private constructor(options: TestServerOptions) {
    this.#options = options;
    this.#host = options.host ?? sandboxHost;
    this.#watch = new ProblemWatch(options.expectProblems ?? []);
  }

  /** @internal The same as `startServer`. */
  static async start(options: TestServerOptions): Promise<TestServer> {
    checkOptions(options);
    const server = new TestServer(options);
    try {
      await server.#chooseStorage();
      await server.#start();
      return server;
    } catch (error) {
      await server.#tearDown().catch(() => {});
      throw error;
    }
  }

  /** The server as mods see it. A restart makes a new one. */
  get game(): MinecraftServer {
    return this.#running.game;
  }

  /** Every problem that was reported since it first started. */
  get problems(): readonly Problem[] {
    return this.#watch.problems;
  }

  /** Allows any number of problems like this from now on. If none comes, closing the server fails. */
  expectProblem(pattern: ProblemPattern): void {
    this.#watch.expected.push(pattern);
  }

  /** Joins a player and runs one tick. Rejects with `DISCONNECTED` and the reason if they are turned away. */
  async connect(name = 'Alex', options: ConnectOptions = {}): Promise<TestClient> {
    if (!options.vanilla) await this.#loadMods('client');
    const log: ClientLog = { messages: [], payloads: [] };
    const joining = this.#running.connect({
      ...options,
      name,
      onMessage: ({ text }) => log.messages.push(text),
      onPayload: (payload) => log.payloads.push(payload),
    });
    // A reported problem says more than the refusal that it led to.
    const hosted = await joining.finally(() => this.settle());
    await this.tick();
    return new TestClient(this, hosted, name, options.vanilla === true, log);
  }

  /** Runs ticks. What was sent before each has arrived by then, and what it sends has arrived afterwards. */
  async tick(count = 1): Promise<void> {
    await this.settle();
    for (let i = 0; i < count; i++) {
      await this.#running.tick();
      await this.settle();
    }
  }

  /** Lets everything arrive that is on its way, without a tick. */
  async settle(): Promise<void> {
    await this.#running.settle();
    this.#watch.check();
  }

  /** Runs a command as the console, then one tick. Gives the answers. */
  async run(command: string): Promise<string[]> {
    const answers: string[] = [];
    const say = (text: string): void => void answers.push(text);
    await CommandManager.execute({ server: this.game, permissionLevel: 4, sendFeedback: say, sendError: say }, command);
    await this.tick();
    return answers;
  }

  /**
   * Unloads a mod and those that depend on it, on the server and its clients, then runs one tick. Players stay
   * connected, and `restart` brings the mods back.
   *
   * @returns The ids of the mods, in the order they left.
   * @throws `MOD_NOT_FOUND` if no mod with this id is running.
   * @example
   * await server.unload('thirst');
   * expect(alex.hud).toEqual([]);
   */
  async unload(id: string): Promise<string[]> {
    const loaded = await this.#loadMods('server');
    const running = loaded.mods.map((mod) => mod.id);
    if (!running.includes(id)) {
      throw new TwillError('MOD_NOT_FOUND', `No mod "${id}" is running${didYouMean(String(id), running)}`);
    }
    await this.settle();
    (await this.#loaded.get('client'))?.unload(id);
    const left = loaded.unload(id);
    for (const each of left) this.#unloaded.add(each);
    await this.tick();
    return left;
  }

  /** Stops, unloads the mods, and starts again on what was saved, with other mods if given. Clients must connect anew. */
  async restart(changes: Pick<TestServerOptions, 'mods' | 'minecraftVersion' | 'config'> = {}): Promise<void> {
    checkOptions(changes);
    await this.#stop();
    this.#options = { ...this.#options, ...changes };
    await this.#start();
  }

  /** Stops and unloads the mods. Rejects for an unexpected problem, and for an expected one that never came. */
  async close(): Promise<void> {
    await this.#tearDown();
    this.#watch.check();
    this.#watch.checkExpectedCame();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  get #running(): HostedServer {
    return this.#hosted as HostedServer;
  }

  async #chooseStorage(): Promise<void> {
    const { dir, store = new MemoryStore(), files = new MemoryFiles() } = this.#options;
    if (dir !== undefined) return;
    if (this.#host.needsFolder) this.#temporaryDir = await mkdtemp(join(tmpdir(), 'twill-test-'));
    this.#options = { ...this.#options, ...(this.#temporaryDir ? { dir: this.#temporaryDir } : { store, files }) };
  }

  #loadMods(environment: Environment): Promise<LoadedMods> {
    const load = async (): Promise<LoadedMods> => {
      const { mods = [], minecraftVersion = '1.21.4' } = this.#options;
      const found = await findMods(mods, { resolveFrom: import.meta.url });
      const wanted = found.filter(({ metadata }) => !this.#unloaded.has(metadata.id));
      return loadMods(wanted, { environment, minecraftVersion });
    };
    const loading = this.#loaded.get(environment) ?? load();
    this.#loaded.set(environment, loading);
    return loading;
  }

  async #start(): Promise<void> {
    const { dir, config: overrides } = this.#options;
    const storage = await configStorage(dir, this.#savedConfigs);
    this.#configs = new ConfigHost('server', { storage, overrides });
    await this.#loadMods('server');
    await this.#configs.flush();
    this.#watch.check();
    this.#hosted = await this.#configs.adopt(() => this.#host.start(this.#options));
    this.#unheardPayloads = reportUnheardPayloads(this.game);
    await this.settle();
  }

  async #stop(): Promise<void> {
    this.#unheardPayloads?.dispose();
    try {
      await this.#hosted?.game.stop();
    } finally {
      await this.#hosted?.settle();
      const loads = await Promise.allSettled([...this.#loaded.values()].reverse());
      this.#loaded.clear();
      this.#unloaded.clear();
      for (const load of loads) if (load.status === 'fulfilled') load.value.dispose();
      await this.#configs?.close();
    }
  }

  async #tearDown(): Promise<void> {
    try {
      await this.#stop();
    } finally {
      this.#watch.dispose();
      if (this.#temporaryDir) await rm(this.#temporaryDir, { recursive: true, force: true });
    }
  }
}

/**
 * Loads mods and starts a server for a test, in memory unless given a `dir`.
 *
 * @example
 * await using server = await startServer({ mods: [new URL('..', import.meta.url)] });
 * const alex = await server.connect('Alex');
 */
export function startServer(options: TestServerOptions = {}): Promise<TestServer> {
  return TestServer.start(options);
}
