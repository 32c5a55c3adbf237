import type { BlockState } from '@twillmc/game';
import { LightProperties } from '@twillmc/game/light';
import type { BlockModels } from '../loading/block-models.js';
import { BlockTable, Cell } from '../mesher/block-table.js';

function opacityOf(state: BlockState, cell: number): number {
  if ((cell & Cell.ALL_SIDES) === Cell.ALL_SIDES || state.isOf('minecraft:tinted_glass')) return 15;
  return cell & (Cell.DARKENS | Cell.HAS_FLUID) ? 1 : 0;
}

/**
 * A `getLightProperties` for a `LightingProvider` that needs no game data, and so suits mods' blocks. A model with six
 * solid sides is opaque, and luminance is that of `BlockRenderSettings`.
 *
 * @example
 * declare const models: BlockModels;
 * const getLightProperties = lightFromModels(models);
 * const light = new LightingProvider(world, { bottomY: 0, height: 256, getLightProperties });
 */
export function lightFromModels(models: BlockModels): (state: BlockState) => LightProperties {
  // A model that throws is the mesher's to report.
  const table = new BlockTable(models, () => {});
  return (state) => {
    const cell = table.cellOf(state);
    const luminance = table.blocks[cell >> Cell.NUMBER_SHIFT]?.luminance ?? 0;
    return { ...LightProperties.of(state, opacityOf(state, cell)), luminance };
  };
}
