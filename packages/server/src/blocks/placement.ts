import { BlockPos, Direction, type Identifier } from '@twillmc/core';
import type { BlockProperties, BlockState, BlockView } from '@twillmc/game';
import { clockwiseOf } from '@twillmc/game/internal';
import type { BlockUse } from '../plugin-hooks.js';
import { type PlacedBlock, withOtherPart } from './two-part-blocks.js';

const REPLACEABLE = /^minecraft:((cave_|void_)?air|water|lava|fire|(short|tall)_grass|(large_)?fern|dead_bush|vine)$/;
// The others, such as chests, face the player.
const FACES_AWAY = /_(stairs|door|fence_gate|bed|button)$|:(observer|lever)$/;
const HANGS_ON_WALLS = /(torch|_sign|_banner|_skull|_head|_trapdoor|_button|:lever|:ladder)$/;
const HAS_WALL_FORM = /^(minecraft:(?:\w+_)?)(?<!hanging_)(torch|sign|banner|skull|head)$/;

/** Whether placing a block may take the place of this one. */
export function isReplaceable(state: BlockState): boolean {
  return REPLACEABLE.test(state.block);
}

/** Degrees clockwise from north, from 0 to 360. */
export function compassAngle(yaw: number): number {
  return (((yaw + 180) % 360) + 360) % 360;
}

/** The horizontal direction that is nearest to a yaw. */
export function lookingDirection(yaw: number): Direction {
  return Direction.HORIZONTAL[Math.round(compassAngle(yaw) / 90) & 3] as Direction;
}

/** Whether `item` is the missing half of this slab. */
export function completesSlab(state: BlockState, item: Identifier): boolean {
  return /^minecraft:\w+_slab$/.test(item) && state.isOf(item) && state.get('type') !== 'double';
}

function halfOf({ side, cursor }: BlockUse): 'top' | 'bottom' {
  return side === 'down' || (side !== 'up' && cursor.y > 0.5) ? 'top' : 'bottom';
}

/** Where a click with `item` places it: in the block that was clicked, or beside it. */
export function targetOf(world: BlockView, use: BlockUse, item: Identifier): BlockPos {
  const clicked = world.getBlockState(use.pos);
  const clickedHalf =
    Direction.axis(use.side) === 'y' ? { up: 'top', down: 'bottom' }[use.side as 'up' | 'down'] : halfOf(use);
  const fillsSlab = completesSlab(clicked, item) && clickedHalf !== (clicked.get('type') ?? 'bottom');
  return isReplaceable(clicked) || fillsSlab ? use.pos : BlockPos.offset(use.pos, use.side);
}

/** The block that an item becomes on this side of another: a torch on a wall is a wall torch. */
export function wallFormOf(block: Identifier, side: Direction): Identifier {
  return Direction.axis(side) === 'y' ? block : (block.replace(HAS_WALL_FORM, '$1wall_$2') as Identifier);
}

/** How a block is turned by the way that it is placed. Each block has only some of these. */
export function wantedProperties(item: Identifier, use: BlockUse, yaw: number, replaced: BlockState): BlockProperties {
  const looking = lookingDirection(yaw);
  const isOnWall = Direction.axis(use.side) !== 'y';
  const standing = FACES_AWAY.test(item) ? looking : Direction.opposite(looking);
  return {
    rotation: Math.round(compassAngle(yaw) / 22.5) & 15,
    axis: Direction.axis(use.side),
    facing: isOnWall && HANGS_ON_WALLS.test(item) ? use.side : standing,
    face: isOnWall ? 'wall' : { up: 'floor', down: 'ceiling' }[use.side as 'up' | 'down'],
    half: halfOf(use),
    type: halfOf(use),
    waterlogged: replaced.isOf('minecraft:water'),
  };
}

/** A chest and the single one beside it that it joins, if there is one that faces the same way. */
function joinChests(world: BlockView, { pos, state }: PlacedBlock, facing: Direction): PlacedBlock[] {
  for (const [step, type, otherType] of [
    [1, 'left', 'right'],
    [-1, 'right', 'left'],
  ] as const) {
    const otherPos = BlockPos.offset(pos, clockwiseOf(facing), step);
    const other = world.getBlockState(otherPos);
    if (!other.isOf(state.block) || other.get('facing') !== facing || (other.get('type') ?? 'single') !== 'single')
      continue;
    return [
      { pos, state: state.with('type', type) },
      { pos: otherPos, state: other.with('type', otherType) },
    ];
  }
  return [{ pos, state }];
}

/** A door that has another on its left is the right wing of a pair. */
function withHinge(world: BlockView, { pos, state }: PlacedBlock, facing: Direction): BlockState {
  const left = world.getBlockState(BlockPos.offset(pos, clockwiseOf(facing), -1));
  return left.block.endsWith('_door') && left.get('hinge') !== 'right' ? state.with('hinge', 'right') : state;
}

/** All the blocks that placing one sets, or none if there is no room for them. A sneaking player keeps chests apart. */
export function planPlacing(world: BlockView, placed: PlacedBlock, sneaking: boolean): PlacedBlock[] {
  const { pos, state } = placed;
  const present = world.getBlockState(pos);
  if (completesSlab(present, state.block)) {
    const dry = present.get('waterlogged') ? present.with('waterlogged', false) : present;
    return [{ pos, state: dry.with('type', 'double') }];
  }
  const facing = state.get('facing') as Direction | undefined;
  const isDoor = facing && /^minecraft:\w+_door$/.test(state.block);
  const parts = withOtherPart({ pos, state: isDoor ? withHinge(world, placed, facing) : state });
  if (!parts.every((part) => isReplaceable(world.getBlockState(part.pos)))) return [];
  return facing && !sneaking && /^minecraft:(trapped_)?chest$/.test(state.block)
    ? joinChests(world, placed, facing)
    : parts;
}
