// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { ACROSS_AXIS, ALONG_AXIS } from '../faces.js';
import { ALL_SIDES } from './block-table.js';
import { AXIS_STEPS, LIGHT_BITS, type Region, STEPS } from './region.js';

/** A cell without light of its own borrows some. */
const orBorrowed = (sample: number, borrowed: number): number => (sample & LIGHT_BITS ? sample : sample | borrowed);

/** The game's smooth lighting, at the four corners of one face. */
export class CornerLight {
  /** For corner `2 * along + across`, the sum of the samples of its four cells. One addition sums all three fields. */
  readonly sums = new Int32Array(4);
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
    const { sums } = this;
    const across = AXIS_STEPS[ACROSS_AXIS[face]!]!;
    const along = AXIS_STEPS[ALONG_AXIS[face]!]!;
    const centre = region.sample(base);
    // The centre lends its light only if that is above level 2.
    const borrowed = (centre & 0xff) > 2 || (centre & 0xff00) > 0x200 ? centre & LIGHT_BITS : 0;
    const left = orBorrowed(region.sample(base - across), borrowed);
    const right = orBorrowed(region.sample(base + across), borrowed);
    // The game tests the sides for sight one cell further out than it samples them.
    const probe = base + STEPS[face]!;

    for (let corner = 0, step = -along; corner < 4; corner += 2, step = along) {
      const row = centre + orBorrowed(region.sample(base + step), borrowed);
      let leftDiagonal = orBorrowed(region.sample(base + step - across), borrowed);
      let rightDiagonal = orBorrowed(region.sample(base + step + across), borrowed);
      if ((leftDiagonal !== left || rightDiagonal !== right) && this.#blocksSight(probe + step)) {
        if (this.#blocksSight(probe - across)) leftDiagonal = left;
        if (this.#blocksSight(probe + across)) rightDiagonal = right;
      }
      sums[corner] = row + left + leftDiagonal;
      sums[corner + 1] = row + right + rightDiagonal;
    }
  }

  #blocksSight(index: number): boolean {
    return (this.#region.cell(index) & ALL_SIDES) === ALL_SIDES;
  }
}
