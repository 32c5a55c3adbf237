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
import { reportMissingReceivers } from './missing-receivers.js';
import { type ProblemPattern, ProblemWatch } from './problem-watch.js';
import { sandboxHost } from './sandbox-host.js';
import { type ClientLog, TestClient } from './test-client.js';
import type { HostedClientOptions, HostedServer, TestHost, TestHostOptions } from './test-host.js';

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
 * A server in a test, from {@link startServer}. Time passes only through `tick` and its clients' actions. If a problem is
 * reported that `expectProblem` did not announce, the next of its promises rejects with `UNEXPECTED_PROBLEM`.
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
  #missingReceivers: Registration | undefined;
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

  /**
   * Allows any number of problems like this from now on. If none is reported, closing the server fails.
   *
   * @param pattern - A problem's code, or some of its `code`, `mod`, `id` and `message`.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * server.expectProblem({ code: 'LISTENER_FAILED', mod: 'my-mod' });
   * await server.connect('Alex');
   */
  expectProblem(pattern: ProblemPattern): void {
    this.#watch.expected.push(pattern);
  }

  /**
   * Joins a player, and runs one tick.
   *
   * @param name - 1 to 16 letters, digits or underscores. Default: `Alex`.
   * @param options - With `vanilla: true`, the client has neither mods nor Fabric.
   * @throws `DISCONNECTED`, with the reason, if the server turns the player away.
   * @throws `UNEXPECTED_PROBLEM` if a problem was reported that the test has not announced.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * const alex = await server.connect('Alex');
   * const steve = await server.connect('Steve', { vanilla: true });
   */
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

  /**
   * Runs ticks. Packets that are on their way arrive before each tick, and those that it sends arrive before this resolves.
   *
   * @param count - How many ticks; 20 are a second. Default: 1.
   * @throws `UNEXPECTED_PROBLEM` if a problem was reported that the test has not announced.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * await server.tick(5 * 20);
   */
  async tick(count = 1): Promise<void> {
    await this.settle();
    for (let i = 0; i < count; i++) {
      await this.#running.tick();
      await this.settle();
    }
  }

  /**
   * Delivers the packets that are on their way, and finishes loading chunks, without running a tick.
   *
   * @throws `UNEXPECTED_PROBLEM` if a problem was reported that the test has not announced.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * const alex = await server.connect('Alex');
   * alex.serverPlayer.sendMessage('Hello');
   * await server.settle();
   * console.log(alex.messages);
   */
  async settle(): Promise<void> {
    await this.#running.settle();
    this.#watch.check();
  }

  /**
   * Runs a command as the console, at permission level 4, and then one tick.
   *
   * @returns The command's answers. If the command fails, its error is one of them.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * await server.connect('Alex');
   * console.log(await server.run('give Alex minecraft:apple 3'));
   */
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
   * await using server = await startServer({ mods: ['./thirst'] });
   * const alex = await server.connect('Alex');
   * await server.unload('thirst');
   * console.log(alex.hud); // []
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

  /**
   * Stops, unloads the mods, and starts again from what was saved. Clients must connect again.
   *
   * @param changes - Options to replace, such as `mods`. The others stay as they were.
   * @throws `INVALID_ARGUMENT` for an unknown option, and what else {@link startServer} throws.
   * @example
   * await using server = await startServer({ mods: ['./my-mod'] });
   * await server.connect('Alex');
   * // The world must also open without the mod.
   * await server.restart({ mods: [] });
   * await server.connect('Alex');
   */
  async restart(changes: Pick<TestServerOptions, 'mods' | 'minecraftVersion' | 'config'> = {}): Promise<void> {
    checkOptions(changes);
    await this.#stop();
    this.#options = { ...this.#options, ...changes };
    await this.#start();
  }

  /**
   * Stops the server, and unloads the mods. `await using` calls this for you.
   *
   * @throws `UNEXPECTED_PROBLEM` if a problem was reported that the test has not announced.
   * @throws `MISSING_PROBLEM` if one that it announced was never reported.
   */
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
    const storage = this.#temporaryDir ? { dir: this.#temporaryDir } : { store, files };
    this.#options = { ...this.#options, ...storage };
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
    this.#missingReceivers = reportMissingReceivers(this.game);
    await this.settle();
  }

  async #stop(): Promise<void> {
    this.#missingReceivers?.dispose();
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
 * Loads mods and starts a server for a test. Everything is kept in memory unless you give a `dir`.
 *
 * @throws `INVALID_ARGUMENT` for an option that is unknown or cannot be used.
 * @throws `UNSUPPORTED_VERSION` if Twill has no server for `minecraftVersion`.
 * @throws `FOLDER_IN_USE` if another server has the world's folder.
 * @throws `UNSUPPORTED_FORMAT` if the world is too old or too new to read.
 * @throws `STORE_REQUIRED` if the world needs the database that it was last run with.
 * @throws `WRONG_GAME_JAR` if `gameJar` is not a jar of that version of the game.
 * @throws `MOD_NOT_FOUND`, `INVALID_MANIFEST`, `INCOMPATIBLE_MODS` and the other errors of `findMods` and `loadMods`.
 * @throws `UNEXPECTED_PROBLEM` if starting reports a problem that `expectProblems` does not list.
 * @example
 * await using server = await startServer({ mods: [new URL('..', import.meta.url)] });
 * const alex = await server.connect('Alex');
 * await alex.chat('Hello');
 */
export function startServer(options: TestServerOptions = {}): Promise<TestServer> {
  return TestServer.start(options);
}
