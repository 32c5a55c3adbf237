// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { HEADER_WORDS, U, V } from './quad-format.js';
import type { SpriteBounds } from './sprite.js';

/** The flags of `spriteBake`, besides the rotation in the two lowest bits. */
export const LOCK_UV = 4;
export const FLIP_U = 8;
export const FLIP_V = 16;
export const NORMALIZED = 32;

/** A coordinate from 0 to 1, mirrored or not, within `min` and `max`. It is rounded at each step, as in Fabric. */
function place(coordinate: number, isMirrored: boolean, min: number, max: number): number {
  const fraction = isMirrored ? Math.fround(1 - coordinate) : coordinate;
  // Most coordinates are at an edge, where there is nothing to round.
  if (fraction === 0) return min;
  const size = Math.fround(Math.fround(max) - Math.fround(min));
  return Math.fround(min) + (fraction === 1 ? size : Math.fround(fraction * size));
}

/** The common case: locked coordinates on an upright rectangle, which has only two values each way. */
function bakeLockedRectangle(floats: Float32Array, at: number, face: number, sprite: SpriteBounds): boolean {
  const across = at + (face > 4 ? 2 : 0);
  const upward = at + (face > 2 ? 1 : 2);
  const left = floats[across]!;
  const right = floats[across + 16]!;
  const top = floats[upward]!;
  const bottom = floats[upward + 16]!;
  if (left !== floats[across + 8] || right !== floats[across + 24]) return false;
  if (top !== floats[upward + 24] || bottom !== floats[upward + 8]) return false;
  const mirrorsU = face === 3 || face === 6;
  const { minU, minV, maxU, maxV } = sprite;
  floats[at + U] = floats[at + 8 + U] = place(left, mirrorsU, minU, maxU);
  floats[at + 16 + U] = floats[at + 24 + U] = place(right, mirrorsU, minU, maxU);
  floats[at + V] = floats[at + 24 + V] = place(top, face !== 2, minV, maxV);
  floats[at + 8 + V] = floats[at + 16 + V] = place(bottom, face !== 2, minV, maxV);
  return true;
}

function bakeVertex(floats: Float32Array, at: number, face: number, sprite: SpriteBounds, flags: number): void {
  const scale = flags & NORMALIZED ? 1 : 1 / 16;
  let u = floats[at + U]! * scale;
  let v = floats[at + V]! * scale;
  if (flags & LOCK_UV && face !== 0) {
    u = floats[at + (face > 4 ? 2 : 0)]!;
    v = floats[at + (face > 2 ? 1 : 2)]!;
    if (face === 3 || face === 6) u = Math.fround(1 - u);
    if (face !== 2) v = Math.fround(1 - v);
  }
  const rotation = flags & 3;
  if (rotation !== 0) {
    const oldU = u;
    u = rotation === 1 ? v : Math.fround(1 - (rotation === 2 ? u : v));
    v = rotation === 3 ? oldU : Math.fround(1 - (rotation === 2 ? v : oldU));
  }
  floats[at + U] = place(u, (flags & FLIP_U) !== 0, sprite.minU, sprite.maxU);
  floats[at + V] = place(v, (flags & FLIP_V) !== 0, sprite.minV, sprite.maxV);
}

/** Maps the texture coordinates of the quad at `base` into a sprite. `face` is the code of its nominal face. */
export function bakeSprite(
  floats: Float32Array,
  base: number,
  face: number,
  sprite: SpriteBounds,
  flags: number,
): void {
  const first = base + HEADER_WORDS;
  if ((flags & ~NORMALIZED) === LOCK_UV && face !== 0 && bakeLockedRectangle(floats, first, face, sprite)) return;
  for (let at = first; at < first + 32; at += 8) bakeVertex(floats, at, face, sprite, flags);
}
