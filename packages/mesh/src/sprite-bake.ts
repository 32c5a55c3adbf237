// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { HEADER_WORDS, QUAD_WORDS, U, V } from './quad-format.js';
import type { SpriteBounds } from './sprite.js';

const f = Math.fround;

/** The flags of `spriteBake`, besides the rotation in the two lowest bits. */
export const LOCK_UV = 4;
export const FLIP_U = 8;
export const FLIP_V = 16;
export const NORMALIZED = 32;

/** Maps the texture coordinates of the quad at `base` into a sprite. `face` is the code of its nominal face. */
export function bakeSprite(
  floats: Float32Array,
  base: number,
  face: number,
  sprite: SpriteBounds,
  flags: number,
): void {
  const minU = f(sprite.minU);
  const minV = f(sprite.minV);
  const width = f(f(sprite.maxU) - minU);
  const height = f(f(sprite.maxV) - minV);
  // Each coordinate starts as `bias + scale * word`, whether that word is a position or a texture coordinate.
  const isLocked = (flags & LOCK_UV) !== 0 && face !== 0;
  const scale = isLocked || flags & NORMALIZED ? 1 : 1 / 16;
  const wordU = isLocked ? (face > 4 ? 2 : 0) : U;
  const wordV = isLocked ? (face > 2 ? 1 : 2) : V;
  const biasU = isLocked && (face === 3 || face === 6) ? 1 : 0;
  const biasV = isLocked && face !== 2 ? 1 : 0;
  const scaleU = scale - 2 * biasU;
  const scaleV = scale - 2 * biasV;
  const rotation = flags & 3;
  const isTurned = (flags & (3 | FLIP_U | FLIP_V)) !== 0;
  for (let at = base + HEADER_WORDS, end = base + QUAD_WORDS; at < end; at += 8) {
    let u = f(biasU + scaleU * floats[at + wordU]!);
    let v = f(biasV + scaleV * floats[at + wordV]!);
    if (isTurned) {
      const oldU = u;
      if (rotation !== 0) {
        u = rotation === 1 ? v : f(1 - (rotation === 2 ? u : v));
        v = rotation === 3 ? oldU : f(1 - (rotation === 2 ? v : oldU));
      }
      if (flags & FLIP_U) u = f(1 - u);
      if (flags & FLIP_V) v = f(1 - v);
    }
    floats[at + U] = minU + f(u * width);
    floats[at + V] = minV + f(v * height);
  }
}
