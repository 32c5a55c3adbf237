import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos, ChunkPos } from '@twillmc/core';
import { BlockState, ItemStack } from '@twillmc/game';
import { botOf, flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { FluidConstants, FluidStorage, FluidVariant, StorageUtil, Transaction } from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { CAPACITY, CONTENTS, TANK_BLOCK } from '../src/common.js';

const { BUCKET } = FluidConstants;
const WATER = FluidVariant.of('minecraft:water');
const mods = [new URL('..', import.meta.url)];

const levels = (client) => client.hud.filter(({ type }) => type === 'bar').map(({ value }) => value);
/** What the client itself has been told that it carries. */
const carried = (client) => [...client.clientPlayer.inventory].filter((stack) => !stack.isEmpty).map(String);

async function setUp(server, water = 0) {
  const alex = await server.connect('Alex');
  const { world, pos: feet } = alex.serverPlayer;
  const pos = BlockPos.of(feet.x + 2, feet.y + 1, feet.z);
  world.setBlockState(pos, BlockState.of(TANK_BLOCK));
  const tank = FluidStorage.SIDED.find(world, pos, 'up')!;
  Transaction.run((tx) => {
    tank.insert(WATER, water, tx);
    tx.commit();
  });
  await server.tick();
  const hold = async (item, count = 1) => {
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of(item, count));
    await server.tick();
  };
  return { alex, world, pos, tank, hold };
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a player fills one of their buckets from a tank, and sees it in their inventory', async () => {
    await using server = await startServer({ mods, host });
    const { alex, pos, hold } = await setUp(server, 3 * BUCKET);
    await hold('minecraft:bucket', 2);
    await alex.useBlock(pos);
    expect(carried(alex)).toEqual(['1 minecraft:bucket', '1 minecraft:water_bucket']);
    expect(levels(alex)).toEqual([2]);
  });

  test('a bucket empties only where all of it fits, and fluids do not mix', async () => {
    await using server = await startServer({ mods, host });
    const { alex, pos, hold } = await setUp(server, CAPACITY - BUCKET - 54_000);
    await hold('minecraft:lava_bucket');
    expect(await alex.run('tanks use')).toEqual([expect.stringContaining('Nothing moved')]);
    await hold('minecraft:water_bucket');
    await alex.useBlock(pos);
    expect([carried(alex), levels(alex)]).toEqual([['1 minecraft:bucket'], [7.33]]);
    await hold('minecraft:water_bucket');
    await alex.press('Use nearest tank');
    expect([carried(alex), levels(alex)]).toEqual([['1 minecraft:water_bucket'], [7.33]]);
  });

  test('others see committed levels only, and a restart keeps them', async () => {
    await using server = await startServer({ mods, host });
    const { pos, tank } = await setUp(server, 2 * BUCKET + 1);
    const steve = await server.connect('Steve');
    await steve.serverPlayer.teleport(BlockPos.offset(pos, 'up'));
    await server.tick(2);
    const seen = () => AttachmentTarget.of(steve.clientPlayer.world.getBlockEntity(pos)!).getAttached(CONTENTS);
    Transaction.run((tx) => tank.extract(WATER, BUCKET, tx));
    await server.tick();
    expect(seen()?.amount).toBe(2 * BUCKET + 1);
    expect(seen()?.variant).toBe(WATER);

    await server.restart();
    using _ticket = await server.game.overworld.forceChunk(ChunkPos.containing(pos));
    const again = FluidStorage.SIDED.find(server.game.overworld, pos, 'up')!;
    expect(StorageUtil.simulateExtract(again, WATER, CAPACITY)).toBe(2 * BUCKET + 1);
    expect(StorageUtil.simulateExtract(tank, WATER, CAPACITY)).toBe(0);
  });

  test('the storage of a broken tank gives nothing, and a new tank starts empty', async () => {
    await using server = await startServer({ mods, host });
    const { alex, world, pos, tank } = await setUp(server, BUCKET);
    world.setBlockState(pos, BlockState.AIR);
    world.setBlockState(pos, BlockState.of(TANK_BLOCK));
    await server.tick();
    expect(StorageUtil.simulateExtract(tank, WATER, BUCKET)).toBe(0);
    expect(levels(alex)).toEqual([0]);
  });

  test('the kit is enough to fill a tank and to place another', async () => {
    await using server = await startServer({ mods, host, permissionLevel: 2 });
    const alex = await server.connect('Alex');
    await alex.press('Tank kit');
    await alex.press('Use nearest tank');
    expect(levels(alex)).toEqual([1]);

    const { world } = alex.serverPlayer;
    const [first] = [...world.chunks.values()]
      .flatMap((chunk) => [...chunk.blockEntities.values()])
      .filter(({ type }) => type.id === 'tanks:tank');
    world.setBlockState(BlockPos.offset(first.pos, 'up'), BlockState.AIR);
    await alex.selectSlot(2);
    await alex.useBlock(first.pos, 'up');
    expect(levels(alex).sort()).toEqual([0, 1]);
    expect(carried(alex)).toContain(`3 ${TANK_BLOCK}`);
  });
});

test("a bot without mods fills a bucket, through mineflayer's own API", async () => {
  await using server = await startServer({ mods, host: flyingSquidHost });
  const { pos, tank } = await setUp(server, BUCKET);
  const plain = await server.connect('Plain', { vanilla: true });
  const bot = botOf(plain);
  await plain.serverPlayer.teleport(BlockPos.offset(pos, 'up'));
  plain.serverPlayer.giveItemStack(ItemStack.of('minecraft:bucket'));
  await server.tick();
  // Turning its head is part of a click, and needs physics.
  bot.physicsEnabled = true;
  await bot.activateBlock(bot.blockAt(bot.entity.position.clone().set(pos.x, pos.y, pos.z))!);
  await server.tick();
  expect(bot.inventory.items()).toMatchObject([{ name: 'water_bucket', count: 1 }]);
  expect(StorageUtil.findStoredResource(tank)).toBeUndefined();
});
