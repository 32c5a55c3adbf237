import {
  BlockRenderSettings,
  ColorProviderRegistry,
  ModelLoadingPlugin,
  scheduleBlockRerender,
} from '@twillmc/block-models';
import { BlockEntity } from '@twillmc/game';
import { COPIED, FACADE_BLOCK, LOOK } from './common.js';
import { BLANK_MODEL, FacadeModel } from './facade-model.js';

const WHITE = 0xffffff;

/** Draws a facade as the block that it copies, with that block's tint. */
export default function initialize(): void {
  ModelLoadingPlugin.register(function drawFacades(context) {
    context.addModel(BLANK_MODEL);
    context.registerBlockStateResolver(FACADE_BLOCK, (_, models) => new FacadeModel(models));
  });

  // It may look like glass, so it must hide none of its neighbours' faces.
  BlockRenderSettings.register(FACADE_BLOCK, { occludes: false });

  ColorProviderRegistry.register(FACADE_BLOCK, (_, view, pos, tintIndex) => {
    const copied = COPIED.get(view, pos);
    if (!copied) return WHITE;
    const colorOfCopied = ColorProviderRegistry.get(copied.block);
    return colorOfCopied?.(copied, view, pos, tintIndex) ?? WHITE;
  });

  LOOK.changed.register((holder) => {
    if (holder instanceof BlockEntity && holder.world.isClient) scheduleBlockRerender(holder.world, holder.pos);
  });
}
