import { type Direction, TwillError } from '@twillmc/core';

// A quad is 36 words: a header of 4, then 4 vertices of 8. All zeros is a fresh quad, so that emitting one only has to
// move on to the next: colours and the tint index are stored inverted, and diffuse shade as its absence.

/** The words of a quad. */
export const QUAD_WORDS = 36;
/** The words before the first vertex. */
export const HEADER_WORDS = 4;
/** Offsets in the header. */
export const BITS = 0;
export const TINT = 1;
export const TAG = 2;
/** Offsets in a vertex, after x, y and z. They are the game's. */
export const COLOR = 3;
export const U = 4;
export const V = 5;
export const LIGHTMAP = 6;
export const NORMAL = 7;

/** Fields of the word `BITS`. A face is its id plus one, or 0 for none. */
export const CULL_SHIFT = 0;
export const NOMINAL_SHIFT = 3;
export const LAYER_SHIFT = 6;
export const OCCLUSION_SHIFT = 8;
export const GLINT_SHIFT = 10;
export const VANILLA_SHADE = 1 << 12;
export const EMISSIVE = 1 << 13;
export const NO_DIFFUSE = 1 << 14;
/** The vertices once agreed with the nominal face, so if they now face the other way, they were turned over. */
export const FOLLOWS_WINDING = 1 << 15;
/** The bit of vertex 0; the others follow. */
export const HAS_NORMAL = 1 << 16;

/** The pass that draws a quad: opaque, with holes, or blended. */
export type BlockRenderLayer = 'solid' | 'cutout' | 'translucent';
/** On, off, or left to the context. */
export type TriState = 'default' | 'true' | 'false';
/** The enchantment shimmer of an item. */
export type Glint = 'none' | 'standard' | 'special';
/** `enhanced` shades by the normals; `vanilla` by the light face alone. */
export type ShadeMode = 'enhanced' | 'vanilla';

/** The values of each field, by their code. */
export const FACES: readonly (Direction | undefined)[] = [undefined, 'down', 'up', 'north', 'south', 'west', 'east'];
export const LAYERS: readonly (BlockRenderLayer | undefined)[] = [undefined, 'solid', 'cutout', 'translucent'];
export const TRI_STATES: readonly TriState[] = ['default', 'true', 'false'];
export const GLINTS: readonly (Glint | undefined)[] = [undefined, 'none', 'standard', 'special'];
export const SHADE_MODES: readonly ShadeMode[] = ['enhanced', 'vanilla'];

/**
 * Where the vertices of the quad at `base` start. The mask changes nothing below 4 GiB of quads; it tells the engine
 * that the offsets added to the result cannot overflow.
 */
export function firstVertex(base: number): number {
  return (base + HEADER_WORDS) & 0x3fffffff;
}

/** Throws `INVALID_ARGUMENT`. It is a function of its own so that the callers stay small enough to inline. */
export function throwExpected(role: string, value: unknown): never {
  throw new TwillError('INVALID_ARGUMENT', `${String(value)} is not ${role}`);
}

/** The code of `value` among `values`. */
export function codeOf(values: readonly unknown[], value: unknown, role: string): number {
  const code = values.indexOf(value ?? undefined);
  return code < 0 ? throwExpected(`${role}: use ${values.filter(Boolean).join(', ')}`, value) : code;
}

/** The code of a face, or 0 for none. */
export function faceCode(face: Direction | null | undefined): number {
  if (face === 'down') return 1;
  if (face === 'up') return 2;
  if (face === 'north') return 3;
  if (face === 'south') return 4;
  if (face === 'west') return 5;
  if (face === 'east') return 6;
  return face === undefined || face === null ? 0 : throwExpected('a direction', face);
}

function packComponent(value: number): number {
  return Math.fround(Math.max(-1, Math.min(1, Math.fround(value))) * 127) & 0xff;
}

/** Three signed bytes, as the game packs a normal. */
export function packNormal(x: number, y: number, z: number): number {
  return packComponent(x) | (packComponent(y) << 8) | (packComponent(z) << 16);
}

/** One component of a packed normal. */
export function unpackNormal(packed: number, axis: number): number {
  return ((packed << (24 - 8 * axis)) >> 24) / 127;
}

/** Turns `0xAARRGGBB` into `0xAABBGGRR`, and back. */
export function swapRedAndBlue(color: number): number {
  return (color & 0xff00ff00) | ((color >> 16) & 0xff) | ((color & 0xff) << 16);
}
