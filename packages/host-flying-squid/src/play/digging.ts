import { BlockPos } from '@twillmc/core';
import { ItemStack } from '@twillmc/game';
import { blockData, entryOf, shownStateId } from '../game/game-data.js';
import type { SquidPlayer } from '../game/squid-player.js';
import { allowedBy, reportFault, toVec3 } from '../squid/handles.js';
import { library } from '../squid/library.js';
import { inReach } from './reach.js';

const BLOCK_BROKEN_EVENT = 2001;

/** The block that each player has begun to dig. */
const digging = new WeakMap<SquidPlayer, BlockPos>();

/** A player begins to dig a block, or says that they have finished. The time that it took is not checked. */
export function dig(player: SquidPlayer, pos: BlockPos, finished: boolean): void {
  const { world, creative } = player;
  const started = digging.get(player);
  digging.set(player, pos);
  if (!inReach(player, pos) || (!creative && player.gameMode !== 'survival')) return;
  const state = world.getBlockState(pos);
  const { diggable, drops } = blockData(state);
  if (state.isAir || (!diggable && !creative)) return;

  const { Block, registry } = library();
  const stateId = shownStateId(state);
  const block = Object.assign(Block.fromStateId(stateId, 0), { position: toVec3(pos) });
  const tool = entryOf(registry.itemsByName, player.getStackInHand('main_hand').item)?.id ?? null;
  const done = finished ? started && BlockPos.equals(started, pos) : block.digTime(tool, creative, false, false) === 0;
  const dug = { position: block.position, block, dropBlock: !creative && Boolean(block.canHarvest(tool)) };
  if (!done || !allowedBy(player.handle, 'dug', dug)) return;

  digging.delete(player);
  world.placeStateId(pos, 0).catch(reportFault);
  const effect = { effectId: BLOCK_BROKEN_EVENT, location: pos, data: stateId, global: false };
  for (const watcher of player.watchers) (watcher as SquidPlayer).client.write('world_event', effect);
  for (const drop of dug.dropBlock ? drops : []) {
    const name = registry.items[drop as number]?.name ?? 'air';
    const stack = ItemStack.of(`minecraft:${name}`);
    if (!stack.isEmpty) world.dropStack({ x: pos.x + 0.5, y: pos.y + 0.5, z: pos.z + 0.5 }, stack);
  }
}
