import { Scope } from '@twillmc/core';
import {
  ArgumentTypes,
  ClientCommandManager,
  ClientCommandRegistrationCallback,
  CommandManager,
  CommandRegistrationCallback,
  Key,
  KeyBinding,
  KeyBindingHelper,
} from '@twillmc/game';
import { MemoryFiles } from '@twillmc/game/host';
import { startServer } from '@twillmc/sandbox';
import { asMod, twillError } from '@twillmc/test-support/test';
import { TextCodecs } from '@twillmc/text';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const {
  entities,
  entity,
  greedyString,
  itemStack,
  message,
  nbtCompound,
  oneOf,
  players,
  string,
  suggesting,
  text,
  time,
} = ArgumentTypes;

function echo(name, type, show = String) {
  const executes = ({ value }, source) => source.sendFeedback(`= ${show(value)}`);
  asMod('demo', () => CommandManager.register(name, { args: { value: type }, executes }));
}

async function expectAnswers(run, name, answers) {
  for (const [typed, answer] of Object.entries(answers)) {
    const expected = answer.startsWith('= ') ? answer : expect.stringContaining(answer);
    expect([typed, ...(await run(`${name} ${typed}`))]).toEqual([typed, expected]);
  }
}

test('selectors select, and say why not', async () => {
  const names = (found) => [found].flat().map(({ name, type }) => name ?? type.slice(10));
  echo('many', entities(), names);
  echo('one', entity(), names);
  echo('who', players(), names);
  echo('tell-all', message());
  await using server = await startServer({ permissionLevel: 2 });
  const [alex, steve, far] = [await server.connect('Alex'), await server.connect('Steve'), await server.connect('Far')];
  await steve.moveTo({ x: 4.5, y: 64, z: 0.5 });
  await far.serverPlayer.teleport({ x: 0.5, y: 64, z: 0.5 }, server.game.getWorld('minecraft:the_end'));
  steve.serverPlayer.creative = true;
  steve.serverPlayer.yaw = 175;
  const pig = server.game.overworld.spawnEntity('minecraft:pig', { x: 2.5, y: 64, z: 0.5 });
  server.game.overworld.spawnEntity('minecraft:cow', { x: 9.5, y: 64, z: 0.5 });
  const run = (line) => alex.run(line);

  await expectAnswers(run, 'many', {
    '@a': '= Alex,Steve,Far',
    '@a[distance=..9]': '= Alex,Steve',
    '@e[distance=1.., sort=furthest]': '= cow,Steve,pig',
    '@e[type=!player,type=!cow]': '= pig',
    '@e[x=2,y=64,z=0,dx=2,sort=nearest]': '= pig,Steve',
    '@a[gamemode=creative]': '= Steve',
    '@a[name=!"Alex",level=..3,limit=1]': '= Steve',
    '@a[y_rotation=170..-170]': '= Steve',
    '@p[x=9]': '= Steve',
    '@n[type=cow]': '= cow',
    '@r[name=Far]': '= Far',
    '@s[]': '= Alex',
    [pig.uuid]: '= pig',
    '@s[type=pig]': 'No entity was found',
    '@x': 'not one of the selectors',
    '@e[type=pig': 'A bracket is not closed',
    '@e[tag=a]': 'no option "tag"',
    '@e[distance=5..2]': 'ends before it begins',
    '@e[distance=-1]': 'cannot be negative',
    '@e[limit=0]': '1 or more',
    '@e[limit=1,limit=2]': 'twice',
    '@e[sort]': 'sort=<value>',
  });
  await expectAnswers(run, 'one', { '@e': 'Only one entity', '@e[limit=1,type=cow]': '= cow' });
  await expectAnswers(run, 'who', {
    '@e': 'Only players',
    '@e[type=player,distance=3..]': '= Steve',
    Kim: 'No player',
  });
  await expectAnswers(run, 'tell-all', {
    'Hi @a[distance=..9]! a@e.org @everyone': '= Hi Alex, Steve! a@e.org @everyone',
  });
  await expectAnswers((line) => server.run(line), 'many', { '@s': 'Only a player', '@n[type=!player]': '= pig' });
  await run('tp @e[type=cow] Steve');
  await run('kill @e[type=!player,distance=3..5]');
  await expectAnswers(run, 'many', { '@e[type=!player]': '= pig' });

  alex.serverPlayer.permissionLevel = 0;
  await expectAnswers(run, 'who', { '@s': '= Alex', '@a': 'You may not use selectors' });
  await expectAnswers(run, 'tell-all', { 'Hi @a': '= Hi @a' });
  expect(await alex.game.suggest('who ')).toEqual(['Alex', 'Far', 'Steve']);
});

test('items, texts, compounds and times are read as the game writes them', async () => {
  echo('item', itemStack());
  echo('text', text(), (value) => TextCodecs.toLegacy(value));
  echo('nbt', nbtCompound(), (tag) => Object.values(tag.value).map(({ type }) => type));
  echo('wait', time(1));
  await using server = await startServer();
  const run = (line) => server.run(line);
  await expectAnswers(run, 'item', {
    Stick: '= 1 minecraft:stick',
    'stick[damage=3, demo:note={a:"x, ]"}, !food]': `= 1 minecraft:stick{"!minecraft:food":{},"demo:note":{a:"x, ]"},"minecraft:damage":3}`,
    'stick[max_stack_size=0]': 'an integer from 1 to 99',
    'stick[damage=1,damage=2]': 'twice',
    'stick[damage]': 'minecraft:damage=<value>',
    'stick[a={b}]': 'SNBT needs ":"',
    'stick{Damage:1}': 'Since 1.20.5',
  });
  await expectAnswers(run, 'text', {
    '["a ", {"text": "b", "color": "red"}]': '= a §cb',
    "{text: 'it\\'s', bold: 1b}": "= §r§lit's",
    '"two words"': '= two words',
    '{"color": "red"}': 'A text needs "text"',
  });
  await expectAnswers(run, 'nbt', { '{a: 1b, b: [I; 1], c: 2.5}': '= byte,intArray,double', '[1]': 'not a compound' });
  await expectAnswers(run, 'wait', { 7: '= 7', '1.5s': '= 30', '2D': '= 48000', 0: 'too short', '5m': 'not a time' });
});

test("a player who is away can be named, also after a restart and from the game's own cache", async () => {
  echo('seen', ArgumentTypes.gameProfile(), ({ name, uuid }) => `${name} ${uuid.slice(0, 8)}`);
  const files = new MemoryFiles();
  const cached = (name, digit) => ({ name, uuid: `${digit.repeat(8)}-0000-4000-8000-000000000000`, expiresOn: 'x' });
  await files.write('usercache.json', `\uFEFF${JSON.stringify([cached('Kim', '1'), cached('steve', '2'), null])}`);
  await using server = await startServer({ files });
  const steve = (await server.connect('Steve')).serverPlayer.uuid;
  await server.restart();
  const alex = await server.connect('Alex');
  await expectAnswers((line) => alex.run(line), 'seen', {
    STEVE: `= Steve ${steve.slice(0, 8)}`,
    [steve]: `= Steve ${steve.slice(0, 8)}`,
    kim: '= Kim 11111111',
    '@s': 'Alex',
    Nobody: 'has played here',
  });
  expect([await alex.game.suggest('seen '), await alex.game.suggest('seen s')]).toEqual([['Alex'], ['Steve']]);

  await files.write('usercache.json', '[{');
  server.expectProblem({ code: 'USER_CACHE_FAILED' });
  await server.restart();
  await server.connect('Other');
  expect(await files.read('usercache.json')).toHaveLength(2);
});

test('whatever is suggested can be entered, at any point of typing it', async () => {
  let words = [];
  echo(
    'pick',
    oneOf(() => words),
  );
  echo(
    'warp',
    suggesting(string(), async () => words),
  );
  await using server = await startServer();
  const answers = [];
  const say = (line) => answers.push(line);
  const source = { server: server.game, permissionLevel: 4, sendFeedback: say, sendError: say };
  const complete = async (line) =>
    (await CommandManager.listSuggestions(source, line)).map((word) => line.replace(/[^ ]*$/, () => word));

  words = ['My Home', 'Mine'];
  expect(await complete('pick m')).toEqual(['pick "My Home"', 'pick Mine']);
  expect(await complete("warp 'my h")).toEqual(["warp 'my Home'"]);
  const word = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '"', "'", '\\'), maxLength: 6 });
  const property = fc.asyncProperty(word, fc.constantFrom('pick ', 'warp '), fc.nat(), async (word, command, cut) => {
    words = [word];
    const [whole] = await complete(command);
    const typed = whole.slice(0, command.length + (cut % (whole.length - command.length)));
    expect(await complete(typed)).toEqual([whole]);
    await CommandManager.execute(source, whole);
    expect(answers.splice(0)).toEqual([`= ${word}`]);
  });
  await fc.assert(property, { numRuns: 200 });
});

test('suggestions may take time, fail or never come, and are answered in order', async () => {
  const slow = {};
  slow.promise = new Promise((resolve) => Object.assign(slow, { resolve }));
  const executes = () => {};
  asMod('demo', () => {
    const args = (provider) => ({ kind: oneOf(['a']), rest: suggesting(greedyString(), provider) });
    CommandManager.register('slow', { args: args(() => slow.promise), executes });
    CommandManager.register('knowing', { args: args((_, typed, { kind }) => [`${typed}${kind}`]), executes });
    CommandManager.register('broken', { args: args(async () => JSON.parse('{')), executes });
    CommandManager.register('never', { args: args(() => new Promise(() => {})), executes });
  });
  await using server = await startServer();
  server.expectProblem({ mod: 'demo', message: 'JSON' });
  const { game, serverPlayer } = await server.connect();
  const answers = ['slow a two ', 'knowing A x y', 'broken a '].map((line) => game.suggest(line));
  await server.tick();
  slow.resolve(['two words', 'other']);
  expect(await Promise.all(answers)).toEqual([['words'], ['ya'], []]);

  const source = CommandManager.sourceOf(serverPlayer);
  expect(CommandManager.suggest(source, 'slow a ')).toEqual([]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const never = CommandManager.listSuggestions(source, 'never a ');
  vi.advanceTimersByTime(5000);
  vi.useRealTimers();
  expect(await never).toEqual([]);
});

test("aliases and each server's own commands come and go with their mod", async () => {
  await using one = await startServer();
  await using two = await startServer();
  const mod = new Scope('demo');
  let name = 'first';
  const executes = (_, source) => source.sendFeedback('Ran');
  mod.run(() => {
    CommandManager.register('home set', { aliases: ['sethome'], executes });
    CommandRegistrationCallback.EVENT.register((dispatcher, server) => {
      if (server === one.game) dispatcher.register(name, { executes });
    });
  });
  expect(() => CommandManager.register('other', { aliases: ['sethome'], executes })).toThrow(
    twillError('DUPLICATE_ID', 'demo'),
  );
  expect(await one.run('help')).toContain('/sethome: The same as /home set');
  const runs = async (server, ...lines) => {
    const found = [];
    for (const line of lines) if ((await server.run(line))[0] === 'Ran') found.push(line);
    return found;
  };
  expect([await runs(one, 'sethome', 'first', 'other'), await runs(two, 'first')]).toEqual([['sethome', 'first'], []]);
  name = 'second';
  CommandManager.reload(one.game);
  expect(await runs(one, 'first', 'second')).toEqual(['second']);
  mod.dispose();
  expect(await runs(one, 'sethome', 'home set', 'second')).toEqual([]);
});

test("client commands are suggested beside the server's, and a client without mods has none", async () => {
  const executes = (_, { client, sendFeedback }) => sendFeedback(`On ${client.player.name}'s client`);
  asMod('demo', () => {
    ClientCommandManager.register('hello', { args: { how: oneOf(['very well']) }, executes });
    ClientCommandRegistrationCallback.EVENT.register((dispatcher, { player }) => {
      dispatcher.register(player.name.toLowerCase(), { executes });
    });
  });
  await using server = await startServer();
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve', { vanilla: true })];
  expect([
    await alex.game.suggest('/hel'),
    await alex.game.suggest('hello '),
    await steve.game.suggest('/hel'),
  ]).toEqual([['hello', 'help'], ['"very well"'], ['help']]);
  expect([...(await alex.run('alex')), ...(await alex.run('steve')), ...(await steve.run('hello'))]).toEqual([
    "On Alex's client",
    'Unknown command: /steve',
    'Unknown command: /hello',
  ]);
});

test('each client has its own keys, which rest while it shows a screen', async () => {
  const mod = new Scope('demo');
  const zoom = mod.run(() => KeyBindingHelper.registerKeyBinding(new KeyBinding('key.demo.zoom', 'key.keyboard.z')));
  const pressed = [];
  mod.run(() => zoom.PRESSED.register(({ player }) => pressed.push(player.name)));
  expect(() => KeyBindingHelper.registerKeyBinding(zoom)).toThrow(twillError('DUPLICATE_ID'));
  expect(() => new KeyBinding('key.demo.other', 'Z')).toThrow(twillError('INVALID_ARGUMENT', 'key.keyboard.b'));
  await using server = await startServer();
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];

  const { keyboard } = alex.game;
  const taken = ['z', 'z', 'x'].map((key) => keyboard.setPressed(`key.keyboard.${key}`, true));
  expect([taken, zoom.isPressed(alex.game), zoom.isPressed(steve.game)]).toEqual([[true, true, false], true, false]);
  expect([steve, alex, alex].map(({ game }) => zoom.wasPressed(game))).toEqual([false, true, false]);
  steve.game.keyboard.setBoundKey(zoom.id, 'key.mouse.middle');
  for (const key of ['key.keyboard.z', 'key.mouse.middle', 'key.demo.zoom']) await steve.pressKey(key);
  await expect(steve.pressKey('z')).rejects.toThrow('There are: key.demo.zoom');

  const screen = { title: 'Map', removed: vi.fn() };
  mod.run(() => alex.game.setScreen(screen));
  await alex.pressKey('key.keyboard.z');
  expect([pressed, zoom.isPressed(alex.game), alex.game.currentScreen]).toEqual([
    ['Alex', 'Steve', 'Steve'],
    false,
    screen,
  ]);
  mod.dispose();
  expect([alex.game.currentScreen, screen.removed.mock.calls.length, KeyBindingHelper.list()]).toEqual([
    undefined,
    1,
    [],
  ]);

  const keys = ['KeyB', 'Digit0', 'F11', 'Numpad4', 'ShiftLeft', 'NumpadEnter', 'AudioVolumeUp'].map(Key.fromCode);
  expect(keys.map((key) => key && Key.getName(key))).toEqual([
    'B',
    '0',
    'F11',
    'Keypad 4',
    'Left Shift',
    'Keypad Enter',
    undefined,
  ]);
});
