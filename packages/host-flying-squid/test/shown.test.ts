import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { ComponentMap, DataComponentTypes, ItemStack } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { collectProblems, temporaryFolder } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tags, writeFile } from '../../server/test/support/game-files.js';
import { put } from './strict-client/client.js';
import { game as gameData } from './strict-client/decode.js';
import { readJsonText, readText } from './strict-client/text.js';
import { block, componentsOf, enter, item, itemName } from './strict-support.js';
import { play, serve } from './support.js';

function stackWith(name: string, components: object) {
  const entries = Object.entries(components).map(([type, value]) => [`minecraft:${type}`, value]);
  return ItemStack.of(`minecraft:${name}`, 1, ComponentMap.fromNbt(tags(Object.fromEntries(entries))));
}

test('a player whom the game saved has their level, and their items look as they did', async () => {
  const dir = temporaryFolder();
  const components = {
    'minecraft:damage': 31,
    'minecraft:enchantments': { levels: { 'minecraft:fortune': 3, 'demo:absent': 1 } },
    'minecraft:custom_name': '{"text":"Old ⛏️😀","color":"gold","clickEvent":{"action":"none"}}',
    'minecraft:lore': ['"First"', '["Se",{"text":"cond","italic":false}]', 'not JSON'],
  };
  const Inventory = [{ Slot: Nbt.byte(0), id: 'minecraft:iron_pickaxe', count: 1, components }];
  const saved = tags({ DataVersion: 4189, XpLevel: 20, XpP: Nbt.float(0.5), XpTotal: 12, Inventory });
  writeFile(join(dir, `world/playerdata/${offlineUuid('Alex')}.dat`), gzipSync(encodeNbt(saved)));
  const server = await serve({ dir, permissionLevel: 2 });
  const { client } = await enter(server);

  const shown = componentsOf(client.play.menus.get(0)[36]);
  const fortune = client.registries.names('enchantment').indexOf('fortune');
  expect(shown).toMatchObject({ damage: 31, enchantments: { enchantments: [{ id: fortune, level: 3 }] } });
  expect(shown.custom_name).toEqual({ text: 'Old ⛏️😀', color: 'gold' });
  expect(shown.lore.map(readText)).toEqual(['First', 'Second', 'not JSON']);

  const experience = (of) => of.received.findLast(({ name }) => name === 'experience').fields;
  expect(experience(client)).toEqual({ level: 20, experienceBar: 0.5, totalExperience: 12 });
  // Level 20 has 62 points.
  await client.expecting('experience', () => client.command('xp 31'));
  await server.game.stop();
  expect(experience((await enter(await serve({ dir }))).client)).toEqual({
    level: 21,
    experienceBar: 0,
    totalExperience: 43,
  });
});

test("the game's components are sent, and a value that a client would refuse is left out", async () => {
  const { client, player, hold } = await enter(await serve());
  const explosion = { shape: 'star', colors: Nbt.intArray([255]), has_trail: Nbt.byte(1) };
  const valid = {
    max_stack_size: 5,
    max_damage: 9,
    repair_cost: 2,
    unbreakable: {},
    item_name: { translate: 'item.demo', with: ['x', 1] },
    rarity: 'epic',
    item_model: 'demo:wand',
    tooltip_style: 'demo:frame',
    custom_model_data: 7,
    hide_tooltip: {},
    stored_enchantments: { 'minecraft:mending': 1 },
    enchantment_glint_override: Nbt.byte(1),
    dyed_color: { rgb: 255 },
    map_id: 4,
    potion_contents: { potion: 'minecraft:strong_strength', custom_effects: [{ id: 'minecraft:jump_boost' }] },
    trim: { material: 'minecraft:resin', pattern: 'minecraft:bolt' },
    instrument: 'minecraft:sing_goat_horn',
    base_color: 'lime',
    banner_patterns: [{ pattern: 'minecraft:creeper', color: 'black' }],
    firework_explosion: explosion,
    fireworks: { flight_duration: Nbt.byte(3), explosions: [explosion] },
    profile: { name: 'Alex', id: Nbt.intArray([1, 2, 3, -4]), properties: [{ name: 'textures', value: 'e30=' }] },
    writable_book_content: { pages: [{ raw: 'Dear 😀' }] },
    written_book_content: { title: { raw: 'Log' }, author: 'Alex', pages: [{ raw: '"Day 1"' }] },
    container: [{ slot: 2, item: { id: 'minecraft:bow', components: { 'minecraft:damage': 5 } } }],
    bundle_contents: [{ id: 'demo:gem', count: 3 }],
  };
  const shown = componentsOf(await hold(stackWith('stick', valid)));
  expect(Object.keys(shown)).toEqual(['custom_data', ...Object.keys(valid)]);
  expect(shown).toMatchObject({
    rarity: 'epic',
    custom_model_data: { floats: [7] },
    potion_contents: { potionId: 36, customEffects: [{ id: 7 }] },
    trim: { material: { id: client.registries.names('trim_material').indexOf('resin') } },
    base_color: 5,
    fireworks: { flightDuration: 3, explosions: [{ shape: 'star', colors: [255], hasTrail: true }] },
    profile: { uuid: '00000001-0000-0002-0000-0003fffffffc' },
    container: { contents: [{ itemCount: 0 }, { itemCount: 0 }, { components: [{ type: 'damage', data: 5 }] }] },
  });

  // Whatever is saved under whichever name, the strict client has no complaint.
  const words = fc.constantFrom(
    '',
    'minecraft:resin',
    'Not An Id',
    '{"text":1}',
    '[]',
    '{"text":"","extra":[]}',
    '\0😀',
  );
  const keys = fc.constantFrom(
    'levels',
    'text',
    'extra',
    'color',
    'id',
    'item',
    'slot',
    'pages',
    'raw',
    'name',
    'potion',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(words, fc.integer(), fc.double().map(Nbt.double)),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const types = [...Object.keys(valid), 'damage', 'custom_name', 'lore', 'enchantments'].slice(1);
  const samples = fc.sample(fc.record(Object.fromEntries(types.map((type) => [type, value]))), 36);
  for (const [slot, sample] of samples.entries()) player.inventory.setStack(slot, stackWith('apple', sample));
  await client.until(() => client.play.menus.get(0).filter((slot) => itemName(slot) === 'apple').length === 36);
});

test("an item from the creative menu is kept in the game's form", async () => {
  const { client, player } = await enter(await serve({ gameMode: 'creative' }));
  const text = (hex: string) => Buffer.concat([Buffer.of(8), put.short(hex.length / 2), Buffer.from(hex, 'hex')]);
  const sharpness = client.registries.names('enchantment').indexOf('sharpness');
  const components = [
    [put.varint(3), put.varint(12)],
    // "A", a line break, and an emoji as Java writes it.
    [put.varint(5), text('410aeda0bdedb880')],
    [put.varint(8), put.varint(1), text('42')],
    [put.varint(10), put.varint(1), put.varint(sharpness), put.varint(5), put.byte(true)],
    [put.varint(17), put.varint(3)],
    // An item_name that is a number, which no client could read.
    [put.varint(6), Buffer.of(1, 7)],
  ];
  const sword = [1, gameData.itemsByName.iron_sword.id, components.length, 0].map(put.varint);
  const send = () => client.send('set_creative_slot', put.short(36), ...sword, ...components.flat());
  const shown = componentsOf((await client.expecting('set_slot', send)).item);
  expect(shown).toMatchObject({ damage: 12, custom_name: { text: 'A😀' }, lore: [{ text: 'B' }], repair_cost: 3 });
  const stack = player.inventory.getStack(0);
  expect(stack.get(DataComponentTypes.CUSTOM_NAME)).toBe('A😀');
  expect(stack.components.toNbt().value).toMatchObject(
    tags({ 'minecraft:damage': 12, 'minecraft:enchantments': { levels: { 'minecraft:sharpness': 5 } } }).value,
  );
});

test.each([
  ['a trim', [45, 99, 1, 1]],
  ['an item within', [62, 1, 1, 9999, 0, 0]],
  ['an enchantment of an item within', [62, 1, 1, 1, 1, 0, 10, 1, 77, 1, 1]],
])('a client that makes an item with %s that the game lacks is the one who is disconnected', async (_, component) => {
  collectProblems();
  const { client, player } = await enter(await serve({ gameMode: 'creative' }));
  client.send('set_creative_slot', put.short(36), ...[1, 1, 1, 0, ...component].map(put.varint));
  expect(await client.until(() => client.kicked)).toMatch(/which the game lacks/);
  expect(player.inventory.getStack(0).isEmpty).toBe(true);
});

test('a sign keeps its text, which only the one who was shown its editor can change', async () => {
  const dir = temporaryFolder();
  const server = await serve({ dir });
  const [alex, sam] = [await enter(server), await enter(server, 'Sam')];
  const sign = { x: 0, y: 5, z: 2 };
  const write = ({ client }, ...lines: string[]) =>
    client.expecting('tile_entity_data', () =>
      client.send('update_sign', put.pos(sign), put.byte(1), ...lines.map(put.string)),
    );
  const linesAt = ({ client }) => client.play.chunkAt(sign).blockEntityAt(sign)?.front_text.messages.map(readJsonText);

  await alex.hold(item('oak_sign'));
  const editor = await alex.client.expecting('open_sign_entity', () => alex.client.useBlock({ ...sign, y: 4 }));
  expect(editor).toEqual({ location: sign, isFrontText: true });
  await write(alex, 'Hello 😀', '{"text":"x"}', '§cplain\n', '');
  const lines = ['Hello 😀', '{"text":"x"}', 'plain', ''];
  await sam.client.until(() => linesAt(sam));
  await write(sam, 'Mine', '', '', '');
  expect([linesAt(alex), linesAt(sam)]).toEqual([lines, lines]);
  expect(await sam.client.expecting('open_sign_entity', () => sam.client.useBlock(sign))).toEqual(editor);

  await server.game.stop();
  const again = await serve({ dir });
  expect(linesAt(await enter(again))).toEqual(lines);
  for (const state of ['air', 'oak_sign']) again.game.overworld.setBlockState(sign, block(state));
  expect(linesAt(await enter(again, 'Sam'))).toEqual(['', '', '', '']);
});

test("a test's client reads emoji as it does in the sandbox", async () => {
  const { server, alex } = await play();
  alex.serverPlayer.sendMessage('Well done 🎉');
  await server.tick();
  expect(alex.messages.at(-1)).toBe('Well done 🎉');
});

test('a torch gives light, a roof gives shade and keeps rain off, and both reach into the next chunk', async () => {
  const server = await serve();
  const { overworld } = server.game;
  const { client } = await enter(server);
  const [torch, beside] = [
    { x: 1, y: 5, z: 1 },
    { x: -2, y: 5, z: 1 },
  ];
  const light = (of, kind: 'sky' | 'block', pos) => of.play.chunkAt(pos)?.lightAt(kind, pos);
  const levels = (of) => [light(of, 'block', torch), light(of, 'block', beside), light(of, 'sky', beside)].join();
  await client.until(() => levels(client) === '0,0,15');
  expect([light(client, 'sky', { ...torch, y: 3 }), light(client, 'sky', { ...torch, y: 200 })]).toEqual([0, 15]);

  overworld.setBlockState(torch, block('torch'));
  for (let x = -4; x <= 0; x++) for (let z = -1; z <= 3; z++) overworld.setBlockState({ x, y: 40, z }, block('stone'));
  await client.until(() => levels(client) === '14,11,12');

  const later = (await enter(server, 'Sam')).client;
  await later.until(() => levels(later) === '14,11,12');
  const { MOTION_BLOCKING, WORLD_SURFACE } = later.play.chunkAt(torch).heightmaps;
  expect([MOTION_BLOCKING[16], MOTION_BLOCKING[17], WORLD_SURFACE[17]].map((height) => height - 64)).toEqual([
    41, 5, 6,
  ]);

  overworld.setBlockState(torch, block('air'));
  await client.until(() => levels(client) === '0,0,12');
});

test('a chunk with every block of the game arrives as it is', async () => {
  const names = gameData.blocksArray.map(({ name }) => name);
  // Sections of 17, 256 and all kinds: the widths on both sides of the one where the palette is left out.
  const nameAt = (cell: number) => names[cell % [17, 256, names.length][cell >> 12]];
  const posOf = (cell: number) => ({ x: cell & 15, y: cell >> 8, z: (cell >> 4) & 15 });
  const cells = [...Array(3 * 4096).keys()];
  const terrain = (place, { x, z }) =>
    x === 0 && z === 0 && cells.forEach((cell) => void place(posOf(cell), block(nameAt(cell))));
  const { client } = await enter(await serve({ terrain }));
  expect(cells.filter((cell) => client.play.blockAt(posOf(cell)) !== nameAt(cell))).toEqual([]);
});
