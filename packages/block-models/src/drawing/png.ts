// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { TwillError } from '@twillmc/core';
import type { RgbaImage } from '@twillmc/resources';
import { zlibSync } from 'fflate';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];

let crcTable: Uint32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Uint32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = crcTable[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

/**
 * An image as a PNG file, the same in Node and in browsers.
 *
 * @throws `INVALID_ARGUMENT` if the image is empty, or `data` does not have four bytes for each pixel.
 * @example
 * declare const models: BlockModels;
 * const png = encodePng(renderItemIcon(models, 'minecraft:apple'));
 * const url = URL.createObjectURL(new Blob([png], { type: 'image/png' }));
 */
export function encodePng({ width, height, data }: RgbaImage): Uint8Array<ArrayBuffer> {
  if (!(width > 0 && height > 0) || data?.length !== 4 * width * height)
    throw new TwillError('INVALID_ARGUMENT', `An image of ${width} by ${height} cannot have ${data?.length} bytes`);
  // Each row starts with its filter, which is none: pixel art repeats, and so compresses well as it is.
  const rows = new Uint8Array((4 * width + 1) * height);
  for (let y = 0; y < height; y++) rows.set(data.subarray(4 * width * y, 4 * width * (y + 1)), (4 * width + 1) * y + 1);
  const chunks = Object.entries({
    IHDR: [...bigEndian(width), ...bigEndian(height), ...EIGHT_BIT_RGBA],
    IDAT: zlibSync(rows),
    IEND: [],
  });
  const file = new Uint8Array(chunks.reduce((sum, [, content]) => sum + 12 + content.length, SIGNATURE.length));
  let at = 0;
  const write = (bytes: ArrayLike<number>): void => {
    file.set(bytes, at);
    at += bytes.length;
  };
  write(SIGNATURE);
  for (const [type, content] of chunks) {
    write(bigEndian(content.length));
    const start = at;
    write(new TextEncoder().encode(type));
    write(content);
    write(bigEndian(crc32(file.subarray(start, at))));
  }
  return file;
}
