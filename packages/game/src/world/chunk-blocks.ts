import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { type BlockPos, TwillError } from '@twillmc/core';
import { WorldHost } from '../hosting/world-host.js';
import { BlockEntityType } from './block-entity-type.js';
import { BlockState } from './block-state.js';
import type { Chunk } from './chunk.js';

const SECTION_SIZE = 4096;

function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', `The blocks of a chunk cannot be read: ${reason}`);
}

function toRuns(section: Uint32Array): Int32Array {
  const runs: number[] = [];
  for (let start = 0, end = 1; start < SECTION_SIZE; start = end++) {
    while (section[end] === section[start]) end++;
    runs.push(end - start, section[start] as number);
  }
  return Int32Array.from(runs);
}

function fromRuns(runs: Int32Array, paletteSize: number): Uint32Array {
  const section = new Uint32Array(SECTION_SIZE);
  let filled = 0;
  for (let i = 0; i < runs.length; i += 2) {
    const [length = 0, entry = -1] = runs.subarray(i, i + 2);
    if (length < 1 || entry < 0 || entry >= paletteSize) refuse('a run is empty or outside the palette');
    section.fill(entry, filled, filled + length);
    filled += length;
  }
  return filled === SECTION_SIZE ? section : refuse(`a section has ${filled} blocks`);
}

function toNbt(
  palette: readonly BlockState[],
  heights: readonly number[],
  sections: readonly Uint32Array[],
): NbtCompound {
  return Nbt.compound({
    palette: Nbt.list(palette.map((state) => Nbt.string(`${state}`))),
    sections: Nbt.list(
      sections.map((section, i) =>
        Nbt.compound({ Y: Nbt.byte(heights[i] as number), runs: { type: 'intArray', value: toRuns(section) } }),
      ),
    ),
  });
}

/** The blocks of one chunk, as indices into a palette. A section of only air takes no memory. */
export class ChunkBlocks {
  #palette: BlockState[] = [BlockState.AIR];
  readonly #sections = new Map<number, Uint32Array>();
  /** The sections that a snapshot has too, which must be replaced before they are changed. */
  #shared: readonly Uint32Array[] = [];

  /** Reads what {@link ChunkBlocks.toNbt} wrote. Throws a `TwillError` for anything else. */
  static fromNbt(tag: NbtElement): ChunkBlocks {
    if (tag.type !== 'compound') refuse('they are not a compound');
    const blocks = new ChunkBlocks();
    const palette = Nbt.get(tag, 'palette', 'list') ?? refuse('there is no palette');
    blocks.#palette = palette.value.map(({ value }) => BlockState.parse(String(value)));
    if (blocks.#palette[0] !== BlockState.AIR) refuse('the palette does not start with air');
    for (const section of Nbt.get(tag, 'sections', 'list')?.value ?? refuse('there are no sections')) {
      if (section.type !== 'compound') refuse('a section is not a compound');
      const y = Nbt.get(section, 'Y', 'byte')?.value ?? refuse('a section has no Y');
      const runs = Nbt.get(section, 'runs', 'intArray')?.value ?? refuse('a section has no runs');
      blocks.#sections.set(y, fromRuns(runs, palette.value.length));
    }
    return blocks;
  }

  /** The block at a position, of whose x and z only the place within a chunk counts. */
  get({ x, y, z }: BlockPos): BlockState {
    return this.#palette[this.#sections.get(y >> 4)?.[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] ?? 0] as BlockState;
  }

  /** Changes the block at a position. */
  set({ x, y, z }: BlockPos, state: BlockState): void {
    let section = this.#sections.get(y >> 4);
    if (!section || this.#shared.includes(section)) {
      section = section?.slice() ?? new Uint32Array(SECTION_SIZE);
      this.#sections.set(y >> 4, section);
    }
    let entry = this.#palette.indexOf(state);
    if (entry < 0) {
      entry = this.#palette.length;
      this.#palette.push(state);
    }
    section[((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] = entry;
  }

  /** The states that `sections` refer to. The first is air. */
  get palette(): readonly BlockState[] {
    return this.#palette;
  }

  /** The palette indices of each section in y, z, x order, by its y divided by 16. */
  get sections(): ReadonlyMap<number, Uint32Array> {
    return this.#sections;
  }

  /** Returns `chunk` a block entity for each of these blocks that has one. */
  createBlockEntities(chunk: Chunk): void {
    const hasOne = this.#palette.map(({ block }) => BlockEntityType.forBlock(block) !== undefined);
    if (!hasOne.includes(true)) return;
    for (const [sectionY, section] of this.#sections) {
      for (let i = 0; i < SECTION_SIZE; i++) {
        if (!hasOne[section[i] as number]) continue;
        const pos = {
          x: chunk.pos.x * 16 + (i & 15),
          y: sectionY * 16 + (i >> 8),
          z: chunk.pos.z * 16 + ((i >> 4) & 15),
        };
        WorldHost.createBlockEntity(chunk, pos, this.get(pos));
      }
    }
  }

  /** The palette, and for each section its `Y` and `runs`: pairs of a length and a palette index, in y, z, x order. */
  toNbt(): NbtCompound {
    return toNbt(this.#palette, [...this.#sections.keys()], [...this.#sections.values()]);
  }

  /** Takes a cheap snapshot of the blocks. Call the result to get them as {@link ChunkBlocks.toNbt} returns them. */
  snapshot(): () => NbtCompound {
    const palette = this.#palette;
    const paletteSize = palette.length;
    const heights = [...this.#sections.keys()];
    const sections = [...this.#sections.values()];
    this.#shared = sections;
    // A palette only grows.
    return () => toNbt(palette.slice(0, paletteSize), heights, sections);
  }
}
