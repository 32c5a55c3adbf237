import { BlockPos } from '@twillmc/core';
import { type Hand, UseBlockCallback, UseItemCallback } from '@twillmc/game';
import { toggleOpen } from '../blocks/openable-blocks.js';
import { lookingDirection } from '../blocks/placement.js';
import { useContentBlock, useContentOnBlock, useHeldItem } from '../content/use-content.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { BlockUse } from '../plugin-hooks.js';
import { canModifyAt } from '../settings/spawn-protection.js';
import { openSign } from './edit-sign.js';
import { place } from './place.js';
import { inReach } from './reach.js';
import { resendBlock, resendHeld } from './resend.js';

/**
 * A player right-clicks a block. The mods are asked, then the block and the host's plugins, and else what is held is
 * placed. Unless a plugin has to be waited for, all is done when it returns.
 */
export async function useBlock(player: ManagedPlayer, use: BlockUse): Promise<void> {
  await tryUseBlock(player, use);
  resendBlock(player, use.pos);
  resendBlock(player, BlockPos.offset(use.pos, use.side));
  resendHeld(player, use.hand);
}

async function tryUseBlock(player: ManagedPlayer, use: BlockUse): Promise<void> {
  const { world } = player;
  const { hand, pos, side, cursor } = use;
  if (!inReach(player, pos) || !canModifyAt(player, pos)) return;
  player.noteAction();
  const within = (offset: number): number => Math.max(0, Math.min(1, offset || 0));
  const point = { x: pos.x + within(cursor.x), y: pos.y + within(cursor.y), z: pos.z + within(cursor.z) };
  const hit = { blockPos: pos, side, pos: point };
  if (UseBlockCallback.EVENT.invoker()(player, world, hand, hit) !== 'pass') return;
  if (!player.canAct || player.removed || player.world !== world) return;

  const skipsBlock = hand === 'off_hand' || (player.sneaking && !player.getStackInHand(hand).isEmpty);
  if (!skipsBlock) {
    // The first of these that takes the click ends it.
    if (useContentBlock(player, hit)) return;
    if (player.screens.openAt(pos)) return;
    if (openSign(player, pos)) return;
    if (toggleOpen(world, pos, lookingDirection(player.yaw))) return;
    const pluginsAnswer = player.plugins.useBlock?.(use);
    if (pluginsAnswer && (await pluginsAnswer)) return;
  }
  if (!useContentOnBlock(player, hand, hit)) await place(player, use);
}

/** A player right-clicks with the item in a hand. */
export function useItem(player: ManagedPlayer, hand: Hand): void {
  resendHeld(player, hand);
  if (!player.alive || player.getStackInHand(hand).isEmpty) return;
  player.noteAction();
  const passed = UseItemCallback.EVENT.invoker()(player, player.world, hand) === 'pass';
  if (passed && player.canAct && !player.removed) useHeldItem(player, hand);
}
