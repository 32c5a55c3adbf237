import { BlockPos, Scope } from '@twillmc/core';
import {
  BlockEntity,
  BlockEntityType,
  BlockState,
  Entity,
  ItemStack,
  ServerBlockEntityEvents,
  ServerBlockEvents,
  ServerEntityEvents,
  ServerPlayerEntity,
} from '@twillmc/game';
import { ApiType, BlockApiCache, BlockApiLookup, EntityApiLookup, ItemApiLookup } from '@twillmc/lookup';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { asMod, twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';

const [TEXT, SIDE] = [ApiType.of<string>('string'), ApiType.of<string | undefined>('side')];
const BLOCKS = BlockApiLookup.get('test:text', TEXT, SIDE);
const ITEMS = ItemApiLookup.get('test:text', TEXT, SIDE);
const ENTITIES = EntityApiLookup.get('test:text', TEXT, SIDE);
const SELVES = BlockApiLookup.get('test:self', BlockEntity, ApiType.VOID);
const [STONE, CHEST] = [BlockState.of('minecraft:stone'), BlockState.of('minecraft:chest')];
const chestType = BlockEntityType.get('minecraft:chest')!;

async function setUp(server) {
  const alex = await server.connect();
  const { world, pos } = alex.serverPlayer;
  return { alex, world, pos: BlockPos.of(pos.x + 2, pos.y + 2, pos.z) };
}

test('each kind has its own ids, and keeps their types', () => {
  expect(BlockApiLookup.get('test:text', TEXT, SIDE)).toBe(BLOCKS);
  expect(ITEMS).toMatchObject({ id: 'test:text', apiClass: TEXT, contextClass: SIDE });
  for (const kind of [BlockApiLookup, ItemApiLookup, EntityApiLookup]) {
    expect(() => kind.get('test:text', TEXT, ApiType.VOID)).toThrow(twillError('LOOKUP_TYPE_MISMATCH'));
  }
});

test('a mistaken registration throws and adds nothing', () => {
  const invalid = twillError('INVALID_ARGUMENT');
  expect(() => ITEMS.registerForItems(() => 'a')).toThrow(invalid);
  expect(() => ITEMS.registerForItems(null as never, 'minecraft:coal')).toThrow(invalid);
  expect(() => ITEMS.registerForItems(() => 'a', 'minecraft:coal', 'No:Id')).toThrow(twillError('INVALID_IDENTIFIER'));
  expect(() => BLOCKS.registerForBlockEntity(null as never, chestType)).toThrow(invalid);
  expect(() => BLOCKS.registerForBlockEntity(() => 'a', 'minecraft:chest' as never)).toThrow(invalid);
  expect(() => ItemApiLookup.get('test:date', Date, SIDE).registerSelf('minecraft:coal' as never)).toThrow(invalid);
  expect([ITEMS.getProvider('minecraft:coal'), BLOCKS.getProvider('minecraft:chest')]).toEqual([undefined, undefined]);
});

test('an item is asked through its provider, then the fallbacks in order, and even an empty text is an answer', () => {
  const selves = ItemApiLookup.get('test:self', ItemStack, ApiType.VOID);
  asMod('fuel', () => {
    ITEMS.registerFallback((_, side) => (side === 'up' ? 'first' : null));
    ITEMS.registerFallback((_, side) => `second ${side}`);
    ITEMS.registerForItems(({ count }) => (count > 1 ? '' : undefined), 'minecraft:coal');
    selves.registerSelf('minecraft:coal');
  });
  const [one, two] = [ItemStack.of('minecraft:coal'), ItemStack.of('minecraft:coal', 2)];
  expect([ITEMS.find(two, 'up'), ITEMS.find(one, 'up'), ITEMS.find(one, null)]).toEqual([
    '',
    'first',
    'second undefined',
  ]);
  expect(selves.find(one)).toBe(one);
  expect(selves.find(ItemStack.EMPTY)).toBeUndefined();
});

test('a cache follows its chunk out of the world and back', async () => {
  await using server = await startServer();
  asMod('storage', () => SELVES.registerSelf(chestType));
  asMod('wireless', () => BLOCKS.registerFallback(() => 'anywhere'));
  const world = server.game.overworld;
  const pos = BlockPos.of(1600, 70, 0);
  const [cache, fallback] = [BlockApiCache.create(SELVES, world, pos), BlockApiCache.create(BLOCKS, world, pos)];
  expect([fallback.find(), BLOCKS.find(world, pos)]).toEqual([undefined, undefined]);
  const ticket = await world.forceChunk({ x: 100, z: 0 });
  world.setBlockState(pos, CHEST);
  const first = cache.find();
  expect([first?.type, fallback.find()]).toEqual([chestType, 'anywhere']);

  ticket.dispose();
  while (world.isPosLoaded(pos)) await server.tick();
  expect([cache.find(), cache.blockEntity, fallback.find()]).toEqual([undefined, undefined, undefined]);
  await world.forceChunk({ x: 100, z: 0 });
  expect(cache.find()).toBe(world.getBlockEntity(pos));
  expect([first?.removed, cache.find()?.removed]).toEqual([true, false]);
});

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a block is asked through its provider, then the fallbacks, with or without a cache', async () => {
    await using server = await startServer({ host });
    const { world, pos } = await setUp(server);
    const cache = BlockApiCache.create(BLOCKS, world, pos);
    const answers = (side) => [BLOCKS.find(world, pos, side), cache.find(side)];
    world.setBlockState(pos, STONE);
    expect(answers('up')).toEqual([undefined, undefined]);

    const scope = new Scope('machines');
    scope.run(() => {
      BLOCKS.registerForBlocks((_, { y }, state, __, side) => (side ? `${state} ${y} ${side}` : null), STONE.block);
      BLOCKS.registerForBlockEntity(({ type }, side) => `${type.id} ${side}`, chestType);
      BLOCKS.registerFallback((_, __, { block }) => `any ${block}`);
    });
    expect(answers('up')).toEqual(Array(2).fill(`minecraft:stone ${pos.y} up`));
    expect(answers(null)).toEqual(Array(2).fill('any minecraft:stone'));
    world.setBlockState(pos, CHEST);
    expect(answers('down')).toEqual(Array(2).fill('minecraft:chest down'));
    scope.dispose();
    expect(answers('down')).toEqual([undefined, undefined]);
  });

  test('a cache is not stale even inside the listeners of the change, or on a client', async () => {
    await using server = await startServer({ host });
    const { alex, world, pos } = await setUp(server);
    const cache = BlockApiCache.create(SELVES, world, pos);
    const remote = BlockApiCache.create(SELVES, alex.clientPlayer.world, pos);
    const fresh: boolean[] = [];
    asMod('storage', () => {
      SELVES.registerSelf(chestType);
      const check = () => fresh.push(cache.find() === world.getBlockEntity(pos));
      ServerEntityEvents.ENTITY_LOAD.register(check);
      ServerBlockEntityEvents.BLOCK_ENTITY_LOAD.register(check);
      ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register(check);
      ServerBlockEvents.BLOCK_CHANGED.register(check);
    });
    world.setBlockState(pos, CHEST);
    const first = cache.find()!;
    first.inventory!.setStack(0, ItemStack.of('minecraft:apple'));
    await server.tick();
    expect(remote.find()?.world.isClient).toBe(true);
    world.setBlockState(pos, BlockState.AIR);
    await server.tick();
    expect([cache.find(), remote.find()]).toEqual([undefined, undefined]);
    world.setBlockState(pos, CHEST);
    expect(cache.find()).not.toBe(first);
    expect(fresh.length).toBeGreaterThanOrEqual(7);
    expect(fresh).not.toContain(false);
  });

  test('a provider that throws, or comes second, is reported with its mod', async () => {
    await using server = await startServer({ host });
    const { world, pos } = await setUp(server);
    server.expectProblem('PROVIDER_FAILED');
    server.expectProblem('DUPLICATE_PROVIDER');
    asMod('broken', () => BLOCKS.registerForBlocks(() => JSON.parse('{'), CHEST.block));
    asMod('late', () => BLOCKS.registerForBlockEntity(() => 'late', chestType));
    asMod('sound', () => BLOCKS.registerFallback(() => 'fallback'));
    world.setBlockState(pos, CHEST);
    expect([BLOCKS.find(world, pos), BLOCKS.find(world, pos)]).toEqual(['fallback', 'fallback']);
    expect(server.problems).toMatchObject([
      { code: 'DUPLICATE_PROVIDER', message: expect.stringMatching(/"broken".*"late"/) },
      { code: 'PROVIDER_FAILED', mod: 'broken', id: 'test:text' },
    ]);
  });

  test('an entity has APIs by its type, as itself, and only while it lives', async () => {
    await using server = await startServer({ host });
    const { alex, world, pos } = await setUp(server);
    const players = EntityApiLookup.get('test:player', ServerPlayerEntity, ApiType.VOID);
    const any = EntityApiLookup.get('test:entity', Entity, ApiType.VOID);
    asMod('farm', () => {
      ENTITIES.registerForTypes(({ type }, side) => `${type} ${side}`, 'minecraft:pig', 'minecraft:cow');
      ENTITIES.registerFallback(() => 'other');
      players.registerSelf('minecraft:player');
      any.registerSelf('minecraft:pig');
    });
    const pig = world.spawnEntity('minecraft:pig', pos);
    expect([ENTITIES.find(pig, 'up'), ENTITIES.find(alex.serverPlayer)]).toEqual(['minecraft:pig up', 'other']);
    expect(any.find(pig)).toBe(pig);
    expect(players.find(alex.serverPlayer)).toBe(alex.serverPlayer);
    expect(players.find(alex.clientPlayer)).toBeUndefined();
    pig.kill();
    await alex.kill();
    expect([ENTITIES.find(pig), ENTITIES.find(alex.serverPlayer)]).toEqual([undefined, undefined]);
  });
});

test('a provider is handed only block entities of its own types', async () => {
  await using server = await startServer();
  const { world, pos } = await setUp(server);
  const blocks = ['minecraft:sea_lantern'] as const;
  const buoy = new Scope('buoy');
  buoy.run(() => BlockEntityType.register('buoy:light', { blocks }));
  world.setBlockState(pos, BlockState.of('minecraft:sea_lantern'));
  buoy.dispose();
  asMod('radar', () => {
    BLOCKS.registerForBlockEntity(({ type }) => type.id, BlockEntityType.register('radar:dish', { blocks }));
    BLOCKS.registerFallback(() => 'fallback');
  });
  const cache = BlockApiCache.create(BLOCKS, world, pos);
  expect(world.getBlockEntity(pos)?.type.id).toBe('buoy:light');
  expect([BLOCKS.find(world, pos, 'up'), cache.find('up')]).toEqual(['fallback', 'fallback']);
  world.setBlockState(pos, STONE);
  world.setBlockState(pos, BlockState.of('minecraft:sea_lantern'));
  expect([BLOCKS.find(world, pos, 'up'), cache.find('up')]).toEqual(['radar:dish', 'radar:dish']);
});
