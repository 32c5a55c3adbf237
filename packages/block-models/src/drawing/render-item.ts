// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import type { Identifier } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import type { QuadView } from '@twillmc/mesh';
import type { RgbaImage } from '@twillmc/resources';
import { type ReadonlyVec3, vec3 } from 'gl-matrix';
import type { BakedItemModel } from '../items/item-baker.js';
import type { GetItemModelOptions } from '../items/item-models.js';
import type { BlockModels } from '../loading/block-models.js';
import { LAYERS } from '../mesher/geometry.js';
import { LayerBuilder, litColor } from '../mesher/layer-builder.js';
import { checkSide, drawScene } from './draw-scene.js';
import { encodeGlb } from './glb.js';
import type { Scene } from './scene.js';

/** Options of {@link renderItemIcon}. */
export interface RenderItemIconOptions extends Pick<GetItemModelOptions, 'properties'> {
  /** Its side in pixels, up to 4,096. A multiple of 16 keeps flat items crisp. Default: 64. */
  readonly size?: number | undefined;
  /** Whether edges are smoothed. Default: `false`, as in the game. */
  readonly antialias?: boolean | undefined;
}

/** The directions to the two lights of an inventory, as the viewer sees them. */
const GUI_LIGHTS: Record<BakedItemModel['guiLight'], readonly ReadonlyVec3[]> = {
  side: [
    [-0.933, 0.263, -0.244],
    [-0.104, 0.977, 0.188],
  ],
  front: [
    [-0.223, 0.171, 0.96],
    [-0.215, 0.972, 0.097],
  ],
};

/** Each quad of an icon is this much nearer than the last, so that a later layer covers an earlier one of any kind. */
const LIFT = 2e-6;

function guiBrightness(quad: QuadView, guiLight: BakedItemModel['guiLight']): number {
  if (quad.emissive()) return 1;
  const direct = GUI_LIGHTS[guiLight].reduce((sum, light) => sum + Math.max(0, vec3.dot(quad.faceNormal(), light)), 0);
  return Math.min(1, 0.4 + 0.6 * direct);
}

function itemScene({ mesh, atlas, guiLight }: BakedItemModel, isIcon: boolean): Scene {
  const builders = LAYERS.map(() => new LayerBuilder());
  let lift = 0;
  mesh.forEach((quad) => {
    const builder = builders[LAYERS.indexOf(quad.renderLayer() ?? 'translucent')]!;
    const first = builder.addQuad();
    const brightness = isIcon ? guiBrightness(quad, guiLight) : 1;
    for (let vertex = 0; vertex < 4; vertex++) {
      builder.positions.set([quad.x(vertex), quad.y(vertex), quad.z(vertex) + lift], 3 * (first + vertex));
      builder.uvs.set([quad.u(vertex), quad.v(vertex)], 2 * (first + vertex));
      builder.colors[first + vertex] = litColor(quad.color(vertex), 0xffffff, brightness);
    }
    if (isIcon) lift += LIFT;
  });
  const parts = LAYERS.flatMap((layer, index) => {
    const buffers = builders[index]!.finish();
    return buffers ? { ...buffers, layer, offset: { x: 0, y: 0, z: 0 } } : [];
  });
  return { atlas, parts };
}

/**
 * An item's icon as an inventory shows it, on a clear background. It needs no GPU and no canvas.
 *
 * @param item - An id, or a stack, whose components may choose its model and its colours.
 * @throws `INVALID_IDENTIFIER` for a wrong id, `INVALID_ARGUMENT` for a size out of range, or `ATLAS_TOO_LARGE`.
 * @example
 * import { writeFile } from 'node:fs/promises';
 *
 * declare const models: BlockModels;
 * await writeFile('apple.png', encodePng(renderItemIcon(models, 'minecraft:apple', { size: 32 })));
 */
export function renderItemIcon(
  models: BlockModels,
  item: Identifier | ItemStack,
  { size = 64, antialias = false, properties }: RenderItemIconOptions = {},
): RgbaImage {
  checkSide('size', size);
  return drawScene(itemScene(models.getItemModel(item, { properties }), true), {
    width: size,
    height: size,
    antialias,
    right: [size, 0, 0, size / 2],
    down: [0, -size, 0, size / 2],
    near: [0, 0, 1, 0],
  });
}

/**
 * An item as a binary glTF file (`.glb`), centred on the origin. It has no light of its own, and no display transform
 * unless a `displayContext` is given.
 *
 * @throws `INVALID_IDENTIFIER` for a wrong id, `INVALID_ARGUMENT` for an unknown display context, or `ATLAS_TOO_LARGE`.
 * @example
 * import { writeFile } from 'node:fs/promises';
 *
 * declare const models: BlockModels;
 * await writeFile('sword.glb', itemToGlb(models, 'minecraft:diamond_sword'));
 */
export function itemToGlb(
  models: BlockModels,
  item: Identifier | ItemStack,
  { displayContext = 'none', properties }: GetItemModelOptions = {},
): Uint8Array {
  return encodeGlb(itemScene(models.getItemModel(item, { displayContext, properties }), false), { isUnlit: false });
}
