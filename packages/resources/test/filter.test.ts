import { ResourceManager } from '@twillmc/resources';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packOf } from './packs.js';

const filterOf = (...paths) => packOf('filter', [], { filter: { block: paths.map((path) => ({ path })) } });
const shown = (ids, ...paths) => new ResourceManager([packOf('low', ids), filterOf(...paths)]).findResources('');

test('a lookahead hides all but some files', () => {
  const ids = ['a:textures/block/x.png', 'a:textures/item/x.png'];
  expect(shown(ids, '^textures/(?!block/)')).toEqual([ids[0]]);
});

test.each(['^(a+)+$', '^(a|aa)*$', `${'.*'.repeat(40)}c|a$`, '^(?=(a*)*$)', '(?<=^(a|a)+)$', 'a*c|a$'])(
  '%s ends, however much a RegExp would backtrack',
  (pattern) => {
    const run = 'a'.repeat(5000);
    expect(shown([`a:${run}`, `a:${run}b`], pattern)).toEqual([`a:${run}b`]);
  },
);

test.each([
  ['(a)\\1', 'INVALID_RESOURCE', '\\1 is not supported'],
  ['\\p{Lower}', 'INVALID_RESOURCE', '\\p is not supported'],
  ['\\Qa.b\\E', 'INVALID_RESOURCE', '\\Q is not supported'],
  ['(?i:a)', 'INVALID_RESOURCE', 'not a regular expression'],
  ['(a', 'INVALID_RESOURCE', 'not a regular expression'],
  ['((a{99}){99}){99}', 'LIMIT_EXCEEDED', '2048 terms'],
  ['(){99999999999}', 'LIMIT_EXCEEDED', '2048 terms'],
])('%s is left out, and the next entry stays', (pattern, code, reason) => {
  const { problems, metadata } = filterOf(pattern, '(b)');
  expect(problems).toMatchObject([{ code, message: expect.stringContaining(reason) }]);
  expect(metadata.filter.map(({ path }) => path.source)).toEqual(['(b)']);
});

test('the entries share one limit, towards which plain patterns do not count', () => {
  expect(filterOf('a{1500}', 'b{1500}').problems).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  expect(filterOf(...Array(256).fill('^textures/block/.*_planks\\.png$')).problems).toEqual([]);
});

test('a filter that takes too many steps is reported, and hides nothing', () => {
  const ids = Array.from({ length: 400 }, (_, n) => `a:${'a'.repeat(120)}${n}`);
  const filter = filterOf('a0$', ...Array(255).fill(`z.*(${'b|'.repeat(100)}c)`));
  const problems = [];
  const count = (some) =>
    new ResourceManager([packOf('low', some), filter], { onProblem: (one) => problems.push(one) }).findResources('')
      .length;
  expect([count(ids.slice(0, 10)), problems.length]).toEqual([9, 0]);
  expect(count(ids)).toBe(400);
  expect(problems).toMatchObject([{ code: 'LIMIT_EXCEEDED', file: 'filter/pack.mcmeta' }]);
});

test('a pattern matches what a RegExp matches', () => {
  const character = fc.constantFrom(
    'a',
    'b',
    '/',
    '.',
    '\\.',
    '[ab]',
    '[^a]',
    '[\\]|(]',
    '\\w',
    '\\x61',
    '\\\\',
    '{',
    '[]',
  );
  const repeat = fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0,2}', '{1,}');
  const join = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const group = (body, ...openings) => join(fc.constantFrom(...openings), body, fc.constant(')'));
  const choice = (depth) => {
    const terms = [join(character, repeat), join(character, repeat), fc.constantFrom('^', '$', '\\b', '\\B')];
    if (depth > 0) {
      const inner = choice(depth - 1);
      terms.push(join(group(inner, '(', '(?:'), repeat), group(inner, '(?=', '(?!', '(?<=', '(?<!'));
    }
    const sequence = fc.array(fc.oneof(...terms), { maxLength: 3 }).map((parts) => parts.join(''));
    return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((options) => options.join('|'));
  };
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '/', '.'), maxLength: 6 }), { minLength: 10 });
  fc.assert(
    fc.property(choice(2), fc.boolean(), texts, (body, isWhole, samples) => {
      const source = isWhole ? `^(?<all>${body})$` : body;
      fc.pre(source.length <= 256);
      const [{ path }] = filterOf(source).metadata.filter;
      expect(samples.map((text) => path.test(text))).toEqual(samples.map((text) => new RegExp(source).test(text)));
    }),
    { seed: 1, numRuns: 400 },
  );
});
