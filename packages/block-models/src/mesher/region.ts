// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { BlockPos } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { BlockSection } from '@twillmc/game/light';
import { BlockEntityRenderData } from '../blocks/render-data.js';
import { type BlockRenderView, biomeColor } from '../blocks/render-view.js';
import { type Block, type BlockTable, Cell } from './block-table.js';

/** How many cells beyond a section smooth lighting looks. */
export const MARGIN = 2;
const SIDE = 16 + 2 * MARGIN;

/** From a cell's index to the next along x, y and z. */
export const AXIS_STEPS: readonly number[] = [1, SIDE * SIDE, SIDE];
/** From a cell's index to its neighbour's, by face. */
export const STEPS: readonly number[] = [-SIDE * SIDE, SIDE * SIDE, -SIDE, SIDE, -1, 1];

/** The part of a sample that is light. Above it is 1 for a cell that darkens corners. */
export const LIGHT_BITS = 0xffff;

/** The index of the cell at a position within the section. */
export function indexOf(x: number, y: number, z: number): number {
  return ((y + MARGIN) * SIDE + z + MARGIN) * SIDE + x + MARGIN;
}

/** For each index, its x, y and z from the section's corner as signed bytes, lowest first. Dividing is slower. */
function placesOfCells(): Int32Array {
  const places = new Int32Array(SIDE ** 3);
  for (let y = -MARGIN; y < 16 + MARGIN; y++) {
    for (let z = -MARGIN; z < 16 + MARGIN; z++) {
      for (let x = -MARGIN; x < 16 + MARGIN; x++) places[indexOf(x, y, z)] = (x & 0xff) | ((y & 0xff) << 8) | (z << 16);
    }
  }
  return places;
}

/** A section and the cells around it. What lies outside the section is read only when it is needed, and only once. */
export class Region {
  /** Each cell, or 0 if it has not been read. */
  readonly cells = new Int32Array(SIDE ** 3);
  readonly table: BlockTable;
  /** The position of the section's first block. */
  readonly origin = { x: 0, y: 0, z: 0 };
  /** What models are given: blocks, light, colours and render data, but no block entities. */
  readonly view: BlockRenderView;
  /** What smooth lighting needs of each cell, as `block | sky << 8 | darkens << 16`, or -1 if it has not been read. */
  readonly samples = new Int32Array(SIDE ** 3);
  readonly #places = placesOfCells();
  readonly #renderData = new Map<string, unknown>();
  readonly #pos = { x: 0, y: 0, z: 0 };
  #source: BlockRenderView | undefined;

  constructor(table: BlockTable) {
    this.table = table;
    this.view = {
      getBlockState: (pos) => this.#stateAt(pos),
      getSkyLight: (pos) => this.#source!.getSkyLight?.(pos) ?? 15,
      getBlockLight: (pos) => this.#source!.getBlockLight?.(pos) ?? 0,
      getColor: (pos, kind) => biomeColor(this.#source!, pos, kind),
      getBlockEntityNbt: (pos) => this.#source!.getBlockEntityNbt?.(pos),
      getBlockEntityRenderData: (pos) => {
        const key = BlockPos.key(pos);
        if (!this.#renderData.has(key)) this.#renderData.set(key, BlockEntityRenderData.read(this.#source!, pos));
        return this.#renderData.get(key);
      },
    };
  }

  /** Reads the blocks of a section, and returns all their flags together. */
  open(source: BlockRenderView, section: BlockPos): number {
    const { origin } = this;
    this.#source = source;
    origin.x = 16 * section.x;
    origin.y = 16 * section.y;
    origin.z = 16 * section.z;
    const blocks = source.getBlockSection?.(section);
    if (source.getBlockSection && !blocks) return 0;
    this.cells.fill(0);
    this.samples.fill(-1);
    return blocks ? this.#copySection(blocks) : this.#readSection(source);
  }

  /** Lets go of the world. */
  close(): void {
    this.#source = undefined;
    this.#renderData.clear();
  }

  /** The cell at an index. */
  cell(index: number): number {
    return this.cells[index]! || this.#readCell(index);
  }

  /** The block at an index. */
  block(index: number): Block {
    return this.table.blocks[this.cell(index) >> Cell.NUMBER_SHIFT]!;
  }

  /** The light at an index, as `block | sky << 8`, each from 0 to 15. */
  light(index: number): number {
    const sample = this.samples[index]!;
    return (sample < 0 ? this.readSample(index) : sample) & LIGHT_BITS;
  }

  /** Fills in the sample of a cell, and returns it. */
  readSample(index: number): number {
    const source = this.#source!;
    const pos = this.#moveTo(index);
    const cell = this.cells[index]! || this.table.cellOf(source.getBlockState(pos));
    const { luminance } = this.table.blocks[cell >> Cell.NUMBER_SHIFT]!;
    this.cells[index] = cell;
    const light =
      Math.max(luminance, (source.getBlockLight?.(pos) ?? 0) & 15) | (((source.getSkyLight?.(pos) ?? 15) & 15) << 8);
    const sample = cell & Cell.DARKENS ? light | (1 << 16) : light;
    this.samples[index] = sample;
    return sample;
  }

  #copySection({ palette, indices }: BlockSection): number {
    const { cells, table } = this;
    let entry = indices?.[0] ?? 0;
    let cell = table.cellOf(palette[entry]!);
    let allFlags = cell;
    for (let from = 0; from < 4096; from += 16) {
      const row = indexOf(0, from >> 8, (from >> 4) & 15);
      for (let x = 0; x < 16; x++) {
        if (indices && indices[from + x] !== entry) {
          entry = indices[from + x]!;
          cell = table.cellOf(palette[entry]!);
          allFlags |= cell;
        }
        cells[row + x] = cell;
      }
    }
    return allFlags;
  }

  #readSection(source: BlockRenderView): number {
    const { cells, origin, table } = this;
    const pos = this.#pos;
    let lastState = source.getBlockState(origin);
    let cell = table.cellOf(lastState);
    let allFlags = cell;
    for (let y = 0; y < 16; y++) {
      for (let z = 0; z < 16; z++) {
        for (let x = 0, index = indexOf(0, y, z); x < 16; x++, index++) {
          pos.x = origin.x + x;
          pos.y = origin.y + y;
          pos.z = origin.z + z;
          const state = source.getBlockState(pos);
          if (state !== lastState) {
            lastState = state;
            cell = table.cellOf(state);
            allFlags |= cell;
          }
          cells[index] = cell;
        }
      }
    }
    return allFlags;
  }

  #moveTo(index: number): BlockPos {
    const { origin } = this;
    const pos = this.#pos;
    const place = this.#places[index]!;
    pos.x = origin.x + ((place << 24) >> 24);
    pos.y = origin.y + ((place << 16) >> 24);
    pos.z = origin.z + (place >> 16);
    return pos;
  }

  #readCell(index: number): number {
    const cell = this.table.cellOf(this.#source!.getBlockState(this.#moveTo(index)));
    this.cells[index] = cell;
    return cell;
  }

  #stateAt(pos: BlockPos): BlockState {
    const x = pos.x - this.origin.x;
    const y = pos.y - this.origin.y;
    const z = pos.z - this.origin.z;
    const isNear = Math.min(x, y, z) >= -MARGIN && Math.max(x, y, z) < 16 + MARGIN;
    return isNear ? this.block(indexOf(x, y, z)).state : this.#source!.getBlockState(pos);
  }
}
