import { BACKPACK, isBackpack } from '@twillmc/example-backpack';
import { CABLE, TIN_INGOT } from '@twillmc/example-machines';
import { PIPE_BLOCK } from '@twillmc/example-pipes';
import { TANK_BLOCK } from '@twillmc/example-tanks';
import { type Inventory, ItemStack } from '@twillmc/game';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { add, type Tally } from '../tally.js';

/** The item that is left of each full container, and the droplets in it. Written out, so as not to ask what is tested. */
const FULL: Readonly<Record<string, readonly [empty: string, fluid: string, droplets: number]>> = {
  'minecraft:water_bucket': ['minecraft:bucket', 'minecraft:water', 81_000],
  'minecraft:lava_bucket': ['minecraft:bucket', 'minecraft:lava', 81_000],
  'minecraft:potion': ['minecraft:glass_bottle', 'minecraft:water', 27_000],
  'minecraft:honey_bottle': ['minecraft:glass_bottle', 'honey:honey', 27_000],
};

/** What crafting and crushing keep of each item that they use or make. Gravel has had 20 ticks of 10 energy. */
const WORTH: Readonly<Record<string, Tally>> = {
  [TIN_INGOT.id]: { 'quarters of tin': 4 },
  'minecraft:redstone': { 'quarters of redstone': 4 },
  [CABLE.id]: { 'quarters of tin': 1, 'quarters of redstone': 1 },
  'minecraft:coal': { energy: 4000 },
  'minecraft:gravel': { 'minecraft:cobblestone': 1, energy: 200 },
};

/** What each new player gets. The only blocks are ones that the census finds once they are placed. */
export const KIT: readonly ItemStack[] = [
  BACKPACK,
  ItemStack.of('minecraft:water_bucket'),
  ItemStack.of('minecraft:water_bucket'),
  ItemStack.of('minecraft:lava_bucket'),
  ItemStack.of('minecraft:bucket', 2),
  ItemStack.of('minecraft:honey_bottle', 4),
  ItemStack.of('minecraft:glass_bottle', 6),
  ItemStack.of('minecraft:apple', 40),
  ItemStack.of('minecraft:ender_pearl', 16),
  ItemStack.of('minecraft:diamond', 64),
  ItemStack.of('minecraft:coal', 4),
  ItemStack.of('minecraft:cobblestone', 16),
  ItemStack.of('minecraft:redstone', 8),
  TIN_INGOT.stack(8),
  ItemStack.of(PIPE_BLOCK),
  ItemStack.of(TANK_BLOCK),
];

/** Counts a stack, with the fluid in it. What a backpack holds goes to `packed`. */
export function countStack(stack: ItemStack, tally: Tally, packed: Tally = tally): void {
  if (stack.isEmpty) return;
  const [item, fluid, droplets = 0] = FULL[stack.item] ?? [isBackpack(stack) ? 'backpack' : stack.item];
  for (const [name, amount] of Object.entries(WORTH[item] ?? { [item]: 1 })) add(tally, name, amount * stack.count);
  if (fluid) add(tally, `droplets of ${fluid}`, droplets * stack.count);
  for (const inner of stack.get(ItemInventoryStorage.CONTENTS) ?? [])
    countStack(inner.withCount(inner.count * stack.count), packed);
}

/** The stacks of a block entity's slots, if it has any. */
export function stacksOf(inventory: Inventory | undefined): ItemStack[] {
  return inventory ? Array.from({ length: inventory.size }, (_, slot) => inventory.getStack(slot)) : [];
}
