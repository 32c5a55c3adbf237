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
 * using tx = Transaction.openOuter();
 * PlayerInventoryStorage.of(player).offerOrDrop(ItemVariant.of('minecraft:apple'), 100, tx);
 * tx.commit();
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

  /**
   * The storage of a player, or of their inventory. It is the same object each time.
   *
   * @throws `INVALID_ARGUMENT` if `player` is neither a player nor a `PlayerInventory`.
   */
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
   * Adds items, and returns how many fitted: onto like items in the main hand, then in the off hand, then in the main
   * inventory, and last into its empty slots.
   *
   * @throws `INVALID_ARGUMENT` if the variant is blank, or `maxAmount` is not a safe integer from 0.
   * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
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

  /**
   * Offers items, and drops those that do not fit.
   *
   * @throws `INVALID_ARGUMENT`, `LIMIT_EXCEEDED` or `TRANSACTION_STATE`, as {@link PlayerInventoryStorage.drop} does.
   */
  offerOrDrop(variant: ItemVariant, amount: number, transaction: TransactionContext): void {
    Transaction.run((nested) => {
      const offered = this.offer(variant, amount, nested);
      this.drop(variant, amount - offered, nested);
      nested.commit();
    }, usableFrame(transaction));
  }

  /**
   * Drops new items from where the player stands, in stacks, if and when the outermost transaction commits. It does not
   * take them out of the inventory.
   *
   * @throws `INVALID_ARGUMENT` if the variant is blank, the amount is wrong, or the player is not in a server's world.
   * @throws `LIMIT_EXCEEDED` for more than 10,000 stacks.
   * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
   * @example
   * using tx = Transaction.openOuter();
   * PlayerInventoryStorage.of(player).drop(ItemVariant.of('minecraft:cookie'), 5, tx, { throwRandomly: true });
   * tx.commit();
   */
  drop(variant: ItemVariant, amount: number, transaction: TransactionContext, options?: DropOptions): void {
    checkItemTransfer(variant, amount);
    if (amount > 0) this.#drops.add(variant, amount, transaction, options);
  }

  /**
   * The slot that is in a hand now. It stays that slot when another is selected.
   *
   * @throws `INVALID_ARGUMENT` if `hand` is not `main_hand` or `off_hand`.
   */
  getHandSlot(hand: Hand): SingleSlotStorage<ItemVariant> {
    if (!HANDS.includes(hand)) throw new TwillError('INVALID_ARGUMENT', `A hand is main_hand or off_hand, not ${hand}`);
    return this.getSlot(this.#inventory.getHandSlot(hand));
  }
}
