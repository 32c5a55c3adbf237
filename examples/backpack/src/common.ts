import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { ComponentType, DataComponentTypes, type Inventory, ItemStack } from '@twillmc/game';
import type { ItemVariant } from '@twillmc/transfer';
import { z } from 'zod';

/** How many stacks a backpack holds. */
export const SLOTS = 9;

/** Tells a backpack from the plain leather that carries it. */
const MARK = ComponentType.of('backpack:backpack', z.boolean());

/** An empty backpack. */
export const BACKPACK = ItemStack.of('minecraft:leather')
  .with(MARK, true)
  .with(DataComponentTypes.MAX_STACK_SIZE, 1)
  .with(DataComponentTypes.CUSTOM_NAME, 'Backpack');

/** Set on a player who has a backpack anywhere in their inventory. Everyone who sees them is told. */
export const WEARING = AttachmentRegistry.builder<boolean>()
  .syncWith(PacketCodecs.BOOL, AttachmentSyncPredicate.all())
  .buildAndRegister('backpack:wearing');

/** Whether it is a backpack, empty or not. */
export function isBackpack(item: ItemStack | ItemVariant): boolean {
  return item.isOf(BACKPACK.item) && item.components.contains(MARK);
}

/** The slot of the backpack that a player wears: their first. */
export function wornSlot(inventory: Inventory): number | undefined {
  for (let slot = 0; slot < inventory.size; slot++) if (isBackpack(inventory.getStack(slot))) return slot;
  return undefined;
}
