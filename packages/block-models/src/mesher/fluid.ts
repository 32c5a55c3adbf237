import type { Identifier } from '@twillmc/core';
import { MutableMesh, MutableQuadView } from '@twillmc/mesh';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import type { FluidRenderHandler } from '../blocks/fluid-handlers.js';
import type { BlockModels } from '../loading/block-models.js';
import { LAYERS } from './geometry.js';

/** A fluid with its sprites looked up. */
export interface Fluid {
  readonly handler: FluidRenderHandler;
  readonly still: AtlasSprite;
  readonly flowing: AtlasSprite;
  /** An index into `LAYERS`. */
  readonly layer: number;
}

/** The look of the fluid `id`, if there is such a fluid. */
export function describeFluid(id: Identifier, models: BlockModels): Fluid | undefined {
  const handler = models.getFluidHandler(id);
  const { atlas } = models;
  if (!handler) return undefined;
  const still = atlas.getSprite(handler.still);
  const whole = new MutableMesh().emitter().uvUnitSquare().spriteBake(still, MutableQuadView.BAKE_NORMALIZED);
  return { handler, still, flowing: atlas.getSprite(handler.flowing), layer: LAYERS.indexOf(still.layerUnder(whole)) };
}
