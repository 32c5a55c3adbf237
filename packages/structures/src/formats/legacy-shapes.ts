import { BlockPos, Direction } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import type { Structure } from '../structure.js';

// Before 1.13 the game did not save what a block's neighbours decide, and a table of names has placeholders for it.

const isStairs = ({ block }: BlockState): boolean => block.endsWith('_stairs');
const isPane = ({ block }: BlockState): boolean => /glass_pane$|iron_bars$/.test(block);
const isFence = ({ block }: BlockState): boolean => block.endsWith('_fence');
const isWall = ({ block }: BlockState): boolean => block.endsWith('_wall');
const isGate = ({ block }: BlockState): boolean => block.endsWith('_fence_gate');
const isDoor = ({ block }: BlockState): boolean => block.endsWith('_door');
const isUpperHalf = (state: BlockState): boolean => state.get('half') === 'upper';

/** The blocks of 1.12 that are whole cubes, which fences, walls and panes join. */
const CUBE =
  /(:|_)(stone|granite|diorite|andesite|dirt|podzol|cobblestone|planks|bedrock|sand|gravel|ore|log|wood|sponge|glass|block|sandstone|wool|bricks|bookshelf|obsidian|crafting_table|furnace|clay|netherrack|glowstone|mycelium|terracotta|concrete|concrete_powder|prismarine|pillar|packed_ice|redstone_lamp|sea_lantern)$/;

function turned(facing: Direction, quarterTurns: number): Direction {
  return Direction.HORIZONTAL[(Direction.HORIZONTAL.indexOf(facing) + quarterTurns) % 4] ?? facing;
}

type Neighbours = (side: Direction) => BlockState;

function shapeStairs(state: BlockState, beside: Neighbours): BlockState {
  const facing = state.get('facing');
  if (!Direction.isValid(facing)) return state;
  const facingOfAlike = (side: Direction): string | undefined =>
    isStairs(beside(side)) && beside(side).get('half') === state.get('half') ? beside(side).get('facing') : undefined;
  const sides = { left: turned(facing, 3), right: turned(facing, 1) };
  // Stairs do not make a corner that would break a row.
  for (const [name, side] of Object.entries(sides)) {
    if (facingOfAlike(facing) === side && facingOfAlike(Direction.opposite(side)) !== facing)
      return state.with('shape', `outer_${name}`);
  }
  for (const [name, side] of Object.entries(sides)) {
    if (facingOfAlike(Direction.opposite(facing)) === side && facingOfAlike(side) !== facing)
      return state.with('shape', `inner_${name}`);
  }
  return state.with('shape', 'straight');
}

function joinSides(state: BlockState, beside: Neighbours): BlockState {
  const isAlike = [isPane, isFence, isWall].find((isKind) => isKind(state)) ?? isFence;
  let joined = state;
  for (const side of Direction.HORIZONTAL) {
    const other = beside(side);
    const isJoined = isAlike(other) || CUBE.test(other.block) || (isGate(other) && !isPane(state));
    const hasHeights = /^(none|low)$/.test(state.get(side) ?? '');
    if (hasHeights) joined = joined.with(side, isJoined ? 'low' : 'none');
    else joined = joined.with(side, String(isJoined));
  }
  return joined;
}

/** A wall has a post, unless it runs straight with nothing on it. */
function shapeWall(state: BlockState, beside: Neighbours): BlockState {
  const wall = joinSides(state, beside);
  const joined = Direction.HORIZONTAL.filter((side) => /^(true|low)$/.test(wall.get(side) ?? '')).join();
  const isStraight = joined === 'north,south' || joined === 'east,west';
  return wall.with('up', !(isStraight && beside('up').isAir));
}

/** The lower half of a door had its facing and whether it is open, and the upper half its hinge. */
function completeDoor(state: BlockState, beside: Neighbours): BlockState {
  const other = beside(isUpperHalf(state) ? 'down' : 'up');
  if (other.block !== state.block) return state;
  const borrowed = isUpperHalf(state) ? ['facing', 'open'] : ['hinge', 'powered'];
  return borrowed.reduce((door, name) => door.with(name, other.get(name) ?? door.get(name) ?? 'false'), state);
}

/** The upper halves of all tall plants were one block. */
function completePlant(state: BlockState, beside: Neighbours): BlockState {
  return beside('down').get('half') === 'lower' ? beside('down').with('half', 'upper') : state;
}

function ruleFor(state: BlockState): ((state: BlockState, beside: Neighbours) => BlockState) | undefined {
  if (isStairs(state)) return shapeStairs;
  if (isWall(state)) return shapeWall;
  if (isPane(state) || isFence(state)) return joinSides;
  if (isDoor(state)) return completeDoor;
  return isUpperHalf(state) ? completePlant : undefined;
}

/** Works out the shapes of stairs, the sides of fences, walls and panes, and the halves of doors and tall plants. */
export function shapeByNeighbours(structure: Structure): void {
  const rules = new Map(structure.palette.map((state) => [state, ruleFor(state)]));
  const { size } = structure;
  for (let y = 0; y < size.y; y++) {
    for (let z = 0; z < size.z; z++) {
      for (let x = 0; x < size.x; x++) {
        const pos = { x, y, z };
        const state = structure.getBlockState(pos);
        const shaped = rules.get(state)?.(state, (side) => structure.getBlockState(BlockPos.offset(pos, side)));
        if (shaped) structure.setBlockState(pos, shaped);
      }
    }
  }
}
