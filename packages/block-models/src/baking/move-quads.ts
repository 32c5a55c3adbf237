// biome-ignore-all lint/style/noNonNullAssertion: a quad has four vertices
import { Direction } from '@twillmc/core';
import type { MutableQuadView, QuadView } from '@twillmc/mesh';
import { FACE_AXIS, nearestFace } from '../faces.js';
import type { Pose } from './pose.js';

/** The indexes of a quad's vertices. */
export const VERTICES = [0, 1, 2, 3] as const;

/** Whether a quad lies in the plane of a side of its block. */
export function isOnSide(quad: QuadView, side: Direction): boolean {
  const face = Direction.id(side);
  return VERTICES.every((vertex) => Math.abs(quad.posByIndex(vertex, FACE_AXIS[face]!) - (face & 1)) < 1e-5);
}

/** The side that a quad faces most. */
export function facingOf(quad: QuadView): Direction {
  return Direction.VALUES[nearestFace(quad.faceNormal())]!;
}

function turned(side: Direction, pose: Pose): Direction {
  const { x, y, z } = Direction.vector(side);
  return Direction.VALUES[nearestFace(pose.applyToDirection([x, y, z]))]!;
}

/** Moves a quad. It still faces outwards after a mirroring, and loses its cull face if it leaves that side. */
export function moveQuad(quad: MutableQuadView, pose: Pose): void {
  const cullFace = quad.cullFace();
  const wasOnSide = cullFace !== undefined && isOnSide(quad, cullFace);
  const vertices = VERTICES.map((vertex) => ({
    pos: pose.apply(quad.copyPos(vertex)),
    normal: quad.copyNormal(vertex),
    u: quad.u(vertex),
    v: quad.v(vertex),
    color: quad.color(vertex),
    lightmap: quad.lightmap(vertex),
  }));
  if (pose.isMirrored) vertices.reverse();
  for (const [vertex, { pos, normal, u, v, color, lightmap }] of vertices.entries()) {
    quad.pos(vertex, pos).uv(vertex, u, v).color(vertex, color).lightmap(vertex, lightmap);
    if (normal) quad.normal(vertex, pose.applyToDirection(normal));
  }
  const side = cullFace && turned(cullFace, pose);
  quad.cullFace(side && wasOnSide && !isOnSide(quad, side) ? undefined : side).nominalFace(facingOf(quad));
}

/** Gives all of a quad one colour, as `0xAARRGGBB`. */
export function paint(quad: MutableQuadView, argb: number): void {
  quad.color(argb, argb, argb, argb);
}

/** Multiplies a colour, as `0xRRGGBB`, into a quad's own. */
export function multiplyColor(quad: MutableQuadView, rgb: number): void {
  for (const vertex of VERTICES) {
    const own = quad.color(vertex);
    const channel = (shift: number): number => Math.round((((own >> shift) & 255) * ((rgb >> shift) & 255)) / 255);
    quad.color(vertex, (own & 0xff000000) | (channel(16) << 16) | (channel(8) << 8) | channel(0));
  }
}

/** Sets the minimum light of a quad, each from 0 to 15. */
export function setMinimumLight(quad: MutableQuadView, block: number, sky: number): void {
  const lightmap = (block << 4) | (sky << 20);
  quad.lightmap(lightmap, lightmap, lightmap, lightmap);
}
