import { PartTreePath } from '@twillmc/model-events';
import { twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [undefined, []],
  [null, []],
  ['  ', []],
  ['/', []],
  [' /head/hat// ', ['head', 'hat']],
  ['a//b', ['a', '', 'b']],
  ['left_arm.2-b', ['left_arm.2-b']],
])('%j is read as %j', (text, names) => {
  const path = PartTreePath.of(text);
  expect([...path]).toEqual(names);
  expect(path).toMatchObject({ depth: names.length, isRoot: names.length === 0, last: names.at(-1) ?? '' });
  expect(JSON.stringify(path)).toBe(`"${names.join('/')}"`);
});

test.each([
  ['Head', '"H"'],
  ['left arm', '" "'],
  ['head\\hat', '"\\\\"'],
  ['🎩', '"🎩"'],
  [7, 'not 7'],
])('%j is refused', (text, named) => {
  expect(() => PartTreePath.of(text)).toThrow(twillError('INVALID_PART_PATH', named));
});

test('comparisons go by whole names, and the empty path is in every path', () => {
  const names = fc.array(fc.constantFrom('a', 'b', 'ab'), { maxLength: 5 });
  const fenced = (list) => list.map((name) => `<${name}>`).join('');
  fc.assert(
    fc.property(names, names, (whole, piece) => {
      const [path, other] = [PartTreePath.of(whole.join('/')), piece.join('/')];
      const at = fenced(whole).indexOf(fenced(piece));
      expect(path.indexOf(other)).toBe(at < 0 ? -1 : fenced(whole).slice(0, at).split('<').length - 1);
      expect(path.includes(other)).toBe(at >= 0);
      expect(path.beginsWith(other)).toBe(at === 0);
      expect(path.endsWith(other)).toBe(fenced(whole).endsWith(fenced(piece)));
      expect(path.equals(PartTreePath.of(other))).toBe(fenced(whole) === fenced(piece));
    }),
    { numRuns: 500 },
  );
});
