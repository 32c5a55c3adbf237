import { PlayerMoveEvents } from '@twillmc/game';
import { move, setFlying, setSneaking, setSprinting } from '@twillmc/server/internal';
import { twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen, START, stackOf, startScene } from './scene.js';

async function startWalk(options?) {
  const scene = await startScene(options);
  const { player } = scene;
  let now = 1_000_000;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  /** Gives whether the step was taken. */
  const step = (x, y = 0, z = 0, more = {}) => {
    const pos = { x: player.pos.x + x, y: player.pos.y + y, z: player.pos.z + z };
    move(player, { pos, yaw: 0, pitch: 0, ...more });
    return ['x', 'y', 'z'].every((axis) => player.pos[axis] === pos[axis]);
  };
  /** Steps to and fro, three blocks at a time, until one is taken back. Gives how far that was. */
  const dash = () => {
    let steps = 0;
    while (steps < 1000 && step(player.pos.x > START.x ? -3 : 3)) steps++;
    return steps * 3;
  };
  const wait = (seconds) => {
    now += seconds * 1000;
  };
  return { ...scene, step, dash, wait, putBack: vi.spyOn(player, 'sendPosition') };
}

test('a player can save up two seconds of walking, and no more', async () => {
  const { dash, wait } = await startWalk();
  const after = (seconds) => {
    wait(seconds);
    return dash();
  };
  // A player goes 25 blocks a second. What one dash leaves over counts towards the next.
  expect([0, 0, 1.1, 0, 3600, 0].map(after)).toEqual([48, 0, 27, 0, 48, 0]);
});

test.each([
  ['Speed II', 69, ({ player }) => player.addStatusEffect('minecraft:speed', { amplifier: 1 })],
  ['the right to fly', 198, ({ player }) => player.setAllowFlying(true)],
  ['an elytra', 198, ({ player }) => player.inventory.setStack(38, stackOf('elytra'))],
  ['a throw 99 ticks ago', 198, ({ player, tick }) => [player.setVelocity({ x: 1, y: 0, z: 0 }), tick(99)]],
  ['a throw 100 ticks ago', 48, ({ player, tick }) => [player.setVelocity({ x: 1, y: 0, z: 0 }), tick(100)]],
])('with %s, two seconds are %i blocks', async (_, distance, prepare) => {
  const scene = await startWalk();
  prepare(scene);
  expect(scene.dash()).toBe(distance);
});

test('one step is at most ten blocks, and stays within the loaded chunks', async () => {
  const { server, player, step, putBack } = await startWalk();
  expect([step(6, 0, 8.1), step(0, 10.1), step(6, 8), step(-6, -8), step(0, 0, -10)]).toEqual([
    false,
    false,
    true,
    true,
    true,
  ]);
  expect(putBack).toHaveBeenCalledTimes(2);
  await server.run('gamerule disablePlayerMovementCheck true');
  expect([step(0, 0, 11), step(400)]).toEqual([true, false]);
  await server.settle();
  expect(player.pos.x).toBe(START.x);
});

test('a step that a mod or a plugin refuses is taken back, and ends a fall', async () => {
  const { player, step, putBack } = await startWalk();
  listen(PlayerMoveEvents.ALLOW_STEP, (_, _from, to) => to.z === START.z);
  const crossings = listen(PlayerMoveEvents.ALLOW_MOVE, (_, _from, to) => to.x < 10);
  player.plugins.allowMove = (_, onGround) => onGround;
  expect([step(0.25), crossings.length, step(1), crossings.length]).toEqual([true, 0, true, 1]);
  player.fallDistance = 9;
  expect([step(1), step(0, 0, 0.1), step(0.1, 0, 0, { onGround: false, yaw: 90 })]).toEqual([false, false, false]);
  expect([putBack.mock.calls.length, player.fallDistance, player.yaw]).toEqual([3, 0, 0]);
});

test('a listener that moves a player has decided where they are', async () => {
  const { player, step } = await startWalk();
  const elsewhere = { x: 2, y: 64, z: 2 };
  listen(PlayerMoveEvents.ALLOW_STEP, () => player.moveTo(elsewhere) ?? true);
  step(1);
  expect(player.pos).toEqual(elsewhere);
});

test('looking around asks nobody and is no activity, and the dead do neither', async () => {
  const { game, player, step, tick } = await startWalk();
  const asked = listen(PlayerMoveEvents.ALLOW_STEP, () => true);
  const idleSince = player.lastActionTick;
  tick();
  step(0, 0, 0, { yaw: 90 });
  expect(player.yaw).toBe(90);
  step(0, 0, 0, { yaw: 90, pitch: 45 });
  expect([player.pitch, asked.length, player.lastActionTick]).toEqual([45, 0, idleSince]);
  expect([step(1), player.lastActionTick]).toEqual([true, game.ticks]);
  expect(() => step(0, 0, 0, { pitch: Number.NaN })).toThrow(twillError('MALFORMED_PACKET'));
  player.kill();
  expect(step(1)).toBe(false);
});

test('sprinting makes hungry by the distance along the ground, and walking does not', async () => {
  const { player, step } = await startWalk();
  step(3, 0, 4);
  setSprinting(player, true);
  step(-3, 1, -4);
  expect(player.hungerManager.exhaustion).toBeCloseTo(0.5);
});

test('where speed is not checked, a step into a chunk that is not loaded waits for it', async () => {
  const { server, game, player, step } = await startWalk();
  game.checksSpeed = false;
  expect(step(400)).toBe(false);
  await server.settle();
  expect(player.pos.x).toBe(START.x + 400);
});

test('the void kills, and one whom a mod saves is put back', async () => {
  const { game, player, step, putBack } = await startWalk();
  game.checksSpeed = false;
  const damage = vi.spyOn(player, 'damage').mockReturnValueOnce(false);
  expect([step(0, -500), putBack.mock.calls.length]).toEqual([false, 1]);
  step(0, -500);
  expect([player.alive, putBack.mock.calls.length]).toEqual([false, 1]);
  expect(damage).toHaveBeenLastCalledWith({ type: 'minecraft:out_of_world' }, 20);
});

test('others are shown each change of stance once', async () => {
  const { server, player } = await startScene();
  const steve = (await server.connect('Steve')).serverPlayer;
  const shown = vi.spyOn(steve.packets, 'sendAppearance');
  for (const setStance of [setSneaking, setSneaking, setSprinting, setSprinting]) setStance(player, true);
  expect([player.sneaking, player.sprinting, shown.mock.calls.length]).toEqual([true, true, 2]);
});

test('a player flies only if they may, and a spectator always', async () => {
  const { player } = await startScene();
  const flyingIn = (mode) => {
    player.changeGameMode(mode);
    return [true, false].map((wanted) => setFlying(player, wanted) ?? player.flying).join();
  };
  expect(['survival', 'creative', 'spectator'].map(flyingIn)).toEqual(['false,false', 'true,false', 'true,true']);
});
