import { Block, Item, type PlacementContext, type PropertyLists, type PropertyValues } from '@twillmc/content';
import { type BlockPos, Direction } from '@twillmc/core';
import type { ActionResult, BlockHitResult, Hand, ServerEntity } from '@twillmc/game';
import { lookingDirection } from '../blocks/placement.js';
import { wearHeld } from '../items/tools.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import type { BlockUse, Placing } from '../plugin-hooks.js';
import { startEating } from './eating.js';

const endsClick = (result: ActionResult | undefined): boolean => result === 'success' || result === 'fail';

/**
 * Asks a hook of the mod's item in a hand, and wears the item if it did something. Returns whether that ends the click.
 */
function callItemHook(player: ManagedPlayer, hand: Hand, ask: (item: Item) => ActionResult | undefined): boolean {
  const item = Item.get(player.getStackInHand(hand).item);
  const result = item && ask(item);
  if (item && result === 'success' && player.getStackInHand(hand).isOf(item.id)) wearHeld(player, hand, 1);
  return endsClick(result);
}

/** Offers a click to the mod's block that it hit. Returns whether the block took it. */
export function useContentBlock(player: ManagedPlayer, hit: BlockHitResult): boolean {
  const block = Block.get(player.world.getBlockState(hit.blockPos).block);
  const placed = block?.at(player.world, hit.blockPos);
  return endsClick(placed && block?.settings.onUse?.(placed, player, hit));
}

/** Offers a click on a block to the mod's item that made it. Returns whether the item took it. */
export function useContentOnBlock(player: ManagedPlayer, hand: Hand, hit: BlockHitResult): boolean {
  // As in the game, adventure mode lets no item act on a block.
  return player.canBuild && callItemHook(player, hand, ({ settings }) => settings.useOnBlock?.(player, hand, hit));
}

/** Offers a click on an entity to the mod's item that made it. Returns whether the item took it. */
export function useContentOnEntity(player: ManagedPlayer, hand: Hand, entity: ServerEntity): boolean {
  return callItemHook(player, hand, ({ settings }) => settings.useOnEntity?.(player, hand, entity));
}

/** What the item in a hand does by itself: its mod's hook, or else being eaten. */
export function useHeldItem(player: ManagedPlayer, hand: Hand): void {
  if (!callItemHook(player, hand, ({ settings }) => settings.use?.(player, hand))) startEating(player, hand);
}

function usualPlacement(lists: PropertyLists, context: PlacementContext): PropertyValues<PropertyLists> {
  const { side, horizontalPlayerFacing } = context;
  const facing = lists.facing?.includes('up') ? side : Direction.opposite(horizontalPlayerFacing);
  const wanted = Object.entries({ facing, axis: Direction.axis(side) });
  return Object.fromEntries(wanted.filter(([name, value]) => lists[name]?.includes(value)));
}

/** What a mod's item places at `pos`. For any other item it is `undefined`. */
export function placeContent(player: ManagedPlayer, { hand, side }: BlockUse, pos: BlockPos): Placing | undefined {
  const stack = player.getStackInHand(hand);
  const block = Item.get(stack.item)?.block;
  if (!block) return undefined;
  const context = { player, pos, side, horizontalPlayerFacing: lookingDirection(player.yaw), stack };
  const { getPlacementState } = block.settings;
  const properties = getPlacementState ? getPlacementState(context) : usualPlacement(block.stateManager.lists, context);
  return { state: properties && block.getState(properties) };
}
