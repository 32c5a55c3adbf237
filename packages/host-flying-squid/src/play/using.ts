import { BlockPos, Direction } from '@twillmc/core';
import { type BlockState, type Hand, UseBlockCallback } from '@twillmc/game';
import { blockStates, entryOf, isSolid, shownStateId } from '../game/game-data.js';
import type { SquidPlayer } from '../game/squid-player.js';
import { toSlot } from '../screens/item-slots.js';
import { reportFault, toVec3 } from '../squid/handles.js';
import { library } from '../squid/library.js';
import { inReach } from './reach.js';

const REPLACEABLE = /^minecraft:((cave_|void_)?air|water|lava|fire|(short|tall)_grass|(large_)?fern|dead_bush|vine)$/;
// The others, such as chests, face the player.
const FACES_AWAY = /_(stairs|door|fence_gate|bed)$|:observer$/;

/** A right-click on a block. */
export interface BlockUse {
  readonly hand: Hand;
  readonly pos: BlockPos;
  readonly side: Direction;
  /** How high on the side it was, from 0 to 1. */
  readonly cursorY: number;
}

function occupied({ world }: SquidPlayer, { x, y, z }: BlockPos): boolean {
  return world.players.some(
    ({ pos }) =>
      Math.abs(pos.x - x - 0.5) < 0.79 && Math.abs(pos.z - z - 0.5) < 0.79 && pos.y < y + 1 && pos.y + 1.8 > y,
  );
}

/** What flying-squid's `placeItem` and its handlers are told. */
function describePlacing(player: SquidPlayer, use: BlockUse, target: BlockPos): object {
  const { hand, pos, side, cursorY } = use;
  const stack = player.getStackInHand(hand);
  // Clockwise from north.
  const angle = (((player.yaw + 180) % 360) + 360) % 360;
  const looking = Direction.HORIZONTAL[Math.round(angle / 90) & 3] as Direction;
  const half = side === 'down' || (side !== 'up' && cursorY > 0.5) ? 'top' : 'bottom';
  return {
    item: library().Item.fromNotch(toSlot(stack)),
    player: player.handle,
    angle,
    direction: Direction.id(side),
    directionVector: toVec3(Direction.vector(side)),
    referencePosition: toVec3(pos),
    placedPosition: toVec3(target),
    properties: {
      rotation: Math.round(angle / 22.5) & 15,
      axis: Direction.axis(side),
      facing: FACES_AWAY.test(stack.item) ? looking : Direction.opposite(looking),
      half,
      type: half,
      waterlogged: player.world.getBlockState(target).isOf('minecraft:water'),
    },
  };
}

async function place(player: SquidPlayer, use: BlockUse): Promise<void> {
  const { world, inventory } = player;
  const replaceable = (state: BlockState): boolean => REPLACEABLE.test(state.block);
  const target = replaceable(world.getBlockState(use.pos)) ? use.pos : BlockPos.offset(use.pos, use.side);
  const slot = inventory.getHandSlot(use.hand);
  const stack = inventory.getStack(slot);
  const { registry } = library();
  // flying-squid may answer later, so this is asked again afterwards.
  const possible = (): boolean =>
    !player.removed &&
    player.world === world &&
    world.isPosLoaded(target) &&
    replaceable(world.getBlockState(target)) &&
    inventory.getStack(slot).canStackWith(stack);
  if (stack.isEmpty || !entryOf(registry.itemsByName, stack.item) || !possible()) return;

  const answer = world.server.squid.placeItem(describePlacing(player, use, target));
  const { id = -1, data = 0, usedUp } = answer instanceof Promise ? await answer : answer;
  const block = registry.blocks[id];
  const stateId = block && Math.min(block.maxStateId, block.minStateId + data);
  if (!possible() || (stateId === undefined && !usedUp)) return;
  if (stateId !== undefined && isSolid(blockStates().fromId(stateId)) && occupied(player, target)) return;
  // A tool, such as flint and steel, stays.
  if (!player.creative && !entryOf(registry.itemsByName, stack.item)?.maxDurability) {
    inventory.setStack(slot, stack.withCount(inventory.getStack(slot).count - 1));
  }
  if (stateId !== undefined) await world.placeStateId(target, stateId);
}

/** Offers a click to the mods, then to the block's container and flying-squid's plugins, and else places what is held. */
export async function useBlock(player: SquidPlayer, use: BlockUse): Promise<void> {
  const { world, handle } = player;
  const { hand, pos, side } = use;
  if (!inReach(player, pos) || player.gameMode === 'spectator') return;
  if (UseBlockCallback.EVENT.invoker()(player, world, hand, { blockPos: pos, side }) !== 'pass') return;
  try {
    if (hand === 'main_hand' && !(handle.crouching && !player.getStackInHand(hand).isEmpty)) {
      const blockEntity = world.getBlockEntity(pos);
      if (blockEntity && player.screens.open(blockEntity)) return;
      const block = library().Block.fromStateId(shownStateId(world.getBlockState(pos)), 0);
      Object.assign(block, { position: toVec3(pos), direction: Direction.id(side) });
      if (await world.server.squid.interactWithBlock({ block, player: handle })) return;
    }
    if (player.gameMode !== 'adventure') await place(player, use);
  } catch (error) {
    reportFault(error);
  }
}
