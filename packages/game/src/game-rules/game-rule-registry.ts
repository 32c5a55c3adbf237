import { guard, Identifier, Scope, TwillError } from '@twillmc/core';
import { BUILT_IN_RULES } from './built-in-rules.js';
import type { GameRuleCategory, GameRuleKey } from './game-rule-key.js';
import type { GameRuleType, GameRuleValue } from './game-rule-type.js';

const CATEGORIES: readonly string[] = ['player', 'mobs', 'spawning', 'drops', 'updates', 'chat', 'misc'];

const ownersOfRules = new Map<GameRuleKey, string | undefined>();

function refuse(message: string): never {
  throw new TwillError('INVALID_ARGUMENT', message);
}

function idOf(name: string): Identifier {
  if (typeof name === 'string' && name.includes(':')) return Identifier.parse(name);
  if (typeof name !== 'string' || !/^[a-z][\w.-]*$/i.test(name))
    refuse(`A game rule is named like homes:limit or maxHomes, not ${JSON.stringify(name)}`);
  return `minecraft:${name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase()}`;
}

/**
 * The game rules of every server in the process.
 *
 * @example
 * const MAX_HOMES = GameRuleRegistry.register('homes:limit', 'player', GameRuleFactory.createIntRule(3, 0, 10));
 * server.gameRules.get(MAX_HOMES); // 3
 */
export const GameRuleRegistry = {
  /**
   * Adds a rule, which `/gamerule` and management panels then show. It leaves with its mod, and its values stay saved.
   *
   * @param name - An identifier, or a name without a namespace, such as `maxHomes`, as Fabric has up to 1.21.10.
   * @param category - The heading that panels list it under: one of the game's, or an identifier of your own.
   * @param type - Its values and its default, from `GameRuleFactory`.
   * @throws `DUPLICATE_ID` if the name is taken.
   * @throws `INVALID_ARGUMENT` for a malformed name, category or type, or `INVALID_IDENTIFIER` for a malformed name
   *   with a `:`.
   */
  register<Value extends GameRuleValue>(
    name: string,
    category: GameRuleCategory,
    type: GameRuleType<Value>,
  ): GameRuleKey<Value> {
    const id = idOf(name);
    if (!CATEGORIES.includes(category) && Identifier.tryParse(category) !== category)
      refuse(`The category of the game rule ${name} is an identifier, or one of ${CATEGORIES.join(', ')}`);
    if (type?.kind === undefined) refuse(`The game rule ${name} needs a type from GameRuleFactory`);
    const taken = GameRuleRegistry.get(name) ?? GameRuleRegistry.get(id);
    if (taken) {
      const owner = ownersOfRules.get(taken);
      const by = owner === undefined ? '' : ` by mod "${owner}"`;
      throw new TwillError('DUPLICATE_ID', `The game rule ${taken.name} is already registered${by}`);
    }
    const onChange = type.onChange && guard(type.onChange, { role: `The callback of the game rule ${name}`, id });
    const key: GameRuleKey<Value> = Object.freeze({ name, id, category, type: { ...type, onChange } });
    ownersOfRules.set(key, Scope.current?.owner);
    Scope.track('game rule', name, () => ownersOfRules.delete(key));
    return key;
  },

  /** Whether a rule has this name or id. */
  hasRegistration(name: string): boolean {
    return GameRuleRegistry.get(name) !== undefined;
  },

  /**
   * The rule with this name or id, in any letter case. `minecraft:` can be left out.
   *
   * @example
   * GameRuleRegistry.get('keep_inventory') === GameRules.KEEP_INVENTORY; // true
   */
  get(name: string): GameRuleKey | undefined {
    const wanted = name.toLowerCase();
    const id = Identifier.tryParse(wanted);
    return GameRuleRegistry.keys().find((key) => key.id === id || key.name.toLowerCase() === wanted);
  },

  /** Every rule: the game's, then those of mods. */
  keys(): GameRuleKey[] {
    return [...Object.values(BUILT_IN_RULES), ...ownersOfRules.keys()];
  },
};
