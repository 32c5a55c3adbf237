import { JsonNode, PackFormat, ResourceManager, ResourcePack } from '@twillmc/resources';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { zipOf } from './packs.js';

const textsOf = (pack) => new ResourceManager([pack]).getAllResources('demo:a.txt').map((resource) => resource.text());
const jar = (text, more = {}) => zipOf({ 'assets/demo/a.txt': text, ...more });

test('the jars in a jar lie below it, also after toZip, and a library or a damaged one is left out', () => {
  const pack = ResourcePack.fromZip(
    'mod.jar',
    jar('outer', {
      'META-INF/jars/api.jar': zipOf({ 'META-INF/jarjar/inner.jar': jar('inner') }),
      'META-INF/jars/library.jar': zipOf({ 'a/B.class': '', 'a/assets/c.txt': '' }),
      'META-INF/jars/torn.jar': jar('torn').subarray(0, 40),
    }),
  );
  expect(pack.problems).toMatchObject([{ code: 'INVALID_ZIP', file: 'mod.jar/META-INF/jars/torn.jar' }]);
  expect(pack.nested.map(({ name }) => name)).toEqual(['mod.jar/META-INF/jars/api.jar']);
  const copy = ResourcePack.fromZip('copy.jar', pack.toZip());
  expect(textsOf(copy)).toEqual(['inner', 'outer']);
});

test('jars that are nested too deep, or too many, are left out with a problem', () => {
  const wrap = (inner, copies) =>
    jar('a', Object.fromEntries(Array.from({ length: copies }, (_, n) => [`META-INF/jars/${n}.jar`, inner])));
  const open = (...levels) => {
    const problems = [];
    const pack = ResourcePack.fromZip('mod.jar', levels.reduce(wrap, jar('a')));
    const manager = new ResourceManager([pack], { onProblem: ({ code }) => problems.push(code) });
    return [manager.getAllResources('demo:a.txt').length, problems];
  };
  expect(open(1, 1, 1, 1, 1, 1)).toEqual([5, ['LIMIT_EXCEEDED']]);
  expect(open(20, 20, 20)).toEqual([513, ['LIMIT_EXCEEDED']]);
});

test('a zip whose end record counts too few files has them all', () => {
  const zip = zipOf(Object.fromEntries([...'abcd'].map((name) => [`assets/demo/${name}.txt`, name])));
  new DataView(zip.buffer).setUint32(zip.length - 14, 0x10001, true);
  expect(ResourcePack.fromZip('p.zip', zip).paths).toHaveLength(4);
});

test('files inflate to the same bytes with zlib and, as in a browser, without', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40_000, size: 'max' }), (bytes) => {
      const pack = ResourcePack.fromZip('p.zip', zipOf({ 'assets/demo/a.bin': bytes }));
      const native = pack.read('assets/demo/a.bin');
      using _hidden = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
      expect([native, pack.read('assets/demo/a.bin')].map((read) => Buffer.compare(read, bytes))).toEqual([0, 0]);
      expect(native.buffer.byteLength).toBe(bytes.length);
    }),
    { numRuns: 20 },
  );
});

test.each([
  [{ pack_version: { resource: 15, data: 15 } }, '1.20.1'],
  [{ pack_version: { resource_major: 97, resource_minor: 1 } }, '26.3'],
  [{ version: 'of some mod' }, '26.1'],
  ['not JSON', '26.1'],
])('with the version.json %j, a manager has the format of %s', (file, version) => {
  const pack = ResourcePack.fromZip('client.jar', jar('', { 'version.json': file }));
  expect(new ResourceManager([pack]).format).toEqual(PackFormat.ofVersion(version));
  expect(new ResourceManager([pack], { format: 46 }).format).toEqual([46, 0]);
});

test('a number is truncated before its range is checked', () => {
  const read = (text) => JsonNode.parse(new TextEncoder().encode(text), 'a.json').truncated(0, 2);
  expect(['2.9', '-0.5'].map(read)).toEqual([2, 0]);
  expect(() => read('3.1')).toThrow('a.json:1: The file must be a whole number from 0 to 2, not 3.1');
});
