import type { Identifier } from '@twillmc/core';
import type { ContainerItemContext } from '../item/container-item-context.js';
import { ItemVariant } from '../item/item-variant.js';
import { DerivedSlot } from '../storage/derived-slot.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { checkFluidTransfer, FluidVariant } from './fluid-variant.js';

/** What an item turns into: another item with the same components, or what a function makes of it. */
export type ItemMapping = Identifier | ((variant: ItemVariant) => ItemVariant);

/** An item that takes or gives one whole amount of one fluid, by turning into another item. */
abstract class ItemFluidStorage extends DerivedSlot<FluidVariant> {
  readonly capacity: number;
  /** @internal */
  protected readonly fluid: FluidVariant;
  readonly #context: ContainerItemContext;
  readonly #item: ItemVariant;
  readonly #mapping: ItemMapping;

  /**
   * Makes the storage of the item that `context` holds now.
   *
   * @param becomes - What the item turns into when it is filled or emptied.
   * @param amount - The droplets that one item holds.
   * @throws `INVALID_ARGUMENT` if the fluid is blank, or `amount` is not a safe integer from 0.
   */
  constructor(context: ContainerItemContext, becomes: ItemMapping, fluid: FluidVariant | Identifier, amount: number) {
    super();
    this.fluid = typeof fluid === 'string' ? FluidVariant.of(fluid) : fluid;
    checkFluidTransfer(this.fluid, amount);
    this.capacity = amount;
    this.#context = context;
    this.#item = context.itemVariant;
    this.#mapping = becomes;
  }

  /** @internal Components count too: a water bottle's storage must not drain the potion that took its slot. */
  protected get holdsItem(): boolean {
    return this.#context.itemVariant === this.#item && !this.#item.isBlank;
  }

  /** @internal */
  protected exchange(resource: FluidVariant, maxAmount: number, transaction: TransactionContext): number {
    checkFluidTransfer(resource, maxAmount);
    if (resource !== this.fluid || maxAmount < this.capacity || this.capacity === 0 || !this.holdsItem) return 0;
    const mapping = this.#mapping;
    const result = typeof mapping === 'string' ? ItemVariant.of(mapping, this.#item.components) : mapping(this.#item);
    const exchanged = this.#context.exchange(result, 1, transaction);
    return exchanged === 1 ? this.capacity : 0;
  }
}

/**
 * An empty container, such as a bottle. One insertion fills one item, completely or not at all.
 *
 * @example
 * FluidStorage.combinedItemApiProvider('minecraft:glass_bottle').register(
 *   (context) => new EmptyItemFluidStorage(context, 'minecraft:honey_bottle', 'honey:honey', FluidConstants.BOTTLE),
 * );
 */
export class EmptyItemFluidStorage extends ItemFluidStorage {
  override readonly supportsExtraction: boolean = false;
  readonly resource: FluidVariant = FluidVariant.blank();
  readonly amount: number = 0;

  insert(resource: FluidVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.exchange(resource, maxAmount, transaction);
  }

  extract(resource: FluidVariant, maxAmount: number, _transaction: TransactionContext): number {
    checkFluidTransfer(resource, maxAmount);
    return 0;
  }
}

/**
 * A full container, such as a water bucket. One extraction empties one item, completely or not at all.
 *
 * @example
 * FluidStorage.combinedItemApiProvider('minecraft:honey_bottle').register(
 *   (context) => new FullItemFluidStorage(context, 'minecraft:glass_bottle', 'honey:honey', FluidConstants.BOTTLE),
 * );
 */
export class FullItemFluidStorage extends ItemFluidStorage {
  override readonly supportsInsertion: boolean = false;

  get resource(): FluidVariant {
    return this.holdsItem ? this.fluid : FluidVariant.blank();
  }

  get amount(): number {
    return this.holdsItem ? this.capacity : 0;
  }

  insert(resource: FluidVariant, maxAmount: number, _transaction: TransactionContext): number {
    checkFluidTransfer(resource, maxAmount);
    return 0;
  }

  extract(resource: FluidVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.exchange(resource, maxAmount, transaction);
  }
}
