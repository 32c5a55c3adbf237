import { Direction } from '@twillmc/core';
import type { BlockState } from '../world/block-state.js';
import { luminanceOf } from './luminance.js';

/** What a block state does to light. */
export interface LightProperties {
  /** The light that it gives, from 0 to 15. */
  readonly luminance: number;
  /** The light that is lost on entering it: 15 for stone, 1 for leaves and water, 0 for glass. */
  readonly opacity: number;
  /**
   * The eighths of its cell that it fills, as bit `y << 2 | z << 1 | x` for each: `0x0f` is a bottom slab. Light stops
   * where two neighbours together cover the side between them. Default: none.
   */
  readonly solidOctants?: number;
}

const HALVES: Record<Direction, number> = { down: 0x0f, up: 0xf0, north: 0x33, south: 0xcc, west: 0x55, east: 0xaa };
const CLOSED_BELOW =
  /^minecraft:(snow|farmland|dirt_path|lectern|daylight_detector|enchanting_table|end_portal_frame|stonecutter|(calibrated_)?sculk_sensor|sculk_shrieker)$/;

function facingOf(state: BlockState): Direction {
  const facing = state.get('facing');
  return Direction.isValid(facing) ? facing : 'north';
}

function stairsOctants(state: BlockState): number {
  const facing = facingOf(state);
  const shape = state.get('shape') ?? 'straight';
  const quarterTurns = shape.endsWith('left') ? 3 : 1;
  const side = Direction.HORIZONTAL[(Direction.HORIZONTAL.indexOf(facing) + quarterTurns) % 4] ?? facing;
  let step = HALVES[facing];
  if (shape.startsWith('inner')) step |= HALVES[side];
  if (shape.startsWith('outer')) step &= HALVES[side];
  return step | (state.get('half') === 'top' ? HALVES.up : HALVES.down);
}

function solidOctantsOf(state: BlockState): number {
  const { block } = state;
  if (block.endsWith('_slab')) return state.get('type') === 'top' ? HALVES.up : HALVES.down;
  if (block.endsWith('_stairs')) return stairsOctants(state);
  if (block === 'minecraft:piston_head') return HALVES[facingOf(state)];
  if (isExtendedPiston(state)) return HALVES[Direction.opposite(facingOf(state))];
  return CLOSED_BELOW.test(block) ? HALVES.down : 0;
}

const isExtendedPiston = (state: BlockState): boolean =>
  state.block.endsWith('piston') && state.get('extended') === 'true';

function opacityOf(state: BlockState, blockOpacity: number): number {
  if (state.block.endsWith('_slab') && state.get('type') === 'double') return 15;
  if (state.isOf('minecraft:snow') && state.get('layers') === '8') return 15;
  if (isExtendedPiston(state)) return 0;
  return state.get('waterlogged') === 'true' ? Math.max(1, blockOpacity) : blockOpacity;
}

/** The game's rules for what a state does to light. */
export const LightProperties = {
  /**
   * The properties of a state: the luminance of the game's own blocks, lit or not, and the shapes of slabs and stairs.
   *
   * @param blockOpacity - The opacity of the block's default state, such as minecraft-data's `filterLight`. Double
   *   slabs and waterlogged states are corrected.
   * @example
   * LightProperties.of(BlockState.parse('furnace[lit=true]'), 15); // { luminance: 13, opacity: 15, solidOctants: 0 }
   */
  of(state: BlockState, blockOpacity: number): LightProperties {
    return {
      luminance: luminanceOf(state),
      opacity: opacityOf(state, blockOpacity),
      solidOctants: solidOctantsOf(state),
    };
  },
};
