import { BlockPos, Direction, type Identifier } from '@twillmc/core';
import type { BlockProperties, BlockState } from '@twillmc/game';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { BlockUse, Placing } from '../plugin-hooks.js';
import { openSign } from './edit-sign.js';

const REPLACEABLE = /^minecraft:((cave_|void_)?air|water|lava|fire|(short|tall)_grass|(large_)?fern|dead_bush|vine)$/;
// The others, such as chests, face the player.
const FACES_AWAY = /_(stairs|door|fence_gate|bed)$|:observer$/;
// Half a block and half a player, less a margin for rounding.
const TOUCHING_DISTANCE = 0.79;
const PLAYER_HEIGHT = 1.8;

function isReplaceable(state: BlockState): boolean {
  return REPLACEABLE.test(state.block);
}

function hasPlayerIn({ world }: ManagedPlayer, { x, y, z }: BlockPos): boolean {
  return world.players.some(
    ({ pos }) =>
      Math.abs(pos.x - x - 0.5) < TOUCHING_DISTANCE &&
      Math.abs(pos.z - z - 0.5) < TOUCHING_DISTANCE &&
      pos.y < y + 1 &&
      pos.y + PLAYER_HEIGHT > y,
  );
}

/** Degrees clockwise from north, from 0 to 360. */
export function compassAngle(yaw: number): number {
  return (((yaw + 180) % 360) + 360) % 360;
}

/** How a block is turned by the way that it is placed. Each block has only some of these. */
function wantedProperties(player: ManagedPlayer, { hand, side, cursorY }: BlockUse, target: BlockPos): BlockProperties {
  const angle = compassAngle(player.yaw);
  const looking = Direction.HORIZONTAL[Math.round(angle / 90) & 3] as Direction;
  const half = side === 'down' || (side !== 'up' && cursorY > 0.5) ? 'top' : 'bottom';
  return {
    rotation: Math.round(angle / 22.5) & 15,
    axis: Direction.axis(side),
    facing: FACES_AWAY.test(player.getStackInHand(hand).item) ? looking : Direction.opposite(looking),
    half,
    type: half,
    waterlogged: player.world.getBlockState(target).isOf('minecraft:water'),
  };
}

function useAsTheGameDoes(
  { world }: ManagedPlayer,
  item: Identifier,
  target: BlockPos,
  wanted: BlockProperties,
): Placing {
  const mob = /^(minecraft:\w+)_spawn_egg$/.exec(item)?.[1] as Identifier | undefined;
  if (!mob) return { state: world.server.data.blockOf(item, wanted) };
  world.spawnEntity(mob, { x: target.x + 0.5, y: target.y, z: target.z + 0.5 });
  return { usedUp: true };
}

/** A player places what they hold against a block. Unless a plugin has to be waited for, all is done when it returns. */
export async function place(player: ManagedPlayer, use: BlockUse): Promise<void> {
  const { world, inventory, plugins } = player;
  const { data } = world.server;
  const target = isReplaceable(world.getBlockState(use.pos)) ? use.pos : BlockPos.offset(use.pos, use.side);
  const slot = inventory.getHandSlot(use.hand);
  const stack = inventory.getStack(slot);
  // A plugin may answer later, so this is asked again afterwards.
  const isPossible = (): boolean =>
    !player.removed &&
    player.canBuild &&
    player.world === world &&
    world.isPosLoaded(target) &&
    isReplaceable(world.getBlockState(target)) &&
    inventory.getStack(slot).canStackWith(stack);
  if (stack.isEmpty || !isPossible()) return;

  const wanted = wantedProperties(player, use, target);
  const answer = plugins.placeItem?.(use, target, wanted) ?? useAsTheGameDoes(player, stack.item, target, wanted);
  const { state, usedUp } = answer instanceof Promise ? await answer : answer;
  if (!isPossible() || (!state && !usedUp)) return;
  if (state && data.isSolid(state) && hasPlayerIn(player, target)) return;

  // A tool, such as flint and steel, stays.
  if (!player.creative && data.durabilityOf(stack.item) === 0)
    inventory.setStack(slot, stack.withCount(inventory.getStack(slot).count - 1));
  if (!state || !world.setBlockState(target, state)) return;
  plugins.blockChanged?.(target, state);
  openSign(player, target, true);
}
