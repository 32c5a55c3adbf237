import type { ResourcePack } from '@twillmc/resources';
import { type BuiltInFiles, builtInPack } from './built-in-pack.js';
import { expandNames } from './names.js';

/** The members of each tag, as patterns of names. A tag also holds those in the folder of its name. */
type Conventions = Readonly<Record<string, string>>;

/** A tag for each of `names`, in which `*` is that name. */
function each(names: string, tag: string, members: string): Conventions {
  return Object.fromEntries(expandNames(names).map((name) => [tag.replace('*', name), members.replaceAll('*', name)]));
}

const STORED = '{coal,copper,diamond,dried_kelp,emerald,gold,iron,lapis,netherite,redstone,slime} raw_{@metal}';
const SANDSTONES = { uncolored: 'sandstone', red: 'red_sandstone' };
const DYED = `*_{banner,bed,candle,carpet,concrete,concrete_powder,glazed_terracotta,shulker_box,terracotta,wool}
  *_stained_glass{,_pane} *_{bundle,wall_banner}`;

const BLOCKS_AND_ITEMS: Conventions = {
  ...each(STORED, 'storage_blocks/*', '*_block'),
  ...each('{@color}', 'dyed/*', DYED),
  ...each('{coal,copper,diamond,emerald,gold,iron,lapis,redstone}', 'ores/*', '#*_ores'),
  ...Object.assign(
    {},
    ...Object.entries(SANDSTONES).map(([kind, name]) => ({
      [`sandstone/${kind}_blocks`]: `{,cut_,smooth_,chiseled_}${name}`,
      [`sandstone/${kind}_slabs`]: `{,cut_,smooth_}${name}_slab`,
      [`sandstone/${kind}_stairs`]: `{,smooth_}${name}_stairs`,
    })),
  ),
  ...each('blocks slabs stairs', 'sandstone/*', '#c:sandstone/{uncolored,red}_*'),
  bookshelves: 'bookshelf',
  chains: 'chain',
  'barrels/wooden': 'barrel',
  'chests/wooden': '{,trapped_}chest',
  chests: 'ender_chest',
  budding_blocks: 'budding_amethyst',
  buds: '{small,medium,large}_amethyst_bud',
  clusters: 'amethyst_cluster',
  cobblestones: '{,mossy_,infested_}cobblestone cobbled_deepslate',
  concretes: '{@color}_concrete',
  'glass_blocks/cheap': 'glass {@color}_stained_glass',
  'glass_blocks/colorless': 'glass',
  'glass_blocks/tinted': 'tinted_glass',
  glass_panes: '{@color}_stained_glass_pane',
  'glass_panes/colorless': 'glass_pane',
  glazed_terracottas: '{@color}_glazed_terracotta',
  'obsidians/normal': 'obsidian',
  'obsidians/crying': 'crying_obsidian',
  'ores/netherite_scrap': 'ancient_debris',
  'ores/quartz': 'nether_quartz_ore',
  'player_workstations/crafting_tables': 'crafting_table',
  'player_workstations/furnaces': 'furnace',
  stones: 'stone andesite diorite granite tuff deepslate',
  'storage_blocks/bone_meal': 'bone_block',
  'storage_blocks/wheat': 'hay_block',
  stripped_logs: 'stripped_{@tree}_log stripped_bamboo_block',
  stripped_woods: 'stripped_{@tree}_wood',
  villager_job_sites: `barrel blast_furnace brewing_stand {cartography,fletching,smithing}_table composter grindstone lectern
    loom smoker stonecutter {,lava_,water_,powder_snow_}cauldron`,
  ropes: '',
  hidden_from_recipe_viewers: '',
};

const ITEMS: Conventions = {
  ...each('{@metal} netherite', 'ingots/*', '*_ingot'),
  ...each('{@metal}', 'raw_materials/*', 'raw_*'),
  ...each('iron gold', 'nuggets/*', '*_nugget'),
  ...each('{@color}', 'dyes/*', '*_dye'),
  ...each('diamond emerald quartz', 'gems/*', '*'),
  ...each('blaze breeze', 'rods/*', '*_rod'),
  ...each('water lava milk powder_snow', 'buckets/*', '*_bucket'),
  ...each('beetroot cactus carrot melon nether_wart potato pumpkin sugar_cane wheat', 'crops/*', '*'),
  ...each('bow brush crossbow fishing_rod mace shield', 'tools/*', '*'),
  ...each('bread cookie', 'foods/*', '*'),
  ...each('ender_pearl leather slime_ball string', '*s', '*'),
  animal_foods: `#{armadillo,axolotl,bee,camel,cat,chicken,cow,fox,frog,goat,hoglin,horse,llama,ocelot,panda,parrot}_food
    #{pig,piglin,rabbit,sheep,sniffer,strider,turtle,wolf}_food`,
  armors: '#{head,chest,leg,foot}_armor',
  'bricks/normal': 'brick',
  'bricks/nether': 'nether_brick',
  'buckets/empty': 'bucket',
  'buckets/entity_water': '{axolotl,cod,pufferfish,tadpole,tropical_fish,salmon}_bucket',
  concrete_powders: '{@color}_concrete_powder',
  'crops/cocoa_bean': 'cocoa_beans',
  'dusts/glowstone': 'glowstone_dust',
  'dusts/redstone': 'redstone',
  enchantables: `#enchantable/{armor,equippable,weapon,sword,mining,mining_loot,fishing,trident,bow,crossbow,mace}
    #enchantable/{fire_aspect,durability,vanishing}`,
  fertilizers: 'bone_meal',
  foods: 'baked_potato {honey,ominous}_bottle dried_kelp',
  'foods/berry': '{sweet,glow}_berries',
  'foods/candy': '',
  'foods/raw_meat': '{@meat}',
  'foods/cooked_meat': 'cooked_{@meat}',
  'foods/raw_fish': 'cod salmon {tropical_,puffer}fish',
  'foods/cooked_fish': 'cooked_{cod,salmon}',
  'foods/edible_when_placed': 'cake',
  'foods/food_poisoning': 'poisonous_potato pufferfish spider_eye chicken rotten_flesh',
  'foods/fruit': '{,golden_,enchanted_golden_}apple chorus_fruit melon_slice',
  'foods/golden': '{,enchanted_}golden_apple golden_carrot',
  'foods/pie': 'pumpkin_pie',
  'foods/soup': 'beetroot_soup {mushroom,rabbit,suspicious}_stew',
  'foods/vegetable': '{,golden_}carrot potato beetroot',
  'gems/amethyst': 'amethyst_shard',
  'gems/lapis': 'lapis_lazuli',
  'gems/prismarine': 'prismarine_crystals',
  music_discs: `music_disc_{5,11,13,cat,blocks,chirp,far,mall,mellohi,stal,strad,ward,wait,otherside,pigstep,relic}
    music_disc_{creator,creator_music_box,precipice}`,
  potions: '{,splash_,lingering_}potion',
  'rods/wooden': 'stick',
  shulker_boxes: 'shulker_box {@color}_shulker_box',
  tools: '#{axes,hoes,pickaxes,shovels,swords}',
  'tools/igniter': 'flint_and_steel',
  'tools/melee_weapon': 'mace trident {@tier}_{sword,axe}',
  'tools/mining_tool': '{@tier}_pickaxe',
  'tools/ranged_weapon': '{,cross}bow trident',
  'tools/shear': 'shears',
  'tools/spear': 'trident',
};

const CONVENTIONS: Readonly<Record<string, Conventions>> = {
  item: { ...BLOCKS_AND_ITEMS, ...ITEMS },
  block: {
    ...BLOCKS_AND_ITEMS,
    relocation_not_supported: '',
    skulls: '{,wither_}skeleton_{,wall_}skull {player,zombie,creeper,piglin,dragon}_{,wall_}head',
  },
  fluid: {
    ...each('water lava', '*', '#*'),
    ...each(
      'milk honey potion experience gaseous beetroot_soup {mushroom,rabbit,suspicious}_stew hidden_from_recipe_viewers',
      '*',
      '',
    ),
  },
  entity_type: {
    boats: '#boat {@tree}_chest_boat bamboo_chest_raft',
    bosses: 'ender_dragon wither',
    minecarts: '{,tnt_,chest_,furnace_,command_block_,hopper_,spawner_}minecart',
    ...each('capturing teleporting', '*_not_supported', ''),
  },
};

/** Folders that only sort their tags, and are no tag themselves. */
const FOLDERS_WITHOUT_TAG = ['sandstone', 'player_workstations'];

let pack: ResourcePack | undefined;

/** The tags in the namespace `c`, by which mods share materials. Every entry is optional, so they suit any version. */
export function conventionPack(): ResourcePack {
  if (pack) return pack;
  const files: BuiltInFiles = new Map();
  for (const [registry, conventions] of Object.entries(CONVENTIONS)) {
    const tags = new Map(Object.entries(conventions));
    for (const name of Object.keys(conventions).filter((one) => one.includes('/'))) {
      const [folder = ''] = name.split('/');
      if (!FOLDERS_WITHOUT_TAG.includes(folder)) tags.set(folder, `${tags.get(folder) ?? ''} #c:${name}`);
    }
    for (const [name, members] of tags)
      files.set(`data/c/tags/${registry}/${name}.json`, () => ({
        values: expandNames(members).map((id) => ({ id, required: false })),
      }));
  }
  pack = builtInPack('conventions', files);
  return pack;
}
