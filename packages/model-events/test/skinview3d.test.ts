import { PlayerEntityModel } from '@twillmc/model-events';
import { SkinObject } from 'skinview3d/libs/model.js';
import { describe, expect, test } from 'vitest';
import { draw, rounded } from './drawing.js';

const LIMBS = ['head', 'body', 'rightArm', 'leftArm', 'rightLeg', 'leftLeg'];
const asText = (vertex) => rounded(vertex, 4).join(' ');

/** Position, normal and UV of each vertex of a skinview3d box, in the game's axes: y down, z back and v from the top. */
function theirVertices(mesh, shiftZ) {
  const { position, normal, uv } = mesh.geometry.attributes;
  return Array.from({ length: position.count }, (_, i) => {
    const { x, y, z } = mesh.localToWorld(mesh.position.clone().fromBufferAttribute(position, i));
    const facing = [normal.getX(i), -normal.getY(i), -normal.getZ(i)];
    return asText([x, -y, -z + shiftZ, ...facing, uv.getX(i), 1 - uv.getY(i)]);
  }).sort();
}

describe.each([
  ['wide', 'default'],
  ['slim', 'slim'],
])('the %s player', (shape, modelType) => {
  const skin = Object.assign(new SkinObject(), { modelType });
  skin.updateMatrixWorld();
  const quads = draw(new PlayerEntityModel(shape).root);
  const ourVertices = (box) =>
    quads
      .slice(box * 6, box * 6 + 6)
      .flatMap(({ corners, uvs, normal }) => corners.map((corner, i) => asText([...corner, ...normal, ...uvs[i]])))
      .sort();

  test('has twelve boxes', () => expect(quads).toHaveLength(72));

  test.each(LIMBS)("has the vertices, normals and UVs of skinview3d's %s", (name) => {
    // The one difference: skinview3d sets the legs a tenth of a pixel back.
    const shiftZ = name.endsWith('Leg') ? -0.1 : 0;
    const box = LIMBS.indexOf(name) * 2;
    expect(ourVertices(box)).toEqual(theirVertices(skin[name].innerLayer, shiftZ));
    expect(ourVertices(box + 1)).toEqual(theirVertices(skin[name].outerLayer, shiftZ));
  });
});
