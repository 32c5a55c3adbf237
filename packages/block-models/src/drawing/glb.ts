// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { BlockRenderLayer } from '@twillmc/mesh';
import { LAYERS } from '../mesher/geometry.js';
import { QUAD_CORNERS } from '../mesher/layer-builder.js';
import { encodePng } from './png.js';
import type { Scene, ScenePart } from './scene.js';

// The numbers that glTF takes from OpenGL.
const [UNSIGNED_SHORT, UNSIGNED_INT, FLOAT] = [5123, 5125, 5126];
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [34962, 34963];
const [NEAREST, CLAMP_TO_EDGE] = [9728, 33071];
// "glTF", "JSON" and "BIN" as little-endian words.
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

const ALPHA_MODES: Record<BlockRenderLayer, string> = { solid: 'OPAQUE', cutout: 'MASK', translucent: 'BLEND' };
const UNLIT = 'KHR_materials_unlit';

const padded = (length: number): number => 4 * Math.ceil(length / 4);

/** The game multiplies colours as they are stored, in sRGB. glTF's vertex colours are linear. */
function toLinear(byte: number): number {
  const value = byte / 255;
  return 0xffff * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4) + 0.5;
}

/** The arrays of a file, and what its JSON says of them. */
class BinaryChunk {
  readonly bufferViews: { byteOffset: number; [key: string]: unknown }[] = [];
  readonly accessors: object[] = [];
  readonly arrays: ArrayBufferView[] = [];
  length = 0;

  addView(array: ArrayBufferView, target?: number): number {
    this.arrays.push(array);
    this.bufferViews.push({ buffer: 0, byteOffset: this.length, byteLength: array.byteLength, target });
    this.length += padded(array.byteLength);
    return this.bufferViews.length - 1;
  }

  addAccessor(array: ArrayBufferView, target: number, description: object): number {
    this.accessors.push({ bufferView: this.addView(array, target), ...description });
    return this.accessors.length - 1;
  }
}

/** All the parts of one layer as one primitive. */
function addPrimitive(binary: BinaryChunk, parts: readonly ScenePart[], material: number): object {
  const count = 4 * parts.reduce((sum, { quadCount }) => sum + quadCount, 0);
  const positions = new Float32Array(3 * count);
  const uvs = new Float32Array(2 * count);
  const colors = new Uint16Array(4 * count);
  const linear = Uint16Array.from({ length: 256 }, (_, byte) => toLinear(byte));
  let first = 0;
  for (const part of parts) {
    const offset = [part.offset.x, part.offset.y, part.offset.z];
    for (let at = 0; at < part.positions.length; at++)
      positions[3 * first + at] = part.positions[at]! + offset[at % 3]!;
    for (let at = 0; at < part.colors.length; at++)
      colors[4 * first + at] = at % 4 === 3 ? 0x101 * part.colors[at]! : linear[part.colors[at]!]!;
    uvs.set(part.uvs, 2 * first);
    first += 4 * part.quadCount;
  }
  const min = [...positions.subarray(0, 3)];
  const max = [...positions.subarray(0, 3)];
  for (let at = 0; at < positions.length; at++) {
    min[at % 3] = Math.min(min[at % 3]!, positions[at]!);
    max[at % 3] = Math.max(max[at % 3]!, positions[at]!);
  }
  const indices = new Uint32Array(1.5 * count).map((_, at) => 4 * Math.floor(at / 6) + QUAD_CORNERS[at % 6]!);
  const attribute = (array: ArrayBufferView, description: object): number =>
    binary.addAccessor(array, ARRAY_BUFFER, { count, ...description });
  return {
    attributes: {
      POSITION: attribute(positions, { type: 'VEC3', componentType: FLOAT, min, max }),
      TEXCOORD_0: attribute(uvs, { type: 'VEC2', componentType: FLOAT }),
      COLOR_0: attribute(colors, { type: 'VEC4', componentType: UNSIGNED_SHORT, normalized: true }),
    },
    indices: binary.addAccessor(indices, ELEMENT_ARRAY_BUFFER, {
      type: 'SCALAR',
      componentType: UNSIGNED_INT,
      count: indices.length,
    }),
    material,
  };
}

function describeScene({ atlas, parts }: Scene, isUnlit: boolean, binary: BinaryChunk): object {
  const layers = LAYERS.filter((name) => parts.some(({ layer }) => layer === name));
  const header = { asset: { version: '2.0', generator: 'Twill' }, scene: 0, scenes: [{ nodes: [0] }] };
  // No list in a glTF file may be empty.
  if (layers.length === 0) return { ...header, nodes: [{}] };
  const primitives = layers.map((name, material) => {
    const ofLayer = parts.filter(({ layer }) => layer === name);
    return addPrimitive(binary, ofLayer, material);
  });
  const images = [{ bufferView: binary.addView(encodePng(atlas)), mimeType: 'image/png' }];
  return {
    ...header,
    extensionsUsed: isUnlit ? [UNLIT] : undefined,
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives }],
    materials: layers.map((name) => ({
      name,
      alphaMode: ALPHA_MODES[name],
      pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 },
      extensions: isUnlit ? { [UNLIT]: {} } : undefined,
    })),
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ magFilter: NEAREST, minFilter: NEAREST, wrapS: CLAMP_TO_EDGE, wrapT: CLAMP_TO_EDGE }],
    images,
    accessors: binary.accessors,
    bufferViews: binary.bufferViews,
    buffers: [{ byteLength: binary.length }],
  };
}

/** A scene as binary glTF 2.0, with a primitive for each layer. `isUnlit` is for colours that have their light. */
export function encodeGlb(scene: Scene, { isUnlit }: { readonly isUnlit: boolean }): Uint8Array {
  const binary = new BinaryChunk();
  const text = JSON.stringify(describeScene(scene, isUnlit, binary));
  const json = new TextEncoder().encode(text.padEnd(padded(text.length)));
  const binaryStart = 20 + json.length + 8;
  const file = new Uint8Array(binary.length > 0 ? binaryStart + binary.length : 20 + json.length);
  const words = new Uint32Array(file.buffer);
  words.set([MAGIC, 2, file.length, json.length, JSON_CHUNK]);
  file.set(json, 20);
  if (binary.length > 0) words.set([binary.length, BINARY_CHUNK], (binaryStart - 8) / 4);
  for (const [index, { buffer, byteOffset, byteLength }] of binary.arrays.entries())
    file.set(new Uint8Array(buffer, byteOffset, byteLength), binaryStart + binary.bufferViews[index]!.byteOffset);
  return file;
}
