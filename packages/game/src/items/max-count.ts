import type { Identifier } from '@twillmc/core';

/** The names of the game's sixteen colours. */
export const DYE_COLORS: readonly string[] =
  /* @__PURE__ */ 'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(
    ' ',
  );

// Stated as rules and not as a table, so that they hold for new woods and colours. A test checks them for every item.
const UNSTACKABLE_KINDS =
  /(^|_)(sword|spear|shovel|pickaxe|axe|hoe|helmet|chestplate|leggings|boots|armor|harness|boat|raft|minecart|bed|shulker_box|bundle|potion|stew|soup|banner_pattern|on_a_stick)$|_bucket$|^music_disc_/;
const UNSTACKABLE =
  /^(bow|crossbow|trident|mace|shield|elytra|saddle|shears|brush|spyglass|cake|fishing_rod|flint_and_steel|goat_horn|totem_of_undying|debug_stick|(writable|enchanted|knowledge)_book)$/;
const STACKS_TO_16 =
  /(_sign|_banner)$|^(bucket|snowball|(blue_|brown_)?egg|ender_pearl|honey_bottle|armor_stand|written_book)$/;

/** The stack sizes of mods' own items, which `content` keeps. */
export const MOD_MAX_COUNTS: Map<Identifier, number> = new Map();

/** How many of an item fit in a stack that has no `max_stack_size` component. */
export function defaultMaxCount(item: Identifier): number {
  if (!item.startsWith('minecraft:')) return MOD_MAX_COUNTS.get(item) ?? 64;
  const name = item.slice('minecraft:'.length);
  if (UNSTACKABLE_KINDS.test(name) || UNSTACKABLE.test(name)) return 1;
  return STACKS_TO_16.test(name) ? 16 : 64;
}
