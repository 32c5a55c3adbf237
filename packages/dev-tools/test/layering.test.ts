import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { entryPoints, listFiles, listPackages, ROOT } from '../src/workspace.js';

// A package may import only those before it.
const BASE = ['core', 'codec', 'text', 'game', 'saves', 'loader', 'mixin'];
const MODULES = [
  'networking',
  'attachments',
  'player-data',
  'lookup',
  'transfer',
  'config',
  'config-screen',
  'resources',
  'mesh',
  'structures',
  'block-models',
  'model-events',
  'menus',
  'data-packs',
  'content',
  'access-lists',
  'management',
];
const HOSTS = ['sandbox', 'host-protocol', 'host-mineflayer', 'host-flying-squid', 'host-three', 'store-postgres'];
const LAYERS = [...BASE, ...MODULES, 'server', ...HOSTS, 'playground', 'cli'];
const HOST_LIBRARY = /^(minecraft-protocol|mineflayer|flying-squid|prismarine-.*|three|skinview3d|pg)$/;

const packages = listPackages('packages').filter(({ manifest }) => !manifest.private);
const entries = new Map(packages.flatMap(entryPoints));

const importsOf = (file) =>
  ts.preProcessFile(readFileSync(file, 'utf8'), true, true).importedFiles.map(({ fileName }) => fileName);
const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
const folderOf = (specifier) => /^@twillmc\/([^/]+)/.exec(specifier)?.[1];
const sourceOf = (file, specifier) => resolve(dirname(file), specifier).replace(/\.js$/, '.ts');

/** The imports below `src` that `isWrong` objects to. */
function offenders(path, isWrong) {
  return listFiles(join(path, 'src'), '.ts').flatMap((file) =>
    importsOf(file)
      .filter((specifier) => isWrong(specifier, file))
      .map((specifier) => `${relative(ROOT, file)} imports ${specifier}`),
  );
}

function reachableImports(entry) {
  const files = new Set([entry]);
  const outside = new Set<string>();
  for (const file of files) {
    for (const specifier of importsOf(file)) {
      const next = specifier.startsWith('.') ? sourceOf(file, specifier) : entries.get(specifier);
      if (next) files.add(next);
      else outside.add(specifier);
    }
  }
  return [...outside];
}

describe.each(packages)('$folder', (found) => {
  const { folder, path, manifest } = found;
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

  test('has the common shape', () => {
    expect(LAYERS).toContain(folder);
    expect(manifest).toMatchObject({ name: `@twillmc/${folder}`, type: 'module', license: 'MIT' });
    expect(['README.md', 'src/index.ts', 'test'].filter((name) => !existsSync(join(path, name)))).toEqual([]);
    for (const [, source] of entryPoints(found)) expect(readFileSync(source, 'utf8')).not.toMatch(/export \*/);
  });

  test('imports only lower layers, through their entry points', () => {
    const isWrong = (specifier, file) => {
      if (specifier.startsWith('.')) return relative(path, sourceOf(file, specifier)).startsWith('..');
      const target = folderOf(specifier);
      return target && !(entries.has(specifier) && LAYERS.indexOf(target) < LAYERS.indexOf(folder));
    };
    expect(offenders(path, isWrong)).toEqual([]);
  });

  test('declares what it imports', () => {
    const isWrong = (specifier) =>
      !specifier.startsWith('.') && !isBuiltin(specifier) && !declared.includes(packageOf(specifier));
    expect(offenders(path, isWrong)).toEqual([]);
  });

  if (BASE.includes(folder) || MODULES.includes(folder)) {
    test('knows no host', () => {
      expect(offenders(path, (specifier) => HOST_LIBRARY.test(packageOf(specifier)))).toEqual([]);
    });

    test('needs Node only behind /node', () => {
      // What a browser gets of an /internal is reached through the entry point that imports it.
      const portable = entryPoints(found).filter(([specifier]) => !/\/(node|internal)$/.test(specifier));
      const reached = portable.flatMap(([, source]) => reachableImports(source));
      expect(reached.filter((specifier) => isBuiltin(specifier) || specifier === 'ws')).toEqual([]);
    });

    test('has no side effects, and shares the other packages as peers', () => {
      expect(manifest.sideEffects).toBe(false);
      expect(Object.keys(manifest.dependencies ?? {}).filter(folderOf)).toEqual([]);
    });
  }
});

test.each(listPackages('examples'))('the mod $folder imports no host and no tool', ({ path }) => {
  const isWrong = (specifier) => {
    const target = folderOf(specifier);
    if (!target || target.startsWith('example-')) return HOST_LIBRARY.test(packageOf(specifier));
    return ![...BASE, ...MODULES].includes(target) || /\/(host|internal)$/.test(specifier);
  };
  expect(offenders(path, isWrong)).toEqual([]);
});

// These are never published. What each one's source may import of the others:
const PRIVATE = {
  'test-support': [],
  'dev-tools': [],
  benchmarks: ['dev-tools'],
  site: ['dev-tools'],
  soak: ['dev-tools'],
};

test.each(listPackages('packages').filter(({ manifest }) => manifest.private))(
  'the private package $folder is imported in one direction',
  ({ folder, path }) => {
    const isWrong = (specifier) => {
      const target = folderOf(specifier);
      // The build must run before any library is built or linked.
      if (folder === 'dev-tools') return target !== undefined;
      return target in PRIVATE && !PRIVATE[folder].includes(target);
    };
    expect(Object.keys(PRIVATE)).toContain(folder);
    expect(offenders(path, isWrong)).toEqual([]);
  },
);
