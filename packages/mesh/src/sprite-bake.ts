// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { firstVertex, U, V } from './quad-format.js';
import type { SpriteBounds } from './sprite.js';

// Every step is rounded to 32 bits, as in Fabric. No fraction is passed to or from a helper: where the engine does not
// inline a call, it allocates each one.

/** The flags of `spriteBake`, besides the rotation in the two lowest bits. */
export const LOCK_UV = 4;
export const FLIP_U = 8;
export const FLIP_V = 16;
export const NORMALIZED = 32;

/** The common case: locked coordinates on an upright rectangle, which has only two values each way. */
function bakeLockedRectangle(floats: Float32Array, at: number, face: number, sprite: SpriteBounds): boolean {
  const across = at + (face > 4 ? 2 : 0);
  const upward = at + (face > 2 ? 1 : 2);
  let left = floats[across]!;
  let right = floats[across + 16]!;
  let top = floats[upward]!;
  let bottom = floats[upward + 16]!;
  if (left !== floats[across + 8] || right !== floats[across + 24]) return false;
  if (top !== floats[upward + 24] || bottom !== floats[upward + 8]) return false;
  if (face === 3 || face === 6) {
    left = Math.fround(1 - left);
    right = Math.fround(1 - right);
  }
  if (face !== 2) {
    top = Math.fround(1 - top);
    bottom = Math.fround(1 - bottom);
  }
  const minU = Math.fround(sprite.minU);
  const minV = Math.fround(sprite.minV);
  const width = Math.fround(Math.fround(sprite.maxU) - minU);
  const height = Math.fround(Math.fround(sprite.maxV) - minV);
  floats[at + U] = floats[at + 8 + U] = minU + Math.fround(left * width);
  floats[at + 16 + U] = floats[at + 24 + U] = minU + Math.fround(right * width);
  floats[at + V] = floats[at + 24 + V] = minV + Math.fround(top * height);
  floats[at + 8 + V] = floats[at + 16 + V] = minV + Math.fround(bottom * height);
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
  const oldU = u;
  if (rotation === 1) {
    u = v;
    v = Math.fround(1 - oldU);
  } else if (rotation === 2) {
    u = Math.fround(1 - u);
    v = Math.fround(1 - v);
  } else if (rotation === 3) {
    u = Math.fround(1 - v);
    v = oldU;
  }
  if (flags & FLIP_U) u = Math.fround(1 - u);
  if (flags & FLIP_V) v = Math.fround(1 - v);
  const minU = Math.fround(sprite.minU);
  const minV = Math.fround(sprite.minV);
  floats[at + U] = minU + Math.fround(u * Math.fround(Math.fround(sprite.maxU) - minU));
  floats[at + V] = minV + Math.fround(v * Math.fround(Math.fround(sprite.maxV) - minV));
}

/** Maps the texture coordinates of the quad at `base` into a sprite. `face` is the code of its nominal face. */
export function bakeSprite(
  floats: Float32Array,
  base: number,
  face: number,
  sprite: SpriteBounds,
  flags: number,
): void {
  const first = firstVertex(base);
  if ((flags & ~NORMALIZED) === LOCK_UV && face !== 0) {
    const isBaked = bakeLockedRectangle(floats, first, face, sprite);
    if (isBaked) return;
  }
  for (let at = first; at < first + 32; at += 8) bakeVertex(floats, at, face, sprite, flags);
}
