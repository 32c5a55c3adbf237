import { Nbt } from '@twillmc/codec';
import { BlockPos } from '@twillmc/core';
import { AttackBlockCallback, ItemStack, PlayerBlockBreakEvents } from '@twillmc/game';
import { finishDigging, startDigging } from '@twillmc/server/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen, POS, START, startScene } from './scene.js';

const EFFICIENT_PICKAXE = ItemStack.fromNbt(
  Nbt.compound({
    id: Nbt.string('minecraft:iron_pickaxe'),
    components: Nbt.compound({ 'minecraft:enchantments': Nbt.compound({ 'minecraft:efficiency': Nbt.int(3) }) }),
  }),
);

/** In the sandbox every block has a hardness of 1, which is 30 ticks by hand. */
async function startDig(options?) {
  const scene = await startScene(options);
  const { game, player, put, blockAt, tick } = scene;
  put('stone');
  const setData = (name, value) => {
    const spy = vi.spyOn(game.data, name).mockReturnValue(value);
    onTestFinished(() => spy.mockRestore());
  };
  /** Says at once that the block is dug. Gives the tick of the dig in which it broke, if it did. */
  const rush = (pos = POS) => {
    startDigging(player, pos, 'up');
    finishDigging(player, pos);
    for (let ticks = 1; ticks <= 120; ticks++) {
      if (blockAt(pos) === 'air') return ticks;
      tick();
    }
  };
  return { ...scene, setData, rush, effect: (id, amplifier) => player.addStatusEffect(id, { amplifier }) };
}

test.each([
  ['a bare hand', 30, () => {}],
  ['a block that is twice as hard', 60, ({ setData }) => setData('hardnessOf', 2)],
  ['the wrong tool', 100, ({ setData }) => setData('canHarvest', false)],
  ['the right tool', 15, ({ setData }) => setData('digSpeed', 2)],
  [
    'Efficiency III',
    25,
    ({ setData, hold }) => [setData('digSpeed', 2), setData('hardnessOf', 10), hold(EFFICIENT_PICKAXE)],
  ],
  ['Efficiency III on a tool that does not help', 30, ({ hold }) => hold(EFFICIENT_PICKAXE)],
  ['Haste II', 22, ({ effect }) => effect('minecraft:haste', 1)],
  ['Mining Fatigue I', 100, ({ effect }) => effect('minecraft:mining_fatigue', 0)],
  ['Mining Fatigue X', 38, ({ effect, setData }) => [effect('minecraft:mining_fatigue', 9), setData('digSpeed', 1000)]],
  ['creative mode, and bedrock', 1, ({ player, put }) => [player.changeGameMode('creative'), put('bedrock')]],
  ['bedrock', undefined, ({ put }) => put('bedrock')],
  ['adventure mode', undefined, ({ player }) => player.changeGameMode('adventure')],
])('with %s, a client that hurries has the block in tick %s', async (_, ticks, prepare) => {
  const scene = await startDig();
  prepare(scene);
  expect(scene.rush()).toBe(ticks);
});

test('a block that takes one tick breaks as it is hit, and one that was finished early breaks once', async () => {
  const { player, put, blockAt, setData, rush, tick } = await startDig();
  rush();
  put('stone');
  tick(40);
  expect(blockAt()).toBe('stone');
  setData('digSpeed', 30);
  startDigging(player, POS, 'up');
  expect(blockAt()).toBe('air');
});

test('a client may be 30% ahead, and finishes only the block that it began', async () => {
  const { player, put, blockAt, tick } = await startDig();
  const other = BlockPos.offset(POS, 'up');
  put('stone', {}, other);
  finishDigging(player, POS);
  startDigging(player, POS, 'up');
  tick(19);
  finishDigging(player, POS);
  expect(blockAt()).toBe('stone');
  tick();
  finishDigging(player, other);
  finishDigging(player, POS);
  expect([blockAt(), blockAt(other)]).toEqual(['air', 'stone']);
  put('stone');
  finishDigging(player, POS);
  expect(blockAt()).toBe('stone');
});

test.each([
  ['is replaced', ({ put }) => put('dirt')],
  ['is out of reach', ({ player }) => player.moveTo({ ...START, x: 0 })],
])('a block that was finished early stays if for a moment it %s', async (_, interrupt) => {
  const scene = await startDig();
  const { player, put, blockAt, tick } = scene;
  startDigging(player, POS, 'up');
  finishDigging(player, POS);
  interrupt(scene);
  tick();
  put('stone');
  player.moveTo(START);
  tick(40);
  expect(blockAt()).toBe('stone');
});

test('a block is within reach up to eight blocks from the eyes', async () => {
  const { player } = await startDig();
  const attacks = listen(AttackBlockCallback.EVENT, () => 'fail');
  const reaches = ([x, y, z]) => {
    player.moveTo({ x: POS.x + 0.5 + x, y: POS.y + 0.5 - 1.62 + y, z: POS.z + 0.5 + z });
    startDigging(player, POS, 'up');
    return attacks.splice(0).length === 1;
  };
  const along = (distance) => [0, 1, 2].flatMap((axis) => [distance, -distance].map((by) => [0, 0, 0].with(axis, by)));
  expect([along(7.99).every(reaches), along(8.01).some(reaches)]).toEqual([true, false]);
  player.kill();
  expect(reaches([1, 0, 0])).toBe(false);
});

test('a mod that takes the first hit keeps the block, and the client is told', async () => {
  const { player, rush } = await startDig();
  const attacks = listen(AttackBlockCallback.EVENT, () => 'success');
  const resent = vi.spyOn(player.packets, 'sendBlock');
  expect([rush(), resent.mock.calls, attacks[0].slice(2)]).toEqual([undefined, [[POS]], ['main_hand', POS, 'up']]);
});

test.each([
  ['a mod refuses', 'stone', () => listen(PlayerBlockBreakEvents.BEFORE, () => false)],
  ['a mod replaces', 'dirt', ({ put }) => listen(PlayerBlockBreakEvents.BEFORE, () => put('dirt'))],
  ['a plugin refuses', 'stone', ({ player }) => Object.assign(player.plugins, { allowBreak() {} })],
])('a block that %s is not broken, and the 27 around it are sent again', async (_, block, prepare) => {
  const scene = await startDig();
  const { player, blockAt, dropped } = scene;
  prepare(scene);
  const [canceled, after] = [PlayerBlockBreakEvents.CANCELED, PlayerBlockBreakEvents.AFTER].map((event) =>
    listen(event),
  );
  const resent = vi.spyOn(player.packets, 'sendBlock');
  expect([player.tryBreakBlock(POS), blockAt(), dropped()]).toEqual([false, block, []]);
  const places = resent.mock.calls.map(([pos]) => BlockPos.key(pos));
  expect([canceled.length, after.length, places.length, places[0], places[26]]).toEqual([
    1,
    0,
    27,
    '10,63,7',
    '12,65,9',
  ]);
});

test.each([
  ['air', ({ put }) => put('air')],
  ['bedrock', ({ put }) => put('bedrock')],
  ['adventure mode', ({ player }) => player.changeGameMode('adventure')],
  ['spawn protection', ({ game }) => game.settings.spawnProtectionRadius.set(16)],
  ['a player who has left', ({ alex }) => alex.disconnect()],
])('no mod is asked about a break that %s rules out', async (_, prepare) => {
  const scene = await startDig();
  await prepare(scene);
  const asked = listen(PlayerBlockBreakEvents.BEFORE, () => true);
  expect([scene.player.tryBreakBlock(POS), asked.length]).toEqual([false, 0]);
});

test.each([
  ['survival mode', ['1 cobblestone'], 2, () => {}],
  ['creative mode', [], 0, ({ player }) => player.changeGameMode('creative')],
  ['the wrong tool', [], 2, ({ setData }) => setData('canHarvest', false)],
  ['a plugin that keeps the drops', [], 2, ({ player }) => Object.assign(player.plugins, { allowBreak: () => ({}) })],
  ['a block without hardness', ['1 cobblestone'], 0, ({ setData }) => setData('hardnessOf', 0)],
])('with %s, a break drops %j and wears a sword by %i', async (_, drops, wear, prepare) => {
  const scene = await startDig();
  const { player, hold, dropped } = scene;
  hold('iron_sword');
  prepare(scene);
  player.plugins.blockChanged = vi.fn();
  expect([player.tryBreakBlock(POS), dropped()]).toEqual([true, drops]);
  expect(Nbt.get(player.getStackInHand('main_hand').components.toNbt(), 'minecraft:damage')?.value ?? 0).toBe(wear);
  expect(player.plugins.blockChanged).toHaveBeenCalledOnce();
});
