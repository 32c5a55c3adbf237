import type { Identifier } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { type PropertyLists, StateManager } from '../blocks/block-properties.js';
import type { BlockShape } from '../blocks/block-settings.js';

/** A state of one of the game's blocks that a client can do without, because its `replacement` looks and collides the same. */
export interface SpareState {
  readonly state: BlockState;
  readonly replacement: BlockState;
  readonly donor: Donor;
}

/** One of the game's blocks that has spare states. */
export interface Donor {
  readonly block: Identifier;
  readonly spares: readonly SpareState[];
  /**
   * All its states, if each has the model of the block's name. Only such a block can show several models at once,
   * because a `multipart` file must cover every state.
   */
  readonly plainStates: readonly BlockState[] | undefined;
}

const BOOLEAN = [false, true];
const SIDES = { north: BOOLEAN, east: BOOLEAN, south: BOOLEAN, west: BOOLEAN };
const INSTRUMENTS =
  `harp basedrum snare hat bass flute bell guitar chime xylophone iron_xylophone cow_bell didgeridoo bit
  banjo pling zombie skeleton creeper dragon wither_skeleton piglin custom_head`.split(/\s+/);
const TREES = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'dark_oak'];
// Cherry and pale oak leaves shed particles.
const LEAVES = ['azalea', 'flowering_azalea', 'mangrove', ...TREES];
const COPPERS = ['cut_copper', 'exposed_cut_copper', 'weathered_cut_copper', 'oxidized_cut_copper'];

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** `replacementOf` gives the state that is shown in place of one, which for a state that is not spare is itself. */
function donor(
  name: string,
  lists: PropertyLists,
  replacementOf: (state: BlockState) => BlockState,
  isPlain = false,
): Donor {
  const block: Identifier = `minecraft:${name}`;
  const { states } = new StateManager(block, lists);
  const spares: SpareState[] = [];
  const made = { block, spares, plainStates: isPlain ? states : undefined };
  for (const state of states)
    if (replacementOf(state) !== state) spares.push({ state, replacement: replacementOf(state), donor: made });
  return made;
}

/** A block whose dry states all look like the one with the first values. */
function plainDonor(name: string, lists: PropertyLists): Donor {
  const first = Object.fromEntries(Object.entries(lists).map(([property, [value = '']]) => [property, value]));
  const replacement = BlockState.of(`minecraft:${name}`, first);
  return donor(name, lists, (state) => (state.get('waterlogged') === 'true' ? state : replacement), true);
}

function waxedSlabs(type: string): Donor[] {
  return COPPERS.map((copper) =>
    donor(`waxed_${copper}_slab`, { type: [type], waterlogged: [false] }, ({ properties }) =>
      BlockState.of(`minecraft:${copper}_slab`, properties),
    ),
  );
}

function sensor(name: string, lists: PropertyLists): Donor {
  // An active one sheds particles.
  const phases = { sculk_sensor_phase: ['inactive', 'cooldown'], power: range(0, 15), waterlogged: [false] };
  return donor(name, { ...lists, ...phases }, (state) => state.with('power', 0));
}

const DONORS: Readonly<Record<BlockShape, () => Donor[]>> = {
  cube: () => [plainDonor('note_block', { instrument: INSTRUMENTS, note: range(0, 24), powered: BOOLEAN })],
  cutout: () =>
    LEAVES.map((tree) =>
      plainDonor(`${tree}_leaves`, { distance: range(1, 7).reverse(), persistent: BOOLEAN, waterlogged: BOOLEAN }),
    ),
  passable: () => [
    ...[...TREES, 'cherry', 'pale_oak'].map((tree) => plainDonor(`${tree}_sapling`, { stage: [0, 1] })),
    plainDonor('sugar_cane', { age: range(0, 15) }),
    donor('tripwire', { ...SIDES, attached: BOOLEAN, disarmed: BOOLEAN, powered: BOOLEAN }, (state) =>
      state.with('disarmed', false).with('powered', false),
    ),
  ],
  bottom_slab: () => [
    ...waxedSlabs('bottom'),
    sensor('sculk_sensor', {}),
    sensor('calibrated_sculk_sensor', { facing: Object.keys(SIDES) }),
  ],
  top_slab: () => waxedSlabs('top'),
};

/** The spare states of Minecraft 1.21.4 that have a shape, in the order in which they are given out. */
export function spareStatesOf(shape: BlockShape): SpareState[] {
  return DONORS[shape]().flatMap(({ spares }) => spares);
}
