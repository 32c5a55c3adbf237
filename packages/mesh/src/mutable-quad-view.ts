// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Direction } from '@twillmc/core';
import type { ReadonlyVec2, ReadonlyVec3 } from 'gl-matrix';
import {
  COLOR,
  FOLLOWS_WINDING,
  faceCode,
  HAS_NORMAL,
  HEADER_WORDS,
  LIGHTMAP,
  NOMINAL_SHIFT,
  NORMAL,
  packNormal,
  QUAD_WORDS,
  swapRedAndBlue,
  throwExpected,
  U,
  V,
} from './quad-format.js';
import { EPSILON, writeSquare } from './quad-geometry.js';
import { QuadProperties } from './quad-properties.js';
import type { QuadView } from './quad-view.js';
import type { BakedQuad, SpriteBounds } from './sprite.js';
import { bakeSprite, FLIP_U, FLIP_V, LOCK_UV, NORMALIZED } from './sprite-bake.js';

/**
 * A quad that can be changed. Setters chain, and throw `INVALID_ARGUMENT` for a vertex index outside 0 to 3 or an
 * unknown name, such as of a direction or a layer. A fresh quad is opaque white, untinted, and has no faces or normals.
 *
 * @example
 * declare const emitter: QuadEmitter;
 * // A ramp that rises to the north.
 * emitter.pos(0, 0, 1, 0).pos(1, 0, 0, 1).pos(2, 1, 0, 1).pos(3, 1, 1, 0);
 * emitter.renderLayer('cutout').tintIndex(0).emit();
 */
export class MutableQuadView extends QuadProperties {
  /** For `spriteBake`: no rotation. */
  static readonly BAKE_ROTATE_NONE = 0;
  /** For `spriteBake`: a quarter turn clockwise. */
  static readonly BAKE_ROTATE_90 = 1;
  /** For `spriteBake`: a half turn. */
  static readonly BAKE_ROTATE_180 = 2;
  /** For `spriteBake`: three quarter turns. */
  static readonly BAKE_ROTATE_270 = 3;
  /** For `spriteBake`: takes the coordinates from the positions, as seen from the nominal face. */
  static readonly BAKE_LOCK_UV = LOCK_UV;
  /** For `spriteBake`: mirrors left and right, after the rotation. */
  static readonly BAKE_FLIP_U = FLIP_U;
  /** For `spriteBake`: mirrors top and bottom, after the rotation. */
  static readonly BAKE_FLIP_V = FLIP_V;
  /** For `spriteBake`: the coordinates run from 0 to 1, not to 16. */
  static readonly BAKE_NORMALIZED = NORMALIZED;

  /** Sets the position of a vertex, in blocks from the block's corner. */
  pos(vertexIndex: number, x: number, y: number, z: number): this;
  pos(vertexIndex: number, position: ReadonlyVec3): this;
  pos(vertexIndex: number, x: number | ReadonlyVec3, y?: number, z?: number): this {
    if (typeof x !== 'number') return this.pos(vertexIndex, +x[0]!, x[1]!, x[2]!);
    const at = this.vertexAt(vertexIndex);
    const floats = this.floats;
    floats[at] = x;
    floats[at + 1] = y!;
    floats[at + 2] = z!;
    return this;
  }

  /** Sets the texture coordinates of a vertex. Give them from 0 to 16, with v downward, and then call `spriteBake`. */
  uv(vertexIndex: number, u: number, v: number): this;
  uv(vertexIndex: number, uv: ReadonlyVec2): this;
  uv(vertexIndex: number, u: number | ReadonlyVec2, v?: number): this {
    if (typeof u !== 'number') return this.uv(vertexIndex, +u[0]!, u[1]!);
    const at = this.vertexAt(vertexIndex);
    this.floats[at + U] = u;
    this.floats[at + V] = v!;
    return this;
  }

  /** Gives a vertex a normal of its own. It is kept to 1/127, and not normalized. */
  normal(vertexIndex: number, x: number, y: number, z: number): this;
  normal(vertexIndex: number, normal: ReadonlyVec3): this;
  normal(vertexIndex: number, x: number | ReadonlyVec3, y?: number, z?: number): this {
    if (typeof x !== 'number') return this.normal(vertexIndex, +x[0]!, x[1]!, x[2]!);
    this.ints[this.vertexAt(vertexIndex) + NORMAL] = packNormal(x, y!, z!);
    return this.setBits(0, HAS_NORMAL << vertexIndex);
  }

  override color(vertexIndex: number): number;
  /** Sets the colour of a vertex, as `0xAARRGGBB`. */
  override color(vertexIndex: number, argb: number): this;
  /** Sets the colours of all four vertices. */
  override color(argb0: number, argb1: number, argb2: number, argb3: number): this;
  override color(first: number, second?: number, third?: number, fourth?: number): number | this {
    if (second === undefined) return super.color(first);
    if (third !== undefined) return this.#setAll(COLOR, ~first, ~second, ~third, ~fourth!);
    this.ints[this.vertexAt(first) + COLOR] = ~second;
    return this;
  }

  override lightmap(vertexIndex: number): number;
  /** Sets the minimum light of a vertex: `blockLight << 4 | skyLight << 20`. */
  override lightmap(vertexIndex: number, lightmap: number): this;
  /** Sets the minimum light of all four vertices. */
  override lightmap(lightmap0: number, lightmap1: number, lightmap2: number, lightmap3: number): this;
  override lightmap(first: number, second?: number, third?: number, fourth?: number): number | this {
    if (second === undefined) return super.lightmap(first);
    if (third !== undefined) return this.#setAll(LIGHTMAP, first, second, third, fourth!);
    this.ints[this.vertexAt(first) + LIGHTMAP] = second;
    return this;
  }

  /**
   * Sets the texture coordinates to the corners of the unit square. Bake them with `BAKE_NORMALIZED`.
   *
   * @example
   * declare const emitter: QuadEmitter;
   * declare const sprite: Sprite;
   * emitter.square('up', 0, 0, 1, 1, 0).uvUnitSquare().spriteBake(sprite, MutableQuadView.BAKE_NORMALIZED).emit();
   */
  uvUnitSquare(): this {
    return this.uv(0, 0, 0).uv(1, 0, 1).uv(2, 1, 1).uv(3, 1, 0);
  }

  /**
   * Maps the texture coordinates, which run from 0 to 16, into a sprite's place in the atlas. Call it once for a quad,
   * after setting its positions and coordinates.
   *
   * @param flags - `BAKE_` constants, joined with `|`. Default: none.
   * @example
   * declare const emitter: QuadEmitter;
   * declare const sprite: Sprite;
   * const { BAKE_LOCK_UV, BAKE_ROTATE_90 } = MutableQuadView;
   * emitter.square('north', 0, 0, 1, 1, 0).spriteBake(sprite, BAKE_LOCK_UV | BAKE_ROTATE_90).emit();
   */
  spriteBake(sprite: SpriteBounds, flags = 0): this {
    bakeSprite(this.floats, this.base, (this.bits() >> NOMINAL_SHIFT) & 7, sprite, flags);
    return this;
  }

  /**
   * Makes the quad a rectangle that faces `face`.
   *
   * @param left - Like the other three edges, from 0 to 1, as seen from outside the block.
   * @param depth - How far inside that side of the block it lies, in blocks. At 0, `face` is also its cull face.
   * @throws `INVALID_ARGUMENT` if `face` is not a direction.
   * @example
   * declare const emitter: QuadEmitter;
   * emitter.square('up', 0, 0, 1, 1, 0.5).emit(); // the top of a bottom slab
   */
  square(face: Direction, left: number, bottom: number, right: number, top: number, depth: number): this {
    const code = faceCode(face) || throwExpected('a direction', face);
    const isOnSide = Math.abs(Math.fround(depth)) < EPSILON;
    writeSquare(this.floats, this.base, code, left, bottom, right, top, isOnSide ? 0 : depth);
    const winding = (right - left) * (top - bottom) > 0 ? FOLLOWS_WINDING : 0;
    return this.setBits(
      7 | (7 << NOMINAL_SHIFT) | FOLLOWS_WINDING,
      (isOnSide ? code : 0) | (code << NOMINAL_SHIFT) | winding,
    );
  }

  /**
   * Makes it equal to another quad.
   *
   * @example
   * declare const emitter: QuadEmitter;
   * declare const mesh: Mesh;
   * mesh.forEach((quad) => emitter.copyFrom(quad).emissive(true).emit());
   */
  copyFrom(quad: QuadView): this {
    const { ints, base } = this;
    const { ints: source, base: start } = quad;
    for (let word = 0; word < QUAD_WORDS; word++) ints[base + word] = source[start + word]!;
    return this;
  }

  /**
   * Reads the vertices from 32 words in the game's format. A normal of zero counts as none.
   *
   * @throws `INVALID_ARGUMENT` if there are not 32 words from `startIndex` on.
   */
  fromVanilla(vertexData: ArrayLike<number>, startIndex = 0): this {
    if (!(startIndex >= 0 && startIndex + 32 <= vertexData.length)) throwExpected('the start of 32 words', startIndex);
    for (let vertex = 0, from = startIndex; vertex < 4; vertex++, from += 8) {
      const at = this.vertexAt(vertex);
      for (let word = 0; word < 8; word++) this.ints[at + word] = vertexData[from + word]!;
      this.ints[at + COLOR] = ~swapRedAndBlue(vertexData[from + COLOR]!);
      this.setBits(HAS_NORMAL << vertex, vertexData[from + NORMAL]! & 0xffffff ? HAS_NORMAL << vertex : 0);
    }
    return this;
  }

  /** Reads the vertices, nominal face, shade, tint index and light emission of a baked quad. */
  fromBakedQuad({ vertexData, face, shade, tintIndex, lightEmission }: BakedQuad<SpriteBounds>): this {
    this.fromVanilla(vertexData).nominalFace(face).diffuseShade(shade).tintIndex(tintIndex);
    const least = lightEmission << 4;
    for (let vertex = 0; vertex < 4; vertex++) {
      const lightmap = this.lightmap(vertex);
      this.lightmap(vertex, Math.max(lightmap & 0xffff, least) | (Math.max(lightmap >>> 16, least) << 16));
    }
    return this;
  }

  /** Makes it a fresh quad. */
  clear(): this {
    this.ints.fill(0, this.base, this.base + QUAD_WORDS);
    return this;
  }

  #setAll(field: number, first: number, second: number, third: number, fourth: number): this {
    const at = this.base + HEADER_WORDS + field;
    const ints = this.ints;
    ints[at] = first;
    ints[at + 8] = second;
    ints[at + 16] = third;
    ints[at + 24] = fourth;
    return this;
  }
}
