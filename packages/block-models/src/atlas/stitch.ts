import { TwillError } from '@twillmc/core';
import { AtlasSprite, GUTTER } from './atlas-sprite.js';
import type { SpriteContents } from './sprite-contents.js';

/** The room that a side of a sprite takes, with its gutters. */
export const padded = (size: number): number => (Math.ceil(size / GUTTER) + 2) * GUTTER;
const toPowerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));

/** The error for textures that do not fit. */
export function atlasTooLarge(maxSize: number, contents: readonly SpriteContents[]): TwillError {
  const { id, width, height } = contents.reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a));
  const message = `The block textures do not fit an atlas of ${maxSize} by ${maxSize}. The largest is ${id}, ${width} by ${height}`;
  return new TwillError('ATLAS_TOO_LARGE', message);
}

interface Space {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Gives each sprite a place in a square, or `undefined` if they do not fit. */
function pack(sprites: readonly SpriteContents[], side: number): Space[] | undefined {
  const free: Space[] = [{ x: 0, y: 0, width: side, height: side }];
  const places: Space[] = [];
  for (const sprite of sprites) {
    const width = padded(sprite.width);
    const height = padded(sprite.height);
    // The latest spaces are the smallest, and lie beside taller sprites.
    const index = free.findLastIndex((space) => space.width >= width && space.height >= height);
    const space = free[index];
    if (!space) return undefined;
    const below = { ...space, y: space.y + height, height: space.height - height };
    const beside = { x: space.x + width, y: space.y, width: space.width - width, height };
    free.splice(index, 1, ...[below, beside].filter((rest) => Math.min(rest.width, rest.height) >= padded(1)));
    places.push({ x: space.x, y: space.y, width, height });
  }
  return places;
}

/** Places sprites, tallest first, in the narrowest atlas that is not taller than wide. */
export function stitch(
  contents: readonly SpriteContents[],
  maxSize: number,
): { width: number; height: number; sprites: AtlasSprite[] } {
  const sorted = contents.toSorted((a, b) => b.height - a.height || b.width - a.width || (a.id < b.id ? -1 : 1));
  const area = sorted.reduce((sum, { width, height }) => sum + padded(width) * padded(height), 1);
  for (let width = toPowerOfTwo(Math.sqrt(area)); width <= maxSize; width *= 2) {
    const places = pack(sorted, width);
    if (!places) continue;
    const height = toPowerOfTwo(places.reduce((bottom, place) => Math.max(bottom, place.y + place.height), 1));
    const sprites = places.map(
      ({ x, y }, index) => new AtlasSprite(sorted[index] as SpriteContents, x + GUTTER, y + GUTTER, width, height),
    );
    return { width, height, sprites };
  }
  throw atlasTooLarge(maxSize, contents);
}
