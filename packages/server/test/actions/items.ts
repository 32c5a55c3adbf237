import { PlayerItemEvents, PlayerScreenEvents, UseItemCallback } from '@twillmc/game';
import { clickSlot, dropHeld, setCreativeSlot, swapHands, swapSlots, useItem } from '@twillmc/server/internal';
import { twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import { listen, nameOf, POS, START, stackOf, startScene } from './scene.js';

/** The first hotbar slot, in a player's own screen. */
const HAND = 36;

test('one item or the whole stack is thrown, and belongs to its thrower', async () => {
  const { player, hold, held, dropped } = await startScene();
  const drops = listen(PlayerItemEvents.AFTER_DROP);
  const asked = listen(PlayerItemEvents.ALLOW_DROP, () => true);
  hold('apple', 5);
  for (const wholeStack of [false, true, true]) dropHeld(player, wholeStack);
  expect([dropped(), held(), asked.length]).toEqual([['1 apple', '4 apple'], 'nothing', 2]);
  expect(drops.map(([, , item]) => item.thrower)).toEqual([player.uuid, player.uuid]);
});

const THROWS = [
  ['the key', (player) => dropHeld(player, true)],
  ['a click', (player) => clickSlot(player, { menuId: 0, slot: HAND, button: 1, action: 'throw' })],
];

test.each(THROWS)('%s throws nothing if a mod refuses or changes the stack, or for a spectator', async (_, toss) => {
  const { player, hold, held, dropped } = await startScene();
  let listener = () => false;
  listen(PlayerItemEvents.ALLOW_DROP, () => listener());
  hold('apple', 5);
  toss(player);
  expect(held()).toBe('5 apple');
  listener = () => hold('diamond') ?? true;
  toss(player);
  expect(held()).toBe('1 diamond');
  listener = () => hold('diamond', 0) ?? true;
  toss(player);
  listener = () => true;
  hold('apple');
  player.changeGameMode('spectator');
  toss(player);
  expect([held(), dropped()]).toEqual(['1 apple', []]);
});

test('a click moves nothing if it is of no kind, or if a listener closes the screen', async () => {
  const { alex, world, player, hold, held, put } = await startScene();
  hold('apple');
  clickSlot(player, { menuId: 0, slot: HAND, button: 0, action: undefined });
  put('chest');
  const { inventory } = world.getBlockEntity(POS);
  inventory.setStack(0, stackOf('diamond'));
  await alex.useBlock(POS);
  listen(PlayerScreenEvents.ALLOW_CLICK, () => player.screens.close(true) ?? true);
  await alex.clickSlot(0);
  expect([held(), nameOf(inventory.getStack(0)), nameOf(player.inventory.cursor.getStack(0))]).toEqual([
    '1 apple',
    '1 diamond',
    'nothing',
  ]);
});

test.each([
  ['into a slot', HAND, '16 egg', [], () => {}],
  ['into the result of the grid', 0, 'nothing', [], () => {}],
  ['into a slot that there is not', 99, 'nothing', [], () => {}],
  ['out of the screen', -1, 'nothing', ['16 egg'], () => {}],
  ['out of the screen, against a mod', -1, 'nothing', [], () => listen(PlayerItemEvents.ALLOW_DROP, () => false)],
  ['against a mod', HAND, 'nothing', [], () => listen(PlayerScreenEvents.ALLOW_CLICK, () => false)],
  ['in survival mode', HAND, 'nothing', [], (player) => player.changeGameMode('survival')],
  ['when dead', HAND, 'nothing', [], (player) => player.kill()],
])('64 eggs are taken from the creative menu %s', async (_, slot, inHand, onGround, prepare) => {
  const { player, held, dropped } = await startScene({ gameMode: 'creative' });
  prepare(player);
  setCreativeSlot(player, slot, () => stackOf('egg', 64));
  expect([held(), dropped(), player.screens.own.slotAt(0).stack.isEmpty]).toEqual([inHand, onGround, true]);
});

test('slots are swapped unless a mod refuses, one is missing, or the player is a spectator', async () => {
  const { player, hold, held } = await startScene();
  const clicks = listen(PlayerScreenEvents.ALLOW_CLICK, (_, _slot, button) => button !== 1);
  hold('apple');
  player.setStackInHand('off_hand', stackOf('stick'));
  swapHands(player);
  swapSlots(player, 0, 1);
  expect(() => swapSlots(player, 0, 41)).toThrow(twillError('INVALID_SLOT'));
  player.changeGameMode('spectator');
  swapHands(player);
  expect([held(), nameOf(player.getStackInHand('off_hand'))]).toEqual(['1 stick', '1 apple']);
  expect(clicks.map(([, ...click]) => click.join(' '))).toEqual(['36 40 swap', '36 1 swap']);
});

test.each([
  ['eaten', '1 bread', 1, () => {}],
  ['not eaten if a mod takes the click', '2 bread', 1, () => listen(UseItemCallback.EVENT, () => 'fail')],
  ['not eaten by a spectator', '2 bread', 1, ({ player }) => player.changeGameMode('spectator')],
  ['not used by the dead', '2 bread', 0, ({ player }) => player.kill()],
  ['not used if there is none', 'nothing', 0, ({ hold }) => hold('bread', 0)],
])('bread is %s', async (_, left, timesAsked, prepare) => {
  const scene = await startScene({ gameRules: { keepInventory: true } });
  const { player, hold, held, tick } = scene;
  const asked = listen(UseItemCallback.EVENT, () => 'pass');
  player.hungerManager.foodLevel = 5;
  hold('bread', 2);
  prepare(scene);
  useItem(player, 'main_hand');
  tick(33);
  expect([held(), asked.length]).toEqual([left, timesAsked]);
});

test('an item is picked up after ten ticks, from a block and a half, also across the edge of a chunk', async () => {
  const { world, player, held, dropped, tick } = await startScene();
  player.moveTo({ x: 0.5, y: 64, z: 15.5 });
  for (const [x, z] of [
    [-1, 15.5],
    [0.5, 17],
    [2.01, 15.5],
  ])
    world.dropStack({ x, y: 64, z }, stackOf('apple'));
  tick(9);
  expect(held()).toBe('nothing');
  tick();
  expect([held(), dropped()]).toEqual(['2 apple', ['1 apple']]);
  player.moveTo({ x: 15.5, y: 64, z: 0.5 });
  for (const [x, z] of [
    [17, 0.5],
    [15.5, -1],
  ])
    world.dropStack({ x, y: 64, z }, stackOf('apple'));
  tick(10);
  expect(held()).toBe('4 apple');
});

test('what does not fit stays on the ground, and only the rest is announced', async () => {
  const { world, player, hold, held, dropped, tick } = await startScene();
  for (let slot = 1; slot < 36; slot++) player.inventory.setStack(slot, stackOf('dirt'));
  hold('apple', 61);
  const pickups = listen(PlayerItemEvents.AFTER_PICKUP);
  const shown = vi.spyOn(player, 'sendPickup');
  world.dropStack(START, stackOf('apple', 10)).thrower = player.uuid;
  tick(30);
  expect([held(), dropped(), pickups.map(([, stack]) => nameOf(stack))]).toEqual([
    '64 apple',
    ['7 apple'],
    ['3 apple'],
  ]);
  expect(shown.mock.calls.map(([, , count]) => count)).toEqual([3]);
  expect([...world.entities.values()].at(-1).thrower).toBe(player.uuid);
});

test.each([
  ['a mod refuses', 1, () => listen(PlayerItemEvents.ALLOW_PICKUP, () => false)],
  ['a listener has taken', 0, () => listen(PlayerItemEvents.ALLOW_PICKUP, (_, _stack, item) => item.discard() ?? true)],
  ['lies beside a spectator', 1, (player) => player.changeGameMode('spectator')],
])('an item that %s is not picked up', async (_, left, prepare) => {
  const { world, player, held, dropped, tick } = await startScene();
  prepare(player);
  world.dropStack(START, stackOf('apple'));
  tick(12);
  expect([held(), dropped().length]).toEqual(['nothing', left]);
});

test('a click that is meant for a chest that has closed moves nothing in the screen behind it', async () => {
  const { player, hold, held } = await startScene();
  hold('apple');
  const asked = listen(PlayerScreenEvents.ALLOW_CLICK, () => true);
  clickSlot(player, { menuId: 7, slot: HAND, button: 0, action: 'pickup' });
  expect([held(), asked.length]).toEqual(['1 apple', 0]);
});

test.each([
  ['a drop that a mod refuses', (player) => dropHeld(player, true)],
  ['the use of an item', (player) => useItem(player, 'main_hand')],
  [
    'a wrong guess',
    (player) =>
      clickSlot(
        player,
        { menuId: 0, slot: 9, button: 0, action: 'pickup' },
        { stateId: player.screens.own.stateId, slots: [[HAND, stackOf('apple', 0)]], cursor: stackOf('apple', 0) },
      ),
  ],
])('after %s, the client is told what its hand holds', async (_, act) => {
  const { player, hold, tick } = await startScene();
  listen(PlayerItemEvents.ALLOW_DROP, () => false);
  hold('stick');
  tick();
  const sent = vi.spyOn(player.screenPackets, 'slot');
  act(player);
  tick();
  expect(sent.mock.calls.map(([, slot, stack]) => [slot, nameOf(stack)])).toEqual([[HAND, '1 stick']]);
});
