import { statSync } from 'node:fs';
import { formatProblem, TwillError } from '@twillmc/core';
import type { ProjectOptions } from '../running/command-options.js';
import { findProject } from '../running/find-project.js';
import { print, printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { checkClientCode } from './check-client-code.js';
import { checkDependencies } from './check-dependencies.js';
import { checkPacks } from './check-packs.js';
import { checkSettings } from './check-settings.js';

const plural = (count: number, word: string): string => `${count} ${word}${count === 1 ? '' : 's'}`;

/** Runs `twill check`. It writes nothing, and rejects if it found a fault. */
export async function runCheck(
  locations: readonly string[],
  options: ProjectOptions & { minecraft: string },
): Promise<void> {
  // A faulty manifest rejects here, with its file and line.
  const { mods, dir } = await findProject(locations, options);
  if (options.dir !== undefined && !statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new TwillError('INVALID_ARGUMENT', `There is no folder ${dir} to check`);
  const { errors, warnings } = checkDependencies(mods, options.minecraft);
  const settings = errors.length > 0 ? { errors, warnings: [] } : await checkSettings(mods, dir, options.minecraft);
  const faults = [
    ...settings.errors,
    ...(await checkClientCode(mods)),
    ...(await checkPacks(mods, (options.pack ?? []).map(typedPath))),
  ];
  for (const warning of [...warnings, ...settings.warnings]) printError(`warning: ${formatProblem(warning)}`);
  for (const fault of faults) printError(formatProblem(fault));
  if (errors.length > 0) printError('The files of the server are checked once the mods fit together');
  if (faults.length > 0) throw new TwillError('CHECK_FAILED', `Found ${plural(faults.length, 'problem')}`);
  print(`No problems in ${plural(mods.length, 'mod')}, their packs, or the settings in ${dir}`);
}
