import { basename, dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Mod } from '@twillmc/loader';
import type { Plugin } from 'esbuild';

/** The folder from which this program's own packages are found. */
export const OWN_FOLDER: string = dirname(fileURLToPath(import.meta.url));

const REDIRECTED = Symbol('redirected');

/** Gives mods this program's copies of Twill's packages and zod, by the rules of the loader's `resolveFrom`. */
export function sharePackages(mods: readonly Mod[]): Plugin {
  const folders = mods.flatMap(({ folder }) => (folder === undefined ? [] : folder + sep));
  return {
    name: 'share-packages',
    setup(build) {
      build.onResolve({ filter: /^(@twillmc\/|zod($|\/))/ }, async ({ path, importer, kind, pluginData }) => {
        const folder = folders.find((candidate) => importer.startsWith(candidate));
        if (pluginData === REDIRECTED || folder === undefined) return undefined;
        const inLibrary = importer.slice(folder.length).split(sep).includes('node_modules');
        if (inLibrary && path.startsWith('zod')) return undefined;
        const own = await build.resolve(path, { kind, resolveDir: OWN_FOLDER, pluginData: REDIRECTED });
        return own.errors.length === 0 ? { path: own.path, sideEffects: own.sideEffects } : undefined;
      });
    },
  };
}

/** Fails a build that reaches the `server` entrypoint of any mod, by whatever route, before that file is read. */
export function refuseServerCode(mods: readonly Mod[]): Plugin {
  const owners = new Map(mods.map(({ entrypointFiles, metadata }) => [entrypointFiles?.server, metadata.id]));
  // Each file that the filter lets through costs a call from esbuild's process.
  const names = [...owners.keys()].flatMap((file) => (file ? basename(file).replace(/[^\w-]+/g, '.+') : []));
  return {
    name: 'refuse-server-code',
    setup(build) {
      if (names.length === 0) return;
      build.onLoad({ filter: new RegExp(`(${names.join('|')})$`) }, ({ path }) => {
        const owner = owners.get(path);
        if (owner === undefined) return undefined;
        const advice = 'Move what both sides need to a file of its own, or use "import type"';
        return {
          errors: [{ text: `It imports the server entrypoint of "${owner}", which clients never get. ${advice}` }],
        };
      });
    },
  };
}
