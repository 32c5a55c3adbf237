import { Identifier } from '@twillmc/core';
import type { ServerEntity } from './entity.js';

/** What hurt an entity. */
export interface DamageSource {
  /** One of the game's damage types, such as `minecraft:fall`, or your own. */
  readonly type: Identifier;
  /** Who is to blame. */
  readonly attacker?: ServerEntity | undefined;
}

/**
 * Makes damage sources.
 *
 * @example
 * player.raycastEntity(5)?.entity.damage(DamageSource.of('minecraft:magic', player), 4);
 */
export const DamageSource = {
  /** Damage of no particular kind. Armour does not lessen it. */
  GENERIC: { type: 'minecraft:generic' } as DamageSource,
  /**
   * Damage of a type, by an attacker if there is one.
   *
   * @param type - One of the game's damage types, such as `minecraft:fall`, or an id of your own.
   * @param attacker - Who is named in the death message, and gets the kill.
   * @throws `INVALID_IDENTIFIER` if `type` is malformed.
   */
  of(type: Identifier, attacker?: ServerEntity): DamageSource {
    return { type: Identifier.parse(type), attacker };
  },
} as const;
