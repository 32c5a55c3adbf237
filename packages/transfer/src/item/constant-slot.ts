import { DerivedSlot } from '../storage/derived-slot.js';
import { checkAmount } from '../storage/storage-preconditions.js';
import { checkItemTransfer, type ItemVariant } from './item-variant.js';

/** A slot that never changes: it gives what it holds over and over, and takes nothing. */
export class ConstantSlot extends DerivedSlot<ItemVariant> {
  override readonly supportsInsertion: boolean = false;
  readonly resource: ItemVariant;
  readonly amount: number;
  readonly capacity: number;

  constructor(resource: ItemVariant, amount: number) {
    super();
    checkAmount(amount);
    this.resource = resource;
    this.amount = resource.isBlank ? 0 : amount;
    this.capacity = Math.max(amount, resource.maxCount);
  }

  insert(resource: ItemVariant, maxAmount: number): number {
    checkItemTransfer(resource, maxAmount);
    return 0;
  }

  extract(resource: ItemVariant, maxAmount: number): number {
    checkItemTransfer(resource, maxAmount);
    return resource === this.resource ? Math.min(maxAmount, this.amount) : 0;
  }
}
