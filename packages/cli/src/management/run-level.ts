import { formatProblem } from '@twillmc/core';
import { GameWorld, worldFolderOf } from '@twillmc/server/internal';
import { ServerProperties } from '../running/server-properties.js';
import type { CheckContext, RunningService, ServiceContext } from '../running/service.js';
import { printError } from '../terminal.js';
import { engineOptionsOf } from './engine-options.js';
import { chooseLevel, type LevelChoice, markLevel } from './level-name.js';

function chooseLevelAndWarn(dir: string, levelName: string | undefined): LevelChoice {
  const choice = chooseLevel(dir, levelName);
  if (choice.warning) printError(`warning: ${formatProblem(choice.warning)}`);
  return choice;
}

/** Gives the server its world's folder, and the settings that every host has. */
export async function runLevel({ dir }: ServiceContext): Promise<RunningService> {
  const options = engineOptionsOf(await ServerProperties.read(dir));
  const choice = chooseLevelAndWarn(dir, options.levelName);
  return { serverOptions: { ...options, levelName: choice.levelName }, serverStarted: () => markLevel(dir, choice) };
}

/** Reads the `level.dat` that a server would. Damage is reported, and a version that is not read is thrown. */
export async function checkLevel({ dir, properties, minecraftVersion }: CheckContext): Promise<void> {
  const { levelName } = chooseLevelAndWarn(dir, engineOptionsOf(properties).levelName);
  await GameWorld.open(worldFolderOf(dir, levelName), minecraftVersion);
}
