// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { isClosed, luminanceIn, SECTION_SIZE } from './cells.js';
import { AXIS_BITS, DAYLIGHT, EDGE_BITS, type LightSection, uniformLight } from './light-section.js';
import type { LightSpreader } from './light-spreader.js';

const DOWN = 0;
const COLUMNS = 256;

/** For each column of a chunk, the lowest cell under the open sky, counted from the bottom of `sections`. */
function findSkyFloors(sections: readonly LightSection[], clearCells: Uint16Array): Int32Array {
  const highest = sections.findLastIndex(({ cells }) => cells !== clearCells);
  const floors = new Int32Array(COLUMNS);
  for (let column = 0; column < COLUMNS; column++) {
    let floor = 16 * (highest + 1);
    for (let above = 0; floor > 0; floor--) {
      const cell = sections[(floor - 1) >> 4]!.cells[(((floor - 1) & 15) << 8) | column]!;
      if (cell & 15 || isClosed(above, cell, DOWN)) break;
      above = cell;
    }
    floors[column] = floor;
  }
  return floors;
}

/** Lets the sky into a new chunk, and has it spread from the cells that have something darker beside or below them. */
export function openToSky(sections: readonly LightSection[], clearCells: Uint16Array, sky: LightSpreader): void {
  const floors = findSkyFloors(sections, clearCells);
  const firstOpenSection = (Math.max(...floors) + 15) >> 4;
  for (const section of sections.slice(firstOpenSection)) section.light = uniformLight(DAYLIGHT);
  for (let column = 0; column < COLUMNS; column++) {
    const floor = floors[column]!;
    for (let y = floor; y < 16 * firstOpenSection; y++) sections[y >> 4]!.edit()[((y & 15) << 8) | column] = DAYLIGHT;
    const shadedUpTo = Math.max(
      floor + 1,
      (column & 15) > 0 ? floors[column - 1]! : 0,
      (column & 15) < 15 ? floors[column + 1]! : 0,
      column >= 16 ? floors[column - 16]! : 0,
      column < COLUMNS - 16 ? floors[column + 16]! : 0,
    );
    for (let y = floor; y < shadedUpTo; y++) sky.spreadFrom(sections[y >> 4]!, ((y & 15) << 8) | column);
  }
}

/** Has light spread from each block of a new section that gives some. */
export function lightEmitters(section: LightSection, block: LightSpreader): void {
  const { cells } = section;
  for (let index = 0; index < SECTION_SIZE; index++) {
    if (luminanceIn(cells[index]!) > 0) block.spreadFrom(section, index);
  }
}

/** Visits each pair of touching cells across a horizontal side of a section, unless both share one uniform light. */
export function forEachAcross(
  section: LightSection,
  face: number,
  visit: (index: number, neighbour: LightSection, neighbourIndex: number) => void,
): void {
  const neighbour = section.neighbours[face];
  if (!neighbour || neighbour.light === section.light) return;
  const step = AXIS_BITS[face] === 0xf ? 16 : 1;
  for (let y = 0; y < 16; y++) {
    for (let along = 0; along < 16; along++) {
      const index = (y << 8) | (along * step) | EDGE_BITS[face]!;
      visit(index, neighbour, index ^ AXIS_BITS[face]!);
    }
  }
}
