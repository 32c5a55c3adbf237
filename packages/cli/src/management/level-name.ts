import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Problem } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';

const USUAL = 'world';
/** In a world's folder: a release that honours `level-name` has opened it under that name. */
const MARK = 'twill-level.json';

/** The folder to keep the world in, relative to the server's. */
export interface LevelChoice {
  readonly levelName: string;
  /** Why it is not the one that was asked for. */
  readonly warning?: Problem;
}

function isSavedByTwill(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name));
  return has('twill') || has('twill-generation.json') || (!has('level.dat') && (has('playerdata') || has('players')));
}

/** Follows `level-name`, unless the first release has played in `world` in spite of it. That world must not seem lost. */
export function chooseLevel(dir: string, levelName: string = USUAL): LevelChoice {
  const [wanted, usual] = [resolve(dir, levelName), resolve(dir, USUAL)];
  const isMarked = existsSync(join(wanted, MARK)) || existsSync(join(usual, MARK));
  if (wanted === usual || isMarked || !isSavedByTwill(usual)) return { levelName };
  const message = `level-name is ${JSON.stringify(levelName)}, but an earlier release of Twill saved its world here, so this one is used. To go on with it under that name, rename the folder. To use the other, move this one away`;
  return { levelName: USUAL, warning: { code: 'LEVEL_NAME_UNUSED', file: usual, message } };
}

/** Notes that a world's folder is in use by name, so that a later change of `level-name` is followed. */
export async function markLevel(dir: string, { levelName, warning }: LevelChoice): Promise<void> {
  const file = join(resolve(dir, levelName), MARK);
  if (!warning && !existsSync(file)) await writeFileAtomic(file, `${JSON.stringify({ format: 1 })}\n`);
}
