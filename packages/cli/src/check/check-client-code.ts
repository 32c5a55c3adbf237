import { resolve } from 'node:path';
import { messageOf, type Problem } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import { type BuildFailure, build } from 'esbuild';
import { OWN_FOLDER, refuseServerCode } from '../dev/bundle-plugins.js';

const ENTRY = 'entry.js';

async function faultsOf(mod: Mod, all: readonly Mod[]): Promise<Problem[]> {
  const { client, main } = mod.entrypointFiles ?? {};
  if (client === undefined) return [];
  const imports = main === undefined ? '' : `import ${JSON.stringify(main)};`;
  try {
    await build({
      stdin: {
        contents: `${imports}export { default } from ${JSON.stringify(client)};`,
        resolveDir: OWN_FOLDER,
        sourcefile: ENTRY,
      },
      absWorkingDir: OWN_FOLDER,
      bundle: true,
      // Client code for bots alone may use Node's modules.
      platform: 'node',
      packages: 'external',
      format: 'esm',
      tsconfigRaw: {},
      write: false,
      logLevel: 'silent',
      plugins: [refuseServerCode(all)],
    });
    return [];
  } catch (failure) {
    const { id } = mod.metadata;
    const errors = (failure as Partial<BuildFailure>).errors ?? [{ text: messageOf(failure), location: null }];
    return errors.map(({ text, location }): Problem => {
      const inMod = location !== null && location.file !== ENTRY;
      const reason =
        !inMod && text.startsWith('No matching export')
          ? 'it has no default export. Write "export default function initialize()"'
          : text;
      const place = inMod ? { file: resolve(OWN_FOLDER, location.file), line: location.line } : { file: client };
      return { code: 'BUNDLE_FAILED', message: `The client code of ${id} cannot load: ${reason}`, mod: id, ...place };
    });
  }
}

/** Compiles each mod's client code without running it, for syntax, missing files and imports of server code. */
export async function checkClientCode(mods: readonly Mod[]): Promise<Problem[]> {
  return (await Promise.all(mods.map((mod) => faultsOf(mod, mods)))).flat();
}
