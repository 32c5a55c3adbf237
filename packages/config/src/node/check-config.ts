import type { Problem } from '@twillmc/core';
import { ConfigFile } from '../files/config-file.js';
import { findMisnamedFiles } from '../files/misnamed-files.js';
import { formatOf, readConfigFile } from '../files/read-file.js';
import type { ConfigSide } from '../model/metadata.js';
import { type ModConfig, specOf } from '../state/mod-config.js';
import { FORMATS, FolderConfigStorage, readBytes } from './folder-storage.js';

/**
 * Returns the problems that a file would have as the file of `config`, each with its line. It reports and writes nothing.
 *
 * @param side - The side that would read the file. With `both`, no option counts as being on the wrong side.
 * @throws `INVALID_ARGUMENT` if `config` is not from `defineConfig`.
 * @example
 * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
 * for (const problem of checkConfigFile(CONFIG, 'config/thirst.toml', 'server')) console.log(formatProblem(problem));
 */
export function checkConfigFile(config: Pick<ModConfig, 'id'>, file: string, side: ConfigSide = 'both'): Problem[] {
  const spec = specOf(config);
  const unreadable = (message: string): Problem[] => [
    { code: 'UNREADABLE_FILE', message, mod: spec.mod, id: spec.id, file },
  ];
  const format = formatOf(file, FORMATS);
  if (!format) return unreadable('Its name must end in .json, .jsonc, .json5, .toml, .yaml or .yml');
  const { text, problems } = readConfigFile(spec, side, file, format, () => readBytes(file));
  return text === undefined && problems.length === 0 ? unreadable('There is no such file') : [...problems];
}

/**
 * Like {@link checkConfigFile}, for the file that a host would use in a config folder. A missing file is no problem.
 *
 * @throws `INVALID_ARGUMENT` if `config` is not from `defineConfig`.
 * @example
 * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
 * const problems = checkConfigFolder(CONFIG, 'run/config', 'server');
 */
export function checkConfigFolder(config: Pick<ModConfig, 'id'>, folder: string, side: ConfigSide = 'both'): Problem[] {
  return [...new ConfigFile(specOf(config), side, new FolderConfigStorage(folder)).read().problems];
}

/**
 * The files in a config folder that none of `configs` reads, but that are named nearly like one of theirs:
 * `thirst.conf`, `thirst.json.txt`, `thrist.json`. A host reports them when it starts.
 *
 * @throws `INVALID_ARGUMENT` if a config is not from `defineConfig`.
 * @example
 * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
 * for (const problem of checkConfigNames([CONFIG], 'config')) console.log(formatProblem(problem));
 */
export function checkConfigNames(configs: readonly Pick<ModConfig, 'id'>[], folder: string): Problem[] {
  return findMisnamedFiles(configs.map(specOf), new FolderConfigStorage(folder));
}
