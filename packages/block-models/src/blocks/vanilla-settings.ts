import { Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { BlockRenderSettings } from './block-settings.js';

const GLASS = /^(\w+_)?glass$|copper_grate$/;
const HIDES_AGAINST_SELF = /^((frosted_)?ice|(honey|slime)_block|powder_snow)$|glass_pane$|(iron|copper)_bars$/;
const UNDER_WATER = /^(kelp|kelp_plant|(tall_)?seagrass|bubble_column)$/;
const SINKS = /^(short_grass|fern|(short|tall)_dry_grass|small_dripleaf)$/;
const WANDERS =
  /^(dandelion|poppy|blue_orchid|allium|azure_bluet|(red|orange|white|pink)_tulip|oxeye_daisy|cornflower|lily_of_the_valley|wither_rose|torchflower|(open|closed)_eyeblossom|sunflower|lilac|rose_bush|peony|pitcher_plant|tall_grass|large_fern|tall_seagrass|bamboo|bamboo_sapling|mangrove_propagule|(hanging|crimson|warped)_roots|nether_sprouts)$/;

/** The light of a block, or with a `lit` property its light when lit. The first match counts. */
const LIGHT: readonly [RegExp, number][] = [
  [/^soul_(torch|wall_torch|lantern|fire|campfire)$|^crying_obsidian$/, 10],
  [/^redstone_(wall_)?torch$|^(enchanting_table|ender_chest|glow_lichen)$/, 7],
  [/(^|_)torch$|^end_rod$/, 14],
  [
    /(^|_)(lantern|froglight)$|^(glowstone|shroomlight|beacon|conduit|lava|lava_cauldron|fire|campfire|redstone_lamp|end_portal|end_gateway)$/,
    15,
  ],
  [/oxidized_copper_bulb$/, 4],
  [/weathered_copper_bulb$/, 8],
  [/exposed_copper_bulb$/, 12],
  [/copper_bulb$/, 15],
  [/^(furnace|blast_furnace|smoker)$/, 13],
  [/^nether_portal$/, 11],
  [/redstone_ore$/, 9],
  [/^(sculk_catalyst|vault)$/, 6],
  [/^amethyst_cluster$/, 5],
  [/^large_amethyst_bud$/, 4],
  [/^magma_block$|candle_cake$/, 3],
  [/^(medium_amethyst_bud|firefly_bush)$/, 2],
  [/^(small_amethyst_bud|brewing_stand|brown_mushroom|dragon_egg|end_portal_frame|(calibrated_)?sculk_sensor)$/, 1],
];
const LIT_ON_DEMAND = /(furnace|smoker|redstone_ore|redstone_lamp|copper_bulb|candle|candle_cake)$/;

function luminanceOf(name: string, state: BlockState): number {
  const count = (property: string): number => Number(state.get(property) ?? 1);
  if (state.get('lit') === 'false' || (LIT_ON_DEMAND.test(name) && state.get('lit') !== 'true')) return 0;
  if (name.endsWith('candle')) return 3 * count('candles');
  if (name === 'sea_pickle') return state.get('waterlogged') === 'true' ? 3 + 3 * count('pickles') : 0;
  if (name === 'respawn_anchor') return Math.floor((15 * Number(state.get('charges') ?? 0)) / 4);
  if (name === 'glow_lichen' && !Direction.VALUES.some((side) => state.get(side) === 'true')) return 0;
  if (name === 'light') return count('level');
  if (state.get('berries') === 'true') return 14;
  return LIGHT.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
}

/** The settings that the game gives a state. A block of another namespace gets the plain ones. */
export function vanillaSettings(state: BlockState): BlockRenderSettings {
  const name = state.block.startsWith('minecraft:') ? state.block.slice('minecraft:'.length) : '';
  const wanders = WANDERS.test(name) || SINKS.test(name);
  return {
    occludes: true,
    darkensCorners: !GLASS.test(name),
    hidesAgainstSelf: GLASS.test(name) || HIDES_AGAINST_SELF.test(name),
    luminance: name ? luminanceOf(name, state) : 0,
    horizontalOffset: name === 'pointed_dripstone' ? 0.125 : wanders ? 0.25 : 0,
    verticalOffset: name === 'small_dripleaf' ? 0.1 : SINKS.test(name) ? 0.2 : 0,
    fluid: state.get('waterlogged') === 'true' || UNDER_WATER.test(name) ? 'minecraft:water' : undefined,
  };
}
