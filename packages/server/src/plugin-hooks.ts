import type { BlockPos, Direction, Vec3 } from '@twillmc/core';
import type { BlockProperties, BlockState, DamageSource, Hand } from '@twillmc/game';
import type { TrackedEntity } from './tracking/tracker.js';

/** A right-click on a block. */
export interface BlockUse {
  readonly hand: Hand;
  readonly pos: BlockPos;
  readonly side: Direction;
  /** Where on the block it was, from 0 to 1 along each axis. */
  readonly cursor: Vec3;
}

/** What using an item on a block comes to: a block, or only that the item is used up. With neither, nothing happens. */
export interface Placing {
  readonly state?: BlockState;
  readonly usedUp?: boolean;
}

/** What an attack does to its target. */
export interface Blow {
  readonly source: DamageSource;
  readonly damage: number;
  /** In blocks a second. */
  readonly knockback: Vec3;
}

/**
 * Lets a host's own plugins, such as flying-squid's, see and change what one player does. They are asked after the
 * rules and the mods have allowed it. A promise is given only when a plugin has to be waited for.
 */
export interface PluginHooks {
  allowMove?(pos: Vec3, onGround: boolean): boolean;
  /** Returns whether the block drops its items, or `undefined` to keep the block. */
  allowBreak?(pos: BlockPos, state: BlockState, harvests: boolean): { readonly harvests: boolean } | undefined;
  /** Returns whether a plugin took the click. */
  useBlock?(use: BlockUse): false | Promise<boolean>;
  /** Returns `undefined` to leave the item to the game. */
  placeItem?(use: BlockUse, target: BlockPos, wanted: BlockProperties): Placing | Promise<Placing> | undefined;
  /** The player has placed or broken a block. */
  blockChanged?(pos: BlockPos, state: BlockState): void;
  /** Takes over dealing a blow, which must end in `strike`. */
  attack?(target: TrackedEntity, blow: Blow): void;
  /** Calls `send` unless a plugin cancels the message. */
  chat?(message: string, send: (message: string) => void): void;
  /** Takes over running a command, which must end in `CommandManager.execute` unless a plugin cancels it. */
  command?(line: string): void;
}
