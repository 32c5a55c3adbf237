import { basename, extname, join, resolve } from 'node:path';
import type { Mod } from '@twillmc/loader';
import { pageFiles } from '@twillmc/playground/internal';
import { type BuildResult, build, type OutputFile, type Plugin } from 'esbuild';
import { OWN_FOLDER, refuseServerCode, sharePackages } from './bundle-plugins.js';
import type { BrokenMod } from './swap/code-version.js';
import type { ServedFile } from './web-server.js';

/** The playground with the mods' client code. */
export interface Page {
  /** By the path in the URL. */
  readonly files: ReadonlyMap<string, ServedFile>;
  /** A name that changes with any of its code and packs. */
  readonly build: string;
  /** The mods that were left out. */
  readonly broken: readonly BrokenMod[];
}

/** What a page is made of. */
export interface PageOptions {
  /** The mods that run on the server. */
  readonly running: readonly Mod[];
  /** All that were found: the server code of one that failed to start is no less private. */
  readonly found: readonly Mod[];
  readonly minecraftVersion: string;
  readonly packsDigest: string;
  /** Default: made from the name of its script and the digest. */
  readonly build?: string;
  /** What makes the mods' code swappable: code for the start of the page, and a plugin that loads their files. */
  readonly swapping?: { readonly preamble: string; readonly plugin: Plugin };
}

type Bundle = BuildResult<{ write: false; metafile: true }>;

// Nothing is written there.
const OUT_FOLDER = join(OWN_FOLDER, 'page');
const TYPES: Readonly<Record<string, string>> = { '.js': 'text/javascript', '.map': 'application/json' };

/** Bundles a script for the browser, in memory. */
export function bundle(contents: string, plugins: Plugin[], splitting = true): Promise<Bundle> {
  return build({
    stdin: { contents, resolveDir: OWN_FOLDER, sourcefile: 'playground.js' },
    absWorkingDir: OWN_FOLDER,
    outdir: OUT_FOLDER,
    entryNames: 'playground-[hash]',
    bundle: true,
    // Each entrypoint is a file of its own, so that one which throws as it is imported fails alone.
    splitting,
    format: 'esm',
    target: 'es2022',
    conditions: import.meta.url.endsWith('.ts') ? ['twill-source', 'module'] : ['module'],
    // As on the server, no tsconfig.json is read.
    tsconfigRaw: {},
    sourcemap: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins,
  });
}

/** The source of an object with the `main` and `client` importers of a mod. */
function importersOf({ entrypointFiles }: Mod): string {
  const importers = (['main', 'client'] as const).flatMap((name) => {
    const file = entrypointFiles?.[name];
    return file === undefined ? [] : `${name}: () => import(${JSON.stringify(file)})`;
  });
  return `{ ${importers.join(', ')} }`;
}

function entrySource(options: PageOptions, broken: readonly BrokenMod[]): string {
  const { running, minecraftVersion, packsDigest, build, swapping } = options;
  // The loader then leaves out the mod's dependants too, and says so.
  const failing = `{ main: () => Promise.reject(new Error('Its code could not be bundled for the browser')) }`;
  const isBroken = (mod: Mod): boolean => broken.some((one) => one.mod === mod);
  const definitions = running.map(
    (mod) =>
      `defineLazyMod({ ...${JSON.stringify(mod.metadata)}, entrypoints: ${isBroken(mod) ? failing : importersOf(mod)} })`,
  );
  return `import { defineLazyMod } from '@twillmc/loader';
import { startPlayground } from '@twillmc/playground';
${swapping?.preamble ?? ''}
startPlayground({
  mods: [${definitions.join(',\n')}],
  minecraftVersion: ${JSON.stringify(minecraftVersion)},
  build: ${JSON.stringify(build) ?? `new URL(import.meta.url).pathname + ${JSON.stringify(`#${packsDigest}`)}`},
});`;
}

/** A file that was built already brings its own source map, which may quote any file. Only bundled ones stay. */
function withBundledSourcesOnly({ text }: OutputFile, { metafile }: Bundle): string {
  const bundled = new Set(Object.keys(metafile.inputs).map((input) => resolve(OWN_FOLDER, input)));
  const map = JSON.parse(text) as { sources: string[]; sourcesContent?: (string | null)[] };
  const decodeEscapes = (run: string): string => Buffer.from(run.replaceAll('%', ''), 'hex').toString();
  const isBundled = (source = ''): boolean => {
    const path = source.replace(/(%[\da-f]{2})+/gi, decodeEscapes);
    return bundled.has(resolve(OUT_FOLDER, path));
  };
  map.sourcesContent = map.sourcesContent?.map((content, i) => (isBundled(map.sources[i]) ? content : null));
  return JSON.stringify(map);
}

/** The files of a bundle by the path in the URL, and the path of its script. */
export function servedFiles(result: Bundle): { files: Map<string, ServedFile>; script: string } {
  const files = new Map<string, ServedFile>();
  for (const file of result.outputFiles) {
    const extension = extname(file.path);
    const body = extension === '.map' ? withBundledSourcesOnly(file, result) : file.contents;
    const type = `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`;
    files.set(encodeURI(`/${basename(file.path)}`), { type, body });
  }
  const [entry = ''] =
    Object.entries(result.metafile.outputs).find(([, { entryPoint }]) => entryPoint === 'playground.js') ?? [];
  return { files, script: `/${basename(entry)}` };
}

/** Bundles the page with its mods. One that cannot be bundled is left out. */
export async function bundlePage(options: PageOptions): Promise<Page> {
  const { running, found, packsDigest, swapping } = options;
  const broken: BrokenMod[] = [];
  const plugins = [refuseServerCode(found), sharePackages(found)];
  const bundleAll = (): Promise<Bundle> =>
    bundle(entrySource(options, broken), swapping ? [...plugins, swapping.plugin] : plugins);
  const result = await bundleAll().catch(async () => {
    // An error names a file, which may be a library's. Only a build of each mod alone shows who needs that file.
    for (const mod of running) {
      await bundle(`export default ${importersOf(mod)};`, plugins).catch((failure) => broken.push({ mod, failure }));
    }
    return bundleAll();
  });
  const { files, script } = servedFiles(result);
  return {
    files: new Map([...files, ...pageFiles(script)]),
    build: options.build ?? `${script}#${packsDigest}`,
    broken,
  };
}
