// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Mesh, QuadView } from '@twillmc/mesh';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { ACROSS_AXIS, ALONG_AXIS, nearestFace } from '../faces.js';
import { type BlockStateModel, SimpleBlockStateModel } from '../model/block-state-model.js';
import { MultipartBlockStateModel } from '../model/multipart-model.js';
import { Random } from '../model/random.js';
import { WeightedBlockStateModel } from '../model/weighted-model.js';
import { extent, liesOnSide, TOLERANCE } from './geometry.js';

/** What a model covers of its block's six sides: 16 rows of 16 bits for each. */
export interface Shape {
  /** Covered by solid quads. */
  readonly opaque: Uint16Array;
  /** Covered by any quads. */
  readonly covered: Uint16Array;
  /** Whether it may have quads that no neighbour can hide. */
  readonly hasUnculled: boolean;
  /** Whether it is certain to have no quads. */
  readonly isEmpty: boolean;
}

const meshShapes = /* @__PURE__ */ new WeakMap<Mesh, Shape>();

/** The bits from `start` up to `end`. */
export const bitRun = (start: number, end: number): number => ((1 << end) - 1) & ~((1 << start) - 1);

function isUprightRectangle(quad: QuadView, face: number): boolean {
  const corners = [0, 1, 2, 3].map((vertex) =>
    [ACROSS_AXIS[face]!, ALONG_AXIS[face]!].map((axis) =>
      extent(quad, axis).findIndex((edge) => Math.abs(edge - quad.posByIndex(vertex, axis)) < TOLERANCE),
    ),
  );
  return !corners.flat().includes(-1) && new Set(corners.map(String)).size === 4;
}

function measure(mesh: Mesh, atlas: SpriteAtlas): Shape {
  const shape = {
    opaque: new Uint16Array(96),
    covered: new Uint16Array(96),
    hasUnculled: false,
    isEmpty: mesh.size === 0,
  };
  mesh.forEach((quad) => {
    shape.hasUnculled ||= !quad.cullFace();
    const face = nearestFace(quad.faceNormal());
    if (!liesOnSide(quad, face) || !isUprightRectangle(quad, face)) return;
    const [left, right, bottom, top] = [ACROSS_AXIS[face]!, ALONG_AXIS[face]!].flatMap((axis) => {
      const [min, max] = extent(quad, axis);
      return [Math.ceil(16 * (min - TOLERANCE)), Math.floor(16 * (max + TOLERANCE))].map((edge) =>
        Math.min(16, Math.max(0, edge)),
      );
    }) as [number, number, number, number];
    // A model's `render_type` makes all its quads cutout, also those with no clear pixel.
    const layer = quad.renderLayer() === 'cutout' ? undefined : quad.renderLayer();
    const isSolid = (layer ?? atlas.spriteFinder.find(quad).layerUnder(quad)) === 'solid';
    for (let row = 16 * face + bottom; row < 16 * face + top; row++) {
      shape.covered[row]! |= bitRun(left, right);
      if (isSolid) shape.opaque[row]! |= bitRun(left, right);
    }
  });
  return shape;
}

function shapeOfMesh(mesh: Mesh, atlas: SpriteAtlas): Shape {
  if (!meshShapes.has(mesh)) meshShapes.set(mesh, measure(mesh, atlas));
  return meshShapes.get(mesh)!;
}

/** The shape of models that are drawn together, or with `isChoice` of models of which one is drawn. */
function combine(shapes: readonly Shape[], isChoice: boolean): Shape {
  const merge = (field: 'opaque' | 'covered'): Uint16Array =>
    Uint16Array.from({ length: 96 }, (_, row) =>
      shapes.reduce(
        (bits, shape) => (isChoice ? bits & shape[field][row]! : bits | shape[field][row]!),
        isChoice ? -1 : 0,
      ),
    );
  return {
    opaque: merge('opaque'),
    covered: merge('covered'),
    hasUnculled: shapes.some(({ hasUnculled }) => hasUnculled),
    isEmpty: shapes.every(({ isEmpty }) => isEmpty),
  };
}

/** The shape of a model. The game has it in code; here it comes from the quads, so it is right for any pack. */
export function shapeOf(model: BlockStateModel, atlas: SpriteAtlas): Shape {
  const of = (inner: BlockStateModel): Shape => shapeOf(inner, atlas);
  switch (model.constructor) {
    case SimpleBlockStateModel:
      return shapeOfMesh((model as SimpleBlockStateModel).part.mesh, atlas);
    case WeightedBlockStateModel:
      return combine(
        (model as WeightedBlockStateModel).choices.map((choice) => of(choice.model)),
        true,
      );
    case MultipartBlockStateModel:
      return combine((model as MultipartBlockStateModel).models.map(of), false);
    default: {
      const parts = model.getParts(new Random()).map(({ mesh }) => shapeOfMesh(mesh, atlas));
      return { ...combine(parts, false), hasUnculled: true, isEmpty: false };
    }
  }
}

/** A bit for each side that `rows` covers completely. */
export function fullSides(rows: Uint16Array): number {
  let sides = 0b111111;
  for (let row = 0; row < 96; row++) if (rows[row] !== 0xffff) sides &= ~(1 << (row >> 4));
  return sides;
}
