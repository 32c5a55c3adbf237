// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockPos, Vec3 } from '@twillmc/core';
import { SECTION_SIZE } from './cells.js';
import { DAYLIGHT, type LightSection } from './light-section.js';

/** How the light of one section changed. */
export interface LightChange {
  /** Its position, counted in sections. */
  readonly section: Vec3;
  /** Whether its sky light changed. */
  readonly sky: boolean;
  /** Whether its block light changed. */
  readonly block: boolean;
  /** The lowest corner of the box around the blocks whose light changed. */
  readonly min: BlockPos;
  /** The highest corner of that box, which is inside it. */
  readonly max: BlockPos;
}

const highestBit = (bits: number): number => 31 - Math.clz32(bits);
const lowestBit = (bits: number): number => highestBit(bits & -bits);

/** What differs between a section's light and its earlier light, if anything does. */
export function changeOf({ pos, light, previous = light }: LightSection): LightChange | undefined {
  let differences = 0;
  let xs = 0;
  let ys = 0;
  let zs = 0;
  for (let index = 0; index < SECTION_SIZE; index++) {
    if (light[index] === previous[index]) continue;
    differences |= light[index]! ^ previous[index]!;
    xs |= 1 << (index & 15);
    ys |= 1 << (index >> 8);
    zs |= 1 << ((index >> 4) & 15);
  }
  if (differences === 0) return undefined;
  const corner = (pick: (bits: number) => number): BlockPos => ({
    x: 16 * pos.x + pick(xs),
    y: 16 * pos.y + pick(ys),
    z: 16 * pos.z + pick(zs),
  });
  return {
    section: pos,
    sky: (differences & DAYLIGHT) !== 0,
    block: (differences & ~DAYLIGHT) !== 0,
    min: corner(lowestBit),
    max: corner(highestBit),
  };
}
