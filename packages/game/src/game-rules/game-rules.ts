import { report, TwillError } from '@twillmc/core';
import type { MinecraftServer } from '../minecraft-server.js';
import { BUILT_IN_RULES } from './built-in-rules.js';
import { GameRuleEvents } from './game-rule-events.js';
import { type GameRuleKey, valueById } from './game-rule-key.js';
import { describeRuleType, type GameRuleValue, isRuleValue, parseRuleValue } from './game-rule-type.js';

type Texts = ReadonlyMap<string, string>;

function readRule(key: GameRuleKey, texts: Texts): GameRuleValue | undefined {
  const name = texts.has(key.name) ? key.name : key.id;
  const text = texts.get(name);
  if (text === undefined) return undefined;
  const value = parseRuleValue(key.type, text);
  if (value !== undefined) return name === key.name ? value : valueById(key, value);
  const message = `The game rule ${key.name} is saved as ${JSON.stringify(text.slice(0, 80))}, and takes ${describeRuleType(key.type)}. That value is kept, and not used`;
  report({ code: 'UNREADABLE_ENTRY', id: key.id, message });
  return undefined;
}

/**
 * The values that one server has for the game rules. They are saved with its world.
 *
 * @example
 * if (!server.gameRules.get(GameRules.PVP)) server.gameRules.set(GameRules.KEEP_INVENTORY, true);
 */
export class GameRules {
  /** Whether players keep their items and experience when they die. Default: `true`. */
  static readonly KEEP_INVENTORY: GameRuleKey<boolean> = BUILT_IN_RULES.KEEP_INVENTORY;
  /** How many blocks from the spawn point players may appear. Default: 0. */
  static readonly SPAWN_RADIUS: GameRuleKey<number> = BUILT_IN_RULES.SPAWN_RADIUS;
  /** Whether the time of day moves on. Default: `true`. */
  static readonly DO_DAYLIGHT_CYCLE: GameRuleKey<boolean> = BUILT_IN_RULES.DO_DAYLIGHT_CYCLE;
  /** Whether the weather changes by itself. Default: `true`. */
  static readonly DO_WEATHER_CYCLE: GameRuleKey<boolean> = BUILT_IN_RULES.DO_WEATHER_CYCLE;
  /** Whether broken blocks drop items. Default: `true`. */
  static readonly DO_TILE_DROPS: GameRuleKey<boolean> = BUILT_IN_RULES.DO_TILE_DROPS;
  /** Whether well-fed players heal. Default: `true`. */
  static readonly NATURAL_REGENERATION: GameRuleKey<boolean> = BUILT_IN_RULES.NATURAL_REGENERATION;
  /** Whether a fall hurts players. Default: `true`. */
  static readonly FALL_DAMAGE: GameRuleKey<boolean> = BUILT_IN_RULES.FALL_DAMAGE;
  /** Whether fire hurts players. Only mods deal such damage. Default: `true`. */
  static readonly FIRE_DAMAGE: GameRuleKey<boolean> = BUILT_IN_RULES.FIRE_DAMAGE;
  /** Whether drowning hurts players. Only mods deal such damage. Default: `true`. */
  static readonly DROWNING_DAMAGE: GameRuleKey<boolean> = BUILT_IN_RULES.DROWNING_DAMAGE;
  /** Whether freezing hurts players. Only mods deal such damage. Default: `true`. */
  static readonly FREEZE_DAMAGE: GameRuleKey<boolean> = BUILT_IN_RULES.FREEZE_DAMAGE;
  /** Whether a player's death is told in chat. Default: `true`. */
  static readonly SHOW_DEATH_MESSAGES: GameRuleKey<boolean> = BUILT_IN_RULES.SHOW_DEATH_MESSAGES;
  /** Whether players skip the death screen. Default: `false`. */
  static readonly DO_IMMEDIATE_RESPAWN: GameRuleKey<boolean> = BUILT_IN_RULES.DO_IMMEDIATE_RESPAWN;
  /** Whether players can hurt each other. Default: `true`. */
  static readonly PVP: GameRuleKey<boolean> = BUILT_IN_RULES.PVP;
  /** Whether the debug screen leaves out coordinates. Default: `false`. */
  static readonly REDUCED_DEBUG_INFO: GameRuleKey<boolean> = BUILT_IN_RULES.REDUCED_DEBUG_INFO;
  /** Whether a command tells a player what it did. Errors are always shown. Default: `true`. */
  static readonly SEND_COMMAND_FEEDBACK: GameRuleKey<boolean> = BUILT_IN_RULES.SEND_COMMAND_FEEDBACK;
  /** Whether chunks load for a spectator. If not, they see only what is loaded for others. Default: `true`. */
  static readonly SPECTATORS_GENERATE_CHUNKS: GameRuleKey<boolean> = BUILT_IN_RULES.SPECTATORS_GENERATE_CHUNKS;
  /** Whether players may move at any speed. Default: `false`. */
  static readonly DISABLE_PLAYER_MOVEMENT_CHECK: GameRuleKey<boolean> = BUILT_IN_RULES.DISABLE_PLAYER_MOVEMENT_CHECK;

  readonly #server: MinecraftServer;
  #saved = new Map<string, string>();
  #inherited: readonly Texts[] = [];
  // By key and not by name: a mod that is loaded again may have given its rule another type.
  #values = new WeakMap<GameRuleKey, GameRuleValue>();

  /** @internal Each server makes its own. */
  constructor(server: MinecraftServer) {
    this.#server = server;
  }

  /**
   * A rule's value: the one that was last set, else that of the game's `level.dat`, else its default.
   *
   * @throws `INVALID_ARGUMENT` if `key` is a name or anything else but a rule's key.
   * @example
   * const isPvp = server.gameRules.get(GameRules.PVP);
   */
  get<Value extends GameRuleValue>(key: GameRuleKey<Value>): Value {
    return (this.#values.get(key) ?? this.#resolve(key)) as Value;
  }

  /**
   * Changes a rule, and has that saved. If the value differs from the old one, the rule's callback runs and
   * `GameRuleEvents.CHANGED` fires.
   *
   * @throws `INVALID_ARGUMENT` for a value that the rule cannot have.
   * @example
   * server.gameRules.set(GameRules.SPAWN_RADIUS, 10);
   */
  set<Value extends GameRuleValue>(key: GameRuleKey<Value>, value: NoInfer<Value>): void {
    const previous = this.get(key);
    if (!isRuleValue(key.type, value))
      throw new TwillError('INVALID_ARGUMENT', `${key.name} takes ${describeRuleType(key.type)}, not ${value}`);
    if (this.#saved.get(key.name) !== String(value)) {
      this.#saved.set(key.name, String(value));
      this.#server.markDirty();
    }
    if (value === previous) return;
    this.#values.set(key, value);
    key.type.onChange?.(this.#server, value);
    // A callback that has set the rule again has announced the later value.
    if (this.get(key) === value) GameRuleEvents.CHANGED.invoker()(this.#server, key, value);
  }

  /** @internal The rules that were ever set, as text by name, those of absent mods included. */
  get saved(): Texts {
    return this.#saved;
  }

  /** @internal Takes the values that were saved with the world. */
  load(saved: Texts): void {
    this.#saved = new Map(saved);
    this.#values = new WeakMap();
  }

  /** @internal Takes values, by name or id, for the rules that were never set. An earlier source wins. */
  inherit(...sources: Texts[]): void {
    this.#inherited = sources;
    this.#values = new WeakMap();
  }

  #resolve(key: GameRuleKey): GameRuleValue {
    if (key?.type === undefined) {
      const message = `A game rule is given as its key, such as GameRules.PVP, not as ${JSON.stringify(key)}`;
      throw new TwillError('INVALID_ARGUMENT', message);
    }
    let value = readRule(key, this.#saved);
    for (const texts of this.#inherited) value ??= readRule(key, texts);
    value ??= key.type.defaultValue;
    this.#values.set(key, value);
    return value;
  }
}
