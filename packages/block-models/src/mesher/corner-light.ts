// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { ACROSS_AXIS, ALONG_AXIS } from '../faces.js';
import { ALL_SIDES, DARKENS } from './block-table.js';
import { AXIS_STEPS, type Region, STEPS } from './region.js';

const occlusionOf = (cell: number): number => (cell & DARKENS ? 0.2 : 1);
const blocksSight = (cell: number): boolean => (cell & ALL_SIDES) === ALL_SIDES;

/** The game's smooth lighting, at the four corners of one face. Corner `2 * along + across` is at that end of each axis. */
export class CornerLight {
  /** From 0.2 to 1. */
  readonly occlusion = new Float64Array(4);
  /** As `block | sky << 8`, each from 0 to 240. */
  readonly light = new Int32Array(4);
  readonly #region: Region;
  #lastSampled = -1;

  constructor(region: Region) {
    this.#region = region;
  }

  /** Forgets the last section. */
  reset(): void {
    this.#lastSampled = -1;
  }

  /** Works out the corners of `face` in the plane of the cell `base`. */
  sample(base: number, face: number): void {
    if (8 * base + face === this.#lastSampled) return;
    this.#lastSampled = 8 * base + face;
    const region = this.#region;
    const across = AXIS_STEPS[ACROSS_AXIS[face]!]!;
    const along = AXIS_STEPS[ALONG_AXIS[face]!]!;
    const outward = STEPS[face]!;
    const baseOcclusion = occlusionOf(region.cell(base));
    const baseLight = region.light(base);
    // Solid cells have no light of their own, and borrow the centre's if that is above level 2.
    const borrowed = (baseLight & 0xff) > 2 || baseLight >> 8 > 2 ? baseLight : 0;

    for (let row = 0; row < 2; row++) {
      const step = row === 0 ? -along : along;
      const rowOcclusion = baseOcclusion + occlusionOf(region.cell(base + step));
      const rowLight = baseLight + (region.light(base + step) || borrowed);
      // The game tests the sides for sight one cell further out than it samples them.
      const isRowClosed = blocksSight(region.cell(base + step + outward));
      for (let column = 0; column < 2; column++) {
        const side = column === 0 ? base - across : base + across;
        const diagonal = isRowClosed && blocksSight(region.cell(side + outward)) ? side : side + step;
        const occlusion = rowOcclusion + occlusionOf(region.cell(side)) + occlusionOf(region.cell(diagonal));
        this.occlusion[2 * row + column] = occlusion / 4;
        this.light[2 * row + column] =
          4 * (rowLight + (region.light(side) || borrowed) + (region.light(diagonal) || borrowed));
      }
    }
  }
}
