import { setMaxListeners } from 'node:events';
import { ServerSaves, type ServerSavesOptions } from '@twillmc/attachments/host';
import { installOnce, TwillError } from '@twillmc/core';
import {
  type DamageSource,
  type GameMode,
  GameRuleEvents,
  GameRules,
  MinecraftServer,
  type ServerFiles,
  ServerLifecycleEvents,
  ServerWorldEvents,
} from '@twillmc/game';
import { ServerHost, startTickLoop, type Terrain } from '@twillmc/game/host';
import { addRecordExtension } from '@twillmc/saves/internal';
import { addBuiltInCommands } from './commands/built-in-commands.js';
import { type DataPackSettings, startDataPacks } from './data/start-data-packs.js';
import type { GameData } from './game-data.js';
import { finishDying } from './living/death.js';
import { tickEffects } from './living/effects.js';
import type { ManagedPlayer } from './players/managed-player.js';
import { installFurnaces } from './screens/furnace/install-furnaces.js';
import { disconnectIdle } from './settings/idle-timeout.js';
import { isPaused } from './settings/pause.js';
import type { TrackedEntity } from './tracking/tracker.js';
import type { Timings } from './watching/timings.js';
import { chunksAround } from './world/chunks-around.js';
import { LIVING_EXTENSION } from './world/managed-entity.js';
import type { ManagedWorld } from './world/managed-world.js';
import { SPAWN_EXTENSION } from './world/moved-spawns.js';
import { SKY_EXTENSION, Sky } from './world/sky.js';

/** What a managed server is made from. */
export interface ManagedSettings extends ServerSavesOptions, DataPackSettings {
  readonly files: ServerFiles;
  readonly terrain: Terrain;
  /** How many chunks players see in each direction. */
  readonly viewDistance: number;
  /** The level that players join with. */
  readonly permissionLevel: number;
}

/** Returns `chunks` if it is a view distance of at most `most`, and throws otherwise. */
export function checkViewDistance(chunks: number, most: number): number {
  if (Number.isInteger(chunks) && chunks >= 1 && chunks <= most) return chunks;
  throw new TwillError('INVALID_ARGUMENT', `The view distance is from 1 to ${most} chunks, not ${chunks}`);
}

const TIMED_TICKS = 100;

const install = installOnce(() => {
  addRecordExtension(SKY_EXTENSION);
  addRecordExtension(SPAWN_EXTENSION);
  addRecordExtension(LIVING_EXTENSION);
  GameRuleEvents.CHANGED.register((server, rule) => {
    if (server instanceof ManagedServer && rule === GameRules.DO_DAYLIGHT_CYCLE) server.sky.sendTime();
  });
});

/**
 * A server whose chunks, entities, tracking and saving Twill runs, so that they behave the same on every host.
 * The host adds the connections and the packets.
 */
export abstract class ManagedServer extends MinecraftServer {
  abstract override readonly worlds: readonly [ManagedWorld, ...ManagedWorld[]];
  declare readonly players: readonly ManagedPlayer[];
  abstract readonly data: GameData;
  /** Whether entities fall, and items vanish in time. */
  abstract readonly hasPhysics: boolean;
  /** Whether a player must be near what they touch. */
  abstract readonly checksReach: boolean;
  /** Whether a player must take their time to walk and to dig. */
  checksSpeed = false;
  readonly saves: ServerSaves;
  readonly files: ServerFiles;
  readonly terrain: Terrain;
  override started = false;
  viewDistance: number;
  readonly defaultPermissionLevel: number;
  /** The mode of new players. */
  defaultGameMode: GameMode = 'survival';
  /** Those of the loaded entities that are not players. */
  readonly entityUuids: Set<string> = new Set();
  readonly sky: Sky = new Sky(this);
  /** The entities whose effects count down. */
  readonly withEffects: Set<TrackedEntity> = new Set();
  /** Those whose death a mod has vetoed in this tick. */
  readonly dying: Map<TrackedEntity, DamageSource> = new Map();
  /** Set while `/twill timings` measures. */
  timings: Timings | undefined;
  readonly #dataPackSettings: DataPackSettings;
  readonly #work = new Set<Promise<unknown>>();
  readonly #stopping = new AbortController();
  #stopped: Promise<void> | undefined;
  #lastEntityId = 0;
  /** The milliseconds of the last ticks. */
  readonly #tickTimes: number[] = [];

  constructor(settings: ManagedSettings) {
    super();
    this.files = settings.files;
    this.#dataPackSettings = settings;
    this.terrain = settings.terrain;
    this.viewDistance = settings.viewDistance;
    this.defaultPermissionLevel = settings.permissionLevel;
    this.saves = new ServerSaves(this, settings);
    install();
    addBuiltInCommands(this);
    installFurnaces();
    // Every chunk that is loading listens to it.
    setMaxListeners(0, this.stopping);
  }

  /** Aborts once the server takes no more players and loads no more chunks. */
  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  /** Changes how far players see, also for those in the game. */
  setViewDistance(chunks: number): void {
    this.viewDistance = chunks;
    for (const player of this.players) player.view.recenter();
  }

  /** A network id that no entity has had. */
  nextEntityId(): number {
    return ++this.#lastEntityId;
  }

  /** Notes loading or other work of the host's own that is under way. Stopping waits for it. */
  waitFor(work: Promise<unknown>): void {
    this.#work.add(work);
    const done = (): void => void this.#work.delete(work);
    work.then(done, done);
  }

  /** Resolves once no work is under way. Returns whether there was any. */
  async finishWork(): Promise<boolean> {
    const busy = this.#work.size > 0;
    while (this.#work.size > 0) await Promise.allSettled(this.#work);
    return busy;
  }

  /**
   * Loads the saved data and the chunks within `spawnRadius` of the spawn, which stay loaded. If that fails, it stops.
   */
  async start(spawnRadius: number, manualTicks = false): Promise<void> {
    try {
      await this.saves.load();
      await startDataPacks(this, this.#dataPackSettings);
      await ServerLifecycleEvents.SERVER_STARTING.invoker()(this);
      for (const world of this.worlds) ServerWorldEvents.LOAD.invoker()(this, world);
      const [overworld] = this.worlds;
      const holds = chunksAround(overworld.spawnPos, spawnRadius).map((pos) => overworld.loader.hold(pos));
      await this.finishWork();
      // Only the spawn's own is needed. One beside it that cannot be read has been reported, and is a hole.
      await holds[0]?.loaded;
      this.started = true;
      ServerLifecycleEvents.SERVER_STARTED.invoker()(this);
    } catch (error) {
      await this.stop().catch(() => {});
      throw error;
    }
    if (manualTicks || this.stopping.aborted) return;
    const stopTicking = startTickLoop(() => this.tick());
    this.stopping.addEventListener('abort', stopTicking);
  }

  /** Runs one tick. */
  tick(): void {
    if (this.stopping.aborted || isPaused(this)) return;
    const start = performance.now();
    if (!this.timings) this.#tick();
    else if (!this.timings.measure(() => this.#tick())) this.timings = undefined;
    this.#tickTimes[(this.ticks - 1) % TIMED_TICKS] = performance.now() - start;
  }

  override get averageTickTime(): number {
    return this.#tickTimes.reduce((sum, time) => sum + time, 0) / Math.max(1, this.#tickTimes.length);
  }

  flush(): Promise<void> {
    return this.saves.flush();
  }

  stop(): Promise<void> {
    // A turn later, so that a listener which calls this again gets the same promise.
    this.#stopped ??= Promise.resolve().then(() => this.shutDown());
    return this.#stopped;
  }

  /** Ends every connection. The players' leaving must be done when it resolves, or be noted with `waitFor`. */
  protected abstract disconnectAll(reason: string): void | Promise<void>;

  /** The work of `stop`, which runs once. */
  protected async shutDown(): Promise<void> {
    await ServerLifecycleEvents.SERVER_STOPPING.invoker()(this);
    this.#stopping.abort(new Error('The server is stopping'));
    this.timings?.stop();
    // The time has moved on since it was last saved.
    if (this.ticks > 0) this.markDirty();
    await this.disconnectAll('The server has stopped');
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

  /** What a tick does once for all the worlds. */
  #tickShared(): void {
    this.sky.tick();
    disconnectIdle(this);
    finishDying(this);
    tickEffects(this);
  }

  #tick(): void {
    ServerHost.tick(
      this,
      (world) => {
        if (world === this.overworld) this.#tickShared();
        (world as ManagedWorld).tick();
      },
      () => {
        for (const { tracker } of this.worlds) tracker.hideOutOfRange();
      },
    );
    for (const world of this.worlds) world.sendChanges();
  }
}
