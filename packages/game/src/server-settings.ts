import type { Difficulty } from './difficulty.js';
import type { GameMode } from './game-mode.js';

/** One setting of a running server. */
export interface ServerSetting<Value> {
  get(): Value;
  /** Takes effect at once, and lasts until the server stops. Throws `INVALID_ARGUMENT` for a value that it cannot have. */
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
}
