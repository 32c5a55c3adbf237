import { ExtensibleEnum, Registry, Scope } from '@twillmc/core';
import { asMod, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('entries are found by id, raw id and value, and announced', () => {
  const spells = new Registry<string>('demo:spell');
  const added = [];
  spells.entryAdded.register((...args) => added.push(args));
  spells.register('demo:fire', 'Fire');
  spells.register('demo:ice', 'Ice');
  expect(added).toEqual([
    [0, 'demo:fire', 'Fire'],
    [1, 'demo:ice', 'Ice'],
  ]);
  expect([spells.get('demo:ice'), spells.get(0), spells.get(2)]).toEqual(['Ice', 'Fire', undefined]);
  expect([spells.getId('Ice'), spells.getRawId('Ice'), spells.getRawId('Mud')]).toEqual(['demo:ice', 1, undefined]);
  expect([...spells]).toEqual(['Fire', 'Ice']);
  expect(() => spells.getOrThrow('demo:mud')).toThrow(twillError('UNKNOWN_ID', 'demo:mud'));
});

test.each(['fire', ':fire'])('%s is refused for its missing namespace, and the mod is offered as one', (id) => {
  const spells = new Registry<string>('demo:spell');
  expect(() => asMod('magic', () => spells.register(id, 'Fire'))).toThrow(
    twillError('INVALID_IDENTIFIER', 'magic:fire'),
  );
  expect(spells.size).toBe(0);
});

test('a taken id names the mod that has it', () => {
  const spells = new Registry<string>('demo:spell');
  asMod('magic', () => spells.register('demo:fire', 'Fire'));
  expect(() => spells.register('demo:fire', 'Flame')).toThrow(twillError('DUPLICATE_ID', '"magic"'));
  expect(() => spells.register('demo:flame', 'Fire')).toThrow(twillError('DUPLICATE_VALUE', 'demo:fire'));
  expect(() => spells.register('demo:Bad', 'Bad')).toThrow(twillError('INVALID_IDENTIFIER'));
  expect(spells.size).toBe(1);
});

test('an entry leaves with its scope and comes back with the same raw id', () => {
  const spells = new Registry<string>('demo:spell');
  const removed = [];
  spells.entryRemoved.register((_, id) => removed.push(id));
  const scope = new Scope('magic');
  scope.run(() => spells.register('demo:fire', 'Fire'));
  scope.dispose();
  spells.register('demo:ice', 'Ice');
  expect([removed, spells.getIds(), spells.get(0)]).toEqual([['demo:fire'], ['demo:ice'], undefined]);
  spells.register('demo:fire', 'Fire again');
  expect([...spells]).toEqual(['Fire again', 'Ice']);
});

test('an extensible enum answers the same in any load order', () => {
  const values = Object.entries({ OFF: 0, ALL: 1, WHISPER: 4, SHOUT: 5, SING: 40 });
  fc.assert(
    fc.property(fc.shuffledSubarray(values, { minLength: values.length }), (loadOrder) => {
      const modes = new ExtensibleEnum('Mode');
      for (const [name, id] of loadOrder) modes.add(name, id);
      expect(modes.values().map(({ name, id }) => [name, id])).toEqual(values);
      for (const [name, id] of values) expect([modes.byId(id)?.name, modes.byName(name)?.id]).toEqual([name, id]);
      expect(modes.values().map((value) => modes.next(value).id)).toEqual([1, 4, 5, 40, 0]);
      expect(modes.byId(2)).toBeUndefined();
    }),
  );
});

test('a clash in an enum names the other mod, and a value leaves with its mod', () => {
  const modes = new ExtensibleEnum('Mode');
  const scope = new Scope('quiet');
  scope.run(() => modes.add('WHISPER', 4));
  expect(() => modes.add('SHOUT', 4)).toThrow(twillError('DUPLICATE_ID', 'WHISPER (id 4) of mod "quiet"'));
  expect(() => modes.add('WHISPER', 5)).toThrow(twillError('DUPLICATE_ID'));
  expect(() => modes.add('HALF', 0.5)).toThrow(twillError('INVALID_ARGUMENT'));
  scope.dispose();
  expect(modes.values()).toEqual([]);
});
