import { CommandManager, GameRuleEvents, GameRuleFactory, GameRuleRegistry, GameRules } from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { TestServer } from './support.js';

const { createBooleanRule, createDoubleRule, createEnumRule, createIntRule } = GameRuleFactory;
const register = (name, type, category = 'misc') =>
  asMod('demo', () => GameRuleRegistry.register(name, category, type));
const texts = (values) => new Map<string, string>(Object.entries(values));

test('a rule takes the values within its bounds, for one server', () => {
  const homes = register('demo:homes', createIntRule(3, 0, 10));
  const { gameRules } = new TestServer();
  for (const value of [0, 10]) gameRules.set(homes, value);
  for (const value of [-1, 11, 1.5, '3'])
    expect(() => gameRules.set(homes, value)).toThrow(twillError('INVALID_ARGUMENT', 'a whole number from 0 to 10'));
  expect([gameRules.get(homes), new TestServer().gameRules.get(homes)]).toEqual([10, 3]);
  expect(() => gameRules.get('demo:homes')).toThrow(twillError('INVALID_ARGUMENT', 'its key'));
});

test("a change is saved, runs the rule's callback and then fires the event. The same value does nothing", () => {
  const server = new TestServer();
  const calls = [];
  const homes = register(
    'demo:homes',
    createIntRule(3, 1, (_, value) => calls.push(`callback ${value}`)),
  );
  asMod('other', () => {
    HostEvents.MARKED_DIRTY.register((target) => calls.push(`dirty ${target === server}`));
    GameRuleEvents.CHANGED.register((_, key, value) => calls.push(`${key.name} ${value}`));
  });
  server.gameRules.set(homes, 500);
  server.gameRules.set(homes, 500);
  expect(calls).toEqual(['dirty true', 'callback 500', 'demo:homes 500']);
});

test('if a callback corrects the value, only the corrected one is announced', () => {
  const server = new TestServer();
  const even = register(
    'demo:even',
    createIntRule(0, (_, value) => server.gameRules.set(even, value - (value % 2))),
  );
  const changed = vi.fn();
  asMod('other', () => GameRuleEvents.CHANGED.register((_server, _key, value) => changed(value)));
  server.gameRules.set(even, 5);
  expect(changed.mock.calls).toEqual([[4]]);
});

test('every value is read back from its saved text', () => {
  const rules = [
    [register('demo:flag', createBooleanRule(false)), fc.boolean()],
    [register('demo:count', createIntRule(7)), fc.integer()],
    [
      register('demo:ratio', createDoubleRule(7)),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
    ],
    [register('demo:pace', createEnumRule('slow', ['slow', 'Fast', '1'])), fc.constantFrom('slow', 'Fast', '1')],
  ] as const;
  fc.assert(
    fc.property(fc.tuple(...rules.map(([, values]) => values)), (values) => {
      const before = new TestServer().gameRules;
      const after = new TestServer().gameRules;
      for (const [i, [key]] of rules.entries()) before.set(key, values[i]);
      after.load(before.saved);
      expect(rules.map(([key]) => after.get(key))).toEqual(values);
    }),
  );
});

test('a saved value beats inherited ones, of which the first wins, by name or by id', () => {
  const { gameRules } = new TestServer();
  gameRules.load(texts({ spawnRadius: '1' }));
  gameRules.inherit(
    texts({ spawnRadius: '2', 'minecraft:keep_inventory': ' FALSE ', 'minecraft:player_movement_check': 'false' }),
    texts({ keepInventory: 'true', pvp: 'false' }),
  );
  const { SPAWN_RADIUS, KEEP_INVENTORY, PVP, DISABLE_PLAYER_MOVEMENT_CHECK } = GameRules;
  expect([SPAWN_RADIUS, KEEP_INVENTORY, PVP, DISABLE_PLAYER_MOVEMENT_CHECK].map((key) => gameRules.get(key))).toEqual([
    1,
    false,
    false,
    true,
  ]);
});

test('a saved value that its rule does not take is reported once, and kept', () => {
  const problems = collectProblems();
  const { gameRules } = new TestServer();
  gameRules.load(texts({ spawnRadius: '-1', 'gone:rule': 'x' }));
  gameRules.set(GameRules.PVP, false);
  expect([gameRules.get(GameRules.SPAWN_RADIUS), gameRules.get(GameRules.SPAWN_RADIUS)]).toEqual([0, 0]);
  expect(problems).toMatchObject([{ code: 'UNREADABLE_ENTRY', id: 'minecraft:respawn_radius' }]);
  expect(gameRules.saved).toEqual(texts({ spawnRadius: '-1', 'gone:rule': 'x', pvp: 'false' }));
});

test('a bare name gets an id, is found by both, and leaves with its mod', () => {
  const scope = asMod('homes', (scope) => scope);
  const key = scope.run(() => GameRuleRegistry.register('maxHomes', 'player', createIntRule(3)));
  for (const name of ['MAXHOMES', 'max_homes', 'minecraft:max_homes']) expect(GameRuleRegistry.get(name)).toBe(key);
  expect(() => register('max_homes', createIntRule(1))).toThrow(twillError('DUPLICATE_ID', 'by mod "homes"'));
  scope.dispose();
  expect(GameRuleRegistry.hasRegistration('maxHomes')).toBe(false);
});

test.each([
  ['a default out of bounds', () => createIntRule(0, 1, 5)],
  ['a default past 32 bits', () => createIntRule(2 ** 31, 0, Infinity)],
  ['a default that is no value', () => createEnumRule('c', ['a', 'b'])],
  ['values that differ only in case', () => createEnumRule('a', ['a', 'A'])],
  ['a name with a space', () => register('max homes', createIntRule(0))],
  ['an unknown category', () => register('demo:homes', createIntRule(0), 'homes')],
])('%s is refused', (_, create) => {
  expect(create).toThrow(twillError('INVALID_ARGUMENT'));
});

test("without sendCommandFeedback a player is shown only a command's errors", () => {
  const alex = new TestServer().join('Alex');
  const source = CommandManager.sourceOf(alex);
  source.sendFeedback('shown');
  alex.server.gameRules.set(GameRules.SEND_COMMAND_FEEDBACK, false);
  source.sendFeedback('hidden');
  source.sendError('error');
  expect(alex.messages).toEqual(['shown', 'error']);
});
