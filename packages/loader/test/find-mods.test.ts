import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TwillError } from '@twillmc/core';
import { loadMods } from '@twillmc/loader';
import { findInstalledMods, findMods } from '@twillmc/loader/node';
import { collectProblems, temporaryFolder, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manifest, writeFiles } from './mod-files.js';

const ids = (mods) => mods.map(({ metadata }) => metadata.id);

describe('locations', () => {
  const library = (id, depends = {}) => manifest(id, { depends }, { peerDependencies: { 'twill-mod-wires': '*' } });
  const machines = {
    'machines/package.json': manifest(
      'machines',
      { depends: { energy: '*' } },
      { devDependencies: { 'twill-mod-energy': '*', 'twill-mod-extra': '*' } },
    ),
    'machines/node_modules/twill-mod-energy/package.json': library('energy', { wires: '*' }),
    'machines/node_modules/twill-mod-wires/package.json': library('wires'),
    'machines/node_modules/twill-mod-extra/package.json': library('extra'),
    'energy/package.json': library('energy'),
  };

  test('what a mod depends on and has installed comes with it, and other installed mods do not', async () => {
    const problems = collectProblems();
    const cwd = join(writeFiles(machines), 'machines');
    expect(ids(await findMods([cwd]))).toEqual(['machines', 'energy', 'wires']);
    expect(ids(await findMods(['twill-mod-energy', '.'], { cwd }))).toEqual(['energy', 'machines', 'wires']);
    expect(problems).toEqual([]);
  });

  test('a dependency that is named in one folder and installed in another is reported', async () => {
    const problems = collectProblems();
    expect(ids(await findMods([writeFiles(machines)]))).toEqual(['energy', 'machines']);
    expect(problems).toMatchObject([{ code: 'DUPLICATE_MOD', mod: 'machines', id: 'energy' }]);
  });

  test("a mod's folder gives its metadata, files and assets, and runs none of its code", async () => {
    const twill = { name: 'Thirst', depends: { water: ['^1', '^2'] }, entrypoints: { server: 'src\\server.ts' } };
    const folder = writeFiles({
      'package.json': manifest('thirst', twill, { description: 'Drink up' }),
      'src/server.ts': 'throw new Error("ran")',
      'assets/thirst/lang/en_us.json': {},
    });
    expect(await findMods([folder])).toEqual([
      {
        metadata: {
          id: 'thirst',
          version: '1.0.0',
          name: 'Thirst',
          description: 'Drink up',
          depends: { water: ['^1', '^2'] },
          recommends: {},
          breaks: {},
        },
        entrypoints: { server: expect.any(Function) },
        entrypointFiles: { server: join(folder, 'src/server.ts') },
        folder,
        assets: join(folder, 'assets'),
      },
    ]);
  });

  test('a folder of mods gives them by name, and skips the rest', async () => {
    const cwd = writeFiles({
      'mods/b/package.json': manifest('b'),
      'mods/a/package.json': manifest('a'),
      'mods/.disabled/package.json': manifest('disabled'),
      'mods/library/package.json': { name: 'library', twilio: { region: 'eu' } },
      'mods/damaged/package.json': '{ "name": ',
      'mods/notes/todo.txt': '',
      'mods/readme.txt': '',
    });
    expect(ids(await findMods(['mods'], { cwd }))).toEqual(['a', 'b']);
    expect(await findMods([temporaryFolder()])).toEqual([]);
  });

  test('every way to name a folder gives the same mod, until its manifest changes', async () => {
    const cwd = writeFiles({ 'mods/a/package.json': manifest('a') });
    const folder = join(cwd, 'mods/a');
    symlinkSync(folder, join(cwd, 'link'), 'junction');
    const [first] = await findMods([folder]);
    const url = pathToFileURL(folder);
    const again = await findMods(['mods', './link/', 'mods/a/package.json', url, url.href], { cwd });
    expect(again).toHaveLength(1);
    expect(again[0]).toBe(first);

    using _ = await loadMods([first!], { environment: 'server' });
    writeFiles({ 'package.json': manifest('a', {}, { version: '2.0.0' }) }, folder);
    await expect(loadMods(await findMods([folder]), { environment: 'client' })).rejects.toThrow(
      twillError('DUPLICATE_MOD', `a 2.0.0 (${folder}) while another mod with its id is loaded: a 1.0.0`),
    );
  });

  test('an installed package is found from a folder below, even if its exports hide its manifest', async () => {
    const root = writeFiles({
      'node_modules/@acme/thirst/package.json': manifest('thirst', {}, { exports: {} }),
      'server/readme.txt': '',
    });
    expect(ids(await findMods(['@acme/thirst'], { cwd: join(root, 'server') }))).toEqual(['thirst']);
  });

  test("a project's installed mods include those that its mods brought", async () => {
    const cwd = writeFiles({
      'package.json': {
        dependencies: { thirst: '*', library: '*' },
        devDependencies: { debug: '*' },
        optionalDependencies: { absent: '*' },
      },
      'node_modules/debug/package.json': manifest('debug'),
      'node_modules/library/package.json': { dependencies: { stray: '*' } },
      'node_modules/stray/package.json': manifest('stray'),
      'store/node_modules/thirst/package.json': manifest('thirst', {}, { dependencies: { water: '*' } }),
      'store/node_modules/water/package.json': manifest('water', {}, { peerDependencies: { thirst: '*' } }),
    });
    symlinkSync(join(cwd, 'store/node_modules/thirst'), join(cwd, 'node_modules/thirst'), 'junction');
    expect(ids(await findInstalledMods({ cwd }))).toEqual(['thirst', 'debug', 'water']);
    await expect(findInstalledMods({ cwd: temporaryFolder() })).rejects.toThrow(twillError('MOD_NOT_FOUND'));
  });

  test.each([
    ['mods/thrist', 'MOD_NOT_FOUND', 'Did you mean "thirst"?'],
    ['librery', 'MOD_NOT_FOUND', 'no package "librery" is installed. Did you mean "library"?'],
    ['library', 'NOT_A_MOD', 'has no "twill" field'],
    ['mods/sodium.jar', 'NOT_A_MOD', 'is a file. Twill does not run Java mods'],
    [new URL('https://example.invalid/mod'), 'INVALID_ARGUMENT', 'https://example.invalid/mod'],
    ['', 'INVALID_ARGUMENT', 'not ""'],
  ])('%s is refused', async (location, code, text) => {
    const cwd = writeFiles({
      'mods/thirst/package.json': manifest('thirst'),
      'mods/sodium.jar': '',
      'node_modules/library/package.json': {},
    });
    await expect(findMods([location], { cwd })).rejects.toThrow(twillError(code, text));
  });

  test('an entrypoint that cannot be imported is reported with its file', async () => {
    const problems = collectProblems();
    const folder = writeFiles({
      'package.json': manifest('typo', { entrypoints: { main: './main.js' } }),
      'main.js': 'undeclared();',
    });
    using loaded = await loadMods(await findMods([folder]), { environment: 'server' });
    expect(loaded.mods).toEqual([]);
    expect(problems).toMatchObject([{ code: 'MOD_FAILED', mod: 'typo', file: join(folder, 'main.js') }]);
  });
});

describe('manifests', () => {
  const read = (content) =>
    findMods([writeFiles({ 'mod/package.json': content, 'mod/server.ts': '', 'mod/plain.js': '', 'mod/a.txt': '' })]);
  const entry = (entrypoints, rest?) => manifest('a', { entrypoints }, rest);

  test.each([
    [manifest('a', { depend: {} }), ':6: twill.depend is not known. Did you mean "depends"?'],
    [manifest('a', { dependencies: {} }), ':6: twill.dependencies is not known. Did you mean "depends"?'],
    [manifest('a', { mixins: [] }), ':6: twill.mixins is not known. Use id,'],
    [manifest('a', { version: '1.0.0' }), ':6: twill.version belongs at the top level'],
    [manifest('a', {}, { version: 'one' }), ':2: version must be a version such as "1.0.0", not "one"'],
    [manifest('Thirst'), ':5: twill.id must be up to 64 lower-case'],
    [manifest('minecraft'), ':5: twill.id cannot be "minecraft"'],
    [manifest(undefined!), ':4: twill.id is missing'],
    [manifest('a', { depends: ['b'] }), ':6: twill.depends must be an object'],
    [manifest('a', { breaks: { b: 'latest' } }), ':7: twill.breaks.b must be a version range'],
    [manifest('a', { depends: { '@acme/b': '*' } }), ':7: twill.depends.@acme/b must be named by a mod id'],
    [entry({ Server: './server.ts' }), ':7: twill.entrypoints.Server is not known. Did you mean "server"?'],
    [entry({ server: './server.js' }), '"./server.js", which is not a file. Did you mean "server.ts"?'],
    [entry({ server: './server' }), '"./server", which is not a file. Did you mean "server.ts"?'],
    [entry({ server: '../other/server.ts' }), "must be inside the mod's folder"],
    [entry({ server: './a.txt' }), 'must end in .ts'],
    [entry({ server: ['./server.ts'] }), 'must be a path such as "./src/server.ts", not a list'],
    [entry({ server: './server.ts' }, { type: 'commonjs' }), 'needs "type": "module", not "commonjs"'],
    [`\uFEFF${JSON.stringify(entry({ server: './server.ts' }))}`, 'without a byte-order mark'],
    [`\uFEFF${JSON.stringify(entry({ main: './plain.js' }, { type: undefined }))}`, 'without a byte-order mark'],
    [entry({ server: './server.ts', client: 'server.ts' }), ':7: twill.entrypoints.server is also the client'],
    [{ Twill: { id: 'a' } }, ':2: Twill is not known. Did you mean "twill"?'],
    [{ twil: { id: 'a' } }, ':2: twil is not known. Did you mean "twill"?'],
    [{ twill: 'a' }, ':2: twill must be an object'],
    ['{"twill": {\r\n"id": "a",\r\n"id": "b"}}', ':3: twill.id is already given on line 2'],
    ['{"twill": {\n"id": "a",\n}}', ':3: Not valid JSON at `}}`: remove the comma before "}"'],
    ['{"twill": {\n// mine\n"id": "a"}}', ':2: Not valid JSON at `// mine`: comments are not allowed'],
    ['{"twill": {\n"id": “a”}}', ':2: Not valid JSON at `“a”}}`: names and text need straight double quotes'],
    ['{"twill": {\n"id": "a"\n"name": "A"}}', ':3: Not valid JSON at `"name": "A"}}`: a comma is missing'],
    ['{"twill":\u00a0{"id": "a"}}', ':1: Not valid JSON at `{"id": "a"}}`: remove the character U+00A0'],
    ['{"twill": {"id": "a"', ':1: Not valid JSON at the end: a closing } is missing'],
    [`{"twill": ${'['.repeat(100_000)}`, 'nested more than 64 deep'],
    [manifest('a', { name: 'x'.repeat(1 << 20) }), 'larger than the limit of 1 MiB'],
  ])('a wrong one names its line and field: %#', async (content, text) => {
    await expect(read(content)).rejects.toThrow(twillError('INVALID_MANIFEST', text));
  });

  test('one error lists every fault of every mod', async () => {
    const folder = writeFiles({
      'a/package.json': manifest('A', { name: 1 }),
      'b/package.json': manifest('b'),
      'c/package.json': manifest('c', { breaks: { c: '*' } }),
    });
    const error = await findMods([folder]).catch((thrown) => thrown);
    expect(error.message.split('\n').map((line) => line.split(' ', 2).join(' '))).toEqual([
      `${join(folder, 'a/package.json')}:5: twill.id`,
      `${join(folder, 'a/package.json')}:6: twill.name`,
      `${join(folder, 'c/package.json')}:7: twill.breaks.c`,
    ]);
  });

  const text = JSON.stringify(manifest('a', { name: 'Café' }), null, '\t');

  test('a fault of the file itself is named once, however many entrypoints it stops', async () => {
    const entrypoints = { server: './a.ts', client: './b.ts' };
    const folder = writeFiles({
      'package.json': `\uFEFF${JSON.stringify(manifest('a', { entrypoints }))}`,
      'a.ts': '',
      'b.ts': '',
    });
    await expect(findMods([folder])).rejects.toThrow(/^[^\n]*byte-order mark[^\n]*$/);
  });

  test('a byte-order mark and CRLF change nothing', async () => {
    const [mod] = await read(`\uFEFF${text.replaceAll('\n', '\r\n')}`);
    expect(mod!.metadata.name).toBe('Café');
  });

  test.each([
    [Buffer.from(`\uFEFF${text}`, 'utf16le'), 'UTF-16 text, which Node cannot read'],
    [Buffer.from(text, 'latin1'), 'not valid UTF-8 text at line 6'],
    [`\uFEFF\uFEFF${text}`, 'two byte-order marks'],
  ])('what Node could not import from is refused, not skipped: %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(twillError('INVALID_ENCODING', message));
  });

  test('any damaged text or wrong value ends in a mod or a TwillError', async () => {
    const folder = join(temporaryFolder(), 'mod');
    mkdirSync(folder);
    const damaged = fc
      .tuple(fc.nat(text.length), fc.nat(4), fc.string({ unit: 'binary-ascii', maxLength: 3 }))
      .map(([at, cut, inserted]) => text.slice(0, at) + inserted + text.slice(at + cut));
    const wrong = fc
      .tuple(
        fc.constantFrom('id', 'name', 'depends', 'breaks', 'entrypoints'),
        fc.constantFrom('main', '__proto__', ''),
        fc.jsonValue(),
      )
      .map(([field, key, value]) => manifest('a', { [field]: key ? { [key]: value } : value }));
    await fc.assert(
      fc.asyncProperty(fc.oneof(damaged, wrong), async (content) => {
        writeFiles({ 'package.json': content }, folder);
        await findMods([folder]).then(
          (mods) => expect(mods).toHaveLength(1),
          (error) => expect(error).toBeInstanceOf(TwillError),
        );
      }),
      { numRuns: 500 },
    );
  });
});
