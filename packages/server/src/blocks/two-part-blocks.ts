import { BlockPos, Direction } from '@twillmc/core';
import type { BlockState, BlockView } from '@twillmc/game';

const TWO_HIGH =
  /^minecraft:(\w+_door|sunflower|lilac|rose_bush|peony|tall_(sea)?grass|large_fern|pitcher_plant|small_dripleaf)$/;
const BED = /^minecraft:\w+_bed$/;

/** A block and where it goes. */
export interface PlacedBlock {
  readonly pos: BlockPos;
  readonly state: BlockState;
}

/** The other part of a door, a tall plant or a bed, as it should be. */
function otherPartOf({ pos, state }: PlacedBlock): PlacedBlock | undefined {
  if (TWO_HIGH.test(state.block)) {
    const isUpper = state.get('half') === 'upper';
    return {
      pos: BlockPos.offset(pos, isUpper ? 'down' : 'up'),
      state: state.with('half', isUpper ? 'lower' : 'upper'),
    };
  }
  const facing = state.get('facing');
  if (!BED.test(state.block) || !Direction.isValid(facing)) return undefined;
  const isHead = state.get('part') === 'head';
  return { pos: BlockPos.offset(pos, facing, isHead ? -1 : 1), state: state.with('part', isHead ? 'foot' : 'head') };
}

/** The blocks that placing one makes: two for a door, a tall plant or a bed. */
export function withOtherPart(placed: PlacedBlock): PlacedBlock[] {
  const other = otherPartOf(placed);
  return other ? [otherPartOf(other) as PlacedBlock, other] : [placed];
}

/** Where the other part of the block at `pos` is, if it has one there. */
export function findOtherPart(world: BlockView, pos: BlockPos): BlockPos | undefined {
  const other = otherPartOf({ pos, state: world.getBlockState(pos) });
  if (!other) return undefined;
  const found = world.getBlockState(other.pos);
  const leadsBack = otherPartOf({ pos: other.pos, state: found });
  return found.isOf(other.state.block) && leadsBack && BlockPos.equals(leadsBack.pos, pos) ? other.pos : undefined;
}
