import { TwillError } from '@twillmc/core';
import type { MinecraftServer } from '../minecraft-server.js';
import { describeRuleType, type GameRuleType, type GameRuleValue, isRuleValue } from './game-rule-type.js';

const MIN_INT = -(2 ** 31);
const MAX_INT = 2 ** 31 - 1;

/** Runs after a rule has got another value on a server. */
export type GameRuleCallback<Value> = (server: MinecraftServer, value: Value) => void;

/** The end of the arguments for a number: its bounds, which are inclusive, and a callback. Each can be left out. */
type BoundsAndCallback =
  | [onChange?: GameRuleCallback<number>]
  | [min: number, onChange?: GameRuleCallback<number>]
  | [min: number, max: number, onChange?: GameRuleCallback<number>];

function refuse(message: string): never {
  throw new TwillError('INVALID_ARGUMENT', message);
}

function checked<Value extends GameRuleValue>(type: GameRuleType<Value>): GameRuleType<Value> {
  if (isRuleValue(type, type.defaultValue)) return Object.freeze(type);
  return refuse(`The default of this game rule must be ${describeRuleType(type)}, not ${type.defaultValue}`);
}

function numberType(
  kind: 'integer' | 'double',
  defaultValue: number,
  rest: BoundsAndCallback,
  [lowest, highest]: readonly [number, number],
): GameRuleType<number> {
  const given: readonly BoundsAndCallback[number][] = rest;
  const [first, second] = given;
  const min = typeof first === 'number' ? first : lowest;
  const max = typeof second === 'number' ? second : highest;
  const onChange = given.find((one) => typeof one === 'function');
  return checked({ kind, defaultValue, min: Math.max(min, lowest), max: Math.min(max, highest), onChange });
}

/**
 * Makes the types that `GameRuleRegistry.register` takes.
 *
 * @example
 * GameRuleFactory.createIntRule(3, 0, 10, (server, homes) => server.broadcast(`You can have ${homes} homes now`));
 */
export const GameRuleFactory = {
  /**
   * `true` or `false`.
   *
   * @param onChange - Runs with the server and the value, after the rule has got another value.
   * @throws `INVALID_ARGUMENT` if the default is not a boolean.
   * @example
   * const type = GameRuleFactory.createBooleanRule(true);
   */
  createBooleanRule(defaultValue: boolean, onChange?: GameRuleCallback<boolean>): GameRuleType<boolean> {
    return checked({ kind: 'boolean', defaultValue, onChange });
  },

  /**
   * A whole number of 32 bits.
   *
   * @param rest - The least value, the greatest value and a callback for changes. The bounds are inclusive, and each is
   *   optional.
   * @throws `INVALID_ARGUMENT` if the default is a fraction, or outside the bounds.
   * @example
   * const type = GameRuleFactory.createIntRule(3, 0, 10);
   */
  createIntRule(defaultValue: number, ...rest: BoundsAndCallback): GameRuleType<number> {
    return numberType('integer', defaultValue, rest, [MIN_INT, MAX_INT]);
  },

  /**
   * A finite number.
   *
   * @param rest - The least value, the greatest value and a callback for changes. The bounds are inclusive, and each is
   *   optional.
   * @throws `INVALID_ARGUMENT` if the default is outside the bounds.
   * @example
   * const type = GameRuleFactory.createDoubleRule(0.5, 0, 1);
   */
  createDoubleRule(defaultValue: number, ...rest: BoundsAndCallback): GameRuleType<number> {
    return numberType('double', defaultValue, rest, [-Number.MAX_VALUE, Number.MAX_VALUE]);
  },

  /**
   * One of some words.
   *
   * @param values - Words of letters, digits and `_.:+-`. They are read in any letter case, so no two may differ in
   *   that alone.
   * @throws `INVALID_ARGUMENT` if a value is malformed or there twice, or the default is not among them.
   * @example
   * const type = GameRuleFactory.createEnumRule('normal', ['slow', 'normal', 'fast']);
   */
  createEnumRule<const Value extends string>(
    defaultValue: NoInfer<Value>,
    values: readonly Value[],
    onChange?: GameRuleCallback<NoInfer<Value>>,
  ): GameRuleType<Value> {
    if (!Array.isArray(values) || !values.every((value) => typeof value === 'string' && /^[\w.:+-]+$/.test(value)))
      refuse("An enum rule's values are a list of words, of letters, digits and _.:+-");
    if (new Set(values.map((value) => value.toLowerCase())).size < values.length)
      refuse(`An enum rule has a value twice: ${values.join(', ')}`);
    return checked<Value>({ kind: 'enum', defaultValue, values: Object.freeze([...values]), onChange });
  },
};
