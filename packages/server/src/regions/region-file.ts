import { type FileHandle, open } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, inflate } from 'node:zlib';
import { decodeNbt, type NbtCompound } from '@twillmc/codec';
import { type ChunkPos, messageOf, TwillError } from '@twillmc/core';

// The libraries for this format do not fit. prismarine-provider-anvil opens a file for writing, pads it, and takes a
// damaged chunk for a missing one. deepslate needs a whole file in memory for each chunk. Neither reads LZ4 or `.mcc`.

const SECTOR_BYTES = 4096;
const HEADER_SECTORS = 2;
/** Set in the compression byte of a chunk of over 1 MiB, whose data is in a file of its own. */
const EXTERNAL = 0x80;
const MAX_BYTES = 64 * 1024 * 1024;

const DECOMPRESSORS: Readonly<Record<number, (bytes: Buffer) => Promise<Buffer>>> = {
  1: (bytes) => promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES }),
  2: (bytes) => promisify(inflate)(bytes, { maxOutputLength: MAX_BYTES }),
  3: async (bytes) => bytes,
  4: async (bytes) => (await import('./lz4-blocks.js')).decompressLz4Blocks(bytes, MAX_BYTES),
};

/** The path of the region file that holds a chunk. */
export function regionPath(folder: string, { x, z }: ChunkPos): string {
  return join(folder, `r.${x >> 5}.${z >> 5}.mca`);
}

/** What reading a chunk throws if its bytes are wrong. */
export function damaged(path: string, reason: string): TwillError {
  return new TwillError('DAMAGED_FILE', `It is damaged in ${path} (${reason}), and is left as it is`);
}

/** Calls `use` with a file that is open for reading only. Returns `undefined` if there is none. */
async function withFile<Result>(path: string, use: (file: FileHandle) => Promise<Result>): Promise<Result | undefined> {
  const file = await open(path, 'r').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  return file ? use(file).finally(() => file.close()) : undefined;
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** A chunk's compression byte and data. */
function readEntry(path: string, { x, z }: ChunkPos): Promise<Buffer | undefined> {
  return withFile(path, async (file) => {
    const location = await readAt(file, ((z & 31) * 32 + (x & 31)) * 4, 4);
    // The game leaves empty files behind.
    if (location.length < 4 && (await file.stat()).size === 0) return undefined;
    if (location.length < 4) throw damaged(path, 'the file ends within its table of chunks');
    const sector = location.readUIntBE(0, 3);
    const sectors = location.readUInt8(3);
    if (sector === 0 && sectors === 0) return undefined;
    if (sector < HEADER_SECTORS || sectors === 0) throw damaged(path, 'its entry in the table is impossible');
    const bytes = await readAt(file, sector * SECTOR_BYTES, sectors * SECTOR_BYTES);
    const length = bytes.length < 5 ? Number.POSITIVE_INFINITY : bytes.readUInt32BE(0);
    if (length === 0 || length > bytes.length - 4) throw damaged(path, 'its data is missing or cut short');
    return bytes.subarray(4, 4 + length);
  });
}

async function readExternal(path: string): Promise<Buffer> {
  const bytes = await withFile(path, async (file) => {
    if ((await file.stat()).size > MAX_BYTES) throw damaged(path, `it has over ${MAX_BYTES} bytes`);
    return file.readFile();
  });
  if (!bytes) throw damaged(path, 'that file is missing');
  return bytes;
}

/** A chunk's tags from a folder of region files, or `undefined` if it has none. Rejects with `DAMAGED_FILE`. */
export async function readRegionChunk(folder: string, pos: ChunkPos): Promise<NbtCompound | undefined> {
  const path = regionPath(folder, pos);
  const entry = await readEntry(path, pos);
  if (!entry) return undefined;
  const compression = entry.readUInt8(0);
  const decompress = DECOMPRESSORS[compression & ~EXTERNAL];
  if (!decompress) throw damaged(path, `its compression, ${compression & ~EXTERNAL}, is not one of the game's`);
  const bytes =
    compression & EXTERNAL ? await readExternal(join(folder, `c.${pos.x}.${pos.z}.mcc`)) : entry.subarray(1);
  try {
    return decodeNbt(await decompress(bytes));
  } catch (error) {
    throw damaged(path, messageOf(error));
  }
}
