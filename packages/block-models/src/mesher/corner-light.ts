// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { ACROSS_AXIS, ALONG_AXIS } from '../faces.js';
import { Cell } from './block-table.js';
import { AXIS_STEPS, LIGHT_BITS, type Region, STEPS } from './region.js';

const ACROSS_STEPS = /* @__PURE__ */ Int32Array.from(ACROSS_AXIS, (axis) => AXIS_STEPS[axis]!);
const ALONG_STEPS = /* @__PURE__ */ Int32Array.from(ALONG_AXIS, (axis) => AXIS_STEPS[axis]!);

/** The game's smooth lighting, at the four corners of one face. */
export class CornerLight {
  readonly #sums = new Int32Array(4);
  readonly #region: Region;
  #lastSampled = -1;

  constructor(region: Region) {
    this.#region = region;
  }

  /** Forgets the last section. */
  reset(): void {
    this.#lastSampled = -1;
  }

  /**
   * Works out the corners of `face` in the plane of the cell `base`. For corner `2 * along + across`, the result has the
   * sum of the samples of its four cells: one addition sums all three fields. The array is reused.
   */
  sample(base: number, face: number): Int32Array {
    const sums = this.#sums;
    if (8 * base + face === this.#lastSampled) return sums;
    this.#lastSampled = 8 * base + face;
    const region = this.#region;
    const { samples } = region;
    const across = ACROSS_STEPS[face]!;
    const along = ALONG_STEPS[face]!;
    // Written out, because this is the mesher's hottest code and there are too many calls for all to be inlined.
    let centre = samples[base]!;
    if (centre < 0) centre = region.readSample(base);
    let left = samples[base - across]!;
    if (left < 0) left = region.readSample(base - across);
    let right = samples[base + across]!;
    if (right < 0) right = region.readSample(base + across);
    let low = samples[base - along]!;
    if (low < 0) low = region.readSample(base - along);
    let lowLeft = samples[base - along - across]!;
    if (lowLeft < 0) lowLeft = region.readSample(base - along - across);
    let lowRight = samples[base - along + across]!;
    if (lowRight < 0) lowRight = region.readSample(base - along + across);
    let high = samples[base + along]!;
    if (high < 0) high = region.readSample(base + along);
    let highLeft = samples[base + along - across]!;
    if (highLeft < 0) highLeft = region.readSample(base + along - across);
    let highRight = samples[base + along + across]!;
    if (highRight < 0) highRight = region.readSample(base + along + across);

    // A cell without light of its own borrows the centre's, if that is above level 2.
    if ((centre & 0xff) > 2 || (centre & 0xff00) > 0x200) {
      const bits = LIGHT_BITS;
      const borrowed = centre & bits;
      if (!(left & bits)) left |= borrowed;
      if (!(right & bits)) right |= borrowed;
      if (!(low & bits)) low |= borrowed;
      if (!(lowLeft & bits)) lowLeft |= borrowed;
      if (!(lowRight & bits)) lowRight |= borrowed;
      if (!(high & bits)) high |= borrowed;
      if (!(highLeft & bits)) highLeft |= borrowed;
      if (!(highRight & bits)) highRight |= borrowed;
    }
    // Between two sides that block sight, a side stands in for the diagonal. The game tests them one cell further out.
    const probe = base + STEPS[face]!;
    if ((lowLeft !== left || lowRight !== right) && blocksSight(region, probe - along)) {
      if (blocksSight(region, probe - across)) lowLeft = left;
      if (blocksSight(region, probe + across)) lowRight = right;
    }
    if ((highLeft !== left || highRight !== right) && blocksSight(region, probe + along)) {
      if (blocksSight(region, probe - across)) highLeft = left;
      if (blocksSight(region, probe + across)) highRight = right;
    }
    sums[0] = centre + low + left + lowLeft;
    sums[1] = centre + low + right + lowRight;
    sums[2] = centre + high + left + highLeft;
    sums[3] = centre + high + right + highRight;
    return sums;
  }
}

function blocksSight(region: Region, index: number): boolean {
  return (region.cell(index) & Cell.ALL_SIDES) === Cell.ALL_SIDES;
}
