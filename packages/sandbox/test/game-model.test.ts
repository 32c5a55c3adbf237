import { Nbt } from '@twillmc/codec';
import { BlockPos, Scope } from '@twillmc/core';
import {
  AttackBlockCallback,
  AttackEntityCallback,
  BlockState,
  Box,
  ComponentMap,
  DamageSource,
  DataComponentTypes,
  GameRules,
  ItemStack,
  PlayerBlockBreakEvents,
  PlayerItemEvents,
  ServerBlockEvents,
  ServerBossBar,
  ServerEntityWorldChangeEvents,
  ServerMessageEvents,
  ServerPlayerEvents,
  Sidebar,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { Text } from '@twillmc/text';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';

const STONE = BlockState.of('minecraft:stone');
const POS = { x: 2, y: 64, z: 0 };

async function play() {
  const server = await startServer();
  const mod = new Scope('demo');
  onTestFinished(async () => {
    mod.dispose();
    await server.close();
  });
  const alex = await server.connect('Alex');
  return { server, mod, alex, player: alex.serverPlayer, world: server.game.overworld };
}

const coordinate = (min: number, max: number) => fc.integer({ min: min * 97, max: max * 97 }).map((n) => n / 97 + 1e-4);
const point = fc.record({ x: coordinate(-30, 30), y: coordinate(64, 72), z: coordinate(-30, 30) });

describe('finding things', () => {
  test('the chunk index finds what a look at every entity finds', async () => {
    const { world } = await play();
    for (const pos of fc.sample(point, 300)) world.spawnEntity('minecraft:pig', pos);
    const all = [...world.entities.values()];
    const ids = (entities) => entities.map(({ id }) => id).sort();
    fc.assert(
      fc.property(point, coordinate(0, 12), (center, radius) => {
        const box = Box.expand(Box.of(center, center), radius);
        expect(ids(world.getEntitiesInBox(box))).toEqual(
          ids(all.filter((one) => Box.intersects(box, one.boundingBox))),
        );
        const distances = all.map((one) => one.distanceTo(center)).filter((distance) => distance <= radius);
        expect(world.getEntitiesInRadius(center, radius).map((one) => one.distanceTo(center))).toEqual(
          distances.sort((a, b) => a - b),
        );
      }),
    );
    expect(world.getEntitiesInRadius(POS, Number.POSITIVE_INFINITY)).toHaveLength(301);
  });

  test('a ray stops at the first block, on the side that faces it', async () => {
    const { world } = await play();
    for (const pos of fc.sample(point, 3000)) world.setBlockState(pos, STONE);
    fc.assert(
      fc.property(point, point, (from, to) => {
        const hit = world.raycast(from, to);
        const end = hit?.pos ?? to;
        for (let step = 0; step < 200 && !BlockPos.equals(from, end); step++) {
          const along = (axis) => from[axis] + ((end[axis] - from[axis]) * step) / 200;
          expect(world.getBlockState(BlockPos.of(along('x'), along('y'), along('z'))).isAir).toBe(true);
        }
        if (!hit) return;
        expect(world.getBlockState(hit.blockPos)).toBe(STONE);
        expect(Box.contains(Box.expand(Box.enclosing(hit.blockPos, hit.blockPos), 1e-9), hit.pos)).toBe(true);
        if (!BlockPos.equals(from, end))
          expect(world.getBlockState(BlockPos.offset(hit.blockPos, hit.side)).isAir).toBe(true);
      }),
    );
    expect(() => world.raycast(POS, { ...POS, x: 2000 })).toThrow('at most 1024 blocks');
    expect(() => world.raycast(POS, { ...POS, x: Number.NaN })).toThrow('not NaN');
  });

  test('a player sees the nearer mob, and none behind a wall', async () => {
    const { alex, player, world } = await play();
    const [far, near] = [8.5, 5.5].map((x) => world.spawnEntity('minecraft:zombie', { x, y: 64, z: 0.5 }));
    await alex.moveTo(player.pos, { yaw: -90, pitch: 0 });
    expect([player.raycastEntity(20).entity.id, player.raycastEntity(4), player.raycast(20)]).toEqual([
      near.id,
      undefined,
      undefined,
    ]);
    expect(alex.clientPlayer.raycastEntity(20).pos.x).toBeCloseTo(5.2);
    near.kill();
    expect(player.raycastEntity(20).entity.id).toBe(far.id);
    world.setBlockState({ x: 3, y: 65, z: 0 }, STONE);
    expect([player.raycastEntity(20), player.raycast(20).side, world.getTopY(3, 0)]).toEqual([undefined, 'west', 66]);
  });
});

test('tasks run on their ticks, and end with their mod', async () => {
  const { server, mod } = await play();
  const { scheduler } = server.game;
  const start = server.game.ticks;
  const log = [];
  const note = (name) => () => log.push(`${name} ${server.game.ticks - start}`);
  server.expectProblem('LISTENER_FAILED');
  mod.run(() => {
    scheduler.every(2, note('every'));
    scheduler.every(1, () => JSON.parse('{'));
    scheduler.after(0, () => scheduler.after(0, note('nested')));
    scheduler.after(3, () => cancelled.dispose());
    const cancelled = scheduler.after(3, note('cancelled'));
    scheduler.after(9, note('too late'));
  });
  await server.tick(5);
  expect(mod.registrations.map(({ name }) => name)).toEqual(['every 2 ticks', 'every 1 ticks', 'after 9 ticks']);
  mod.dispose();
  await server.tick(9);
  expect(log).toEqual(['every 2', 'nested 2', 'every 4']);
  expect(() => scheduler.every(0, note(''))).toThrow('A period in ticks is a whole number from 1');

  using lasting = new Scope('lasting');
  lasting.run(() => scheduler.every(1, () => {}));
  await server.restart();
  expect(lasting.registrations).toEqual([]);
});

test('neighbour updates follow one another, and an endless chain is cut off', async () => {
  const { server, mod, world } = await play();
  const seen = [];
  const watcher = mod.run(() =>
    ServerBlockEvents.NEIGHBOR_UPDATE.register((_world, pos) => seen.push(BlockPos.key(pos))),
  );
  world.setBlockState({ x: 0, y: world.bottomY, z: 0 }, STONE);
  expect(new Set(seen).size).toBe(5);
  watcher.dispose();
  mod.run(() =>
    ServerBlockEvents.NEIGHBOR_UPDATE.register(
      (_world, pos, source) => pos.y > source.y && world.updateNeighbors(source),
    ),
  );
  server.expectProblem('LIMIT_EXCEEDED');
  world.updateNeighbors(POS);
});

test("a client mod's fail keeps each kind of click from the server", async () => {
  const { server, mod, alex, player, world } = await play();
  const pig = world.spawnEntity('minecraft:pig', POS);
  player.giveItemStack(ItemStack.of('minecraft:stick'));
  await server.tick();
  const log = [];
  let answer = 'fail';
  const callbacks = { AttackBlockCallback, UseBlockCallback, UseItemCallback, AttackEntityCallback, UseEntityCallback };
  mod.run(() => {
    for (const [name, { EVENT, CLIENT_EVENT }] of Object.entries(callbacks)) {
      CLIENT_EVENT.register((_player, { isClient }) => (isClient ? answer : 'pass'));
      EVENT.register(() => log.push(name) && 'fail');
    }
  });
  const clickAll = async () => {
    await alex.dig({ ...POS, y: 63 });
    await alex.useBlock({ ...POS, y: 63 });
    await alex.useItem();
    await alex.attack(pig);
    await alex.useEntity(pig);
    return [...new Set(log)];
  };
  expect(await clickAll()).toEqual([]);
  answer = 'success';
  expect(await clickAll()).toEqual(Object.keys(callbacks));
});

test('a listener that throws vetoes nothing, and one that takes an item does not copy it', async () => {
  const { server, mod, alex, player, world } = await play();
  server.expectProblem('LISTENER_FAILED');
  mod.run(() => {
    PlayerBlockBreakEvents.BEFORE.register(() => JSON.parse('{'));
    PlayerItemEvents.ALLOW_DROP.register(() => player.setStackInHand('main_hand', ItemStack.EMPTY));
    PlayerItemEvents.ALLOW_PICKUP.register((_player, _stack, item) => item.kill());
  });
  world.setBlockState(POS, STONE);
  await alex.dig(POS);
  player.giveItemStack(ItemStack.of('minecraft:diamond'));
  await alex.dropHeld();
  await alex.moveTo(POS);
  await server.tick(12);
  expect([world.getBlockState(POS).isAir, world.entities.size, player.getStackInHand('main_hand').isEmpty]).toEqual([
    true,
    1,
    true,
  ]);
});

test('deaths are announced, and the game rules have their say', async () => {
  const { server, mod, alex, player } = await play();
  const steve = await server.connect('Steve');
  const { gameRules } = server.game;
  const log = [];
  mod.run(() => {
    ServerMessageEvents.GAME_MESSAGE.register((_server, message) => log.push(String(message)));
    ServerPlayerEvents.AFTER_RESPAWN.register(({ name }) => log.push(`${name} is back`));
  });
  gameRules.set(GameRules.PVP, false);
  await steve.attack(player);
  expect(player.health).toBe(20);
  gameRules.set(GameRules.PVP, true);
  steve.serverPlayer.setCustomName('Stevie');
  player.damage(DamageSource.of('minecraft:magic', steve.serverPlayer), 20);
  gameRules.set(GameRules.SHOW_DEATH_MESSAGES, false);
  gameRules.set(GameRules.DO_IMMEDIATE_RESPAWN, true);
  await steve.kill();
  expect([log, alex.messages]).toEqual([['Alex was killed by Stevie', 'Alex is back', 'Steve is back'], []]);

  // On easy, hunger leaves five hearts.
  Object.assign(alex.serverPlayer.hungerManager, { foodLevel: 0, saturationLevel: 0 });
  alex.serverPlayer.setHealth(11);
  await server.tick(170);
  expect(alex.clientPlayer.health).toBe(10);
});

test('a mob that changes world is announced', async () => {
  const { server, mod, world } = await play();
  const log = [];
  mod.run(() =>
    ServerEntityWorldChangeEvents.AFTER_ENTITY_CHANGE_WORLD.register((_old, { yaw }, from, to) =>
      log.push(from.id, to.id, yaw),
    ),
  );
  await world.spawnEntity('minecraft:pig', POS).teleport(POS, server.game.worlds[1], { yaw: 45, pitch: 0 });
  expect(log).toEqual(['minecraft:overworld', 'minecraft:the_nether', 45]);
});

test('a slip in a call names what is wrong', async () => {
  const { player, world } = await play();
  expect(() => player.damage(4)).toThrow('4 is no damage source');
  expect(() => player.damage(DamageSource.GENERIC, Number.NaN)).toThrow(
    'An amount of damage is a number from 0 on, not NaN',
  );
  expect(() => player.changeGameMode('Creative')).toThrow(
    'one of survival, creative, adventure, spectator, not Creative',
  );
  expect(() => player.setVelocity({ x: 0, y: undefined, z: 0 })).toThrow('A speed is a number, not undefined');
  expect(() => world.setWeather('snow')).toThrow('one of clear, rain, thunder');
  expect(() => new ServerBossBar('Tide', { color: 'teal' })).toThrow('not teal');
  expect(() => Sidebar.show(player, 'Bank', Array(16).fill(''))).toThrow('at most 15 lines, not 16');
  await expect(player.teleport(POS, world, { yaw: Number.NaN, pitch: 0 })).rejects.toThrow('not a direction');
});

describe('item components', () => {
  const { CUSTOM_NAME, STYLED_NAME, LORE, ENCHANTMENTS } = DataComponentTypes;
  const saved = (components) => ItemStack.of('minecraft:stick', 1, ComponentMap.fromNbt(Nbt.compound(components)));

  test('a typed name stays text, however much it looks like JSON', () => {
    const names = fc.oneof(fc.string(), fc.json(), fc.constant('{"text":"a","color":"red"}'));
    fc.assert(
      fc.property(names, (name) => {
        const stack = ItemStack.fromNbt(ItemStack.of('minecraft:stick').with(CUSTOM_NAME, name).toNbt());
        expect([stack.get(CUSTOM_NAME), stack.get(STYLED_NAME).style.color]).toEqual([name, undefined]);
      }),
    );
  });

  test("the game's forms of 1.21.4 and of later versions are read", () => {
    const sharp = { 'minecraft:sharpness': Nbt.int(3) };
    const older = saved({
      'minecraft:lore': Nbt.list([Nbt.string('{"text":"Old","color":"red"}')]),
      'minecraft:enchantments': Nbt.compound({ levels: Nbt.compound(sharp), show_in_tooltip: Nbt.byte(0) }),
    });
    const newer = saved({
      'minecraft:lore': Nbt.list([Nbt.compound({ text: Nbt.string('Old'), color: Nbt.string('red') })]),
      'minecraft:enchantments': Nbt.compound(sharp),
    });
    for (const stack of [older, newer]) {
      expect(stack.get(LORE)).toEqual([Text.literal('Old').formatted('red')]);
      expect(stack.get(ENCHANTMENTS)).toEqual({ 'minecraft:sharpness': 3 });
    }
    expect(() => older.with(ENCHANTMENTS, { 'minecraft:sharpness': 0 })).toThrow('an integer from 1 to 255');
    expect(() => older.with(LORE, ['plain'])).toThrow('Component minecraft:lore: Expected a Text');
  });
});
