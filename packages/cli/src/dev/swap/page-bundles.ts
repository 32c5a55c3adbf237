import { basename, dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundle, type PageOptions, servedFiles } from '../bundle-page.js';
import { type CodeVersion, TOP_LEVEL } from './code-version.js';
import type { SourceFile } from './scan-mod.js';

// The page has these in any case, so a mod can begin to import them without a reload.
const ALWAYS_THERE = ['attachments', 'core', 'game', 'networking', 'text'].map((name) => `@twillmc/${name}`);

/** The name under which a page keeps a module for later bundles. */
function moduleName(code: CodeVersion, file: SourceFile, specifier: string): string {
  const path = file.links.get(specifier);
  if (path !== undefined) return `${path} ${code.numberOf(path)}`;
  return /^(@twillmc\/|zod($|\/))/.test(specifier) ? specifier : `${file.mod} ${specifier}`;
}

function keepModuleSource(specifier: string, name: string, index: number): string {
  const local = `__twillModule${index}`;
  return `import * as ${local} from ${JSON.stringify(specifier)}; ${TOP_LEVEL}.modules.set(${JSON.stringify(name)}, ${local});`;
}

/** A file's code, which also leaves its own exports and those of its libraries with the page. */
function pageSource(code: CodeVersion, file: SourceFile): string {
  const imported = file.compiled?.outline.specifiers ?? [];
  const libraries = imported.filter(({ text, isLazy }) => !isLazy && !file.links.has(text));
  return [
    code.codeOf(file.path),
    keepModuleSource(file.path, `${file.path} ${code.numberOf(file.path)}`, 0),
    ...libraries.map(({ text }, index) => keepModuleSource(text, moduleName(code, file, text), index + 1)),
  ].join('\n');
}

/** What makes the mods' code in a whole page swappable. */
export function swappable(code: CodeVersion): PageOptions['swapping'] {
  // Each file that the filter lets through costs a call from esbuild's process.
  const names = new Set([...code.files.keys()].map((path) => basename(path).replace(/[^\w-]+/g, '.+')));
  const plugin: Plugin = {
    name: 'swappable',
    setup(build) {
      build.onLoad({ filter: new RegExp(`(${[...names].join('|') || '^'})$`) }, ({ path }) => {
        const file = code.files.get(path);
        return file?.compiled && { contents: pageSource(code, file), resolveDir: dirname(path) };
      });
    },
  };
  const setUp = "import { topLevel } from '@twillmc/loader/internal'; topLevel();";
  return {
    plugin,
    preamble: [setUp, ...ALWAYS_THERE.map((name, index) => keepModuleSource(name, name, index))].join('\n'),
  };
}

/** CommonJS, because its exports need not be named. Getters keep an exported variable live. */
function keptModuleSource(name: string): string {
  return `const kept = ${TOP_LEVEL}.modules.get(${JSON.stringify(name)});
exports.__esModule = true;
for (const key of Object.keys(kept)) Object.defineProperty(exports, key, { get: () => kept[key], enumerable: true });`;
}

/** Bundles only the fresh files of a version. For all else, the script uses the modules that the page has. */
export async function bundleSwap(code: CodeVersion): Promise<ReturnType<typeof servedFiles>> {
  // Without this ending, esbuild would give a `.mjs` file a kept module's whole exports as its default.
  const END = ' (swapped)';
  const fresh = [...code.fresh].flatMap((path) => code.files.get(path) ?? []).filter(({ compiled }) => compiled);
  const isFresh = (path: string | undefined): path is string => fresh.some((file) => file.path === path);
  const needs = fresh.flatMap((file) =>
    (file.compiled?.outline.specifiers ?? [])
      .filter(({ text }) => !isFresh(file.links.get(text)))
      .map(({ text }) => moduleName(code, file, text)),
  );
  const plugin: Plugin = {
    name: 'swap',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path: specifier, importer }) => {
        const file = code.files.get(importer.slice(0, -END.length));
        const path = file?.links.get(specifier) ?? specifier;
        if (isFresh(path)) return { path: path + END, namespace: 'fresh' };
        return { path: file ? moduleName(code, file, specifier) : specifier, namespace: 'kept' };
      });
      build.onLoad({ filter: /./, namespace: 'kept' }, ({ path }) => ({ contents: keptModuleSource(path) }));
      build.onLoad({ filter: /./, namespace: 'fresh' }, ({ path }) => ({
        contents: pageSource(code, code.files.get(path.slice(0, -END.length)) as SourceFile),
      }));
    },
  };
  const entrypoints = code.freshEntrypoints.map(
    ({ mod, name, path }) => `{ ...${JSON.stringify({ mod, name })}, load: () => import(${JSON.stringify(path)}) }`,
  );
  const { retired, added } = code;
  const entry = `export const entrypoints = [${entrypoints}];
export const { retired, added, needs } = ${JSON.stringify({ retired, added, needs })};`;
  return servedFiles(await bundle(entry, [plugin], false));
}
