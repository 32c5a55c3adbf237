import {
  AttackEntityCallback,
  DamageSource,
  DataComponentTypes,
  ServerLivingEntityEvents,
  UseEntityCallback,
} from '@twillmc/game';
import { attack, strike, useEntity } from '@twillmc/server/internal';
import { Text } from '@twillmc/text';
import { expect, test, vi } from 'vitest';
import { listen, START, stackOf, startScene } from './scene.js';

async function startWithCow() {
  const scene = await startScene();
  const cow = scene.world.spawnEntity('minecraft:cow', { x: START.x + 3, y: 64, z: START.z - 4 });
  await scene.server.tick();
  /** Gives the health that the blow took. */
  const hit = (target = cow) => {
    const before = target.health;
    attack(scene.player, target.id);
    return before - target.health;
  };
  return { ...scene, cow, hit };
}

test('for ten ticks after a blow, only what a harder one adds counts, and throws nothing back', async () => {
  const { cow, hit, hold, tick } = await startWithCow();
  const thrown = vi.spyOn(cow, 'setVelocity');
  const hitWith = ([ticks, item]) => {
    tick(ticks);
    hold(item);
    return hit();
  };
  const blows = [
    [0, 'stick'],
    [0, 'stick'],
    [5, 'iron_sword'],
    [0, 'wooden_sword'],
    [4, 'iron_sword'],
    [1, 'stick'],
  ];
  const hurts = listen(ServerLivingEntityEvents.AFTER_DAMAGE);
  expect(blows.map(hitWith)).toEqual([1, 0, 5, 0, 0, 1]);
  expect([thrown.mock.calls.length, hurts.length]).toEqual([2, 3]);
});

test('a blow throws its target away from the attacker, a player twice as far as a mob', async () => {
  const { server, player, cow, hit } = await startWithCow();
  const steve = (await server.connect('Steve')).serverPlayer;
  await steve.teleport(START);
  await server.tick();
  const thrown = [cow, steve].map((target) => vi.spyOn(target, 'setVelocity').mock.calls);
  hit(cow);
  hit(steve);
  const rounded = thrown.map(([[velocity]]) =>
    Object.values(velocity)
      .map((speed) => speed.toFixed(2))
      .join(' '),
  );
  expect(rounded).toEqual(['0.12 0.20 -0.16', '0.00 0.40 0.00']);
  expect(player.hungerManager.exhaustion).toBeCloseTo(0.2);
});

test.each([
  [{ strength: 1 }, 12],
  [{ weakness: 0 }, 2],
  [{ weakness: 1 }, 0],
  [{ strength: 0, weakness: 0 }, 5],
])('with the amplifiers %j an iron sword takes %i', async (effects, damage) => {
  const { player, hit, hold } = await startWithCow();
  hold('iron_sword');
  const sword = player.getStackInHand('main_hand');
  for (const [id, amplifier] of Object.entries(effects)) player.addStatusEffect(`minecraft:${id}`, { amplifier });
  expect([hit(), player.getStackInHand('main_hand').equals(sword)]).toEqual([damage, damage === 0]);
});

test.each([
  ['a mod takes the click', () => listen(AttackEntityCallback.EVENT, () => 'success')],
  ['a mod refuses the damage', () => listen(ServerLivingEntityEvents.ALLOW_DAMAGE, () => false)],
  ['a plugin takes it over', ({ player }) => Object.assign(player.plugins, { attack() {} })],
  ['the player is a spectator', ({ player }) => player.changeGameMode('spectator')],
  ['the target is over seven blocks away', ({ cow }) => cow.teleport({ ...START, x: START.x + 7.01 })],
])('a blow does nothing if %s', async (_, prepare) => {
  const scene = await startWithCow();
  await prepare(scene);
  expect([scene.hit(), scene.cow.velocity.y, scene.player.hungerManager.exhaustion]).toEqual([0, 0, 0]);
});

test('only what a living player has been shown, within seven blocks, can be hit', async () => {
  const { server, world, player, cow, hit } = await startWithCow();
  const asked = listen(AttackEntityCallback.EVENT, () => 'pass');
  await cow.teleport({ ...START, x: START.x + 7 });
  expect([hit(), hit(world.spawnEntity('minecraft:pig', START)), hit({ id: -1, health: 0 })]).toEqual([1, 0, 0]);
  await server.tick();
  player.kill();
  hit();
  expect(asked.map(([, , hand, target]) => [hand, target.type])).toEqual([['main_hand', 'minecraft:cow']]);
});

test("a plugin's blow throws only if it has a direction, and tires only a player who attacks", async () => {
  const { player, cow, tick } = await startWithCow();
  const thrown = vi.spyOn(cow, 'setVelocity');
  for (const [x, y, z] of [
    [0, 0, 0],
    [20, 0, 0],
    [0, 20, 0],
    [0, 0, 20],
  ]) {
    const blow = { source: DamageSource.of('minecraft:magic', player), damage: 1, knockback: { x, y, z } };
    expect([strike(cow, blow), strike(cow, blow)]).toEqual([true, false]);
    tick(10);
  }
  expect(thrown.mock.calls.map(([{ x, y, z }]) => `${x}${y}${z}`)).toEqual(['100', '010', '001']);
  expect(player.hungerManager.exhaustion).toBe(0);
});

const NAME_TAGS = stackOf('name_tag', 2).with(DataComponentTypes.STYLED_NAME, Text.of('Daisy'));

test.each([
  ['named', 'Daisy', '1 name_tag', () => {}],
  ['named, in creative mode', 'Daisy', '2 name_tag', ({ player }) => player.changeGameMode('creative')],
  ['blank', undefined, '2 name_tag', ({ hold }) => hold('name_tag', 2)],
  [
    'a named stick',
    undefined,
    '1 stick',
    ({ hold }) => hold(stackOf('stick').with(DataComponentTypes.STYLED_NAME, Text.of('Daisy'))),
  ],
  ["a spectator's", undefined, '2 name_tag', ({ player }) => player.changeGameMode('spectator')],
  [
    'refused with the hit',
    undefined,
    '2 name_tag',
    () => listen(UseEntityCallback.EVENT, (...args) => (args[4] ? 'fail' : 'pass')),
  ],
  [
    'refused without the hit',
    undefined,
    '2 name_tag',
    () => listen(UseEntityCallback.EVENT, (...args) => (args[4] ? 'pass' : 'fail')),
  ],
])('a name tag that is %s gives the name %s, and leaves %s', async (_, name, left, prepare) => {
  const scene = await startWithCow();
  const { player, cow, hold, held } = scene;
  hold(NAME_TAGS);
  prepare(scene);
  useEntity(player, cow.id, 'main_hand', { x: 0, y: 1, z: 0 });
  useEntity(player, cow.id, 'main_hand');
  expect([cow.customName?.toString(), held()]).toEqual([name, left]);
});

test('players and items take no name tag', async () => {
  const { server, world, player, hold, held } = await startScene();
  const steve = (await server.connect('Steve')).serverPlayer;
  await steve.teleport(START);
  const item = world.dropStack({ ...START, x: START.x + 3 }, stackOf('apple'));
  await server.tick();
  hold(NAME_TAGS);
  for (const { id } of [steve, item]) useEntity(player, id, 'main_hand');
  expect(held()).toBe('2 name_tag');
});

test('mods are told where an entity was clicked, unless that is nowhere near it', async () => {
  const { player, cow } = await startWithCow();
  const clicks = listen(UseEntityCallback.EVENT, () => 'pass');
  for (const [x, y, z] of [
    [1, 2, 3],
    [0, 32, 0],
    [0, 32.1, 0],
    [Number.NaN, 0, 0],
  ])
    useEntity(player, cow.id, 'off_hand', { x, y, z });
  expect(clicks.map(([, , , , { pos }]) => [pos.x, pos.y, pos.z])).toEqual([
    [12.5, 66, 7.5],
    [11.5, 96, 4.5],
  ]);
});
