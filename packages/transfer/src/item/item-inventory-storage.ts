import { TwillError } from '@twillmc/core';
import { type ComponentType, ItemStack } from '@twillmc/game';
import { CONTAINER, MAX_CONTAINER_SLOTS } from '@twillmc/game/internal';
import { DerivedSlot } from '../storage/derived-slot.js';
import type { SingleSlotStorage, SlottedStorage, StorageView } from '../storage/storage.js';
import { slotAt } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import type { ContainerItemContext } from './container-item-context.js';
import { ItemContents } from './item-contents.js';
import { ItemVariant } from './item-variant.js';

/** The shape of an item's inventory. */
export interface ItemInventoryOptions {
  /** The number of slots, from 1 to 256. Stacks that were saved in later slots can still be taken out. */
  readonly size: number;
  /** Whether an item may go in a slot. Default: any. */
  readonly canInsert?: (variant: ItemVariant, slot: number) => boolean;
}

class ContentsSlot extends DerivedSlot<ItemVariant> {
  readonly #contents: ItemContents;
  readonly #index: number;

  constructor(contents: ItemContents, index: number) {
    super();
    this.#contents = contents;
    this.#index = index;
  }

  get resource(): ItemVariant {
    return ItemVariant.of(this.#stack);
  }

  get amount(): number {
    return this.#stack.count;
  }

  get capacity(): number {
    return this.#stack.maxCount;
  }

  get #stack(): ItemStack {
    return this.#contents.stacks?.[this.#index] ?? ItemStack.EMPTY;
  }

  insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.#contents.insert([this.#index], resource, maxAmount, transaction);
  }

  extract(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.#contents.extract([this.#index], resource, maxAmount, transaction);
  }
}

/**
 * An inventory inside an item, such as a backpack. The contents are a component of the stack, so they are saved and
 * moved with it, and need no screen. It reads as empty, and takes nothing, while its context holds another kind of
 * item.
 *
 * @example
 * ItemStorage.ITEM.registerForItems(
 *   (stack, context) => new ItemInventoryStorage(context, { size: 9 }),
 *   'minecraft:saddle',
 * );
 */
export class ItemInventoryStorage implements SlottedStorage<ItemVariant> {
  /** The component that holds the contents, `minecraft:container`. Read it to show them. */
  static readonly CONTENTS: ComponentType<readonly ItemStack[]> = CONTAINER;

  readonly supportsInsertion: boolean = true;
  readonly supportsExtraction: boolean = true;
  readonly slots: readonly SingleSlotStorage<ItemVariant>[];
  readonly #contents: ItemContents;
  readonly #indices: readonly number[];

  /**
   * Makes the storage of the item that `context` holds now.
   *
   * @throws `INVALID_ARGUMENT` if `size` is not from 1 to 256.
   * @throws `INVALID_VALUE` if the item has contents that cannot be read, so that they are not replaced.
   */
  constructor(context: ContainerItemContext, { size, canInsert = () => true }: ItemInventoryOptions) {
    if (!Number.isInteger(size) || size < 1 || size > MAX_CONTAINER_SLOTS) {
      throw new TwillError('INVALID_ARGUMENT', `An item has from 1 to ${MAX_CONTAINER_SLOTS} slots, not ${size}`);
    }
    const contents = new ItemContents(context, size, canInsert);
    this.#contents = contents;
    this.#indices = Array.from({ length: Math.max(size, contents.stacks?.length ?? 0) }, (_, slot) => slot);
    this.slots = this.#indices.map((slot) => new ContentsSlot(contents, slot));
  }

  getSlot(slot: number): SingleSlotStorage<ItemVariant> {
    return slotAt(this.slots, slot);
  }

  /** Adds items onto like stacks, and then into empty slots. */
  insert(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    const used = this.#indices.filter((slot) => this.getSlot(slot).amount > 0);
    const empty = this.#indices.filter((slot) => this.getSlot(slot).amount === 0);
    return this.#contents.insert([...used, ...empty], resource, maxAmount, transaction);
  }

  extract(resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.#contents.extract(this.#indices, resource, maxAmount, transaction);
  }

  [Symbol.iterator](): Iterator<StorageView<ItemVariant>> {
    return this.slots.values();
  }
}
