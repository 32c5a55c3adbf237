import type { Identifier } from '@twillmc/core';
import type { LootTableDefinition } from '@twillmc/data-packs';
import {
  addCookingRecipes,
  type BuiltInFiles,
  builtInPack,
  dropping,
  expandNames,
  forOnePart,
  gameId,
  recipePath,
} from '@twillmc/data-packs/internal';
import type { GameData } from '@twillmc/server/internal';

type DefaultData = GameData['defaults'];

const WOODS = '{@tree,@fungus,bamboo}';
const ORES = {
  coal: 'coal',
  iron: 'raw_iron',
  gold: 'raw_gold',
  copper: 'raw_copper',
  diamond: 'diamond',
  emerald: 'emerald',
  lapis: 'lapis_lazuli',
  redstone: 'redstone',
};
const TOOL_MATERIALS = {
  wooden: '#planks',
  stone: '#stone_tool_materials',
  iron: 'iron_ingot',
  golden: 'gold_ingot',
  diamond: 'diamond',
};
/** `M` is the material, and `S` a stick. */
const TOOL_PATTERNS = { pickaxe: 'MMM/ S / S ', axe: 'MM/MS/ S', hoe: 'MM/ S/ S', shovel: 'M/S/S', sword: 'M/M/S' };

/** The tags whose members their names tell, for blocks and items alike. */
function tagsByName(): Record<string, string> {
  const tags: Record<string, string> = {
    planks: `${WOODS}_planks`,
    logs_that_burn: '#{@tree}_logs',
    logs: '#logs_that_burn #{@fungus}_stems',
    leaves: '{@tree,azalea,flowering_azalea}_leaves',
    wool: '{@color}_wool',
    wool_carpets: '{@color}_carpet',
    beds: '{@color}_bed',
    sand: '{,red_,suspicious_}sand',
    smelts_to_glass: '{,red_}sand',
  };
  for (const tree of expandNames('{@tree}')) tags[`${tree}_logs`] = `{,stripped_}${tree}_{log,wood}`;
  for (const fungus of expandNames('{@fungus}')) tags[`${fungus}_stems`] = `{,stripped_}${fungus}_{stem,hyphae}`;
  for (const shape of ['slab', 'stairs', 'door', 'trapdoor', 'fence', 'button', 'pressure_plate'])
    tags[`wooden_${shape.replace(/s?$/, 's')}`] = `${WOODS}_${shape}`;
  for (const ore of Object.keys(ORES)) tags[`${ore}_ores`] = `{,deepslate_}${ore}_ore`;
  return tags;
}

function itemTags(): Record<string, string> {
  const stone = 'cobblestone blackstone cobbled_deepslate';
  return {
    ...tagsByName(),
    ...Object.fromEntries(Object.keys(TOOL_PATTERNS).map((tool) => [`${tool}s`, `{@tier}_${tool}`])),
    coals: '{,char}coal',
    stone_tool_materials: stone,
    stone_crafting_materials: stone,
    non_flammable_wood: '#{@fungus}_stems {@fungus}_{planks,slab,stairs,door,trapdoor,fence,button,pressure_plate}',
  };
}

/** What a new player makes first. */
function addCraftingRecipes(files: BuiltInFiles): void {
  const add = (id: string, pattern: string, material: string, count = 1): void => {
    const key = { M: material, ...(pattern.includes('S') && { S: 'stick' }) };
    files.set(recipePath(id), { type: 'crafting_shaped', pattern: pattern.split('/'), key, result: { id, count } });
  };
  for (const tree of expandNames('{@tree}')) add(`${tree}_planks`, 'M', `#${tree}_logs`, 4);
  add('stick', 'M/M', '#planks', 4);
  add('torch', 'M/S', '#coals', 4);
  add('crafting_table', 'MM/MM', '#planks');
  add('chest', 'MMM/M M/MMM', '#planks');
  add('furnace', 'MMM/M M/MMM', '#stone_crafting_materials');
  for (const [tier, material] of Object.entries(TOOL_MATERIALS))
    for (const [tool, pattern] of Object.entries(TOOL_PATTERNS)) add(`${tier}_${tool}`, pattern, material);
}

function makePack(): ReturnType<DefaultData['pack']> {
  const files: BuiltInFiles = new Map();
  for (const [registry, tags] of Object.entries({ item: itemTags(), block: tagsByName() }))
    for (const [name, members] of Object.entries(tags))
      files.set(`data/minecraft/tags/${registry}/${name}.json`, () => ({ values: expandNames(members) }));
  addCraftingRecipes(files);
  addCookingRecipes(files);
  return builtInPack('starter', files);
}

function dropsOf(block: Identifier): LootTableDefinition {
  const ore = Object.entries(ORES).find(([name]) => new RegExp(`^minecraft:(deepslate_)?${name}_ore$`).test(block));
  if (ore) return forOnePart(block, dropping(gameId(ore[1])));
  const item = block === 'minecraft:stone' ? gameId('cobblestone') : block;
  return forOnePart(block, dropping(item));
}

let pack: ReturnType<DefaultData['pack']> | undefined;

/** What the sandbox has without the game's jar: enough, by rules over names, for a test to craft and smelt. */
export const STARTER_DATA: DefaultData = {
  hasEveryTag: false,
  pack() {
    pack ??= makePack();
    return pack;
  },
  dropsOf,
};
