import type { Identifier } from '@twillmc/core';
import type { GameRuleType, GameRuleValue } from './game-rule-type.js';

/** The heading that a rule is listed under: one of the game's, or a mod's own, named by an identifier. */
export type GameRuleCategory = 'player' | 'mobs' | 'spawning' | 'drops' | 'updates' | 'chat' | 'misc' | Identifier;

/** A registered game rule. Each server has its own value for it, in `server.gameRules`. */
export interface GameRuleKey<Value extends GameRuleValue = GameRuleValue> {
  /** What it was registered as, and is saved under: `keepInventory`. */
  readonly name: string;
  /** What the management protocol and the game from 1.21.11 on call it: `minecraft:keep_inventory`. */
  readonly id: Identifier;
  readonly category: GameRuleCategory;
  readonly type: GameRuleType<Value>;
  /** @internal Set where the game turned a rule's meaning around when it gave it an id. */
  readonly isInvertedById?: boolean;
}

/** A rule's value as it is under its id, or the other way round. */
export function valueById(key: GameRuleKey, value: GameRuleValue): GameRuleValue {
  return key.isInvertedById ? !value : value;
}
