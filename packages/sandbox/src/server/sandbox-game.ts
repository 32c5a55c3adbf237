import { setMaxListeners } from 'node:events';
import { type SaveOptions, ServerSaves } from '@twillmc/attachments/host';
import { MinecraftServer, type ServerFiles, ServerLifecycleEvents, ServerWorldEvents } from '@twillmc/game';
import { ServerHost } from '@twillmc/game/host';
import type { MinecraftVersion, NetworkLimits } from '@twillmc/networking';
import { addBuiltInCommands } from './built-in-commands.js';
import { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';
import type { Terrain } from './terrain.js';
import { chunksAround } from './tracker.js';

/** Everything that a sandbox is made from, with the defaults filled in. */
export interface GameSettings extends SaveOptions {
  readonly minecraftVersion: MinecraftVersion;
  readonly files: ServerFiles;
  readonly terrain: Terrain;
  readonly viewDistance: number;
  readonly permissionLevel: number;
  readonly limits: Partial<NetworkLimits> | undefined;
}

/** The sandbox as mods see it. */
export class SandboxGame extends MinecraftServer {
  readonly minecraftVersion: MinecraftVersion;
  readonly files: ServerFiles;
  readonly worlds: readonly [SandboxWorld, ...SandboxWorld[]] = [
    new SandboxWorld(this, 'minecraft:overworld'),
    new SandboxWorld(this, 'minecraft:the_nether'),
    new SandboxWorld(this, 'minecraft:the_end'),
  ];
  readonly terrain: Terrain;
  readonly viewDistance: number;
  readonly defaultPermissionLevel: number;
  readonly limits: Partial<NetworkLimits> | undefined;
  readonly saves: ServerSaves;
  readonly sessions: Set<Session> = new Set();
  /** Those of the loaded entities that are not players. */
  readonly entityUuids: Set<string> = new Set();
  readonly #work = new Set<Promise<unknown>>();
  readonly #stopping = new AbortController();
  #stopped: Promise<void> | undefined;
  #lastEntityId = 0;

  constructor(settings: GameSettings) {
    super();
    this.minecraftVersion = settings.minecraftVersion;
    this.files = settings.files;
    this.terrain = settings.terrain;
    this.viewDistance = settings.viewDistance;
    this.defaultPermissionLevel = settings.permissionLevel;
    this.limits = settings.limits;
    this.saves = new ServerSaves(this, settings);
    addBuiltInCommands(this);
    // Every chunk that is loading listens to it.
    setMaxListeners(0, this.stopping);
  }

  /** Aborts once the server takes no more players and loads no more chunks. */
  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  nextEntityId(): number {
    return ++this.#lastEntityId;
  }

  /** Notes loading or other work of the sandbox's own that is under way. */
  waitFor(work: Promise<unknown>): void {
    this.#work.add(work);
    void work.finally(() => this.#work.delete(work));
  }

  /** Resolves once no work is under way. Gives whether there was any. */
  async finishWork(): Promise<boolean> {
    const busy = this.#work.size > 0;
    while (this.#work.size > 0) await Promise.all(this.#work);
    return busy;
  }

  /** Loads the saved data and the chunks around the spawn, which stay loaded. */
  async start(): Promise<void> {
    await this.saves.load();
    await ServerLifecycleEvents.SERVER_STARTING.invoker()(this);
    for (const world of this.worlds) ServerWorldEvents.LOAD.invoker()(this, world);
    const [overworld] = this.worlds;
    const holds = chunksAround(overworld.spawnPos, this.viewDistance).map((pos) => overworld.loader.hold(pos));
    await this.finishWork();
    await Promise.all(holds.map(({ loaded }) => loaded));
    ServerLifecycleEvents.SERVER_STARTED.invoker()(this);
  }

  tick(): void {
    if (this.stopping.aborted) return;
    ServerHost.tick(this, (world) => (world as SandboxWorld).tick());
    for (const world of this.worlds) world.sendChanges();
  }

  flush(): Promise<void> {
    return this.saves.flush();
  }

  stop(): Promise<void> {
    // A turn later, so that a listener which calls this again gets the same promise.
    this.#stopped ??= Promise.resolve().then(() => this.#stop());
    return this.#stopped;
  }

  async #stop(): Promise<void> {
    await ServerLifecycleEvents.SERVER_STOPPING.invoker()(this);
    this.#stopping.abort(new Error('The server is stopping'));
    for (const { connection } of [...this.sessions]) connection.disconnect('The server has stopped');
    await this.finishWork();
    for (const world of this.worlds) {
      world.loader.unload('all');
      ServerWorldEvents.UNLOAD.invoker()(this, world);
    }
    try {
      await this.saves.close();
    } finally {
      ServerLifecycleEvents.SERVER_STOPPED.invoker()(this);
    }
  }
}
