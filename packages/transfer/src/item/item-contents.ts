import type { NbtElement } from '@twillmc/codec';
import { ItemStack } from '@twillmc/game';
import { CONTAINER } from '@twillmc/game/internal';
import type { TransactionContext } from '../transaction/transaction-context.js';
import type { ContainerItemContext } from './container-item-context.js';
import { checkItemTransfer, type ItemVariant } from './item-variant.js';

// An item past these could no longer be sent or saved, and would take its holder's whole inventory with it.
const MAX_TEXT_LENGTH = 65_536;
const MAX_DEPTH = 64;

function isDeeperThan(tag: NbtElement, depth: number): boolean {
  if (tag.type !== 'compound' && tag.type !== 'list') return false;
  return depth === 0 || Object.values<NbtElement>(tag.value).some((child) => isDeeperThan(child, depth - 1));
}

/** The stacks in the item that a context holds. Every change exchanges that item, so there is no state to roll back. */
export class ItemContents {
  readonly #context: ContainerItemContext;
  /** The item without its contents. */
  readonly #emptyItem: ItemVariant;
  readonly #size: number;
  readonly #canInsert: (variant: ItemVariant, slot: number) => boolean;
  #readFrom: ItemVariant | undefined;
  #stacks: readonly ItemStack[] | undefined;

  constructor(context: ContainerItemContext, size: number, canInsert: (variant: ItemVariant, slot: number) => boolean) {
    this.#context = context;
    this.#emptyItem = context.itemVariant.with(CONTAINER, undefined);
    this.#size = size;
    this.#canInsert = canInsert;
  }

  /** The stacks, or `undefined` while the context holds another kind of item. */
  get stacks(): readonly ItemStack[] | undefined {
    const item = this.#context.itemVariant;
    if (item !== this.#readFrom) {
      const isOurs = !item.isBlank && item.with(CONTAINER, undefined) === this.#emptyItem;
      this.#stacks = isOurs ? (item.get(CONTAINER) ?? []) : undefined;
      this.#readFrom = item;
    }
    return this.#stacks;
  }

  /** Adds items to `slots`, in that order. */
  insert(slots: readonly number[], resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.#change(slots, resource, maxAmount, transaction, (stack, slot, left) => {
      const fits = slot < this.#size && (stack.isEmpty || resource.matches(stack)) && stack.count < resource.maxCount;
      return fits && this.#canInsert(resource, slot) ? Math.min(left, resource.maxCount - stack.count) : 0;
    });
  }

  /** Takes items from `slots`, in that order. */
  extract(slots: readonly number[], resource: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.#change(slots, resource, maxAmount, transaction, (stack, _slot, left) =>
      resource.matches(stack) ? -Math.min(left, stack.count) : 0,
    );
  }

  /** Changes each slot's count by what `delta` says, with one exchange for them all. */
  #change(
    slots: readonly number[],
    resource: ItemVariant,
    maxAmount: number,
    transaction: TransactionContext,
    delta: (stack: ItemStack, slot: number, left: number) => number,
  ): number {
    checkItemTransfer(resource, maxAmount);
    const before = this.stacks;
    if (!before) return 0;
    const stacks = Array.from({ length: Math.max(this.#size, before.length) }, (_, i) => before[i] ?? ItemStack.EMPTY);
    let change = 0;
    for (const slot of slots) {
      const stack = stacks[slot] ?? ItemStack.EMPTY;
      const step = delta(stack, slot, maxAmount - Math.abs(change));
      if (step !== 0) stacks[slot] = resource.toStack(stack.count + step);
      change += step;
    }
    if (change === 0) return 0;
    const isInsertion = change > 0;
    if (isInsertion && isDeeperThan(resource.components.toNbt(), MAX_DEPTH)) return 0;
    const contents = stacks.every(({ isEmpty }) => isEmpty) ? undefined : stacks;
    const changed = this.#emptyItem.with(CONTAINER, contents);
    if (isInsertion && changed.components.toString().length > MAX_TEXT_LENGTH) return 0;
    const exchanged = this.#context.exchange(changed, 1, transaction);
    return exchanged === 1 ? Math.abs(change) : 0;
  }
}
