import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { Block, Item } from '@twillmc/content';
import { BlockPos, Direction, Scope } from '@twillmc/core';
import { BlockState, DataComponentTypes, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { ItemStorage, ItemVariant, StorageUtil } from '@twillmc/transfer';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';

const COUNT = AttachmentRegistry.createPersistent('rules:count', z.int32());
const log: string[] = [];

function register() {
  const scope = new Scope('rules');
  const note = (line, result?) => log.push(line) && result;
  scope.run(() => {
    Block.register('rules:ore', { hardness: 3, tool: 'pickaxe', requiresTool: 'iron', drops: 'rules:jerky' });
    Block.register('rules:oak_slab', { properties: { facing: Direction.HORIZONTAL } });
    Block.register('rules:picky', {
      properties: { n: [0, 1] },
      getPlacementState: ({ side, stack }) => (side === 'up' ? { n: stack.count } : undefined),
    });
    Block.register('rules:clock', {
      properties: { lit: [false, true] },
      onUse(clock) {
        clock.scheduleTick(10);
        return 'success';
      },
      scheduledTick: (clock) => clock.set({ lit: !clock.properties.lit }),
      onBlockAdded: () => note('added'),
      neighborUpdate: (_, source) => note(`neighbor ${BlockPos.key(source)}`),
      blockEntity: {
        inventorySize: 2,
        isValid: (slot) => slot === 1,
        getTicker:
          ({ blockEntity }) =>
          () =>
            AttachmentTarget.of(blockEntity).modifyAttached(COUNT, (count = 0) => count + 1),
      },
    });
    Item.register('rules:drill', { actsAs: 'minecraft:iron_pickaxe', durability: 9 });
    Item.register('rules:jerky', {
      maxCount: 16,
      food: { nutrition: 4, saturation: 2, remainder: 'minecraft:bone' },
      finishUsing: (_, stack) => note(`ate ${stack}`),
    });
    Item.register('rules:wand', {
      durability: 3,
      use: () => note('use', 'success'),
      useOnBlock: (_player, _hand, { side }) => note(side, side === 'up' ? 'success' : 'fail'),
      useOnEntity: (_player, _hand, entity) => note(entity.type, 'success'),
    });
  });
  return scope;
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  const pos = BlockPos.of(3, 64, 0);
  const ground = BlockPos.offset(pos, 'down');
  let [scope, server, alex, player, world] = [];
  const start = async () => {
    alex = await server.connect('Alex');
    player = alex.serverPlayer;
    world = player.world;
  };
  const hold = (item, count = 1) => player.setStackInHand('main_hand', ItemStack.of(item, count));
  const held = () => player.getStackInHand('main_hand');
  const here = () => `${world.getBlockState(pos)}`;
  const dropped = () => [...world.entities.values()].flatMap(({ stack }) => (stack ? `${stack}` : []));

  beforeAll(async () => {
    scope = register();
    server = await startServer({ host, viewDistance: 1, permissionLevel: 2 });
    await start();
  });
  afterAll(async () => {
    await server.close();
    scope.dispose();
  });
  beforeEach(() => {
    world.setBlockState(pos, BlockState.AIR);
    for (const entity of [...world.entities.values()]) if (entity !== player) entity.kill();
    for (let slot = 0; slot < 36; slot++) player.inventory.setStack(slot, ItemStack.EMPTY);
    log.length = 0;
  });

  test('commands and clients have the real ids', async () => {
    await alex.run('give Alex rules:jerky 20');
    await alex.run('setblock 3 64 0 rules:clock[lit=true]');
    expect([...alex.clientPlayer.inventory].slice(0, 2).map(String)).toEqual(['16 rules:jerky', '4 rules:jerky']);
    expect(`${alex.game.world.getBlockState(pos)}`).toBe('rules:clock[lit=true]');
    expect(alex.game.world.getBlockEntity(pos).type.id).toBe('rules:clock');
    expect(await alex.run('setblock 3 64 0 rules:clock[lit=3]')).toEqual([
      expect.stringContaining('one of false, true'),
    ]);
  });

  test('a block is placed facing the player, or as its hook says', async () => {
    hold('rules:oak_slab', 2);
    player.yaw = 90;
    await alex.useBlock(ground, 'up');
    expect([here(), held().count]).toEqual(['rules:oak_slab[facing=east]', 1]);
    await alex.useBlock(pos, 'up');
    expect(world.getBlockState(BlockPos.offset(pos, 'up')).block).toBe('rules:oak_slab');
    world.setBlockState(BlockPos.offset(pos, 'up'), BlockState.AIR);

    hold('rules:picky');
    await alex.useBlock(pos, 'north');
    world.setBlockState(pos, BlockState.AIR);
    await alex.useBlock(ground, 'up');
    expect([here(), held().count]).toEqual(['rules:picky[n=1]', 0]);
  });

  test('a placement state that the block lacks is reported, and costs the player nothing', async () => {
    server.expectProblem('LISTENER_FAILED');
    hold('rules:picky', 7);
    await alex.useBlock(ground, 'up');
    expect([here(), held().count, player.removed]).toEqual(['minecraft:air', 7, false]);
  });

  test.each([
    ['minecraft:stone_pickaxe', []],
    ['minecraft:diamond_axe', []],
    ['minecraft:diamond_pickaxe', ['1 rules:jerky']],
    ['rules:drill', ['1 rules:jerky']],
  ])('ore that is dug with %s drops %o, and wears the tool', async (tool, drops) => {
    world.setBlockState(pos, BlockState.of('rules:ore'));
    hold(tool);
    await alex.dig(pos);
    expect([here(), dropped(), held().get(DataComponentTypes.DAMAGE)]).toEqual(['minecraft:air', drops, 1]);
  });

  test("an item's hooks are asked, and each success wears it", async () => {
    const pig = world.spawnEntity('minecraft:pig', { x: 1.5, y: 64, z: 1.5 });
    await server.tick();
    hold('rules:wand');
    await alex.useItem();
    await alex.useBlock(ground, 'north');
    await alex.useBlock(ground, 'up');
    expect(held().get(DataComponentTypes.DAMAGE)).toBe(2);
    await alex.useEntity(pig);
    expect([log, held().isEmpty]).toEqual([['use', 'north', 'up', 'minecraft:pig'], true]);
  });

  test('food takes its time, feeds the hungry only, and is kept if the hand changes', async () => {
    const { hungerManager: hunger } = player;
    const eat = async (meanwhile = () => {}) => {
      await alex.useItem();
      await server.tick(20);
      await meanwhile();
      await server.tick(12);
      return [hunger.foodLevel, ...[...player.inventory].filter((stack) => !stack.isEmpty).map(String)];
    };
    hold('rules:jerky', 2);
    expect(await eat()).toEqual([20, '2 rules:jerky']);
    Object.assign(hunger, { foodLevel: 4, saturationLevel: 0 });
    expect(await eat(() => alex.selectSlot(1))).toEqual([4, '2 rules:jerky']);
    await alex.selectSlot(0);
    expect(await eat(() => expect(hunger.foodLevel).toBe(4))).toEqual([8, '1 rules:jerky', '1 minecraft:bone']);
    expect([hunger.saturationLevel, log]).toEqual([2, ['ate 2 rules:jerky']]);
    hold('minecraft:mushroom_stew');
    expect(await eat()).toEqual([14, '1 minecraft:bowl', '1 minecraft:bone']);
  });

  test('a block hears of its neighbours, and its slots keep their rule in transfers', () => {
    world.setBlockState(pos, BlockState.of('rules:clock'));
    Block.get('rules:clock').at(world, pos).set({ lit: true });
    for (const state of [BlockState.of('minecraft:stone'), BlockState.AIR])
      world.setBlockState({ ...pos, x: 4 }, state);
    expect(log).toEqual(['added', ...Array(2).fill(`neighbor ${BlockPos.key({ ...pos, x: 4 })}`)]);
    expect(StorageUtil.simulateInsert(ItemStorage.SIDED.find(world, pos), ItemVariant.of('rules:jerky'), 99)).toBe(16);
  });

  test('a block, its data, its scheduled tick and its items outlast a start without their mod', async () => {
    const count = () => AttachmentTarget.of(world.getBlockEntity(pos)).getAttached(COUNT);
    const restart = async () => {
      await server.restart();
      await start();
    };
    world.setBlockState(pos, BlockState.of('rules:clock'));
    world.getBlockEntity(pos).inventory.setStack(1, ItemStack.of('rules:wand'));
    hold('rules:jerky', 3);
    await alex.useBlock(pos);
    const before = count();
    await server.tick(2);
    expect(count()).toBe(before + 2);

    scope.dispose();
    await server.tick(2);
    expect(count()).toBe(before + 2);
    await restart();
    await server.tick(20);
    world.setBlockState({ ...pos, z: 5 }, BlockState.of('minecraft:stone'));
    expect([here(), world.getBlockEntity(pos), `${held()}`]).toEqual([
      'rules:clock[lit=false]',
      undefined,
      '3 rules:jerky',
    ]);

    scope = register();
    await restart();
    await server.tick();
    expect([here(), `${world.getBlockEntity(pos).inventory.getStack(1)}`]).toEqual([
      'rules:clock[lit=true]',
      '1 rules:wand',
    ]);
    expect(count()).toBeGreaterThan(before + 2);
    await server.tick(20);
    expect(here()).toBe('rules:clock[lit=true]');
  });
});
