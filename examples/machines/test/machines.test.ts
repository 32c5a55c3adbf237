import { readdirSync, readFileSync } from 'node:fs';
import { BlockPos } from '@twillmc/core';
import { PIPE_BLOCK } from '@twillmc/example-pipes';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { EnergyStorage } from '@twillmc/transfer';
import { expect, test } from 'vitest';
import { CABLE, CRUSHER, GENERATOR, TIN_ORE } from '../src/common.js';

const mods = [new URL('..', import.meta.url), new URL('../../pipes', import.meta.url)];

function sourceOf(mod) {
  const folder = new URL(`../../${mod}/src/`, import.meta.url);
  return readdirSync(folder)
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('');
}

test('the mod has under 300 lines, and neither it nor pipes knows the other', () => {
  expect(sourceOf('machines').split('\n').length).toBeLessThan(300);
  expect(sourceOf('machines')).not.toMatch(/pipes:|example-pipes/);
  expect(sourceOf('pipes')).not.toMatch(/machines|crusher/i);
});

test.each(SERVER_HOSTS)('on $name, pipes feed a crusher that a generator powers, through a restart', async (host) => {
  await using server = await startServer({ mods, host, viewDistance: 1 });
  const at = (x, z = 2) => BlockPos.of(x, 64, z);
  const world = () => server.game.overworld;
  const slots = (pos) => world().getBlockEntity(pos).inventory;
  const pipe = BlockState.of(PIPE_BLOCK, { facing: 'east' });
  const line = [BlockState.of('minecraft:chest'), pipe, CRUSHER.defaultState, pipe, BlockState.of('minecraft:barrel')];
  for (const [x, state] of line.entries()) world().setBlockState(at(x), state);
  const power = [at(2, 3), at(2, 4), at(2, 5)];
  for (const [i, { defaultState }] of [CABLE, CABLE, GENERATOR].entries())
    world().setBlockState(power[i], defaultState);
  expect(CABLE.at(world(), power[1]).properties).toMatchObject({ north: true, south: true, east: false, down: false });

  slots(at(0)).setStack(0, ItemStack.of(TIN_ORE.id, 2));
  await server.tick(20);
  expect([`${slots(at(2)).getStack(0)}`, CRUSHER.at(world(), at(2)).properties.lit]).toEqual([
    '2 machines:tin_ore',
    false,
  ]);

  slots(power[2]).setStack(0, ItemStack.of('minecraft:coal'));
  await server.tick(30);
  const alex = await server.connect('Alex');
  await alex.useBlock(at(2));
  const { title, slots: shown, properties } = alex.screen;
  expect([title, `${shown[0]}`, properties[2] > 20, properties[3]]).toEqual([
    'Crusher',
    '2 machines:tin_ore',
    true,
    60,
  ]);
  expect(alex.game.world.getBlockState(at(2)).get('lit')).toBe('true');

  await server.restart();
  await server.tick(110);
  expect(`${slots(at(4)).getStack(0)}`).toBe('4 machines:tin_dust');
  const left = [at(2), ...power].reduce((sum, pos) => sum + EnergyStorage.SIDED.find(world(), pos).amount, 0);
  expect(left).toBe(4000 - 2 * 60 * 10);
});

test('stone gets its ore once', async () => {
  const terrain = (place, { x, z }) => {
    for (let i = 0; x === 0 && z === 0 && i < 256 * 48; i++) place({ x: i & 15, y: i >> 8, z: (i >> 4) & 15 }, STONE);
  };
  const STONE = BlockState.of('minecraft:stone');
  await using server = await startServer({ mods, terrain, viewDistance: 1 });
  const ores = () =>
    Array.from({ length: 256 * 48 }, (_, i) => i).filter((i) =>
      TIN_ORE.at(server.game.overworld, { x: i & 15, y: i >> 8, z: (i >> 4) & 15 }),
    );
  const first = ores();
  await server.restart();
  expect([first.length > 30, ores()]).toEqual([true, first]);
});
