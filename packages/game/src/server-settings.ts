import type { Difficulty } from './difficulty.js';
import type { GameMode } from './game-mode.js';

/** One setting of a running server. */
export interface ServerSetting<Value> {
  get(): Value;
  /**
   * Takes effect at once, and lasts until the server stops.
   *
   * @throws `INVALID_ARGUMENT` for a value that the setting cannot have.
   */
  set(value: Value): void;
}

/**
 * The settings of a server. Those that its host does not have are absent.
 *
 * @example
 * server.settings.motd?.set('Closed for repairs');
 */
export interface ServerSettings {
  /** What the server list shows. */
  readonly motd?: ServerSetting<string>;
  /** Lowering it turns nobody out. */
  readonly maxPlayers?: ServerSetting<number>;
  /** How many chunks players see in each direction. */
  readonly viewDistance?: ServerSetting<number>;
  /** The mode of new players. */
  readonly gameMode?: ServerSetting<GameMode>;
  readonly difficulty?: ServerSetting<Difficulty>;
  /** How many blocks around the overworld's spawn point only operators can change or use. 0 is none. */
  readonly spawnProtectionRadius?: ServerSetting<number>;
  /** Whether everyone gets `gameMode` when they join, and not only new players. */
  readonly forceGameMode?: ServerSetting<boolean>;
  /** After how long without moving, clicking or chatting a player is disconnected. 0 is never. */
  readonly playerIdleSeconds?: ServerSetting<number>;
  /** After how long without players the server stops ticking, until one joins. 0 is never. */
  readonly pauseWhenEmptySeconds?: ServerSetting<number>;
  /** Whether changes are saved by themselves. If not, they wait for `flush` or `stop`, and a crash loses them. */
  readonly autosave?: ServerSetting<boolean>;
  /** How far players see entities, as a percentage of the view distance, from 10 to 1000. Over 100 adds nothing. */
  readonly entityBroadcastRange?: ServerSetting<number>;
  /** Within how many chunks of a player entities move, from 1 to 32. In a forced chunk they always do. */
  readonly simulationDistance?: ServerSetting<number>;
  /** If not, a player who may not fly is disconnected after hovering for four seconds. */
  readonly allowFlight?: ServerSetting<boolean>;
  /** Whether players can join whom another server has sent on with a transfer packet. */
  readonly acceptTransfers?: ServerSetting<boolean>;
  /** Whether the server list leaves out the names of the players. */
  readonly hideOnlinePlayers?: ServerSetting<boolean>;
  /** Whether the server list is answered at all. Players can join either way. */
  readonly statusReplies?: ServerSetting<boolean>;
}
