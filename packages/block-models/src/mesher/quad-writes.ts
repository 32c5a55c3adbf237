// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { BETWEEN_CORNERS, DARKENING, QuadFloat, QuadInt } from './geometry.js';
import { type LayerBuilder, litColor } from './layer-builder.js';

// Each writes one quad of a geometry, at `float` and `int`, to the four vertices of a layer from `first`.

/** Writes its positions, moved by `offset`, and its texture coordinates. A loop here takes twice as long. */
export function writeVertices(
  { positions, uvs }: LayerBuilder,
  first: number,
  floats: Float32Array,
  float: number,
  offset: Float64Array,
): void {
  const x = offset[0]!;
  const y = offset[1]!;
  const z = offset[2]!;
  const to = 3 * first;
  const from = float + QuadFloat.POSITIONS;
  positions[to] = floats[from]! + x;
  positions[to + 1] = floats[from + 1]! + y;
  positions[to + 2] = floats[from + 2]! + z;
  positions[to + 3] = floats[from + 3]! + x;
  positions[to + 4] = floats[from + 4]! + y;
  positions[to + 5] = floats[from + 5]! + z;
  positions[to + 6] = floats[from + 6]! + x;
  positions[to + 7] = floats[from + 7]! + y;
  positions[to + 8] = floats[from + 8]! + z;
  positions[to + 9] = floats[from + 9]! + x;
  positions[to + 10] = floats[from + 10]! + y;
  positions[to + 11] = floats[from + 11]! + z;
  const uvTo = 2 * first;
  const uvFrom = float + QuadFloat.UVS;
  uvs[uvTo] = floats[uvFrom]!;
  uvs[uvTo + 1] = floats[uvFrom + 1]!;
  uvs[uvTo + 2] = floats[uvFrom + 2]!;
  uvs[uvTo + 3] = floats[uvFrom + 3]!;
  uvs[uvTo + 4] = floats[uvFrom + 4]!;
  uvs[uvTo + 5] = floats[uvFrom + 5]!;
  uvs[uvTo + 6] = floats[uvFrom + 6]!;
  uvs[uvTo + 7] = floats[uvFrom + 7]!;
}

/** Lights a `PLAIN` quad from the sums of its face's corners. */
export function lightPlainly(
  { colors, lights }: LayerBuilder,
  first: number,
  ints: Int32Array,
  int: number,
  sums: Int32Array,
): void {
  const darkened = int + QuadInt.DARKENED_COLORS;
  for (let vertex = first, corners = ints[int + QuadInt.CORNERS]!; vertex < first + 4; vertex++, corners >>= 4) {
    const sum = sums[corners & 3]!;
    colors[vertex] = ints[darkened + (sum >> 16)]!;
    lights[vertex] = sum << 2;
  }
}

/** One byte of the four corners' sums, at a point between them. */
function blend(sums: Int32Array, shift: number, across: number, along: number): number {
  const a = (sums[0]! >> shift) & 0xff;
  const b = (sums[1]! >> shift) & 0xff;
  const c = (sums[2]! >> shift) & 0xff;
  const d = (sums[3]! >> shift) & 0xff;
  return a + (b - a) * across + (c - a + (a - b - c + d) * across) * along;
}

/** Lights any quad from the sums of its face's corners. */
export function lightSmoothly(
  { colors, lights }: LayerBuilder,
  first: number,
  floats: Float32Array,
  float: number,
  ints: Int32Array,
  int: number,
  tint: number,
  sums: Int32Array,
): void {
  const isEven = sums[0] === sums[1] && sums[0] === sums[2] && sums[0] === sums[3];
  for (let vertex = 0; vertex < 4; vertex++) {
    const corner = isEven ? 0 : (ints[int + QuadInt.CORNERS]! >> (4 * vertex)) & 7;
    let brightness = floats[float + QuadFloat.SHADES + vertex]!;
    if (corner < BETWEEN_CORNERS) {
      const sum = sums[corner]!;
      brightness *= 1 - DARKENING * (sum >> 16);
      lights[first + vertex] = sum << 2;
    } else {
      const across = floats[float + QuadFloat.CORNER_WEIGHTS + 2 * vertex]!;
      const along = floats[float + QuadFloat.CORNER_WEIGHTS + 2 * vertex + 1]!;
      brightness *= 1 - DARKENING * blend(sums, 16, across, along);
      lights[first + vertex] = (4 * blend(sums, 0, across, along)) | ((4 * blend(sums, 8, across, along)) << 8);
    }
    colors[first + vertex] = litColor(ints[int + QuadInt.COLORS + vertex]!, tint, brightness);
  }
}
