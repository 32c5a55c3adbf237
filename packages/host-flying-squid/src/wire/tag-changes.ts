// How the tags of 1.21.4 differ from those of 1.21.1, which are the only ones that a dependency has.

/** What a tag holds: names, `#` and the name of another tag, or all the names that match. */
export type Members = string | RegExp;

/** The changes to the tags of one registry. */
export interface TagChanges {
  /** A new entry is in the tags that its model is in. Each pair turns a name into its model's. */
  readonly models?: readonly (readonly [RegExp, string])[];
  /** Applied after that, in order. A tag is made if need be. */
  readonly add?: Readonly<Record<string, Members>>;
  readonly remove?: Readonly<Record<string, Members>>;
  /** The tags that are gone. */
  readonly dropped?: readonly string[];
}

const MODELS = [
  [/pale_oak/, 'dark_oak'],
  [/pale_moss/, 'moss'],
  [/(chiseled_)?resin_brick/, 'mud_brick'],
] as const;
const PALE_OAK_LOGS = /pale_oak_(log|wood)$/;
const COPPER_DOORS = /copper_door$/;

const BLOCK: TagChanges = {
  models: [...MODELS, [/(open|closed)_eyeblossom/, 'poppy']],
  add: {
    pale_oak_logs: PALE_OAK_LOGS,
    bats_spawnable_on: '#base_stone_overworld',
    bee_attractive: '#flowers',
    combination_step_sound_blocks: 'resin_clump',
    replaceable: 'resin_clump',
    enchantment_power_transmitter: '#replaceable',
    replaceable_by_trees: '#small_flowers pale_moss_carpet',
    overworld_carver_replaceables: '#snow',
    'mineable/axe': 'creaking_heart',
  },
  remove: {
    dark_oak_logs: PALE_OAK_LOGS,
    bee_attractive: 'closed_eyeblossom',
    small_dripleaf_placeable: 'pale_moss_block',
    mangrove_logs_can_grow_through: 'pale_moss_carpet',
    mangrove_roots_can_grow_through: 'pale_moss_carpet',
    frogs_spawnable_on: 'pale_moss_block',
    sniffer_egg_hatch_boost: 'pale_moss_block',
    sword_efficient: '#small_flowers moss_carpet pale_moss_carpet',
    needs_stone_tool: COPPER_DOORS,
    incorrect_for_gold_tool: COPPER_DOORS,
    incorrect_for_wooden_tool: COPPER_DOORS,
  },
  dropped: ['tall_flowers'],
};

const ITEM: TagChanges = {
  models: MODELS,
  add: {
    pale_oak_logs: PALE_OAK_LOGS,
    small_flowers: /eyeblossom$/,
    bee_food: 'open_eyeblossom',
    bundles: /bundle$/,
    shulker_boxes: /shulker_box$/,
    trim_materials: 'resin_brick',
    wolf_food: '#fishes rabbit_stew',
    wooden_tool_materials: '#planks',
    iron_tool_materials: 'iron_ingot',
    gold_tool_materials: 'gold_ingot',
    diamond_tool_materials: 'diamond',
    netherite_tool_materials: 'netherite_ingot',
    repairs_leather_armor: 'leather',
    repairs_chain_armor: 'iron_ingot',
    repairs_iron_armor: 'iron_ingot',
    repairs_gold_armor: 'gold_ingot',
    repairs_diamond_armor: 'diamond',
    repairs_netherite_armor: 'netherite_ingot',
    repairs_turtle_helmet: 'turtle_scute',
    repairs_wolf_armor: 'armadillo_scute',
    brewing_fuel: 'blaze_powder',
    furnace_minecart_fuel: '#coals',
    duplicates_allays: 'amethyst_shard',
    panda_eats_from_ground: '#panda_food cake',
    villager_picks_up: '#villager_plantable_seeds bread wheat beetroot',
    gaze_disguise_equipment: 'carved_pumpkin',
    map_invisibility_equipment: 'carved_pumpkin',
    piglin_safe_armor: /^golden_(helmet|chestplate|leggings|boots)$/,
    drowned_preferred_weapons: 'trident',
    piglin_preferred_weapons: 'crossbow',
    pillager_preferred_weapons: 'crossbow',
    skeleton_preferred_weapons: 'bow',
    wither_skeleton_disliked_weapons: 'bow crossbow',
  },
  remove: { dark_oak_logs: PALE_OAK_LOGS },
  dropped: ['trim_templates', 'flowers', 'tall_flowers'],
};

/** The changes, by registry. */
export const TAG_CHANGES: Readonly<Record<string, TagChanges>> = {
  block: BLOCK,
  item: ITEM,
  entity_type: { add: { boat: /(?<!chest)_(boat|raft)$/ } },
  damage_type: {
    models: [
      [/ender_pearl/, 'fall'],
      [/mace_smash/, 'player_attack'],
    ],
    add: { mace_smash: 'mace_smash' },
  },
  'worldgen/biome': {
    models: [[/pale_garden/, 'dark_forest']],
    remove: { 'has_structure/woodland_mansion': 'pale_garden' },
  },
  banner_pattern: {
    add: { 'pattern_item/bordure_indented': 'curly_border', 'pattern_item/field_masoned': 'bricks' },
    remove: { no_item_required: 'curly_border bricks' },
  },
};
