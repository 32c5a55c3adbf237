// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockRenderLayer } from '@twillmc/mesh';
import type { RgbaImage } from '@twillmc/resources';

/** A vertex is x and y in pixels, then depth (nearer is greater), u and v in texels, red, green, blue and alpha. */
export const VERTEX_SIZE = 9;
const [DEPTH, U, V, RED, GREEN, BLUE, ALPHA] = [2, 3, 4, 5, 6, 7, 8];

/** Fills triangles with an orthographic view of a texture, with a depth buffer. It needs no GPU and no canvas. */
export class Rasteriser {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue are multiplied by alpha. */
  readonly pixels: Uint8ClampedArray;
  readonly #depths: Float32Array;
  readonly #texture: RgbaImage;
  readonly #tolerance: number;
  /** How each value of a vertex changes from one pixel to the next, to the right and downwards. */
  readonly #perX = new Float64Array(VERTEX_SIZE);
  readonly #perY = new Float64Array(VERTEX_SIZE);
  readonly #start = new Float64Array(VERTEX_SIZE);

  /** Of two surfaces whose depths differ by less than `tolerance`, the later one shows. */
  constructor(width: number, height: number, texture: RgbaImage, tolerance: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.#depths = new Float32Array(width * height).fill(Number.NEGATIVE_INFINITY);
    this.#texture = texture;
    this.#tolerance = tolerance;
  }

  /** Draws four vertices, if they run anticlockwise. Translucent quads must come last, and from back to front. */
  drawQuad(quad: Float64Array, layer: BlockRenderLayer): void {
    this.#drawTriangle(quad, 0, VERTEX_SIZE, 2 * VERTEX_SIZE, layer);
    this.#drawTriangle(quad, 2 * VERTEX_SIZE, 3 * VERTEX_SIZE, 0, layer);
  }

  #drawTriangle(quad: Float64Array, a: number, b: number, c: number, layer: BlockRenderLayer): void {
    const ax = quad[a]!;
    const ay = quad[a + 1]!;
    const abx = quad[b]! - ax;
    const aby = quad[b + 1]! - ay;
    const acx = quad[c]! - ax;
    const acy = quad[c + 1]! - ay;
    // With y downwards, what faces the viewer has a negative area.
    const area = abx * acy - acx * aby;
    if (!(area < -1e-9)) return;
    const firstRow = Math.max(0, Math.ceil(Math.min(ay, quad[b + 1]!, quad[c + 1]!) - 0.5));
    const endRow = Math.min(this.height, Math.ceil(Math.max(ay, quad[b + 1]!, quad[c + 1]!) - 0.5));
    for (let value = DEPTH; value < VERTEX_SIZE && firstRow < endRow; value++) {
      const toB = quad[b + value]! - quad[a + value]!;
      const toC = quad[c + value]! - quad[a + value]!;
      this.#perX[value] = (toB * acy - toC * aby) / area;
      this.#perY[value] = (toC * abx - toB * acx) / area;
    }
    for (let row = firstRow; row < endRow; row++) {
      const y = row + 0.5;
      const left = Math.min(crossing(quad, a, b, y), crossing(quad, b, c, y), crossing(quad, c, a, y));
      const right = Math.min(crossing(quad, b, a, y), crossing(quad, c, b, y), crossing(quad, a, c, y));
      const first = Math.max(0, Math.ceil(left - 0.5));
      const end = Math.min(this.width, Math.ceil(right - 0.5));
      if (first >= end) continue;
      for (let value = DEPTH; value < VERTEX_SIZE; value++)
        this.#start[value] = quad[a + value]! + (first + 0.5 - ax) * this.#perX[value]! + (y - ay) * this.#perY[value]!;
      this.#fillSpan(row * this.width + first, end - first, layer);
    }
  }

  #fillSpan(firstPixel: number, length: number, layer: BlockRenderLayer): void {
    const { pixels } = this;
    const { data, width, height } = this.#texture;
    const depths = this.#depths;
    const start = this.#start;
    const perX = this.#perX;
    for (let step = 0, pixel = firstPixel; step < length; step++, pixel++) {
      const depth = start[DEPTH]! + step * perX[DEPTH]!;
      if (depth + this.#tolerance < depths[pixel]!) continue;
      const u = Math.min(width - 1, Math.max(0, (start[U]! + step * perX[U]!) | 0));
      const v = Math.min(height - 1, Math.max(0, (start[V]! + step * perX[V]!) | 0));
      const texel = 4 * (v * width + u);
      let alpha = (data[texel + 3]! * (start[ALPHA]! + step * perX[ALPHA]!)) / (255 * 255);
      if (layer !== 'translucent') alpha = layer === 'solid' || alpha >= 0.5 ? 1 : 0;
      if (alpha <= 0) continue;
      if (alpha > 0.999) depths[pixel] = depth;
      const out = 4 * pixel;
      const scale = alpha / 255;
      const rest = 1 - alpha;
      pixels[out] = data[texel]! * (start[RED]! + step * perX[RED]!) * scale + pixels[out]! * rest;
      pixels[out + 1] = data[texel + 1]! * (start[GREEN]! + step * perX[GREEN]!) * scale + pixels[out + 1]! * rest;
      pixels[out + 2] = data[texel + 2]! * (start[BLUE]! + step * perX[BLUE]!) * scale + pixels[out + 2]! * rest;
      pixels[out + 3] = 255 * alpha + pixels[out + 3]! * rest;
    }
  }

  /** The picture, with each square of `samples` by `samples` pixels averaged into one. */
  finish(samples: number): RgbaImage {
    const { pixels } = this;
    const width = this.width / samples;
    const height = this.height / samples;
    const data = new Uint8Array(4 * width * height);
    for (let y = 0, out = 0; y < height; y++) {
      for (let x = 0; x < width; x++, out += 4) {
        let red = 0;
        let green = 0;
        let blue = 0;
        let alpha = 0;
        for (let row = y * samples; row < (y + 1) * samples; row++) {
          const first = 4 * (row * this.width + x * samples);
          for (let at = first; at < first + 4 * samples; at += 4) {
            red += pixels[at]!;
            green += pixels[at + 1]!;
            blue += pixels[at + 2]!;
            alpha += pixels[at + 3]!;
          }
        }
        if (alpha === 0) continue;
        data[out] = Math.min(255, Math.round((255 * red) / alpha));
        data[out + 1] = Math.min(255, Math.round((255 * green) / alpha));
        data[out + 2] = Math.min(255, Math.round((255 * blue) / alpha));
        data[out + 3] = Math.round(alpha / samples ** 2);
      }
    }
    return { width, height, data };
  }
}

/**
 * Where an edge that runs downwards crosses a row, or infinity. Two triangles work out the edge between them in the same
 * direction, so no pixel there is missed or blended twice.
 */
function crossing(quad: Float64Array, top: number, bottom: number, y: number): number {
  const topY = quad[top + 1]!;
  const bottomY = quad[bottom + 1]!;
  if (y < topY || y >= bottomY) return Number.POSITIVE_INFINITY;
  return quad[top]! + ((y - topY) * (quad[bottom]! - quad[top]!)) / (bottomY - topY);
}
