import type { BlockPos, Direction, Identifier } from '@twillmc/core';
import type { ActionResult, BlockHitResult, BlockState, ItemStack, ServerPlayerEntity } from '@twillmc/game';
import type { ItemSettings } from '../items/item-settings.js';
import type { PropertyLists, PropertyValues } from './block-properties.js';
import type { PlacedBlock } from './placed-block.js';

/**
 * What a block is like to walk into and to look through. A `cube` is opaque. A `cutout` collides like a cube, and may
 * have holes or a smaller model. Nothing collides with what is `passable`. The slabs fill half of their cell.
 */
export type BlockShape = 'cube' | 'cutout' | 'passable' | 'bottom_slab' | 'top_slab';

/** A kind of tool. */
export type ToolType = 'pickaxe' | 'axe' | 'shovel' | 'hoe';

/** What a tool is made of, from the weakest up. Gold counts as wood. */
export type ToolMaterial = 'wooden' | 'stone' | 'iron' | 'diamond' | 'netherite';

/** How a player is placing a block. */
export interface PlacementContext {
  readonly player: ServerPlayerEntity;
  /** Where it will be. */
  readonly pos: BlockPos;
  /** The side of the block that was clicked. */
  readonly side: Direction;
  /** The horizontal direction in which the player looks. */
  readonly horizontalPlayerFacing: Direction;
  readonly stack: ItemStack;
}

/** The block entity of a mod's block. Its type has the block's id, and it keeps its own data in attachments. */
export interface BlockEntitySettings<P extends PropertyLists = PropertyLists> {
  /** The number of slots of its inventory, which drops when the block is broken. Default: it has none. */
  readonly inventorySize?: number;
  /** Whether a stack may be put into a slot, by a player or by automation. Default: any may. */
  isValid?(slot: number, stack: ItemStack): boolean;
  /**
   * Gives the function that runs in each tick of the server while the block is loaded. It is called once, before the
   * first of them, so it is the place for caches.
   */
  getTicker?(block: PlacedBlock<P>): (() => void) | undefined;
  /** Blocks that had this block entity in earlier versions of the mod. Saved ones that have it become this block. */
  readonly formerBlocks?: readonly Identifier[];
}

/** What a mod's block is like. The hooks run on the server; one that throws is reported, and does nothing more. */
export interface BlockSettings<P extends PropertyLists = PropertyLists> {
  /** Its name in English. The mod's language files come before it. Default: made from its id. */
  readonly name?: string;
  /** The values of each property, the default first, such as `{ lit: [false, true] }`. */
  readonly properties?: P;
  /** Default: `cube`. */
  readonly shape?: BlockShape | ((properties: PropertyValues<NoInfer<P>>) => BlockShape);
  /** How long it takes to dig: stone has 1.5. `Infinity` never breaks in survival mode. Default: 1, or 0 if it is `passable`. */
  readonly hardness?: number;
  /** The tool that digs it faster. */
  readonly tool?: ToolType;
  /** The weakest `tool` that makes it drop anything. Default: a hand does. */
  readonly requiresTool?: ToolMaterial;
  /** What it drops if no loot table is made for it: its own item, another item, or nothing. Default: `self`. */
  readonly drops?: 'self' | 'nothing' | Identifier;
  /** The light that it gives, from 0 to 15. Default: 0. */
  readonly luminance?: number | ((properties: PropertyValues<NoInfer<P>>) => number);
  /**
   * One of the game's blocks, which a client sees if it lacks the resource pack or no spare state is left. Default:
   * a plain one of the same shape.
   */
  readonly fallback?: Identifier | BlockState | ((properties: PropertyValues<NoInfer<P>>) => Identifier | BlockState);
  /** The settings of the item that places it, which has its id, or `false` for none. */
  readonly item?: ItemSettings | false;
  /** Gives it a block entity. */
  readonly blockEntity?: BlockEntitySettings<NoInfer<P>>;
  /**
   * The properties that it is placed with, or `undefined` to refuse the place. Default: `facing` is towards the player,
   * or away from the clicked block if it can be `up`, and `axis` is that of the clicked side.
   */
  getPlacementState?(context: PlacementContext): Partial<PropertyValues<NoInfer<P>>> | undefined;
  /** A player right-clicks it. After `pass`, its inventory opens, or what they hold is used on it. */
  onUse?(block: PlacedBlock<NoInfer<P>>, player: ServerPlayerEntity, hit: BlockHitResult): ActionResult;
  /** It has taken the place of another block, by a player or by code. */
  onBlockAdded?(block: PlacedBlock<NoInfer<P>>): void;
  /** The block at `sourcePos`, which is beside it, has changed. */
  neighborUpdate?(block: PlacedBlock<NoInfer<P>>, sourcePos: BlockPos): void;
  /** The time that `scheduleTick` asked for has come. */
  scheduledTick?(block: PlacedBlock<NoInfer<P>>): void;
}
