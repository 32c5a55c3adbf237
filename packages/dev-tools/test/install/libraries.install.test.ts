import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inject, test } from 'vitest';
import { NODE_ONLY } from '../../src/export-sizes.js';
import { isInternal } from '../../src/release/internals.js';
import { plainRange, tarballName } from '../../src/release/manifests.js';
import { MAX_CORE_BYTES, measureBundle } from '../../src/size.js';
import { entryPoints, listLibraries, ROOT, readManifest, typeOnlyEntryPoints } from '../../src/workspace.js';
import { emptyProject, shell, twillOrigins, writeFiles } from './shell.js';
import { typeErrors } from './type-errors.js';

// These import an optional peer.
const NEEDS_OPTIONAL_PEERS = /^@twillmc\/(sandbox\/conformance|host-flying-squid\/testing)$/;

const { scratch, vendor } = inject('release');
const libraries = listLibraries();
const byName = new Map(libraries.map((library) => [library.manifest.name, library]));
const isOptional = (manifest, name) => manifest.peerDependenciesMeta?.[name]?.optional === true;

/** These packages, and the Twill packages that their manifests require. */
function withRequired(names: string[]): string[] {
  const all = new Set(names);
  for (const name of all) {
    const { manifest } = byName.get(name)!;
    for (const other of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (byName.has(other) && !isOptional(manifest, other)) all.add(other);
    }
  }
  return [...all];
}

const tarballsOf = (names) => withRequired(names).map((name) => join(vendor, tarballName(byName.get(name)!.manifest)));
const install = (project, specs) => shell(project, `npm install ${specs.map((spec) => `"${spec}"`).join(' ')}`);

/** The names that each specifier gives to `import` and to `require`, each in a process of its own. */
async function exportsOf(project: string, specifiers: string[]) {
  const script = (load) => `const names = {};
for (const specifier of ${JSON.stringify(specifiers)}) names[specifier] = Object.keys(${load}(specifier));
console.log(JSON.stringify(names));`;
  writeFiles(project, { 'load.mjs': script('await import'), 'load.cjs': script('require') });
  return {
    imported: JSON.parse(await shell(project, 'node load.mjs')),
    required: JSON.parse(await shell(project, 'node load.cjs')),
  };
}

/** A module that uses every name, so that one without a declaration is an error. */
function usingAll(names: Record<string, string[]>, specifiers: string[], style: 'import' | 'require'): string {
  const lines = specifiers
    .filter((specifier) => !isInternal(specifier))
    .map((specifier, i) => {
      const head =
        style === 'import' ? `import * as m${i} from '${specifier}'` : `import m${i} = require('${specifier}')`;
      return `${head};\nexport const used${i} = [${names[specifier].map((name) => `m${i}.${name}`).join(', ')}];\n`;
    });
  return lines.join('');
}

test.concurrent.for(libraries)('$folder works alone, from its tarball', async (library, { expect, onTestFinished }) => {
  const { manifest } = library;
  const project = emptyProject(scratch);
  onTestFinished(() => rmSync(project, { recursive: true }));
  const specifiers = entryPoints(library).map(([specifier]) => specifier);
  const load = async (chosen) => {
    const { imported, required } = await exportsOf(project, chosen);
    expect(required).toEqual(imported);
    expect(chosen.filter((specifier) => imported[specifier].length === 0)).toEqual(typeOnlyEntryPoints(library));
    return imported;
  };

  await install(project, tarballsOf([manifest.name]));
  let names = await load(specifiers.filter((specifier) => !NEEDS_OPTIONAL_PEERS.test(specifier)));

  // The command's optional host has a test of its own.
  const optional = Object.keys(manifest.bin ? {} : (manifest.peerDependenciesMeta ?? {}));
  if (optional.length > 0) {
    const tested = { ...manifest.peerDependencies, ...readManifest(ROOT).devDependencies, ...manifest.devDependencies };
    const others = optional
      .filter((name) => !byName.has(name))
      .map((name) => `${name}@${plainRange(name, tested[name])}`);
    await install(project, [...tarballsOf(optional.filter((name) => byName.has(name))), ...others]);
    names = await load(specifiers);
  }
  const origins = Object.entries(twillOrigins(project));
  expect(origins.filter(([path, origin]) => !/^node_modules\/@twillmc\/[^/]+ file:/.test(`${path} ${origin}`))).toEqual(
    [],
  );
  await shell(project, 'npm ls --all');

  const portable = specifiers.filter((specifier) => !NODE_ONLY.test(specifier));
  writeFiles(project, {
    'node.mts': usingAll(names, specifiers, 'import'),
    'node.cts': usingAll(names, specifiers, 'require'),
    'browser.ts': usingAll(names, portable, 'import'),
  });
  // What draws into a page needs the DOM's types wherever it is checked.
  const lib = /^(config-screen|host-three|playground)$/.test(library.folder) ? ['es2022', 'dom'] : ['es2022'];
  expect.soft(typeErrors(project, ['node.mts', 'node.cts'], 'node', { lib })).toEqual([]);
  if (portable.length === 0) return;
  expect.soft(typeErrors(project, ['browser.ts'], 'browser')).toEqual([]);
  const { files } = await measureBundle(readFileSync(join(project, 'browser.ts'), 'utf8'), project);
  const hasCode = portable.some((specifier) => !isInternal(specifier) && names[specifier].length > 0);
  expect(files.some((file) => file.includes(`${manifest.name}/dist/`))).toBe(hasCode);
});

test.concurrent('bundles hold only what they use', async ({ expect }) => {
  const project = emptyProject(scratch);
  await install(project, tarballsOf(['@twillmc/lookup', '@twillmc/mesh', '@twillmc/attachments']));
  const heavyParts = async (code) => {
    const { files } = await measureBundle(code, project);
    return ['zod', '@twillmc/networking'].filter((name) =>
      files.some((file) => file.includes(`node_modules/${name}/`)),
    );
  };

  expect((await measureBundle(`export * from '@twillmc/core';`, project)).gzipped).toBeLessThan(MAX_CORE_BYTES);
  const { files } = await measureBundle(`export { ApiLookupMap, ApiProviderMap } from '@twillmc/lookup';`, project);
  expect(new Set(files.flatMap((file) => /@twillmc\/([\w-]+)/.exec(file)?.[1] ?? []))).toEqual(
    new Set(['core', 'lookup']),
  );
  expect(await heavyParts(`export * from '@twillmc/lookup';`)).toEqual([]);
  expect(await heavyParts(`export * from '@twillmc/mesh';`)).toEqual([]);
  // Both are installed, and are seen in a bundle that does use them.
  expect(await heavyParts(`export * from '@twillmc/attachments'; export { int32 } from 'zod';`)).toHaveLength(2);
});

test.concurrent("a mod's declarations can name each event, lookup and codec that it exports", async ({ expect }) => {
  const project = emptyProject(scratch);
  const names = ['codec', 'game', 'networking', 'transfer'].map((folder) => `@twillmc/${folder}`);
  await install(project, tarballsOf(names));
  writeFiles(project, {
    'list.mjs': `for (const name of ${JSON.stringify(names)}) {
  for (const [group, members] of Object.entries(await import(name))) {
    const keys = typeof members === 'object' ? Object.keys(members).filter((key) => /^[A-Z_]+$/.test(key)) : [];
    if (keys.length > 0) console.log(\`import { \${group} } from '\${name}';\`);
    for (const key of keys) console.log(\`export const \${group}_\${key} = \${group}.\${key};\`);
  }
}`,
  });
  const source = await shell(project, 'node list.mjs');
  expect(source).toContain('ItemStorage.SIDED');
  writeFiles(project, { 'all.mts': source });
  expect(typeErrors(project, ['all.mts'], 'node', { declaration: true })).toEqual([]);
});
