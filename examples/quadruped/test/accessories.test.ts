import { EntityModelRegistry, ModelPartCallbacks, PlayerEntityModel } from '@twillmc/model-events';
import { startServer } from '@twillmc/sandbox';
import { drawPlayer } from '@twillmc/test-support/drawn';
import { asMod } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';

const mods = ['../../hat', '../../backpack', '..'].map((path) => new URL(path, import.meta.url));
// In pixels. Vertices are 32-bit floats.
const TOLERANCE = 0.005;
// The place of each among the six quads of a box.
const [TOP, BACK] = [0, 5];

const within = (limit) => fc.integer({ min: -1000, max: 1000 }).map((n) => (n / 1000) * limit);
const scale = fc.constantFrom(1, 1, 0.5, 1.7, -1);
const partPoses = fc.record({
  ...{ pivotX: within(8), pivotY: within(8), pivotZ: within(8) },
  ...{ pitch: within(Math.PI), yaw: within(Math.PI), roll: within(Math.PI) },
  ...{ xScale: scale, yScale: scale, zScale: scale },
});
const states = fc.record({
  ...{ x: within(4), y: within(4), z: within(4), bodyYaw: within(180), relativeHeadYaw: within(75) },
  ...{ pitch: within(90), limbSwingAnimationProgress: within(50), limbSwingAmplitude: within(1), age: within(99) },
});

const middle = (points) =>
  vec3.scale(
    [],
    points.reduce((sum, point) => vec3.add(sum, sum, point), [0, 0, 0]),
    1 / points.length,
  );

/** The plane of one face of a drawn box: its centre, and the unit vector that points away from the box. */
function planeOf(box, face) {
  const [a, b, c, d] = box.slice(face * 4, face * 4 + 4);
  const center = middle([a, b, c, d]);
  const normal = vec3.normalize([], vec3.cross([], vec3.sub([], c, a), vec3.sub([], d, b)));
  return { center, outward: vec3.scale([], normal, Math.sign(vec3.dot(normal, vec3.sub([], center, middle(box))))) };
}

/** A box is convex, so what is wholly beyond the plane of one face cannot enter it. */
function expectToRestOn(accessory, box, face) {
  const { center, outward } = planeOf(box, face);
  const heightOf = (point) => vec3.dot(vec3.sub([], point, center), outward);
  expect(Math.min(...accessory.map(heightOf))).toBeGreaterThan(-TOLERANCE);
  expect(Math.max(...accessory.map(heightOf))).toBeGreaterThan(20 * TOLERANCE);
  const quads = Array.from({ length: accessory.length / 4 }, (_, i) => accessory.slice(i * 4, i * 4 + 4));
  const touching = quads.filter((quad) => quad.every((point) => heightOf(point) < TOLERANCE));
  expect(touching).toHaveLength(1);
  expect(vec3.distance(middle(touching[0]), center)).toBeLessThan(TOLERANCE);
}

// The numbers say which of the drawn boxes is the head, and which the body.
describe.each([
  { name: 'the wide player', texture: 'skin', head: 0, body: 2, back: [0, 0, -1] },
  { name: 'the slim player', texture: 'skin', head: 0, body: 2, back: [0, 0, -1] },
  { name: 'the fawn', texture: 'quadruped', head: 0, body: 5, back: [0, 1, 0] },
])('on $name', ({ name, texture, head, body, back }) => {
  const boxOf = (drawn, index) => drawn[texture].slice(index * 24, index * 24 + 24);

  test('the backpack touches the back and stays outside the body, and the hat sits on the head', async () => {
    await using server = await startServer({ mods, permissionLevel: 2 });
    const alex = await server.connect('Alex');
    await alex.press('Backpack kit');
    if (name === 'the fawn') await alex.press('Switch body');
    await server.tick();

    let poses = {};
    asMod('poser', () => {
      const slim = new PlayerEntityModel('slim');
      if (name === 'the slim player') EntityModelRegistry.register('minecraft:player', () => slim);
      // Only the body's parts, and not those of the accessories, which are drawn for the same entity.
      const pose = ({ part, path }, context) =>
        context.texture.startsWith(texture) && Object.assign(part, poses[`/${path}`]);
      ModelPartCallbacks.get('').register(pose, { phase: ModelPartCallbacks.POSE_PHASE });
    });

    // At rest and facing south, the faces are where a person would look for them.
    const atRest = drawPlayer(alex.clientPlayer);
    expect(vec3.dot(planeOf(boxOf(atRest, body), BACK).outward, back)).toBeCloseTo(1, 3);
    expect(planeOf(boxOf(atRest, head), TOP).outward[1]).toBeCloseTo(1, 3);

    const twists = fc.record({ '/': partPoses, '/head': partPoses, '/body': partPoses }, { requiredKeys: [] });
    fc.assert(
      fc.property(states, twists, (state, twist) => {
        poses = twist;
        const drawn = drawPlayer(alex.clientPlayer, state);
        expectToRestOn(drawn.backpack, boxOf(drawn, body), BACK);
        expectToRestOn(drawn.hat, boxOf(drawn, head), TOP);
      }),
      { numRuns: 200 },
    );
  });
});
