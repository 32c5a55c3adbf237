import { Identifier } from '@twillmc/core';
import { WHITE } from './block-colors.js';
import { type FluidRenderHandler, FluidRenderHandlerRegistry } from './fluid-handlers.js';
import type { TextureIndex, TextureKind } from './texture-index.js';

const noise = /^(blocks?|fluids?|liquids?|still|flow|flowing|source)$/;
const STILL: TextureKind = { path: /(^|[/_])still([/_]|$)|(^|\/)(fluid|liquid)s?\/(?!.*(flow|overlay))/, noise };
const FLOWING: TextureKind = { path: /(^|[/_])flow(ing)?([/_]|$)/, noise };

/** The look of a mod's fluid, from the particle of its block or from textures that are named like it. */
export function findFluid(
  fluid: Identifier,
  textures: TextureIndex,
  particle?: Identifier,
): FluidRenderHandler | undefined {
  const named = textures.find(STILL, fluid);
  const still = named ?? (particle && STILL.path.test(Identifier.path(particle)) ? particle : undefined);
  if (!still) return undefined;
  // The game's water is grey without its colour.
  if (still === 'minecraft:block/water_still') return FluidRenderHandlerRegistry.get('minecraft:water');
  return { still, flowing: textures.find(FLOWING, still) ?? still, getFluidColor: () => WHITE };
}
