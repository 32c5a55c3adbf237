import { Direction, TwillError } from '@twillmc/core';
import { checkAmount } from '../storage/storage-preconditions.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { EnergyContainer } from './energy-container.js';
import type { EnergyStorage } from './energy-storage.js';

/** The size of a {@link SimpleSidedEnergyContainer}. A function is asked each time, so its answer may change. */
export interface SimpleSidedEnergyContainerOptions {
  /** How much fits. */
  readonly capacity: number | (() => number);
  /** The most that one `insert` adds from a side. No side means the whole storage. */
  readonly maxInsert: number | ((side: Direction | undefined) => number);
  /** The most that one `extract` takes from a side. */
  readonly maxExtract: number | ((side: Direction | undefined) => number);
  /** Called once when the outermost transaction has committed a change: the place for `markDirty`. */
  readonly onFinalCommit?: (container: SimpleSidedEnergyContainer) => void;
}

function amountFor<Key>(source: number | ((key: Key) => number), key: Key): number {
  const amount = typeof source === 'function' ? source(key) : source;
  checkAmount(amount);
  return amount;
}

class SideStorage implements EnergyStorage {
  readonly #container: SimpleSidedEnergyContainer;
  readonly #side: Direction | undefined;

  constructor(container: SimpleSidedEnergyContainer, side: Direction | undefined) {
    this.#container = container;
    this.#side = side;
  }

  get supportsInsertion(): boolean {
    return this.#container.getMaxInsert(this.#side) > 0;
  }

  get supportsExtraction(): boolean {
    return this.#container.getMaxExtract(this.#side) > 0;
  }

  get amount(): number {
    return this.#container.amount;
  }

  get capacity(): number {
    return this.#container.capacity;
  }

  insert(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    const container = this.#container;
    return container.fill(Math.min(maxAmount, container.getMaxInsert(this.#side)), container.capacity, transaction);
  }

  extract(maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.#container.drain(Math.min(maxAmount, this.#container.getMaxExtract(this.#side)), transaction);
  }
}

/**
 * One buffer of energy with limits for each side of its block.
 *
 * @example
 * const battery = new SimpleSidedEnergyContainer({
 *   capacity: 40_000,
 *   maxInsert: (side) => (side === 'up' ? 0 : 32),
 *   maxExtract: (side) => (side === 'up' ? 32 : 0),
 * });
 * const output = battery.getSideStorage('up');
 */
export class SimpleSidedEnergyContainer extends EnergyContainer {
  readonly #options: SimpleSidedEnergyContainerOptions;
  readonly #sides = new Map<Direction | undefined, EnergyStorage>();

  /** @throws `INVALID_ARGUMENT` if a size is neither a function nor a safe integer from 0. */
  constructor(options: SimpleSidedEnergyContainerOptions) {
    super();
    for (const size of [options.capacity, options.maxInsert, options.maxExtract])
      if (typeof size !== 'function') checkAmount(size);
    this.#options = options;
  }

  /** How much fits now. */
  get capacity(): number {
    return amountFor(this.#options.capacity, undefined);
  }

  /** The most that one `insert` adds from `side`. */
  getMaxInsert(side: Direction | undefined): number {
    return amountFor(this.#options.maxInsert, side);
  }

  /** The most that one `extract` takes from `side`. */
  getMaxExtract(side: Direction | undefined): number {
    return amountFor(this.#options.maxExtract, side);
  }

  /**
   * The storage that `side` offers, which is always the same object. No side means the whole storage.
   *
   * @throws `INVALID_ARGUMENT` if `side` is not a direction.
   */
  getSideStorage(side?: Direction | null): EnergyStorage {
    const key = side ?? undefined;
    const known = this.#sides.get(key);
    if (known) return known;
    if (key !== undefined && !Direction.VALUES.includes(key))
      throw new TwillError('INVALID_ARGUMENT', `A side is one of ${Direction.VALUES.join(', ')}, not ${key}`);
    const storage = new SideStorage(this, key);
    this.#sides.set(key, storage);
    return storage;
  }

  protected override onFinalCommit(): void {
    this.#options.onFinalCommit?.(this);
  }
}
