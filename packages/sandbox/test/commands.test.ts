import { Scope } from '@twillmc/core';
import { ArgumentTypes, CommandManager } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const {
  blockPos,
  blockState,
  bool,
  double,
  greedyString,
  identifier,
  integer,
  oneOf,
  optional,
  player,
  string,
  vec3,
  world,
} = ArgumentTypes;

function echo(type, show = (value) => JSON.stringify(value)) {
  asMod('demo', () =>
    CommandManager.register('echo', {
      args: { value: type },
      executes: ({ value }, source) => source.sendFeedback(`= ${show(value)}`),
    }),
  );
}

test.each([
  [
    integer(),
    {
      '-7': '= -7',
      '1.5': '"1.5" is not a whole number',
      '2147483648': 'too large',
      '': '<value> is missing',
      '1 2': 'one argument too many',
    },
  ],
  [double(0, 1), { '.5': '= 0.5', '-1': 'the least is 0', Infinity: 'not a number' }],
  [bool(), { TRUE: '= true', yes: 'not one of: true, false' }],
  [string(), { word: '= "word"', '"a \\" b"': '= "a \\" b"', "'open": 'A quote is not closed' }],
  [greedyString(), { 'a  "b': '= "a  \\"b"' }],
  [identifier(), { Stone: '= "minecraft:stone"', 'a:b:c': 'not an identifier' }],
  [optional(oneOf(['on', 'off'])), { '': '= undefined', OFF: '= "off"' }],
  [
    vec3(),
    { '~ ~1 -2.5': '= {"x":0.5,"y":65,"z":-2.5}', '1 2': 'ends too early', '1 2 99999999': 'outside the world' },
  ],
  [blockPos(), { '~-1 1.9 ~': '= {"x":-1,"y":1,"z":0}', '1 x 1': '"x" is not a coordinate' }],
  [blockState(), { 'oak_log[axis=x]': '= minecraft:oak_log[axis=x]', 'oak_log[axis]': 'not a block' }, String],
  [player(), { '@s': '= Alex', ALEX: '= Alex', Steve: 'No player called "Steve"' }, ({ name }) => name],
  [world(), { the_end: '= minecraft:the_end', moon: 'no world minecraft:moon' }, ({ id }) => id],
])('argument type %# reads what it should, and says why not', async (type, answers, show) => {
  echo(type, show);
  await using server = await startServer();
  const alex = await server.connect('Alex');
  for (const [typed, answer] of Object.entries(answers))
    expect(await alex.run(`/ECHO ${typed}`)).toEqual([expect.stringContaining(answer)]);
});

test('suggestions follow words, arguments and permissions', async () => {
  const executes = () => {};
  asMod('demo', () => {
    CommandManager.register('demo set', { args: { who: player(), mode: oneOf(['on', 'off']) }, executes });
    CommandManager.register('demo secret', { permissionLevel: 2, executes });
    CommandManager.register('demo hidden', { requires: () => false, executes });
  });
  await using server = await startServer();
  const alex = await server.connect('Alex');
  const lines = ['/de', '/demo ', '/demo set a', '/demo set Alex o', '/demo set Nobody '];
  expect(await Promise.all(lines.map((line) => alex.game.suggest(line)))).toEqual([
    ['demo'],
    ['set'],
    ['Alex'],
    ['off', 'on'],
    [],
  ]);
  expect(await alex.run('demo hidden')).toEqual(['Usage: /demo set <who> <mode>']);
  expect(await alex.run('nonsense')).toEqual(['Unknown command: /nonsense']);
});

test('a command that fails is reported with its mod, and its player learns nothing of why', async () => {
  asMod('demo', () => CommandManager.register('boom', { executes: async () => JSON.parse('{') }));
  await using server = await startServer();
  server.expectProblem({ mod: 'demo', message: 'JSON' });
  expect(await (await server.connect()).run('boom')).toEqual(["/boom failed. The server's log says why"]);
});

test("a mod's command replaces the host's while it is loaded, and a second mod cannot take its name", async () => {
  await using server = await startServer();
  const mod = new Scope('guide');
  mod.run(() => CommandManager.register('help', { executes: (_, source) => source.sendFeedback('Mine') }));
  expect(await server.run('help')).toEqual(['Mine']);
  expect(() => CommandManager.register('help', { executes() {} })).toThrow(twillError('DUPLICATE_ID', '"guide"'));
  mod.dispose();
  expect(await server.run('help')).toContain('/give <player> <item> [<count>]: Gives a player items');
});

test.each([
  ['/slash', {}],
  ['demo', { permissionLevel: 5 }],
  ['demo', { args: { a: optional(bool()), b: bool() } }],
  ['demo', { executes: undefined }],
])('a wrong definition of %s throws at once', (name, options) => {
  expect(() => CommandManager.register(name, { executes() {}, ...options })).toThrow(
    twillError('INVALID_ARGUMENT', name),
  );
});

test('the built-in commands change the game', async () => {
  await using server = await startServer({ permissionLevel: 2 });
  const alex = await server.connect('Alex');
  for (const command of ['give @s egg 20', 'setblock 1 64 1 chest', 'summon pig 2 64 2', 'tp @s ~3 ~ ~', 'kill'])
    await alex.run(command);
  const { world, pos, inventory } = alex.clientPlayer;
  expect([
    inventory.getStack(1).count,
    world.getBlockEntity({ x: 1, y: 64, z: 1 })?.type.id,
    world.entities.size,
    pos.x,
    alex.game.dead,
  ]).toEqual([4, 'minecraft:chest', 2, 3.5, true]);
  expect(await alex.run('setblock 900 64 1 chest')).toEqual(['That position is not loaded']);
});
