import { basename, extname, join, resolve } from 'node:path';
import { messageOf, report } from '@twillmc/core';
import type { Mod } from '@twillmc/loader';
import { pageFiles } from '@twillmc/playground/internal';
import { type BuildFailure, type BuildResult, build, type OutputFile } from 'esbuild';
import { OWN_FOLDER, refuseServerCode, sharePackages } from './bundle-plugins.js';
import type { ServedFile } from './web-server.js';

/** The playground with the mods' client code. */
export interface Page {
  /** By the path in the URL. */
  readonly files: ReadonlyMap<string, ServedFile>;
  /** A name that changes with any of its code and packs. */
  readonly build: string;
}

type Bundle = BuildResult<{ write: false; metafile: true }>;

// Nothing is written there.
const OUT_FOLDER = join(OWN_FOLDER, 'page');
const TYPES: Readonly<Record<string, string>> = { '.js': 'text/javascript', '.map': 'application/json' };

/** `mods` are all that were found: the server code of one that failed to start is no less private. */
function bundle(contents: string, mods: readonly Mod[]): Promise<Bundle> {
  return build({
    stdin: { contents, resolveDir: OWN_FOLDER, sourcefile: 'playground.js' },
    absWorkingDir: OWN_FOLDER,
    outdir: OUT_FOLDER,
    entryNames: 'playground-[hash]',
    bundle: true,
    // Each entrypoint is a file of its own, so that one which throws as it is imported fails alone.
    splitting: true,
    format: 'esm',
    target: 'es2022',
    conditions: import.meta.url.endsWith('.ts') ? ['twill-source', 'module'] : ['module'],
    // As on the server, no tsconfig.json is read.
    tsconfigRaw: {},
    sourcemap: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins: [refuseServerCode(mods), sharePackages(mods)],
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

function entrySource(
  mods: readonly Mod[],
  broken: ReadonlySet<Mod>,
  minecraftVersion: string,
  packsDigest: string,
): string {
  // The loader then leaves out the mod's dependants too, and says so.
  const failing = `{ main: () => Promise.reject(new Error('Its code could not be bundled for the browser')) }`;
  const definitions = mods.map(
    (mod) =>
      `defineLazyMod({ ...${JSON.stringify(mod.metadata)}, entrypoints: ${broken.has(mod) ? failing : importersOf(mod)} })`,
  );
  return `import { defineLazyMod } from '@twillmc/loader';
import { startPlayground } from '@twillmc/playground';
startPlayground({
  mods: [${definitions.join(',\n')}],
  minecraftVersion: ${JSON.stringify(minecraftVersion)},
  build: new URL(import.meta.url).pathname + ${JSON.stringify(`#${packsDigest}`)},
});`;
}

function reportFailure({ metadata }: Mod, failure: unknown): void {
  const [first] = (failure as Partial<BuildFailure>).errors ?? [];
  report({
    code: 'BUNDLE_FAILED',
    message: `Cannot bundle this mod for the browser: ${first?.text ?? messageOf(failure)}`,
    mod: metadata.id,
    file: first?.location ? resolve(OWN_FOLDER, first.location.file) : undefined,
    line: first?.location?.line,
  });
}

/** A file that was built already brings its own source map, which may quote any file. Only bundled ones stay. */
function withBundledSourcesOnly({ text }: OutputFile, { metafile }: Bundle): string {
  const bundled = new Set(Object.keys(metafile.inputs).map((input) => resolve(OWN_FOLDER, input)));
  const map = JSON.parse(text) as { sources: string[]; sourcesContent?: (string | null)[] };
  const isBundled = (source = ''): boolean =>
    bundled.has(
      resolve(
        OUT_FOLDER,
        source.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()),
      ),
    );
  map.sourcesContent = map.sourcesContent?.map((content, i) => (isBundled(map.sources[i]) ? content : null));
  return JSON.stringify(map);
}

/** Bundles the page in memory with the mods that are `running`. One that cannot be bundled is reported and left out. */
export async function bundlePage(
  running: readonly Mod[],
  found: readonly Mod[],
  minecraftVersion: string,
  packsDigest: string,
): Promise<Page> {
  const broken = new Set<Mod>();
  const bundleAll = (): Promise<Bundle> => bundle(entrySource(running, broken, minecraftVersion, packsDigest), found);
  const result = await bundleAll().catch(async () => {
    // An error names a file, which may be a library's. Only a build of each mod alone shows who needs that file.
    for (const mod of running) {
      await bundle(`export default ${importersOf(mod)};`, found).catch((failure) => {
        broken.add(mod);
        reportFailure(mod, failure);
      });
    }
    return bundleAll();
  });

  const files = new Map<string, ServedFile>();
  for (const file of result.outputFiles) {
    const extension = extname(file.path);
    const body = extension === '.map' ? withBundledSourcesOnly(file, result) : file.contents;
    const type = `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`;
    files.set(encodeURI(`/${basename(file.path)}`), { type, body });
  }
  const [entry = ''] =
    Object.entries(result.metafile.outputs).find(([, { entryPoint }]) => entryPoint === 'playground.js') ?? [];
  const script = `/${basename(entry)}`;
  return { files: new Map([...files, ...pageFiles(script)]), build: `${script}#${packsDigest}` };
}
