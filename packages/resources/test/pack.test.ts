import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { openModAssets, openPack } from '@twillmc/resources/node';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderOf, MCMETA, zipOf } from './packs.js';

const FILES = {
  'pack.mcmeta': MCMETA,
  'assets/demo/models/lamp.json': '{"lit": true}',
  'assets/demo/models/my model.json': '{}',
  'assets/demo/.DS_Store': '',
};
const inside = (prefix, files = FILES) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [prefix + path, content]));
const idsOf = (pack) => [...pack.resourcesAt().keys()];
const view = (bytes) => new DataView(bytes.buffer);
const directoryAt = (zip) => view(zip).getUint32(zip.length - 6, true);

const SOURCES = {
  memory: () => ResourcePack.fromFiles('p', FILES),
  'a zip': () => ResourcePack.fromZip('p', zipOf(FILES)),
  'a stored zip': () => ResourcePack.fromZip('p', zipOf(FILES, { level: 0 })),
  'a zip with backslashes': () =>
    ResourcePack.fromZip(
      'p',
      zipOf(Object.fromEntries(Object.entries(FILES).map(([path, content]) => [path.replaceAll('/', '\\'), content]))),
    ),
  'a zip with an extra folder': () =>
    ResourcePack.fromZip('p', zipOf({ ...inside('My Pack/'), ...inside('__MACOSX/My Pack/') })),
  'a File': () => ResourcePack.fromFile(new File([zipOf(FILES)], 'p.zip')),
  'a zip on disk': () => openPack(join(folderOf({ 'p.zip': zipOf(FILES) }), 'p.zip')),
  'a folder': () => openPack(folderOf(FILES)),
  'a folder in a folder': () => openPack(folderOf(inside('inner/'))),
};

test.each(Object.keys(SOURCES))(
  'a pack from %s skips an illegal name, says so once, and gives the rest',
  async (source) => {
    const problems = collectProblems();
    const pack = await SOURCES[source]();
    new ResourceManager([pack]);
    const manager = new ResourceManager([pack]);
    expect(pack.metadata.description).toBe('Test');
    expect(manager.findResources('models')).toEqual(['demo:models/lamp.json']);
    expect(manager.getResource('demo:models/lamp.json').json().value).toEqual({ lit: true });
    expect(problems).toMatchObject([{ code: 'INVALID_RESOURCE_PATH', file: expect.stringContaining('my model.json') }]);
  },
);

test('a jar needs no pack.mcmeta, and toZip leaves out its classes', () => {
  const jar = ResourcePack.fromZip(
    'mod.jar',
    zipOf({ 'fabric.mod.json': {}, 'a/B.class': 'x', 'assets/demo/a.txt': 'a' }),
  );
  expect([idsOf(jar), jar.problems, jar.getCompatibility(46)]).toEqual([['demo:a.txt'], [], 'compatible']);
  const copy = ResourcePack.fromZip('copy', jar.toZip());
  expect([idsOf(copy), copy.has('a/B.class')]).toEqual([['demo:a.txt'], false]);
});

test.each([
  ['several packs (a/, b/)', { ...inside('a/'), ...inside('b/') }],
  ['it holds real.zip. Unpack it', { 'real.zip': zipOf(FILES), 'readme.txt': '' }],
  ['Rename Assets to assets', { 'Assets/demo/a.txt': '' }],
  ['neither a pack.mcmeta nor an assets folder', { 'a.txt': '' }],
])('what is not a pack is refused: %s', (text, files) => {
  expect(() => ResourcePack.fromZip('p.zip', zipOf(files))).toThrow(twillError('NOT_A_PACK', text));
});

test('a misnamed pack.mcmeta and a missing path are explained', async () => {
  const { problems } = ResourcePack.fromFiles('p', { 'pack.mcmeta.txt': MCMETA, 'assets/demo/a.txt': '' });
  expect(problems).toMatchObject([{ file: 'p/pack.mcmeta.txt', message: expect.stringContaining('Rename') }]);
  await expect(openPack(join(folderOf({}), 'nope'))).rejects.toThrow(twillError('PACK_NOT_FOUND', 'no such file'));
});

describe('a zip', () => {
  const ONE = { 'assets/demo/a.txt': 'a'.repeat(100_000) };
  const read = (zip) => ResourcePack.fromZip('p.zip', zip).read('assets/demo/a.txt');

  test.each([
    ['cut short', zipOf(ONE).subarray(0, 60)],
    ['is a RAR archive', Buffer.from('Rar!\x1a\x07')],
    ['a web page', Buffer.from('<!doctype html>')],
    ['not a zip or jar', new Uint8Array(0)],
  ])('that is %s says so', (text, bytes) => {
    expect(() => read(bytes)).toThrow(twillError('INVALID_ZIP', text));
  });

  test.each([
    ['LIMIT_EXCEEDED', '64 MiB', 24, 2 ** 31],
    ['INVALID_ZIP', 'declared 10 bytes', 24, 10],
    ['INVALID_ZIP', 'password', 8, 0x80001],
    ['INVALID_ZIP', 'method 12', 8, 12 << 16],
  ])('opens, and gives %s (%s) only when the bad entry is read', (code, text, field, value) => {
    const zip = zipOf(ONE);
    view(zip).setUint32(directoryAt(zip) + field, value, true);
    expect(idsOf(ResourcePack.fromZip('p.zip', zip))).toEqual(['demo:a.txt']);
    expect(() => read(zip)).toThrow(twillError(code, text));
  });

  test('with a Zip64 directory is read, and its count is checked', () => {
    const zip = zipOf(ONE);
    const withCount = (count) => {
      const tail = Buffer.alloc(76);
      tail.writeUInt32LE(0x06064b50, 0);
      tail.writeBigUInt64LE(count, 32);
      tail.writeBigUInt64LE(BigInt(directoryAt(zip)), 48);
      tail.writeUInt32LE(0x07064b50, 56);
      tail.writeBigUInt64LE(BigInt(zip.length - 22), 64);
      return Buffer.concat([zip.subarray(0, -22), tail, Buffer.from(zip.subarray(-22)).fill(0xff, 8, 20)]);
    };
    expect(read(withCount(1n))).toHaveLength(100_000);
    expect(() => read(withCount(10n ** 9n))).toThrow(twillError('LIMIT_EXCEEDED', '200000 files'));
  });

  test('gives back what went in', () => {
    const contents = fc.uint8Array({ maxLength: 40_000, size: 'max' });
    const property = fc.property(contents, (bytes) =>
      Buffer.from(read(zipOf({ 'assets/demo/a.txt': bytes }))).equals(bytes),
    );
    expect(fc.check(property, { numRuns: 15 }).failed).toBe(false);
  });

  test('with any one byte damaged is read or refused by name', () => {
    const zip = zipOf(ONE);
    for (let at = 0; at < zip.length; at++) {
      try {
        read(zip.with(at, zip[at] ^ 0x5a));
      } catch (error) {
        expect(error).toMatchObject({ name: 'TwillError', message: expect.stringContaining('p.zip') });
      }
    }
  });
});

describe('nothing outside a pack is reached', () => {
  const setUp = () => folderOf({ 'outside.txt': 'outside', ...inside('pack/', { 'assets/demo/a.txt': 'a' }) });

  test('by an id or a path', async () => {
    const pack = await openPack(join(setUp(), 'pack'));
    expect(new ResourceManager([pack]).containsResource('demo:../../../outside.txt')).toBe(false);
    expect(() => pack.read('../outside.txt')).toThrow(twillError('RESOURCE_NOT_FOUND'));
    const zip = ResourcePack.fromZip('p', zipOf({ 'assets/demo/../../x.txt': '', 'assets/../y.txt': '' }));
    expect([idsOf(zip), zip.problems.length]).toEqual([[], 2]);
  });

  test('by a link, while links inside it work', async () => {
    const folder = setUp();
    const demo = join(folder, 'pack/assets/demo');
    symlinkSync(join(folder, 'outside.txt'), join(demo, 'file.txt'));
    symlinkSync(folder, join(demo, 'folder'));
    symlinkSync('a.txt', join(demo, 'b.txt'));
    symlinkSync('..', join(demo, 'loop'));
    const pack = await openPack(join(folder, 'pack'));
    expect(idsOf(pack)).toEqual(['demo:a.txt', 'demo:b.txt']);
    expect(pack.problems.map(({ code }) => code)).toEqual(['LINK_OUTSIDE_PACK', 'LINK_OUTSIDE_PACK']);

    rmSync(join(demo, 'a.txt'));
    symlinkSync(join(folder, 'outside.txt'), join(demo, 'a.txt'));
    expect(() => pack.read('assets/demo/a.txt')).toThrow(twillError('LINK_OUTSIDE_PACK'));
  });

  test("from a mod's assets", () => {
    const mod = join(setUp(), 'pack');
    writeFileSync(join(mod, 'server.ts'), '');
    symlinkSync('../../server.ts', join(mod, 'assets/demo/server.ts'));
    const pack = openModAssets({ assets: join(mod, 'assets') })!;
    expect([idsOf(pack), pack.has('server.ts'), openModAssets({})]).toEqual([['demo:a.txt'], false, undefined]);
  });
});
