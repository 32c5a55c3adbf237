import type { Direction } from '@twillmc/core';
import type { MeshView } from './mesh.js';
import { FACES, faceCode, refuse } from './quad-format.js';
import type { BakedQuad, SpriteBounds } from './sprite.js';
import type { SpriteFinder } from './sprite-finder.js';

const NULL_FACE_ID = 6;

function toFaceIndex(face: Direction | null | undefined): number {
  return (faceCode(face) + NULL_FACE_ID) % 7;
}

/** Helpers for models that sort their quads by cull face. */
export const ModelHelper = {
  /** The index that stands for no face. */
  NULL_FACE_ID,
  /** The id of a face, or `NULL_FACE_ID` for none: an index into a list of seven. */
  toFaceIndex,
  /** The reverse of `toFaceIndex`. */
  faceFromIndex(index: number): Direction | undefined {
    return Number.isInteger(index) && index >= 0 && index <= NULL_FACE_ID
      ? FACES[index + 1]
      : refuse('a face index from 0 to 6', index);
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
