import { RenderContext } from '@twillmc/model-events';
import fc from 'fast-check';

export const PLAYER = { type: 'minecraft:player', name: 'Alex' };
export const PIG = { type: 'minecraft:pig' };
export const BOX = { min: [0, 0, 0], size: [2, 2, 2] };

/** The quads of a buffer, with positions in pixels. */
export function quadsOf({ quadCount, positions, normals, uvs }) {
  return Array.from({ length: quadCount }, (_, quad) => {
    const vertices = [0, 1, 2, 3].map((i) => quad * 4 + i);
    return {
      corners: vertices.map((v) => Array.from(positions.subarray(v * 3, v * 3 + 3), (n: number) => n * 16)),
      uvs: vertices.map((v) => [...uvs.subarray(v * 2, v * 2 + 2)]),
      normal: [...normals.subarray(quad * 12, quad * 12 + 3)],
    };
  });
}

/** Draws a part in a new context, as `entity` if one is given, and gives its quads. */
export function draw(part, entity?) {
  const context = new RenderContext();
  if (entity) context.withEntity(entity, () => part.render(context));
  else part.render(context);
  return quadsOf(context.vertexConsumer);
}

/** Rounds every number in a value, so that it can be compared exactly. */
export function rounded(value, digits = 3) {
  return JSON.parse(JSON.stringify(value, (_, n) => (typeof n === 'number' ? Number(n.toFixed(digits)) : n)));
}

const within = (limit) => fc.integer({ min: -100, max: 100 }).map((n) => (n / 100) * limit);
const triple = (one) => fc.tuple(one, one, one);

/** Any pose of a part, stretched and mirrored ones too. */
export const poses = fc.record({
  pivot: triple(within(16)),
  rotation: triple(within(Math.PI)),
  scale: triple(fc.constantFrom(1, 0.5, 2, -1)),
});
