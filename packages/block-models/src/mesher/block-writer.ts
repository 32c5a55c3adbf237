// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockPos } from '@twillmc/core';
import { WHITE } from '../blocks/block-colors.js';
import { renderingSeed } from '../model/random.js';
import { type Block, Cell } from './block-table.js';
import { CornerLight } from './corner-light.js';
import { type Geometry, NO_FACE, QuadFlag, QuadFloat, QuadInt, tintPlainQuad } from './geometry.js';
import { brightest, type LayerBuilder, litColor } from './layer-builder.js';
import { lightPlainly, lightSmoothly, writeVertices } from './quad-writes.js';
import { type Region, STEPS } from './region.js';
import { bitRun } from './shape.js';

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
    const { cells, view } = this.#region;
    const isSmooth = this.#smoothLighting && block.luminance === 0;
    let tintIndex = -1;
    let tint = WHITE;
    this.#place(block, pos);
    for (let quad = 0, int = 0; quad < quads; quad++, int += QuadInt.COUNT) {
      const cullFace = ints[int + QuadInt.CULL_FACE]!;
      if (hidden & (1 << cullFace)) continue;
      // Finding `hidden` has read the six neighbours.
      if (cullFace !== NO_FACE && cells[index + STEPS[cullFace]!]! & Cell.PARTLY_OPAQUE) {
        if (block.horizontalOffset === 0 && this.#isCovered(index, cullFace, ints[int + QuadInt.FOOTPRINT]!)) continue;
      }
      if (ints[int + QuadInt.TINT_INDEX] !== tintIndex) {
        tintIndex = ints[int + QuadInt.TINT_INDEX]!;
        tint = tintIndex >= 0 && block.color ? block.color(block.state, view, pos, tintIndex) & WHITE : WHITE;
      }
      const flags = ints[int + QuadInt.FLAGS]!;
      const layer = this.#layers[ints[int + QuadInt.LAYER]!]!;
      const first = layer.addQuad();
      const float = quad * QuadFloat.COUNT;
      writeVertices(layer, first, floats, float, this.#offset);
      if (flags & QuadFlag.ANIMATED) this.isAnimated = true;
      if (isSmooth && flags & QuadFlag.PLAIN) {
        const face = ints[int + QuadInt.LIGHT_FACE]!;
        if (ints[int + QuadInt.DARKENED_TINT] !== tint) tintPlainQuad(ints, int, floats, float, tint);
        lightPlainly(layer, first, ints, int, this.#corners.sample(index + STEPS[face]!, face));
      } else {
        this.#light(layer, first, floats, float, ints, int, block, index, tint);
      }
    }
  }

  #light(
    layer: LayerBuilder,
    first: number,
    floats: Float32Array,
    float: number,
    ints: Int32Array,
    int: number,
    block: Block,
    index: number,
    tint: number,
  ): void {
    const region = this.#region;
    const flags = ints[int + QuadInt.FLAGS]!;
    const face = ints[int + QuadInt.LIGHT_FACE]!;
    // A quad on the block's surface is lit by the neighbour that it faces, and any other by the block's own cell.
    const surfaceFlag = region.cell(index) & Cell.FULL_CUBE ? QuadFlag.AXIS_ALIGNED : QuadFlag.ON_SIDE;
    const base = flags & surfaceFlag ? index + STEPS[face]! : index;
    if (
      this.#smoothLighting &&
      !(flags & QuadFlag.NEVER_SMOOTH) &&
      (block.luminance === 0 || flags & QuadFlag.ALWAYS_SMOOTH)
    ) {
      lightSmoothly(layer, first, floats, float, ints, int, tint, this.#corners.sample(base, face));
    } else {
      const cullFace = ints[int + QuadInt.CULL_FACE]!;
      const lit = cullFace === NO_FACE ? base : index + STEPS[cullFace]!;
      const light = brightest(region.light(lit), block.luminance) << 4;
      for (let vertex = 0; vertex < 4; vertex++) {
        layer.colors[first + vertex] = litColor(
          ints[int + QuadInt.COLORS + vertex]!,
          tint,
          floats[float + QuadFloat.SHADES + vertex]!,
        );
        layer.lights[first + vertex] = light;
      }
    }
    for (let vertex = 0; flags & QuadFlag.HAS_MINIMUM_LIGHT && vertex < 4; vertex++) {
      layer.lights[first + vertex] = brightest(layer.lights[first + vertex]!, ints[int + QuadInt.LIGHTS + vertex]!);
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
}
