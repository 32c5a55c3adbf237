import { join, sep } from 'node:path';
import { ConfigRegistry } from '@twillmc/config';
import { ConfigHost } from '@twillmc/config/host';
import { checkConfigNames, FolderConfigStorage } from '@twillmc/config/node';
import { bus, type Problem } from '@twillmc/core';
import { loadMods, type Mod } from '@twillmc/loader';
import { checkModContent } from '../content/check-mod-content.js';
import { checkServerFiles } from './check-server-files.js';
import { findExposedDefaults } from './exposed-defaults.js';

/** A problem of a mod's code, with the place in the mod that its error names. */
function withThrowLocation(problem: Problem, mods: readonly Mod[]): Problem {
  const folder = mods.find(({ metadata }) => metadata.id === problem.mod)?.folder;
  const stack = problem.cause instanceof Error ? String(problem.cause.stack) : '';
  if (folder === undefined || problem.line !== undefined) return problem;
  const prefix = join(folder, '/');
  for (const frame of stack.split('\n').filter((text) => text.includes(prefix))) {
    const [, path, line] = /^(.*?)(?:\?.*?)?:(\d+):\d+/.exec(frame.slice(frame.indexOf(prefix) + prefix.length)) ?? [];
    // Twill itself may be installed in the mod's folder.
    if (path !== undefined && !path.split(sep).includes('node_modules'))
      return { ...problem, file: prefix + path, line: Number(line) };
  }
  return problem;
}

/** Starts the mods, because their code defines the configs and types, and checks a server's folder against those. */
export async function checkSettings(
  mods: readonly Mod[],
  dir: string,
  minecraftVersion: string,
): Promise<{ errors: Problem[]; warnings: Problem[] }> {
  const problems: Problem[] = [];
  // The dependency check has named recommendations, with their lines.
  using _listening = bus.on('problem', (problem) => {
    if (problem.code !== 'UNMET_RECOMMENDATION') problems.push(withThrowLocation(problem, mods));
  });
  const folder = join(dir, 'config');
  // As on a server, the entrypoints read the folder's values, and each file's faults are reported as it loads.
  const host = new ConfigHost('server', { storage: new FolderConfigStorage(folder, { dryRun: true }), watch: false });
  await using _closing = { [Symbol.asyncDispose]: () => host.close() };
  using _loaded = await loadMods(mods, { environment: 'server', minecraftVersion });
  const configs = ConfigRegistry.getNamespaces().flatMap((id) => ConfigRegistry.getConfig(id) ?? []);
  await host.flush();
  const serverFiles = await checkServerFiles({ dir, mods, minecraftVersion });
  return {
    errors: [...problems, ...serverFiles.errors, ...checkModContent(mods)],
    warnings: [...checkConfigNames(configs, folder), ...(await findExposedDefaults(mods)), ...serverFiles.warnings],
  };
}
