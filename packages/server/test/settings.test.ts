import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BlockState, ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';

test.each(SERVER_HOSTS)(
  'on $name, each setting of the engine has its effect',
  async (host) => {
    await using server = await startServer({ host, viewDistance: 2, spawnProtectionRadius: 2 });
    const { settings, overworld } = server.game;
    const { x, y, z } = overworld.spawnPos;
    let alex = await server.connect('Alex');

    const digs = async (distance: number) => {
      const pos = { x: x + distance, y: y - 1, z };
      await alex.dig(pos);
      return overworld.getBlockState(pos).isAir;
    };
    expect([await digs(2), await digs(3)]).toEqual([false, true]);
    alex.serverPlayer.permissionLevel = 1;
    expect(await digs(2)).toBe(true);

    const cow = overworld.spawnEntity('minecraft:cow', { x: x + 40, y, z });
    const seesCow = () => server.tick(2).then(() => alex.game.world.entities.has(cow.id));
    expect(await seesCow()).toBe(true);
    settings.entityBroadcastRange.set(50);
    expect(await seesCow()).toBe(false);
    await alex.serverPlayer.teleport({ x: x + 20, y, z });
    expect(await seesCow()).toBe(true);

    settings.gameMode.set('adventure');
    for (const [forced, mode] of [
      [false, 'survival'],
      [true, 'adventure'],
    ]) {
      settings.forceGameMode.set(forced);
      await alex.disconnect();
      alex = await server.connect('Alex');
      expect(alex.serverPlayer.gameMode).toBe(mode);
    }

    settings.playerIdleSeconds.set(1);
    settings.pauseWhenEmptySeconds.set(1);
    await server.tick(15);
    await alex.chat('Still here');
    await server.tick(15);
    expect(alex.closeReason).toBeUndefined();
    await server.tick(10);
    expect(alex.closeReason).toContain('idle');

    await server.tick(20);
    const { ticks } = server.game;
    await server.tick(5);
    expect(server.game.ticks).toBe(ticks);
    await server.connect('Sam');
    await server.tick();
    expect(server.game.ticks).toBeGreaterThan(ticks);

    if (settings.simulationDistance) {
      settings.playerIdleSeconds.set(0);
      settings.simulationDistance.set(1);
      await server.game.getPlayer('Sam').teleport({ x: 808, y, z: 8 });
      await vi.waitUntil(() => server.tick().then(() => overworld.getChunk({ x: 52, z: 0 })?.watchers.size), 20_000);
      const items = [824, 840].map((far) =>
        overworld.dropStack({ x: far, y: y + 30, z: 8 }, ItemStack.of('minecraft:apple')),
      );
      const fallen = () => server.tick(2).then(() => items.map(({ pos }) => pos.y < y + 30));
      expect(await fallen()).toEqual([true, false]);
      using _ticket = await overworld.forceChunk({ x: 52, z: 0 });
      expect(await fallen()).toEqual([true, true]);
    }
  },
  120_000,
);

test('with autosave off the files stay still, whoever comes and goes, and nothing is lost', async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir, viewDistance: 1 });
  const files = () =>
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'base64')]);
  await server.run('save-off');
  expect(await server.run('save-all flush')).toEqual(['Saved the game']);
  const before = files();
  using timers = vi.spyOn(globalThis, 'setTimeout');

  const far = { x: 800, y: 64, z: 800 };
  for (const count of [1, 2, 3]) {
    const alex = await server.connect('Alex');
    await alex.serverPlayer.teleport(far);
    alex.serverPlayer.giveItemStack(ItemStack.of('minecraft:apple'));
    expect(alex.serverPlayer.inventory.getStack(0).count).toBe(count);
    expect(server.game.overworld.getBlockState(far).isAir).toBe(count === 1);
    server.game.overworld.setBlockState(far, BlockState.of('minecraft:gold_block'));
    await alex.disconnect();
    await server.tick(2);
    expect(server.game.overworld.isPosLoaded(far)).toBe(false);
  }
  // Loaded again and left unchanged, the chunk still has a state to write.
  (await server.game.overworld.forceChunk({ x: 50, z: 50 })).dispose();
  await server.tick(2);
  const savesPlanned = () => timers.mock.calls.filter(([, delay]) => delay === 2000).length;
  expect([files(), savesPlanned()]).toEqual([before, 0]);
  await server.run('save-on');
  expect(savesPlanned()).toBe(1);

  await server.restart();
  const { serverPlayer } = await server.connect('Alex');
  expect([serverPlayer.inventory.getStack(0).count, serverPlayer.world.getBlockState(far).block]).toEqual([
    3,
    'minecraft:gold_block',
  ]);
});

test("levelName is the world's folder, which mods still reach as world/", async () => {
  const dir = temporaryFolder();
  await using server = await startServer({ dir, viewDistance: 1, levelName: 'worlds/Die Inseln' });
  await server.connect('Alex');
  await server.game.files.write('world/ferry.json', '{}');
  await server.game.flush();
  expect(readdirSync(join(dir, 'worlds/Die Inseln'))).toEqual(expect.arrayContaining(['ferry.json', 'playerdata']));
  expect(existsSync(join(dir, 'world'))).toBe(false);
  await expect(server.game.files.read('world/../../ops.json')).rejects.toThrow(twillError('INVALID_PATH'));
});
