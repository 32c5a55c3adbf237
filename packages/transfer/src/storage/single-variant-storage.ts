import type { TransactionContext } from '../transaction/transaction-context.js';
import { TransferVariant } from '../variant/variant.js';
import { SingleSlotParticipant } from './single-slot-participant.js';
import { checkAmount, refuseResource } from './storage-preconditions.js';

/** What a {@link SingleVariantStorage} holds, and what it lets through. */
export interface SingleVariantStorageOptions<T> {
  /** The resource that stands for nothing, such as `FluidVariant.blank()`. */
  readonly blank: T;
  /** How much fits: of anything, or of each resource. */
  readonly capacity: number | ((variant: T) => number);
  /** Default: anything may go in. */
  readonly canInsert?: (variant: T) => boolean;
  /** Default: anything may come out. */
  readonly canExtract?: (variant: T) => boolean;
  /** Called once when the outermost transaction has committed a change. */
  readonly onFinalCommit?: (storage: SingleVariantStorage<T>) => void;
}

/** The key of the method that `move` uses between two of these storages, which need no trial transactions. */
export const MOVE_DIRECTLY: unique symbol = /* @__PURE__ */ Symbol('move directly');

/** An amount of one resource. */
export interface ResourceAmount<T> {
  readonly resource: T;
  readonly amount: number;
}

/**
 * Holds one resource at a time, up to a capacity: a tank, a drawer, a battery. Pass options, or extend it and override
 * the methods of the same names.
 *
 * @example
 * const tank = new SingleVariantStorage({ blank: FluidVariant.blank(), capacity: 8 * FluidConstants.BUCKET });
 */
export class SingleVariantStorage<T> extends SingleSlotParticipant<T, ResourceAmount<T>> {
  /** What it holds. Set it and `amount` to load saved contents, or after `updateSnapshots`. */
  variant: T;
  #amount = 0;
  readonly #blank: T;
  readonly #capacity: number | ((variant: T) => number);
  readonly #canInsert: ((variant: T) => boolean) | undefined;
  readonly #canExtract: ((variant: T) => boolean) | undefined;
  readonly #onFinalCommit: SingleVariantStorageOptions<T>['onFinalCommit'];

  /** @throws `INVALID_ARGUMENT` if `capacity` is neither a function nor a safe integer from 0. */
  constructor({ blank, capacity, canInsert, canExtract, onFinalCommit }: SingleVariantStorageOptions<T>) {
    super();
    if (typeof capacity !== 'function') checkAmount(capacity);
    this.variant = blank;
    this.#blank = blank;
    this.#capacity = capacity;
    this.#canInsert = canInsert;
    this.#canExtract = canExtract;
    this.#onFinalCommit = onFinalCommit;
  }

  /**
   * How much it holds.
   *
   * @throws `INVALID_ARGUMENT` if it is set to anything but a safe integer from 0.
   */
  get amount(): number {
    return this.#amount;
  }

  set amount(amount: number) {
    checkAmount(amount);
    this.#amount = amount;
  }

  get resource(): T {
    return this.variant;
  }

  get isResourceBlank(): boolean {
    return this.variant === this.#blank;
  }

  get capacity(): number {
    return this.getCapacity(this.variant);
  }

  insert(resource: T, maxAmount: number, transaction: TransactionContext): number {
    const inserted = this.#insertable(resource, maxAmount);
    if (inserted === 0) return 0;
    this.updateSnapshots(transaction);
    this.#add(resource, inserted);
    return inserted;
  }

  extract(resource: T, maxAmount: number, transaction: TransactionContext): number {
    const extracted = this.#extractable(resource, maxAmount);
    if (extracted === 0) return 0;
    this.updateSnapshots(transaction);
    this.#remove(extracted);
    return extracted;
  }

  /**
   * @internal
   * Committing a nested transaction reverses the order of its participants' callbacks. With `asIfNested`, the two
   * storages join `transaction` in that order, so the callbacks run as if a nested one had been used.
   */
  [MOVE_DIRECTLY](
    to: SingleVariantStorage<T>,
    resource: T,
    maxAmount: number,
    transaction: TransactionContext,
    asIfNested: boolean,
  ): number {
    const moved = to.#insertable(resource, this.#extractable(resource, maxAmount));
    if (moved === 0) return 0;
    const first = asIfNested ? to : this;
    const second = asIfNested ? this : to;
    first.updateSnapshots(transaction);
    second.updateSnapshots(transaction);
    to.#add(resource, moved);
    this.#remove(moved);
    return moved;
  }

  /** How much of `variant` fits. */
  protected getCapacity(variant: T): number {
    if (typeof this.#capacity === 'number') return this.#capacity;
    const capacity = this.#capacity(variant);
    checkAmount(capacity);
    return capacity;
  }

  /** Whether `variant` may go in. */
  protected canInsert(variant: T): boolean {
    return this.#canInsert === undefined || this.#canInsert(variant);
  }

  /** Whether `variant` may come out. */
  protected canExtract(variant: T): boolean {
    return this.#canExtract === undefined || this.#canExtract(variant);
  }

  protected createSnapshot(): ResourceAmount<T> {
    return { resource: this.variant, amount: this.#amount };
  }

  protected readSnapshot({ resource, amount }: ResourceAmount<T>): void {
    this.variant = resource;
    this.#amount = amount;
  }

  protected override onFinalCommit(): void {
    this.#onFinalCommit?.(this);
  }

  #insertable(resource: T, maxAmount: number): number {
    this.#check(resource, maxAmount);
    if (resource !== this.variant) {
      this.#checkKind(resource);
      if (!this.isResourceBlank) return 0;
    }
    return this.canInsert(resource) ? Math.max(0, Math.min(maxAmount, this.getCapacity(resource) - this.#amount)) : 0;
  }

  #extractable(resource: T, maxAmount: number): number {
    this.#check(resource, maxAmount);
    return resource === this.variant && this.canExtract(resource) ? Math.min(maxAmount, this.#amount) : 0;
  }

  #add(resource: T, amount: number): void {
    this.variant = resource;
    this.#amount += amount;
  }

  #remove(amount: number): void {
    this.#amount -= amount;
    if (this.#amount === 0) this.variant = this.#blank;
  }

  #check(resource: T, amount: number): void {
    if (resource === this.#blank || resource === undefined || resource === null) refuseResource(resource);
    checkAmount(amount);
  }

  /** Keeps an item, or a bare identifier, out of a tank. */
  #checkKind(resource: T): void {
    const blank = this.#blank;
    if (blank instanceof TransferVariant && !(resource instanceof blank.constructor)) {
      refuseResource(resource, `a variant like ${blank}`);
    }
  }
}
