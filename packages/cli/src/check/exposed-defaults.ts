import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type ConfigData, ConfigRegistry, type ValueShape } from '@twillmc/config';
import type { Problem } from '@twillmc/core';
import { lineFinder } from '@twillmc/core/text';
import type { Mod } from '@twillmc/loader';
import { build } from 'esbuild';
import { OWN_FOLDER, refuseServerCode } from '../dev/bundle-plugins.js';

/** A number with fewer digits is a setting, and no secret. */
const LONG_NUMBER = /^-?\d{6,}$/;
const PUBLIC_KINDS: readonly (string | undefined)[] = ['enum', 'color', 'item'];

/** How the parts of a value that could be a secret stand in source code, once its backslashes are gone. */
function literalsOf(value: ConfigData, shape: ValueShape | undefined): string[] {
  if (value === null || value === '' || PUBLIC_KINDS.includes(shape?.kind)) return [];
  if (typeof value === 'object') {
    return Object.entries(value).flatMap(([key, part]) => literalsOf(part, shape?.element ?? shape?.fields?.get(key)));
  }
  if (typeof value !== 'string') {
    return LONG_NUMBER.test(String(value)) ? [String(value), value.toLocaleString('en').replaceAll(',', '_')] : [];
  }
  const spellings = [value, JSON.stringify(value).slice(1, -1)].map((text) => text.replaceAll('\\', ''));
  return spellings.flatMap((text) => [`'${text}'`, `"${text}"`, `\`${text}\``]);
}

/** The files of a mod that clients get. A build that fails is reported by whoever needs it. */
async function clientFilesOf({ entrypointFiles }: Mod, all: readonly Mod[]): Promise<string[]> {
  const entryPoints = [entrypointFiles?.main, entrypointFiles?.client].filter((file) => file !== undefined);
  const result = await build({
    entryPoints,
    absWorkingDir: OWN_FOLDER,
    outdir: OWN_FOLDER,
    bundle: true,
    packages: 'external',
    format: 'esm',
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins: [refuseServerCode(all)],
  }).catch(() => undefined);
  return Object.keys(result?.metafile.inputs ?? {}).map((input) => resolve(OWN_FOLDER, input));
}

/** Finds the server-only options of the running mods whose default is written in code that clients get. */
export async function findExposedDefaults(mods: readonly Mod[]): Promise<Problem[]> {
  const options = ConfigRegistry.getNamespaces()
    .flatMap((id) => ConfigRegistry.getOptions(id).map((option) => ({ id, ...option })))
    .filter(({ side }) => side === 'server')
    .map(({ id, path, defaultValue, shape }) => ({ id, path, literals: literalsOf(defaultValue, shape) }))
    .filter(({ literals }) => literals.length > 0);
  if (options.length === 0) return [];

  const problems = new Map<string, Problem>();
  for (const mod of mods) {
    for (const file of await clientFilesOf(mod, mods)) {
      const source = (await readFile(file, 'utf8').catch(() => '')).replaceAll('\\', '');
      for (const { id, path, literals } of options) {
        const offset = literals.map((literal) => source.indexOf(literal)).find((index) => index >= 0);
        // A short word in the code of another mod is there by chance.
        const isOwn = id.split('/')[0] === mod.metadata.id;
        if (offset === undefined || (!isOwn && literals.every(({ length }) => length < 10))) continue;
        const message =
          `The default of the server-only option ${path} of ${id} is in code that every client gets. If it is a secret, ` +
          'leave the default empty and set it in the config file, or define the config in the server entrypoint';
        const line = lineFinder(source)(offset);
        if (!problems.has(message))
          problems.set(message, { code: 'CONFIG_DEFAULT_EXPOSED', message, mod: mod.metadata.id, id, file, line });
      }
    }
  }
  return [...problems.values()];
}
