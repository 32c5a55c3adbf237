import { messageOf, TwillError } from '@twillmc/core';
import { type DropOptions, type Hand, type Inventory, PlayerInventory } from '@twillmc/game';
import type { SingleSlotStorage } from '../storage/storage.js';
import { insertStacking } from '../storage/storage-util.js';
import { usableFrame } from '../transaction/frame.js';
import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { InventoryStorage } from './inventory-storage.js';
import { checkItemTransfer, type ItemVariant } from './item-variant.js';
import { PendingDrops } from './pending-drops.js';

/** A player, on a server or on their own client. */
export interface InventoryOwner {
  readonly inventory: PlayerInventory;
}

const HANDS: readonly Hand[] = ['main_hand', 'off_hand'];
const storages = new WeakMap<PlayerInventory, PlayerInventoryStorage>();

function inventoryOf(source: InventoryOwner | Inventory): PlayerInventory {
  const inventory = source instanceof PlayerInventory ? source : (source as InventoryOwner | undefined)?.inventory;
  if (inventory instanceof PlayerInventory) return inventory;
  throw new TwillError('INVALID_ARGUMENT', `Expected a player or a PlayerInventory, not ${messageOf(source)}`);
}

/**
 * All 41 slots of a player as a storage, whose `insert` is `offer`. It takes and gives nothing once that player object
 * has left its world.
 *
 * @example
 * PlayerInventoryStorage.of(player).offerOrDrop(ItemVariant.of('minecraft:apple'), 100, tx);
 */
export class PlayerInventoryStorage extends InventoryStorage {
  readonly #inventory: PlayerInventory;
  readonly #mainSlots: readonly SingleSlotStorage<ItemVariant>[];
  readonly #drops: PendingDrops;

  private constructor(inventory: PlayerInventory) {
    super(inventory);
    this.#inventory = inventory;
    this.#mainSlots = this.slots.slice(0, PlayerInventory.MAIN_SIZE);
    this.#drops = new PendingDrops(inventory.player);
  }

  /** The storage of a player, or of their inventory. It is the same object each time. */
  static override of(player: InventoryOwner | Inventory): PlayerInventoryStorage {
    const inventory = inventoryOf(player);
    const storage = storages.get(inventory) ?? new PlayerInventoryStorage(inventory);
    storages.set(inventory, storage);
    return storage;
  }

  /** The slot that follows a player's mouse. */
  static getCursorStorage(player: InventoryOwner | PlayerInventory): SingleSlotStorage<ItemVariant> {
    return InventoryStorage.of(inventoryOf(player).cursor).getSlot(0);
  }

  /** The same as {@link PlayerInventoryStorage.offer}. */
  override insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.offer(resource, maxAmount, transaction);
  }

  /**
   * Adds items, and says how many fitted: onto like items in the main hand, then in the off hand, then in the main
   * inventory, and last into its empty slots.
   */
  offer(variant: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(variant, maxAmount);
    usableFrame(transaction);
    let offered = 0;
    for (const hand of HANDS) {
      const slot = this.getHandSlot(hand);
      if (slot.resource === variant) offered += slot.insert(variant, maxAmount - offered, transaction);
    }
    return offered + insertStacking(this.#mainSlots, variant, maxAmount - offered, transaction);
  }

  /** Offers items, and drops those that do not fit. */
  offerOrDrop(variant: ItemVariant, amount: number, transaction: TransactionContext): void {
    Transaction.run((both) => {
      this.drop(variant, amount - this.offer(variant, amount, both), both);
      both.commit();
    }, usableFrame(transaction));
  }

  /** Throws new items from where the player stands, in stacks, if and when the outermost transaction commits. */
  drop(variant: ItemVariant, amount: number, transaction: TransactionContext, options?: DropOptions): void {
    checkItemTransfer(variant, amount);
    if (amount > 0) this.#drops.add(variant, amount, transaction, options);
  }

  /** The slot that is in a hand now. It stays that slot when another is selected. */
  getHandSlot(hand: Hand): SingleSlotStorage<ItemVariant> {
    if (!HANDS.includes(hand)) throw new TwillError('INVALID_ARGUMENT', `A hand is main_hand or off_hand, not ${hand}`);
    return this.getSlot(this.#inventory.getHandSlot(hand));
  }
}
