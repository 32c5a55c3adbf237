// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Vec3 } from '@twillmc/core';

/** The cells of a section in y, z, x order, or the one value that they all have. */
export type SectionCells = number | Uint8Array | Uint16Array;

const SECTION_SIZE = 4096;

/** A box of 16-bit values, which are 0 at first. A section that is alike throughout takes no array. */
export class CellGrid {
  /** In y, z, x order. */
  readonly sections: SectionCells[];
  /** Its size in sections. */
  readonly span: Vec3;
  readonly #size: Vec3;

  constructor(size: Vec3, sections?: SectionCells[]) {
    this.#size = size;
    this.span = spanOf(size);
    this.sections = sections ?? new Array(this.span.x * this.span.y * this.span.z).fill(0);
  }

  /** Whether a cell is within the box. */
  contains(x: number, y: number, z: number): boolean {
    const size = this.#size;
    return x >= 0 && y >= 0 && z >= 0 && x < size.x && y < size.y && z < size.z;
  }

  /** The value of a cell, or 0 outside the box. */
  get(x: number, y: number, z: number): number {
    if (!this.contains(x, y, z)) return 0;
    const cells = this.sections[this.#sectionIndexOf(x >> 4, y >> 4, z >> 4)]!;
    return typeof cells === 'number' ? cells : cells[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)]!;
  }

  /** Changes a cell within the box. */
  set(x: number, y: number, z: number, value: number): void {
    const sectionIndex = this.#sectionIndexOf(x >> 4, y >> 4, z >> 4);
    let cells = this.sections[sectionIndex]!;
    if (cells === value) return;
    if (typeof cells === 'number') {
      const array = cells > 0xff ? new Uint16Array(SECTION_SIZE) : new Uint8Array(SECTION_SIZE);
      cells = array.fill(cells);
    }
    if (value > 0xff && cells instanceof Uint8Array) cells = Uint16Array.from(cells);
    cells[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] = value;
    this.sections[sectionIndex] = cells;
  }

  /** The cells of a section, which are all 0 outside the box. */
  getSection({ x, y, z }: Vec3): SectionCells {
    return this.contains(16 * x, 16 * y, 16 * z) ? this.sections[this.#sectionIndexOf(x, y, z)]! : 0;
  }

  /** The position of the section at an index of `sections`. */
  positionOf(sectionIndex: number): Vec3 {
    const { x, z } = this.span;
    return { x: sectionIndex % x, y: Math.floor(sectionIndex / (x * z)), z: Math.floor(sectionIndex / x) % z };
  }

  /** Frees the arrays of the sections at one height that are alike throughout. */
  compactLayer(sectionY: number): void {
    const end = this.#sectionIndexOf(0, sectionY + 1, 0);
    for (let sectionIndex = this.#sectionIndexOf(0, sectionY, 0); sectionIndex < end; sectionIndex++) {
      const cells = this.sections[sectionIndex]!;
      if (typeof cells === 'number') continue;
      let index = 1;
      while (index < SECTION_SIZE && cells[index] === cells[0]) index++;
      if (index === SECTION_SIZE) this.sections[sectionIndex] = cells[0]!;
    }
  }

  #sectionIndexOf(x: number, y: number, z: number): number {
    return (y * this.span.z + z) * this.span.x + x;
  }
}

/** How many sections a box needs along each axis. */
export function spanOf({ x, y, z }: Vec3): Vec3 {
  return { x: Math.ceil(x / 16), y: Math.ceil(y / 16), z: Math.ceil(z / 16) };
}
