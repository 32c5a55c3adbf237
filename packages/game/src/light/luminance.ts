import { Direction } from '@twillmc/core';
import type { BlockState } from '../world/block-state.js';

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
  [/^sculk_catalyst$/, 6],
  [/^amethyst_cluster$/, 5],
  [/^large_amethyst_bud$/, 4],
  [/^magma_block$|candle_cake$/, 3],
  [/^(medium_amethyst_bud|firefly_bush)$/, 2],
  [/^(small_amethyst_bud|brewing_stand|brown_mushroom|dragon_egg|end_portal_frame|(calibrated_)?sculk_sensor)$/, 1],
];
const LIT_ON_DEMAND = /(furnace|smoker|redstone_ore|redstone_lamp|copper_bulb|candle|candle_cake)$/;

function trialSpawnerLight(phase = 'inactive'): number {
  if (phase === 'inactive' || phase === 'cooldown') return 0;
  return phase === 'waiting_for_players' ? 4 : 8;
}

/** The light that the game has a state give. A block of another namespace gives none. */
export function luminanceOf(state: BlockState): number {
  if (!state.block.startsWith('minecraft:')) return 0;
  const name = state.block.slice('minecraft:'.length);
  const number = (property: string, fallback: number): number => Number(state.get(property) ?? fallback);
  if (state.get('lit') === 'false' || (LIT_ON_DEMAND.test(name) && state.get('lit') !== 'true')) return 0;
  if (name.endsWith('candle')) return 3 * number('candles', 1);
  if (name === 'sea_pickle') return state.get('waterlogged') === 'false' ? 0 : 3 + 3 * number('pickles', 1);
  if (name === 'respawn_anchor') return Math.floor((15 * number('charges', 0)) / 4);
  if (name === 'glow_lichen' && !Direction.VALUES.some((side) => state.get(side) === 'true')) return 0;
  if (name === 'light') return number('level', 15);
  if (name === 'vault') return (state.get('vault_state') ?? 'inactive') === 'inactive' ? 6 : 12;
  if (name === 'trial_spawner') return trialSpawnerLight(state.get('trial_spawner_state'));
  if (state.get('berries') === 'true') return 14;
  return LIGHT.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
}
