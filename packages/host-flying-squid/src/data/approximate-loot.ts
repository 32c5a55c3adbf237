import type {
  LootConditionDefinition,
  LootEntryDefinition,
  LootFunctionDefinition,
  LootNumberDefinition,
  LootTableDefinition,
} from '@twillmc/data-packs';
import { forOnePart, gameId, inState } from '@twillmc/data-packs/internal';
import type { IndexedBlock } from 'minecraft-data';
import { library } from '../squid/library.js';

/** What a block drops: one entry for each pool. */
type Rule = (name: string, usual: string, block: IndexedBlock) => LootEntryDefinition[];

const SILK_TOUCH: LootConditionDefinition = {
  condition: 'match_tool',
  predicate: { predicates: { enchantments: [{ enchantments: 'silk_touch', levels: { min: 1 } }] } },
};
const SHEARS: LootConditionDefinition = { condition: 'match_tool', predicate: { items: 'shears' } };
const SHEARS_OR_SILK: LootConditionDefinition = { condition: 'any_of', terms: [SHEARS, SILK_TOUCH] };
const ORE_BONUS = { function: 'apply_bonus', enchantment: 'fortune', formula: 'ore_drops' };
const FLAT_BONUS = { ...ORE_BONUS, formula: 'uniform_bonus_count', parameters: { bonusMultiplier: 1 } };
const SEED_BONUS = { ...ORE_BONUS, formula: 'binomial_with_bonus_count', parameters: { extra: 3, probability: 4 / 7 } };
const ORE_COUNTS: Readonly<Record<string, LootNumberDefinition>> = {
  raw_copper: { min: 2, max: 5 },
  lapis_lazuli: { min: 4, max: 9 },
  redstone: { min: 4, max: 5 },
  gold_nugget: { min: 2, max: 6 },
};

function item(name: string, count: LootNumberDefinition = 1, ...more: LootFunctionDefinition[]): LootEntryDefinition {
  return {
    type: 'item',
    name: gameId(name),
    functions: [{ function: 'set_count', count }, ...more, { function: 'explosion_decay' }],
  };
}

const when = (condition: LootConditionDefinition, entry: LootEntryDefinition): LootEntryDefinition => ({
  ...entry,
  conditions: [...(entry.conditions ?? []), condition],
});
const firstOf = (...children: LootEntryDefinition[]): LootEntryDefinition => ({ type: 'alternatives', children });
const chance = (...chances: number[]): LootConditionDefinition => ({
  condition: 'table_bonus',
  enchantment: 'fortune',
  chances,
});
const atMost = (max: number): LootFunctionDefinition => ({ function: 'limit_count', limit: { max } });
const silkOr = (name: string, ...others: LootEntryDefinition[]): LootEntryDefinition[] => [
  firstOf(when(SILK_TOUCH, item(name)), ...others),
];

function valuesOf({ states = [] }: IndexedBlock, property: string): number[] {
  const { values = [] } = states.find(({ name }) => name === property) ?? {};
  return values.map(Number);
}

const isRipe = (block: IndexedBlock): LootConditionDefinition =>
  inState(gameId(block.name), { age: Math.max(...valuesOf(block, 'age')) });

/** As many as a property of the block says. */
function counted(property: string, dropped?: string): Rule {
  return (name, _, block) => [
    firstOf(
      ...valuesOf(block, property).map((count) =>
        when(inState(gameId(name), { [property]: count }), item(dropped ?? name, count)),
      ),
    ),
  ];
}

function leaves(name: string): LootEntryDefinition[] {
  const tree = name.replace(/_leaves$/, '');
  const sapling = tree.endsWith('azalea') ? tree : `${tree}_sapling`;
  const extras = [
    when(chance(0.02), item('stick', { min: 1, max: 2 })),
    ...(tree === 'mangrove' ? [] : [when(chance(tree === 'jungle' ? 0.025 : 0.05), item(sapling))]),
    ...(/^(dark_)?oak$/.test(tree) ? [when(chance(0.005), item('apple'))] : []),
  ];
  return [
    when(SHEARS_OR_SILK, item(name)),
    ...extras.map((extra) => when({ condition: 'inverted', term: SHEARS_OR_SILK }, extra)),
  ];
}

/** The kinds of block whose drops minecraft-data has wrong, since it has no conditions and few counts. */
const RULES: readonly (readonly [RegExp, Rule])[] = [
  [
    /_ore$/,
    (name, usual) => silkOr(name, item(usual, ORE_COUNTS[usual], usual === 'redstone' ? FLAT_BONUS : ORE_BONUS)),
  ],
  [/_leaves$/, leaves],
  [/_bed$|^decorated_pot$|^chorus_flower$/, (name) => [item(name)]],
  [
    /^(wheat|beetroots)$/,
    (name, seeds, block) => [
      firstOf(when(isRipe(block), item(name.replace(/s$/, ''))), item(seeds)),
      when(isRipe(block), item(seeds, 1, SEED_BONUS)),
    ],
  ],
  [/^(carrots|potatoes)$/, (_, root, block) => [item(root), when(isRipe(block), item(root, 1, SEED_BONUS))]],
  [
    /^nether_wart$/,
    (name, _, block) => [firstOf(when(isRipe(block), item(name, { min: 2, max: 4 }, FLAT_BONUS)), item(name))],
  ],
  [/^cocoa$/, (_, beans, block) => [firstOf(when(isRipe(block), item(beans, 3)), item(beans))]],
  [/^(short_grass|fern)$/, (name) => [firstOf(when(SHEARS, item(name)), when(chance(0.125), item('wheat_seeds')))]],
  [/^(tall_grass|large_fern)$/, () => [when(chance(0.125), item('wheat_seeds'))]],
  [/^dead_bush$/, (name) => [firstOf(when(SHEARS, item(name)), item('stick', { min: 0, max: 2 }))]],
  [/^cobweb$/, (name) => [firstOf(when(SHEARS_OR_SILK, item(name)), item('string'))]],
  [
    /^(vine|seagrass|nether_sprouts|hanging_roots|small_dripleaf|pale_hanging_moss|glow_lichen)$/,
    (name) => [when(SHEARS, item(name))],
  ],
  [/^gravel$/, (name) => silkOr(name, when(chance(0.1, 1 / 7, 0.25, 1), item('flint')), item(name))],
  [/^glowstone$/, (name) => silkOr(name, item('glowstone_dust', { min: 2, max: 4 }, FLAT_BONUS, atMost(4)))],
  [/^sea_lantern$/, (name) => silkOr(name, item('prismarine_crystals', { min: 2, max: 3 }, FLAT_BONUS, atMost(5)))],
  [/^melon$/, (name) => silkOr(name, item('melon_slice', { min: 3, max: 7 }, FLAT_BONUS, atMost(9)))],
  [/_mushroom_block$/, (name) => silkOr(name, item(name.replace('_block', ''), { min: -6, max: 2 }))],
  [/^amethyst_cluster$/, (name) => silkOr(name, item('amethyst_shard', 4, ORE_BONUS))],
  [/^chorus_plant$/, () => [item('chorus_fruit', { min: 0, max: 1 })]],
  [/^cave_vines/, (name) => [when(inState(gameId(name), { berries: true }), item('glow_berries'))]],
  [
    /^sweet_berry_bush$/,
    (_, __, block) => [when(isRipe(block), item('sweet_berries', { min: 2, max: 3 }, FLAT_BONUS))],
  ],
  [/(^|_)candle$/, counted('candles')],
  [/^sea_pickle$/, counted('pickles')],
  [/^pink_petals$/, counted('flower_amount')],
  [/^snow$/, counted('layers', 'snowball')],
];

/** What minecraft-data lists, with a count and silk touch where its loot agrees with that. */
function listedDrops(name: string, drops: readonly string[]): LootEntryDefinition[] {
  const loot = library().registry.blockLoot[name]?.drops ?? [];
  const entries = drops.map((drop) => {
    const [min, max] = loot.find((one) => one.item === drop && one.noSilkTouch)?.stackSizeRange ?? [];
    return item(drop, min && min === max ? min : 1);
  });
  return loot.some((one) => one.silkTouch && one.item === name) && entries.length < 2
    ? silkOr(name, ...entries)
    : entries;
}

/** The loot table of one of the game's blocks, from minecraft-data and the rules above. */
export function approximateLoot(block: IndexedBlock): LootTableDefinition {
  const { name } = block;
  const drops = block.drops
    .flatMap((id) => library().registry.items[id as number]?.name ?? [])
    .filter((drop) => drop !== 'air');
  const [, rule] = RULES.find(([names]) => names.test(name)) ?? [];
  const entries = rule ? rule(name, drops[0] ?? name, block) : listedDrops(name, drops);
  return forOnePart(gameId(name), { pools: entries.map((entry) => ({ rolls: 1, entries: [entry] })) });
}
