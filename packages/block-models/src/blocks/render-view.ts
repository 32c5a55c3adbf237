import type { NbtCompound } from '@twillmc/codec';
import type { BlockPos } from '@twillmc/core';
import { type BlockEntity, BlockState } from '@twillmc/game';
import type { SectionedBlockView } from '@twillmc/game/light';

/** A colour that depends on the biome. */
export type BiomeColor = 'grass' | 'foliage' | 'dry_foliage' | 'water';

/**
 * What a mesher reads. Any `BlockView` will do, and each other method improves the picture.
 * No method may keep `pos`, which is reused.
 */
export interface BlockRenderView extends SectionedBlockView {
  /** From 0 to 15. Default: 15. */
  getSkyLight?(pos: BlockPos): number;
  /** From 0 to 15. Default: 0. */
  getBlockLight?(pos: BlockPos): number;
  /** As `0xRRGGBB`. Default: the colours of plains. */
  getColor?(pos: BlockPos, kind: BiomeColor): number;
  /** Where render data is read from, in a world. */
  getBlockEntity?(pos: BlockPos): BlockEntity | undefined;
  /** Render data that was read earlier, in a view that has no block entities, such as a worker's. */
  getBlockEntityRenderData?(pos: BlockPos): unknown;
  /** The saved form of a block entity, in any version's layout: a sign's text, a banner's patterns and so on. */
  getBlockEntityNbt?(pos: BlockPos): NbtCompound | undefined;
}

/** The view of a block that is in no world, such as an item. */
export const NO_WORLD: BlockRenderView = { getBlockState: () => BlockState.AIR };
/** Where a block that is in no world is. */
export const ORIGIN: BlockPos = { x: 0, y: 0, z: 0 };

/** The colours of plains. */
export const PLAINS: Record<BiomeColor, number> = {
  grass: 0x91bd59,
  foliage: 0x77ab2f,
  dry_foliage: 0xa37546,
  water: 0x3f76e4,
};

/** The biome's colour, if the view knows it. */
export function biomeColor(view: BlockRenderView, pos: BlockPos, kind: BiomeColor): number {
  return view.getColor?.(pos, kind) ?? PLAINS[kind];
}
