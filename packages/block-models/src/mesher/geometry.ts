// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Direction } from '@twillmc/core';
import type { MeshView, QuadView } from '@twillmc/mesh';
import type { SpriteAtlas } from '../atlas/sprite-atlas.js';
import { ACROSS_AXIS, ALONG_AXIS, FACE_AXIS, nearestFace } from '../faces.js';
import { litColor } from './layer-builder.js';

// These are enums because the build writes their members into the code as numbers, which it does not do for constants.

/** Offsets among a quad's floats. */
export enum QuadFloat {
  POSITIONS = 0,
  UVS = 12,
  /** Where each vertex lies across and along its face, from 0 to 1. */
  CORNER_WEIGHTS = 20,
  SHADES = 28,
  COUNT = 32,
}

/** Offsets among a quad's integers. */
export enum QuadInt {
  CULL_FACE = 0,
  LIGHT_FACE = 1,
  FLAGS = 2,
  LAYER = 3,
  TINT_INDEX = 4,
  /** The sixteenths that it touches on its cull face, as four bytes, or -1 if it does not lie on that face. */
  FOOTPRINT = 5,
  COLORS = 6,
  /** Its minimum light, as `block | sky << 8`, each from 0 to 240. */
  LIGHTS = 10,
  /** Four bits for each vertex: the corner of its face that it is at, or `BETWEEN_CORNERS`. */
  CORNERS = 14,
  /** For a `PLAIN` quad, its colour word at a corner that 0 to 4 cells darken. */
  DARKENED_COLORS = 15,
  /** The tint that those colours have. */
  DARKENED_TINT = 20,
  COUNT = 21,
}

/** Bits of a quad's flags. */
export enum QuadFlag {
  AXIS_ALIGNED = 1,
  ON_SIDE = 2,
  ALWAYS_SMOOTH = 4,
  NEVER_SMOOTH = 8,
  HAS_MINIMUM_LIGHT = 16,
  ANIMATED = 32,
  /** It fills a side of the block, in one colour, with no light of its own: most quads of most worlds. */
  PLAIN = 64,
}

/** A cell that darkens counts 0.2 in place of 1, and is one of four. */
export const DARKENING = 0.2;

/** The corner of a vertex whose light is interpolated. */
export const BETWEEN_CORNERS = 4;

/** The cull face of a quad that has none. */
export const NO_FACE = 6;

/** The layers, by the number that stands for each. */
export const LAYERS = ['solid', 'cutout', 'translucent'] as const;

/** A model's quads with all that the mesher can work out before it knows their place. */
export interface Geometry {
  readonly quads: number;
  readonly floats: Float32Array;
  readonly ints: Int32Array;
  /** A bit for each cull face that some quad has, `NO_FACE` included. */
  readonly cullFaces: number;
}

/** How far a coordinate may be off and still count as on a side of the block. */
export const TOLERANCE = 1e-4;

/** The least and the greatest coordinate of a quad on an axis. */
export function extent(quad: QuadView, axis: number): [number, number] {
  const a = quad.posByIndex(0, axis);
  const b = quad.posByIndex(1, axis);
  const c = quad.posByIndex(2, axis);
  const d = quad.posByIndex(3, axis);
  return [Math.min(a, b, c, d), Math.max(a, b, c, d)];
}

/** Whether a quad lies in the plane of a side of the block. */
export function liesOnSide(quad: QuadView, face: number): boolean {
  return extent(quad, FACE_AXIS[face]!).every((value) => Math.abs(value - (face & 1)) < TOLERANCE);
}

function footprint(quad: QuadView, face: number): number {
  if (face === NO_FACE || !liesOnSide(quad, face)) return -1;
  const across = extent(quad, ACROSS_AXIS[face]!);
  const along = extent(quad, ALONG_AXIS[face]!);
  const left = Math.floor(16 * (across[0] + TOLERANCE));
  const right = Math.ceil(16 * (across[1] - TOLERANCE));
  const bottom = Math.floor(16 * (along[0] + TOLERANCE));
  const top = Math.ceil(16 * (along[1] - TOLERANCE));
  return left < 0 || bottom < 0 || right > 16 || top > 16 ? -1 : left | (right << 8) | (bottom << 16) | (top << 24);
}

function vertexShade(quad: QuadView, vertex: number, face: number, shades: readonly number[]): number {
  if (!quad.diffuseShade()) return shades[1]!;
  if (quad.shadeMode() === 'vanilla') return shades[face]!;
  const normal = quad.copyNormal(vertex) ?? quad.faceNormal();
  const x = Math.abs(normal[0]!);
  const y = Math.abs(normal[1]!);
  const z = Math.abs(normal[2]!);
  const sum = x * shades[4]! + y * shades[normal[1]! < 0 ? 0 : 1]! + z * shades[2]!;
  return x + y + z > 0 ? sum / (x + y + z) : shades[1]!;
}

/** Gives a compiled quad the flag `PLAIN`, if it is plain. */
function markIfPlain(ints: Int32Array, int: number, floats: Float32Array, float: number): void {
  const color = ints[int + QuadInt.COLORS]!;
  const shade = floats[float + QuadFloat.SHADES]!;
  const flags = ints[int + QuadInt.FLAGS]!;
  if (!(flags & QuadFlag.ON_SIDE) || flags & (QuadFlag.NEVER_SMOOTH | QuadFlag.HAS_MINIMUM_LIGHT)) return;
  if (ints[int + QuadInt.CORNERS]! & (0x1111 * BETWEEN_CORNERS)) return;
  for (let vertex = 1; vertex < 4; vertex++) {
    if (ints[int + QuadInt.COLORS + vertex] !== color || floats[float + QuadFloat.SHADES + vertex] !== shade) return;
  }
  ints[int + QuadInt.FLAGS]! |= QuadFlag.PLAIN;
  ints[int + QuadInt.DARKENED_TINT] = -1;
}

/** Works out the colours of a `PLAIN` quad for a tint. They are kept, as the next block's tint is mostly the same. */
export function tintPlainQuad(ints: Int32Array, int: number, floats: Float32Array, float: number, tint: number): void {
  const color = ints[int + QuadInt.COLORS]!;
  const shade = floats[float + QuadFloat.SHADES]!;
  ints[int + QuadInt.DARKENED_TINT] = tint;
  for (let cells = 0; cells <= 4; cells++)
    ints[int + QuadInt.DARKENED_COLORS + cells] = litColor(color, tint, shade * (1 - DARKENING * cells));
}

/** Prepares a mesh for the mesher. `shades` has the brightness of each face. */
export function compileGeometry(mesh: MeshView, atlas: SpriteAtlas, shades: readonly number[]): Geometry {
  const floats = new Float32Array(mesh.size * QuadFloat.COUNT);
  const ints = new Int32Array(mesh.size * QuadInt.COUNT);
  let quads = 0;
  let cullFaces = 0;
  mesh.forEach((quad) => {
    const float = quads * QuadFloat.COUNT;
    const int = quads * QuadInt.COUNT;
    quads++;
    const face = nearestFace(quad.faceNormal());
    const cullFace = quad.cullFace() ? Direction.id(quad.cullFace()!) : NO_FACE;
    const sprite = atlas.spriteFinder.find(quad);
    const [near, far] = extent(quad, FACE_AXIS[face]!);
    let flags = { default: 0, true: QuadFlag.ALWAYS_SMOOTH, false: QuadFlag.NEVER_SMOOTH }[quad.ambientOcclusion()];
    if (sprite.isAnimated) flags |= QuadFlag.ANIMATED;
    if (far - near < TOLERANCE) {
      flags |= QuadFlag.AXIS_ALIGNED;
      const isOnSide = face & 1 ? far > 1 - TOLERANCE : near < TOLERANCE;
      if (isOnSide) flags |= QuadFlag.ON_SIDE;
    }

    for (let vertex = 0; vertex < 4; vertex++) {
      const across = Math.min(1, Math.max(0, quad.posByIndex(vertex, ACROSS_AXIS[face]!)));
      const along = Math.min(1, Math.max(0, quad.posByIndex(vertex, ALONG_AXIS[face]!)));
      for (let axis = 0; axis < 3; axis++)
        floats[float + QuadFloat.POSITIONS + 3 * vertex + axis] = quad.posByIndex(vertex, axis);
      floats[float + QuadFloat.UVS + 2 * vertex] = quad.u(vertex);
      floats[float + QuadFloat.UVS + 2 * vertex + 1] = quad.v(vertex);
      floats[float + QuadFloat.CORNER_WEIGHTS + 2 * vertex] = across;
      floats[float + QuadFloat.CORNER_WEIGHTS + 2 * vertex + 1] = along;
      const isAtCorner = Number.isInteger(across) && Number.isInteger(along);
      ints[int + QuadInt.CORNERS]! |= (isAtCorner ? 2 * along + across : BETWEEN_CORNERS) << (4 * vertex);
      floats[float + QuadFloat.SHADES + vertex] = vertexShade(quad, vertex, face, shades);
      const lightmap = quad.emissive() ? 0xf000f0 : quad.lightmap(vertex);
      ints[int + QuadInt.COLORS + vertex] = quad.color(vertex);
      ints[int + QuadInt.LIGHTS + vertex] = Math.min(240, lightmap & 0xffff) | (Math.min(240, lightmap >>> 16) << 8);
      if (lightmap !== 0) flags |= QuadFlag.HAS_MINIMUM_LIGHT;
    }
    ints[int + QuadInt.CULL_FACE] = cullFace;
    ints[int + QuadInt.LIGHT_FACE] = face;
    ints[int + QuadInt.FLAGS] = flags;
    ints[int + QuadInt.LAYER] = LAYERS.indexOf(quad.renderLayer() ?? sprite.layerUnder(quad));
    ints[int + QuadInt.TINT_INDEX] = quad.tintIndex();
    ints[int + QuadInt.FOOTPRINT] = footprint(quad, cullFace);
    markIfPlain(ints, int, floats, float);
    cullFaces |= 1 << cullFace;
  });
  return { quads, floats, ints, cullFaces };
}
