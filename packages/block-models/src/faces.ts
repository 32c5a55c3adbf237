// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { ReadonlyVec3 } from 'gl-matrix';

/** For each face, by id, the axis that it is perpendicular to: 0 for x, 1 for y and 2 for z. */
export const FACE_AXIS: readonly number[] = [1, 1, 2, 2, 0, 0];
/** For each face, the axis that runs across it. Opposite faces have the same. */
export const ACROSS_AXIS: readonly number[] = [0, 0, 0, 0, 2, 2];
/** For each face, its other axis. */
export const ALONG_AXIS: readonly number[] = [2, 2, 1, 1, 1, 1];

/** The id of the face nearest to a normal. As in the game, a tie goes to the earlier face, and no normal is up. */
export function nearestFace(normal: ReadonlyVec3): number {
  let nearest = 1;
  let best = 0;
  for (let face = 0; face < 6; face++) {
    const alignment = normal[FACE_AXIS[face]!]! * (face & 1 ? 1 : -1);
    if (alignment > best * (1 + 1e-5)) {
      nearest = face;
      best = alignment;
    }
  }
  return nearest;
}
