// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { TwillError, type Vec3 } from '@twillmc/core';
import type { BlockRenderLayer } from '@twillmc/mesh';
import type { RgbaImage } from '@twillmc/resources';
import { LitStructure, type LitStructureOptions, type StructureView } from '../lighting/lit-structure.js';
import type { BlockModels } from '../loading/block-models.js';
import { LAYERS } from '../mesher/geometry.js';
import type { LayerBuffers } from '../mesher/layer-builder.js';
import { SectionMesher } from '../mesher/section-mesher.js';

/** Quads of one layer, at a place. Their colours have all their light in them. */
export interface ScenePart extends Pick<LayerBuffers, 'quadCount' | 'positions' | 'uvs' | 'colors'> {
  readonly layer: BlockRenderLayer;
  readonly offset: Vec3;
}

/** What a picture or a glTF file is made of. */
export interface Scene {
  readonly atlas: RgbaImage;
  readonly parts: readonly ScenePart[];
}

/** How a structure is lit in a picture or a glTF file. */
export interface StructureLookOptions extends LitStructureOptions {
  /** How bright sky light is, from 0 at night to 1. Default: 1. */
  readonly daylight?: number | undefined;
  /** How many quads it may have, at about 120 bytes each. Default: 16,777,216. */
  readonly maxQuads?: number | undefined;
}

/** About 2 GB of buffers. */
const DEFAULT_MAX_QUADS = 2 ** 24;
const TORCH_COLOR = [1, 0.9, 0.7];
const LEAST_LIGHT = 0.01;

function brightness(light: number): number {
  const level = light / 240;
  return level / (4 - 3 * level);
}

/** Multiplies light into the colours, as the three.js host's shader does. */
function applyLight({ colors, lights, quadCount }: LayerBuffers, daylight: number): void {
  for (let vertex = 0; vertex < 4 * quadCount; vertex++) {
    const sky = brightness(lights[2 * vertex + 1]!) * daylight;
    if (sky === 1) continue;
    const block = brightness(lights[2 * vertex]!);
    for (let channel = 0; channel < 3; channel++) {
      const light = Math.min(1, Math.max(LEAST_LIGHT, sky + block * TORCH_COLOR[channel]!));
      colors[4 * vertex + channel] = Math.round(colors[4 * vertex + channel]! * Math.sqrt(light));
    }
  }
}

/** Lights and meshes a structure. */
export function structureScene(models: BlockModels, structure: StructureView, options: StructureLookOptions): Scene {
  const { daylight = 1, maxQuads = DEFAULT_MAX_QUADS } = options;
  if (!(daylight >= 0 && daylight <= 1))
    throw new TwillError('INVALID_ARGUMENT', `Daylight is from 0 to 1, not ${daylight}`);
  const mesher = new SectionMesher(models);
  const lit = new LitStructure(structure, models, options);
  const parts: ScenePart[] = [];
  let quads = 0;
  for (const section of lit.getSections()) {
    const { layers } = mesher.mesh(lit, section);
    const offset = { x: 16 * section.x, y: 16 * section.y, z: 16 * section.z };
    for (const layer of LAYERS) {
      if (!layers[layer]) continue;
      quads += layers[layer].quadCount;
      if (quads > maxQuads)
        throw new TwillError('STRUCTURE_TOO_LARGE', `The structure is too large: it has more than ${maxQuads} quads`);
      applyLight(layers[layer], daylight);
      parts.push({ ...layers[layer], layer, offset });
    }
  }
  return { atlas: models.atlas, parts };
}
