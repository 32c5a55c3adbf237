import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BlockPos } from '@twillmc/core';
import { TANK_BLOCK } from '@twillmc/example-tanks';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { temporaryFolder } from '@twillmc/test-support/test';
import { FluidConstants, FluidStorage, FluidVariant, ItemStorage, Transaction } from '@twillmc/transfer';
import { describe, expect, test } from 'vitest';
import { PIPE_BLOCK, RATE } from '../src/common.js';

const { BUCKET, BOTTLE } = FluidConstants;
const mods = [new URL('..', import.meta.url), new URL('../../tanks', import.meta.url)];
const total = (storage) => [...storage].reduce((sum, { amount }) => sum + amount, 0);

/** Tools to build above the player's head, by distance east and up. */
async function setUp(server) {
  const alex = await server.connect('Alex');
  const { world, pos: feet } = alex.serverPlayer;
  const at = (east, up = 0) => BlockPos.of(feet.x + east, feet.y + 2 + up, feet.z);
  const place = (pos, block, properties?) => world.setBlockState(pos, BlockState.of(block, properties));
  const pipe = (pos, facing) => place(pos, PIPE_BLOCK, { facing });
  const fluids = (pos) => FluidStorage.SIDED.find(world, pos)!;
  const tankOfLava = (pos) => {
    place(pos, TANK_BLOCK);
    Transaction.run((tx) => {
      fluids(pos).insert(FluidVariant.of('minecraft:lava'), BUCKET, tx);
      tx.commit();
    });
  };
  return { alex, world, at, place, pipe, fluids, tankOfLava };
}

test('the mod knows nothing of tanks', () => {
  const folder = new URL('../src/', import.meta.url);
  const imports = readdirSync(folder).flatMap((file) =>
    readFileSync(new URL(file, folder), 'utf8').match(/from '.*'/g),
  );
  expect(imports).toContain("from '@twillmc/transfer'");
  expect(imports.join()).not.toContain('tank');
});

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a run with a bend pumps fluid, and follows a tank that is replaced', async () => {
    await using server = await startServer({ mods, host });
    const { at, place, pipe, fluids, tankOfLava } = await setUp(server);
    tankOfLava(at(0));
    pipe(at(1), 'east');
    pipe(at(2), 'up');
    place(at(2, 1), TANK_BLOCK);
    await server.tick(RATE.ticks);
    expect([total(fluids(at(0))), total(fluids(at(2, 1)))]).toEqual([2 * BOTTLE, BOTTLE]);

    place(at(2, 1), 'minecraft:stone');
    await server.tick(RATE.ticks);
    expect(total(fluids(at(0)))).toBe(2 * BOTTLE);
    place(at(2, 1), TANK_BLOCK);
    await server.tick(3 * RATE.ticks);
    expect([total(fluids(at(0))), total(fluids(at(2, 1)))]).toEqual([0, 2 * BOTTLE]);
  });

  test('a world that has rods for pipes and glass for tanks opens with their own blocks, and pumps on', async () => {
    const dir = temporaryFolder();
    // Saved by commit 84be12c: two buckets of lava in a tank, a rod that points east, one that points up, and a tank.
    cpSync(new URL('fixtures/world-84be12c', import.meta.url), join(dir, 'world'), { recursive: true });
    await using server = await startServer({ mods, host, dir, viewDistance: 1 });
    const run = [BlockPos.of(2, 64, 2), BlockPos.of(3, 64, 2), BlockPos.of(4, 64, 2), BlockPos.of(4, 65, 2)];
    const blocks = () => run.map((pos) => `${server.game.overworld.getBlockState(pos)}`);
    const levels = () => [run[0], run[3]].map((pos) => total(FluidStorage.SIDED.find(server.game.overworld, pos)));
    const expected = ['tanks:tank', 'pipes:pipe[facing=east]', 'pipes:pipe[facing=up]', 'tanks:tank'];
    expect([blocks(), levels()]).toEqual([expected, [2 * BUCKET, 0]]);
    await server.tick(RATE.ticks);
    await server.restart();
    expect([blocks(), levels()]).toEqual([expected, [2 * BUCKET - BOTTLE, BOTTLE]]);
  });

  test('a pipe that a player puts on a chest pumps its items into a barrel', async () => {
    await using server = await startServer({ mods, host, permissionLevel: 2 });
    const { alex, world, at, place } = await setUp(server);
    place(at(0), 'minecraft:chest');
    place(at(1), 'minecraft:air');
    place(at(2), 'minecraft:barrel');
    world.getBlockEntity(at(0))!.inventory!.setStack(3, ItemStack.of('minecraft:apple', 6));
    await alex.press('Pipe kit');
    await alex.setSneaking(true);
    await alex.useBlock(at(0), 'east');
    await server.tick(2 * RATE.ticks);
    expect([0, 2].map((east) => total(ItemStorage.SIDED.find(world, at(east))))).toEqual([0, 6]);
    expect(alex.clientPlayer.getStackInHand('main_hand').count).toBe(15);
  });

  test('pipes that point at each other move nothing, and a broken neighbour stops one pipe only', async () => {
    await using server = await startServer({ mods, host });
    const { at, place, pipe, fluids, tankOfLava } = await setUp(server);
    const jam = () => {
      throw new Error('jammed');
    };
    const jammed = {
      supportsInsertion: true,
      supportsExtraction: true,
      insert: jam,
      extract: jam,
      [Symbol.iterator]: jam,
    };
    using _provider = FluidStorage.SIDED.registerForBlocks(() => jammed, 'minecraft:sponge');
    server.expectProblem('LISTENER_FAILED');
    for (const [up, end] of ['minecraft:sponge', TANK_BLOCK, 'minecraft:air'].entries()) {
      tankOfLava(at(0, up));
      pipe(at(1, up), 'east');
      place(at(2, up), end);
    }
    pipe(at(2, 2), 'west');
    await server.tick(3 * RATE.ticks);
    expect([0, 1, 2].map((up) => total(fluids(at(0, up))))).toEqual([BUCKET, 0, BUCKET]);
  });
});
