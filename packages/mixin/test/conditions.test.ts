import { defineMod, loadMods } from '@twillmc/loader';
import { Mixin } from '@twillmc/mixin';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';

const cancel = (ci) => ci.cancel('patched');

test.each([
  [{ ifLoaded: { sodium: '*', iris: '*' } }, true],
  [{ ifLoaded: { sodium: '*', lithium: '*' } }, false],
  [{ ifLoaded: { sodium: '^0.6.0' } }, true],
  [{ ifLoaded: { sodium: '>=1' } }, false],
  [{ ifLoaded: { minecraft: '<=1.19.2' } }, false],
  [{ ifLoaded: { minecraft: ['1.21.x', '>=26.1'] } }, true],
  [{ unlessLoaded: { connectormod: '*' } }, true],
  [{ unlessLoaded: { connectormod: '*', iris: '*' } }, false],
  [{ unlessLoaded: { sodium: '<0.6' } }, true],
])('%j applies: %s, even where the other mods start later', async (options, applies) => {
  const run = () => 'plain';
  const target = { run };
  let applied: unknown;
  const main = () => {
    applied = Mixin.of(target).atHead('run', cancel, options).applied;
  };
  const mods = [
    defineMod({ id: 'patcher', entrypoints: { main } }),
    defineMod({ id: 'sodium', version: '0.6.13' }),
    defineMod({ id: 'iris' }),
  ];
  using loaded = await loadMods(mods, { environment: 'client', minecraftVersion: '26.1' });
  expect([applied, target.run()]).toEqual([applies, applies ? 'patched' : 'plain']);
  expect(loaded.mods[0]!.registrations).toHaveLength(applies ? 1 : 0);
  loaded.unload('patcher');
  expect(target.run).toBe(run);
});

test("a mixin's conditions hold beside the patch's, and a skipped patch needs no method", () => {
  const mixin = Mixin.of({} as { gone(): string }, { ifLoaded: { absent: '*' } });
  using patch = mixin.atHead('gone', cancel, { ifLoaded: {} });
  expect(patch.applied).toBe(false);
});

test('every plugin must agree, and is told of the patches that were applied', () => {
  class Door {
    open() {
      return 'plain';
    }
    close() {
      return 'plain';
    }
  }
  const postApply = vi.fn(() => new Door().open());
  asMod('doors', () => {
    const mixin = Mixin.of(Door, { plugins: [{ shouldApply: ({ method }) => method === 'open' }, { postApply }] });
    mixin.atHead('open', cancel, { priority: 5 });
    mixin.atHead('close', cancel, { plugins: [{ shouldApply: () => true }] });
    mixin.wrap('open', () => 'wrapped', { plugins: [{ shouldApply: () => false }] });
  });
  expect([new Door().open(), new Door().close()]).toEqual(['patched', 'plain']);
  expect(postApply.mock.calls).toEqual([[{ target: Door, method: 'open', at: 'head', priority: 5, mod: 'doors' }]]);
  expect(postApply).toHaveReturnedWith('patched');
});

test.each([() => JSON.parse('{'), async () => false])('a plugin that cannot answer is reported: %#', (shouldApply) => {
  const problems = collectProblems();
  const patch = asMod('unsure', () => Mixin.of({ run() {} }).atHead('run', cancel, { plugins: [{ shouldApply }] }));
  expect(patch.applied).toBe(false);
  expect(problems).toMatchObject([{ code: 'PLUGIN_FAILED', mod: 'unsure' }]);
});

test.each([
  [cancel, { ifloaded: { a: '*' } }, 'no option "ifloaded". Use priority, ifLoaded'],
  [cancel, { ifLoaded: ['sodium'] }, 'ifLoaded must be an object'],
  [cancel, { ifLoaded: { absent: '*' }, unlessLoaded: { a: 'newest' } }, '"newest" is not a version range'],
  [cancel, { priority: Number.NaN }, 'finite'],
  [cancel, { plugins: [() => true] }, 'shouldApply'],
  [cancel, 500, 'must be an object'],
  [undefined, {}, 'Object.run must be a function'],
])('a wrong argument throws and patches nothing: %#', (injector, options, text) => {
  const run = () => {};
  const target = { run };
  expect(() => Mixin.of(target).atHead('run', injector, options)).toThrow(twillError('INVALID_ARGUMENT', text));
  expect(target.run).toBe(run);
});
