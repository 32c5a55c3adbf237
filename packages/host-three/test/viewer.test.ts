import { BlockState } from '@twillmc/game';
import { StructureViewer } from '@twillmc/host-three/viewer';
import { Structure } from '@twillmc/structures';
import { twillError } from '@twillmc/test-support/test';
import { Frustum, Matrix4, OrthographicCamera, PerspectiveCamera, Raycaster, Vector3 } from 'three';
import { expect, onTestFinished, test } from 'vitest';
import { floorOf, PACK } from './viewer-files.js';

// Node has no `Worker`, so these mesh in place. The browser test has workers.

const at = (x, y, z) => ({ x, y, z });

async function showing(structure, options = {}) {
  const viewer = new StructureViewer(options);
  onTestFinished(() => viewer.dispose());
  await viewer.load({ packs: [PACK], structure });
  return viewer;
}

/** The names of the sections that an action makes anew. */
async function remeshedBy({ object }, action) {
  const before = [...object.children];
  await action();
  return object.children.flatMap((section) => (before.includes(section) ? [] : section.name));
}

test('it meshes a file, with progress that rises through the stages to 1', async () => {
  const progress = [];
  const viewer = await showing(floorOf('stone'), { onProgress: (...step) => progress.push(step) });
  expect(viewer.object.children.map(({ name }) => name)).toEqual(['0,0,0', '1,0,0', '2,0,0', '3,0,0']);
  expect(viewer.structure.size).toEqual(at(64, 1, 16));
  const fractions = progress.map(([fraction]) => fraction);
  expect([fractions[0], fractions.at(-1), fractions]).toEqual([0, 1, fractions.toSorted((a, b) => a - b)]);
  expect([...new Set(progress.map(([, stage]) => stage))]).toEqual(['files', 'models', 'light', 'meshes']);

  const camera = new PerspectiveCamera();
  expect([viewer.update(camera), viewer.update(camera)]).toEqual([true, false]);
  const ray = new Raycaster(new Vector3(40.5, 9, 3.4), new Vector3(0, -1, 0));
  expect(viewer.pick(ray)).toEqual({ blockPos: at(40, 0, 3), side: 'up' });
});

test('a change remeshes the sections that it or its light shows in, also with a block that is new', async () => {
  const structure = new Structure(at(64, 2, 16));
  for (let x = 0; x < 64; x++) structure.setBlockState(at(x, 0, 8), BlockState.parse('stone'));
  const viewer = await showing(structure);
  const set = (x, name) => viewer.setBlockState(at(x, 1, 8), BlockState.parse(name));
  expect(await remeshedBy(viewer, () => set(8, 'stone'))).toEqual(['0,0,0']);
  expect(await remeshedBy(viewer, () => Promise.all([set(24, 'dirt'), set(25, 'dirt')]))).toEqual(['1,0,0']);
  expect((await remeshedBy(viewer, () => set(56, 'glowstone'))).sort()).toEqual(['2,0,0', '3,0,0']);
  expect(structure.getBlockState(at(56, 1, 8)).block).toBe('minecraft:glowstone');
  expect(() => set(64, 'stone')).toThrow(twillError('INVALID_ARGUMENT'));
});

test('a later load takes over, and frees what the last one held', async () => {
  const viewer = await showing(floorOf('stone'));
  const [{ geometry, material }] = viewer.object.children[0].children;
  const freed = [];
  for (const [name, held] of Object.entries({ geometry, material }))
    held.addEventListener('dispose', () => freed.push(name));
  await Promise.all(['glowstone', 'dirt'].map((block) => viewer.load({ packs: [PACK], structure: floorOf(block) })));
  expect([`${viewer.structure.palette}`, viewer.object.children.length]).toEqual(['minecraft:dirt', 4]);
  expect(freed).toEqual(['geometry', 'material']);
});

test('an unknown block is reported, and a file that cannot be read is refused by name', async () => {
  const problems = [];
  const viewer = await showing(floorOf('demo:unknown'), { onProblem: ({ code }) => problems.push(code) });
  expect([problems, viewer.object.children.length]).toEqual([['MISSING_BLOCKSTATE'], 4]);
  const load = (packs, structure) => viewer.load({ packs, structure });
  await expect(load([PACK], new File(['hello'], 'house.nbt'))).rejects.toThrow('house.nbt: Not a .nbt');
  await expect(load([PACK, new Uint8Array(99)], floorOf('stone'))).rejects.toThrow('pack 2 is not a zip');
  await expect(load([{}], floorOf('stone'))).rejects.toThrow(twillError('INVALID_ARGUMENT'));
  const tooLarge = showing(floorOf('stone'), { maxQuads: 2000 });
  await expect(tooLarge).rejects.toThrow(twillError('STRUCTURE_TOO_LARGE'));
  await expect(tooLarge).rejects.toThrow('than maxQuads allows (2000)');
  expect([viewer.structure, viewer.object.children]).toEqual([undefined, []]);
});

test.each([new PerspectiveCamera(50, 0.5, 0.1, 10), new OrthographicCamera(-2, 2, 1, -1, 0.1, 10)])(
  'it frames the whole structure for a $type',
  async (camera) => {
    const viewer = await showing(floorOf('stone'));
    viewer.object.position.y = 100;
    expect(viewer.frame(camera).toArray()).toEqual([32, 100.5, 8]);
    camera.updateMatrixWorld();
    const matrix = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    const sees = (x, z) => new Frustum().setFromProjectionMatrix(matrix).containsPoint(new Vector3(x, 100, z));
    expect([sees(0, 0), sees(64, 0), sees(0, 16), sees(64, 16), sees(200, 200)]).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  },
);
