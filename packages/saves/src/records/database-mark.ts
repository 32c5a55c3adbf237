import { Nbt, type NbtCompound } from '@twillmc/codec';
import { report, TwillError } from '@twillmc/core';
import type { SaveStore } from '../stores/save-store.js';
import { LoadedTag } from './loaded-tag.js';

/** The key under which the server's record notes the database that it was last run with. */
export const DATABASE_KEY = 'twill:database';

const FORMAT = 1;

/** A database that a server's players are in, and how much of each. */
export interface DatabaseUse {
  readonly name: string;
  readonly share: 'attachments' | 'player';
}

function readMark(root: NbtCompound): DatabaseUse | undefined {
  const mark = Nbt.get(root, DATABASE_KEY, 'compound');
  if (!mark) return undefined;
  const share = Nbt.get(mark, 'share', 'string')?.value === 'player' ? 'player' : 'attachments';
  return { name: Nbt.get(mark, 'name', 'string')?.value ?? 'of unknown name', share };
}

/**
 * Compares how a server is started with how it last ran, and gives the mark to save. It warns if players would get old
 * attachments, and throws `STORE_REQUIRED` if they would be without their items.
 */
export function checkDatabaseMark(root: NbtCompound, use: DatabaseUse | undefined): NbtCompound | undefined {
  const last = readMark(root);
  const copyBack = 'copy the players back with "twill store copy <database> <folder>"';
  if (last?.share === 'player' && use?.share !== 'player') {
    const message = `This world's players have their items in the database ${last.name}. Start it with that database and --share player, or ${copyBack}`;
    throw new TwillError('STORE_REQUIRED', message);
  }
  if (use) return Nbt.compound({ format: Nbt.int(FORMAT), name: Nbt.string(use.name), share: Nbt.string(use.share) });
  if (last) {
    const message = `This world was run with the database ${last.name}, and without it players get the attachments that they had before. Start it with --store, or ${copyBack}`;
    report({ code: 'STORE_MISSING', message });
  }
  return Nbt.get(root, DATABASE_KEY, 'compound');
}

/** Notes that a world's store has its players again. */
export async function forgetDatabase(store: SaveStore): Promise<void> {
  const handle = await store.open({ kind: 'server' });
  try {
    if (handle.data && readMark(handle.data))
      await handle.write(new LoadedTag(handle.data, 'the server').with({ [DATABASE_KEY]: undefined }));
  } finally {
    await handle.release();
  }
}
