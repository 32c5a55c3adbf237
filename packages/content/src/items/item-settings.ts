import type { Identifier } from '@twillmc/core';
import type { ActionResult, BlockHitResult, Hand, ItemStack, ServerEntity, ServerPlayerEntity } from '@twillmc/game';

/** What eating an item does. */
export interface FoodComponent {
  /** The food points that it gives, of 20. Bread gives 5. */
  readonly nutrition: number;
  /** The saturation that it gives. Bread gives 6. Default: 0. */
  readonly saturation?: number;
  /** Whether a player who is not hungry can eat it. Default: no. */
  readonly canAlwaysEat?: boolean;
  /** How long eating takes. Default: 1.6. */
  readonly consumeSeconds?: number;
  /** What is left of it, such as `minecraft:bowl`. */
  readonly remainder?: Identifier;
}

/**
 * What a mod's item is like. The hooks run on the server; one that throws is reported, and counts as `fail`. An item
 * with `durability` loses one use each time that a hook answers `success`.
 */
export interface ItemSettings {
  /** Its name in English. The mod's language files come before it. Default: made from its id. */
  readonly name?: string;
  /** Lines under its name. */
  readonly tooltip?: readonly string[];
  /** How many fit in a stack, from 1 to 99. Default: 64, or 1 if it has `durability`. */
  readonly maxCount?: number;
  /** How many uses it lasts. Default: it does not wear. */
  readonly durability?: number;
  /** Makes it edible. */
  readonly food?: FoodComponent;
  /** One of the game's tools, such as `minecraft:iron_pickaxe`, as which it digs, hits and wears. */
  readonly actsAs?: Identifier;
  /** One of the game's items, as which a client without the resource pack sees it. Default: its block's fallback, or paper. */
  readonly fallback?: Identifier;
  /** A player right-clicks with it, and no block or entity took the click. After `pass`, food is eaten. */
  use?(player: ServerPlayerEntity, hand: Hand): ActionResult;
  /** A player right-clicks a block with it, and the block did not take the click. After `pass`, a block's item is placed. */
  useOnBlock?(player: ServerPlayerEntity, hand: Hand, hit: BlockHitResult): ActionResult;
  /** A player right-clicks an entity with it. */
  useOnEntity?(player: ServerPlayerEntity, hand: Hand, entity: ServerEntity): ActionResult;
  /** A player has eaten one of `stack`. */
  finishUsing?(player: ServerPlayerEntity, stack: ItemStack): void;
}
