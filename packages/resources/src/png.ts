import { messageOf } from '@twillmc/core';
import { inflateUpTo } from './inflate.js';
import { LIMITS } from './limits.js';
import { PackFileError } from './pack-file-error.js';
import { type PngLayout, unfilterRow, writeRow } from './png-pixels.js';

/** Pixels in rows from the top, four bytes each: red, green, blue and alpha. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

type Pass = readonly [left: number, top: number, stepX: number, stepY: number];

const SIGNATURE = '\u0089PNG\r\n\u001a\n';
const OTHER_FORMATS = { ÿØÿ: 'JPEG', GIF8: 'GIF', RIFF: 'WebP', BM: 'BMP', '8BPS': 'Photoshop' };
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const ONE_PASS: Pass[] = [[0, 0, 1, 1]];
// biome-ignore format: a table
const ADAM7: Pass[] = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** The content of each chunk that matters, with the image data joined. */
function readChunks(bytes: Uint8Array): Record<'IHDR' | 'PLTE' | 'tRNS' | 'IDAT', Uint8Array> {
  const start = latin1(bytes.subarray(0, 8));
  if (start !== SIGNATURE) {
    const other = Object.entries(OTHER_FORMATS).find(([magic]) => start.startsWith(magic))?.[1];
    throw new Error(other ? `it is a ${other} file. Export it as a PNG` : 'it does not start like one');
  }
  const none = bytes.subarray(0, 0);
  const chunks = { IHDR: none, PLTE: none, tRNS: none };
  const data = new Uint8Array(bytes.length);
  const view = viewOf(bytes);
  let dataLength = 0;
  for (let at = 8; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = latin1(bytes.subarray(at + 4, at + 8));
    const content = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    if (type === 'IEND') break;
    if (type === 'IHDR' || type === 'PLTE' || type === 'tRNS') chunks[type] = content;
    if (type !== 'IDAT') continue;
    data.set(content, dataLength);
    dataLength += content.length;
  }
  if (chunks.IHDR.length !== 13 || dataLength === 0) throw new Error('it is cut short');
  return { ...chunks, IDAT: data.subarray(0, dataLength) };
}

function decode(bytes: Uint8Array, file: string): RgbaImage {
  const { IHDR, PLTE, tRNS, IDAT } = readChunks(bytes);
  const width = viewOf(IHDR).getUint32(0);
  const height = viewOf(IHDR).getUint32(4);
  const [depth = 0, colorType = 0, , , interlaced] = IHDR.subarray(8);
  const channels = CHANNELS[colorType];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth) || width * height === 0) throw new Error('its header is damaged');
  if (width * height > LIMITS.imagePixels) {
    throw new PackFileError(
      'LIMIT_EXCEEDED',
      `The image is ${width} by ${height}; the limit is ${LIMITS.imagePixels} pixels`,
      file,
    );
  }
  const layout: PngLayout = { depth, colorType, channels, palette: PLTE, transparency: tRNS };
  const passes = (interlaced ? ADAM7 : ONE_PASS).map((pass) => {
    const columns = Math.ceil((width - pass[0]) / pass[2]);
    const rows = columns > 0 ? Math.ceil((height - pass[1]) / pass[3]) : 0;
    return { pass, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
  });
  const size = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  // The first two bytes are the zlib header.
  const { bytes: raw, length } = inflateUpTo(IDAT.subarray(2), size);
  if (length < size) throw new Error('it is cut short');

  const data = new Uint8Array(4 * width * height);
  let at = 0;
  for (const { pass, columns, rows, rowBytes } of passes) {
    const [left, top, stepX, stepY] = pass;
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += rowBytes + 1) {
      const row = raw.subarray(at + 1, at + 1 + rowBytes);
      unfilterRow(raw[at] as number, row, above, Math.ceil((channels * depth) / 8));
      writeRow(layout, row, columns, data, 4 * ((top + y * stepY) * width + left), 4 * stepX);
      above = row;
    }
  }
  return { width, height, data };
}

/**
 * Decodes a PNG of any colour type and depth, the same in Node and in browsers, and never inflates more than its
 * header declares. Throws a `PackFileError` that names `file`.
 *
 * fast-png (8.0) fails this package's tests: it misreads interlaced images of less than 8 bits. It also inflates all of
 * the data, whatever the header says. pngjs needs Node's streams and zlib, which browsers lack.
 */
export function decodePng(bytes: Uint8Array, file: string): RgbaImage {
  try {
    return decode(bytes, file);
  } catch (error) {
    if (error instanceof PackFileError) throw error;
    throw new PackFileError('INVALID_IMAGE', `Not a readable PNG: ${messageOf(error)}`, file);
  }
}
