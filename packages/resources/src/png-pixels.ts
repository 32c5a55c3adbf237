// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length

/** How the samples of a PNG are to be read. */
export interface PngLayout {
  readonly depth: number;
  readonly colorType: number;
  readonly channels: number;
  readonly palette: Uint8Array;
  readonly transparency: Uint8Array;
}

function paeth(left: number, up: number, upLeft: number): number {
  const toLeft = Math.abs(up - upLeft);
  const toUp = Math.abs(left - upLeft);
  const toUpLeft = Math.abs(left + up - 2 * upLeft);
  if (toLeft <= toUp && toLeft <= toUpLeft) return left;
  return toUp <= toUpLeft ? up : upLeft;
}

/** Undoes the filter of a row in place. `step` is the number of bytes in a pixel, or 1 if it has fewer. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === 0) return;
  if (filter > 4) throw new Error(`a row has the unknown filter ${filter}`);
  for (let i = 0; i < row.length; i++) {
    const left = i < step ? 0 : row[i - step]!;
    const up = above[i]!;
    if (filter === 1) row[i]! += left;
    else if (filter === 2) row[i]! += up;
    else if (filter === 3) row[i]! += (left + up) >> 1;
    else row[i]! += paeth(left, up, i < step ? 0 : above[i - step]!);
  }
}

function sample(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index]!;
  if (depth === 16) return (row[2 * index]! << 8) | row[2 * index + 1]!;
  const bit = index * depth;
  return (row[bit >> 3]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Writes the `columns` pixels of an unfiltered row to `out`, from `at` on and `step` bytes apart. */
export function writeRow(
  layout: PngLayout,
  row: Uint8Array,
  columns: number,
  out: Uint8Array,
  at: number,
  step: number,
): void {
  if (layout.colorType === 6 && layout.depth === 8 && step === 4) out.set(row, at);
  else if (layout.colorType === 3) for (let x = 0; x < columns; x++) writeIndexed(layout, row, x, out, at + x * step);
  else for (let x = 0; x < columns; x++) writePixel(layout, row, x, out, at + x * step);
}

function writeIndexed(
  { depth, palette, transparency }: PngLayout,
  row: Uint8Array,
  x: number,
  out: Uint8Array,
  at: number,
): void {
  const index = sample(row, x, depth);
  if (3 * index >= palette.length) throw new Error('a pixel is not in its palette');
  out[at] = palette[3 * index]!;
  out[at + 1] = palette[3 * index + 1]!;
  out[at + 2] = palette[3 * index + 2]!;
  out[at + 3] = index < transparency.length ? transparency[index]! : 255;
}

function writePixel(layout: PngLayout, row: Uint8Array, x: number, out: Uint8Array, at: number): void {
  const { depth, channels, transparency } = layout;
  const scale = 255 / ((1 << depth) - 1);
  const isGrey = channels < 3;
  let isKeyColor = transparency.length > 0;
  for (let channel = 0; channel < 3; channel++) {
    const source = isGrey ? 0 : channel;
    const value = sample(row, x * channels + source, depth);
    isKeyColor &&= value === sample(transparency, source, 16);
    out[at + channel] = Math.round(value * scale);
  }
  if (channels % 2 === 0) out[at + 3] = Math.round(sample(row, (x + 1) * channels - 1, depth) * scale);
  else out[at + 3] = isKeyColor ? 0 : 255;
}
