import { type NbtCompound, PacketByteBuf } from '@twillmc/codec';
import type { BlockPos, ChunkPos } from '@twillmc/core';
import { blockEntityTypeOf, shownBlockData } from './block-entities.js';
import { heightmapsOf, isAir } from './heightmaps.js';
import { bitsFor, packLongs } from './packed-longs.js';
import { registryNames } from './registries.js';

/** The raw ids of a section's cells, in y, z, x order. Without `indices`, each is the first of the palette. */
export interface Paletted {
  /** It may hold ids that no cell has. */
  readonly palette: readonly number[];
  readonly indices?: ArrayLike<number>;
}

/** A chunk in raw ids. */
export interface RawChunk {
  readonly pos: ChunkPos;
  readonly bottomY: number;
  /** How many block states the client knows. */
  readonly stateCount: number;
  /** All sections of the world's height, the lowest first. */
  readonly sections: readonly { readonly blocks: Paletted; readonly biomes: Paletted }[];
  /** The saved tags of the block entity at a position, if there are any. */
  blockData(pos: BlockPos): NbtCompound | undefined;
}

/** A `Paletted` whose palette has only the ids in use, and how many cells have each. */
interface Compacted {
  readonly palette: number[];
  readonly counts: number[];
  readonly indices: Uint16Array;
}

const BLOCKS = { cells: 4096, minBits: 4, maxBits: 8 };
const BIOMES = { cells: 64, minBits: 1, maxBits: 3 };
const NO_INDICES = new Uint16Array(0);

function compact({ palette: all, indices: cells }: Paletted, size: number): Compacted {
  if (!cells) return { palette: all.slice(0, 1), counts: [size], indices: NO_INDICES };
  const palette: number[] = [];
  const counts: number[] = [];
  const places = new Int32Array(all.length).fill(-1);
  const indices = new Uint16Array(size);
  for (let cell = 0; cell < size; cell++) {
    const entry = cells[cell] as number;
    if (places[entry] === -1) {
      // Two entries can show as one id, such as blocks that the game lacks.
      const id = all[entry] as number;
      const known = palette.indexOf(id);
      places[entry] = known >= 0 ? known : palette.length;
      if (known < 0) palette.push(id);
    }
    const place = places[entry] as number;
    indices[cell] = place;
    counts[place] = (counts[place] ?? 0) + 1;
  }
  return { palette, counts, indices };
}

function writePaletted(
  buf: PacketByteBuf,
  { palette, indices }: Compacted,
  kind: typeof BLOCKS,
  idCount: number,
): void {
  if (palette.length === 1) {
    buf
      .writeByte(0)
      .writeVarInt(palette[0] as number)
      .writeVarInt(0);
    return;
  }
  const direct = bitsFor(palette.length) > kind.maxBits;
  const bits = direct ? bitsFor(idCount) : Math.max(kind.minBits, bitsFor(palette.length));
  buf.writeByte(bits);
  if (!direct) for (const number of [palette.length, ...palette]) buf.writeVarInt(number);
  const longs = packLongs(direct ? indices.map((index) => palette[index] as number) : indices, bits);
  buf.writeVarInt(longs.length / 8).writeBytes(longs);
}

/** A client draws chests, signs, beds and the like only where the chunk lists a block entity. */
function listBlockEntities(chunk: RawChunk, sectionBottom: number, { palette, indices }: Compacted): object[] {
  const types = palette.map(blockEntityTypeOf);
  const listed: object[] = [];
  if (types.every((type) => type === undefined)) return listed;
  for (let cell = 0; cell < BLOCKS.cells; cell++) {
    const type = types[indices[cell] ?? 0];
    if (type === undefined) continue;
    const x = cell & 15;
    const y = sectionBottom + (cell >> 8);
    const z = (cell >> 4) & 15;
    const saved = chunk.blockData({ x: chunk.pos.x * 16 + x, y, z: chunk.pos.z * 16 + z });
    listed.push({ x, y, z, type, nbtData: shownBlockData(type, saved) });
  }
  return listed;
}

/** The fields of a `map_chunk`, but for its light. */
export function chunkFields(chunk: RawChunk): object {
  const buf = new PacketByteBuf();
  const blocks = chunk.sections.map((section) => compact(section.blocks, BLOCKS.cells));
  for (const [index, { biomes }] of chunk.sections.entries()) {
    const section = blocks[index] as Compacted;
    buf.writeShort(section.palette.reduce((sum, id, place) => sum + (isAir(id) ? 0 : (section.counts[place] ?? 0)), 0));
    writePaletted(buf, section, BLOCKS, chunk.stateCount);
    writePaletted(buf, compact(biomes, BIOMES.cells), BIOMES, registryNames('worldgen/biome').length);
  }
  return {
    x: chunk.pos.x,
    z: chunk.pos.z,
    heightmaps: heightmapsOf(blocks),
    chunkData: Buffer.from(buf.toBytes()),
    blockEntities: blocks.flatMap((section, index) => listBlockEntities(chunk, chunk.bottomY + index * 16, section)),
  };
}
