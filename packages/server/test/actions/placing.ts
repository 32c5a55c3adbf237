import { Nbt } from '@twillmc/codec';
import { BlockPos } from '@twillmc/core';
import { BlockState, PlayerBlockPlaceEvents, UseBlockCallback } from '@twillmc/game';
import { editSign, useBlock } from '@twillmc/server/internal';
import { expect, test, vi } from 'vitest';
import { listen, POS, START, stackOf, startScene } from './scene.js';

const GROUND = BlockPos.offset(POS, 'down');
const ABOVE = BlockPos.offset(POS, 'up');
const MIDDLE = { x: 0.5, y: 0.5, z: 0.5 };

async function startPlacing() {
  const scene = await startScene();
  scene.hold('stone', 2);
  const click = (pos = GROUND, more = {}) =>
    useBlock(scene.player, { hand: 'main_hand', pos, side: 'up', cursor: MIDDLE, ...more });
  return { ...scene, click };
}

test('a solid block is not placed where a player stands, though it may touch them', async () => {
  const { player, click, hold, put, blockAt } = await startPlacing();
  const placesFrom = async (x, y, z, item = 'stone') => {
    put('air');
    hold(item);
    player.moveTo({ x: POS.x + 0.5 + x, y: POS.y + y, z: POS.z + 0.5 + z });
    await click();
    return blockAt() !== 'air';
  };
  for (const [x, y, z] of [
    [0.8, 0, 0],
    [-0.8, 0, 0],
    [0, 0, 0.8],
    [0, 0, -0.8],
    [0, 1, 0],
    [0, -1.81, 0],
  ])
    expect([await placesFrom(x, y, z), await placesFrom(x * 0.97, y * 0.97, z * 0.97)]).toEqual([true, false]);
  expect(await placesFrom(0, 0, 0, 'torch')).toBe(true);
});

test("a spectator, or a player in another world, is in nobody's way", async () => {
  const { server, game, click, put, blockAt } = await startPlacing();
  const steve = (await server.connect('Steve')).serverPlayer;
  const inside = { ...POS, x: POS.x + 0.5, z: POS.z + 0.5 };
  const seen = [];
  const ways = [
    () => steve.teleport(inside),
    () => steve.changeGameMode('spectator'),
    () => steve.changeGameMode('survival') ?? steve.teleport(inside, game.getWorld('minecraft:the_nether')),
  ];
  for (const change of ways) {
    put('air');
    await change();
    await click();
    seen.push(blockAt());
  }
  expect(seen).toEqual(['air', 'stone', 'stone']);
});

test.each([
  ['the place is taken', 'dirt', ({ put }) => put('dirt')],
  ['the player may no longer build', 'air', ({ player }) => player.changeGameMode('adventure')],
  ['the place is protected', 'air', ({ game }) => game.settings.spawnProtectionRadius.set(16)],
  ['the player holds something else', 'air', ({ player }) => Object.assign(player.inventory, { selectedSlot: 1 })],
  [
    'the player is in another world',
    'air',
    ({ player, game }) => player.teleport(START, game.getWorld('minecraft:the_end')),
  ],
  ['the player has left', 'air', ({ alex }) => alex.disconnect()],
])('nothing is placed or used up if, while a plugin decides, %s', async (_, block, meanwhile) => {
  const scene = await startPlacing();
  const { player, click, blockAt } = scene;
  const asked = listen(PlayerBlockPlaceEvents.BEFORE, () => true);
  player.plugins.placeItem = async () => {
    await meanwhile(scene);
    return { state: BlockState.of('minecraft:stone') };
  };
  await click();
  expect([blockAt(), player.inventory.getStack(0).count, asked.length]).toEqual([block, 2, 0]);
});

test.each([
  ['refuses its upper half', 'air', () => (_world, _player, pos) => pos.y === POS.y],
  [
    'fills its place',
    'dirt',
    ({ put }) =>
      () =>
        put('dirt'),
  ],
])('a door is not placed if a mod %s, and the client is told of both halves', async (_, block, listenerFor) => {
  const scene = await startPlacing();
  const { player, click, hold, held, blockAt } = scene;
  hold('oak_door');
  listen(PlayerBlockPlaceEvents.BEFORE, listenerFor(scene));
  const resent = vi.spyOn(player.packets, 'sendBlock');
  await click();
  expect([blockAt(), blockAt(ABOVE), held()]).toEqual([block, 'air', '1 oak_door']);
  expect(resent.mock.calls.map(([{ y }]) => y)).toEqual([64, 65, 63, 64]);
});

test.each([
  ['stone', 'survival', 'stone', '1 stone', []],
  ['stone', 'creative', 'stone', '2 stone', []],
  ['stone', 'adventure', 'air', '2 stone', []],
  ['apple', 'survival', 'air', '2 apple', []],
  ['cow_spawn_egg', 'survival', 'air', '1 cow_spawn_egg', ['minecraft:cow 11.5 64 8.5']],
])('two of %s in %s mode make %s, and leave %s', async (item, mode, block, left, mobs) => {
  const { world, player, click, hold, held, blockAt } = await startPlacing();
  hold(item, 2);
  player.changeGameMode(mode);
  player.plugins.blockChanged = vi.fn();
  const placed = listen(PlayerBlockPlaceEvents.AFTER);
  await click();
  const others = [...world.entities.values()].filter((entity) => entity !== player);
  expect([blockAt(), held()]).toEqual([block, left]);
  expect(others.map(({ type, pos }) => `${type} ${pos.x} ${pos.y} ${pos.z}`)).toEqual(mobs);
  expect([placed.length, player.plugins.blockChanged.mock.calls.length]).toEqual(block === 'air' ? [0, 0] : [1, 1]);
});

test('a tool that a plugin lets place a block wears, and is not used up', async () => {
  const { player, click, hold, held, blockAt } = await startPlacing();
  hold('iron_hoe');
  player.plugins.placeItem = () => ({ state: BlockState.of('minecraft:farmland') });
  await click();
  expect([blockAt(), held()]).toEqual(['farmland', '1 iron_hoe']);
  expect(player.getStackInHand('main_hand').equals(stackOf('iron_hoe'))).toBe(false);
});

test('mods are asked about a chest that a new one joins, and told only of the new one', async () => {
  const { click, hold, put, blockAt } = await startPlacing();
  const beside = BlockPos.offset(POS, 'east');
  put('chest', { facing: 'north' }, beside);
  hold('chest');
  const asked = listen(PlayerBlockPlaceEvents.BEFORE, () => true);
  const told = listen(PlayerBlockPlaceEvents.AFTER);
  await click();
  expect(blockAt(beside)).toContain('type=');
  expect([asked, told].map((calls) => calls.map(([, , pos]) => pos))).toEqual([[POS, beside], [POS]]);
});

test('tall grass that is built over goes whole', async () => {
  const { click, put, blockAt } = await startPlacing();
  put('tall_grass', { half: 'lower' });
  put('tall_grass', { half: 'upper' }, ABOVE);
  await click();
  expect([blockAt(), blockAt(ABOVE)]).toEqual(['stone', 'air']);
});

test.each([
  ['a click', true, 'air', () => {}],
  ['a sneaking click', false, 'stone', ({ alex }) => alex.setSneaking(true)],
  ['a sneaking click with an empty hand', true, 'air', ({ alex, hold }) => hold('stone', 0) ?? alex.setSneaking(true)],
  ['a click that a mod takes', false, 'air', () => listen(UseBlockCallback.EVENT, () => 'success')],
  ["a spectator's click", false, 'air', ({ player }) => player.changeGameMode('spectator')],
  ['a click from afar', false, 'air', ({ player }) => player.moveTo({ ...START, x: 0 })],
  ['a click in the protected spawn', false, 'air', ({ game }) => game.settings.spawnProtectionRadius.set(16)],
])('%s on a chest opens it: %s, and puts %s on top', async (_, opens, block, prepare) => {
  const scene = await startPlacing();
  const { server, alex, click, put, blockAt } = scene;
  put('chest');
  await prepare(scene);
  await click(POS);
  await server.tick();
  expect([alex.screen !== undefined, blockAt(ABOVE)]).toEqual([opens, block]);
});

test('the off hand places against a chest, and a plugin can take a click or pass it on', async () => {
  const { player, click, put, blockAt } = await startPlacing();
  player.plugins.useBlock = async () => true;
  await click();
  expect(blockAt()).toBe('air');
  player.plugins.useBlock = async () => false;
  await click();
  expect(blockAt()).toBe('stone');
  put('chest');
  player.setStackInHand('off_hand', stackOf('dirt'));
  await click(POS, { hand: 'off_hand' });
  expect(blockAt(ABOVE)).toBe('dirt');
});

test('the point that mods are told of lies on the block', async () => {
  const { click } = await startPlacing();
  const clicks = listen(UseBlockCallback.EVENT, () => 'fail');
  await click(GROUND, { cursor: { x: 0.25, y: 0.5, z: 0.75 } });
  await click(GROUND, { cursor: { x: -5, y: 5, z: Number.NaN } });
  expect(clicks.map(([, , , { pos }]) => [pos.x, pos.y, pos.z])).toEqual([
    [11.25, 63.5, 8.75],
    [11, 64, 8],
  ]);
});

const linesOn = (world, side) =>
  Nbt.get(Nbt.get(world.getBlockNbt(POS), side), 'messages')?.value.map(({ value }) => JSON.parse(value));

test('a sign that was just placed is written on its front, once, without what cannot be typed', async () => {
  const { world, player, click, hold } = await startPlacing();
  hold('oak_sign');
  player.moveTo({ ...START, z: START.z - 2 });
  await click();
  editSign(player, POS, ['§cred §Lbold', 'a\nb§', '"', 'x'.repeat(385)]);
  editSign(player, POS, ['again', '', '', '']);
  expect(linesOn(world, 'front_text')).toEqual(['red bold', 'ab', '"', 'x'.repeat(384)]);
  expect(Nbt.get(world.getBlockNbt(POS), 'id').value).toBe('minecraft:sign');
});

test.each([
  ['oak_wall_sign', { facing: 'west' }, -1, 0],
  ['oak_wall_sign', { facing: 'north' }, 0, -1],
  ['oak_sign', { rotation: 12 }, 1, 0],
  ['oak_hanging_sign', { rotation: 0 }, 0, 1],
])('a player writes on the side of a %s %j that they face, and the rest stays', async (sign, properties, x, z) => {
  const { world, player, click, put } = await startPlacing();
  put(sign, properties);
  const writeFrom = async (distance, text) => {
    player.moveTo({ x: POS.x + 0.5 + x * distance, y: 64, z: POS.z + 0.5 + z * distance });
    await click(POS);
    editSign(player, POS, [text]);
  };
  await writeFrom(0.2, 'front');
  await writeFrom(-0.2, 'back');
  expect([linesOn(world, 'front_text'), linesOn(world, 'back_text')]).toEqual([['front'], ['back']]);
  expect(Nbt.get(world.getBlockNbt(POS), 'id').value).toBe(sign.replace(/oak_(wall_)?/, 'minecraft:'));
});

test.each([
  [
    'has been waxed',
    ({ world }) => world.setBlockNbt(POS, Nbt.compound({ id: Nbt.string('minecraft:sign'), is_waxed: Nbt.byte(1) })),
  ],
  ['is out of reach', ({ player }) => player.moveTo({ ...START, x: 0 })],
  ['is no longer theirs to change', ({ player }) => player.changeGameMode('adventure')],
  ['is not the last that they opened', ({ click, put }) => put('oak_sign', {}, ABOVE) && click(ABOVE)],
])('a sign that %s is not written, and the client is told what it says', async (_, meanwhile) => {
  const scene = await startPlacing();
  const { world, player, click, put } = scene;
  put('oak_sign');
  await click(POS);
  await meanwhile(scene);
  const resent = vi.spyOn(world, 'sendBlockData');
  editSign(player, POS, ['text']);
  expect([linesOn(world, 'front_text'), linesOn(world, 'back_text')]).toEqual([undefined, undefined]);
  expect(resent.mock.calls.map(([, pos, players]) => [pos, players.length])).toEqual([[POS, 1]]);
});

test('a click on a waxed sign opens no editor, and places nothing', async () => {
  const { world, player, click, put, blockAt } = await startPlacing();
  put('oak_sign');
  world.setBlockNbt(POS, Nbt.compound({ id: Nbt.string('minecraft:sign'), is_waxed: Nbt.byte(1) }));
  const opened = vi.spyOn(player, 'sendSignEditor');
  await click(POS);
  expect([opened.mock.calls, blockAt(ABOVE)]).toEqual([[], 'air']);
});

test('a sign keeps its colour when it is written, and one that is gone is not written', async () => {
  const { world, player, click, put } = await startPlacing();
  put('oak_sign');
  world.setBlockNbt(POS, Nbt.parse('{id:"minecraft:sign",front_text:{color:"red"}}'));
  await click(POS);
  editSign(player, POS, ['text']);
  expect(Object.keys(Nbt.get(world.getBlockNbt(POS), 'front_text').value)).toEqual(['color', 'messages']);
  await click(POS);
  put('stone');
  editSign(player, POS, ['text']);
  expect(world.getBlockNbt(POS)).toBeUndefined();
});
