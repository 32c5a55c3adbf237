import { type Hand, ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import type { ItemApiLookup } from '@twillmc/lookup';
import type { SingleSlotStorage } from '../storage/storage.js';
import { usableFrame } from '../transaction/frame.js';
import { Transaction } from '../transaction/transaction.js';
import type { TransactionContext } from '../transaction/transaction-context.js';
import { ConstantSlot } from './constant-slot.js';
import { checkItemTransfer, ItemVariant } from './item-variant.js';
import { type InventoryOwner, PlayerInventoryStorage } from './player-inventory-storage.js';

/** What surrounds the main slot of a {@link ContainerItemContext}. */
export interface ContainerItemContextOptions {
  /** Takes what does not fit in the main slot, and returns how much. Default: it takes nothing. */
  readonly insertOverflow?: (variant: ItemVariant, maxAmount: number, transaction: TransactionContext) => number;
  /** Other slots that the item may use, such as for ammunition. Default: none. */
  readonly additionalSlots?: readonly SingleSlotStorage<ItemVariant>[];
}

/**
 * Where an item is, so that its storage can exchange it for another: a bucket for a water bucket, a backpack for a
 * fuller one.
 *
 * @example
 * const fluids = ContainerItemContext.forPlayerInteraction(player, 'main_hand').find(FluidStorage.ITEM);
 */
export class ContainerItemContext {
  /** The slot that holds the item. */
  readonly mainSlot: SingleSlotStorage<ItemVariant>;
  /** Other slots that the item may use. */
  readonly additionalSlots: readonly SingleSlotStorage<ItemVariant>[];
  readonly #insertOverflow: ContainerItemContextOptions['insertOverflow'];

  constructor(
    mainSlot: SingleSlotStorage<ItemVariant>,
    { insertOverflow, additionalSlots = [] }: ContainerItemContextOptions = {},
  ) {
    this.mainSlot = mainSlot;
    this.additionalSlots = additionalSlots;
    this.#insertOverflow = insertOverflow;
  }

  /** For a right-click: the player's hand, or in creative mode {@link ContainerItemContext.forCreativeInteraction}. */
  static forPlayerInteraction(player: ServerPlayerEntity, hand: Hand): ContainerItemContext {
    if (player.creative) return ContainerItemContext.forCreativeInteraction(player, player.getStackInHand(hand));
    return ContainerItemContext.ofPlayerHand(player, hand);
  }

  /** The stack is never used up, and the player gets one of what it turns into, unless they have one. */
  static forCreativeInteraction(player: InventoryOwner, stack: ItemStack): ContainerItemContext {
    const inventory = PlayerInventoryStorage.of(player);
    return new ContainerItemContext(new ConstantSlot(ItemVariant.of(stack), stack.count), {
      insertOverflow(variant, maxAmount, transaction) {
        if (!inventory.slots.some(({ resource }) => resource === variant)) inventory.offer(variant, 1, transaction);
        return maxAmount;
      },
    });
  }

  /**
   * The slot that is in a player's hand, whatever their game mode.
   *
   * @throws `INVALID_ARGUMENT` if `player` is not a player, or `hand` is not `main_hand` or `off_hand`.
   */
  static ofPlayerHand(player: InventoryOwner, hand: Hand): ContainerItemContext {
    return ContainerItemContext.ofPlayerSlot(player, PlayerInventoryStorage.of(player).getHandSlot(hand));
  }

  /** The slot that follows a player's mouse. */
  static ofPlayerCursor(player: InventoryOwner): ContainerItemContext {
    return ContainerItemContext.ofPlayerSlot(player, PlayerInventoryStorage.getCursorStorage(player));
  }

  /**
   * Any slot. What does not fit in it is offered to the player, or else dropped.
   *
   * @example
   * const firstSlot = PlayerInventoryStorage.of(player).getSlot(0);
   * const backpack = ContainerItemContext.ofPlayerSlot(player, firstSlot).find(ItemStorage.ITEM);
   */
  static ofPlayerSlot(player: InventoryOwner, slot: SingleSlotStorage<ItemVariant>): ContainerItemContext {
    const inventory = PlayerInventoryStorage.of(player);
    return new ContainerItemContext(slot, {
      additionalSlots: inventory.slots,
      insertOverflow(variant, amount, transaction) {
        inventory.offerOrDrop(variant, amount, transaction);
        return amount;
      },
    });
  }

  /** A slot alone. An exchange whose result does not fit in it fails. */
  static ofSingleSlot(slot: SingleSlotStorage<ItemVariant>): ContainerItemContext {
    return new ContainerItemContext(slot);
  }

  /**
   * An item that never changes, to look into or to simulate with. Do not commit with it: that would create resources.
   *
   * @example
   * const charge = ContainerItemContext.withConstant(stack).find(EnergyStorage.ITEM)?.amount;
   */
  static withConstant(stack: ItemStack): ContainerItemContext;
  /**
   * The same, for `amount` items of a variant.
   *
   * @throws `INVALID_ARGUMENT` if `amount` is not a safe integer from 0.
   */
  static withConstant(variant: ItemVariant, amount: number): ContainerItemContext;
  static withConstant(source: ItemStack | ItemVariant, amount = 1): ContainerItemContext {
    const slot =
      source instanceof ItemStack
        ? new ConstantSlot(ItemVariant.of(source), source.count)
        : new ConstantSlot(source, amount);
    return new ContainerItemContext(slot, { insertOverflow: (_variant, maxAmount) => maxAmount });
  }

  /** What the main slot holds now. */
  get itemVariant(): ItemVariant {
    return this.mainSlot.resource;
  }

  /** How many the main slot holds now. */
  get amount(): number {
    return this.mainSlot.amount;
  }

  /** Queries a lookup, such as `FluidStorage.ITEM`, for the item in the main slot. */
  find<A>(lookup: ItemApiLookup<A, ContainerItemContext>): A | undefined {
    const variant = this.itemVariant;
    return variant.isBlank ? undefined : lookup.find(variant.toStack(), this);
  }

  /**
   * Adds items to the main slot and then to the overflow, and returns how many.
   *
   * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as {@link ContainerItemContext.exchange} does.
   */
  insert(variant: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    const inserted = this.mainSlot.insert(variant, maxAmount, transaction);
    return inserted + this.insertOverflow(variant, maxAmount - inserted, transaction);
  }

  /** Adds items anywhere but the main slot first, and returns how many. */
  insertOverflow(variant: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(variant, maxAmount);
    if (maxAmount === 0) return 0;
    return this.#insertOverflow?.(variant, maxAmount, transaction) ?? 0;
  }

  /**
   * Takes items from the main slot, and returns how many.
   *
   * @throws `INVALID_ARGUMENT` or `TRANSACTION_STATE`, as {@link ContainerItemContext.exchange} does.
   */
  extract(variant: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    return this.mainSlot.extract(variant, maxAmount, transaction);
  }

  /**
   * Turns up to `maxAmount` of the items into `newVariant`, and returns how many. If the new items do not all find
   * room, nothing changes and it returns 0.
   *
   * @throws `INVALID_ARGUMENT` if the variant is blank, or `maxAmount` is not a safe integer from 0.
   * @throws `TRANSACTION_STATE` if the transaction has ended, or has an open child.
   * @example
   * const context = ContainerItemContext.ofPlayerHand(player, 'main_hand');
   * using tx = Transaction.openOuter();
   * if (context.itemVariant.isOf('minecraft:bowl')) context.exchange(ItemVariant.of('minecraft:mushroom_stew'), 1, tx);
   * tx.commit();
   */
  exchange(newVariant: ItemVariant, maxAmount: number, transaction: TransactionContext): number {
    checkItemTransfer(newVariant, maxAmount);
    return Transaction.run((nested) => {
      const old = this.itemVariant;
      const taken = old.isBlank ? 0 : this.extract(old, maxAmount, nested);
      const inserted = this.insert(newVariant, taken, nested);
      if (inserted !== taken) return 0;
      nested.commit();
      return taken;
    }, usableFrame(transaction));
  }
}
