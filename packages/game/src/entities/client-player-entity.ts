import type { Identifier } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { GameMode } from '../game-mode.js';
import { giveDefaults } from '../hosting/host-defaults.js';
import type { ItemStack } from '../items/item-stack.js';
import type { Hand, PlayerInventory } from '../items/player-inventory.js';
import type { ClientWorld } from '../world/client-world.js';
import { Entity } from './entity.js';
import type { StatusEffectInstance } from './status-effect.js';

/**
 * A client's own player. As in the game, respawning and changing world replace this object.
 *
 * @example
 * const self = client.player;
 * if (self && self.health < 6) self.sendMessage('Your health is low', true);
 */
export abstract class ClientPlayerEntity extends Entity {
  readonly type = 'minecraft:player';
  readonly stack = undefined;
  abstract override readonly name: string;
  abstract override readonly world: ClientWorld;
  /** A copy of their inventory. Changing it tells the server nothing. */
  abstract readonly inventory: PlayerInventory;
  /** Two for each heart. */
  declare readonly health: number;
  declare readonly maxHealth: number;
  /** From 0 to 20. */
  declare readonly foodLevel: number;
  declare readonly saturationLevel: number;
  declare readonly experienceLevel: number;
  /** How full their bar is, from 0 to 1. */
  declare readonly experienceProgress: number;
  declare readonly gameMode: GameMode;
  declare readonly allowFlying: boolean;
  /** Their effects, by id. A `duration` is what was left when the server last said. */
  declare readonly statusEffects: ReadonlyMap<Identifier, StatusEffectInstance>;

  static {
    giveDefaults(ClientPlayerEntity.prototype, {
      health: 20,
      maxHealth: 20,
      foodLevel: 20,
      saturationLevel: 5,
      experienceLevel: 0,
      experienceProgress: 0,
      gameMode: 'survival',
      allowFlying: false,
      statusEffects: new Map(),
    });
  }

  /** Shows a message on their own client alone, in the chat or with `overlay` above the hotbar. */
  sendMessage(text: string | Text, overlay?: boolean): void {
    this.world.client.showMessage(text, overlay);
  }

  /** What they hold in a hand. */
  getStackInHand(hand: Hand): ItemStack {
    return this.inventory.getStack(this.inventory.getHandSlot(hand));
  }
}
