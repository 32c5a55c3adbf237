import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { Nbt } from '@twillmc/codec';
import { Block } from '@twillmc/content';
import { BlockPos } from '@twillmc/core';
import { BlockEntityType, BlockState, DamageSource, GameRules, ItemStack } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { ItemInventory } from '@twillmc/menus';
import { startServer } from '@twillmc/sandbox';
import { MemoryStore } from '@twillmc/saves';
import { asMod } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';

const COUNT = AttachmentRegistry.createPersistent('changes:count', z.int32());
const APPLE = ItemStack.of('minecraft:apple');
const MAGIC = DamageSource.of('minecraft:magic');
const POS = BlockPos.of(8, 64, 8);
const NEXT_CHUNK = BlockPos.of(24, 64, 8);

/** What was last written under each key. */
const records = new Map();

function recordingStore() {
  const inner = new MemoryStore();
  return {
    listPlayers: () => inner.listPlayers(),
    close: () => inner.close(),
    async open(key, options) {
      const handle = await inner.open(key, options);
      const write = (data) => {
        records.set(JSON.stringify(key), data);
        return handle.write(data);
      };
      return { ...handle, write };
    },
  };
}

let [server, world, alex, player, cow] = [];
let ticksAsked = 0;

async function start() {
  const onUse = (timer) => {
    timer.scheduleTick(ticksAsked);
    return 'success';
  };
  asMod('changes', () => Block.register('changes:timer', { onUse, scheduledTick() {} }));
  records.clear();
  server = await startServer({
    store: recordingStore(),
    terrain() {},
    viewDistance: 1,
    gameRules: { doDaylightCycle: false },
  });
  onTestFinished(() => server.close());
  world = server.game.overworld;
  alex = await server.connect('Alex');
  player = alex.serverPlayer;
  await player.teleport({ x: 5, y: 64, z: 5 });
  await server.tick();
}

async function flush() {
  await server.game.flush();
  return new Map(records);
}

function flushEverything() {
  for (const holder of [server.game, world, player, world.chunkAt(POS), world.chunkAt(NEXT_CHUNK)]) holder.markDirty();
  return flush();
}

function differing(first, second) {
  const keys = [...second.keys()].filter((key) => !first.has(key) || !Nbt.equals(first.get(key), second.get(key)));
  return keys.map((key) => JSON.parse(key).kind).sort();
}

const place = (block, properties?) => world.setBlockState(POS, BlockState.of(block, properties));
const inventory = () => world.getBlockEntity(POS).inventory;
const attach = (holder) => AttachmentTarget.of(holder).modifyAttached(COUNT, (count = 0) => count + 1);
const withChest = () => place('minecraft:chest');
const withCow = () => {
  cow = world.spawnEntity('minecraft:cow', POS);
};
const withTimer = () => place('changes:timer');
const startTimer = (ticks) => {
  ticksAsked = ticks;
  return alex.useBlock(POS);
};
const ENDLESS = { duration: Number.POSITIVE_INFINITY };

async function withLitFurnace() {
  place('minecraft:furnace');
  inventory().setStack(0, ItemStack.of('minecraft:raw_iron'));
  inventory().setStack(1, ItemStack.of('minecraft:coal'));
  await server.tick(2);
}

/** Each is a name, the kinds of record that it alters, the change, and what must be there before. */
const CHANGES = [
  ['a placed block', 'chunk', () => place('minecraft:stone')],
  ['a property', 'chunk', () => place('minecraft:oak_log', { axis: 'x' }), () => place('minecraft:oak_log')],
  ['a broken block', 'chunk', () => world.breakBlock(POS, false), () => place('minecraft:stone')],
  [
    'the tags of a sign',
    'chunk',
    () => world.setBlockNbt(POS, Nbt.compound({ id: Nbt.string('minecraft:sign') })),
    () => place('minecraft:oak_sign'),
  ],
  ['an item in a chest', 'chunk', () => inventory().setStack(0, APPLE), withChest],
  ['an item in a furnace', 'chunk', () => inventory().setStack(0, APPLE), () => place('minecraft:furnace')],
  ['the progress of a furnace', 'chunk', () => server.tick(), withLitFurnace],
  [
    'the experience that is taken from a furnace',
    'chunk',
    () => inventory().takeExperience(),
    () => place('minecraft:furnace') && inventory().recipesUsed.set('minecraft:glass', 1),
  ],
  ['a scheduled tick', 'chunk', () => startTimer(100), withTimer],
  ['a scheduled tick that has run', 'chunk', () => server.tick(2), () => withTimer() && startTimer(2)],
  ['an attachment of a block entity', 'chunk', () => attach(world.getBlockEntity(POS)), withChest],
  ['an attachment of a chunk', 'chunk', () => attach(world.chunkAt(POS))],
  [
    'attachments that are read from NBT',
    'chunk',
    () => AttachmentTarget.of(cow).readNbt(AttachmentTarget.of(world).writeNbt()),
    () => {
      withCow();
      attach(world);
    },
  ],

  ['a new mob', 'chunk', withCow],
  ['a dropped item', 'chunk', () => world.dropStack(POS, APPLE)],
  ['a mob that is removed', 'chunk', () => cow.discard(), withCow],
  ['a mob that is teleported', 'chunk', () => cow.teleport({ ...POS, x: 9 }), withCow],
  ['a mob in the next chunk', 'chunk chunk', () => cow.teleport(NEXT_CHUNK), withCow],
  [
    'a mob that slides into the next chunk',
    'chunk chunk',
    () => world.tracker.placed(Object.assign(cow, { pos: NEXT_CHUNK })),
    withCow,
  ],
  [
    'a mob from another world',
    'chunk chunk',
    () => cow.teleport(POS, world),
    async () => {
      const nether = server.game.getWorld('minecraft:the_nether');
      await nether.forceChunk({ x: 0, z: 0 });
      cow = nether.spawnEntity('minecraft:cow', POS);
    },
  ],
  ["a mob's wound", 'chunk', () => cow.damage(MAGIC, 1), withCow],
  ["a mob's health", 'chunk', () => cow.setHealth(3), withCow],
  ["a mob's most health", 'chunk', () => cow.setMaxHealth(40), withCow],
  ["a mob's name", 'chunk', () => cow.setCustomName('Daisy'), withCow],
  ["a mob's effect", 'chunk', () => cow.addStatusEffect('minecraft:speed', ENDLESS), withCow],
  ['an attachment of a mob', 'chunk', () => attach(cow), withCow],

  ["a player's item", 'player', () => player.inventory.setStack(9, APPLE)],
  ['the cursor', 'player', () => player.inventory.cursor.setStack(0, APPLE)],
  ['the crafting grid', 'player', () => player.inventory.screenItems.setStack(0, APPLE)],
  [
    'an item that is thrown from a crafting table',
    'chunk player',
    () => alex.clickSlot(1, 0, 'throw'),
    async () => {
      place('minecraft:crafting_table');
      await alex.useBlock(POS);
      player.inventory.screenItems.setStack(4, APPLE);
    },
  ],
  ['the ender chest', 'player', () => player.enderChestInventory.setStack(0, APPLE)],
  [
    'an item in a backpack',
    'player',
    () => ItemInventory.inHand(player, 'off_hand', 9).setStack(0, APPLE),
    () => player.setStackInHand('off_hand', ItemStack.of('minecraft:bundle')),
  ],
  ['the selected slot', 'player', () => alex.selectSlot(3)],
  ['the food level', 'player', () => Object.assign(player.hungerManager, { foodLevel: 19 })],
  ['the saturation', 'player', () => Object.assign(player.hungerManager, { saturationLevel: 1 })],
  ['experience', 'player', () => player.addExperience(3)],
  ['the right to fly', 'player', () => player.setAllowFlying(true)],
  ['a game mode', 'player', () => player.changeGameMode('creative')],
  ["a player's spawn point", 'player', () => player.setSpawnPoint({ world, pos: POS, yaw: 0, pitch: 0 })],
  ['a teleport within a chunk', 'player', () => player.teleport({ x: 1, y: 64, z: 1 })],
  ['a step into the next chunk', 'player', () => alex.moveTo({ x: 17, y: 64, z: 1 })],
  ['a death', 'player', () => player.kill()],
  ['an attachment of a player', 'player', () => attach(player)],

  ["a world's spawn point", 'world', () => world.setSpawnPos(POS)],
  ['an attachment of a world', 'world', () => attach(world)],
  ['the time', 'server', () => world.setTimeOfDay(6000)],
  ['the weather', 'server', () => world.setWeather('rain')],
  ['a game rule', 'server', () => server.game.gameRules.set(GameRules.KEEP_INVENTORY, true)],
  ['an attachment of the server', 'server', () => attach(server.game)],
];

// Stopping saves more than what is marked, so a restart would hide a change that a crash loses.
test.each(CHANGES)('the next save has %s', async (_, kinds, change, prepare = () => {}) => {
  await start();
  await prepare();
  const before = await flushEverything();
  await change();
  const after = await flush();
  expect(differing(before, after).join(' ')).toBe(kinds);
  expect(differing(after, await flushEverything())).toEqual([]);
});

test('a running clock is saved every minute', async () => {
  await start();
  server.game.gameRules.set(GameRules.DO_DAYLIGHT_CYCLE, true);
  world.setTimeOfDay(0);
  const before = await flush();
  for (let tick = 0; tick < 1200; tick++) server.game.tick();
  expect(differing(before, await flush())).toContain('server');
});

test('the stop saves the time, and how long a scheduled tick has left', async () => {
  await start();
  withTimer();
  await startTimer(50);
  server.game.gameRules.set(GameRules.DO_DAYLIGHT_CYCLE, true);
  world.setTimeOfDay(0);
  const before = await flush();
  await server.tick(3);
  await server.restart();
  expect(server.game.overworld.timeOfDay).toBe(3);
  const key = JSON.stringify({ kind: 'chunk', world: world.id, pos: { x: 0, z: 0 } });
  const ticksLeft = (saved) => Nbt.get(Nbt.get(saved.get(key), 'twill:block_ticks').value[0], 't').value;
  expect(ticksLeft(before) - ticksLeft(records)).toBe(3);
});

test('a chunk whose blocks were upgraded as it loaded is saved', async () => {
  const saved = new MemoryStore();
  const withMod = (main) => [defineMod({ id: 'upgrade', entrypoints: { main } })];
  const first = () => BlockEntityType.register('upgrade:tank', { blocks: ['minecraft:sponge'] });
  const second = () => Block.register('upgrade:tank', { blockEntity: { formerBlocks: ['minecraft:sponge'] } });
  await using upgraded = await startServer({ store: saved, viewDistance: 1, mods: withMod(first) });
  upgraded.game.overworld.setBlockState(POS, BlockState.of('minecraft:sponge'));
  await upgraded.restart({ mods: withMod(second) });
  await upgraded.restart({ mods: withMod(() => Block.register('upgrade:tank', { blockEntity: {} })) });
  expect(upgraded.game.overworld.getBlockState(POS).block).toBe('upgrade:tank');
});
