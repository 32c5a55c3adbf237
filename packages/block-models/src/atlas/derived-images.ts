// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { RgbaImage } from '@twillmc/resources';

/** A rectangle of an image, in fractions of its sides. */
interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

// A third of 48 pixels must not come out as 15.999.
const toPixels = (fraction: number, side: number): number => Math.floor(fraction * side + 1e-9);
const rgbAt = (data: Uint8Array, at: number): number => (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;

/** A part of an image, or `undefined` if it is empty or reaches outside. */
export function cutRegion(image: RgbaImage, region: Region): RgbaImage | undefined {
  const left = toPixels(region.x, image.width);
  const width = toPixels(region.width, image.width);
  const top = toPixels(region.y, image.height);
  const height = toPixels(region.height, image.height);
  const fits = (start: number, size: number, side: number): boolean => start >= 0 && size > 0 && start + size <= side;
  if (!fits(left, width, image.width) || !fits(top, height, image.height)) return undefined;
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    const start = 4 * ((top + y) * image.width + left);
    data.set(image.data.subarray(start, start + 4 * width), 4 * y * width);
  }
  return { width, height, data };
}

/** An image in which each colour of the palette `from` has become the one at its place in `to`. */
export function swapPalette(image: RgbaImage, from: RgbaImage, to: RgbaImage): RgbaImage {
  const places = new Map<number, number>();
  for (let at = 0; at < from.data.length; at += 4) if (from.data[at + 3] !== 0) places.set(rgbAt(from.data, at), at);
  const data = Uint8Array.from(image.data);
  for (let at = 0; at < data.length; at += 4) {
    const place = places.get(rgbAt(data, at));
    if (place === undefined) continue;
    data.set(to.data.subarray(place, place + 3), at);
    data[at + 3] = (data[at + 3]! * to.data[place + 3]!) / 255;
  }
  return { width: image.width, height: image.height, data };
}
