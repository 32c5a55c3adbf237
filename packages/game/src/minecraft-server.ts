import type { Identifier } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from './entities/server-player-entity.js';
import { GameRules } from './game-rules/game-rules.js';
import { HostEvents } from './hosting/host-events.js';
import { acceptsText, asString, convertTextArguments } from './hosting/text-receivers.js';
import { fireGameMessageEvents } from './messages/server-message-events.js';
import { type Scheduler, schedulerOf } from './scheduler/scheduler.js';
import type { ServerSettings } from './server-settings.js';
import type { ServerWorld } from './world/server-world.js';

/**
 * The folder that a server runs in. Paths use `/`, and cannot lead outside it. The world is in `world/`.
 *
 * @example
 * await server.files.write('world/notes.txt', 'Hello');
 * const bytes = await server.files.read('world/notes.txt');
 */
export interface ServerFiles {
  /**
   * A file's content, or `undefined` if there is none.
   *
   * @param path - Relative to the server's folder, with `/` between folders.
   * @param maxBytes - Default: 16 MiB.
   * @throws `INVALID_PATH` if the path is absolute, or has `..`, `.`, an empty part, `\` or `:`.
   * @throws `LIMIT_EXCEEDED` if the file is larger than `maxBytes`.
   */
  read(path: string, maxBytes?: number): Promise<Uint8Array | undefined>;
  /**
   * Replaces a file atomically, and resolves once that is durable.
   *
   * @param content - A string is written as UTF-8.
   * @throws `INVALID_PATH` if the path is absolute, or has `..`, `.`, an empty part, `\` or `:`.
   */
  write(path: string, content: Uint8Array | string): Promise<void>;
  /** What to call a file in a message. */
  describe(path: string): string;
}

/**
 * A running server. Several can share a process, so a mod gets its server from an event or a player.
 *
 * @example
 * ServerLifecycleEvents.SERVER_STARTED.register((server) => server.overworld.setTimeOfDay(6000));
 */
export abstract class MinecraftServer {
  /** A host that overrides `broadcast` sets this if its own takes a `Text`. Otherwise that is given strings. */
  static readonly acceptsText: boolean = false;

  /** Such as `1.21.4`. */
  abstract readonly minecraftVersion: string;
  /** Its worlds, the overworld first. */
  abstract readonly worlds: readonly ServerWorld[];
  abstract readonly files: ServerFiles;
  /** The players who are in the game. The array is replaced, never changed, so it is safe to loop over. */
  readonly players: readonly ServerPlayerEntity[] = [];
  /** How many ticks have begun since it started. There are 20 in a second. */
  readonly ticks: number = 0;
  /** `true` from `SERVER_STARTED` on. */
  readonly started: boolean = false;
  /** Whether Mojang vouches for each player. If not, a player's uuid follows from their name. */
  readonly onlineMode: boolean = false;
  /** What can be changed while it runs. */
  readonly settings: ServerSettings = {};
  /** Its values for the game rules. */
  readonly gameRules: GameRules = new GameRules(this);

  constructor() {
    if (this.broadcast !== MinecraftServer.prototype.broadcast) convertTextArguments(this, ['broadcast']);
  }

  /** The world that players start in. */
  get overworld(): ServerWorld {
    return this.worlds[0] as ServerWorld;
  }

  /** The milliseconds that its last 100 ticks took on average. Above 50 it falls behind. */
  get averageTickTime(): number {
    return 0;
  }

  /** Runs tasks after, or every, so many ticks. */
  get scheduler(): Scheduler {
    return schedulerOf(this);
  }

  /**
   * The world with this id, or `undefined` if the server has none.
   *
   * @example
   * const nether = server.getWorld('minecraft:the_nether');
   */
  getWorld(id: Identifier): ServerWorld | undefined {
    return this.worlds.find((world) => world.id === id);
  }

  /**
   * The player in the game who has this uuid, or this name in any letter case.
   *
   * @example
   * server.getPlayer('alex')?.sendMessage('Hello');
   */
  getPlayer(nameOrUuid: string): ServerPlayerEntity | undefined {
    const wanted = nameOrUuid.toLowerCase();
    return this.players.find(({ name, uuid }) => uuid === wanted || name.toLowerCase() === wanted);
  }

  /**
   * Shows a message to every player, unless a listener of `ServerMessageEvents.ALLOW_GAME_MESSAGE` cancels it. A string
   * is plain text.
   *
   * @param overlay - Whether it shows above the hotbar, and not in the chat. Default: `false`.
   * @example
   * server.broadcast(text`<gold>The shop is open`);
   */
  broadcast(text: string | Text, overlay?: boolean): void {
    if (!fireGameMessageEvents(this, text, overlay === true)) return;
    for (const player of this.players) player.sendMessage(acceptsText(player) ? text : asString(text), overlay);
  }

  /** Has the server's own data saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }

  /**
   * Saves what has changed, and resolves once it is durable.
   *
   * @throws `SAVE_FAILED` if something could not be saved.
   * @example
   * await server.flush();
   */
  abstract flush(): Promise<void>;

  /**
   * Disconnects the players, saves and shuts down. A second call waits for the same shutdown.
   *
   * @throws `SAVE_FAILED` if something could not be saved.
   * @example
   * await server.stop();
   */
  abstract stop(): Promise<void>;
}
