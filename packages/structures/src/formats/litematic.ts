// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import type { Vec3 } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { damaged, LIMITS, tooLarge } from '../limits.js';
import { type Structure, VOID } from '../structure.js';
import { CORNER, fillBox, lookUp, type ReadContext, StructureBuilder } from './structure-builder.js';
import { compoundsAt, numberAt, required, requiredVector, shifted, vectorOf } from './tags.js';

/** Files without a data version were written for 1.12. */
const OLDEST_VERSION = 1343;

interface Region {
  readonly name: string;
  readonly tag: NbtElement;
  /** The corner that its maker chose first, from which entities count. */
  readonly position: Vec3;
  readonly min: Vec3;
  readonly size: Vec3;
}

const byAxis = (value: (axis: keyof Vec3) => number): Vec3 => ({ x: value('x'), y: value('y'), z: value('z') });
const volumeOf = ({ x, y, z }: Vec3): number => x * y * z;

function describeRegion(name: string, tag: NbtElement): Region {
  const position = requiredVector(tag, 'Position');
  const size = requiredVector(tag, 'Size');
  const min = byAxis((axis) => position[axis] + (size[axis] < 0 ? size[axis] + 1 : 0));
  return { name, tag, position, min, size: byAxis((axis) => Math.abs(size[axis])) };
}

/** A function that gives the next entry each time. Entries cross the longs' boundaries, lowest bit first. */
function packedEntries(longs: BigInt64Array, bits: number): () => number {
  const words = new Uint32Array(longs.buffer, longs.byteOffset, 2 * longs.length);
  const mask = (1 << bits) - 1;
  let word = 0;
  let shift = 0;
  return () => {
    let entry = words[word]! >>> shift;
    shift += bits;
    if (shift >= 32) {
      word++;
      shift -= 32;
      if (shift > 0) entry |= words[word]! << (bits - shift);
    }
    return entry & mask;
  };
}

function readRegion(builder: StructureBuilder, { name, tag, position, min, size }: Region, origin: Vec3): void {
  const { structure } = builder;
  const palette = builder.addPalette(required(tag, 'BlockStatePalette', 'list').value);
  const bits = Math.max(2, Math.ceil(Math.log2(palette.length)));
  const longs = required(tag, 'BlockStates', 'longArray').value;
  if (64 * longs.length < bits * volumeOf(size))
    throw damaged(`its region ${JSON.stringify(name)} has data for fewer than its ${volumeOf(size)} blocks`);
  const next = packedEntries(longs, bits);
  const air = structure.indexOf(BlockState.AIR);
  const corner = shifted(min, origin, -1);
  fillBox(structure.blocks, corner, size, (x, y, z) => {
    const index = lookUp(palette, next());
    // Where regions overlap, the air of one does not erase the other.
    return index === air && structure.blocks.get(x, y, z) !== VOID ? VOID : index;
  });
  for (const nbt of compoundsAt(tag, 'TileEntities')) {
    const pos = vectorOf(nbt);
    builder.addBlockEntity(pos && shifted(pos, corner), nbt);
  }
  for (const nbt of compoundsAt(tag, 'Entities')) {
    const pos = vectorOf(Nbt.get(nbt, 'Pos'));
    builder.addEntity(pos && shifted(pos, shifted(position, origin, -1)), nbt);
  }
}

/** Reads Litematica's `.litematic`. Its regions become one structure, which is void between them. */
export function readLitematic(root: NbtCompound, context: ReadContext): Structure {
  const tags = Object.entries(required(root, 'Regions', 'compound').value);
  if (tags.length > LIMITS.regions) throw tooLarge(`it has more than ${LIMITS.regions} regions`);
  const regions = tags.map(([name, tag]) => describeRegion(name, tag)).filter(({ size }) => volumeOf(size) > 0);
  const origin = byAxis((axis) => Math.min(...regions.map(({ min }) => min[axis])));
  const end = byAxis((axis) => Math.max(...regions.map(({ min, size }) => min[axis] + size[axis])));
  const size = regions.length > 0 ? shifted(end, origin, -1) : CORNER;
  const dataVersion = numberAt(root, 'MinecraftDataVersion') ?? OLDEST_VERSION;
  const builder = new StructureBuilder(size, 'litematic', dataVersion, context);
  for (const region of regions) readRegion(builder, region, origin);
  return builder.structure;
}
