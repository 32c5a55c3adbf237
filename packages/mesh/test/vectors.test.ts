import { MutableMesh } from '@twillmc/mesh';
import { expect, test } from 'vitest';
// Recorded from Fabric API 0.106.1.
import cases from './fixtures/quads.json' with { type: 'json' };

function check(quad, recorded) {
  expect(quad.cullFace()).toBe(recorded.cullFace ?? undefined);
  expect(quad.nominalFace()).toBe(recorded.nominalFace ?? undefined);
  expect(quad.lightFace()).toBe(recorded.lightFace);
  expect([...quad.faceNormal()]).toEqual(recorded.faceNormal.map(Math.fround));

  // Two differences are meant: a fresh quad is white, and a vertex without a normal gets the face normal.
  const expected = [...recorded.vanilla];
  for (let vertex = 0; vertex < 4; vertex++) {
    const wasSet = (field) => recorded.ops.some(([name, index]) => name === field && index === vertex);
    if (!wasSet('color')) expected[8 * vertex + 3] = -1;
    if (!wasSet('normal')) expected[8 * vertex + 7] = recorded.packedNormal;
  }
  const words = new Int32Array(32);
  quad.toVanilla(words, 0);
  expect([...words]).toEqual(expected);
}

test.each(cases)("matches Fabric's quad $id ($kind), before and after it is emitted", (recorded) => {
  const mesh = new MutableMesh();
  const quad = mesh.emitter();
  for (const [name, ...args] of recorded.ops) {
    if (name !== 'bake') quad[name](...args);
    else quad.spriteBake({ minU: args[0][0], minV: args[0][1], maxU: args[0][2], maxV: args[0][3] }, args[1]);
  }
  check(quad, recorded);
  quad.emit();
  expect(mesh.size).toBe(1);
  mesh.immutableCopy().forEach((emitted) => {
    check(emitted, recorded);
  });
});
