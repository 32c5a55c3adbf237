import { fileURLToPath } from 'node:url';
import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { generateModels } from '@twillmc/content/host';
import { createDefaultPack } from '@twillmc/playground/testing';
import { ResourceManager } from '@twillmc/resources';
import { openModAssets } from '@twillmc/resources/node';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';

test("a client's tank shows its fluid at its level", async () => {
  await using server = await startServer({ mods: [new URL('..', import.meta.url)], permissionLevel: 2 });
  const alex = await server.connect('Alex');
  const assets = openModAssets({ assets: fileURLToPath(new URL('../assets', import.meta.url)) });
  const mesher = new SectionMesher(
    await loadBlockModels(new ResourceManager([createDefaultPack(), generateModels([assets]), assets])),
  );
  // The glass is cut out, so what is solid is lava.
  const lavaHeight = async (buckets) => {
    await alex.run(`tanks set 3 64 3 lava ${buckets}`);
    const { solid } = mesher.mesh(alex.game.world, { x: 0, y: 4, z: 0 }).layers;
    return solid && Math.max(...solid.positions.filter((_, index) => index % 3 === 1));
  };
  expect([await lavaHeight(4), await lavaHeight(8), await lavaHeight(0)]).toEqual([0.5, 31 / 32, undefined]);
});
