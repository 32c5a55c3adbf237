import type { Direction } from '@twillmc/core';
import type { Inventory, SidedInventory } from '@twillmc/game';
import { CombinedStorage } from '../storage/combined-storage.js';
import { DerivedSlot } from '../storage/derived-slot.js';
import type { SingleSlotStorage, SlottedStorage } from '../storage/storage.js';
import { slotAt } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { InventorySlots } from './inventory-slots.js';
import { checkItemTransfer, type ItemVariant } from './item-variant.js';

/** One slot as a side reaches it. It goes through the inventory's own slot, which keeps the snapshots. */
class SidedSlot extends DerivedSlot<ItemVariant> {
  readonly #inventory: SidedInventory;
  readonly #index: number;
  readonly #side: Direction;
  readonly #slot: SingleSlotStorage<ItemVariant>;

  constructor(inventory: SidedInventory, index: number, side: Direction) {
    super();
    this.#inventory = inventory;
    this.#index = index;
    this.#side = side;
    this.#slot = slotAt(InventorySlots.of(inventory).current, index);
  }

  get resource(): ItemVariant {
    return this.#slot.resource;
  }

  get amount(): number {
    return this.#slot.amount;
  }

  get capacity(): number {
    return this.#slot.capacity;
  }

  insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const allowed = this.#inventory.canInsert(this.#index, resource.toStack(), this.#side);
    return allowed ? this.#slot.insert(resource, maxAmount, transaction) : 0;
  }

  extract(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(resource, maxAmount);
    const allowed = this.#inventory.canExtract(this.#index, resource.toStack(), this.#side);
    return allowed ? this.#slot.extract(resource, maxAmount, transaction) : 0;
  }
}

class SidedInventoryStorage extends CombinedStorage<ItemVariant, SidedSlot> implements SlottedStorage<ItemVariant> {
  get slots(): readonly SingleSlotStorage<ItemVariant>[] {
    return this.parts;
  }

  getSlot(slot: number): SingleSlotStorage<ItemVariant> {
    return slotAt(this.parts, slot);
  }
}

const storages = new WeakMap<Inventory, Partial<Record<Direction, SidedInventoryStorage>>>();

/** Whether an inventory differs from side to side. */
export function isSided(inventory: Inventory): inventory is SidedInventory {
  return typeof (inventory as Partial<SidedInventory> | undefined)?.getAvailableSlots === 'function';
}

/** The slots that one side reaches. It is the same object each time. */
export function sideOf(inventory: SidedInventory, side: Direction): SlottedStorage<ItemVariant> {
  const sides = storages.get(inventory) ?? {};
  storages.set(inventory, sides);
  sides[side] ??= new SidedInventoryStorage(
    inventory.getAvailableSlots(side).map((index) => new SidedSlot(inventory, index, side)),
  );
  return sides[side];
}
