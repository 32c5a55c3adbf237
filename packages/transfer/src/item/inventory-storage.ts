import type { Direction } from '@twillmc/core';
import type { Inventory } from '@twillmc/game';
import type { SingleSlotStorage, SlottedStorage, StorageView } from '../storage/storage.js';
import { slotAt } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { InventorySlots } from './inventory-slots.js';
import { checkItemTransfer, type ItemVariant } from './item-variant.js';
import { isSided, sideOf } from './sided-inventory-storage.js';

const storages = new WeakMap<Inventory, InventoryStorage>();

/**
 * An inventory as a storage. It obeys `isValid` and each item's stack size. The inventory's `markDirty` runs once for
 * each outermost commit, when that transaction is gone, and never for an abort. It takes and gives nothing once the
 * inventory's block entity or player is removed.
 *
 * @example
 * const crate = new SimpleInventory(9);
 * using tx = Transaction.openOuter();
 * InventoryStorage.of(crate).insert(ItemVariant.of('minecraft:apple'), 100, tx);
 * tx.commit();
 */
export class InventoryStorage implements SlottedStorage<ItemVariant> {
  readonly supportsInsertion: boolean = true;
  readonly supportsExtraction: boolean = true;
  readonly #slots: InventorySlots;

  /** @internal */
  protected constructor(inventory: Inventory) {
    this.#slots = InventorySlots.of(inventory);
  }

  /**
   * What one side reaches of a `SidedInventory`. For any other inventory, or no side, it is all of it.
   *
   * @throws `INVALID_ARGUMENT` if `inventory` is not an inventory.
   */
  static of(inventory: Inventory, side: Direction | null | undefined): SlottedStorage<ItemVariant>;
  /**
   * The storage of an inventory, which fills its slots in order. It is the same object each time.
   *
   * @throws `INVALID_ARGUMENT` if `inventory` is not an inventory.
   */
  static of(inventory: Inventory): InventoryStorage;
  static of(inventory: Inventory, side?: Direction | null): SlottedStorage<ItemVariant> {
    if (typeof side === 'string' && isSided(inventory)) return sideOf(inventory, side);
    let storage = storages.get(inventory);
    if (!storage) {
      storage = new InventoryStorage(inventory);
      storages.set(inventory, storage);
    }
    return storage;
  }

  get slots(): readonly SingleSlotStorage<ItemVariant>[] {
    return this.#slots.current;
  }

  getSlot(slot: number): SingleSlotStorage<ItemVariant> {
    return slotAt(this.slots, slot);
  }

  insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const { current, link } = this.#slots;
    let inserted = 0;
    for (let slot = 0; slot < current.length && inserted < maxAmount; slot++) {
      // Most slots are full or hold something else, which the stack alone tells.
      const { count, item, maxCount } = link.inventory.getStack(slot);
      if (count > 0 && (count >= maxCount || item !== resource.item)) continue;
      inserted += slotAt(current, slot).insert(resource, maxAmount - inserted, transaction);
    }
    return inserted;
  }

  extract(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const { current, link } = this.#slots;
    let extracted = 0;
    for (let slot = 0; slot < current.length && extracted < maxAmount; slot++) {
      if (link.inventory.getStack(slot).item !== resource.item) continue;
      extracted += slotAt(current, slot).extract(resource, maxAmount - extracted, transaction);
    }
    return extracted;
  }

  [Symbol.iterator](): Iterator<StorageView<ItemVariant>> {
    return this.slots.values();
  }
}
