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

/** Places sprites in rows, tallest first, in the narrowest atlas that is not taller than wide. */
export function stitch(
  contents: readonly SpriteContents[],
  maxSize: number,
): { width: number; height: number; sprites: AtlasSprite[] } {
  const sorted = contents.toSorted((a, b) => b.height - a.height || b.width - a.width || (a.id < b.id ? -1 : 1));
  const widest = sorted.reduce((most, { width }) => Math.max(most, padded(width)), 1);
  for (let width = toPowerOfTwo(widest); width <= maxSize; width *= 2) {
    let [x, top, bottom] = [0, 0, 0];
    const places = sorted.map((sprite) => {
      if (x + padded(sprite.width) > width) [x, top] = [0, bottom];
      const place = { sprite, left: x + GUTTER, top: top + GUTTER };
      x += padded(sprite.width);
      bottom = Math.max(bottom, top + padded(sprite.height));
      return place;
    });
    if (bottom > width) continue;
    const height = toPowerOfTwo(bottom);
    return {
      width,
      height,
      sprites: places.map((place) => new AtlasSprite(place.sprite, place.left, place.top, width, height)),
    };
  }
  throw atlasTooLarge(maxSize, contents);
}
