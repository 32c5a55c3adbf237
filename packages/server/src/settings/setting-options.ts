import { TwillError } from '@twillmc/core';
import { Difficulty, GameMode } from '@twillmc/game';

const MAX_INT = 2 ** 31 - 1;

interface SettingDefinition<Value> {
  readonly initial: Value;
  /** What it takes, to end a sentence. */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

function flag(initial: boolean): SettingDefinition<boolean> {
  return { initial, expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
}

function integer(initial: number, min: number, max: number): SettingDefinition<number> {
  return {
    initial,
    expected: `a whole number from ${min} to ${max}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  };
}

function oneOf<Word extends string>(initial: NoInfer<Word>, words: readonly Word[]): SettingDefinition<Word> {
  return { initial, expected: `one of ${words.join(', ')}`, accepts: (value) => words.includes(value as Word) };
}

const DEFINITIONS = {
  gameMode: oneOf('survival', GameMode.VALUES),
  difficulty: oneOf('easy', Difficulty.VALUES),
  forceGameMode: flag(false),
  spawnProtectionRadius: integer(0, 0, MAX_INT),
  playerIdleSeconds: integer(0, 0, MAX_INT),
  pauseWhenEmptySeconds: integer(0, 0, MAX_INT),
  autosave: flag(true),
  entityBroadcastRange: integer(100, 10, 1000),
  simulationDistance: integer(32, 1, 32),
  allowFlight: flag(true),
  acceptTransfers: flag(false),
  hideOnlinePlayers: flag(false),
  statusReplies: flag(true),
};

/** The settings that the engine keeps for its hosts. */
export type SettingValues = { -readonly [Name in keyof typeof DEFINITIONS]: (typeof DEFINITIONS)[Name]['initial'] };

/** Returns `value` if the setting can have it, and throws `INVALID_ARGUMENT` otherwise. */
export function checkSetting<Value>(name: keyof SettingValues, value: Value): Value {
  const { accepts, expected } = DEFINITIONS[name];
  if (accepts(value)) return value;
  throw new TwillError('INVALID_ARGUMENT', `The setting ${name} is ${expected}, not ${value}`);
}

/** The settings among a host's options, checked and with the defaults filled in. */
export function settingValuesOf(options: Partial<SettingValues>): SettingValues {
  const names = Object.keys(DEFINITIONS) as (keyof SettingValues)[];
  const entries = names.map((name) => [name, checkSetting(name, options[name] ?? DEFINITIONS[name].initial)]);
  return Object.fromEntries(entries);
}
