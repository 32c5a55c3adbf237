// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { TwillError } from '@twillmc/core';
import type { RgbaImage } from '@twillmc/resources';
import { Rasteriser, VERTEX_SIZE } from './rasteriser.js';
import type { Scene, ScenePart } from './scene.js';

/** A direction, and how far along it the origin is: `x * a + y * b + z * c + d`. */
export type Axis = readonly [a: number, b: number, c: number, d: number];

/** An orthographic view, and the picture that it gives. */
export interface Camera {
  readonly width: number;
  readonly height: number;
  readonly antialias: boolean;
  /** To pixels from the left. */
  readonly right: Axis;
  /** To pixels from the top. */
  readonly down: Axis;
  /** To a depth of about -1 to 1, which is greater for what is nearer. */
  readonly near: Axis;
}

const MAX_SIDE = 4096;
/** Above this many pixels, edges are too fine to be worth four times the memory. */
const MAX_ANTIALIASED = 2048 * 2048;
/** A few steps of a 32-bit float. */
const DEPTH_TOLERANCE = 5e-7;

/** Throws `INVALID_ARGUMENT` unless a picture can have a side of this length. */
export function checkSide(name: string, pixels: number): void {
  if (!Number.isInteger(pixels) || pixels < 1 || pixels > MAX_SIDE)
    throw new TwillError('INVALID_ARGUMENT', `The ${name} is from 1 to ${MAX_SIDE} pixels, not ${pixels}`);
}

/** Where a vertex of a part lies along an axis. */
export function project({ positions, offset }: ScenePart, vertex: number, axis: Axis): number {
  const x = positions[3 * vertex]! + offset.x;
  const y = positions[3 * vertex + 1]! + offset.y;
  const z = positions[3 * vertex + 2]! + offset.z;
  return x * axis[0] + y * axis[1] + z * axis[2] + axis[3];
}

function backToFront(parts: readonly ScenePart[], near: Axis): { part: ScenePart; quad: number }[] {
  const quads = parts.flatMap((part) =>
    Array.from({ length: part.quadCount }, (_, quad) => {
      const depth = project(part, 4 * quad, near) + project(part, 4 * quad + 2, near);
      return { part, quad, depth };
    }),
  );
  return quads.sort((a, b) => a.depth - b.depth);
}

/** Draws a scene on a clear background. */
export function drawScene({ atlas, parts }: Scene, { width, height, antialias, right, down, near }: Camera): RgbaImage {
  const samples = antialias && width * height <= MAX_ANTIALIASED ? 2 : 1;
  const rasteriser = new Rasteriser(samples * width, samples * height, atlas, DEPTH_TOLERANCE);
  const vertices = new Float64Array(4 * VERTEX_SIZE);
  const draw = (part: ScenePart, quad: number): void => {
    for (let at = 0, vertex = 4 * quad; at < vertices.length; at += VERTEX_SIZE, vertex++) {
      vertices[at] = samples * project(part, vertex, right);
      vertices[at + 1] = samples * project(part, vertex, down);
      vertices[at + 2] = project(part, vertex, near);
      vertices[at + 3] = part.uvs[2 * vertex]! * atlas.width;
      vertices[at + 4] = part.uvs[2 * vertex + 1]! * atlas.height;
      for (let channel = 0; channel < 4; channel++) vertices[at + 5 + channel] = part.colors[4 * vertex + channel]!;
    }
    rasteriser.drawQuad(vertices, part.layer);
  };
  const inLayer = (name: ScenePart['layer']): ScenePart[] => parts.filter(({ layer }) => layer === name);
  for (const part of [...inLayer('solid'), ...inLayer('cutout')]) {
    for (let quad = 0; quad < part.quadCount; quad++) draw(part, quad);
  }
  for (const { part, quad } of backToFront(inLayer('translucent'), near)) draw(part, quad);
  return rasteriser.finish(samples);
}
