import { checkBlockModels, loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { PlaygroundScene } from '@twillmc/playground/internal';
import { createDefaultPack } from '@twillmc/playground/testing';
import { checkPack, ResourceManager } from '@twillmc/resources';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';

const FACADE = new URL('../../../examples/facade', import.meta.url);

test("the playground's pack is sound, and has every block of the island", async () => {
  const pack = createDefaultPack();
  expect(checkPack(pack, { checks: [checkBlockModels] })).toEqual([]);

  // A block without a model would be reported, which fails the test.
  await using server = await startServer({ mods: [], terrain: new PlaygroundScene().terrain });
  const { world } = (await server.connect('Alex')).game;
  const mesher = new SectionMesher(await loadBlockModels(new ResourceManager([pack])));
  for (let index = 0; index < 8; index++) {
    expect(
      mesher.mesh(world, { x: -(index & 1), y: 3 + (index >> 2), z: -((index >> 1) & 1) }).layers.solid,
    ).toBeDefined();
  }
  expect([63, 64, 65].map((y) => world.getBlockState({ x: 0, y, z: 0 }).isAir)).toEqual([false, true, true]);
});

test('an exhibit is set up in a new world, and left alone in a saved one', async () => {
  let scene = new PlaygroundScene();
  await using server = await startServer({ mods: [FACADE], terrain: (...args) => scene.terrain(...args) });
  const blockThere = async () => (await server.connect('Alex')).game.world.getBlockState({ x: 4, y: 64, z: -7 }).block;
  await scene.placeExhibits(server.game);
  expect(await blockThere()).toBe('minecraft:lodestone');

  await server.run('setblock 4 64 -7 dirt');
  scene = new PlaygroundScene();
  await server.restart();
  await scene.placeExhibits(server.game);
  expect(await blockThere()).toBe('minecraft:dirt');
});
