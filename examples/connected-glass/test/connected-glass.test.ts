import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { createDefaultPack } from '@twillmc/playground/testing';
import { ResourceManager } from '@twillmc/resources';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';

// In this pack the frame is solid and the pane is translucent. A lone block has 8 pieces of frame on each side.
test.each([
  ['one block', ['1 65'], 6 * 8],
  ['two in a row', ['1 65', '2 65'], 2 * 8 + 8 * 7],
  ['a square of four', ['1 65', '2 65', '1 66', '2 66'], 8 * 5 + 8 * 7],
  ['an L, with its inside corner', ['1 65', '2 65', '1 66'], 2 * (6 + 7 + 7) + 4 * 7 + 4 * 8],
])('%s has a frame only around its outside', async (_, places, framePieces) => {
  await using server = await startServer({ mods: [new URL('..', import.meta.url)] });
  const alex = await server.connect('Alex');
  for (const place of places) await server.run(`setblock ${place} 1 glass`);
  const mesher = new SectionMesher(await loadBlockModels(new ResourceManager([createDefaultPack()])));
  expect(mesher.mesh(alex.game.world, { x: 0, y: 4, z: 0 }).layers.solid.quadCount).toBe(framePieces);
});
