import { readFile, rename, stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { decodeNbt, encodeNbt, type NbtCompound } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';

const MAX_BYTES = 64 * 1024 * 1024;

/** The game's name for the previous version of a file. */
function previousOf(path: string): string {
  return `${path}_old`;
}

async function parse(path: string, size: number): Promise<NbtCompound | Error> {
  if (size > MAX_BYTES) return new Error(`It has more than ${MAX_BYTES} bytes`);
  // Outside the `try`: a file that cannot be read at the moment is not damaged.
  const bytes = await readFile(path);
  try {
    // Editors of NBT can save it without compression.
    return decodeNbt(bytes[0] === 0x1f ? await promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  } catch (error) {
    return new Error(messageOf(error));
  }
}

async function readOrSetAside(path: string, consequence: string): Promise<NbtCompound | undefined> {
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  const content = found ? await parse(path, found.size) : undefined;
  if (!(content instanceof Error)) return content;
  const aside = `${path}.damaged-${new Date().toISOString().replace(/\D/g, '')}-${crypto.randomUUID().slice(0, 4)}`;
  await rename(path, aside);
  report({
    code: 'DAMAGED_FILE',
    file: path,
    message: `It is damaged (${content.message}), and is kept as ${aside}. ${consequence}`,
  });
  return undefined;
}

/** Reads a gzipped NBT file, or its previous version if it is missing or damaged. A damaged file is set aside. */
export async function readNbtFile(path: string): Promise<NbtCompound | undefined> {
  return (
    (await readOrSetAside(path, 'The previous save is used, if there is one')) ??
    (await readOrSetAside(previousOf(path), 'There is no earlier save to use'))
  );
}

/** Replaces a gzipped NBT file durably, and keeps its previous version. */
export async function writeNbtFile(path: string, data: NbtCompound): Promise<void> {
  const plain = encodeNbt(data);
  // Compression can add a little, and what is written must be readable again.
  if (plain.length > MAX_BYTES * 0.99) {
    throw new TwillError('LIMIT_EXCEEDED', `${path} would have ${plain.length} bytes; the limit is about ${MAX_BYTES}`);
  }
  await writeFileAtomic(path, await promisify(gzip)(plain), { previous: previousOf(path) });
}
