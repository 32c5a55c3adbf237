// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { vec3 } from 'gl-matrix';
import { FOLLOWS_WINDING, firstVertex, HEADER_WORDS, NOMINAL_SHIFT } from './quad-format.js';

// Every step is rounded to 32 bits, so that the results are Fabric's bit for bit.
const round32 = Math.fround;

/** Coordinates that differ by less than this count as equal. */
export const EPSILON: number = /* @__PURE__ */ Math.fround(1e-5);

/** The axis of each face, by its code. */
const AXES = [0, 1, 1, 2, 2, 0, 0];

/** One component of (p2 - p0) × (p3 - p1). */
function cross(floats: Float32Array, at: number, axis: number): number {
  const a = at + ((axis + 1) % 3);
  const b = at + ((axis + 2) % 3);
  const first = round32(round32(floats[a + 16]! - floats[a]!) * round32(floats[b + 24]! - floats[b + 8]!));
  return round32(first - round32(round32(floats[b + 16]! - floats[b]!) * round32(floats[a + 24]! - floats[a + 8]!)));
}

function isFlat(floats: Float32Array, at: number): boolean {
  for (let other = at + 8; other < at + 32; other += 8) {
    if (!(Math.abs(round32(floats[other]! - floats[at]!)) < EPSILON)) return false;
  }
  return true;
}

/** Positive if the vertices wind anticlockwise seen from the face with this code, negative if clockwise. */
export function windingTowards(floats: Float32Array, base: number, face: number): number {
  return cross(floats, base + HEADER_WORDS, AXES[face]!) * (face & 1 ? -1 : 1);
}

/** Writes the face normal of the quad at `base` to `out`. */
export function computeFaceNormal(floats: Float32Array, base: number, bits: number, out: vec3): vec3 {
  const at = base + HEADER_WORDS;
  const nominal = (bits >> NOMINAL_SHIFT) & 7;
  if (nominal !== 0 && isFlat(floats, at + AXES[nominal]!)) {
    const isTurnedOver = (bits & FOLLOWS_WINDING) !== 0 && windingTowards(floats, base, nominal) < 0;
    out[0] = out[1] = out[2] = 0;
    const sign = nominal & 1 ? -1 : 1;
    out[AXES[nominal]!] = isTurnedOver ? -sign : sign;
    return out;
  }
  const x = cross(floats, at, 0);
  const y = cross(floats, at, 1);
  const z = cross(floats, at, 2);
  const length = round32(Math.sqrt(round32(round32(round32(x * x) + round32(y * y)) + round32(z * z)))) || 1;
  out[0] = x / length;
  out[1] = y / length;
  out[2] = z / length;
  return out;
}

/** The code of the face that a normal points to most. In a tie y beats x, which beats z. */
export function nearestFace(normal: vec3): number {
  const x = Math.abs(normal[0]!);
  const y = Math.abs(normal[1]!);
  if (Math.abs(normal[2]!) > Math.max(x, y)) return normal[2]! > 0 ? 4 : 3;
  if (x > y) return normal[0]! > 0 ? 6 : 5;
  return normal[1]! > 0 ? 2 : 1;
}

/** Writes the positions of a rectangle that is parallel to the face with this code. */
export function writeSquare(
  floats: Float32Array,
  base: number,
  face: number,
  left: number,
  bottom: number,
  right: number,
  top: number,
  depth: number,
): void {
  const at = firstVertex(base);
  const across = at + (face > 4 ? 2 : 0);
  const upward = at + (face > 2 ? 1 : 2);
  let inward = at + 1;
  if (face > 4) inward = at;
  else if (face > 2) inward = at + 2;
  const mirrored = face === 3 || face === 4 || face === 6;
  const first = mirrored ? 1 - Math.fround(left) : left;
  const second = mirrored ? 1 - Math.fround(right) : right;
  // Fabric mirrors the south face twice, and both subtractions round.
  floats[across] = floats[across + 8] = face === 4 ? 1 - Math.fround(first) : first;
  floats[across + 16] = floats[across + 24] = face === 4 ? 1 - Math.fround(second) : second;
  floats[upward] = floats[upward + 24] = face === 2 ? 1 - Math.fround(top) : top;
  floats[upward + 8] = floats[upward + 16] = face === 2 ? 1 - Math.fround(bottom) : bottom;
  floats[inward] =
    floats[inward + 8] =
    floats[inward + 16] =
    floats[inward + 24] =
      face & 1 ? depth : 1 - Math.fround(depth);
}
