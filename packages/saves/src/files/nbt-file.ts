import { readFile, stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { decodeNbt, encodeNbt, type NbtCompound } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import { renameFile, writeFileAtomic } from '@twillmc/core/node';

const MAX_BYTES = 64 * 1024 * 1024;

/** The game's name for the previous version of a file. */
function previousOf(path: string): string {
  return `${path}_old`;
}

/** Reads the content of a file. Editors of NBT can save it without compression. */
export async function decodeNbtFile(bytes: Uint8Array): Promise<NbtCompound> {
  return decodeNbt(bytes[0] === 0x1f ? await promisify(gunzip)(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
}

/** Gives a damaged file another name, and reports it. */
export async function setAsideDamaged(path: string, fault: string, consequence: string): Promise<void> {
  const aside = `${path}.damaged-${new Date().toISOString().replace(/\D/g, '')}-${crypto.randomUUID().slice(0, 4)}`;
  await renameFile(path, aside);
  report({
    code: 'DAMAGED_FILE',
    file: path,
    message: `It is damaged (${fault}), and is kept as ${aside}. ${consequence}`,
  });
}

async function parse(path: string, size: number): Promise<NbtCompound | Error> {
  if (size > MAX_BYTES) return new Error(`It has more than ${MAX_BYTES} bytes`);
  // Outside the `try`: a file that cannot be read at the moment is not damaged.
  const bytes = await readFile(path);
  try {
    return await decodeNbtFile(bytes);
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
  await setAsideDamaged(path, content.message, consequence);
  return undefined;
}

/** Reads a gzipped NBT file, or its previous version if it is missing or damaged. A damaged file is set aside. */
export async function readNbtFile(path: string): Promise<NbtCompound | undefined> {
  return (
    (await readOrSetAside(path, 'The previous save is used, if there is one')) ??
    (await readOrSetAside(previousOf(path), 'There is no earlier save to use'))
  );
}

/** The content of the file `path`. Rejects with `LIMIT_EXCEEDED` if it could not be read again. */
export async function encodeNbtFile(path: string, data: NbtCompound): Promise<Uint8Array> {
  const plain = encodeNbt(data);
  // Compression can add a little, and what is written must be readable again.
  if (plain.length > MAX_BYTES * 0.99) {
    throw new TwillError('LIMIT_EXCEEDED', `${path} would have ${plain.length} bytes; the limit is about ${MAX_BYTES}`);
  }
  return promisify(gzip)(plain);
}

/** Replaces a file durably with what {@link encodeNbtFile} gave, and keeps its previous version. */
export function writeNbtFile(path: string, bytes: Uint8Array): Promise<void> {
  return writeFileAtomic(path, bytes, { previous: previousOf(path) });
}
