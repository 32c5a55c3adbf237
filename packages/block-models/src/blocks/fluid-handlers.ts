import { type BlockPos, guard, Identifier, type Registration } from '@twillmc/core';
import { WHITE } from './block-colors.js';
import { RenderRegistry } from './render-registry.js';
import { type BlockRenderView, biomeColor } from './render-view.js';

/** How a fluid looks. */
export interface FluidRenderHandler {
  /** The sprite of a level surface. */
  readonly still: Identifier;
  /** The sprite of sides and slopes, which shows two blocks each way. */
  readonly flowing: Identifier;
  /** Its colour at a place, as `0xRRGGBB`. */
  getFluidColor(view: BlockRenderView, pos: BlockPos): number;
}

const handlers = /* @__PURE__ */ new RenderRegistry<FluidRenderHandler>('fluid render handler');

const WATER: FluidRenderHandler = {
  still: 'minecraft:block/water_still',
  flowing: 'minecraft:block/water_flow',
  getFluidColor: (view, pos) => biomeColor(view, pos, 'water'),
};
const LAVA: FluidRenderHandler = {
  still: 'minecraft:block/lava_still',
  flowing: 'minecraft:block/lava_flow',
  getFluidColor: () => WHITE,
};

/** The sprites of the fluids that mods registered. */
export function fluidSprites(): Identifier[] {
  return handlers.values().flatMap(({ still, flowing }) => [still, flowing]);
}

/** The look of each fluid. A block with a fluid's id is drawn as that fluid, by its `level`. Water and lava are built in. */
export const FluidRenderHandlerRegistry = {
  /**
   * Sets the look of a fluid. Without `getFluidColor` it is not tinted.
   *
   * @throws `DUPLICATE_ID` if the fluid already has a registered handler, or `INVALID_IDENTIFIER` for a wrong id.
   * @example
   * FluidRenderHandlerRegistry.register('demo:oil', {
   *   still: 'demo:block/oil_still',
   *   flowing: 'demo:block/oil_flow',
   *   getFluidColor: () => 0x332211,
   * });
   */
  register(
    fluid: Identifier,
    handler: Pick<FluidRenderHandler, 'still' | 'flowing'> & Partial<FluidRenderHandler>,
  ): Registration {
    const color = (view: BlockRenderView, pos: BlockPos): number => handler.getFluidColor?.(view, pos) ?? WHITE;
    return handlers.register(fluid, {
      still: Identifier.parse(handler.still),
      flowing: Identifier.parse(handler.flowing),
      getFluidColor: guard(color, { role: `The colour of ${fluid}`, fallback: WHITE }),
    });
  },
  /** The look of a fluid, if it has one. */
  get(fluid: Identifier): FluidRenderHandler | undefined {
    const registered = handlers.get(fluid);
    if (registered) return registered;
    if (fluid === 'minecraft:water') return WATER;
    return fluid === 'minecraft:lava' ? LAVA : undefined;
  },
};
