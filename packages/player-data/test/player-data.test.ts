import { AttachmentTarget } from '@twillmc/attachments';
import { Nbt } from '@twillmc/codec';
import { MemoryFiles } from '@twillmc/game/host';
import { PlayerDataStore, SchemaManager, TypeRegistry } from '@twillmc/player-data';
import { startServer } from '@twillmc/sandbox';
import { asMod, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';

const PATH = 'world/player_data_schema.json';
const POWER = TypeRegistry.register('Power', z.object({ name: z.string(), strength: z.int32() }));
SchemaManager.enable();

const SCHEMA = {
  note: { type: 'int', defaultValue: 0, maxValue: 5, minValue: 0, null: false },
  hudColor: { type: 'string', defaultValue: 'light_blue' },
  clan: { type: 'string', null: true },
  done: { type: 'boolean', defaultValue: false },
  favourite: { type: 'Power', defaultValue: { name: 'Fly', strength: 1 } },
  powers: { type: 'Power', array: true, defaultValue: null, null: true },
};

async function startWith(schema, options = {}) {
  const files = new MemoryFiles();
  await files.write(
    PATH,
    schema instanceof Uint8Array || typeof schema === 'string' ? schema : JSON.stringify(schema, null, 1),
  );
  return startServer({ files, ...options });
}

async function rejoinWith(server, schema) {
  await server.game.files.write(PATH, JSON.stringify(schema));
  await server.restart();
  return server.connect('Alex');
}

const valuesOf = (player) => Object.keys(SCHEMA).map((name) => PlayerDataStore.getData(player, name));
const DEFAULTS = [0, 'light_blue', undefined, false, { name: 'Fly', strength: 1 }, undefined];

test('a new world gets a schema file, which is valid and defines nothing', async () => {
  await using server = await startServer();
  expect(JSON.parse(new TextDecoder().decode(await server.game.files.read(PATH)))).toHaveProperty(
    '$example.type',
    'int',
  );
  await server.restart();
  expect(PlayerDataStore.getData((await server.connect()).serverPlayer, '$example')).toBeUndefined();
});

test('values reach their owner alone, and outlast a death and a restart', async () => {
  await using server = await startWith(SCHEMA);
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  const plain = await server.connect('Plain', { vanilla: true });
  expect([valuesOf(alex.serverPlayer), valuesOf(alex.clientPlayer)]).toEqual([DEFAULTS, DEFAULTS]);
  const values = [5, 'red', 'Dragons', true, { name: 'Swim', strength: 2 }, [{ name: 'Dig', strength: 3 }]];
  for (const [i, name] of Object.keys(SCHEMA).entries()) PlayerDataStore.setData(alex.serverPlayer, name, values[i]);
  await alex.kill();
  await alex.respawn();
  expect([valuesOf(alex.serverPlayer), valuesOf(alex.clientPlayer), valuesOf(steve.clientPlayer)]).toEqual([
    values,
    values,
    DEFAULTS,
  ]);
  expect(plain.payloads.filter(({ channel }) => channel.startsWith('twill:'))).toEqual([]);
  await server.restart();
  expect(valuesOf((await server.connect('Alex')).clientPlayer)).toEqual(values);
});

test('typed getters check the type on both sides', async () => {
  await using server = await startWith(SCHEMA);
  const alex = await server.connect('Alex');
  PlayerDataStore.setData(alex.serverPlayer, 'powers', [{ name: 'Dig', strength: 3 }]);
  await server.settle();
  const { getInt, getString, getBoolean, getCustom, getList } = PlayerDataStore;
  for (const player of [alex.serverPlayer, alex.clientPlayer]) {
    expect([
      getInt(player, 'note', 9),
      getBoolean(player, 'done'),
      getString(player, 'clan', 'none'),
      getString(player, 'missing', 'red'),
    ]).toEqual([0, false, 'none', 'red']);
    getList(player, 'powers', POWER).pop();
    expect([getCustom(player, 'favourite', POWER).name, getList(player, 'powers', POWER).length]).toEqual(['Fly', 1]);
    expect(() => getInt(player, 'hudColor')).toThrow(twillError('WRONG_TYPE', 'is a string'));
    expect(() => getCustom(player, 'powers', POWER)).toThrow(twillError('WRONG_TYPE', 'Power[]'));
  }
});

test.each([
  ['note', 6, 'the most is 5'],
  ['note', -1, 'the least is 0'],
  ['note', 1.5, 'note'],
  ['note', '3', 'note'],
  ['hudColor', null, 'cannot be null'],
  ['powers', [{ name: 'Dig' }], 'strength'],
  ['powers', Array(20).fill({ name: 'x'.repeat(60_000), strength: 1 }), 'the limit is 1048576'],
  ['missing', 1, 'no variable "missing"'],
])('a wrong value for %s is refused, and changes nothing', async (name, value, reason) => {
  await using server = await startWith(SCHEMA);
  const { serverPlayer } = await server.connect('Alex');
  expect(() => PlayerDataStore.setData(serverPlayer, name, value)).toThrow(reason);
  expect(valuesOf(serverPlayer)).toEqual(DEFAULTS);
});

test('operators get and set values by command', async () => {
  await using server = await startWith(SCHEMA);
  const alex = await server.connect('Alex');
  expect(await alex.run('/playerdata get note Alex')).toEqual(['/playerdata get needs permission level 2']);
  alex.serverPlayer.permissionLevel = 2;
  const answers = {
    'set note Alex 3': 'note of Alex is now 3',
    'get NOTE alex': 'note of Alex is 3',
    'set note Alex 9': 'note: 9 is too large: the most is 5',
    'set note Alex lots': 'note is a whole number, not "lots"',
    'set done Alex TRUE': 'done of Alex is now true',
    'set hudColor Alex dark red': 'hudColor of Alex is now "dark red"',
    'set clan Alex "null"': 'clan of Alex is now "null"',
    'set clan Alex null': 'clan of Alex is now null',
    'get favourite Alex': 'favourite of Alex is {"name":"Fly","strength":1}',
    'set powers Alex []': 'powers is a Power[]. Only an int, a string or a boolean can be set',
    'get note Nobody': 'No player called "Nobody" is online',
  };
  for (const [command, answer] of Object.entries(answers))
    expect(await alex.run(`/playerdata ${command}`)).toEqual([answer]);
});

test('each faulty entry is named with its line, and the rest load', async () => {
  const faulty = {
    noDefault: [{ type: 'int' }, 'needs a "defaultValue"'],
    unknownType: [{ type: 'Gone', null: true }, 'not one of int, string, boolean, Power'],
    outOfRange: [{ type: 'int', defaultValue: 9, maxValue: 5 }, 'the most is 5'],
    rangeOfText: [{ type: 'string', defaultValue: '', maxValue: 5 }, 'only an int'],
    emptyRange: [{ type: 'int', defaultValue: 1, minValue: 2, maxValue: 1 }, 'above'],
    typo: [{ type: 'int', defaultValue: 1, maximum: 5 }, '"maximum"'],
    bare: [7, 'must be an object'],
    'two words': [{ type: 'int', defaultValue: 1 }, 'needs a name'],
  };
  const lines = Object.entries(faulty).map(([name, [entry]]) => `"${name}": ${JSON.stringify(entry)},`);
  const good = '"good": { "type": "int", "defaultValue": 4 }';
  await using server = await startWith(['{', ...lines, `${good},`, good, '}'].join('\r\n'), {
    expectProblems: ['INVALID_SCHEMA'],
  });
  expect(server.problems).toMatchObject([
    ...Object.entries(faulty).map(([name, [, reason]], i) => ({
      file: PATH,
      line: i + 2,
      message: expect.stringMatching(`"${name}".*${reason}`),
    })),
    { line: 11, message: expect.stringContaining('twice') },
  ]);
  expect(PlayerDataStore.getInt((await server.connect()).clientPlayer, 'good')).toBe(4);
});

test.each([
  ['with a byte-order mark', '\uFEFF{ "a": { "type": "int", "defaultValue": 4 } }'],
  ['in UTF-16', Buffer.from('\uFEFF{ "a": { "type": "int", "defaultValue": 4 } }', 'utf16le')],
  ['with comments and trailing commas', '// mine\n{ "a": { "type": "int", "defaultValue": 4, }, }'],
  [
    'in other letter case, with quoted values',
    '{ "a": { "Type": "INT", "default_value": "4", "MaxValue": "9", "null": "False" } }',
  ],
])('a file %s reads like a clean one', async (_, content) => {
  await using server = await startWith(content);
  expect(PlayerDataStore.getInt((await server.connect()).serverPlayer, 'a')).toBe(4);
});

test.each([
  ['{\n “a”: {} }', 'straight double quotes'],
  ['{ "a": {} "b": {} }', 'a comma is missing'],
  ['[]', 'must be an object'],
  ['['.repeat(100_000), 'more than 64 deep'],
  [' '.repeat(1_048_577), 'the limit is 1048576'],
])('a broken file is reported, and left as it is', async (content, reason) => {
  await using server = await startWith(content, { expectProblems: [{ code: 'INVALID_SCHEMA', message: reason }] });
  expect(new TextDecoder().decode(await server.game.files.read(PATH))).toBe(content);
});

test('no change of the schema destroys a value', async () => {
  const level = { type: 'int', defaultValue: 1 };
  await using server = await startWith({ level, untouched: level });
  PlayerDataStore.setData((await server.connect('Alex')).serverPlayer, 'level', 80);
  const read = ({ clientPlayer }) => ['level', 'untouched'].map((name) => PlayerDataStore.getData(clientPlayer, name));
  expect(read(await rejoinWith(server, {}))).toEqual([undefined, undefined]);
  expect(
    read(await rejoinWith(server, { level: { ...level, maxValue: 50 }, untouched: { ...level, defaultValue: 2 } })),
  ).toEqual([50, 1]);
  const asText = await rejoinWith(server, { level: { type: 'string', defaultValue: 'low' } });
  expect(read(asText)).toEqual(['low', undefined]);
  PlayerDataStore.setData(asText.serverPlayer, 'level', 'high');
  expect(read(await rejoinWith(server, { level }))).toEqual([80, undefined]);
});

test('a value that its custom type no longer reads is kept, even when it is replaced', async () => {
  const define = (schema, defaultValue) =>
    asMod('demo', (scope) => ({
      scope,
      pet: SchemaManager.registerVariable('pet', { type: TypeRegistry.register('Pet', schema), defaultValue }),
    }));
  const before = define(z.object({ name: z.string() }), { name: '' });
  await using server = await startServer();
  const { serverPlayer } = await server.connect('Alex');
  before.pet.set(serverPlayer, { name: 'Rex' });
  before.scope.dispose();
  const { pet } = define(z.object({ id: z.int32() }), { id: 0 });
  server.expectProblem({ code: 'UNREADABLE_VARIABLE', id: 'pet' });
  expect(pet.get(serverPlayer)).toEqual({ id: 0 });
  pet.set(serverPlayer, { id: 1 });
  expect(Nbt.stringify(AttachmentTarget.of(serverPlayer).writeNbt())).toContain('Rex');
});

test("the file can change a mod's default and range, but not its type", async () => {
  const [level, title] = asMod('demo', () => [
    SchemaManager.registerVariable('level', { type: 'int', defaultValue: 1, maxValue: 10 }),
    SchemaManager.registerVariable('title', { type: 'string', defaultValue: 'Novice' }),
  ]);
  const schema = { level: { type: 'int', defaultValue: 20 }, title: { type: 'int', defaultValue: 0 } };
  await using server = await startWith(schema, { expectProblems: [{ message: 'A mod defines "title" as string' }] });
  const { clientPlayer } = await server.connect();
  expect([level.get(clientPlayer), title.get(clientPlayer)]).toEqual([20, 'Novice']);
  expect(() => level.set(clientPlayer, 2)).toThrow(twillError('WRONG_SIDE'));
  expect(() => SchemaManager.registerVariable('level', { type: 'int', defaultValue: 1 })).toThrow(
    twillError('DUPLICATE_ID'),
  );
  expect(() => SchemaManager.registerVariable('bad', { type: 'int' })).toThrow(twillError('INVALID_VARIABLE', '"bad"'));
});
