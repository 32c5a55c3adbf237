import { EntityRenderer } from '@twillmc/host-three';
import { EntityModel, EntityModelRegistry, ModelPart, ModelPartCallbacks } from '@twillmc/model-events';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { Vector3 } from 'three';
import { expect, test, vi } from 'vitest';

const PIXEL = { width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) };
const CUBE = ModelPart.of({ cuboids: [{ min: [-1, -2, -1], size: [2, 2, 2] }] });
const entityAt = (x, more = {}) => ({
  type: 'minecraft:player',
  uuid: '000000',
  pos: { x, y: 64, z: 0 },
  yaw: 0,
  pitch: 0,
  ...more,
});
const shown = ({ object }) => object.children.filter(({ visible }) => visible);
const quads = (renderer) =>
  Object.fromEntries(shown(renderer).map(({ name, geometry }) => [name, geometry.drawRange.count / 6]));
const getSkin = () => ({ texture: 'demo:skin.png', model: 'wide' });

function wearCube() {
  return asMod('demo', () =>
    ModelPartCallbacks.get('head').register('minecraft:player', (_, view, context) => {
      if (view.moveToFace(context.matrices, 'top')) CUBE.render(context, 'demo:cube.png');
    }),
  );
}

/** The state that a pig is posed with, after each of these frames of a sixtieth of a second. */
function simulate(frames, change) {
  let state = {};
  const setAngles = (given) => {
    state = given;
  };
  const model = new EntityModel({ root: CUBE, texture: 'demo:pig.png', setAngles });
  asMod('demo', () => EntityModelRegistry.register('minecraft:pig', () => model));
  const [renderer, pig] = [new EntityRenderer({ loadTexture: () => PIXEL }), entityAt(0, { type: 'minecraft:pig' })];
  return Array.from({ length: frames }, (_, frame) => {
    change(pig, frame);
    renderer.update([pig], 1 / 60);
    return { ...state };
  });
}

test('all that shares a texture is one mesh, which follows what is drawn', () => {
  const renderer = new EntityRenderer({ getSkin, loadTexture: () => PIXEL });
  const cube = wearCube();
  renderer.update([entityAt(0), entityAt(1, { type: 'minecraft:cow' })], 0);
  expect(quads(renderer)).toEqual({ 'demo:skin.png': 72, 'demo:cube.png': 6 });
  renderer.update(
    [0, 1, 2, 3, 4].map((x) => entityAt(x)),
    0,
  );
  expect(quads(renderer)).toEqual({ 'demo:skin.png': 360, 'demo:cube.png': 30 });
  for (const { geometry } of shown(renderer))
    expect(geometry.index.count).toBeGreaterThanOrEqual(geometry.drawRange.count);

  const freed = vi.fn();
  renderer.object.getObjectByName('demo:cube.png').material.map.addEventListener('dispose', freed);
  cube.dispose();
  for (let frame = 0; frame <= 600; frame++) renderer.update([entityAt(0)], 0);
  expect([renderer.object.children.length, freed.mock.calls.length]).toEqual([1, 1]);
  expect(quads(renderer)).toEqual({ 'demo:skin.png': 72 });
  renderer.dispose();
  expect(renderer.object.children).toEqual([]);
});

test('a player without a skin gets one of six, which covers every face of the body', () => {
  const renderer = new EntityRenderer();
  renderer.update(
    [0, 1, 2, 3, 4, 5].map((n) => entityAt(n, { uuid: `00000${n}` })),
    0,
  );
  expect(shown(renderer)).toHaveLength(6);
  for (const { geometry, material } of shown(renderer)) {
    const { uv } = geometry.attributes;
    const alphas = Array.from({ length: 72 }, (_, quad) => {
      const [u, v] = ['getX', 'getY'].map((get) => Math.floor(32 * (uv[get](quad * 4) + uv[get](quad * 4 + 2))));
      return material.map.image.data[(v * 64 + u) * 4 + 3];
    });
    // Every second box is an overlay.
    expect(alphas).toEqual(alphas.map((_, quad) => (quad % 12 < 6 ? 255 : 0)));
  }
});

test('a texture may arrive late, a bad one is reported once, and a reload asks again', async () => {
  const problems = collectProblems();
  let late = Promise.reject(new Error('404'));
  const renderer = new EntityRenderer({ getSkin, loadTexture: (id) => (id === 'demo:skin.png' ? late : undefined) });
  const widths = () => {
    renderer.update([entityAt(0)], 0);
    return Object.fromEntries(shown(renderer).map(({ name, material }) => [name, material.map.image.width]));
  };
  wearCube();
  expect(widths()).toEqual({ 'demo:cube.png': 2 });
  await expect.poll(widths).toEqual({ 'demo:cube.png': 2, 'demo:skin.png': 2 });
  expect(problems.map(({ message }) => message)).toEqual([
    'The entity texture demo:cube.png failed: it was not found',
    'The entity texture demo:skin.png failed: 404',
  ]);
  late = Promise.resolve(PIXEL);
  renderer.reloadTextures();
  await expect.poll(widths).toMatchObject({ 'demo:skin.png': 1 });
});

test('a player at the world border is drawn as finely as one at the origin', () => {
  const corner = (x) => {
    const renderer = new EntityRenderer();
    renderer.update([entityAt(x)], 0);
    return new Vector3()
      .fromBufferAttribute(shown(renderer)[0].geometry.attributes.position, 0)
      .add(renderer.object.position);
  };
  expect(corner(29_999_999.3).x - 29_999_999).toBeCloseTo(corner(0.3).x, 5);
});

test('drawMore adds to the frame', () => {
  const renderer = new EntityRenderer({
    loadTexture: () => PIXEL,
    drawMore: (context) => CUBE.render(context, 'demo:bell.png'),
  });
  renderer.update([], 0);
  expect(quads(renderer)).toEqual({ 'demo:bell.png': 6 });
  expect(() => renderer.update([], Number.NaN)).toThrow(twillError('INVALID_ARGUMENT', 'seconds'));
});

test('steps of a tick become a smooth walk, which ends when the entity stops', () => {
  const states = simulate(180, (pig, frame) => {
    if (frame < 90 && frame % 3 === 0) Object.assign(pig, { pos: { ...pig.pos, x: pig.pos.x + 0.2 }, yaw: -90 });
  });
  const steps = states.slice(3, 90).map(({ x }, i) => x - states[i + 2].x);
  expect(Math.min(...steps)).toBeGreaterThan(0);
  expect(Math.max(...steps)).toBeLessThan(0.1);
  expect(states[89].limbSwingAmplitude).toBeCloseTo(0.8, 1);
  expect(states[179]).toMatchObject({
    x: expect.closeTo(6),
    bodyYaw: expect.closeTo(-90),
    limbSwingAmplitude: expect.closeTo(0),
  });
});

test('a teleport is no walk, and a standing entity turns its head first, the short way', () => {
  const states = simulate(
    90,
    (pig, frame) => frame === 1 && Object.assign(pig, { pos: { x: 50, y: 0, z: 0 }, yaw: 280 }),
  );
  expect(states[1]).toMatchObject({ x: 50, limbSwingAmplitude: 0, bodyYaw: 0 });
  expect(states[89]).toMatchObject({ relativeHeadYaw: expect.closeTo(-50), bodyYaw: expect.closeTo(-30) });
});
