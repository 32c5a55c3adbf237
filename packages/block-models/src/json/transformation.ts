import type { JsonNode } from '@twillmc/resources';
import { Pose, type Quaternion } from '../baking/pose.js';
import { firstOf, numbers, type Triple, triple } from './json-values.js';

const ORIGINS: ReadonlyMap<unknown, Triple> = /* @__PURE__ */ new Map([
  ['corner', [0, 0, 0]],
  ['center', [0.5, 0.5, 0.5]],
  ['opposing-corner', [1, 1, 1]],
]);

function turnAboutAxis(pose: Pose, node: JsonNode): Pose {
  if (node.get('axis').exists) return pose.rotateAbout(triple(node.get('axis')), node.get('angle').number());
  const [entry, ...others] = node.entries();
  if (entry && others.length === 0) {
    const [axis, degrees] = entry;
    if (axis === 'x') return pose.rotateX(degrees.number());
    if (axis === 'y') return pose.rotateY(degrees.number());
    if (axis === 'z') return pose.rotateZ(degrees.number());
  }
  throw node.expected('a turn about one axis, such as {"y": 90}');
}

function turn(pose: Pose, node: JsonNode): Pose {
  if (!node.exists) return pose;
  if (node.isObject) return turnAboutAxis(pose, node);
  const items = node.items();
  if (items[0]?.isObject) return items.reduce(turnAboutAxis, pose);
  if (items.length !== 3) return pose.rotate(numbers(node, 4) as unknown as Quaternion);
  const [x, y, z] = triple(node);
  return pose.rotateX(x).rotateY(y).rotateZ(z);
}

function readMatrix(node: JsonNode): Pose {
  const rows = node.items();
  if (rows.length === 16) return Pose.fromRows(numbers(node, 16));
  if (rows.length !== 3) throw node.expected('a matrix: three rows of four numbers');
  return Pose.fromRows(rows.flatMap((row) => numbers(row, 4)));
}

/** Reads a matrix, or a translation, a rotation, a scale and another rotation, which apply about `origin`. */
function read(node: JsonNode, origin: Triple): Pose {
  if (node.value === 'identity') return Pose.IDENTITY;
  if (Array.isArray(node.value)) return readMatrix(node);
  if (node.get('matrix').exists) return readMatrix(node.get('matrix'));
  const scale = node.get('scale');
  const scales = Array.isArray(scale.value) ? triple(scale) : ([scale.number(1)] as const);
  return Pose.IDENTITY.about(origin, (start) => {
    const moved = start.translate(...triple(node.get('translation'), [0, 0, 0]));
    const scaled = turn(moved, firstOf(node, 'rotation', 'left_rotation')).scale(scales[0], scales[1], scales[2]);
    return turn(scaled, firstOf(node, 'right_rotation', 'post-rotation'));
  });
}

/** Reads the `transform` of a Forge or NeoForge model. */
export function readRootTransform(node: JsonNode): Pose {
  const origin = node.isObject ? node.get('origin') : undefined;
  if (typeof origin?.value !== 'string') return read(node, origin ? triple(origin, [1, 1, 1]) : [0, 0, 0]);
  const named = ORIGINS.get(origin.value);
  if (!named) throw origin.expected('corner, center, opposing-corner or a list of 3 numbers');
  return read(node, named);
}

/** Reads the `transformation` of a node of an item definition. */
export function readTransformation(node: JsonNode): Pose {
  return read(node, [0, 0, 0]);
}
