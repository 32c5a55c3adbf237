import { TwillError } from '@twillmc/core';
import type { RgbaImage } from '@twillmc/resources';
import type { StructureView } from '../lighting/lit-structure.js';
import type { BlockModels } from '../loading/block-models.js';
import { type Axis, checkSide, drawScene, project } from './draw-scene.js';
import { encodeGlb } from './glb.js';
import { type Scene, type StructureLookOptions, structureScene } from './scene.js';

/** Options of {@link renderStructure}. */
export interface RenderStructureOptions extends StructureLookOptions {
  /** In pixels, up to 4,096. Default: 1,024. */
  readonly width?: number | undefined;
  /** Default: the width. */
  readonly height?: number | undefined;
  /** Where the camera looks, in degrees, as in the game: 0 is south and 90 is west. Default: 45, as for an item. */
  readonly yaw?: number | undefined;
  /** How far it looks down, from -90 to 90 degrees. Default: 30. */
  readonly pitch?: number | undefined;
  /** Whether edges are smoothed, in a picture of up to 2,048 by 2,048 pixels. Default: `true`. */
  readonly antialias?: boolean | undefined;
}

/** The part of the picture that the structure may fill. */
const FILL = 0.96;

/** How far a scene reaches along a direction. */
function measure({ parts }: Scene, axis: Axis): { axis: Axis; middle: number; length: number } {
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (const part of parts) {
    for (let vertex = 0; vertex < 4 * part.quadCount; vertex++) {
      const along = project(part, vertex, axis);
      if (along < min) min = along;
      if (along > max) max = along;
    }
  }
  return { axis, middle: (min + max) / 2, length: max - min };
}

/** A measured direction, scaled, and moved so that the scene's middle is at `centre`. */
function fitted({ axis: [x, y, z], middle }: ReturnType<typeof measure>, scale: number, centre: number): Axis {
  return [x * scale, y * scale, z * scale, centre - middle * scale];
}

/**
 * Draws a structure with no GPU, in an orthographic view that fits all of it, on a clear background.
 *
 * @throws `STRUCTURE_TOO_LARGE` if it has more quads than `maxQuads`, `INVALID_ARGUMENT` for an option out of its
 * range, or `INVALID_IDENTIFIER` for a wrong biome.
 * @example
 * import { writeFile } from 'node:fs/promises';
 *
 * declare const models: BlockModels;
 * declare const house: Structure;
 * await writeFile('house.png', encodePng(renderStructure(models, house, { width: 800, height: 600 })));
 */
export function renderStructure(
  models: BlockModels,
  structure: StructureView,
  options: RenderStructureOptions = {},
): RgbaImage {
  const { width = 1024, height = width, yaw = 45, pitch = 30, antialias = true } = options;
  checkSide('width', width);
  checkSide('height', height);
  if (!Number.isFinite(yaw) || !(Math.abs(pitch) <= 90))
    throw new TwillError(
      'INVALID_ARGUMENT',
      `A yaw is a number and a pitch is from -90 to 90, not ${yaw} and ${pitch}`,
    );
  const sinYaw = Math.sin((yaw * Math.PI) / 180);
  const cosYaw = Math.cos((yaw * Math.PI) / 180);
  const sinPitch = Math.sin((pitch * Math.PI) / 180);
  const cosPitch = Math.cos((pitch * Math.PI) / 180);

  const scene = structureScene(models, structure, options);
  const across = measure(scene, [-cosYaw, 0, -sinYaw, 0]);
  const down = measure(scene, [sinYaw * sinPitch, -cosPitch, -cosYaw * sinPitch, 0]);
  const near = measure(scene, [sinYaw * cosPitch, sinPitch, -cosYaw * cosPitch, 0]);
  const scale = FILL * Math.min(width / across.length, height / down.length);
  return drawScene(scene, {
    width,
    height,
    antialias,
    right: fitted(across, scale, width / 2),
    down: fitted(down, scale, height / 2),
    // Positions within a section are rounded as if they were 16 blocks from its corner.
    near: fitted(near, 1 / Math.max(16, near.length), 0),
  });
}

/**
 * A structure as a binary glTF file (`.glb`), in which one unit is one block. Its light is in its vertex colours.
 *
 * @throws `STRUCTURE_TOO_LARGE` if it has more quads than `maxQuads`, `INVALID_ARGUMENT` for an option out of its
 * range, or `INVALID_IDENTIFIER` for a wrong biome.
 * @example
 * import { writeFile } from 'node:fs/promises';
 *
 * declare const models: BlockModels;
 * declare const house: Structure;
 * await writeFile('house.glb', structureToGlb(models, house));
 */
export function structureToGlb(
  models: BlockModels,
  structure: StructureView,
  options: StructureLookOptions = {},
): Uint8Array {
  return encodeGlb(structureScene(models, structure, options), { isUnlit: true });
}
