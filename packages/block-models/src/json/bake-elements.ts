// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { Direction } from '@twillmc/core';
import type { MutableQuadView, QuadEmitter } from '@twillmc/mesh';
import { type mat3, vec3 } from 'gl-matrix';
import { MISSING_SPRITE } from '../atlas/sprite-contents.js';
import { paint, setMinimumLight } from '../baking/move-quads.js';
import type { SpriteLookup } from '../baking/sprite-lookup.js';
import { ACROSS_AXIS, ALONG_AXIS, FACE_AXIS, nearestFace } from '../faces.js';
import type { FaceData } from './forge-keys.js';
import type { Triple } from './json-values.js';
import type { ModelElement, ModelFace } from './model-file.js';
import type { ResolvedModel } from './resolved-model.js';
import { blockRotation, elementRotation, turnAbout } from './rotations.js';

type Uv = [u: number, v: number];

const CENTRE: Triple = [8, 8, 8];
/** The corners of each face, anticlockwise from outside. The bits are x, y and z: 0 takes `from`, and 1 takes `to`. */
const CORNERS = [
  [0b001, 0b000, 0b100, 0b101],
  [0b010, 0b011, 0b111, 0b110],
  [0b110, 0b100, 0b000, 0b010],
  [0b011, 0b001, 0b101, 0b111],
  [0b010, 0b000, 0b001, 0b011],
  [0b111, 0b101, 0b100, 0b110],
];

const takesTo = (corner: number, axis: number): boolean => (corner & (4 >> axis)) !== 0;

/** Between a point's two coordinates on a face and its (u, v) there. The mapping is its own inverse. */
function mirror(face: number, across: number, along: number): Uv {
  return [face === 2 || face === 5 ? 16 - across : across, face === 1 ? along : 16 - along];
}

const project = (face: number, point: vec3): Uv => mirror(face, point[ACROSS_AXIS[face]!]!, point[ALONG_AXIS[face]!]!);

function turnFace(face: number, turn: mat3): number {
  const { x, y, z } = Direction.vector(Direction.VALUES[face]!);
  return nearestFace(vec3.transformMat3([0, 0, 0], [x, y, z], turn));
}

function lockUv(face: number, [u, v]: Uv, turn: mat3): Uv {
  const point: vec3 = [8, 8, 8];
  [point[ACROSS_AXIS[face]!], point[ALONG_AXIS[face]!]] = mirror(face, u, v);
  return project(turnFace(face, turn), turnAbout(point, turn, CENTRE));
}

function cornerUvs({ side, uv, quarterTurns }: ModelFace, points: vec3[]): Uv[] {
  const face = Direction.id(side);
  const [u0, v0, u1, v1] = uv ?? [...project(face, points[0]!), ...project(face, points[2]!)];
  const corners = [
    [u0, v0],
    [u0, v1],
    [u1, v1],
    [u1, v0],
  ] as Uv[];
  return corners.map((_, corner) => corners[(corner + quarterTurns) % 4]!);
}

/** Which of a rectangle's points is the first corner of `face`. */
function firstCorner(points: vec3[], face: number): number {
  const reach = (point: vec3): number =>
    [0, 1, 2].reduce((sum, axis) => sum + point[axis]! * (takesTo(CORNERS[face]![0]!, axis) ? 1 : -1), 0);
  const reaches = points.map(reach);
  return reaches.indexOf(Math.max(...reaches));
}

interface Context {
  readonly model: ResolvedModel;
  readonly sprites: SpriteLookup;
  readonly turn: mat3;
  /** The turn that textures are locked against. */
  readonly lock: mat3 | undefined;
}

/** Gives a quad the colour, light and occlusion of its face data. `emission` is a floor for both kinds of light. */
export function applyFaceData(quad: MutableQuadView, data: FaceData | undefined, emission: number): void {
  setMinimumLight(quad, Math.max(emission, data?.blockLight ?? 0), Math.max(emission, data?.skyLight ?? 0));
  if (data) paint(quad, data.color);
  if (data?.ambientOcclusion === false) quad.ambientOcclusion('false');
}

function bakeFace(
  emitter: QuadEmitter,
  element: ModelElement,
  face: ModelFace,
  { model, sprites, turn, lock }: Context,
): void {
  const { from, to, rotation } = element;
  const side = Direction.id(face.side);
  if ([0, 1, 2].some((axis) => axis !== FACE_AXIS[side] && from[axis] === to[axis])) return;

  const points = CORNERS[side]!.map(
    (corner) => [0, 1, 2].map((axis) => (takesTo(corner, axis) ? to : from)[axis]!) as vec3,
  );
  const uvs = cornerUvs(face, points).map((uv) => (lock ? lockUv(side, uv, lock) : uv));
  const tilt = rotation && elementRotation(rotation);
  for (const point of points) {
    if (tilt) turnAbout(point, tilt, rotation.origin);
    turnAbout(point, turn, CENTRE);
  }

  const diagonal = (start: number): vec3 => vec3.subtract([0, 0, 0], points[start + 2]!, points[start]!);
  const facing = nearestFace(vec3.cross([0, 0, 0], diagonal(0), diagonal(1)));
  const first = rotation ? 0 : firstCorner(points, facing);
  const texture = model.textures.get(face.texture);
  const sprite = sprites.get(texture?.sprite ?? MISSING_SPRITE, texture?.node);
  const shadeAs = element.shadeAs && Direction.vector(element.shadeAs);
  for (let vertex = 0; vertex < 4; vertex++) {
    const point = points[(first + vertex) % 4]!;
    const [u, v] = uvs[(first + vertex) % 4]!;
    emitter.pos(vertex, point[0]! / 16, point[1]! / 16, point[2]! / 16).uv(vertex, u, v);
    // Shade follows a vertex's own normal.
    if (shadeAs) emitter.normal(vertex, shadeAs.x, shadeAs.y, shadeAs.z);
  }
  applyFaceData(emitter, face.data, element.lightEmission);
  emitter
    .spriteBake(sprite)
    .cullFace(face.cullFace && Direction.VALUES[turnFace(Direction.id(face.cullFace), turn)])
    .nominalFace(Direction.VALUES[facing])
    .renderLayer(texture?.forceTranslucent ? 'translucent' : (model.layer ?? sprite.layerUnder(emitter)))
    .tintIndex(face.tintIndex)
    .diffuseShade(element.shade)
    .shadeMode(shadeAs ? 'enhanced' : 'vanilla')
    .emit();
}

/** Emits a model's elements, turned about the centre of the block. `lock` is the turn that textures stay upright in. */
export function bakeElements(
  emitter: QuadEmitter,
  model: ResolvedModel,
  sprites: SpriteLookup,
  turns: Triple,
  lock: Triple | undefined,
): void {
  const context = { model, sprites, turn: blockRotation(turns), lock: lock && blockRotation(lock) };
  for (const element of model.elements) for (const face of element.faces) bakeFace(emitter, element, face, context);
}
