import { expect, test } from 'vitest';
import { PEER_RANGE, plainRange, releasedManifest } from '../src/release/manifests.js';
import { listLibraries, listPackages, ROOT, readManifest } from '../src/workspace.js';

const root = readManifest(ROOT);
const specs = (ranges = {}) =>
  Object.entries<string>(ranges).map(([name, range]) => `${name}@${plainRange(name, range)}`);

test('npm can read the root package.json', () => {
  const ranges = Object.entries({ ...root.dependencies, ...root.peerDependencies, ...root.devDependencies });
  expect(ranges.filter(([name, range]) => name.startsWith('@twillmc/') || range.includes(':'))).toEqual([]);
});

test('the root package depends on what the libraries and example mods inside it need', () => {
  const inside = [...listLibraries(), ...listPackages('examples').filter(({ manifest }) => manifest.twill)];
  const needed = inside.flatMap(
    ({ manifest: { dependencies, devDependencies, peerDependencies, peerDependenciesMeta } }) => {
      const required = Object.entries(peerDependencies ?? {}).filter(
        ([name]) => !peerDependenciesMeta?.[name]?.optional,
      );
      // Of a peer's range, the version that is tested.
      const tested = required.map(([name, range]) => [name, devDependencies?.[name] ?? range]);
      return specs({ ...dependencies, ...Object.fromEntries(tested) });
    },
  );
  const others = new Set(needed.filter((spec) => !spec.startsWith('@twillmc/')));
  expect(specs({ ...root.dependencies, ...root.peerDependencies }).sort()).toEqual([...others].sort());
});

test('a package that imports what is internal to another is released with that very version', () => {
  const released = new Map(listLibraries().map((library) => [library.folder, releasedManifest(library)]));
  const { version } = released.get('game');
  expect(released.get('sandbox').peerDependencies).toMatchObject({
    '@twillmc/game': version,
    '@twillmc/core': `^${version}`,
  });
  expect(released.get('cli').dependencies['@twillmc/playground']).toBe(version);
});

test.each(listLibraries())('$folder is released like the others', ({ manifest }) => {
  const subpaths = Object.keys(manifest.exports!);
  const conditions = (name) => ({
    'twill-source': `./src/${name}.ts`,
    types: `./dist/${name}.d.ts`,
    default: `./dist/${name}.js`,
  });
  const expected = Object.fromEntries(subpaths.map((subpath) => [subpath, conditions(subpath.slice(2) || 'index')]));
  // As text, because the order of conditions matters.
  expect(JSON.stringify(manifest.exports, null, 1)).toBe(JSON.stringify(expected, null, 1));
  expect(manifest).toMatchObject({ files: ['dist', 'src'], engines: { node: '>=20.19' } });
  const peers = Object.entries(manifest.peerDependencies ?? {}).filter(([name]) => name.startsWith('@twillmc/'));
  expect(peers.filter(([, range]) => range !== PEER_RANGE)).toEqual([]);
  // An application's schemas must be of the zod that reads them. The command is an application.
  expect(Object.keys(manifest.bin ? {} : (manifest.dependencies ?? {}))).not.toContain('zod');
});
