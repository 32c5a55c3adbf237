import { BlockPos, ChunkPos } from '@twillmc/core';
import {
  BlockState,
  ComponentType,
  DataComponentTypes,
  type Entity,
  ItemStack,
  PlayerInventory,
  ServerBlockEntityEvents,
  ServerBlockEvents,
  ServerChunkEvents,
  ServerEntityEvents,
  UseBlockCallback,
  UseItemCallback,
  type World,
} from '@twillmc/game';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { beside, farFrom, record, type Start, tickUntil } from './fixture.js';

const BARREL = BlockState.of('minecraft:barrel', { facing: 'up', open: false });

function entitiesOf(world: World | undefined, type: string): Entity[] {
  return [...(world?.entities.values() ?? [])].filter((entity) => entity.type === type);
}

/** Blocks, block entities, chunks, entities, items and interactions. */
export function testWorlds(start: Start): void {
  test('a block changes at once, reaches the client, and is saved', async () => {
    const log: string[] = [];
    await using server = await start(() =>
      record(log, ServerBlockEvents.BLOCK_CHANGED, (_world, _pos, from, to) => `${from} ${to.block}`),
    );
    const alex = await server.connect('Alex');
    const [pos, world] = [beside(alex), server.game.overworld];
    expect([world.setBlockState(pos, BARREL), world.getBlockState(pos)]).toEqual([true, BARREL]);
    expect([world.setBlockState(farFrom(pos), BARREL), world.getBlockState(farFrom(pos)).isAir]).toEqual([false, true]);
    expect(world.setBlockState({ ...pos, y: world.bottomY + world.height }, BARREL)).toBe(false);
    await server.tick();
    expect([alex.game.world?.getBlockState(pos), log]).toEqual([BARREL, ['minecraft:air minecraft:barrel']]);
    await server.restart();
    expect(server.game.overworld.getBlockState(pos)).toBe(BARREL);
  });

  test("a container's items are saved, stay on the server, and drop when it is broken", async () => {
    const log: string[] = [];
    await using server = await start(() => {
      record(log, ServerBlockEntityEvents.BLOCK_ENTITY_LOAD, ({ type }) => `load ${type.id}`);
      record(log, ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD, ({ removed }) => `unload ${removed}`);
    });
    const pos = beside(await server.connect('Alex'), 4);
    server.game.overworld.setBlockState(pos, BARREL);
    const barrel = server.game.overworld.getBlockEntity(pos);
    barrel?.inventory?.setStack(26, ItemStack.of('minecraft:apple', 5));
    server.game.overworld.setBlockState(pos, BARREL.with('facing', 'north'));
    expect(server.game.overworld.getBlockEntity(pos)).toBe(barrel);

    await server.restart();
    const alex = await server.connect('Alex');
    const world = server.game.overworld;
    expect([world, alex.game.world].map((side) => side?.getBlockEntity(pos)?.inventory?.getStack(26).count)).toEqual([
      5, 0,
    ]);
    world.setBlockState(pos, BlockState.AIR);
    await server.tick();
    expect([world.getBlockEntity(pos), alex.game.world?.getBlockEntity(pos)]).toEqual([undefined, undefined]);
    expect(entitiesOf(world, 'minecraft:item').map(({ stack }) => `${stack}`)).toEqual(['5 minecraft:apple']);
    expect(log).toEqual(['load minecraft:barrel', 'unload true', 'load minecraft:barrel', 'unload true']);
  });

  test('a forced chunk loads, unloads, and comes back with what was in it', async () => {
    const log: string[] = [];
    await using server = await start(() => {
      record(log, ServerChunkEvents.CHUNK_LOAD, (_, { pos }) => pos.x > 20 && 'load');
      record(log, ServerChunkEvents.CHUNK_UNLOAD, (_, { pos }) => pos.x > 20 && 'unload');
      record(log, ServerEntityEvents.ENTITY_LOAD, ({ type }) => `load ${type}`);
      record(log, ServerEntityEvents.ENTITY_UNLOAD, ({ type }) => `unload ${type}`);
    });
    const world = server.game.overworld;
    const pos = BlockPos.offset(farFrom(world.spawnPos), 'up', 3);
    expect(() => world.spawnEntity('minecraft:pig', pos)).toThrow(
      expect.objectContaining({ code: 'CHUNK_NOT_LOADED' }),
    );
    const ticket = await world.forceChunk(ChunkPos.containing(pos));
    world.setBlockState(pos, BARREL);
    const pig = world.spawnEntity('minecraft:pig', { x: pos.x + 0.5, y: pos.y + 1, z: pos.z + 0.5 });
    ticket.dispose();
    await tickUntil(server, () => !ticket.chunk.loaded);
    expect([pig.removed, world.getBlockEntity(pos)]).toEqual([true, undefined]);

    using again = await world.forceChunk(ChunkPos.containing(pos));
    expect([again.chunk.blockEntities.size, entitiesOf(world, 'minecraft:pig').map(({ uuid }) => uuid)]).toEqual([
      1,
      [pig.uuid],
    ]);
    expect(log).toEqual(['load', 'load minecraft:pig', 'unload minecraft:pig', 'unload', 'load', 'load minecraft:pig']);
  });

  test('an entity reaches the client, and a killed one stays gone', async () => {
    await using server = await start();
    const alex = await server.connect('Alex');
    const pig = server.game.overworld.spawnEntity('minecraft:pig', beside(alex));
    await tickUntil(server, () => pig.watchers.size > 0);
    expect(entitiesOf(alex.game.world, 'minecraft:pig').map(({ id, uuid }) => [id, uuid])).toEqual([
      [pig.id, pig.uuid],
    ]);
    await server.game.flush();
    pig.kill();
    await tickUntil(server, () => entitiesOf(alex.game.world, 'minecraft:pig').length === 0);
    expect([pig.removed, entitiesOf(alex.game.world, 'minecraft:pig')]).toEqual([true, []]);
    await server.restart();
    expect(entitiesOf(server.game.overworld, 'minecraft:pig')).toEqual([]);
  });

  test('every slot reaches the client and is saved, with its components', async () => {
    const NOTE = ComponentType.of('demo:note', z.string());
    const stack = ItemStack.of('minecraft:stick', 2).with(NOTE, 'a\0😀').with(DataComponentTypes.CUSTOM_NAME, 'Wand');
    const slots = [0, 8, 9, 35, 36, 39, PlayerInventory.OFF_HAND_SLOT];
    const expected = slots.map((slot) => `${stack.withCount(slot + 1)}`);
    const contents = ({ inventory }: { inventory: PlayerInventory }): string[] =>
      slots.map((slot) => `${inventory.getStack(slot)}`);
    await using server = await start();
    const alex = await server.connect('Alex');
    for (const slot of slots) alex.serverPlayer.inventory.setStack(slot, stack.withCount(slot + 1));
    await alex.selectSlot(8);
    expect([contents(alex.clientPlayer), alex.serverPlayer.getStackInHand('main_hand').count]).toEqual([expected, 9]);
    await server.restart();
    const again = await server.connect('Alex');
    expect([contents(again.serverPlayer), contents(again.clientPlayer)]).toEqual([expected, expected]);
    expect([again.serverPlayer.inventory.selectedSlot, again.clientPlayer.inventory.selectedSlot]).toEqual([8, 8]);
  });

  test('what does not fit is dropped, and a dropped stack is picked up whole', async () => {
    const wand = ItemStack.of('minecraft:stick', 7).with(DataComponentTypes.CUSTOM_NAME, 'Wand');
    await using server = await start();
    const alex = await server.connect('Alex');
    const { inventory, world } = alex.serverPlayer;
    for (let slot = 0; slot < PlayerInventory.MAIN_SIZE; slot++)
      inventory.setStack(slot, ItemStack.of('minecraft:saddle'));
    alex.serverPlayer.giveItemStack(wand);
    await server.tick(60);
    const dropped = entitiesOf(world, 'minecraft:item');
    expect([dropped, entitiesOf(alex.game.world, 'minecraft:item')].map(([item]) => `${item?.stack}`)).toEqual([
      `${wand}`,
      `${wand}`,
    ]);
    inventory.setStack(20, ItemStack.EMPTY);
    await alex.serverPlayer.teleport(dropped[0]?.pos as BlockPos);
    await tickUntil(server, () => dropped[0]?.removed);
    expect([`${inventory.getStack(20)}`, entitiesOf(world, 'minecraft:item')]).toEqual([`${wand}`, []]);
  });

  test('using a block or an item asks the mods in turn', async () => {
    const log: string[] = [];
    await using server = await start(() => {
      for (const answer of ['pass', 'success', 'fail'] as const) {
        UseBlockCallback.EVENT.register((player, world, hand, { blockPos, side }) => {
          log.push(`${answer} ${player.name} ${hand} ${side} ${world.getBlockState(blockPos).block}`);
          return answer;
        });
      }
      UseItemCallback.EVENT.register((player, _, hand) => {
        player.setStackInHand(hand, ItemStack.EMPTY);
        return 'success';
      });
    });
    const alex = await server.connect('Alex');
    const pos = beside(alex);
    server.game.overworld.setBlockState(pos, BlockState.of('minecraft:stone'));
    alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:dirt', 2));
    alex.serverPlayer.setStackInHand('off_hand', ItemStack.of('minecraft:apple'));
    await server.tick();
    await alex.useBlock(pos, 'north');
    await alex.useItem('off_hand');
    expect(log).toEqual(['pass Alex main_hand north minecraft:stone', 'success Alex main_hand north minecraft:stone']);
    expect(server.game.overworld.getBlockState(BlockPos.offset(pos, 'north')).isAir).toBe(true);
    expect([
      alex.clientPlayer.getStackInHand('main_hand').count,
      alex.clientPlayer.getStackInHand('off_hand').count,
    ]).toEqual([2, 0]);
  });
}
