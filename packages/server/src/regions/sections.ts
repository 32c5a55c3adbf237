import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import type { Upgrade } from './upgrade.js';

const BLOCK_CELLS = 4096;
const BIOME_CELLS = 64;

function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', reason);
}

/** The palette of a section's blocks or biomes, and each cell's index in it. */
function unpack(container: NbtCompound, cells: number, minBits: number): [readonly NbtElement[], Uint16Array] {
  const palette = Nbt.get(container, 'palette', 'list')?.value ?? [];
  const indices = new Uint16Array(cells);
  if (palette.length === 0 || palette.length > cells) refuse(`a palette has ${palette.length} entries`);
  if (palette.length === 1) return [palette, indices];

  const bits = Math.max(minBits, 32 - Math.clz32(palette.length - 1));
  const perLong = Math.floor(64 / bits);
  const longs = Nbt.get(container, 'data', 'longArray')?.value ?? [];
  if (longs.length !== Math.ceil(cells / perLong)) refuse(`a palette of ${palette.length} has ${longs.length} longs`);
  let cell = 0;
  for (const long of longs) {
    let high = Number(long >> 32n);
    let low = Number(long & 0xffffffffn);
    for (const end = Math.min(cells, cell + perLong); cell < end; cell++) {
      const index = low & ((1 << bits) - 1);
      indices[cell] = index < palette.length ? index : refuse('a cell is outside its palette');
      low = (low >>> bits) | (high << (32 - bits));
      high >>>= bits;
    }
  }
  return [palette, indices];
}

function stateOf(entry: NbtElement, upgrade: Upgrade): BlockState {
  const block = upgrade.id(Nbt.get(entry, 'Name', 'string')?.value ?? refuse('a block has no name'));
  const properties = Object.entries(Nbt.get(entry, 'Properties', 'compound')?.value ?? {});
  return BlockState.of(block, Object.fromEntries(properties.map(([name, { value }]) => [name, String(value)])));
}

function toRuns(indices: Uint16Array, places: readonly number[]): NbtElement {
  const runs: number[] = [];
  for (let start = 0, end = 1; start < indices.length; start = end++) {
    while (indices[end] === indices[start]) end++;
    runs.push(end - start, places[indices[start] as number] as number);
  }
  return Nbt.intArray(runs);
}

/** Each section that has a `key`. Those beyond the world's height hold only light. */
function* sectionsWith(chunk: NbtCompound, key: string): Iterable<[y: NbtElement, container: NbtCompound]> {
  for (const section of Nbt.get(chunk, 'sections', 'list')?.value ?? refuse('it has no sections')) {
    const container = Nbt.get(section, key, 'compound');
    const y = Nbt.get(section, 'Y')?.value;
    if (container) yield [Nbt.byte(typeof y === 'number' ? y : refuse('a section has no Y')), container];
  }
}

/** The blocks of one of the game's chunks, as a chunk file has them. Throws if they are damaged. */
export function blocksOf(chunk: NbtCompound, upgrade: Upgrade): NbtCompound {
  const states = new Map([[BlockState.AIR, 0]]);
  const sections: NbtElement[] = [];
  for (const [Y, container] of sectionsWith(chunk, 'block_states')) {
    const [palette, indices] = unpack(container, BLOCK_CELLS, 4);
    const places = palette.map((entry) => {
      const state = stateOf(entry, upgrade);
      if (!states.has(state)) states.set(state, states.size);
      return states.get(state) as number;
    });
    if (places.some((place) => place !== 0)) sections.push(Nbt.compound({ Y, runs: toRuns(indices, places) }));
  }
  const palette = Nbt.list(Array.from(states.keys(), (state) => Nbt.string(`${state}`)));
  return Nbt.compound({ palette, sections: Nbt.list(sections) });
}

/**
 * Its biomes: for each section its `Y`, a `palette`, and unless that has one entry, the index of each of 64 `cells`.
 */
export function biomesOf(chunk: NbtCompound): NbtElement {
  const sections = Array.from(sectionsWith(chunk, 'biomes'), ([Y, container]) => {
    const [palette, indices] = unpack(container, BIOME_CELLS, 1);
    return Nbt.compound({
      Y,
      palette: Nbt.list(palette),
      cells: palette.length > 1 ? Nbt.byteArray(indices) : undefined,
    });
  });
  return Nbt.list(sections);
}
