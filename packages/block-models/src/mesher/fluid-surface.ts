// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Cell } from './block-table.js';
import type { Fluid } from './fluid.js';
import { type Region, STEPS } from './region.js';

const WALL = -1;
const NEARLY_FULL = 0.8;

/** How high `fluid` stands in a cell: 0 in an open cell without it, and `WALL` in a solid one. */
function heightAt(region: Region, index: number, fluid: Fluid): number {
  const block = region.block(index);
  if (block.fluid === fluid) return region.block(index + STEPS[1]!).fluid === fluid ? 1 : block.fluidAmount / 9;
  return isSolid(region.cell(index)) ? WALL : 0;
}

const isSolid = (cell: number): boolean => (cell & (Cell.ALL_SIDES | Cell.PARTLY_OPAQUE | Cell.FULL_CUBE)) !== 0;

function weightOf(height: number): number {
  if (height >= NEARLY_FULL) return 10;
  return height >= 0 ? 1 : 0;
}

/** The height of a fluid's surface at the corner between two steps from a cell. Fuller cells count for more. */
export function cornerHeight(region: Region, index: number, stepX: number, stepZ: number, fluid: Fluid): number {
  const own = heightAt(region, index, fluid);
  const alongX = heightAt(region, index + stepX, fluid);
  const alongZ = heightAt(region, index + stepZ, fluid);
  const diagonal = alongX > 0 || alongZ > 0 ? heightAt(region, index + stepX + stepZ, fluid) : WALL;
  if (Math.max(own, alongX, alongZ, diagonal) >= 1) return 1;
  const sum =
    own * weightOf(own) + alongX * weightOf(alongX) + alongZ * weightOf(alongZ) + diagonal * weightOf(diagonal);
  return sum / (weightOf(own) + weightOf(alongX) + weightOf(alongZ) + weightOf(diagonal));
}

/** How strongly a fluid flows from a cell to its neighbour, in ninths of a block. */
export function flowTowards(region: Region, index: number, step: number, fluid: Fluid): number {
  const { fluidAmount } = region.block(index);
  const neighbour = region.block(index + step);
  if (neighbour.fluid === fluid) return fluidAmount - neighbour.fluidAmount;
  if (neighbour.fluid || isSolid(region.cell(index + step))) return 0;
  // It is also drawn to a ledge that it falls over.
  const below = region.block(index + step + STEPS[0]!);
  return below.fluid === fluid ? fluidAmount - below.fluidAmount + 8 : 0;
}
