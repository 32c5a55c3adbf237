import { type Identifier, type Registration, TwillError } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import type { ContainerItemContext } from '../item/container-item-context.js';
import { ItemVariant } from '../item/item-variant.js';
import { checkAmount } from '../storage/storage-preconditions.js';
import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { DelegatingEnergyStorage } from './delegating-energy-storage.js';
import { EnergyStorage } from './energy-storage.js';

/** The size of one item that holds energy. The limits are for each call and each item of a stack. */
export interface SimpleEnergyItemOptions {
  /** How much fits. */
  readonly capacity: number;
  /** Default: the capacity. */
  readonly maxInsert?: number;
  /** Default: the capacity. A tool has 0. */
  readonly maxExtract?: number;
}

function sizeOf(options: SimpleEnergyItemOptions): Required<SimpleEnergyItemOptions> {
  const { capacity, maxInsert = capacity, maxExtract = capacity } = options;
  for (const amount of [capacity, maxInsert, maxExtract]) checkAmount(amount);
  return { capacity, maxInsert, maxExtract };
}

function getStoredEnergy({ components }: ItemStack | ItemVariant): number {
  return components.get(EnergyStorage.ENERGY_COMPONENT) ?? 0;
}

function withStoredEnergy(stack: ItemStack, amount: number): ItemStack {
  checkAmount(amount);
  return stack.with(EnergyStorage.ENERGY_COMPONENT, amount === 0 ? undefined : amount);
}

/** The items of a stack have one charge, so energy goes in and out in multiples of their count. */
class ItemEnergyStorage implements EnergyStorage {
  readonly supportsInsertion: boolean;
  readonly supportsExtraction: boolean;
  readonly #context: ContainerItemContext;
  readonly #size: Required<SimpleEnergyItemOptions>;

  constructor(context: ContainerItemContext, size: Required<SimpleEnergyItemOptions>) {
    this.#context = context;
    this.#size = size;
    this.supportsInsertion = size.maxInsert > 0;
    this.supportsExtraction = size.maxExtract > 0;
  }

  get amount(): number {
    return this.#timesCount(getStoredEnergy(this.#context.itemVariant));
  }

  get capacity(): number {
    return this.#timesCount(this.#size.capacity);
  }

  insert(maxAmount: number, transaction: TransactionContext): number {
    const charge = getStoredEnergy(this.#context.itemVariant);
    const each = Math.min(this.#perItem(maxAmount), this.#size.maxInsert, this.#size.capacity - charge);
    return each > 0 ? this.#changeCharge(charge, each, transaction) : 0;
  }

  extract(maxAmount: number, transaction: TransactionContext): number {
    const charge = getStoredEnergy(this.#context.itemVariant);
    const each = Math.min(this.#perItem(maxAmount), this.#size.maxExtract, charge);
    return each > 0 ? this.#changeCharge(charge, -each, transaction) : 0;
  }

  #timesCount(each: number): number {
    return Math.min(each * this.#context.amount, Number.MAX_SAFE_INTEGER);
  }

  #perItem(total: number): number {
    const count = this.#context.amount;
    return (total - (total % count)) / count;
  }

  /** Changes the charge of every item of the stack, or of none. Returns the energy that moved in all. */
  #changeCharge(charge: number, change: number, transaction: TransactionContext): number {
    const { itemVariant, amount: count } = this.#context;
    const total = this.#timesCount(Math.abs(change));
    const recharged = ItemVariant.of(withStoredEnergy(itemVariant.toStack(), charge + change));
    return Transaction.run((nested) => {
      const exchanged = this.#context.exchange(recharged, count, nested);
      if (exchanged !== count) return 0;
      nested.commit();
      return total;
    }, transaction);
  }
}

function createStorage(context: ContainerItemContext, options: SimpleEnergyItemOptions): EnergyStorage {
  const { item } = context.itemVariant;
  const holdsItem = (): boolean => context.itemVariant.item === item && context.amount > 0;
  return new DelegatingEnergyStorage(new ItemEnergyStorage(context, sizeOf(options)), holdsItem);
}

/**
 * Items that keep their charge in `EnergyStorage.ENERGY_COMPONENT`: batteries and powered tools.
 *
 * @example
 * SimpleEnergyItem.register('power:battery', { capacity: 10_000, maxInsert: 32, maxExtract: 32 });
 */
export const SimpleEnergyItem = {
  /**
   * Offers an item's charge through `EnergyStorage.ITEM`.
   *
   * @param options - Its size, or a function that returns the size of a stack's items.
   * @throws `INVALID_ARGUMENT` if a size is not a safe integer from 0, and `INVALID_IDENTIFIER` if `item` is malformed.
   */
  register(
    item: Identifier,
    options: SimpleEnergyItemOptions | ((stack: ItemStack) => SimpleEnergyItemOptions),
  ): Registration {
    const size = typeof options === 'function' ? options : sizeOf(options);
    return EnergyStorage.ITEM.registerForItems(
      (stack, context) => createStorage(context, typeof size === 'function' ? size(stack) : size),
      item,
    );
  },

  /**
   * The storage of the items in `context`, for a provider of your own. It is empty while another item is there.
   *
   * @throws `INVALID_ARGUMENT` if a size is not a safe integer from 0.
   * @example
   * EnergyStorage.ITEM.registerFallback((stack, context) =>
   *   stack.item.endsWith('_battery') ? SimpleEnergyItem.createStorage(context, { capacity: 1000 }) : undefined,
   * );
   */
  createStorage,

  /** The charge of one item of a stack. */
  getStoredEnergy,

  /**
   * A copy of a stack whose items have this charge, whatever their capacity.
   *
   * @throws `INVALID_ARGUMENT` if the amount is not a safe integer from 0.
   * @example
   * player.giveItemStack(SimpleEnergyItem.withStoredEnergy(ItemStack.of('power:battery'), 10_000));
   */
  withStoredEnergy,

  /**
   * A copy of one item with `amount` less charge, or `undefined` if it has too little.
   *
   * @throws `INVALID_ARGUMENT` if the stack's count is not 1, or `amount` is not a safe integer from 0.
   * @example
   * const drill = SimpleEnergyItem.tryUseEnergy(player.getStackInHand('main_hand'), 50);
   * if (drill) player.setStackInHand('main_hand', drill);
   */
  tryUseEnergy(stack: ItemStack, amount: number): ItemStack | undefined {
    checkAmount(amount);
    if (stack.count !== 1)
      throw new TwillError('INVALID_ARGUMENT', `Energy is used from one item at a time, not from ${stack}`);
    const left = getStoredEnergy(stack) - amount;
    return left < 0 ? undefined : withStoredEnergy(stack, left);
  },
};
