import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeNbt, Nbt } from '@twillmc/codec';
import {
  BlockState,
  CommandManager,
  DamageSource,
  GameRuleEvents,
  GameRuleFactory,
  GameRuleRegistry,
  GameRules,
} from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { startServer } from '@twillmc/sandbox';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tags, writeFile, writeLevel } from './support/game-files.js';

const { createBooleanRule, createDoubleRule, createEnumRule, createIntRule } = GameRuleFactory;

function ferry(mostSeats = 40) {
  const heard = [];
  const rules = {};
  const main = () => {
    const seats = createIntRule(8, 1, mostSeats, (_, value) => heard.push(['callback', value]));
    rules.seats = GameRuleRegistry.register('ferry:seats', 'misc', seats);
    rules.fare = GameRuleRegistry.register('ferryFare', 'ferry:prices', createDoubleRule(1.5, 0));
    rules.sea = GameRuleRegistry.register('ferry:sea', 'updates', createEnumRule('calm', ['calm', 'rough']));
    GameRuleEvents.CHANGED.register((_, { name }, value) => heard.push([name, value]));
  };
  return { heard, rules, mod: defineMod({ id: 'ferry', entrypoints: { main } }) };
}

test('/gamerule shows, suggests and changes rules, and says what a rule takes', async () => {
  const { heard, rules, mod } = ferry();
  await using server = await startServer({ mods: [mod], viewDistance: 1 });
  const say = async (line: string) =>
    (await server.run(`gamerule ${line}`).catch(({ message }) => [message])).join('\n');
  expect(await say('ferry:seats 12')).toBe('The game rule ferry:seats is now 12');
  await say('ferry:seats 12');
  await say('FERRY:SEA Rough');
  await say('keep_inventory false');
  await say('player_movement_check false');
  expect(heard).toEqual([
    ['callback', 12],
    ['ferry:seats', 12],
    ['ferry:sea', 'rough'],
    ['keepInventory', false],
    ['disablePlayerMovementCheck', true],
  ]);
  expect(await say('ferry:seats 41')).toContain('takes a whole number from 1 to 40, not 41');
  expect(await say('ferryFare -0.5')).toContain('takes a number from 0, not -0.5');
  expect(await say('mobGriefing true')).toContain('has no game rule "mobGriefing"');
  expect(await say('')).toContain('ferryFare: 1.5');
  expect(() => server.game.gameRules.set(rules.seats, 2.5)).toThrow(
    twillError('INVALID_ARGUMENT', 'ferry:seats takes'),
  );
  expect(() => server.game.gameRules.get('pvp')).toThrow(twillError('INVALID_ARGUMENT', 'GameRules.PVP'));

  const alex = await server.connect('Alex');
  expect((await alex.run('gamerule pvp false')).join()).toContain('permission');
  alex.serverPlayer.permissionLevel = 2;
  const source = CommandManager.sourceOf(alex.serverPlayer);
  expect(await CommandManager.listSuggestions(source, 'gamerule ferry:sea ')).toEqual(['calm', 'rough']);
  expect(await alex.run('gamerule sendCommandFeedback false')).toEqual([]);
});

test('a definition that cannot work is refused', () => {
  const register = (name, category = 'misc') =>
    asMod('ferry', () => GameRuleRegistry.register(name, category, createBooleanRule(true)));
  register('doFerries');
  expect(() => register('do_ferries')).toThrow(twillError('DUPLICATE_ID', 'by mod "ferry"'));
  expect(() => register('keepinventory')).toThrow(twillError('DUPLICATE_ID'));
  expect(() => register('two words')).toThrow(twillError('INVALID_ARGUMENT'));
  expect(() => register('ferry:other', 'MISC')).toThrow(twillError('INVALID_ARGUMENT', 'category'));
  for (const make of [
    () => createIntRule(0, 1, 5),
    () => createDoubleRule(Number.NaN),
    () => createEnumRule('a', ['a', 'A']),
  ])
    expect(make).toThrow(twillError('INVALID_ARGUMENT'));
});

test("values are saved, and those of an absent mod or out of a rule's range are kept", async () => {
  const { rules, mod } = ferry();
  await using server = await startServer({ mods: [mod], viewDistance: 1 });
  const numbers = fc.sample(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), 3);
  for (const fare of [...numbers, 1e21]) {
    server.game.gameRules.set(rules.fare, fare);
    await server.restart();
    expect(server.game.gameRules.get(rules.fare)).toBe(fare);
  }
  server.game.gameRules.set(rules.seats, 30);
  await server.restart({ mods: [] });
  expect(GameRuleRegistry.hasRegistration('ferry:seats')).toBe(false);
  server.game.gameRules.set(GameRules.PVP, false);

  const smaller = ferry(10);
  await server.restart({ mods: [smaller.mod] });
  server.expectProblem('UNREADABLE_ENTRY');
  expect(server.game.gameRules.get(smaller.rules.seats)).toBe(8);
  server.game.gameRules.set(smaller.rules.sea, 'rough');
  await server.restart({ mods: [mod] });
  expect([rules.seats, rules.sea, GameRules.PVP].map((key) => server.game.gameRules.get(key))).toEqual([
    30,
    'rough',
    false,
  ]);
});

const BY_ID = {
  'minecraft:keep_inventory': Nbt.byte(0),
  'minecraft:player_movement_check': Nbt.byte(0),
  'minecraft:respawn_radius': 7,
  'ferry:sea': 'ROUGH',
};
const BY_NAME = { keepInventory: 'false', disablePlayerMovementCheck: 'true', spawnRadius: '7', 'ferry:sea': 'ROUGH' };
const SKY = { DayTime: Nbt.long(13_000n), raining: Nbt.byte(1) };

test.each([
  ['1.21.4', { GameRules: BY_NAME, ...SKY }, {}],
  ['1.21.11', { game_rules: BY_ID, ...SKY }, {}],
  [
    '26.1',
    {},
    {
      game_rules: BY_ID,
      weather: { raining: SKY.raining },
      world_clocks: { 'minecraft:overworld': { total_ticks: SKY.DayTime } },
    },
  ],
])('a world of %s gives the first values, and is not written', async (minecraftVersion, level, parts) => {
  const { rules, mod } = ferry();
  const dir = temporaryFolder();
  const file = writeLevel(join(dir, 'world'), level);
  for (const [name, data] of Object.entries(parts))
    writeFile(join(dir, `world/data/minecraft/${name}.dat`), gzipSync(encodeNbt(tags({ data }))));
  const before = readFileSync(file);
  const gameRules = { pvp: false, spawnRadius: 1 };
  await using server = await startServer({ dir, minecraftVersion, mods: [mod], viewDistance: 1, gameRules });
  const { KEEP_INVENTORY, DISABLE_PLAYER_MOVEMENT_CHECK, SPAWN_RADIUS, PVP } = GameRules;
  const values = () =>
    [KEEP_INVENTORY, DISABLE_PLAYER_MOVEMENT_CHECK, SPAWN_RADIUS, PVP, rules.sea].map((key) =>
      server.game.gameRules.get(key),
    );
  expect(values()).toEqual([false, true, 7, false, 'rough']);
  expect(server.game.overworld).toMatchObject({ timeOfDay: 13_000, weather: 'rain' });
  await server.run('gamerule keepInventory true');
  await server.restart();
  expect([values(), readFileSync(file)]).toEqual([[true, true, 7, false, 'rough'], before]);
});

test('the rules for damage, spawning and spectators have their effect', async () => {
  await using server = await startServer({
    viewDistance: 1,
    gameRules: { spawnRadius: 9, spectatorsGenerateChunks: false },
  });
  const { gameRules, overworld } = server.game;
  const alex = await server.connect('Alex');
  for (const [key, type] of [
    [GameRules.FIRE_DAMAGE, 'lava'],
    [GameRules.DROWNING_DAMAGE, 'drown'],
    [GameRules.FREEZE_DAMAGE, 'freeze'],
  ]) {
    const hurts = () => alex.serverPlayer.damage(DamageSource.of(`minecraft:${type}`), 1);
    expect(hurts(), type).toBe(true);
    gameRules.set(key, false);
    expect(hurts(), type).toBe(false);
  }

  const distances = [];
  for (let death = 0; death < 8; death++) {
    await alex.kill();
    await alex.respawn();
    const { x, y, z } = alex.serverPlayer.blockPos;
    expect(y).toBe(overworld.spawnPos.y);
    distances.push(Math.max(Math.abs(x - overworld.spawnPos.x), Math.abs(z - overworld.spawnPos.z)));
  }
  expect(Math.max(...distances)).toSatisfy((farthest) => farthest > 0 && farthest <= 9);

  const { spawnPos } = overworld;
  for (let x = -9; x <= 9; x++)
    for (let z = -9; z <= 9; z++)
      if (x || z)
        overworld.setBlockState(
          { x: spawnPos.x + x, y: spawnPos.y - 1, z: spawnPos.z + z },
          BlockState.of('minecraft:lava'),
        );
  await alex.kill();
  await alex.respawn();
  expect(alex.serverPlayer.blockPos).toEqual(spawnPos);

  alex.serverPlayer.changeGameMode('spectator');
  await alex.serverPlayer.teleport({ x: 800, y: 64, z: 800 });
  await server.tick(2);
  expect(alex.game.world.chunks.size).toBe(1);
  gameRules.set(GameRules.SPECTATORS_GENERATE_CHUNKS, true);
  await server.tick(2);
  expect(alex.game.world.chunks.size).toBe(9);
});
