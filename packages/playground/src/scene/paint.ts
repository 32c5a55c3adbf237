import { PNG } from 'pngjs';

/** Red, green, blue and alpha, from 0 to 255. */
export type Pixel = readonly [number, number, number, number];

/** The pixel of a texture at x, y, counted from its top left. */
export type Painter = (x: number, y: number) => Pixel;

/** No paint. */
export const CLEAR: Pixel = [0, 0, 0, 0];

/** A number from 0 to 1 that looks random, and is the same for the same integers. */
export function noise(...values: number[]): number {
  const mixed = values.reduce((hash, value) => {
    const stirred = Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d);
    return Math.imul(stirred ^ (stirred >>> 13), 0x297a2d39);
  }, 0x9e3779b9);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/** The colour `0xRRGGBB`, made lighter or darker by a factor. */
export function tone(color: number, factor = 1, alpha = 255): Pixel {
  const channel = (shift: number): number => Math.min(255, Math.round(((color >> shift) & 0xff) * factor));
  return [channel(16), channel(8), channel(0), alpha];
}

/** A colour in flecks of `width` by `height` pixels, each in one of three tones. */
export function flecks(color: number, contrast: number, width = 1, height = 1): Painter {
  return (x, y) => {
    const row = Math.floor(y / height);
    const column = Math.floor(((x + row * 3) % 16) / width);
    return tone(color, 1 + contrast * Math.round(2 * noise(column, row, color) - 1));
  };
}

/** Courses of bricks or boards, each shifted by half of its length. */
export function courses(color: number, joint: number, length: number, height: number): Painter {
  return (x, y) => {
    const row = Math.floor(y / height);
    const along = (x + ((row % 2) * length) / 2 + 2) % 16;
    if (y % height === height - 1 || along % length === 0) return tone(joint);
    const light = y % height === 0 ? 1.07 : 1;
    return tone(color, light * (0.93 + 0.1 * noise(Math.floor(along / length), row, color) + 0.04 * noise(x >> 1, y)));
  };
}

/** How many pixels a point is inside the edge of a texture. */
export function depthAt(x: number, y: number): number {
  return Math.min(x, y, 15 - x, 15 - y);
}

/** A PNG file. */
export function toPng(paint: Painter, width = 16, height = 16): Uint8Array {
  const image = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) image.data.set(paint(at % width, Math.floor(at / width)), 4 * at);
  return PNG.sync.write(image);
}
