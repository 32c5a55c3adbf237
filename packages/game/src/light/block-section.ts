import type { Vec3 } from '@twillmc/core';
import type { BlockState } from '../world/block-state.js';
import type { BlockView } from '../world/world.js';

/** The blocks of a section of 16 by 16 by 16. A reader neither changes nor keeps it. */
export interface BlockSection {
  /** The states that `indices` refer to. */
  readonly palette: readonly BlockState[];
  /** The palette index of each block, at `y << 8 | z << 4 | x`. Without it, all blocks are the palette's first. */
  readonly indices?: ArrayLike<number> | undefined;
}

/** A `BlockView` that may also give whole sections, which is many times as fast as block by block. */
export interface SectionedBlockView extends BlockView {
  /** The section at a position counted in sections, or `undefined` if it is all air. */
  getBlockSection?(section: Vec3): BlockSection | undefined;
}
