import type { PacketCodec } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import { type ComponentMap, type ComponentType, ItemStack } from '@twillmc/game';
import type { z } from 'zod';
import { checkAmount, refuseResource } from '../storage/storage-preconditions.js';
import { TransferVariant, variantKey } from '../variant/variant.js';
import { type VariantKind, variantPacketCodec, variantSchema } from '../variant/variant-codecs.js';
import { VariantPool } from '../variant/variant-pool.js';

const pool = /* @__PURE__ */ new VariantPool<ItemVariant>();
const KIND: VariantKind<ItemVariant> = {
  field: 'item',
  is: (value) => value instanceof ItemVariant,
  idOf: (variant) => variant.item,
  of: (id, components) => ItemVariant.of(id, components),
};
let blank: ItemVariant | undefined;
let schema: z.ZodType<ItemVariant> | undefined;
let packetCodec: PacketCodec<ItemVariant> | undefined;

/**
 * An item with its components and no count. Equal variants are the same object: use `===`, or keep them in a `Map`.
 *
 * @example
 * const APPLE = ItemVariant.of('minecraft:apple');
 * if (ItemVariant.of(stack) === APPLE) player.giveItemStack(APPLE.toStack(3));
 */
export class ItemVariant extends TransferVariant {
  readonly item: Identifier;
  readonly #singleItem: ItemStack;

  private constructor(stack: ItemStack) {
    super(stack.item, stack.components, stack.isEmpty);
    this.item = stack.item;
    this.#singleItem = stack.withCount(1);
  }

  /** Saves variants as Fabric does: `{item, components}`. */
  static get CODEC(): z.ZodType<ItemVariant> {
    schema ??= variantSchema(KIND);
    return schema;
  }

  /** Sends variants, by identifier. */
  static get PACKET_CODEC(): PacketCodec<ItemVariant> {
    packetCodec ??= variantPacketCodec(KIND);
    return packetCodec;
  }

  /** The variant that stands for no item. */
  static blank(): ItemVariant {
    blank ??= new ItemVariant(ItemStack.EMPTY);
    return blank;
  }

  /** The variant of a stack. That of an empty stack is blank. */
  static of(stack: ItemStack): ItemVariant;
  /**
   * The variant of an item. That of air is blank.
   *
   * @throws `INVALID_IDENTIFIER` if `item` is malformed.
   */
  static of(item: Identifier, components?: ComponentMap): ItemVariant;
  static of(source: ItemStack | Identifier, components?: ComponentMap): ItemVariant {
    const stack = source instanceof ItemStack ? source : ItemStack.of(source, 1, components);
    if (stack.isEmpty) return ItemVariant.blank();
    const key = variantKey(stack.item, stack.components);
    const known = pool.get(key);
    if (known) return known;
    return pool.add(key, new ItemVariant(stack));
  }

  /** How many fit in a slot: its `max_stack_size` component, or else the item's usual number. */
  get maxCount(): number {
    return this.#singleItem.maxCount;
  }

  /** Whether `stack` has this item and these components. */
  matches(stack: ItemStack): boolean {
    return this.#singleItem.canStackWith(stack);
  }

  /** A stack of it. */
  toStack(count = 1): ItemStack {
    return this.#singleItem.withCount(count);
  }

  /** The variant with a component set, or removed by `null` or `undefined`. */
  with<T>(type: ComponentType<T>, value: NoInfer<T> | null | undefined): ItemVariant {
    return ItemVariant.of(this.#singleItem.with(type, value));
  }
}

/** Throws unless these are the arguments of an item transfer. */
export function checkItemTransfer(resource: ItemVariant, amount: number): void {
  if (!(resource instanceof ItemVariant) || resource.isBlank)
    refuseResource(resource, 'an ItemVariant that is not blank');
  checkAmount(amount);
}
