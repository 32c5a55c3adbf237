import type { BlockPos, Direction, Vec3 } from '@twillmc/core';

/** Where a player pointed, or a ray met a block. */
export interface BlockHitResult {
  readonly blockPos: BlockPos;
  readonly side: Direction;
  /** The exact point. Twill's own hosts always give it. */
  readonly pos?: Vec3;
}

/** Where a player pointed, or a ray met an entity. */
export interface EntityHitResult<Target> {
  readonly entity: Target;
  /** The exact point. */
  readonly pos: Vec3;
}
