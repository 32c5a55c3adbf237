import { loadBlockModels, scheduleBlockRerender } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { followWorld, SectionRenderer } from '@twillmc/host-three';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { startServer } from '@twillmc/sandbox';
import { twillError } from '@twillmc/test-support/test';
import { PerspectiveCamera, Raycaster, Vector3 } from 'three';
import { expect, test } from 'vitest';

const [STONE, WATER] = [BlockState.parse('stone'), BlockState.parse('water')];

// Without textures every block shows the missing one, which is solid.
function load(translucent = false) {
  const sides = ['down', 'up', 'north', 'south', 'west', 'east'];
  const faces = Object.fromEntries(sides.map((side) => [side, { texture: 'all', cullface: side }]));
  const pack = ResourcePack.fromFiles('p', {
    'assets/minecraft/blockstates/stone.json': { variants: { '': { model: 'cube' } } },
    'assets/minecraft/models/cube.json': {
      textures: { all: { sprite: 'missingno', force_translucent: translucent } },
      elements: [{ from: [0, 0, 0], to: [16, 16, 16], faces }],
    },
  });
  return loadBlockModels(new ResourceManager([pack]));
}

function cameraAt(x, y, z) {
  const camera = new PerspectiveCamera();
  camera.position.set(x, y, z);
  return camera;
}

/** The quads of each section that has some. */
const drawn = ({ object }) =>
  Object.fromEntries(
    object.children.map(({ name, children }) => [
      name,
      children.reduce((sum, mesh) => sum + mesh.geometry.index.count / 6, 0),
    ]),
  );
const oneInEachSection = { getBlockState: ({ x, y, z }) => (((x | y | z) & 15) === 0 ? STONE : BlockState.AIR) };

test("follows a client's chunks, blocks and appearances, until it is disposed", async () => {
  const terrain = (place) => place({ x: 15, y: 64, z: 8 }, STONE);
  await using server = await startServer({ terrain, viewDistance: 1, permissionLevel: 2 });
  const alex = await server.connect('Alex');
  const sections = new SectionRenderer(alex.game.world, await load());
  const following = followWorld(sections);
  const update = () => sections.update(cameraAt(0, 70, 0), Infinity);
  expect([update(), update(), drawn(sections)]).toEqual([true, false, { '0,4,0': 6 }]);

  await server.run('setblock 16 64 8 stone');
  expect([update(), drawn(sections)]).toEqual([true, { '0,4,0': 5, '1,4,0': 5 }]);

  scheduleBlockRerender(server.game.overworld, { x: 8, y: 72, z: 8 });
  expect(sections.pendingSections).toBe(0);
  scheduleBlockRerender(alex.game.world, { x: 8, y: 72, z: 8 });
  expect(sections.pendingSections).toBe(1);

  await alex.moveTo({ x: -8, y: 64, z: 8 });
  expect([update(), drawn(sections)]).toEqual([true, { '0,4,0': 6 }]);

  following.dispose();
  await server.run('setblock 0 64 0 stone');
  expect(sections.pendingSections).toBe(0);
});

test('with computeLight, a roof darkens the sections below it and no others', async () => {
  const terrain = (place) => {
    for (const y of [0, 80]) place({ x: 8, y, z: 8 }, STONE);
    place({ x: 24, y: 0, z: 8 }, STONE);
  };
  await using server = await startServer({ terrain, viewDistance: 1, permissionLevel: 2 });
  const alex = await server.connect('Alex');
  const sections = new SectionRenderer(alex.game.world, await load(), { computeLight: true });
  using _following = followWorld(sections);
  const skyLightOnTop = () => {
    sections.update(cameraAt(0, 70, 0), Infinity);
    const { light } = sections.object.getObjectByName('0,0,0').children[0].geometry.attributes;
    return light.getY(4);
  };
  expect(skyLightOnTop()).toBe(236);
  const aside = sections.object.getObjectByName('1,0,0');
  await server.run('setblock 8 80 8 air');
  expect([skyLightOnTop(), sections.object.getObjectByName('1,0,0') === aside]).toEqual([240, true]);
});

test('with no time to spare it builds one section a frame, nearest first', async () => {
  const sections = new SectionRenderer(oneInEachSection, await load());
  for (const x of [0, 1, 2, 3]) sections.addSection({ x, y: 0, z: 0 });
  sections.removeSection({ x: 1, y: 0, z: 0 });
  const frames = [1, 2, 3].map(() => sections.update(cameraAt(60, 0, 0), 0) && Object.keys(drawn(sections)).join(' '));
  expect(frames).toEqual(['3,0,0', '3,0,0 2,0,0', '3,0,0 2,0,0 0,0,0']);
  expect(() => followWorld(sections)).toThrow(twillError('INVALID_ARGUMENT'));
});

test('new models replace the old section by section, and what the old ones held is freed', async () => {
  const sections = new SectionRenderer(oneInEachSection, await load());
  const camera = cameraAt(0, 0, 0);
  for (const x of [0, 1]) sections.addSection({ x, y: 0, z: 0 });
  sections.update(camera, Infinity);
  const freed = [];
  const [mesh] = sections.object.children[0].children;
  const held = { geometry: mesh.geometry, material: mesh.material, texture: mesh.material.uniforms.atlas.value };
  for (const [name, resource] of Object.entries(held)) resource.addEventListener('dispose', () => freed.push(name));
  const layers = () => sections.object.children.map(({ children }) => children[0].name).sort();

  sections.setModels(await load(true));
  sections.update(camera, 0);
  expect([layers(), freed]).toEqual([['solid', 'translucent'], ['geometry']]);
  sections.update(camera, 0);
  expect([layers(), freed]).toEqual([
    ['translucent', 'translucent'],
    ['geometry', 'texture', 'material'],
  ]);
  sections.dispose();
  expect(drawn(sections)).toEqual({});
});

test('blended quads are drawn back to front as the camera moves', async () => {
  const sections = new SectionRenderer(oneInEachSection, await load(true));
  sections.addSection({ x: 0, y: 0, z: 0 });
  const lastHeight = (y) => {
    sections.update(cameraAt(0.5, y, 0.5));
    const { index, attributes } = sections.object.children[0].children[0].geometry;
    return [...index.array.slice(-6)].map((vertex) => attributes.position.getY(vertex));
  };
  expect([lastHeight(9), lastHeight(-9)]).toEqual([Array(6).fill(1), Array(6).fill(0)]);
});

test('a ray picks a block and its side, also in a group that was moved', async () => {
  const view = {
    getBlockState: ({ x, y, z }) => (y === -3 && z === -5 && { '-2': STONE, 2: WATER }[x]) || BlockState.AIR,
  };
  const sections = new SectionRenderer(view, await load());
  for (const x of [-1, 0]) sections.addSection({ x, y: -1, z: -1 });
  sections.object.position.y = 100;
  sections.update(cameraAt(0, 0, 0), Infinity);
  const pick = (from, direction) => sections.pick(new Raycaster(new Vector3(...from), new Vector3(...direction)));
  expect(pick([0, 97.5, -4.4], [-1, 0, 0])).toEqual({ blockPos: { x: -2, y: -3, z: -5 }, side: 'east' });
  expect(pick([2.5, 110, -4.4], [0, -1, 0])).toEqual({ blockPos: { x: 2, y: -3, z: -5 }, side: 'up' });
  expect(pick([0, 110, 0], [0, 1, 0])).toBeUndefined();
});
