import type { BlockRenderLayer } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import { firstOf, INT_MAX } from './json-values.js';

/** What Forge and NeoForge let a face say about its look. */
export interface FaceData {
  /** As `0xAARRGGBB`. */
  readonly color: number;
  readonly blockLight: number;
  readonly skyLight: number;
  readonly ambientOcclusion: boolean;
}

const LAYERS: ReadonlyMap<string, BlockRenderLayer> = /* @__PURE__ */ new Map([
  ['solid', 'solid'],
  ['cutout', 'cutout'],
  ['cutout_mipped', 'cutout'],
  ['cutout_mipped_all', 'cutout'],
  ['translucent', 'translucent'],
  ['tripwire', 'translucent'],
]);

/** The layer of a render type. Mods add types of their own, which leave the layer to the pixels. */
export function layerOfRenderType(type: string): BlockRenderLayer | undefined {
  return LAYERS.get(type.toLowerCase().replace(/^minecraft:/, ''));
}

function readColor(node: JsonNode): number {
  if (typeof node.value !== 'string') return node.truncated(-INT_MAX - 1, 2 ** 32 - 1, -1) | 0;
  const digits = /^(?:#|0x)?([\da-f]{1,8})$/i.exec(node.value)?.[1];
  if (!digits) throw node.expected('a colour, as a number or as hexadecimal text such as "FFFF8000"');
  return Number.parseInt(digits, 16) | 0;
}

/** Reads an object of face data. */
export function readFaceData(node: JsonNode): FaceData {
  return {
    color: readColor(node.get('color')),
    blockLight: node.get('block_light').truncated(0, 15, 0),
    skyLight: node.get('sky_light').truncated(0, 15, 0),
    ambientOcclusion: node.get('ambient_occlusion').boolean(true),
  };
}

/** Where an element, a face or a model keeps its face data. */
export function faceDataNode(owner: JsonNode): JsonNode {
  return firstOf(owner, 'neoforge_data', 'forge_data');
}
