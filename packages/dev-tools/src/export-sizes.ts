import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { isInternal } from './release/internals.js';
import { entryPoints, listLibraries, ROOT } from './workspace.js';

/** The entry points that need Node. Every other must bundle for a browser. */
export const NODE_ONLY: RegExp =
  /\/node$|^@twillmc\/(cli|host-(protocol|mineflayer|flying-squid)|server|store-postgres)\b|^@twillmc\/(sandbox(\/conformance)?|playground\/(internal|testing))$/;

/** The most that an export's bundle may weigh, as a multiple of its bundle from the sources. */
export const MAX_GROWTH = 1.1;

/** The gzipped bytes of a bundle of one export. */
export interface ExportSize {
  readonly name: string;
  readonly built: number;
  readonly source: number;
}

// These would hide any growth of Twill's own code. The smaller libraries count, since a bad layout drags them in.
const LARGE_LIBRARIES = [
  'three',
  'zod',
  'vitest',
  'tsx',
  'esbuild',
  'pg',
  'pg-native',
  'minecraft-*',
  'mineflayer',
  'flying-squid',
  'prismarine-*',
];

/** Bundles each text as a file of `project`, in one go, so that the packages are read once. */
async function bundleEach(texts: readonly string[], project: string, options: BuildOptions): Promise<Uint8Array[]> {
  const fromText: Plugin = {
    name: 'texts',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'text' }));
      onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({
        contents: texts[Number(path)],
        resolveDir: project,
      }));
    },
  };
  const { outputFiles } = await build({
    ...options,
    entryPoints: texts.map((_, index) => ({ in: `${index}`, out: `${index}` })),
    outdir: join(project, 'bundles'),
    plugins: [fromText],
    external: LARGE_LIBRARIES,
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'silent',
    write: false,
  });
  const indexOf = ({ path }: { path: string }): number => Number(basename(path, '.js'));
  return outputFiles.toSorted((a, b) => indexOf(a) - indexOf(b)).map(({ contents }) => contents);
}

async function namesOf(source: string): Promise<string[]> {
  const { metafile } = await build({ entryPoints: [source], format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports);
}

/** Bundles each public export alone, from the built packages and from their sources. `project` has them installed. */
export async function weighExports(project: string): Promise<ExportSize[]> {
  const entries = listLibraries()
    .filter(({ manifest }) => !manifest.bin)
    .flatMap(entryPoints)
    .filter(([specifier]) => !isInternal(specifier));
  const sizes: ExportSize[] = [];
  for (const [specifier, file] of entries) {
    const names = await namesOf(file);
    if (names.length === 0) continue;
    const texts = names.map((name) => `export { ${name} } from '${specifier}';`);
    const platform = NODE_ONLY.test(specifier) ? 'node' : 'browser';
    const weigh = async (conditions?: string[]): Promise<number[]> =>
      (await bundleEach(texts, project, { platform, conditions })).map((bytes) => gzipSync(bytes).length);
    const [built, source] = await Promise.all([weigh(), weigh(['twill-source', 'module'])]);
    for (const [i, name] of names.entries()) {
      sizes.push({ name: `${name} from ${specifier}`, built: built[i] as number, source: source[i] as number });
    }
  }
  return sizes;
}
