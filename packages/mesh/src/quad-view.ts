// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { type Direction, TwillError } from '@twillmc/core';
import type { ReadonlyVec3, vec2, vec3 } from 'gl-matrix';
import {
  BITS,
  type BlockRenderLayer,
  COLOR,
  CULL_SHIFT,
  EMISSIVE,
  FACES,
  GLINT_SHIFT,
  GLINTS,
  type Glint,
  HAS_NORMAL,
  HEADER_WORDS,
  LAYER_SHIFT,
  LAYERS,
  LIGHTMAP,
  NO_DIFFUSE,
  NOMINAL_SHIFT,
  NORMAL,
  OCCLUSION_SHIFT,
  packNormal,
  type ShadeMode,
  swapRedAndBlue,
  TAG,
  TINT,
  TRI_STATES,
  type TriState,
  throwExpected,
  U,
  unpackNormal,
  V,
  VANILLA_SHADE,
} from './quad-format.js';
import { computeFaceNormal, nearestFace } from './quad-geometry.js';
import type { BakedQuad, SpriteBounds } from './sprite.js';

const scratchNormal = /* @__PURE__ */ new Float32Array(3);

/**
 * Reads one quad of a mesh. It is a cursor that moves on to the next quad, so do not keep it. Vertices are numbered 0
 * to 3, anticlockwise seen from the front, and any other index throws `INVALID_ARGUMENT`.
 *
 * @example
 * declare const mesh: Mesh;
 * mesh.forEach((quad) => {
 *   if (quad.cullFace() === 'up') console.log(quad.copyPos(0), quad.u(0), quad.v(0));
 * });
 */
export class QuadView {
  /** The words of a vertex in the game's format. */
  static readonly VANILLA_VERTEX_STRIDE = 8;
  /** The words of a quad in the game's format. */
  static readonly VANILLA_QUAD_STRIDE = 32;

  /** @internal The mesh's words. */
  ints: Int32Array;
  /** @internal The same words as floats. */
  floats: Float32Array;
  /** @internal Where this quad starts in them. */
  base = 0;
  #faceNormal: vec3 | undefined;

  /** @internal Meshes make views. */
  constructor(ints: Int32Array, floats: Float32Array) {
    this.ints = ints;
    this.floats = floats;
  }

  /** The x of a vertex, in blocks. */
  x(vertexIndex: number): number {
    return this.floats[this.vertexAt(vertexIndex)]!;
  }

  /** The y of a vertex. */
  y(vertexIndex: number): number {
    return this.floats[this.vertexAt(vertexIndex) + 1]!;
  }

  /** The z of a vertex. */
  z(vertexIndex: number): number {
    return this.floats[this.vertexAt(vertexIndex) + 2]!;
  }

  /** A coordinate of a vertex: 0 is x, 1 is y and 2 is z. */
  posByIndex(vertexIndex: number, coordinateIndex: number): number {
    if ((coordinateIndex & 3) !== coordinateIndex || coordinateIndex === 3)
      throwExpected('a coordinate index from 0 to 2', coordinateIndex);
    return this.floats[this.vertexAt(vertexIndex) + coordinateIndex]!;
  }

  /** Copies the position of a vertex to `target`, or to a new vector. */
  copyPos(vertexIndex: number, target?: vec3 | null): vec3 {
    const out = target ?? new Float32Array(3);
    for (let axis = 0; axis < 3; axis++) out[axis] = this.floats[this.vertexAt(vertexIndex) + axis]!;
    return out;
  }

  /** The colour of a vertex as `0xAARRGGBB`. It is unsigned, so it equals the literal that was set. */
  color(vertexIndex: number): number {
    return ~this.ints[this.vertexAt(vertexIndex) + COLOR]! >>> 0;
  }

  /** The horizontal texture coordinate of a vertex. */
  u(vertexIndex: number): number {
    return this.floats[this.vertexAt(vertexIndex) + U]!;
  }

  /** The vertical texture coordinate of a vertex. */
  v(vertexIndex: number): number {
    return this.floats[this.vertexAt(vertexIndex) + V]!;
  }

  /** Copies the texture coordinates of a vertex to `target`, or to a new vector. */
  copyUv(vertexIndex: number, target?: vec2 | null): vec2 {
    const out = target ?? new Float32Array(2);
    out[0] = this.u(vertexIndex);
    out[1] = this.v(vertexIndex);
    return out;
  }

  /** The minimum light of a vertex: `blockLight << 4 | skyLight << 20`. */
  lightmap(vertexIndex: number): number {
    return this.ints[this.vertexAt(vertexIndex) + LIGHTMAP]!;
  }

  /** Whether a vertex has a normal of its own. Without one it has the face normal. */
  hasNormal(vertexIndex: number): boolean {
    this.vertexAt(vertexIndex);
    return (this.bits() & (HAS_NORMAL << vertexIndex)) !== 0;
  }

  /** The x of a vertex's normal, or `NaN` if it has none. */
  normalX(vertexIndex: number): number {
    return this.#normal(vertexIndex, 0);
  }

  /** The y of a vertex's normal, or `NaN` if it has none. */
  normalY(vertexIndex: number): number {
    return this.#normal(vertexIndex, 1);
  }

  /** The z of a vertex's normal, or `NaN` if it has none. */
  normalZ(vertexIndex: number): number {
    return this.#normal(vertexIndex, 2);
  }

  /** Copies the normal of a vertex to `target`, or to a new vector. Gives `undefined` if it has none. */
  copyNormal(vertexIndex: number, target?: vec3 | null): vec3 | undefined {
    if (!this.hasNormal(vertexIndex)) return undefined;
    const out = target ?? new Float32Array(3);
    for (let axis = 0; axis < 3; axis++) out[axis] = this.#normal(vertexIndex, axis);
    return out;
  }

  /** The normal that the positions imply. The next call on this view reuses the vector. */
  faceNormal(): ReadonlyVec3 {
    this.#faceNormal ??= new Float32Array(3);
    return computeFaceNormal(this.floats, this.base, this.bits(), this.#faceNormal);
  }

  /** The direction nearest to the face normal. */
  lightFace(): Direction {
    return FACES[nearestFace(computeFaceNormal(this.floats, this.base, this.bits(), scratchNormal))]!;
  }

  /** The face that it is meant to be parallel to, which locked texture coordinates follow. */
  nominalFace(): Direction | undefined {
    return FACES[(this.bits() >> NOMINAL_SHIFT) & 7];
  }

  /** The side on which a neighbour can hide it. */
  cullFace(): Direction | undefined {
    return FACES[(this.bits() >> CULL_SHIFT) & 7];
  }

  /** Its layer. Without one, a mesher chooses by the pixels of its texture. */
  renderLayer(): BlockRenderLayer | undefined {
    return LAYERS[(this.bits() >> LAYER_SHIFT) & 3];
  }

  /** Whether it is drawn at full brightness. */
  emissive(): boolean {
    return (this.bits() & EMISSIVE) !== 0;
  }

  /** Whether it is shaded by the way it faces. */
  diffuseShade(): boolean {
    return (this.bits() & NO_DIFFUSE) === 0;
  }

  /** Whether it gets smooth lighting. By default it does, unless its block gives light. */
  ambientOcclusion(): TriState {
    return TRI_STATES[(this.bits() >> OCCLUSION_SHIFT) & 3]!;
  }

  /** Its shimmer as an item. Without one, the item decides. */
  glint(): Glint | undefined {
    return GLINTS[(this.bits() >> GLINT_SHIFT) & 3];
  }

  /** How diffuse shade is computed. */
  shadeMode(): ShadeMode {
    return this.bits() & VANILLA_SHADE ? 'vanilla' : 'enhanced';
  }

  /** Which of its block's colours is multiplied in, or -1 for none. */
  tintIndex(): number {
    return ~this.ints[this.base + TINT]!;
  }

  /** An integer for the model's own use. */
  tag(): number {
    return this.ints[this.base + TAG]!;
  }

  /**
   * Writes the 32 words of the game's format. A vertex without a normal gets the face normal.
   *
   * @throws `INVALID_ARGUMENT` if 32 words do not fit into `target` from `startIndex` on.
   */
  toVanilla(target: Int32Array | Uint32Array | number[], startIndex = 0): void {
    const room = Array.isArray(target) ? Infinity : target.length;
    if (!Number.isInteger(startIndex) || startIndex < 0 || startIndex + 32 > room) {
      throw new TwillError('INVALID_ARGUMENT', `A quad's 32 words do not fit at ${startIndex} of ${target.length}`);
    }
    const normal = computeFaceNormal(this.floats, this.base, this.bits(), scratchNormal);
    const packed = packNormal(normal[0]!, normal[1]!, normal[2]!);
    for (let vertex = 0, out = startIndex; vertex < 4; vertex++, out += 8) {
      for (let word = 0; word < 8; word++) target[out + word] = this.ints[this.vertexAt(vertex) + word]!;
      target[out + COLOR] = swapRedAndBlue(this.color(vertex));
      if (!this.hasNormal(vertex)) target[out + NORMAL] = packed;
    }
  }

  /** The nearest that the game's own format comes to this quad. Find `sprite` with a `SpriteFinder`. */
  toBakedQuad<S extends SpriteBounds>(sprite: S): BakedQuad<S> {
    const vertexData = new Int32Array(32);
    this.toVanilla(vertexData);
    let lightEmission = 15;
    for (let vertex = 0; vertex < 4 && !this.emissive(); vertex++) {
      const lightmap = this.lightmap(vertex);
      lightEmission = Math.min(lightEmission, (lightmap >> 4) & 15, (lightmap >> 20) & 15);
    }
    const shade = this.diffuseShade();
    return { vertexData, tintIndex: this.tintIndex(), face: this.lightFace(), sprite, shade, lightEmission };
  }

  /** @internal Where a vertex starts. An index out of range would reach into the next quad. */
  protected vertexAt(vertexIndex: number): number {
    if ((vertexIndex & 3) !== vertexIndex) throwExpected('a vertex index from 0 to 3', vertexIndex);
    return this.base + HEADER_WORDS + 8 * vertexIndex;
  }

  /** @internal The header's word of small fields. */
  protected bits(): number {
    return this.ints[this.base + BITS]!;
  }

  #normal(vertexIndex: number, axis: number): number {
    if (!this.hasNormal(vertexIndex)) return Number.NaN;
    return Math.fround(unpackNormal(this.ints[this.vertexAt(vertexIndex) + NORMAL]!, axis));
  }
}
