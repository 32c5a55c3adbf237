import { Nbt } from '@twillmc/codec';
import { BlockEntityType, BlockState, GameRules, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { asMod, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { readRecord, writeRecord } from './support/watched-store.js';

const ALEX = { kind: 'player', uuid: '36532b5e-c442-3dbb-a24c-c7e55d0f979a' };
const SERVER = { kind: 'server' };
const chunkKey = (x) => ({ kind: 'chunk', world: 'minecraft:overworld', pos: { x, z: 0 } });
const POS = { x: 1, y: 64, z: 2 };
const APPLE = ItemStack.of('minecraft:apple');

/** A store with these records, each in SNBT. */
async function storeWith(...records) {
  const store = new MemoryStore();
  for (const [key, text] of records) await writeRecord(store, key, Nbt.parse(text));
  return store;
}

const start = (store, more = {}) => startServer({ store, viewDistance: 1, ...more });
const textOf = (record, key) => Nbt.get(record, key) && Nbt.stringify(Nbt.get(record, key));
const tidy = (text) => Nbt.stringify(Nbt.parse(text));
const keptIn = (record) => Nbt.get(record, 'twill:unreadable')?.value.map((entry) => textOf(entry, 'data'));

test("a player's items, hand, place and direction are saved under the game's names, and come back", async () => {
  const store = new MemoryStore();
  await using server = await start(store);
  const before = (await server.connect('Alex')).serverPlayer;
  for (const slot of [35, 36, 39, 40]) before.inventory.setStack(slot, APPLE.withCount(slot));
  before.enderChestInventory.setStack(26, APPLE);
  before.inventory.selectedSlot = 8;
  await before.teleport({ x: 1.5, y: 70, z: -2.5 }, server.game.getWorld('minecraft:the_end'), { yaw: 90, pitch: -45 });
  await server.restart();
  const record = await readRecord(store, ALEX);
  const slots = (key) => Nbt.get(record, key).value.map((item) => textOf(item, 'Slot'));
  expect([slots('Inventory'), slots('EnderItems')]).toEqual([['35b', '100b', '103b', '-106b'], ['26b']]);
  expect(['Dimension', 'twill:cursor', 'twill:screen_items'].map((key) => Nbt.get(record, key)?.value)).toEqual([
    'minecraft:the_end',
    undefined,
    undefined,
  ]);

  const { inventory, enderChestInventory, world, pos, yaw, pitch } = (await server.connect('Alex')).serverPlayer;
  expect([35, 36, 39, 40].map((slot) => inventory.getStack(slot).count)).toEqual([35, 36, 39, 40]);
  expect([inventory.selectedSlot, world.id, pos, yaw, pitch]).toEqual([8, 'minecraft:the_end', before.pos, 90, -45]);
  expect(enderChestInventory.getStack(26).count).toBe(1);
  enderChestInventory.setStack(26, ItemStack.EMPTY);
  await server.restart();
  expect(textOf(await readRecord(store, ALEX), 'EnderItems')).toBe('[]');
});

test("what a crash left under the cursor or in a crafting grid is still the player's", async () => {
  const items = (count) => `[{Slot:0b,id:"minecraft:apple",count:${count}}]`;
  await using server = await start(
    await storeWith([ALEX, `{"twill:cursor":${items(1)},"twill:screen_items":${items(2)}}`]),
  );
  const { inventory } = (await server.connect('Alex')).serverPlayer;
  const stacks = [...inventory, ...inventory.cursor, ...inventory.screenItems];
  expect(stacks.reduce((sum, { count }) => sum + count, 0)).toBe(3);
});

test.each([
  ['SelectedItemSlot:9,Pos:[30000001d,64d,0d]', 0.5],
  ['SelectedItemSlot:-1,Pos:[5d,64d]', 0.5],
  ['Pos:[30000000d,64d,0d]', 30_000_000],
])('a player with %s holds the first slot, at x = %d', async (tags, x) => {
  await using server = await start(await storeWith([ALEX, `{Dimension:"minecraft:overworld",${tags}}`]));
  const { inventory, pos, yaw, pitch } = (await server.connect('Alex')).serverPlayer;
  expect([inventory.selectedSlot, pos.x, yaw, pitch]).toEqual([0, x, 0, 0]);
});

const STICK = '{Slot:0b,id:"minecraft:stick",count:1}';
const COW = 'id:"minecraft:cow",UUID:[I;1,2,3,-4]';
const CHEST = 'id:"minecraft:chest",y:64,z:2';

test.each([
  [ALEX, 'Inventory', `[{Slot:0b,id:"minecraft:apple",count:1},${STICK}]`, STICK, 'Slot 0 is listed twice'],
  [ALEX, 'Inventory', '"none"', '"none"', 'not a list'],
  [ALEX, 'Inventory', '[7]', '7', 'not a compound'],
  [SERVER, 'data', '7', '7', 'not a compound'],
  [SERVER, 'twill:game_rules', '{format:1}', '{format:1}', 'no values'],
  [chunkKey(0), 'twill:blocks', '7', '7', 'chunk 0, 0'],
  ...[
    ['block_entities', `{${CHEST}}`, 'no "x"'],
    ['block_entities', `{${CHEST},x:16}`, 'outside the chunk'],
    ['block_entities', '{x:1,y:64,z:2}', 'no "id"'],
    ['block_entities', `{${CHEST},x:1}`, 'has no room for a minecraft:chest'],
    ['Entities', `{${COW},Pos:[16d,64d,0d]}`, 'no "Pos"'],
    ['Entities', `{${COW}}`, 'no "Pos"'],
    ['Entities', '{id:"minecraft:cow",UUID:[I;1,2,3],Pos:[1d,64d,0d]}', 'no "UUID"'],
    ['Entities', '{UUID:[I;1,2,3,4],Pos:[1d,64d,0d]}', 'no "id"'],
  ].map(([name, entry, reason]) => [chunkKey(0), name, `[${entry}]`, entry, reason]),
])('in %j, "%s" of %s is reported, and kept once', async (key, name, text, kept, message) => {
  const store = await storeWith([key, `{"${name}":${text}}`]);
  await using server = await start(store, { expectProblems: [{ code: 'UNREADABLE_ENTRY', message }] });
  for (let run = 0; run < 2; run++) {
    if (key === ALEX) await server.connect('Alex');
    server.game.markDirty();
    server.game.overworld.getChunk({ x: 0, z: 0 }).markDirty();
    await (run === 0 ? server.restart() : server.game.stop());
  }
  const record = await readRecord(store, key);
  expect(keptIn(record)).toEqual([tidy(kept)]);
  expect(Nbt.get(Nbt.get(record, 'twill:unreadable').value[0], 'from').value).toBe(name);
});

test('an entity that two chunks have is loaded once, and the other chunk is saved without it', async () => {
  const withCow = (x) => [chunkKey(x), `{Entities:[{${COW},Pos:[${x * 16}d,64d,0d]}]}`];
  const store = await storeWith(withCow(0), withCow(5));
  await using server = await start(store);
  const { overworld } = server.game;
  await overworld.forceChunk({ x: 5, z: 0 });
  expect([...overworld.entities.values()].map(({ uuid }) => uuid)).toEqual(['00000001-0000-0002-0000-0003fffffffc']);
  await server.game.stop();
  expect(textOf(await readRecord(store, chunkKey(5)), 'Entities')).toBe('[]');
});

test('a dropped item keeps its thrower, and the item in a frame is no dropped item', async () => {
  const frame = '{id:"minecraft:item_frame",UUID:[I;1,2,3,4],Pos:[1d,64d,0d],Item:{id:"minecraft:map",count:1}}';
  const store = await storeWith([chunkKey(0), `{Entities:[${frame}]}`]);
  await using server = await start(store);
  server.game.overworld.dropStack(POS, APPLE).thrower = ALEX.uuid;
  await server.restart();
  const entities = [...server.game.overworld.entities.values()];
  expect(entities.map(({ stack, thrower }) => [stack?.item, thrower])).toEqual([
    [undefined, undefined],
    ['minecraft:apple', ALEX.uuid],
  ]);
  await server.game.stop();
  const record = await readRecord(store, chunkKey(0));
  expect(textOf(Nbt.get(record, 'Entities').value[0], 'Item')).toContain('minecraft:map');
  expect(['twill:format', 'xPos', 'zPos'].map((key) => textOf(record, key))).toEqual(['1', '0', '0']);
});

test('slots past the 128 that a byte can number come back', async () => {
  asMod('vault', () => BlockEntityType.register('vault:big', { blocks: ['minecraft:sponge'], inventorySize: 130 }));
  await using server = await start(new MemoryStore());
  const inventory = () => server.game.overworld.getBlockEntity(POS).inventory;
  server.game.overworld.setBlockState(POS, BlockState.of('minecraft:sponge'));
  for (const slot of [127, 128]) inventory().setStack(slot, APPLE);
  await server.restart();
  expect([126, 127, 128].map((slot) => inventory().getStack(slot).count)).toEqual([0, 1, 1]);
});

test.each([
  ['a block entity of a mod that is absent', 'id:"gone:machine"', 'minecraft:chest'],
  ['items in a block that Twill does not know', `id:"minecraft:jukebox",Items:[${STICK}]`, 'minecraft:stone'],
])('%s is kept apart when another takes its place', async (_, tags, block) => {
  const entry = `{${tags},x:1,y:64,z:2}`;
  const store = await storeWith([chunkKey(0), `{block_entities:[${entry}]}`]);
  await using server = await start(store);
  server.expectProblem('UNREADABLE_ENTRY');
  server.game.overworld.setBlockState(POS, BlockState.of(block));
  await server.game.stop();
  const record = await readRecord(store, chunkKey(0));
  expect(keptIn(record)).toEqual([tidy(entry)]);
  expect(textOf(record, 'block_entities')).not.toMatch(/gone|jukebox/);
});

test.each([
  ['1.21.4', '{}', 4189],
  ['26.1', '{}', 4786],
  ['1.21.4', '{DataVersion:9}', 9],
])(
  'a server of %s that loads %s saves the data version %i, and no game rules',
  async (minecraftVersion, text, version) => {
    const store = await storeWith([SERVER, text]);
    await using server = await start(store, { minecraftVersion });
    await server.tick();
    await server.game.stop();
    const record = await readRecord(store, SERVER);
    expect([textOf(record, 'DataVersion'), textOf(record, 'twill:game_rules')]).toEqual([`${version}`, undefined]);
  },
);

test('game rules that are not text are kept, and those of a later release are refused', async () => {
  const store = await storeWith([SERVER, '{"twill:game_rules":{values:{pvp:"false",keepInventory:0b}}}']);
  await using server = await start(store);
  server.game.gameRules.set(GameRules.FALL_DAMAGE, false);
  expect(server.game.gameRules.get(GameRules.PVP)).toBe(false);
  await server.game.stop();
  expect(Nbt.get(await readRecord(store, SERVER), 'twill:game_rules')).toEqual(
    Nbt.parse('{format:1,values:{pvp:"false",keepInventory:0b,fallDamage:"false"}}'),
  );
  const later = await storeWith([SERVER, '{"twill:game_rules":{format:2}}']);
  await expect(start(later)).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'format 2'));
});

test('a whole player takes food, experience, effects and the ender chest along, and leaves their game mode', async () => {
  const shared = { playerStore: new MemoryStore(), share: 'player' };
  const summary = (player) => [
    [player.hungerManager.foodLevel, player.hungerManager.saturationLevel, player.hungerManager.exhaustion],
    [player.totalExperience, player.experienceLevel, player.experienceProgress.toFixed(3)],
    [player.health, player.maxHealth, [...player.statusEffects.keys()]],
    [player.inventory.selectedSlot, player.enderChestInventory.getStack(0).count],
  ];
  await using first = await start(new MemoryStore(), { ...shared, gameMode: 'adventure' });
  const player = (await first.connect('Alex')).serverPlayer;
  Object.assign(player.hungerManager, { foodLevel: 9, saturationLevel: 2, exhaustion: 1.5 });
  player.addExperience(20);
  player.setMaxHealth(30);
  player.addStatusEffect('minecraft:speed');
  player.inventory.selectedSlot = 4;
  player.enderChestInventory.setStack(0, APPLE);
  const expected = summary(player);
  await first.close();
  await using second = await start(new MemoryStore(), shared);
  const arrived = (await second.connect('Alex')).serverPlayer;
  expect([summary(arrived), arrived.gameMode]).toEqual([expected, 'survival']);
});

test('items that a player copied back from a database displaces are kept', async () => {
  const store = await storeWith([ALEX, `{Inventory:[${STICK}],"twill:player":{Inventory:[]}}`]);
  await using server = await start(store);
  server.expectProblem('UNREADABLE_ENTRY');
  expect((await server.connect('Alex')).serverPlayer.inventory.getStack(0).isEmpty).toBe(true);
  await server.game.stop();
  const record = await readRecord(store, ALEX);
  expect([keptIn(record), textOf(record, 'twill:player')]).toEqual([[tidy(`{Inventory:[${STICK}]}`)], undefined]);
});
