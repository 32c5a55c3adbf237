// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { TwillError, type Vec3 } from '@twillmc/core';
import { BlockState } from '../world/block-state.js';
import type { SectionedBlockView } from './block-section.js';
import type { LightProperties } from './light-properties.js';

// A cell is what light needs of a block, in 16 bits: `solidOctants << 8 | luminance << 4 | opacity`.

/** The number of blocks in a section. */
export const SECTION_SIZE = 4096;

/**
 * For each axis in the order of directions (y, z, x): how far apart its two halves' octants are, and the lower half.
 */
const OCTANT_SHIFTS = [4, 2, 1];
const LOWER_HALVES = [0x0f, 0x33, 0x55];

/** The light that a cell gives. */
export const luminanceIn = (cell: number): number => (cell >> 4) & 15;

/** Whether two cells together cover the side between them. `to` lies towards the direction with the id `face`. */
export function isClosed(from: number, to: number, face: number): boolean {
  if ((from | to) < 0x100) return false;
  const lower = (face & 1 ? from : to) >> 8;
  const upper = (face & 1 ? to : from) >> 8;
  const half = LOWER_HALVES[face >> 1]!;
  return (((lower >> OCTANT_SHIFTS[face >> 1]!) | upper) & half) === half;
}

function checkRange(state: BlockState, name: string, value: number, max: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= max) return value;
  throw new TwillError('INVALID_ARGUMENT', `The ${name} of ${state} is ${value}, not a whole number from 0 to ${max}`);
}

/** Reads blocks as cells. Sections whose cells are all alike share one array. */
export class CellReader {
  readonly #view: SectionedBlockView;
  readonly #getProperties: (state: BlockState) => LightProperties;
  readonly #byState = new Map<BlockState, number>([[BlockState.AIR, 0]]);
  readonly #uniform = new Map<number, Uint16Array>();
  readonly #scratch = new Uint16Array(SECTION_SIZE);

  constructor(view: SectionedBlockView, getProperties: (state: BlockState) => LightProperties) {
    this.#view = view;
    this.#getProperties = getProperties;
  }

  /** The cell of one block. */
  readBlock(pos: Vec3): number {
    return this.#cellOf(this.#view.getBlockState(pos));
  }

  /** The cells of a section. */
  readSection(section: Vec3): Uint16Array {
    const cells = this.#scratch;
    if (this.#view.getBlockSection) {
      const blocks = this.#view.getBlockSection(section);
      if (!blocks) return this.uniform(0);
      const { palette, indices } = blocks;
      if (!indices) return this.uniform(this.#cellOf(palette[0]!));
      // A palette may be the whole game's, so only the entries in use are looked up.
      for (let index = 0, entry = -1, cell = 0; index < SECTION_SIZE; index++) {
        if (indices[index] !== entry) {
          entry = indices[index]!;
          cell = this.#cellOf(palette[entry]!);
        }
        cells[index] = cell;
      }
    } else {
      this.#readBlockByBlock(section);
    }
    return isUniform(cells) ? this.uniform(cells[0]!) : cells.slice();
  }

  /** The shared array of a section that has only this cell. */
  uniform(cell: number): Uint16Array {
    if (!this.#uniform.has(cell)) this.#uniform.set(cell, new Uint16Array(SECTION_SIZE).fill(cell));
    return this.#uniform.get(cell)!;
  }

  /** Whether an array is shared, and so must be copied before it is changed. */
  isShared(cells: Uint16Array): boolean {
    return this.#uniform.get(cells[0]!) === cells;
  }

  #readBlockByBlock(section: Vec3): void {
    const pos = { x: 0, y: 0, z: 0 };
    let lastState = BlockState.AIR;
    let cell = 0;
    for (let index = 0; index < SECTION_SIZE; index++) {
      pos.x = 16 * section.x + (index & 15);
      pos.y = 16 * section.y + (index >> 8);
      pos.z = 16 * section.z + ((index >> 4) & 15);
      const state = this.#view.getBlockState(pos);
      if (state !== lastState) cell = this.#cellOf(state);
      lastState = state;
      this.#scratch[index] = cell;
    }
  }

  #cellOf(state: BlockState): number {
    let cell = this.#byState.get(state);
    if (cell === undefined) {
      const { luminance, opacity, solidOctants = 0 } = this.#getProperties(state);
      cell = checkRange(state, 'opacity', opacity, 15) | (checkRange(state, 'luminance', luminance, 15) << 4);
      // An opaque block's shape must not keep its own light in.
      if (opacity < 15) cell |= checkRange(state, 'solidOctants', solidOctants, 0xff) << 8;
      this.#byState.set(state, cell);
    }
    return cell;
  }
}

/** Whether all values are the same. */
export function isUniform(values: Uint8Array | Uint16Array): boolean {
  const first = values[0];
  for (let index = 1; index < values.length; index++) if (values[index] !== first) return false;
  return true;
}
