import type { ItemStack } from '../items/item-stack.js';
import type { Hand, PlayerInventory } from '../items/player-inventory.js';
import type { ClientWorld } from '../world/client-world.js';
import { Entity } from './entity.js';

/** A client's own player. As in the game, respawning and changing world replace this object. */
export abstract class ClientPlayerEntity extends Entity {
  readonly type = 'minecraft:player';
  readonly stack = undefined;
  abstract override readonly name: string;
  abstract override readonly world: ClientWorld;
  /** A copy of their inventory. Changing it tells the server nothing. */
  abstract readonly inventory: PlayerInventory;

  /** What they hold in a hand. */
  getStackInHand(hand: Hand): ItemStack {
    return this.inventory.getStack(this.inventory.getHandSlot(hand));
  }
}
