import type { BlockState } from '@twillmc/game';
import { LightProperties } from '@twillmc/game/light';
import type { BlockRenderSettings } from './block-settings.js';
import { withDefaults } from './default-states.js';
import { guessLuminance } from './guessed-light.js';

const GLASS = /^(\w+_)?glass$|copper_grate$/;
const HIDES_AGAINST_SELF = /^((frosted_)?ice|(honey|slime)_block|powder_snow)$|glass_pane$|(iron|copper)_bars$/;
const UNDER_WATER = /^(kelp|kelp_plant|(tall_)?seagrass|bubble_column)$/;
const OFFSET_XYZ = /^(short_grass|fern|(short|tall)_dry_grass|small_dripleaf)$/;
const OFFSET_XZ =
  /^(dandelion|poppy|blue_orchid|allium|azure_bluet|(red|orange|white|pink)_tulip|oxeye_daisy|cornflower|lily_of_the_valley|wither_rose|torchflower|(open|closed)_eyeblossom|sunflower|lilac|rose_bush|peony|pitcher_plant|tall_grass|large_fern|tall_seagrass|bamboo|bamboo_sapling|mangrove_propagule|(hanging|crimson|warped)_roots|nether_sprouts)$/;

function horizontalOffsetOf(name: string): number {
  if (name === 'pointed_dripstone') return 0.125;
  return OFFSET_XZ.test(name) || OFFSET_XYZ.test(name) ? 0.25 : 0;
}

function verticalOffsetOf(name: string): number {
  if (name === 'small_dripleaf') return 0.1;
  return OFFSET_XYZ.test(name) ? 0.2 : 0;
}

/** The settings that the game gives a state. A block of another namespace gets the plain ones, and a guess at its light. */
export function vanillaSettings(given: BlockState): BlockRenderSettings {
  const state = withDefaults(given);
  const name = state.block.startsWith('minecraft:') ? state.block.slice('minecraft:'.length) : '';
  return {
    occludes: true,
    darkensCorners: !GLASS.test(name),
    hidesAgainstSelf: GLASS.test(name) || HIDES_AGAINST_SELF.test(name),
    luminance: name ? LightProperties.of(state, 0).luminance : guessLuminance(state),
    horizontalOffset: horizontalOffsetOf(name),
    verticalOffset: verticalOffsetOf(name),
    fluid: state.get('waterlogged') === 'true' || UNDER_WATER.test(name) ? 'minecraft:water' : undefined,
  };
}
