import { crc32, deflateSync } from 'node:zlib';

const SIZE = 16;
const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
/** Eight bits each of red, green, blue and alpha, and no interlacing. */
const RGBA = Buffer.from([8, 6, 0, 0, 0]);

function int(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([int(data.length), body, int(crc32(body))]);
}

/** A texture of 16 by 16 pixels. `paint` gives each as `0xRRGGBB`, or nothing to leave it clear. */
export function paintedPng(paint: (x: number, y: number) => number | undefined): Uint8Array {
  // Each row begins with a 0, for no filter.
  const rows = Buffer.alloc(SIZE * (1 + SIZE * 4));
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      const color = paint(x, y);
      if (color !== undefined) rows.writeUInt32BE(color * 0x100 + 0xff, y * (1 + SIZE * 4) + 1 + x * 4);
    }
  }
  const header = Buffer.concat([int(SIZE), int(SIZE), RGBA]);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.of()),
  ]);
}
