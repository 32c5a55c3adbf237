import { readFile } from 'node:fs/promises';
import { extname, isAbsolute, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Environment, Mod } from '@twillmc/loader';
import { build, type Loader, type Metafile, type Plugin, transform } from 'esbuild';
import { OWN_FOLDER, refuseServerCode } from '../bundle-plugins.js';
import { type Outline, outlineOf } from './outline.js';

/** A file of a mod, as it was when it was read. */
export interface SourceFile {
  readonly path: string;
  /** The id of the mod that it belongs to. */
  readonly mod: string;
  readonly source: string;
  /** The files of mods that it imports, by specifier. */
  readonly links: ReadonlyMap<string, string>;
  /** As an ES module with its source map. A CommonJS file has none, and is left to Node or the bundler. */
  readonly compiled?: { readonly code: string; readonly outline: Outline };
}

/** Files by path. */
export type SourceFiles = ReadonlyMap<string, SourceFile>;

const LOADERS: Readonly<Record<string, Loader>> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.js': 'js',
  '.mjs': 'js',
  '.json': 'json',
};
const LOOKING = Symbol('looking');

/** The mod whose own file this is, which one of its installed libraries is not. */
export function modOfFile(mods: readonly Mod[], path: string): Mod | undefined {
  return mods.find(({ folder }) => {
    const inside = folder !== undefined && path.startsWith(folder + sep) ? path.slice(folder.length) : undefined;
    return inside !== undefined && !inside.split(sep).includes('node_modules');
  });
}

/** Follows an import of a package only if that is a mod. Whether a library is there shows when it is imported. */
function leaveLibraries(mods: readonly Mod[]): Plugin {
  return {
    name: 'leave-libraries',
    setup(builder) {
      builder.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === LOOKING || isAbsolute(path)) return undefined;
        if (/^(zod($|\/)|node:)/.test(path)) return { external: true };
        const found = await builder.resolve(path, { kind, resolveDir, pluginData: LOOKING });
        return modOfFile(mods, found.path) ? { path: found.path } : { external: true };
      });
    },
  };
}

// Import attributes, as in `data.json with { type: 'json' }`, are part of esbuild's name for a file.
const pathOf = (input: string): string => resolve(OWN_FOLDER, input.replace(/ with \{.*\}$/, ''));

async function compile(path: string, source: string, loader: Loader): Promise<SourceFile['compiled']> {
  const { code } = await transform(source, {
    loader,
    format: 'esm',
    target: 'es2022',
    supported: { 'import-attributes': true },
    sourcefile: pathToFileURL(path).href,
    sourcemap: 'inline',
    tsconfigRaw: {},
    logLevel: 'silent',
  });
  return { code, outline: outlineOf(code) };
}

function linksOf({ imports }: Metafile['inputs'][string]): Map<string, string> {
  const followed = imports.filter(({ external }) => !external);
  return new Map(followed.map(({ path, original = path }) => [original, pathOf(path)]));
}

/**
 * Reads and compiles the files that a mod's entrypoints for one side import. Those that are as in `known` are not
 * compiled again. Rejects with esbuild's failure for a syntax error, or a file or an export that is not there.
 */
export async function scanMod(
  mod: Mod,
  mods: readonly Mod[],
  side: Environment,
  known: SourceFiles,
): Promise<SourceFiles> {
  const entryPoints = [mod.entrypointFiles?.main ?? [], mod.entrypointFiles?.[side] ?? []].flat();
  if (entryPoints.length === 0) return new Map();
  const { metafile } = await build({
    entryPoints: entryPoints.map((path, index) => ({ in: path, out: String(index) })),
    absWorkingDir: OWN_FOLDER,
    outdir: 'unused',
    bundle: true,
    format: 'esm',
    platform: side === 'server' ? 'node' : 'browser',
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins: [...(side === 'client' ? [refuseServerCode(mods)] : []), leaveLibraries(mods)],
  });
  const inputs = Object.entries(metafile.inputs);
  const required = new Set(
    inputs.flatMap(([, { imports }]) => imports.filter(({ kind }) => kind === 'require-call').map(({ path }) => path)),
  );
  const read = async ([name, input]: (typeof inputs)[number]): Promise<[string, SourceFile]> => {
    const path = pathOf(name);
    const source = await readFile(path, 'utf8');
    // A `.js` file that neither imports nor exports may still call `require`.
    const isCommonJs = required.has(name) || (input.format ?? (path.endsWith('.js') ? 'cjs' : 'esm')) === 'cjs';
    const loader = isCommonJs ? undefined : LOADERS[extname(path)];
    const earlier = known.get(path);
    let compiled: SourceFile['compiled'];
    if (earlier?.source === source) compiled = earlier.compiled;
    else if (loader) compiled = await compile(path, source, loader);
    return [path, { path, mod: (modOfFile(mods, path) ?? mod).metadata.id, source, links: linksOf(input), compiled }];
  };
  // What a computed `import()` or `require()` may reach is listed under a pattern, which is no file.
  return new Map(await Promise.all(inputs.filter(([name]) => !name.includes('*')).map(read)));
}
