import { once } from 'node:events';
import { PacketCodecs } from '@twillmc/codec';
import { getUnknownSlots, ModCodecs, twill } from '@twillmc/host-mineflayer';
import { collectProblems, twillError } from '@twillmc/test-support/test';
import pathfinding from 'mineflayer-pathfinder';
import { describe, expect, test } from 'vitest';
import { join, string, varInt } from '../../host-protocol/test/support/fabric-bytes.js';
import { f32, i16 } from './support/gems-mod.js';
import { at, connectBot, contents, joinModded, serve, writeReport } from './support/join.js';

const VERSION = '1.21.4';
const END = Buffer.of(0xff);
const codesOf = (problems) => problems.map(({ code }) => code).filter((code) => code !== 'UNKNOWN_BLOCK_STATES');

/** A section whose first blocks are these states. */
const row = (mod, states) => [mod.container(Array.from({ length: 4096 }, (_, i) => states[i] ?? 0))];

async function openMenu({ bot, session, mod }, size, stacks) {
  const opened = once(bot, 'windowOpen');
  session.raw('open_window', varInt(3), varInt(mod.id('menu', 'gems:crusher')), mod.text('Crusher'));
  session.raw('window_items', mod.windowItems(3, size, stacks));
  return (await opened)[0];
}

test('with the pathfinder, a bot crosses modded ground to a modded block, and takes a modded item out by name', async () => {
  const problems = collectProblems();
  const server = await serve(VERSION);
  const { mod } = server;
  const bot = connectBot(server, twill({ blockReport: writeReport(mod.blockReport()) }), { physicsEnabled: true });
  bot.loadPlugin(pathfinding.pathfinder);
  const [ore, lamp, crusher] = [0, 4, 7].map((index) => mod.firstState + index);
  // A floor, with a lamp in the straight way to the crusher.
  const floor = Array.from({ length: 4096 }, (_, i) => (i >= 3840 ? ore : 0));
  const above = Object.assign([], { [16 * 8 + 10]: lamp, [256 + 16 * 8 + 10]: lamp, [16 * 8 + 13]: crusher });
  const onJoin = (joining) =>
    joining.raw('map_chunk', mod.chunk(0, 0, { 48: [mod.container(floor)], 64: row(mod, above) }));
  const session = await (await server.accept()).admit({ onJoin });

  const block = bot.findBlock({ matching: bot.registry.blocksByName['gems:crusher'].id });
  bot.pathfinder.setMovements(new pathfinding.Movements(bot));
  await bot.pathfinder.goto(new pathfinding.goals.GoalGetToBlock(...block.position.toArray()));
  const opening = bot.openContainer(block);
  const { location } = await session.inbox.next('block_place');
  const wand = mod.stack('gems:wand', 1, [['gems:charge', [9, 9]]]);
  await openMenu({ bot, session, mod }, 39, { 0: mod.stack('gems:ruby', 12), 1: wand });
  const window = await opening;
  await window.withdraw(bot.registry.itemsByName['gems:wand'].id, null, 1);
  window.close();
  await session.ping();

  const sent = (name) => session.inbox.packets.filter(({ packet }) => packet.startsWith(name));
  const heights = new Set(sent('position').map(({ y }) => y));
  expect([location, Math.min(...heights), bot.entity.position.x > 12]).toEqual([{ x: 13, y: 64, z: 8 }, 64, true]);
  expect([sent('window_click').map(({ slot }) => slot), sent('block_dig')]).toEqual([[1, 3], []]);
  expect([contents(bot.inventory), bot.errors, codesOf(problems)]).toEqual([
    { 9: '1 gems:wand' },
    [],
    ['MISSING_CODEC'],
  ]);
});

describe('with a block report', () => {
  test('modded states have names and properties, and shifted ones are read right, in that bot alone', async () => {
    const problems = collectProblems();
    const server = await serve(VERSION);
    const { mod } = server;
    const { oak_log: log, oak_stairs: stairs, torch } = mod.data.blocksByName;
    const added = { oak_log: { mossy: ['true', 'false'] }, oak_stairs: { age: ['1', '2'] } };
    const shift = 3 + 80;
    const states = [
      log.minStateId + 3,
      torch.minStateId + 3,
      stairs.defaultState + 3 + 80,
      ...[0, 4, 11, 14].map((index) => mod.firstState + shift + index),
    ];
    const onJoin = (joining) => joining.raw('map_chunk', mod.chunk(0, 0, { 0: row(mod, states) }));
    const bot = connectBot(server, twill({ blockReport: writeReport(mod.blockReport(added)) }));
    await (await server.accept()).admit({ onJoin });
    expect(problems).toEqual([]);
    const other = connectBot(server, twill());
    await (await server.accept()).admit({ kind: 'vanilla', onJoin });
    // This loads prismarine-block again, which sets all shapes anew.
    new pathfinding.Movements(bot);

    const blocks = states.map((_, x) => bot.blockAt(at(bot, x, 0, 0)));
    const expected = [
      'oak_log[axis=y,mossy=false]',
      'torch',
      'oak_stairs[age=2,facing=north,half=bottom,shape=straight,waterlogged=false]',
      'gems:ore',
      'gems:lamp[color=green,lit=false]',
      'gems:slab[type=bottom,waterlogged=false]',
      'twill:unknown',
    ];
    const describeBlock = (block) => {
      const properties = Object.entries(block.getProperties()).map((pair) => pair.join('='));
      return properties.length > 0 ? `${block.name}[${properties.sort()}]` : block.name;
    };
    expect(blocks.map(describeBlock)).toEqual(expected);
    expect(
      blocks.map(({ position }) => `${bot.twill.world.getBlockState(position)}`.replace('minecraft:', '')),
    ).toEqual(expected);
    const [cube, lowerHalf] = [
      [0, 0, 0, 1, 1, 1],
      [0, 0, 0, 1, 0.5, 1],
    ];
    const stairShapes = stairs.stateShapes[stairs.defaultState - stairs.minStateId];
    expect(blocks.map(({ shapes }) => shapes)).toEqual([[cube], [], stairShapes, [cube], [cube], [lowerHalf], [cube]]);
    expect([
      other.blockAt(at(bot, 0, 0, 0)).name,
      other.registry.blocksByName.torch,
      torch.maxStateId - torch.minStateId,
    ]).toEqual(['spruce_log', torch, 0]);
  });

  test('a block that it lacks is named, and so is the first state of that', async () => {
    const problems = collectProblems();
    const server = await serve(VERSION);
    // As one would write it by hand.
    const report = { 'gems:ore': {}, 'gems:slab': { properties: { waterlogged: [true, false] } } };
    const bot = connectBot(server, twill({ blockReport: writeReport(report) }));
    await (await server.accept()).admit();
    const names = [0, 1, 2].map((index) => bot.registry.blocksByStateId[server.mod.firstState + index].name);
    expect(names).toEqual(['gems:ore', 'gems:lamp', 'twill:unknown']);
    expect(problems).toMatchObject([{ mod: 'gems', message: expect.stringContaining('report lacks gems:lamp') }]);
  });

  const ORE = '{\r\n"gems:ore": {"states": [{"id": 0}]}\r\n}';
  test.each([
    ['a BOM', Buffer.from(`\ufeff${ORE}`)],
    ['UTF-16', Buffer.from(`\ufeff${ORE}`, 'utf16le')],
  ])('a file with %s is read', (_, bytes) => {
    expect(twill({ blockReport: writeReport(bytes) })).toBeTypeOf('function');
  });

  test.each([
    ['cut short', ORE.slice(0, -3), 'Line 2'],
    ['a list', '[]', 'a key for each block'],
    ['another report', '{"minecraft:item": {"entries": {}}}', '"minecraft:item" has "entries", where'],
    ['miscounted', '{"a:b": {"properties": {"lit": ["true", "false"]}, "states": [{}]}}', 'its properties make 2'],
    ['named wrongly', '{"A B": {"states": [{}]}}', '"A B" is not an id'],
  ])('a file that is %s is refused at once', (_, text, reason) => {
    expect(() => twill({ blockReport: writeReport(text) })).toThrow(twillError('INVALID_BLOCK_REPORT', reason));
  });
});

describe('codecs', () => {
  test.each(['1.21.4', '1.21.11'])('of entity data, arguments and particles let a %s bot read on', async (version) => {
    const problems = collectProblems();
    const server = await serve(version);
    const { mod } = server;
    const codecs = new ModCodecs();
    codecs.entityData(version === '1.21.4' ? mod.serializers.length : 'gems:mood', PacketCodecs.STRING);
    codecs.argumentType('gems:range', PacketCodecs.tuple(PacketCodecs.BYTE, PacketCodecs.BYTE));
    codecs.particle('gems:spark', PacketCodecs.FLOAT);
    const bot = connectBot(server, twill({ codecs }));
    const session = await (await server.accept()).admit();
    const tree = once(bot._client, 'declare_commands');
    const spark = mod.entityData(10, 'particle', join(varInt(mod.id('particle_type', 'gems:spark')), f32(2)));
    session.raw(
      'entity_metadata',
      varInt(7),
      mod.entityData(20, undefined, string('calm')),
      spark,
      mod.entityData(1, 'int', [8]),
      END,
    );
    session.raw('declare_commands', mod.commands('gems:range', [1, 9]));
    const [{ nodes }] = await tree;
    expect({ ...bot.entities[7].metadata }).toEqual({
      1: 8,
      10: { type: 'gems:spark', data: 2, modded: true },
      20: 'calm',
    });
    expect([nodes[3].extraNodeData.properties, nodes.length, codesOf(problems)]).toEqual([[1, 9], 5, []]);
  });

  test.each([
    ['too little', PacketCodecs.BYTE],
    ['too much', PacketCodecs.LONG],
    ['nonsense', PacketCodecs.IDENTIFIER],
  ])('one that reads %s is reported, and invents no item', async (_, codec) => {
    const problems = collectProblems();
    const codecs = new ModCodecs();
    const CHARGE = codecs.component('gems:charge', codec);
    const { bot, session, mod } = await joinModded(VERSION, { codecs });
    // After its first byte, this value reads as five stone.
    const wand = mod.stack('gems:wand', 1, [['gems:charge', [7, 5, 1, 0, 0]]]);
    for (const _ of [1, 2]) session.raw('window_items', mod.windowItems(0, 46, { 9: wand, 40: mod.stack('dirt') }));
    await session.ping();
    expect([contents(bot.inventory), CHARGE.get(bot.inventory.slots[9])]).toEqual([
      { 9: '1 gems:wand', 40: '1 dirt' },
      undefined,
    ]);
    expect(codesOf(problems)).toEqual(['CODEC_MISMATCH']);
  });

  test('mistakes are refused at once', () => {
    const codecs = new ModCodecs();
    codecs.component('gems:charge', PacketCodecs.BYTE);
    expect(() => codecs.component('gems:charge', PacketCodecs.BYTE)).toThrow(twillError('DUPLICATE_ID'));
    expect(() => codecs.particle('gems:spark', 'byte')).toThrow(twillError('INVALID_ARGUMENT', 'PacketCodec'));
    expect(() => codecs.entityData(-1, PacketCodecs.BYTE)).toThrow(twillError('INVALID_ARGUMENT', '-1'));
    expect(() => twill({ codecs: {} })).toThrow(twillError('INVALID_ARGUMENT', 'ModCodecs'));
    expect(() => twill({ channels: ['gems:a'] })).toThrow(twillError('INVALID_ARGUMENT', 'by phase'));
  });
});

describe("a mod's menu", () => {
  async function joinWithDirt() {
    collectProblems();
    const joined = await joinModded(VERSION);
    joined.session.raw('window_items', joined.mod.windowItems(0, 46, { 36: joined.mod.stack('dirt', 9) }));
    return joined;
  }

  test.each([
    ["the player's slots first", 27, 0],
    ['the hotbar first', 0, 9],
  ])('with %s works like any other', async (_, dirtSlot, firstRowSlot) => {
    const { bot, session, mod } = await joinWithDirt();
    const window = await openMenu({ bot, session, mod }, 38, {
      [dirtSlot]: mod.stack('dirt', 9),
      37: mod.stack('gems:ruby', 5),
    });
    session.raw('set_slot', Buffer.of(3, 2), i16(36), mod.stack('coal'));
    await session.ping();
    expect(window.containerItems().map(({ name }) => name)).toEqual(['coal', 'gems:ruby']);
    await window.withdraw(mod.id('item', 'gems:ruby'), null, 5);
    window.close();
    const clicks = [await session.inbox.next('window_click'), await session.inbox.next('window_click')];
    expect(clicks.map(({ slot, changedSlots }) => [slot, changedSlots[0].location])).toEqual([
      [37, 37],
      [firstRowSlot, firstRowSlot],
    ]);
    expect(contents(bot.inventory)).toEqual({ 9: '5 gems:ruby', 36: '9 dirt' });
  });

  test("without the player's slots leaves the inventory alone", async () => {
    const { bot, session, mod } = await joinWithDirt();
    const window = await openMenu({ bot, session, mod }, 2, { 1: mod.stack('gems:ruby') });
    expect(contents(window)).toEqual({ 1: '1 gems:ruby' });
    window.close();
    expect(contents(bot.inventory)).toEqual({ 36: '9 dirt' });
  });

  test('that cannot be read to its end costs the bot none of its items', async () => {
    const { bot, session, mod } = await joinWithDirt();
    // Too long to try every length of.
    const wand = mod.stack('gems:wand', 1, [['gems:charge', Buffer.alloc(20_000, 1)]]);
    const window = await openMenu({ bot, session, mod }, 38, {
      0: wand,
      1: mod.stack('coal'),
      29: mod.stack('dirt', 9),
    });
    expect([contents(window), getUnknownSlots(window)]).toEqual([{ 0: '1 gems:wand', 29: '9 dirt' }, [1]]);
    window.close();
    expect([contents(bot.inventory), getUnknownSlots(bot.inventory)]).toEqual([{ 36: '9 dirt' }, []]);
  });
});

test('a packet that cannot be read, or that a listener throws at, is reported once for all bots of a plugin', async () => {
  const problems = collectProblems();
  const server = await serve(VERSION);
  const plugin = twill();
  for (const _ of [1, 2]) {
    const bot = connectBot(server, plugin);
    const session = await (await server.accept()).admit();
    bot.on('health', () => bot.nothing());
    // A list of 2^28 entities, after which minecraft-protocol would read nothing more.
    session.raw('entity_destroy', varInt(2 ** 28));
    session.write('update_health', { health: 3, food: 20, foodSaturation: 5 });
    await session.ping();
    expect([bot.health, bot.errors]).toEqual([3, []]);
  }
  expect(problems.map(({ code }) => code)).toEqual(['UNKNOWN_BLOCK_STATES', 'UNREADABLE_PACKET', 'LISTENER_FAILED']);
});

test("a mod's enchantments are named, and its world clock does no harm", async () => {
  const problems = collectProblems();
  const entries = ['gems:gleam', 'minecraft:mending'].map((key) => ({ key, value: { type: 'compound', value: {} } }));
  const onConfigure = (joining) => joining.write('registry_data', { id: 'minecraft:enchantment', entries });
  const { bot, session } = await joinModded('26.1', {}, { onConfigure });
  const clockUpdates = [99, 0].map((id) => ({ id, totalTicks: 500 + id, partialTick: 0, rate: 0 }));
  session.write('update_time', { age: [0, 1], clockUpdates });
  await session.ping();
  expect(bot.registry.enchantmentsArray.map(({ id, name }) => `${id} ${name}`)).toEqual(['0 gems:gleam', '1 mending']);
  expect([bot.time.time, codesOf(problems)]).toEqual([500, []]);
});
