import type { Identifier } from '@twillmc/core';
import type { LootTableDefinition } from '@twillmc/data-packs';
import type { StackedPack } from '@twillmc/data-packs/internal';
import type { BlockProperties, BlockState, ServerPlayerEntity } from '@twillmc/game';

/** The game's tags, recipes and loot as far as a host has them. The user's own jar replaces all but the ids. */
export interface DefaultData {
  /** Whether `pack` has each of the game's tags. If not, one that is missing counts as empty. */
  readonly hasEveryTag: boolean;
  /** The lowest pack. */
  pack(): StackedPack['pack'];
  /** The ids in one of the game's registries, if the host knows them all. */
  idsOf?(registry: string): readonly Identifier[] | undefined;
  /** The table of one of the game's blocks that no pack has one for. */
  dropsOf?(block: Identifier): LootTableDefinition;
}

/** The facts about blocks, items and entities that the rules need. The host supplies them. */
export interface GameData {
  readonly defaults: DefaultData;
  /** Sends the tags in the game's own packet, to a player who has joined or after a reload. */
  sendTags?(player: ServerPlayerEntity, joined: boolean): void;
  /** A state with the properties that it leaves out. Throws `INVALID_BLOCK_STATE` if the game has no such state. */
  complete(state: BlockState): BlockState;
  /** Throws `UNKNOWN_ID` if the game has no such entity. */
  checkEntityType(type: Identifier): void;
  /** Throws `UNKNOWN_ID` for an id in the game's own namespace that is none of its items. */
  checkItem(item: Identifier): void;
  /** Whether entities of this type fall. */
  hasGravity(type: Identifier): boolean;
  /** Whether entities collide with a block. */
  isSolid(state: BlockState): boolean;
  /** What a block is called, such as `Chest`. */
  nameOf(state: BlockState): string;
  /** How hard a block is to dig. It is infinity for one that never breaks in survival mode. */
  hardnessOf(state: BlockState): number;
  /** How many times as fast as a hand an item digs a block. */
  digSpeed(state: BlockState, tool: Identifier): number;
  /** Whether a block drops anything when it is dug with `tool`. */
  canHarvest(state: BlockState, tool: Identifier): boolean;
  /** Whether an item places the block of the same name. */
  placesBlock(item: Identifier): boolean;
  /** A block, with those of the `wanted` properties that it has. */
  stateWith(block: Identifier, wanted: BlockProperties): BlockState | undefined;
  /** How many uses a tool lasts, or 0 for an item that does not wear. */
  durabilityOf(item: Identifier): number;
  /** What eating an item gives, if it is food. */
  foodOf(item: Identifier): { readonly nutrition: number; readonly saturation: number } | undefined;
}
