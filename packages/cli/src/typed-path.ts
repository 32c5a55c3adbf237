import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The words of the package script that is running this command, if one is. */
function scriptWords(): string[] {
  try {
    const script: unknown = JSON.parse(readFileSync('package.json', 'utf8').trim()).scripts[
      process.env.npm_lifecycle_event ?? ''
    ];
    return typeof script === 'string' ? script.split(/[\s="']+/) : [];
  } catch {
    return [];
  }
}

/** The folder in which the user typed the command. A package manager leaves it to run a script. */
export function typedFolder(): string {
  const { INIT_CWD } = process.env;
  // Programs that a script starts in other folders inherit the variable, and there it is stale.
  return INIT_CWD && scriptWords().length > 0 ? INIT_CWD : process.cwd();
}

/** The folder that an argument is relative to: the package's if its script holds the argument, else the user's. */
export function folderOfArgument(argument: string): string {
  return scriptWords().includes(argument) ? process.cwd() : typedFolder();
}

/** The absolute path that an argument means. */
export function typedPath(argument: string): string {
  return resolve(folderOfArgument(argument), argument);
}
