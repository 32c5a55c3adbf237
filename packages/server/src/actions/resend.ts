import type { BlockPos } from '@twillmc/core';
import type { Hand } from '@twillmc/game';
import { windowSlotOf } from '@twillmc/game/internal';
import type { ManagedPlayer } from '../players/managed-player.js';

// A client acts on its own guess before the server has answered. These tell it the truth after a veto.

/** Sends a block, and the data of a sign or the like. */
export function resendBlock(player: ManagedPlayer, pos: BlockPos): void {
  const { world } = player;
  const chunk = world.chunkAt(pos);
  if (!chunk?.watchers.has(player) || !world.isPosLoaded(pos)) return;
  player.packets.sendBlock(pos);
  world.sendBlockData(chunk, pos, [player]);
}

/** Sends the 27 blocks around one, since a client also removes what it held up, such as the top of a door. */
export function resendBlocksAround(player: ManagedPlayer, center: BlockPos): void {
  for (let x = center.x - 1; x <= center.x + 1; x++)
    for (let y = center.y - 1; y <= center.y + 1; y++)
      for (let z = center.z - 1; z <= center.z + 1; z++) resendBlock(player, { x, y, z });
}

/** Sends what a hand holds, at the end of the tick. */
export function resendHeld({ screens, inventory }: ManagedPlayer, hand: Hand): void {
  screens.resendSlot(windowSlotOf(inventory.getHandSlot(hand)));
}
