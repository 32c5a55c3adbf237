// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { isClosed, luminanceIn } from './cells.js';
import { AXIS_BITS, EDGE_BITS, type LightSection, type LightType, SHIFTS, STEPS } from './light-section.js';

const DOWN = 0;
const INDEX_BITS = 0xfff;

/** Cells to visit, each as a section and `level << 12 | index`. */
class CellQueue {
  sections: LightSection[] = [];
  entries: number[] = [];

  push(section: LightSection, entry: number): void {
    this.sections.push(section);
    this.entries.push(entry);
  }

  /** Visits every cell, wave by wave, so that only the front of the light is in memory. */
  drain(visit: (section: LightSection, entry: number) => void): void {
    while (this.entries.length > 0) {
      const { sections, entries } = this;
      this.sections = [];
      this.entries = [];
      for (let at = 0; at < entries.length; at++) visit(sections[at]!, entries[at]!);
    }
  }
}

/**
 * Spreads one kind of light: first it takes away all that may have come from darkened cells, then it fills in again.
 */
export class LightSpreader {
  readonly #shift: number;
  readonly #isSky: boolean;
  readonly #darkened = new CellQueue();
  readonly #lit = new CellQueue();

  constructor(type: LightType) {
    this.#shift = SHIFTS[type];
    this.#isSky = type === 'sky';
  }

  /** How many cells wait for {@link LightSpreader.run}. */
  get pending(): number {
    return this.#darkened.entries.length + this.#lit.entries.length;
  }

  /** The level of a cell. */
  level(section: LightSection, index: number): number {
    return (section.light[index]! >> this.#shift) & 15;
  }

  /** Has a cell pass its light on. */
  spreadFrom(section: LightSection, index: number): void {
    this.#lit.push(section, index);
  }

  /** Has the light of a cell, and all that depends on it, worked out afresh. */
  darken(section: LightSection, index: number): void {
    const level = this.level(section, index);
    if (level > 0) this.#set(section, index, 0);
    this.#darkened.push(section, (level << 12) | index);
    if (!this.#isSky && luminanceIn(section.cells[index]!) > 0) this.#lit.push(section, index);
  }

  /** Does all that waits. */
  run(): void {
    this.#darkened.drain((section, entry) => this.#darkenAround(section, entry & INDEX_BITS, entry >> 12));
    this.#lit.drain((section, index) => this.#lightAround(section, index));
  }

  #set(section: LightSection, index: number, level: number): void {
    const light = section.edit();
    light[index] = (light[index]! & ~(15 << this.#shift)) | (level << this.#shift);
  }

  #darkenAround(section: LightSection, index: number, oldLevel: number): void {
    for (let face = 0; face < 6; face++) {
      const isAtEdge = (index & AXIS_BITS[face]!) === EDGE_BITS[face];
      const next = isAtEdge ? section.neighbours[face] : section;
      if (!next) continue;
      const to = isAtEdge ? index ^ AXIS_BITS[face]! : index + STEPS[face]!;
      const level = this.level(next, to);
      if (level === 0) continue;
      if (level < oldLevel || (this.#isSky && face === DOWN && oldLevel === 15)) this.darken(next, to);
      else this.#lit.push(next, to);
    }
  }

  #lightAround(section: LightSection, index: number): void {
    const cell = section.cells[index]!;
    if (!this.#isSky && luminanceIn(cell) > this.level(section, index)) this.#set(section, index, luminanceIn(cell));
    const level = this.level(section, index);
    if (level <= 1) return;
    for (let face = 0; face < 6; face++) {
      const isAtEdge = (index & AXIS_BITS[face]!) === EDGE_BITS[face];
      const next = isAtEdge ? section.neighbours[face] : section;
      if (!next) continue;
      const to = isAtEdge ? index ^ AXIS_BITS[face]! : index + STEPS[face]!;
      const nextCell = next.cells[to]!;
      // Full sky light falls through clear cells without loss.
      const cost = nextCell & 15 || (this.#isSky && face === DOWN && level === 15 ? 0 : 1);
      if (level - cost <= this.level(next, to) || isClosed(cell, nextCell, face)) continue;
      this.#set(next, to, level - cost);
      this.#lit.push(next, to);
    }
  }
}
