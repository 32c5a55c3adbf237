// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockPos } from '@twillmc/core';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { Fluid } from './fluid.js';
import { cornerHeight, flowTowards } from './fluid-surface.js';
import { brightest, type LayerBuilder, litColor } from './layer-builder.js';
import { type Region, STEPS } from './region.js';

const [DOWN, UP, NORTH, SOUTH, WEST, EAST] = [0, 1, 2, 3, 4, 5];
/** Keeps a fluid's faces clear of the faces of blocks. */
const INSET = 0.001;
/** The corners of the surface, anticlockwise from above. */
const CORNER_X = [0, 0, 1, 1];
const CORNER_Z = [0, 1, 1, 0];
/** For each side face, the corner at its left, seen from outside. The next corner is at its right. */
const LEFT_CORNER = [0, 0, 3, 1, 0, 2];

/** Writes the surface, sides and bottom of the fluid in a cell. */
export class FluidWriter {
  /** Whether a fluid written since the reset has an animated sprite. */
  isAnimated = false;
  readonly #region: Region;
  readonly #layers: readonly LayerBuilder[];
  readonly #shades: readonly number[];
  readonly #heights = new Float64Array(4);
  /** The quad being built: x, y, z, u and v of each vertex, within the cell and the sprite. */
  readonly #quad = new Float64Array(20);

  constructor(region: Region, layers: readonly LayerBuilder[], shades: readonly number[]) {
    this.#region = region;
    this.#layers = layers;
    this.#shades = shades;
  }

  /** Starts a section. */
  reset(): void {
    this.isAnimated = false;
  }

  /** Writes the faces of `fluid` at `index` that neither more of it nor a solid face hides. */
  write(fluid: Fluid, index: number, pos: BlockPos): void {
    const region = this.#region;
    let open = 0;
    let covered = 0;
    for (let face = 0; face < 6; face++) {
      const next = index + STEPS[face]!;
      if (region.block(next).fluid !== fluid && !(region.cell(index) & (1 << face))) open |= 1 << face;
      if (region.cell(next) & (1 << (face ^ 1))) covered |= 1 << face;
    }
    // The surface lies below the top of its cell, so it shows under a block.
    const shown = open & ~(covered & ~(1 << UP));
    if (shown === 0) return;

    for (let corner = 0; corner < 4; corner++) {
      const stepX = STEPS[CORNER_X[corner] ? EAST : WEST]!;
      this.#heights[corner] = cornerHeight(region, index, stepX, STEPS[CORNER_Z[corner] ? SOUTH : NORTH]!, fluid);
    }
    const tint = fluid.handler.getFluidColor(region.view, pos);
    for (let face = 0; face < 6; face++) {
      if (!(shown & (1 << face))) continue;
      let sprite: AtlasSprite;
      if (face === UP) sprite = this.#buildSurface(fluid, index);
      else if (face === DOWN) sprite = this.#buildBottom(fluid);
      else sprite = this.#buildSide(fluid, face);
      const color = litColor(-1, tint, this.#shades[face]!);
      const light = brightest(region.light(index), region.light(index + STEPS[face === DOWN ? DOWN : UP]!)) << 4;
      this.isAnimated ||= sprite.isAnimated;
      this.#emit(fluid, sprite, pos, color, light, 0);
      // Again from behind, for a camera inside the fluid.
      if (face !== DOWN) this.#emit(fluid, sprite, pos, color, light, 3);
    }
  }

  #setVertex(vertex: number, x: number, y: number, z: number, u: number, v: number): void {
    const quad = this.#quad;
    quad[5 * vertex] = x;
    quad[5 * vertex + 1] = y;
    quad[5 * vertex + 2] = z;
    quad[5 * vertex + 3] = u;
    quad[5 * vertex + 4] = v;
  }

  #buildSurface(fluid: Fluid, index: number): AtlasSprite {
    const region = this.#region;
    const flowX = flowTowards(region, index, STEPS[EAST]!, fluid) - flowTowards(region, index, STEPS[WEST]!, fluid);
    const flowZ = flowTowards(region, index, STEPS[SOUTH]!, fluid) - flowTowards(region, index, STEPS[NORTH]!, fluid);
    const speed = Math.sqrt(flowX * flowX + flowZ * flowZ);
    // A flowing surface shows the middle half of its sprite, turned so that down the sprite is downstream.
    const sine = speed === 0 ? 0 : flowX / speed / 2;
    const cosine = speed === 0 ? 1 : flowZ / speed / 2;
    for (let corner = 0; corner < 4; corner++) {
      const x = CORNER_X[corner]! - 0.5;
      const z = CORNER_Z[corner]! - 0.5;
      this.#setVertex(
        corner,
        x + 0.5,
        this.#heights[corner]! - INSET,
        z + 0.5,
        0.5 + x * cosine - z * sine,
        0.5 + x * sine + z * cosine,
      );
    }
    return speed === 0 ? fluid.still : fluid.flowing;
  }

  #buildBottom(fluid: Fluid): AtlasSprite {
    for (let corner = 0; corner < 4; corner++) {
      this.#setVertex(3 - corner, CORNER_X[corner]!, INSET, CORNER_Z[corner]!, CORNER_X[corner]!, CORNER_Z[corner]!);
    }
    return fluid.still;
  }

  #buildSide(fluid: Fluid, face: number): AtlasSprite {
    const inset = face & 1 ? -INSET : INSET;
    for (let vertex = 0; vertex < 4; vertex++) {
      const corner = (LEFT_CORNER[face]! + (vertex >> 1)) & 3;
      const y = vertex === 0 || vertex === 3 ? this.#heights[corner]! : 0;
      const x = CORNER_X[corner]! + (face >= WEST ? inset : 0);
      const z = CORNER_Z[corner]! + (face >= WEST ? 0 : inset);
      this.#setVertex(vertex, x, y, z, (vertex >> 1) / 2, (1 - y) / 2);
    }
    return fluid.flowing;
  }

  /** A `reversal` of 3 writes the vertices in the opposite order. */
  #emit(fluid: Fluid, sprite: AtlasSprite, pos: BlockPos, color: number, light: number, reversal: number): void {
    const layer = this.#layers[fluid.layer]!;
    const first = layer.addQuad();
    const { origin } = this.#region;
    const quad = this.#quad;
    for (let vertex = 0; vertex < 4; vertex++) {
      const from = 5 * (vertex ^ reversal);
      const to = first + vertex;
      layer.positions[3 * to] = pos.x - origin.x + quad[from]!;
      layer.positions[3 * to + 1] = pos.y - origin.y + quad[from + 1]!;
      layer.positions[3 * to + 2] = pos.z - origin.z + quad[from + 2]!;
      layer.uvs[2 * to] = sprite.getFrameU(quad[from + 3]!);
      layer.uvs[2 * to + 1] = sprite.getFrameV(quad[from + 4]!);
      layer.colors[to] = color;
      layer.lights[to] = light;
    }
  }
}
