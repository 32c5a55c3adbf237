import { Nbt, type NbtElement } from '@twillmc/codec';
import type { ComponentType, Hand, ItemStack } from '@twillmc/game';
import { toolOf } from '../content/content-data.js';
import type { ManagedPlayer } from '../players/managed-player.js';

const TOOL = /^minecraft:(wooden|golden|stone|iron|diamond|netherite)_(sword|axe|pickaxe|shovel|hoe)$/;
const FIST_DAMAGE = 1;
const OTHER_WEAPONS: Readonly<Record<string, number>> = { 'minecraft:trident': 9, 'minecraft:mace': 6 };
const TIERS: Readonly<Record<string, number>> = { wooden: 0, golden: 0, stone: 1, iron: 2, diamond: 3, netherite: 4 };
/** By kind and tier. */
const ATTACK_DAMAGE: Readonly<Record<string, readonly number[]>> = {
  sword: [4, 5, 6, 7, 8],
  axe: [7, 9, 9, 9, 10],
  pickaxe: [2, 3, 4, 5, 6],
  shovel: [2.5, 3.5, 4.5, 5.5, 6.5],
};

const DAMAGE: ComponentType<number> = {
  id: 'minecraft:damage',
  toNbt: Nbt.int,
  fromNbt: (tag) => Number(tag.value) || 0,
};

function componentOf({ components }: ItemStack, id: string): NbtElement | undefined {
  return Nbt.get(components.toNbt(), id);
}

/** The level of one of the game's enchantments, such as `efficiency`, or 0. */
export function enchantmentLevel(stack: ItemStack, name: string): number {
  const component = componentOf(stack, 'minecraft:enchantments');
  if (component?.type !== 'compound') return 0;
  const levels = Nbt.get(component, 'levels', 'compound') ?? component;
  return Math.max(0, Number((Nbt.get(levels, `minecraft:${name}`) ?? Nbt.get(levels, name))?.value) || 0);
}

/** The health that a blow with this stack takes. */
export function attackDamageOf(stack: ItemStack): number {
  const item = toolOf(stack.item);
  const [, material = '', kind = ''] = TOOL.exec(item) ?? [];
  const base = ATTACK_DAMAGE[kind]?.[TIERS[material] ?? 0] ?? OTHER_WEAPONS[item] ?? FIST_DAMAGE;
  const sharpness = enchantmentLevel(stack, 'sharpness');
  return base + (sharpness > 0 ? (sharpness + 1) / 2 : 0);
}

/**
 * How many uses of a stack one dug block or one blow costs. A weapon wears twice as fast on blocks, and a tool on mobs.
 */
export function wearOf(stack: ItemStack, use: 'dig' | 'attack'): number {
  const item = toolOf(stack.item);
  if (item.endsWith('_sword') || item in OTHER_WEAPONS) return use === 'dig' ? 2 : 1;
  if (TOOL.test(item)) return use === 'dig' ? 1 : 2;
  return item === 'minecraft:shears' && use === 'dig' ? 1 : 0;
}

/** Wears what a player holds in a hand, and takes it away when it is worn out. */
export function wearHeld(player: ManagedPlayer, hand: Hand, uses: number): void {
  wearSlot(player, player.inventory.getHandSlot(hand), uses);
}

/** The same for any of their slots. */
export function wearSlot(player: ManagedPlayer, slot: number, uses: number): void {
  const stack = player.inventory.getStack(slot);
  const durability =
    Number(componentOf(stack, 'minecraft:max_damage')?.value) || player.world.server.data.durabilityOf(stack.item);
  if (player.creative || uses === 0 || durability === 0 || componentOf(stack, 'minecraft:unbreakable')) return;
  let damage = Math.trunc(stack.get(DAMAGE) ?? 0);
  const chance = 1 / (enchantmentLevel(stack, 'unbreaking') + 1);
  for (let use = 0; use < uses; use++) if (Math.random() < chance) damage++;
  player.inventory.setStack(slot, damage < durability ? stack.with(DAMAGE, damage) : stack.withCount(stack.count - 1));
}
