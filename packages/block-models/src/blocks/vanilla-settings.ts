import type { BlockState } from '@twillmc/game';
import { LightProperties } from '@twillmc/game/light';
import type { BlockRenderSettings } from './block-settings.js';
import { withDefaults } from './default-states.js';
import { guessLuminance } from './guessed-light.js';

const GLASS = /^(\w+_)?glass$|copper_grate$/;
const HIDES_AGAINST_SELF = /^((frosted_)?ice|(honey|slime)_block|powder_snow)$|glass_pane$|(iron|copper)_bars$/;
const UNDER_WATER = /^(kelp|kelp_plant|(tall_)?seagrass|bubble_column)$/;
const SINKS = /^(short_grass|fern|(short|tall)_dry_grass|small_dripleaf)$/;
const WANDERS =
  /^(dandelion|poppy|blue_orchid|allium|azure_bluet|(red|orange|white|pink)_tulip|oxeye_daisy|cornflower|lily_of_the_valley|wither_rose|torchflower|(open|closed)_eyeblossom|sunflower|lilac|rose_bush|peony|pitcher_plant|tall_grass|large_fern|tall_seagrass|bamboo|bamboo_sapling|mangrove_propagule|(hanging|crimson|warped)_roots|nether_sprouts)$/;

/** The settings that the game gives a state. A block of another namespace gets the plain ones, and a guess at its light. */
export function vanillaSettings(given: BlockState): BlockRenderSettings {
  const state = withDefaults(given);
  const name = state.block.startsWith('minecraft:') ? state.block.slice('minecraft:'.length) : '';
  const wanders = WANDERS.test(name) || SINKS.test(name);
  return {
    occludes: true,
    darkensCorners: !GLASS.test(name),
    hidesAgainstSelf: GLASS.test(name) || HIDES_AGAINST_SELF.test(name),
    luminance: name ? LightProperties.of(state, 0).luminance : guessLuminance(state),
    horizontalOffset: name === 'pointed_dripstone' ? 0.125 : wanders ? 0.25 : 0,
    verticalOffset: name === 'small_dripleaf' ? 0.1 : SINKS.test(name) ? 0.2 : 0,
    fluid: state.get('waterlogged') === 'true' || UNDER_WATER.test(name) ? 'minecraft:water' : undefined,
  };
}
