import type { Direction } from '@twillmc/core';
import type { MeshView } from './mesh.js';
import { FACES, faceCode, throwExpected } from './quad-format.js';
import type { BakedQuad, SpriteBounds } from './sprite.js';
import type { SpriteFinder } from './sprite-finder.js';

const NULL_FACE_ID = 6;

function toFaceIndex(face: Direction | null | undefined): number {
  const code = faceCode(face);
  return code === 0 ? NULL_FACE_ID : code - 1;
}

/**
 * Helpers for models that sort their quads by cull face.
 *
 * @example
 * declare const mesh: Mesh;
 * declare const finder: SpriteFinder;
 * const lists = ModelHelper.toQuadLists(mesh, finder);
 * const topQuads = lists[ModelHelper.toFaceIndex('up')];
 */
export const ModelHelper = {
  /** The index that stands for no face. */
  NULL_FACE_ID,
  /** The id of a face, or `NULL_FACE_ID` for none: an index into a list of seven. */
  toFaceIndex,
  /**
   * The reverse of `toFaceIndex`.
   *
   * @throws `INVALID_ARGUMENT` unless `index` is a whole number from 0 to 6.
   */
  faceFromIndex(index: number): Direction | undefined {
    return Number.isInteger(index) && index >= 0 && index <= NULL_FACE_ID
      ? FACES[index + 1]
      : throwExpected('a face index from 0 to 6', index);
  },
  /** The quads of a mesh in the game's form, in seven lists by the index of their cull face. */
  toQuadLists<S extends SpriteBounds>(mesh: MeshView, finder: SpriteFinder<S>): BakedQuad<S>[][] {
    const lists = FACES.map((): BakedQuad<S>[] => []);
    mesh.forEach((quad) => {
      lists[toFaceIndex(quad.cullFace())]?.push(quad.toBakedQuad(finder.find(quad)));
    });
    return lists;
  },
};
