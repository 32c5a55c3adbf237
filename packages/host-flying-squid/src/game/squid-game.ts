import { setImmediate } from 'node:timers/promises';
import { TwillError } from '@twillmc/core';
import type { ServerSettings } from '@twillmc/game';
import type { NetworkLimits } from '@twillmc/networking';
import {
  type AdminChoices,
  administer,
  type GameData,
  type GameWorld,
  ManagedServer,
  type ManagedSettings,
  withContent,
} from '@twillmc/server/internal';
import type { BlockHandlers } from '../squid/block-handlers.js';
import { createSquid } from '../squid/create-squid.js';
import { reportFault } from '../squid/handles.js';
import { MINECRAFT_VERSION } from '../squid/library.js';
import type { FlyingSquid, ListeningServer } from '../squid/types.js';
import { Admission } from './admission.js';
import { playerInfo } from './player-packets.js';
import { SQUID_DATA } from './squid-data.js';
import type { SquidPlayer } from './squid-player.js';
import { settingsOf } from './squid-settings.js';
import { SquidWorld } from './squid-world.js';

const TICK_SECONDS = 0.05;
const LATENCY_TICKS = 100;
const LOADS_PER_TURN = 4;

/** Everything that a game is made from, with the defaults filled in. */
export interface GameSettings extends ManagedSettings, AdminChoices {
  readonly server: ListeningServer;
  readonly onlineMode: boolean;
  readonly limits: Partial<NetworkLimits> | undefined;
  /** What flying-squid's plugins get as their settings. */
  readonly squidSettings: object;
  /** Called once it has stopped. */
  readonly onStopped: () => Promise<void>;
}

/** A flying-squid server as mods see it. */
export class SquidGame extends ManagedServer {
  readonly minecraftVersion: string = MINECRAFT_VERSION;
  readonly worlds: readonly [SquidWorld, SquidWorld, SquidWorld] = [
    new SquidWorld(this, 'minecraft:overworld', -64, 384),
    new SquidWorld(this, 'minecraft:the_nether', 0, 256),
    new SquidWorld(this, 'minecraft:the_end', 0, 256),
  ];
  override readonly onlineMode: boolean;
  override readonly settings: ServerSettings;
  readonly data: GameData = withContent(SQUID_DATA);
  readonly hasPhysics = true;
  readonly checksReach = true;
  override checksSpeed = true;
  readonly gameWorld: GameWorld | undefined;
  readonly blockHandlers: BlockHandlers;
  readonly squid: FlyingSquid;
  readonly squidSettings: object;
  readonly admission: Admission;
  readonly #onStopped: () => Promise<void>;
  #turn: Promise<void> = Promise.resolve();
  #loads = 0;

  constructor(settings: GameSettings) {
    super(settings);
    this.gameWorld = settings.gameWorld;
    this.squidSettings = settings.squidSettings;
    this.#onStopped = settings.onStopped;
    const { squid, blockHandlers } = createSquid(this, settings.server);
    this.squid = squid;
    this.blockHandlers = blockHandlers;
    this.onlineMode = settings.onlineMode;
    this.settings = settingsOf(this, administer(this, settings));
    this.admission = new Admission(this, settings.server, settings.limits);
  }

  /** The world that one of flying-squid's world objects stands for. */
  worldOf(handle: object): SquidWorld {
    const world = this.worlds.find((candidate) => candidate.handle === handle);
    if (world) return world;
    throw new TwillError('INVALID_ARGUMENT', 'That is not a world of this server');
  }

  /** Resolves when a chunk may load. Generating is slow, so ticks and packets get their turn in between. */
  async turnToLoad(): Promise<void> {
    this.#loads++;
    if (this.#loads % LOADS_PER_TURN === 0) this.#turn = this.#turn.then(() => setImmediate());
    await this.#turn;
    this.stopping.throwIfAborted();
  }

  override tick(): void {
    const { ticks } = this;
    super.tick();
    // It has stopped, or is paused.
    if (this.ticks === ticks) return;
    try {
      this.squid.emit('tick', TICK_SECONDS, this.ticks);
    } catch (error) {
      reportFault(error);
    }
    if (this.ticks % LATENCY_TICKS === 0)
      this.squid._writeAll('player_info', playerInfo(this.players as readonly SquidPlayer[], false));
  }

  protected disconnectAll(reason: string): Promise<void> {
    return this.admission.close(reason);
  }

  protected override shutDown(): Promise<void> {
    return super.shutDown().finally(this.#onStopped);
  }
}
