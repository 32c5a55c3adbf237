import type { DamageSource } from '@twillmc/game';
import { enchantmentLevel, wearSlot } from '../items/tools.js';
import type { ManagedPlayer } from '../players/managed-player.js';

const ARMOR_SLOTS = [36, 37, 38, 39];
const CHEST_SLOT = 38;
const ARMOR_PIECE = /^minecraft:(\w+)_(boots|leggings|chestplate|helmet)$/;
const PIECES = ['boots', 'leggings', 'chestplate', 'helmet'];
/** From the feet up. */
const PROTECTION: Readonly<Record<string, readonly number[]>> = {
  leather: [1, 2, 3, 1],
  golden: [1, 3, 5, 2],
  chainmail: [1, 4, 5, 2],
  iron: [2, 5, 6, 2],
  turtle: [0, 0, 0, 2],
  diamond: [3, 6, 8, 3],
  netherite: [3, 6, 8, 3],
};
const TOUGHNESS: Readonly<Record<string, number>> = { diamond: 2, netherite: 3 };
const BYPASSES_ARMOR =
  /^minecraft:(on_fire|in_wall|cramming|drown|fly_into_wall|generic(_kill)?|wither|dragon_breath|starve|fall|ender_pearl|freeze|stalagmite|(indirect_)?magic|out_of_world|sonic_boom|outside_border)$/;
const MOST_POINTS = 20;
/** So many points would stop all damage. */
const POINTS_FOR_ALL = 25;

/** What is left of damage after a player's armour, which wears, and its Protection and Feather Falling. */
export function afterArmor(player: ManagedPlayer, { type }: DamageSource, amount: number): number {
  const stopsAny = !BYPASSES_ARMOR.test(type);
  let armor = 0;
  let toughness = 0;
  let enchanted = 0;
  for (const slot of ARMOR_SLOTS) {
    const stack = player.inventory.getStack(slot);
    const [, material = '', piece = ''] = ARMOR_PIECE.exec(stack.item) ?? [];
    enchanted += enchantmentLevel(stack, 'protection');
    if (type === 'minecraft:fall') enchanted += 3 * enchantmentLevel(stack, 'feather_falling');
    if (!stopsAny || piece === '') continue;
    armor += PROTECTION[material]?.[PIECES.indexOf(piece)] ?? 0;
    toughness += TOUGHNESS[material] ?? 0;
    wearSlot(player, slot, Math.max(1, Math.min(1000, Math.floor(amount / 4))));
  }
  // A hard blow gets through more of it, but a fifth always counts.
  const points = Math.min(MOST_POINTS, Math.max(armor / 5, armor - amount / (2 + toughness / 4)));
  return amount * (1 - points / POINTS_FOR_ALL) * (1 - Math.min(MOST_POINTS, enchanted) / POINTS_FOR_ALL);
}

/** Whether a player wears an elytra, and so may be gliding. */
export function wearsElytra({ inventory }: ManagedPlayer): boolean {
  return inventory.getStack(CHEST_SLOT).isOf('minecraft:elytra');
}
