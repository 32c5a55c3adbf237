// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockPos } from '@twillmc/core';
import { WHITE } from '../blocks/block-colors.js';
import { renderingSeed } from '../model/random.js';
import { type Block, FULL_CUBE, PARTLY_OPAQUE } from './block-table.js';
import { CornerLight } from './corner-light.js';
import {
  ALWAYS_SMOOTH,
  ANIMATED,
  AXIS_ALIGNED,
  BETWEEN_CORNERS,
  COLORS,
  CORNER_WEIGHTS,
  CORNERS,
  CULL_FACE,
  FLAGS,
  FOOTPRINT,
  type Geometry,
  HAS_LEAST_LIGHT,
  LAYER,
  LIGHT_FACE,
  LIGHTS,
  NEVER_SMOOTH,
  NO_FACE,
  ON_SIDE,
  POSITIONS,
  QUAD_FLOATS,
  QUAD_INTS,
  SHADES,
  TINT_INDEX,
  UVS,
} from './geometry.js';
import { brightest, type LayerBuilder, litColor } from './layer-builder.js';
import { type Region, STEPS } from './region.js';
import { bitRun } from './shape.js';

/** A cell that darkens counts 0.2 in place of 1, and is one of four. */
const DARKENING = 0.2;

/** One byte of the four corners' sums, at a point between them. */
function blend(sums: Int32Array, shift: number, across: number, along: number): number {
  const a = (sums[0]! >> shift) & 0xff;
  const b = (sums[1]! >> shift) & 0xff;
  const c = (sums[2]! >> shift) & 0xff;
  const d = (sums[3]! >> shift) & 0xff;
  return a + (b - a) * across + (c - a + (a - b - c + d) * across) * along;
}

/** Lights the quads of a block's model, and writes them to the layers. */
export class BlockWriter {
  /** Whether a quad written since the reset shows an animated sprite. */
  isAnimated = false;
  readonly #region: Region;
  readonly #layers: readonly LayerBuilder[];
  readonly #corners: CornerLight;
  readonly #smoothLighting: boolean;
  /** Where the block is drawn within the section. */
  readonly #offset = new Float64Array(3);

  constructor(region: Region, layers: readonly LayerBuilder[], smoothLighting: boolean) {
    this.#region = region;
    this.#layers = layers;
    this.#corners = new CornerLight(region);
    this.#smoothLighting = smoothLighting;
  }

  /** Starts a section. */
  reset(): void {
    this.isAnimated = false;
    this.#corners.reset();
  }

  /** Writes the quads of the block at `index` whose cull face is not among the bits of `hidden`. */
  write({ ints, floats, quads }: Geometry, block: Block, index: number, pos: BlockPos, hidden: number): void {
    const region = this.#region;
    const outward = region.cell(index) & FULL_CUBE ? AXIS_ALIGNED : ON_SIDE;
    let tintIndex = -1;
    let tint = WHITE;
    this.#place(block, pos);
    for (let quad = 0, int = 0; quad < quads; quad++, int += QUAD_INTS) {
      const cullFace = ints[int + CULL_FACE]!;
      if (hidden & (1 << cullFace)) continue;
      if (cullFace !== NO_FACE && region.cell(index + STEPS[cullFace]!) & PARTLY_OPAQUE) {
        if (block.horizontalOffset === 0 && this.#isCovered(index, cullFace, ints[int + FOOTPRINT]!)) continue;
      }
      if (ints[int + TINT_INDEX] !== tintIndex) {
        tintIndex = ints[int + TINT_INDEX]!;
        tint = tintIndex >= 0 && block.color ? block.color(block.state, region.view, pos, tintIndex) : WHITE;
      }
      const flags = ints[int + FLAGS]!;
      const face = ints[int + LIGHT_FACE]!;
      const base = flags & outward ? index + STEPS[face]! : index;
      const layer = this.#layers[ints[int + LAYER]!]!;
      const first = layer.addQuad();
      const float = quad * QUAD_FLOATS;
      this.#writeVertices(layer, first, floats, float);

      if (this.#smoothLighting && !(flags & NEVER_SMOOTH) && (block.luminance === 0 || flags & ALWAYS_SMOOTH)) {
        this.#corners.sample(base, face);
        this.#lightSmoothly(layer, first, floats, float, ints, int, tint);
      } else {
        const light =
          brightest(region.light(cullFace === NO_FACE ? base : index + STEPS[cullFace]!), block.luminance) << 4;
        for (let vertex = 0; vertex < 4; vertex++) {
          layer.colors[first + vertex] = litColor(ints[int + COLORS + vertex]!, tint, floats[float + SHADES + vertex]!);
          layer.lights[first + vertex] = light;
        }
      }
      if (flags & ANIMATED) this.isAnimated = true;
      for (let vertex = 0; flags & HAS_LEAST_LIGHT && vertex < 4; vertex++) {
        layer.lights[first + vertex] = brightest(layer.lights[first + vertex]!, ints[int + LIGHTS + vertex]!);
      }
    }
  }

  #place({ horizontalOffset: limit, verticalOffset }: Block, pos: BlockPos): void {
    const { origin } = this.#region;
    const offset = this.#offset;
    offset[0] = pos.x - origin.x;
    offset[1] = pos.y - origin.y;
    offset[2] = pos.z - origin.z;
    if (limit === 0 && verticalOffset === 0) return;
    const seed = renderingSeed(pos.x, 0, pos.z) | 0;
    offset[0]! += Math.max(-limit, Math.min(limit, ((seed & 15) / 15 - 0.5) / 2));
    offset[1]! += (((seed >> 4) & 15) / 15 - 1) * verticalOffset;
    offset[2]! += Math.max(-limit, Math.min(limit, (((seed >> 8) & 15) / 15 - 0.5) / 2));
  }

  /** Whether the neighbour's solid quads cover a footprint on the side between them. */
  #isCovered(index: number, face: number, footprint: number): boolean {
    if (footprint < 0) return false;
    const { opaque } = this.#region.block(index + STEPS[face]!);
    const bits = bitRun(footprint & 0xff, (footprint >> 8) & 0xff);
    for (let row = (footprint >> 16) & 0xff; row < footprint >> 24; row++) {
      if ((opaque[16 * (face ^ 1) + row]! & bits) !== bits) return false;
    }
    return true;
  }

  #writeVertices({ positions, uvs }: LayerBuilder, first: number, floats: Float32Array, float: number): void {
    const x = this.#offset[0]!;
    const y = this.#offset[1]!;
    const z = this.#offset[2]!;
    for (
      let vertex = first, from = float + POSITIONS, uv = float + UVS;
      vertex < first + 4;
      vertex++, from += 3, uv += 2
    ) {
      positions[3 * vertex] = floats[from]! + x;
      positions[3 * vertex + 1] = floats[from + 1]! + y;
      positions[3 * vertex + 2] = floats[from + 2]! + z;
      uvs[2 * vertex] = floats[uv]!;
      uvs[2 * vertex + 1] = floats[uv + 1]!;
    }
  }

  #lightSmoothly(
    layer: LayerBuilder,
    first: number,
    floats: Float32Array,
    float: number,
    ints: Int32Array,
    int: number,
    tint: number,
  ): void {
    const { sums } = this.#corners;
    const { colors, lights } = layer;
    for (let vertex = 0; vertex < 4; vertex++) {
      const corner = (ints[int + CORNERS]! >> (4 * vertex)) & 7;
      let brightness = floats[float + SHADES + vertex]!;
      if (corner < BETWEEN_CORNERS) {
        const sum = sums[corner]!;
        brightness *= 1 - DARKENING * (sum >> 16);
        lights[first + vertex] = sum << 2;
      } else {
        const across = floats[float + CORNER_WEIGHTS + 2 * vertex]!;
        const along = floats[float + CORNER_WEIGHTS + 2 * vertex + 1]!;
        brightness *= 1 - DARKENING * blend(sums, 16, across, along);
        lights[first + vertex] = (4 * blend(sums, 0, across, along)) | ((4 * blend(sums, 8, across, along)) << 8);
      }
      colors[first + vertex] = litColor(ints[int + COLORS + vertex]!, tint, brightness);
    }
  }
}
