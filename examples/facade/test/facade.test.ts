import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BlockRenderEvents, getAppearance, loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { createDefaultPack } from '@twillmc/playground/testing';
import { ResourceManager } from '@twillmc/resources';
import { openModAssets } from '@twillmc/resources/node';
import { startServer } from '@twillmc/sandbox';
import { asMod } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const [FACADE, GLASS] = [new URL('..', import.meta.url), new URL('../../connected-glass', import.meta.url)];
const POS = { x: 4, y: 65, z: 4 };

const looksLike = (world) => getAppearance(world.getBlockState(POS), world, POS, 'up').block;

/** Gives a function that runs commands, and then meshes what the client has above the ground. */
async function meshing(client) {
  const assets = openModAssets({ assets: fileURLToPath(new URL('../assets', import.meta.url)) })!;
  const mesher = new SectionMesher(await loadBlockModels(new ResourceManager([createDefaultPack(), assets])));
  return async (...commands) => {
    for (const command of commands) await client.run(command);
    return mesher.mesh(client.game.world, { x: 0, y: 4, z: 0 }).layers;
  };
}

test('a facade is drawn exactly as the block that it copies, tint included', async () => {
  await using server = await startServer({ mods: [FACADE], permissionLevel: 2 });
  const mesh = await meshing(await server.connect('Alex'));
  for (const block of ['grass_block', 'spruce_stairs[facing=west]']) {
    expect(await mesh(`facade set 4 65 4 ${block}`)).toEqual(await mesh(`setblock 4 65 4 ${block}`));
  }
  expect((await mesh('setblock 4 65 4 lodestone')).solid.quadCount).toBe(28);
});

test('glass connects to a facade that looks like glass, and neither mod imports the other', async () => {
  await using server = await startServer({ mods: [FACADE, GLASS], permissionLevel: 2 });
  const mesh = await meshing(await server.connect('Alex'));
  const allGlass = await mesh('setblock 3 65 4 glass', 'setblock 4 65 4 glass', 'setblock 5 65 4 glass');
  expect(allGlass.translucent.quadCount + allGlass.solid.quadCount).toBe(14 * 9);
  expect(await mesh('facade set 4 65 4 glass')).toEqual(allGlass);

  const apart = await mesh('facade set 4 65 4 bricks');
  expect(apart.translucent.quadCount + apart.solid.quadCount).toBe(12 * 9 + 6);
  for (const [mod, other] of [
    [FACADE, 'connected-glass'],
    [`${GLASS}/`, 'facade'],
  ]) {
    expect(readFileSync(new URL('package.json', mod), 'utf8')).not.toContain(other);
  }
});

test("a click goes through the neighbours' looks, which both sides see, and which are saved", async () => {
  await using server = await startServer({ mods: [FACADE], permissionLevel: 2 });
  const alex = await server.connect('Alex');
  const rerendered = [];
  asMod('test', () => BlockRenderEvents.RERENDER.register((world, pos) => rerendered.push([world.isClient, pos])));
  for (const command of ['4 65 4 lodestone', '4 64 4 bricks', '5 65 4 glass', '3 65 4 water'])
    await server.run(`setblock ${command}`);

  for (const look of ['bricks', 'glass', 'lodestone', 'bricks']) {
    await alex.useBlock(POS);
    expect([looksLike(server.game.overworld), looksLike(alex.game.world)]).toEqual(Array(2).fill(`minecraft:${look}`));
  }
  expect(rerendered).toEqual(Array(4).fill([true, POS]));
  await server.restart();
  expect(looksLike((await server.connect('Steve')).game.world)).toBe('minecraft:bricks');
});
