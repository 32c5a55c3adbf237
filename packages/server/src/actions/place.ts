import type { BlockPos, Identifier } from '@twillmc/core';
import { type BlockProperties, PlayerBlockPlaceEvents } from '@twillmc/game';
import {
  completesSlab,
  isReplaceable,
  planPlacing,
  targetOf,
  wallFormOf,
  wantedProperties,
} from '../blocks/placement.js';
import { removeBlock } from '../blocks/remove-block.js';
import { findOtherPart, type PlacedBlock } from '../blocks/two-part-blocks.js';
import { placeContent } from '../content/use-content.js';
import { wearHeld } from '../items/tools.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { BlockUse, Placing } from '../plugin-hooks.js';
import { canModifyAt } from '../settings/spawn-protection.js';
import { openSign } from './edit-sign.js';
import { resendBlock } from './resend.js';

// Half a block and half a player, less a margin for rounding.
const TOUCHING_DISTANCE = 0.79;
const PLAYER_HEIGHT = 1.8;

function intersectsPlayer({ world }: ManagedPlayer, { pos: { x, y, z }, state }: PlacedBlock): boolean {
  if (!world.server.data.isSolid(state)) return false;
  return world.server.players.some(
    ({ pos, world: theirs, canAct }) =>
      theirs === world &&
      canAct &&
      Math.abs(pos.x - x - 0.5) < TOUCHING_DISTANCE &&
      Math.abs(pos.z - z - 0.5) < TOUCHING_DISTANCE &&
      pos.y < y + 1 &&
      pos.y + PLAYER_HEIGHT > y,
  );
}

function useVanillaItem(player: ManagedPlayer, use: BlockUse, target: BlockPos, wanted: BlockProperties): Placing {
  const { world } = player;
  const { item } = player.getStackInHand(use.hand);
  const mob = /^(minecraft:\w+)_spawn_egg$/.exec(item)?.[1] as Identifier | undefined;
  if (mob) {
    world.spawnEntity(mob, { x: target.x + 0.5, y: target.y, z: target.z + 0.5 });
    return { usedUp: true };
  }
  const { data } = world.server;
  return { state: data.placesBlock(item) ? data.stateWith(wallFormOf(item, use.side), wanted) : undefined };
}

/**
 * A player places what they hold against a block. Unless a plugin has to be waited for, all is done when it returns.
 */
export async function place(player: ManagedPlayer, use: BlockUse): Promise<void> {
  const { world, plugins } = player;
  const stack = player.getStackInHand(use.hand);
  const target = targetOf(world, use, stack.item);
  // A plugin may answer later, so this is asked again afterwards.
  const isPossible = (): boolean =>
    !player.removed &&
    player.canBuild &&
    player.world === world &&
    world.isPosLoaded(target) &&
    canModifyAt(player, target) &&
    (isReplaceable(world.getBlockState(target)) || completesSlab(world.getBlockState(target), stack.item)) &&
    player.getStackInHand(use.hand).canStackWith(stack);
  if (stack.isEmpty || !isPossible()) return;

  const wanted = wantedProperties(stack.item, use, player.yaw, world.getBlockState(target));
  const answer =
    placeContent(player, use, target) ??
    plugins.placeItem?.(use, target, wanted) ??
    useVanillaItem(player, use, target, wanted);
  const { state, usedUp } = answer instanceof Promise ? await answer : answer;
  const blocks = state ? planPlacing(world, { pos: target, state }, player.sneaking) : [];
  if (!isPossible() || (blocks.length === 0 && !usedUp)) return;
  const changesBlock = (block: PlacedBlock): boolean =>
    block.pos === target || isReplaceable(world.getBlockState(block.pos));
  if (blocks.some((block) => !world.isPosLoaded(block.pos) || (changesBlock(block) && intersectsPlayer(player, block))))
    return;
  const placed = blocks.filter(changesBlock);
  // The mods are also asked about a chest that this one would join, since it can then be opened from here.
  const { BEFORE, AFTER } = PlayerBlockPlaceEvents;
  if (!blocks.every((block) => BEFORE.invoker()(world, player, block.pos, block.state)) || !isPossible()) {
    for (const block of blocks) resendBlock(player, block.pos);
    return;
  }

  const held = player.getStackInHand(use.hand);
  if (world.server.data.durabilityOf(held.item) > 0) wearHeld(player, use.hand, 1);
  else if (!player.creative) player.setStackInHand(use.hand, held.withCount(held.count - 1));
  // Tall grass that is in the way goes whole.
  for (const { pos } of blocks) if (findOtherPart(world, pos)) removeBlock(world, pos);
  for (const block of blocks) world.setBlockState(block.pos, block.state);
  for (const block of blocks) plugins.blockChanged?.(block.pos, block.state);
  for (const block of placed) AFTER.invoker()(world, player, block.pos, block.state);
  if (blocks.length > 0) openSign(player, target, true);
}
