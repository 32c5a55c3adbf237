import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeNbt, Nbt, type NbtCompound } from '@twillmc/codec';
import { type BlockPos, messageOf, report } from '@twillmc/core';

const MAX_BYTES = 64 * 1024 * 1024;
const WORLD_EDGE = 30_000_000;

/** What a `level.dat` says. */
export interface Level {
  readonly dataVersion: number | undefined;
  readonly versionName: string | undefined;
  readonly spawn: BlockPos | undefined;
}

function spawnOf(data: NbtCompound): BlockPos | undefined {
  // From 1.21.9 on it is one compound.
  const [x, y, z] =
    Nbt.get(Nbt.get(data, 'spawn'), 'pos', 'intArray')?.value ??
    ['SpawnX', 'SpawnY', 'SpawnZ'].map((key) => Nbt.get(data, key, 'int')?.value);
  if (x === undefined || y === undefined || z === undefined) return undefined;
  return Math.max(Math.abs(x), Math.abs(z)) < WORLD_EDGE ? { x, y, z } : undefined;
}

async function parse(file: string): Promise<Level> {
  if ((await stat(file)).size > MAX_BYTES) throw new Error(`It has more than ${MAX_BYTES} bytes`);
  const bytes = await readFile(file);
  // Editors of NBT can save it without compression.
  const root = decodeNbt(bytes[0] === 0x1f ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  const data = Nbt.get(root, 'Data', 'compound');
  if (!data) throw new Error('It has no "Data"');
  return {
    dataVersion: Nbt.get(data, 'DataVersion', 'int')?.value,
    versionName: Nbt.get(Nbt.get(data, 'Version'), 'Name', 'string')?.value.slice(0, 40),
    spawn: spawnOf(data),
  };
}

/** Reads a world's `level.dat`, or the game's copy of its previous version. One that cannot be read is reported. */
export async function readLevel(worldFolder: string): Promise<Level | undefined> {
  for (const file of [join(worldFolder, 'level.dat'), join(worldFolder, 'level.dat_old')]) {
    try {
      return await parse(file);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      report({ code: 'DAMAGED_FILE', file, message: `Its spawn point cannot be read: ${messageOf(error)}` });
    }
  }
  return undefined;
}
