import { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { GameData } from '@twillmc/server/internal';
import { approximateFoodOf } from './approximate-foods.js';
import { STARTER_DATA } from './starter-data.js';

const endingIn = (words: string): RegExp => new RegExp(`[:_](${words.trim().split(/\s+/).join('|')})$`);

// Rules and not a table, so that they hold for new woods and colours. A test checks them for every item.
const NOT_A_BLOCK = endingIn(`
  apple armor armor_stand arrow axe ball beans beef beetroot berries blaze_powder blaze_rod boat bone book boots bottle
  bow bowl bread breath breeze_rod brick brush bucket bundle carrot charcoal charge chestplate chicken clock coal cod
  compass cookie cream crossbow crystal crystals diamond disc_\\w+ dried_kelp dust dye elytra emerald eye feather fish
  fishing_rod flesh flint foot frame fruit gold gunpowder helmet hide hoe honeycomb horn ingot iron key lazuli lead
  leather leggings mace map meal membrane minecart mutton nugget painting paper pattern pearl pickaxe pie pod porkchop
  potato potion pufferfish quartz rabbit raft raw_copper redstone rocket sac saddle salmon scrap scute sea seeds shard
  shears shell sherd shield shovel slice snowball soup spawn_egg spyglass star steel stew stick string sugar sword tag
  tear template trident undying`);
const BLOCK_ALL_THE_SAME = /:(end_portal_frame|smooth_quartz)$/;
const UNBREAKABLE = endingIn(
  'barrier bedrock command_block end_gateway jigsaw lava light portal portal_frame structure_block water',
);
const NOT_SOLID = endingIn('button cobweb fern fire grass lava plate powder_snow rail sapling sign torch vine water');

/** The properties that placing sets, for the commonest blocks that have them. */
const TURNED_BY: readonly (readonly [blocks: RegExp, properties: readonly string[]])[] = [
  [endingIn('stairs trapdoor'), ['facing', 'half']],
  [endingIn('slab'), ['type']],
  [endingIn('log pillar wood'), ['axis']],
  [endingIn('barrel bed chest dispenser door dropper fence_gate furnace ladder wall_sign wall_torch'), ['facing']],
];

const DURABILITY: Readonly<Record<string, number>> = {
  wooden: 59,
  golden: 32,
  stone: 131,
  iron: 250,
  diamond: 1561,
  netherite: 2031,
};

function isBlockItem(item: Identifier): boolean {
  if (Identifier.namespace(item) !== 'minecraft' || item === 'minecraft:egg') return false;
  return BLOCK_ALL_THE_SAME.test(item) || !NOT_A_BLOCK.test(item);
}

/** The game's data as far as names tell it. The sandbox has none of Mojang's tables, and takes any block or entity. */
export const APPROXIMATE_DATA: GameData = {
  defaults: STARTER_DATA,
  complete: (state) => state,
  checkEntityType: () => {},
  checkItem: () => {},
  hasGravity: () => false,
  isSolid: (state) => !state.isAir && !NOT_SOLID.test(state.block),
  nameOf: ({ block }) =>
    Identifier.path(block)
      .replaceAll('_', ' ')
      .replace(/\b\w/g, (letter) => letter.toUpperCase()),
  hardnessOf: ({ block }) => (UNBREAKABLE.test(block) ? Number.POSITIVE_INFINITY : 1),
  digSpeed: () => 1,
  canHarvest: () => true,
  durabilityOf: (item) => DURABILITY[/^minecraft:(\w+)_(sword|axe|pickaxe|shovel|hoe)$/.exec(item)?.[1] ?? ''] ?? 0,
  foodOf: approximateFoodOf,
  placesBlock: isBlockItem,
  stateWith(block, wanted) {
    const [, names = []] = TURNED_BY.find(([blocks]) => blocks.test(block)) ?? [];
    return BlockState.of(block, Object.fromEntries(Object.entries(wanted).filter(([name]) => names.includes(name))));
  },
};
