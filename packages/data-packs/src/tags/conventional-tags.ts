import type { TagKey } from './tag-key.js';

const item = (name: string): TagKey<'item'> => ({ registry: 'item', id: `c:${name}` });
const block = (name: string): TagKey<'block'> => ({ registry: 'block', id: `c:${name}` });

/**
 * The commonest item tags that mods share. `TagKey.of` names any other.
 *
 * @example
 * Tags.of(server).isIn(stack, ConventionalItemTags.IRON_INGOTS);
 */
export const ConventionalItemTags = {
  ORES: /* @__PURE__ */ item('ores'),
  STORAGE_BLOCKS: /* @__PURE__ */ item('storage_blocks'),
  STONES: /* @__PURE__ */ item('stones'),
  COBBLESTONES: /* @__PURE__ */ item('cobblestones'),
  OBSIDIANS: /* @__PURE__ */ item('obsidians'),
  GLASS_BLOCKS: /* @__PURE__ */ item('glass_blocks'),
  GLASS_PANES: /* @__PURE__ */ item('glass_panes'),
  CHESTS: /* @__PURE__ */ item('chests'),
  BARRELS: /* @__PURE__ */ item('barrels'),
  BOOKSHELVES: /* @__PURE__ */ item('bookshelves'),
  CHAINS: /* @__PURE__ */ item('chains'),
  CONCRETES: /* @__PURE__ */ item('concretes'),
  STRIPPED_LOGS: /* @__PURE__ */ item('stripped_logs'),
  STRIPPED_WOODS: /* @__PURE__ */ item('stripped_woods'),
  DYED: /* @__PURE__ */ item('dyed'),
  INGOTS: /* @__PURE__ */ item('ingots'),
  IRON_INGOTS: /* @__PURE__ */ item('ingots/iron'),
  GOLD_INGOTS: /* @__PURE__ */ item('ingots/gold'),
  COPPER_INGOTS: /* @__PURE__ */ item('ingots/copper'),
  NETHERITE_INGOTS: /* @__PURE__ */ item('ingots/netherite'),
  RAW_MATERIALS: /* @__PURE__ */ item('raw_materials'),
  IRON_RAW_MATERIALS: /* @__PURE__ */ item('raw_materials/iron'),
  GOLD_RAW_MATERIALS: /* @__PURE__ */ item('raw_materials/gold'),
  COPPER_RAW_MATERIALS: /* @__PURE__ */ item('raw_materials/copper'),
  NUGGETS: /* @__PURE__ */ item('nuggets'),
  IRON_NUGGETS: /* @__PURE__ */ item('nuggets/iron'),
  GOLD_NUGGETS: /* @__PURE__ */ item('nuggets/gold'),
  GEMS: /* @__PURE__ */ item('gems'),
  DIAMOND_GEMS: /* @__PURE__ */ item('gems/diamond'),
  EMERALD_GEMS: /* @__PURE__ */ item('gems/emerald'),
  LAPIS_GEMS: /* @__PURE__ */ item('gems/lapis'),
  QUARTZ_GEMS: /* @__PURE__ */ item('gems/quartz'),
  AMETHYST_GEMS: /* @__PURE__ */ item('gems/amethyst'),
  DUSTS: /* @__PURE__ */ item('dusts'),
  REDSTONE_DUSTS: /* @__PURE__ */ item('dusts/redstone'),
  GLOWSTONE_DUSTS: /* @__PURE__ */ item('dusts/glowstone'),
  RODS: /* @__PURE__ */ item('rods'),
  WOODEN_RODS: /* @__PURE__ */ item('rods/wooden'),
  BRICKS: /* @__PURE__ */ item('bricks'),
  BUCKETS: /* @__PURE__ */ item('buckets'),
  EMPTY_BUCKETS: /* @__PURE__ */ item('buckets/empty'),
  WATER_BUCKETS: /* @__PURE__ */ item('buckets/water'),
  LAVA_BUCKETS: /* @__PURE__ */ item('buckets/lava'),
  CROPS: /* @__PURE__ */ item('crops'),
  FOODS: /* @__PURE__ */ item('foods'),
  DYES: /* @__PURE__ */ item('dyes'),
  TOOLS: /* @__PURE__ */ item('tools'),
  ARMORS: /* @__PURE__ */ item('armors'),
  STRINGS: /* @__PURE__ */ item('strings'),
  LEATHERS: /* @__PURE__ */ item('leathers'),
  SLIME_BALLS: /* @__PURE__ */ item('slime_balls'),
  ENDER_PEARLS: /* @__PURE__ */ item('ender_pearls'),
  SHULKER_BOXES: /* @__PURE__ */ item('shulker_boxes'),
} as const;

/**
 * The commonest block tags that mods share. `TagKey.of` names any other.
 *
 * @example
 * Tags.of(server).isIn(state, ConventionalBlockTags.ORES);
 */
export const ConventionalBlockTags = {
  ORES: /* @__PURE__ */ block('ores'),
  STORAGE_BLOCKS: /* @__PURE__ */ block('storage_blocks'),
  STONES: /* @__PURE__ */ block('stones'),
  COBBLESTONES: /* @__PURE__ */ block('cobblestones'),
  OBSIDIANS: /* @__PURE__ */ block('obsidians'),
  GLASS_BLOCKS: /* @__PURE__ */ block('glass_blocks'),
  GLASS_PANES: /* @__PURE__ */ block('glass_panes'),
  CHESTS: /* @__PURE__ */ block('chests'),
  BARRELS: /* @__PURE__ */ block('barrels'),
  BOOKSHELVES: /* @__PURE__ */ block('bookshelves'),
  CHAINS: /* @__PURE__ */ block('chains'),
  CONCRETES: /* @__PURE__ */ block('concretes'),
  STRIPPED_LOGS: /* @__PURE__ */ block('stripped_logs'),
  STRIPPED_WOODS: /* @__PURE__ */ block('stripped_woods'),
  DYED: /* @__PURE__ */ block('dyed'),
  RELOCATION_NOT_SUPPORTED: /* @__PURE__ */ block('relocation_not_supported'),
} as const;
