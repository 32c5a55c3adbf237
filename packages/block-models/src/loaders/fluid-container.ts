import { MutableQuadView, type QuadEmitter } from '@twillmc/mesh';
import type { JsonNode } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { paint } from '../baking/move-quads.js';
import { FluidRenderHandlerRegistry } from '../blocks/fluid-handlers.js';
import { findFluid } from '../blocks/mod-fluids.js';
import { NO_WORLD, ORIGIN } from '../blocks/render-view.js';
import { TextureIndex } from '../blocks/texture-index.js';
import type { Geometry } from '../json/resolved-model.js';
import type { ModelDependencies } from './dependencies.js';
import { emitSpriteSlab, forEachRun } from './sprite-slab.js';

/** The pixels of a sprite that something else shows through. */
interface Mask {
  readonly width: number;
  readonly height: number;
  has(x: number, y: number): boolean;
}

const LAYER_GAP = 0.002;

function pixelOf({ contents: { image } }: AtlasSprite, x: number, y: number): Uint8Array {
  const at = 4 * (y * image.width + x);
  return image.data.subarray(at, at + 4);
}

const maskOf = (sprite: AtlasSprite): Mask => ({ ...sprite.contents, has: (x, y) => pixelOf(sprite, x, y)[3] !== 0 });

/** Where two sprites differ. */
const differenceOf = (a: AtlasSprite, b: AtlasSprite): Mask => ({
  ...a.contents,
  has: (x, y) => pixelOf(a, x, y).join() !== pixelOf(b, x, y).join(),
});

function emitThrough(emitter: QuadEmitter, mask: Mask, sprite: AtlasSprite, level: number, rgb = 0xffffff): void {
  const { BAKE_LOCK_UV, BAKE_FLIP_U } = MutableQuadView;
  const depth = 7.5 / 16 - level * LAYER_GAP;
  for (let y = 0; y < mask.height; y++) {
    const bottom = 1 - (y + 1) / mask.height;
    const top = 1 - y / mask.height;
    const emitRun = (start: number, end: number): void => {
      const left = start / mask.width;
      const right = end / mask.width;
      paint(emitter, 0xff000000 | rgb);
      emitter.square('south', left, bottom, right, top, depth).spriteBake(sprite, BAKE_LOCK_UV).emit();
      paint(emitter, 0xff000000 | rgb);
      emitter.square('north', 1 - right, bottom, 1 - left, top, depth);
      emitter.spriteBake(sprite, BAKE_LOCK_UV | BAKE_FLIP_U).emit();
    };
    forEachRun(mask.width, (x) => mask.has(x, y), emitRun);
  }
}

/** A bucket or another container: its `base`, a fluid that shows through the mask `fluid`, and a `cover`. */
export function readFluidContainer(json: JsonNode, dependencies: ModelDependencies): Geometry {
  const id = json.get('fluid').identifier();
  const isCoverMask = json.get('cover_is_mask').boolean(true);
  const fluid = FluidRenderHandlerRegistry.get(id) ?? findFluid(id, TextureIndex.of(dependencies.resourceManager));
  if (fluid) dependencies.addSprite(fluid.still);
  return {
    bake(emitter, baker, { textures }) {
      // The usual parent is a file of the mod loader. Without it, the game's buckets tell where the fluid goes.
      const base = baker.getSprite(textures.has('base') ? '#base' : 'minecraft:item/bucket');
      emitSpriteSlab(emitter, base);
      if (fluid) {
        const mask = textures.has('fluid')
          ? maskOf(baker.getSprite('#fluid'))
          : differenceOf(baker.getSprite('minecraft:item/water_bucket'), baker.getSprite('minecraft:item/bucket'));
        emitThrough(emitter, mask, baker.getSprite(fluid.still), 1, fluid.getFluidColor(NO_WORLD, ORIGIN));
      }
      const cover = textures.has('cover') ? baker.getSprite('#cover') : undefined;
      if (cover) emitThrough(emitter, maskOf(cover), isCoverMask ? base : cover, 2);
      return true;
    },
  };
}
