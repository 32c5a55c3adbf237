import type { TransactionContext } from '../transaction/transaction-context.js';
import type { Storage, StorageView } from './storage.js';
import { checkAmount } from './storage-preconditions.js';

/** What a {@link FilteringStorage} lets through: everything (the default), nothing, or what a test passes. */
export interface FilteringStorageOptions<T> {
  readonly canInsert?: boolean | ((resource: T) => boolean);
  readonly canExtract?: boolean | ((resource: T) => boolean);
}

function passes<T>(rule: boolean | ((resource: T) => boolean), resource: T): boolean {
  return typeof rule === 'function' ? rule(resource) : rule;
}

/**
 * Another storage with limits on what goes in and out. Its views have the same limits.
 *
 * @example
 * declare const storage: Storage<ItemVariant>;
 * const fuelSide = new FilteringStorage(storage, {
 *   canInsert: (item) => item.isOf('minecraft:coal'),
 *   canExtract: false,
 * });
 */
export class FilteringStorage<T> implements Storage<T> {
  readonly #backing: () => Storage<T>;
  readonly #canInsert: boolean | ((resource: T) => boolean);
  readonly #canExtract: boolean | ((resource: T) => boolean);

  /** `backing` is the storage, or a function that returns the current one. */
  constructor(
    backing: Storage<T> | (() => Storage<T>),
    { canInsert = true, canExtract = true }: FilteringStorageOptions<T> = {},
  ) {
    this.#backing = typeof backing === 'function' ? backing : () => backing;
    this.#canInsert = canInsert;
    this.#canExtract = canExtract;
  }

  /** A view of `storage` from which nothing can be extracted. */
  static insertOnlyOf<T>(storage: Storage<T>): Storage<T> {
    return new FilteringStorage(storage, { canExtract: false });
  }

  /** A view of `storage` into which nothing can be inserted. */
  static extractOnlyOf<T>(storage: Storage<T>): Storage<T> {
    return new FilteringStorage(storage, { canInsert: false });
  }

  /** A view of `storage` that allows neither insertion nor extraction. */
  static readOnlyOf<T>(storage: Storage<T>): Storage<T> {
    return new FilteringStorage(storage, { canInsert: false, canExtract: false });
  }

  get supportsInsertion(): boolean {
    return this.#canInsert !== false && this.#backing().supportsInsertion;
  }

  get supportsExtraction(): boolean {
    return this.#canExtract !== false && this.#backing().supportsExtraction;
  }

  insert(resource: T, maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.canInsert(resource) ? this.#backing().insert(resource, maxAmount, transaction) : 0;
  }

  extract(resource: T, maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.canExtract(resource) ? this.#backing().extract(resource, maxAmount, transaction) : 0;
  }

  *[Symbol.iterator](): Iterator<StorageView<T>> {
    const canExtract = (resource: T): boolean => this.canExtract(resource);
    for (const view of this.#backing()) yield new FilteringView(view, canExtract);
  }

  /** Whether `resource` may go in. */
  protected canInsert(resource: T): boolean {
    return passes(this.#canInsert, resource);
  }

  /** Whether `resource` may come out. */
  protected canExtract(resource: T): boolean {
    return passes(this.#canExtract, resource);
  }
}

class FilteringView<T> implements StorageView<T> {
  readonly #view: StorageView<T>;
  readonly #canExtract: (resource: T) => boolean;

  constructor(view: StorageView<T>, canExtract: (resource: T) => boolean) {
    this.#view = view;
    this.#canExtract = canExtract;
  }

  get resource(): T {
    return this.#view.resource;
  }

  get isResourceBlank(): boolean {
    return this.#view.isResourceBlank;
  }

  get amount(): number {
    return this.#view.amount;
  }

  get capacity(): number {
    return this.#view.capacity;
  }

  extract(resource: T, maxAmount: number, transaction: TransactionContext): number {
    checkAmount(maxAmount);
    return this.#canExtract(resource) ? this.#view.extract(resource, maxAmount, transaction) : 0;
  }
}
