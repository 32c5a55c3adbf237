import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type CopyPlayerResult, copyPlayers } from '@twillmc/attachments/host';
import { TwillError } from '@twillmc/core';
import type { SaveStore } from '@twillmc/saves';
import { forgetDatabase } from '@twillmc/saves/internal';
import { FileStore } from '@twillmc/saves/node';
import { PostgresStore } from '@twillmc/store-postgres';
import { chooseLevel } from '../management/level-name.js';
import { ServerProperties } from '../running/server-properties.js';
import { print, printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { STORE_VARIABLE } from './store-service.js';

const PROGRESS_STEPS = 20;

async function worldIn(dir: string): Promise<string> {
  const properties = await ServerProperties.read(dir);
  return resolve(dir, chooseLevel(dir, properties.string('level-name')).levelName);
}

async function openStore(place: string, isSource: boolean): Promise<SaveStore> {
  if (place === 'postgres') {
    const url = process.env[STORE_VARIABLE];
    if (!url)
      throw new TwillError(
        'INVALID_ARGUMENT',
        `"postgres" stands for the address in ${STORE_VARIABLE}, which is not set`,
      );
    return PostgresStore.connect(url);
  }
  // A mistyped address must not be taken for a folder, which a message would then name with its password.
  if (/:\/\/|:.*@|password=/i.test(place)) return PostgresStore.connect(place);

  const folder = typedPath(place);
  const holdsPlayers = (world: string): boolean =>
    ['playerdata', 'players/data'].some((name) => existsSync(join(world, name)));
  const world = holdsPlayers(folder) ? folder : await worldIn(folder);
  if (isSource && !holdsPlayers(world))
    throw new TwillError('INVALID_ARGUMENT', `There are no players' files in ${folder}`);
  return FileStore.open(world, { minecraftVersion: existsSync(join(world, 'players/data')) ? '26.1' : '1.21.4' });
}

function showProgress(result: CopyPlayerResult, done: number, total: number): void {
  if (result.outcome === 'failed') printError(`${result.uuid}: ${result.reason}`);
  if (result.outcome === 'different') printError(`${result.uuid}: the destination has other attachments`);
  if (done % Math.ceil(total / PROGRESS_STEPS) === 0 || done === total) print(`${done} of ${total} players`);
}

/** Copies players' attachments between two stores. Rejects if any player was left out. */
export async function runCopy(from: string, to: string, overwrite: boolean): Promise<void> {
  const source = await openStore(from, true);
  let destination: SaveStore | undefined;
  try {
    destination = await openStore(to, false);
    const results = await copyPlayers(source, destination, { overwrite, onResult: showProgress });
    const count = (outcome: CopyPlayerResult['outcome']): number =>
      results.filter((result) => result.outcome === outcome).length;
    print(`Copied ${count('copied')}; ${count('same')} were the same already`);
    const leftOut = [
      count('different') > 0 && `${count('different')} have other attachments there, which --overwrite replaces`,
      count('failed') > 0 && `${count('failed')} failed, and running this again goes on with them`,
    ].filter(Boolean);
    if (leftOut.length > 0)
      throw new TwillError('COPY_INCOMPLETE', `Not every player was copied: ${leftOut.join('; ')}`);
    if (source instanceof PostgresStore && destination instanceof FileStore) await forgetDatabase(destination);
  } finally {
    await Promise.all([source.close(), destination?.close()]);
  }
}
