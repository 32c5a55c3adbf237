import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { encodeNbt, Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';

/** Tags from plain values. A number is an int, and a tag stays as it is. */
export function tags(value): NbtCompound {
  const toTag = (part): NbtElement => {
    if (Nbt.isElement(part)) return part;
    if (Array.isArray(part)) return Nbt.list(part.map(toTag));
    return typeof part === 'string' ? Nbt.string(part) : typeof part === 'number' ? Nbt.int(part) : tags(part);
  };
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Nbt.compound(Object.fromEntries(entries.map(([key, part]) => [key, toTag(part)])));
}

function paletted(cells: string[], minBits: number, toEntry: (name: string) => unknown) {
  const palette = [...new Set(cells)];
  const places = new Map(palette.map((name, place) => [name, BigInt(place)]));
  const bits = Math.max(minBits, Math.ceil(Math.log2(palette.length)));
  const perLong = Math.floor(64 / bits);
  const longs = new BigInt64Array(Math.ceil(cells.length / perLong));
  for (const [cell, name] of cells.entries())
    longs[Math.floor(cell / perLong)] |= places.get(name) << BigInt((cell % perLong) * bits);
  return { palette: palette.map(toEntry), data: palette.length > 1 ? Nbt.longArray(longs) : undefined };
}

/** A section as the game saves it, from the block and the biome of each cell in y, z, x order. */
export function section(y: number, blockAt: (cell: number) => string, biomeAt = (_cell: number) => 'minecraft:plains') {
  const toEntry = (text: string) => {
    const { block, properties } = BlockState.parse(text);
    return { Name: block, Properties: text.includes('[') ? properties : undefined };
  };
  return {
    Y: Nbt.byte(y),
    block_states: paletted(
      Array.from({ length: 4096 }, (_, cell) => blockAt(cell)),
      4,
      toEntry,
    ),
    biomes: paletted(
      Array.from({ length: 64 }, (_, cell) => biomeAt(cell)),
      1,
      String,
    ),
  };
}

/** A finished chunk of 1.21.4, with one layer of stone at y = 64. */
export function gameChunk(xPos: number, zPos: number, others: object = {}) {
  const sections = [section(4, (cell) => (cell < 256 ? 'stone' : 'air'))];
  return tags({ DataVersion: 4189, xPos, zPos, yPos: -4, Status: 'minecraft:full', sections, ...others });
}

/** A chunk's compression byte and data. */
export function deflated(chunk: NbtCompound) {
  return Buffer.concat([Buffer.of(2), deflateSync(encodeNbt(chunk))]);
}

export function writeFile(path: string, bytes: Uint8Array) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/** Writes the chunks of one region, and gives the file's path. */
export function writeRegion(folder: string, chunks: [x: number, z: number, chunk: NbtCompound | Buffer][]) {
  const parts = [Buffer.alloc(8192)];
  let sector = 2;
  for (const [x, z, chunk] of chunks) {
    const entry = Buffer.isBuffer(chunk) ? chunk : deflated(chunk);
    const sectors = Buffer.alloc(Math.ceil((entry.length + 4) / 4096) * 4096);
    entry.copy(sectors, sectors.writeInt32BE(entry.length));
    parts[0].writeInt32BE((sector << 8) | (sectors.length / 4096), ((z & 31) * 32 + (x & 31)) * 4);
    parts.push(sectors);
    sector += sectors.length / 4096;
  }
  return writeFile(join(folder, `r.${chunks[0][0] >> 5}.${chunks[0][1] >> 5}.mca`), Buffer.concat(parts));
}

export function writeLevel(world: string, data: object, name = 'level.dat') {
  return writeFile(join(world, name), gzipSync(encodeNbt(tags({ Data: { DataVersion: 4189, ...data } }))));
}
