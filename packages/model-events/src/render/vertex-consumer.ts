import { type Identifier, TwillError } from '@twillmc/core';
import type { RenderContext } from './render-context.js';

const INPUT_PER_VERTEX = 5;
const INPUT_PER_QUAD = 4 * INPUT_PER_VERTEX;

function grown<List extends Float32Array | Uint32Array | Uint8Array>(old: List, larger: List): List {
  larger.set(old);
  return larger;
}

/**
 * The quads that were drawn with one texture, in arrays that a GPU can take. Only the first `quadCount` quads of an
 * array count, and the arrays are replaced when they fill up. Vertices run anticlockwise seen from outside.
 *
 * @example
 * declare const context: RenderContext;
 * // x, y, z, u, v of each corner
 * const FLAG = new Float32Array([0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 1, 0, 1, 1, 1, 0, 0, 1, 0]);
 * context.vertexConsumers.getBuffer('demo:textures/entity/flag.png').quads(FLAG, context);
 */
export class VertexConsumer {
  readonly texture: Identifier;
  #quadCount = 0;
  #positions = new Float32Array(0);
  #normals = new Float32Array(0);
  #uvs = new Float32Array(0);
  #colors = new Uint8Array(0);
  #colorWords = new Uint32Array(0);
  #lights = new Uint32Array(0);
  #overlays = new Uint32Array(0);

  /** @internal Ask a `VertexConsumerProvider` instead. */
  constructor(texture: Identifier) {
    this.texture = texture;
  }

  /** How many quads it holds. Each has four vertices. */
  get quadCount(): number {
    return this.#quadCount;
  }

  /** x, y and z of each vertex, in blocks. */
  get positions(): Float32Array {
    return this.#positions;
  }

  /** The unit normal of each vertex. It is zero where a quad has no area. */
  get normals(): Float32Array {
    return this.#normals;
  }

  /** u and v of each vertex, from 0 to 1, counted from the texture's top left. */
  get uvs(): Float32Array {
    return this.#uvs;
  }

  /** Red, green, blue and alpha of each vertex. */
  get colors(): Uint8Array {
    return this.#colors;
  }

  /** The context's `light` for each quad. */
  get lights(): Uint32Array {
    return this.#lights;
  }

  /** The context's `overlay` for each quad. */
  get overlays(): Uint32Array {
    return this.#overlays;
  }

  /**
   * Adds quads of four vertices `x, y, z, u, v`, through the context's matrix and with its colour, light and overlay.
   *
   * @param vertices - 20 numbers for each quad. Positions are in blocks, and u and v from 0 to 1.
   * @throws `INVALID_ARGUMENT` if the length is not a multiple of 20.
   */
  quads(vertices: Float32Array, context: RenderContext): void {
    if (vertices.length % INPUT_PER_QUAD !== 0) {
      throw new TwillError('INVALID_ARGUMENT', `A quad is 4 times x, y, z, u, v; got ${vertices.length} numbers`);
    }
    const first = this.#quadCount;
    const end = first + vertices.length / INPUT_PER_QUAD;
    if (end > this.#lights.length) this.#grow(end * 2);
    this.#writeCorners(vertices, context, first);
    this.#writeSurfaces(context, first, end);
    this.#quadCount = end;
  }

  /** Forgets the quads and keeps the memory. */
  clear(): void {
    this.#quadCount = 0;
  }

  #writeCorners(vertices: Float32Array, context: RenderContext, firstQuad: number): void {
    const m = context.matrices.peek();
    const positions = this.#positions;
    const uvs = this.#uvs;
    const xx = m[0] as number;
    const xy = m[1] as number;
    const xz = m[2] as number;
    const yx = m[4] as number;
    const yy = m[5] as number;
    const yz = m[6] as number;
    const zx = m[8] as number;
    const zy = m[9] as number;
    const zz = m[10] as number;
    const tx = m[12] as number;
    const ty = m[13] as number;
    const tz = m[14] as number;
    // A mirroring matrix would turn quads inside out, so their corners are then written in reverse.
    const determinant = xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx);
    const reverse = determinant < 0 ? 3 : 0;
    for (let from = 0, vertex = firstQuad * 4; from < vertices.length; from += INPUT_PER_VERTEX, vertex++) {
      const x = vertices[from] as number;
      const y = vertices[from + 1] as number;
      const z = vertices[from + 2] as number;
      const to = vertex ^ reverse;
      positions[to * 3] = xx * x + yx * y + zx * z + tx;
      positions[to * 3 + 1] = xy * x + yy * y + zy * z + ty;
      positions[to * 3 + 2] = xz * x + yz * y + zz * z + tz;
      uvs[to * 2] = vertices[from + 3] as number;
      uvs[to * 2 + 1] = vertices[from + 4] as number;
    }
  }

  #writeSurfaces({ color, light, overlay }: RenderContext, firstQuad: number, end: number): void {
    const p = this.#positions;
    const normals = this.#normals;
    const colors = this.#colorWords;
    const rgba = (color & 0xff00ff00) | ((color >> 16) & 0xff) | ((color & 0xff) << 16);
    for (let quad = firstQuad; quad < end; quad++) {
      // The product of the diagonals stays right under any stretch or shear.
      const at = quad * 12;
      const ax = (p[at + 6] as number) - (p[at] as number);
      const ay = (p[at + 7] as number) - (p[at + 1] as number);
      const az = (p[at + 8] as number) - (p[at + 2] as number);
      const bx = (p[at + 9] as number) - (p[at + 3] as number);
      const by = (p[at + 10] as number) - (p[at + 4] as number);
      const bz = (p[at + 11] as number) - (p[at + 5] as number);
      const x = ay * bz - az * by;
      const y = az * bx - ax * bz;
      const z = ax * by - ay * bx;
      const length = Math.sqrt(x * x + y * y + z * z);
      const unit = length > 0 ? 1 / length : 0;
      normals[at] = normals[at + 3] = normals[at + 6] = normals[at + 9] = x * unit;
      normals[at + 1] = normals[at + 4] = normals[at + 7] = normals[at + 10] = y * unit;
      normals[at + 2] = normals[at + 5] = normals[at + 8] = normals[at + 11] = z * unit;
      colors[quad * 4] = colors[quad * 4 + 1] = colors[quad * 4 + 2] = colors[quad * 4 + 3] = rgba;
      this.#lights[quad] = light;
      this.#overlays[quad] = overlay;
    }
  }

  #grow(quads: number): void {
    this.#positions = grown(this.#positions, new Float32Array(quads * 12));
    this.#normals = grown(this.#normals, new Float32Array(quads * 12));
    this.#uvs = grown(this.#uvs, new Float32Array(quads * 8));
    this.#colors = grown(this.#colors, new Uint8Array(quads * 16));
    this.#colorWords = new Uint32Array(this.#colors.buffer);
    this.#lights = grown(this.#lights, new Uint32Array(quads));
    this.#overlays = grown(this.#overlays, new Uint32Array(quads));
  }
}
