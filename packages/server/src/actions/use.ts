import { type Hand, UseBlockCallback, UseItemCallback } from '@twillmc/game';
import { toggleOpen } from '../blocks/openable-blocks.js';
import { lookingDirection } from '../blocks/placement.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { BlockUse } from '../plugin-hooks.js';
import { openSign } from './edit-sign.js';
import { place } from './place.js';
import { inReach } from './reach.js';

/**
 * A player right-clicks a block. The mods are asked, then the block and the host's plugins, and else what is held is
 * placed. Unless a plugin has to be waited for, all is done when it returns.
 */
export async function useBlock(player: ManagedPlayer, use: BlockUse): Promise<void> {
  const { world } = player;
  const { hand, pos, side } = use;
  if (!player.canAct || !inReach(player, pos)) return;
  if (UseBlockCallback.EVENT.invoker()(player, world, hand, { blockPos: pos, side }) !== 'pass') return;

  const skipsBlock = hand === 'off_hand' || (player.sneaking && !player.getStackInHand(hand).isEmpty);
  if (!skipsBlock) {
    if (player.screens.openAt(pos)) return;
    if (openSign(player, pos) || toggleOpen(world, pos, lookingDirection(player.yaw))) return;
    const pluginsAnswer = player.plugins.useBlock?.(use);
    if (pluginsAnswer && (await pluginsAnswer)) return;
  }
  await place(player, use);
}

/** A player right-clicks with the item in a hand. */
export function useItem(player: ManagedPlayer, hand: Hand): void {
  if (player.canAct && !player.getStackInHand(hand).isEmpty)
    UseItemCallback.EVENT.invoker()(player, player.world, hand);
}
