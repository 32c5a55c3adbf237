import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { checkPack, JsonNode, ResourceManager, ResourcePack } from '@twillmc/resources';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { MCMETA, packOf } from './packs.js';

const parse = (text, encoding = 'utf8') => JsonNode.parse(Buffer.from(text, encoding), 'f.json');
const imageOf = (bytes) =>
  new ResourceManager([ResourcePack.fromFiles('p', { 'assets/a/f.png': bytes })]).getResource('a:f.png').image();

describe('JSON', () => {
  test.each([
    ['a byte-order mark', '\ufeff{"a": "x\\ny"}', 'utf8'],
    ['UTF-16', '\ufeff{"a": "x\\ny"}', 'utf16le'],
    ['a raw line break in a string', '{"a": "x\ny"}', 'utf8'],
    ['comments and a trailing comma', '// it\'s "one\r\n{"a": /* [ */ "x\\ny",\r\n}', 'utf8'],
  ])('with %s reads like its clean form', (_, text, encoding) => {
    expect(parse(text, encoding).value).toEqual({ a: 'x\ny' });
  });

  test('any value reads the same with a comment before it', () => {
    fc.assert(
      fc.property(fc.json({ maxDepth: 4 }), (text) => {
        expect(JSON.stringify(parse(`/**/ ${text}`).value)).toBe(JSON.stringify(parse(text).value));
      }),
    );
  });

  test.each([
    ['{\n"a": 1\n"b": 2}', 'f.json:3: Not valid JSON at `"b": 2}`: a comma is missing'],
    ['{\n"a": "x,\n"b": "y"\n}', 'f.json:2: Not valid JSON at `"x,`: a closing quote is missing'],
    ['{"a": "x\ny",\n"b" 2}', 'f.json:3: Not valid JSON at `2}`: a colon is missing'],
    ['{\r\n“a”: 1}', 'f.json:2: Not valid JSON at `“a”: 1}`: names and text need straight double quotes'],
    [' \n', 'The file is empty'],
  ])('%j is refused with its line', (text, message) => {
    expect(() => parse(text)).toThrow(twillError('INVALID_JSON', message));
  });

  test('is limited in depth and size', () => {
    expect(() => parse('['.repeat(1e6))).toThrow(twillError('LIMIT_EXCEEDED', '64 deep'));
    expect(() => parse(' '.repeat(9 * 2 ** 20))).toThrow(twillError('LIMIT_EXCEEDED', '8 MiB'));
    expect(parse(`/**/"${'[\\n'.repeat(200_000)}"`).string()).toHaveLength(400_000);
  });

  test('a wrong value is named by its path and line', () => {
    const root = parse('{"c": "x\ny", "list": [\n{"n": "2"},\n{"n": "two"}]}');
    const [first, second] = root.get('list').items();
    expect([first.get('n').number(), root.get('constructor').exists]).toEqual([2, false]);
    expect(() => second.get('n').number()).toThrow('f.json:4: list[1].n must be a number, not "two"');
    expect(() => first.get('m').string()).toThrow('f.json:3: list[0].m is missing: it must be text');
  });
});

describe('PNG', () => {
  // pngjs also zeroes the colour of a pixel that a colour key makes clear.
  const visible = (data) => Buffer.from(data.map((value, at) => (data[at | 3] === 0 ? 0 : value)));
  const agrees = (bytes) => visible(imageOf(bytes).data).equals(visible(PNG.sync.read(bytes).data));

  function chunk(type, content) {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(content), Buffer.alloc(4)]);
    bytes.writeUInt32BE(content.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }

  function png(width, height, [colorType, depth], interlaced, rows) {
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, interlaced]);
    header.writeUInt32BE(width);
    header.writeUInt32BE(height, 4);
    const palette =
      colorType === 3
        ? [
            chunk(
              'PLTE',
              Array.from({ length: 768 }, (_, i) => i * 7),
            ),
            chunk('tRNS', [0, 99]),
          ]
        : [];
    const chunks = [
      chunk('IHDR', header),
      ...palette,
      chunk('IDAT', deflateSync(Buffer.from(rows))),
      chunk('IEND', []),
    ];
    return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
  }

  test('every vanilla block texture decodes as in pngjs', () => {
    const assets = dirname(createRequire(import.meta.url).resolve('minecraft-assets/package.json'));
    const folder = join(assets, 'minecraft-assets/data/26.1/blocks');
    const names = readdirSync(folder).filter((name) => name.endsWith('.png'));
    expect(names.length).toBeGreaterThan(1000);
    expect(names.filter((name) => !agrees(readFileSync(join(folder, name))))).toEqual([]);
  });

  test('so does every colour type, depth and filter, interlaced or not', () => {
    const kinds = [
      [0, 1, 1],
      [0, 4, 1],
      [0, 16, 1],
      [2, 8, 3],
      [2, 16, 3],
      [3, 2, 1],
      [3, 8, 1],
      [4, 8, 2],
      [6, 8, 4],
      [6, 16, 4],
    ];
    const adam7 = [
      [0, 0, 8, 8],
      [4, 0, 8, 8],
      [0, 4, 4, 8],
      [2, 0, 4, 4],
      [0, 2, 2, 4],
      [1, 0, 2, 2],
      [0, 1, 1, 2],
    ];
    const side = fc.integer({ min: 1, max: 12 });
    fc.assert(
      fc.property(
        side,
        side,
        fc.constantFrom(...kinds),
        fc.nat(1),
        fc.infiniteStream(fc.nat(255)),
        (width, height, kind, interlaced, noise) => {
          const rows = [];
          for (const [left, top, stepX, stepY] of interlaced ? adam7 : [[0, 0, 1, 1]]) {
            const rowBytes = Math.ceil((Math.ceil((width - left) / stepX) * kind[1] * kind[2]) / 8);
            for (let y = top; y < height && rowBytes > 0; y += stepY) {
              rows.push(noise.next().value % 5, ...Array.from({ length: rowBytes }, () => noise.next().value));
            }
          }
          expect(agrees(png(width, height, kind, interlaced, rows))).toBe(true);
        },
      ),
    );
  });

  test.each([
    ['LIMIT_EXCEEDED', '60000 by 60000', png(60_000, 60_000, [6, 8], 0, [0])],
    ['INVALID_IMAGE', 'cut short', png(4, 4, [6, 8], 0, [0, 1])],
    ['INVALID_IMAGE', 'a JPEG file', Buffer.from('ffd8ffe0', 'hex')],
  ])('is refused with %s: %s', (code, text, bytes) => {
    expect(() => imageOf(bytes)).toThrow(twillError(code, text));
  });
});

describe('checkPack', () => {
  test('gives every problem with its file and line', () => {
    const overlays = { entries: [{ directory: 'old', formats: 20 }] };
    const pack = ResourcePack.fromFiles('p', {
      'pack.mcmeta': { ...MCMETA, overlays },
      'assets/a/Big.json': '{}',
      'assets/a/fine.json': '{}',
      'assets/a/t.png': 'GIF89a',
      'old/assets/a/fine.json': '{\n\n]',
    });
    const checks = [
      (own, manager) => [{ code: 'MINE', message: '', file: `${own.name}/${manager.getResource('a:low').text()}` }],
    ];
    const problems = checkPack(pack, { format: 46, below: [packOf('z', ['a:low'])], checks });
    expect(problems.map(({ code, file, line }) => [code, file, line])).toEqual([
      ['INVALID_RESOURCE_PATH', 'p/assets/a/Big.json', undefined],
      ['INVALID_IMAGE', 'p/assets/a/t.png', undefined],
      ['INVALID_JSON', 'p/old/assets/a/fine.json', 3],
      ['INCOMPATIBLE_PACK', 'p/pack.mcmeta', 2],
      ['MINE', 'p/z', undefined],
    ]);
  });

  const pack = (fields) => ({ pack: { description: [{ text: '§aA', extra: ['b'] }, 'c'], ...fields } });
  test.each([
    [pack({ pack_format: 46, supported_formats: [34, 64], min_format: 34, max_format: 84 }), undefined],
    [pack({ pack_format: 75 }), 'needs min_format and max_format'],
    [pack({ min_format: 75 }), 'pack.max_format is missing'],
    [pack({ min_format: 80, max_format: 75 }), 'ends before it starts'],
    [pack({ min_format: 69, max_format: 84, supported_formats: [69, 84] }), 'is not allowed'],
    [pack({ min_format: 46, max_format: 84, pack_format: 46 }), 'supported_formats is required'],
    [pack({ min_format: 46, max_format: 84, pack_format: 46, supported_formats: [46, 60] }), 'or at 64'],
    [pack({ pack_format: 22, supported_formats: [34, 46] }), 'outside the range'],
    [pack({ pack_format: 9, supported_formats: [9, 46] }), 'at least 15'],
    [{ overlays: { entries: [{ directory: '..', formats: 1 }] } }, 'name of a folder'],
    [{ overlays: { entries: [{ directory: 'a', min_format: 60, max_format: 70 }] } }, 'formats is required'],
    [{ overlays: { entries: [{ directory: 'A', formats: 1 }] } }, 'names no folder'],
    [{ filter: { block: [{ path: '(' }] } }, 'not a regular expression'],
  ])('pack.mcmeta %j: %s', (mcmeta, text) => {
    const opened = ResourcePack.fromFiles('p', { 'pack.mcmeta': { ...MCMETA, ...mcmeta }, 'a/assets/a/a': '' });
    expect(opened.metadata.description).toBe(mcmeta.pack ? 'Abc' : 'Test');
    expect(checkPack(opened).map(({ message }) => message)).toEqual(text ? [expect.stringContaining(text)] : []);
  });
});
