import type { MinecraftServer } from '../minecraft-server.js';

/** What a game rule can hold. */
export type GameRuleValue = boolean | number | string;

/** The values that a rule takes, and its default. `GameRuleFactory` makes these. */
export interface GameRuleType<Value extends GameRuleValue = GameRuleValue> {
  readonly kind: 'boolean' | 'integer' | 'double' | 'enum';
  readonly defaultValue: Value;
  /** The least value of a number. */
  readonly min?: number;
  /** The greatest value of a number. */
  readonly max?: number;
  /** The values of an enum. */
  readonly values?: readonly Value[];
  /** @internal */
  onChange?(server: MinecraftServer, value: Value): void;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a rule of this type can have `value`. */
export function isRuleValue({ kind, min = 0, max = 0, values }: GameRuleType, value: unknown): value is GameRuleValue {
  if (kind === 'boolean') return typeof value === 'boolean';
  if (kind === 'enum') return values?.includes(value as string) === true;
  return typeof value === 'number' && value >= min && value <= max && (kind === 'double' || Number.isInteger(value));
}

/** The words that a rule of this type takes. A number has none. */
export function ruleChoices({ kind, values = [] }: GameRuleType): readonly GameRuleValue[] {
  return kind === 'boolean' ? [true, false] : values;
}

/** A value as people type it and the game saves it, in any letter case. `undefined` if the type has no such value. */
export function parseRuleValue(type: GameRuleType, text: string): GameRuleValue | undefined {
  const word = text.trim().toLowerCase();
  const chosen = ruleChoices(type).find((choice) => String(choice).toLowerCase() === word);
  if (chosen !== undefined) return chosen;
  return NUMBER.test(word) && isRuleValue(type, Number(word)) ? Number(word) : undefined;
}

/** What a rule of this type takes, to end a sentence: `a whole number from 0 to 8`. */
export function describeRuleType({ kind, min, max, values = [] }: GameRuleType): string {
  if (kind === 'boolean') return 'true or false';
  if (kind === 'enum') return `one of ${values.join(', ')}`;
  const from = min === -Number.MAX_VALUE ? '' : ` from ${min}`;
  const to = max === Number.MAX_VALUE ? '' : ` ${from ? 'to' : 'up to'} ${max}`;
  return `${kind === 'integer' ? 'a whole number' : 'a number'}${from}${to}`;
}
