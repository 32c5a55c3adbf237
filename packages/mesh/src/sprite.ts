import type { Direction, Identifier } from '@twillmc/core';

/** A rectangle of an atlas, in texture coordinates from 0 to 1. */
export interface SpriteBounds {
  readonly minU: number;
  readonly minV: number;
  readonly maxU: number;
  readonly maxV: number;
}

/** A texture's place in an atlas. */
export interface Sprite extends SpriteBounds {
  /** Such as `minecraft:block/stone`. */
  readonly id: Identifier;
}

/** A quad in the game's own form. */
export interface BakedQuad<S extends SpriteBounds = Sprite> {
  /** Four vertices of eight words, as `QuadView.toVanilla` writes them. */
  readonly vertexData: Int32Array;
  readonly tintIndex: number;
  /** Its light face. */
  readonly face: Direction;
  readonly sprite: S;
  readonly shade: boolean;
  /** The minimum light that it has, from 0 to 15. */
  readonly lightEmission: number;
}
