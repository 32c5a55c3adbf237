// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length

/** One layer of a section, ready for a GPU. All five arrays are views of one `ArrayBuffer`, which can be transferred. */
export interface LayerBuffers {
  readonly quadCount: number;
  /** x, y and z of each vertex, in blocks from the section's corner. */
  readonly positions: Float32Array<ArrayBuffer>;
  /** u and v of each vertex in the atlas, with v downward. */
  readonly uvs: Float32Array<ArrayBuffer>;
  /** Red, green, blue and alpha of each vertex: its colour times tint, shade and occlusion. */
  readonly colors: Uint8Array<ArrayBuffer>;
  /** Block light and sky light of each vertex, each from 0 to 240. */
  readonly lights: Uint8Array<ArrayBuffer>;
  /** Two anticlockwise triangles for each quad. */
  readonly indices: Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;
}

/** The vertices of a quad's two triangles. */
export const QUAD_CORNERS: readonly number[] = [0, 1, 2, 2, 3, 0];

const FIRST_CAPACITY = 256;

function enlarged<Values extends Float32Array | Int32Array | Uint16Array>(values: Values, length: number): Values {
  const larger = new (values.constructor as new (length: number) => Values)(length);
  larger.set(values);
  return larger;
}

/** Collects the quads of one layer, in memory that is reused from section to section. */
export class LayerBuilder {
  positions: Float32Array = new Float32Array(0);
  uvs: Float32Array = new Float32Array(0);
  /** One little-endian word for each vertex. */
  colors: Int32Array = new Int32Array(0);
  lights: Uint16Array = new Uint16Array(0);
  quads = 0;
  #indices: Uint16Array | Uint32Array = new Uint16Array(0);

  /** Makes room for a quad, and returns the number of its first vertex. The arrays may be new afterwards. */
  addQuad(): number {
    if (4 * this.quads === this.colors.length) this.#grow();
    return 4 * this.quads++;
  }

  /** A copy of what was collected, if anything was. */
  finish(): LayerBuffers | undefined {
    const { quads } = this;
    if (quads === 0) return undefined;
    const Indices = 4 * quads <= 0xffff ? Uint16Array : Uint32Array;
    const buffer = new ArrayBuffer(quads * (104 + 6 * Indices.BYTES_PER_ELEMENT));
    const positions = new Float32Array(buffer, 0, 12 * quads);
    const uvs = new Float32Array(buffer, 48 * quads, 8 * quads);
    const colors = new Uint8Array(buffer, 80 * quads, 16 * quads);
    const lights = new Uint8Array(buffer, 96 * quads, 8 * quads);
    const indices = new Indices(buffer, 104 * quads, 6 * quads);
    positions.set(this.positions.subarray(0, positions.length));
    uvs.set(this.uvs.subarray(0, uvs.length));
    colors.set(new Uint8Array(this.colors.buffer, 0, colors.length));
    lights.set(new Uint8Array(this.lights.buffer, 0, lights.length));
    indices.set(this.#indices.subarray(0, indices.length));
    return { quadCount: quads, positions, uvs, colors, lights, indices };
  }

  #grow(): void {
    const capacity = 2 * this.quads || FIRST_CAPACITY;
    this.positions = enlarged(this.positions, 12 * capacity);
    this.uvs = enlarged(this.uvs, 8 * capacity);
    this.colors = enlarged(this.colors, 4 * capacity);
    this.lights = enlarged(this.lights, 4 * capacity);
    this.#indices = new (4 * capacity <= 0x10000 ? Uint16Array : Uint32Array)(6 * capacity);
    for (let at = 0; at < 6 * capacity; at++) this.#indices[at] = 4 * Math.floor(at / 6) + QUAD_CORNERS[at % 6]!;
  }
}

/** The word of a vertex colour: `0xAARRGGBB` times the tint `0xRRGGBB` and a brightness. */
export function litColor(argb: number, tint: number, brightness: number): number {
  if ((argb & tint & 0xffffff) === 0xffffff)
    return (argb & 0xff000000) | Math.imul((255 * brightness + 0.5) | 0, 0x010101);
  const scale = brightness / 255;
  const red = ((argb >> 16) & 0xff) * ((tint >> 16) & 0xff) * scale + 0.5;
  const green = ((argb >> 8) & 0xff) * ((tint >> 8) & 0xff) * scale + 0.5;
  const blue = (argb & 0xff) * (tint & 0xff) * scale + 0.5;
  return (argb & 0xff000000) | (blue << 16) | (green << 8) | red;
}

/** The brighter of two lights in each of their two bytes. */
export function brightest(a: number, b: number): number {
  return Math.max(a & 0xff, b & 0xff) | Math.max(a & 0xff00, b & 0xff00);
}
