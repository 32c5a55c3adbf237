// biome-ignore-all lint/correctness/noUnusedFunctionParameters: a host that lacks a method ignores them, but editors show their names

import type { NbtCompound } from '@twillmc/codec';
import type { BlockPos, ChunkPos, Identifier, Vec3 } from '@twillmc/core';
import type { ServerEntity } from '../entities/entity.js';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { unsupported } from '../hosting/host-defaults.js';
import { HostEvents } from '../hosting/host-events.js';
import type { ItemStack } from '../items/item-stack.js';
import type { MinecraftServer } from '../minecraft-server.js';
import type { BlockState } from './block-state.js';
import type { Chunk } from './chunk.js';
import { updateNeighbors } from './neighbor-updates.js';
import type { PlaySoundOptions, SpawnParticlesOptions } from './sounds-and-particles.js';
import type { Weather } from './weather.js';
import { World } from './world.js';

/**
 * A dimension as the server has it. Changes are sent to clients and saved.
 *
 * @example
 * if (world.getBlockState(pos).isAir) world.setBlockState(pos, BlockState.of('minecraft:torch'));
 */
export abstract class ServerWorld extends World {
  readonly isClient = false;
  abstract readonly server: MinecraftServer;
  readonly entities: ReadonlyMap<number, ServerEntity> = new Map();
  /** Where new players appear. */
  abstract readonly spawnPos: BlockPos;

  /** The players in this world. */
  get players(): ServerPlayerEntity[] {
    return this.server.players.filter((player) => player.world === this);
  }

  /**
   * Places a block, and sends it to the players who see it. No event can cancel that.
   *
   * @returns `false` if `pos` is not loaded or is outside the world's height. Nothing has changed then.
   * @throws `INVALID_ARGUMENT` if `state` is not a `BlockState`.
   * @throws `INVALID_BLOCK_STATE` if the host has the game's data, and that has no such state.
   * @example
   * world.setBlockState(pos, BlockState.of('minecraft:oak_log', { axis: 'x' }));
   */
  abstract setBlockState(pos: BlockPos, state: BlockState): boolean;

  /**
   * Loads a chunk and keeps it loaded, with or without players near, until the result is disposed.
   *
   * @param pos - Counted in chunks. `ChunkPos.containing` converts a block's position.
   * @throws `INVALID_ARGUMENT` if the chunk is outside the world. The promise also rejects if the chunk cannot be read,
   *   such as with `DAMAGED_FILE`.
   * @example
   * using ticket = await world.forceChunk(ChunkPos.containing(pos));
   * world.setBlockState(pos, BlockState.of('minecraft:beacon'));
   */
  abstract forceChunk(pos: ChunkPos): Promise<ChunkTicket>;

  /**
   * Adds an entity.
   *
   * @param pos - Where its feet will be.
   * @throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk.
   * @throws `UNKNOWN_ID` if the host has the game's data, and that has no such entity.
   * @throws `INVALID_ARGUMENT` for a player, an item or a position outside the world, or `INVALID_IDENTIFIER` for a
   *   malformed type.
   * @example
   * const cow = world.spawnEntity('minecraft:cow', player.pos);
   */
  abstract spawnEntity(type: Identifier, pos: Vec3): ServerEntity;

  /**
   * Adds an item entity, which players can pick up.
   *
   * @throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk.
   * @throws `INVALID_ARGUMENT` for an empty stack, or a position outside the world.
   * @example
   * world.dropStack(player.pos, ItemStack.of('minecraft:emerald', 2));
   */
  abstract dropStack(pos: Vec3, stack: ItemStack): ServerEntity;

  /**
   * Breaks a block, with its particles and its other half. No player's event fires; for those, see
   * `ServerPlayerEntity.tryBreakBlock`. Returns `false` for air, and where nothing is loaded.
   *
   * @param drop - Whether it drops its items, as if dug with the right tool. Default: `true`.
   * @throws `UNSUPPORTED` on a host that cannot break blocks.
   * @example
   * world.breakBlock(pos, false);
   */
  breakBlock(pos: BlockPos, drop?: boolean): boolean {
    return unsupported('breaking of blocks');
  }

  /**
   * Rolls what a block would drop, and leaves it where it is.
   *
   * @param player - Who would dig it, with what they hold. Default: nobody, with the right tool.
   * @throws `UNSUPPORTED` on a host without drops.
   * @example
   * for (const drop of world.getDroppedStacks(pos, player)) player.giveItemStack(drop);
   */
  getDroppedStacks(pos: BlockPos, player?: ServerPlayerEntity): ItemStack[] {
    return unsupported('drops');
  }

  /** Whether one can stand on the block at `pos`. Air, fluids and plants are not solid. */
  isSolid(pos: BlockPos): boolean {
    return !this.getBlockState(pos).isAir;
  }

  /**
   * The game's tags of a sign, a banner or another block entity that has no `BlockEntityType`.
   *
   * @example
   * const frontText = Nbt.get(world.getBlockNbt(pos), 'front_text', 'compound');
   */
  getBlockNbt(pos: BlockPos): NbtCompound | undefined {
    return undefined;
  }

  /**
   * Replaces what {@link ServerWorld.getBlockNbt} returns. Place the block first. Returns `false`, and does nothing, for
   * air and for a block that has a `BlockEntity`.
   *
   * @throws `INVALID_ARGUMENT` if the tags have no `id`.
   * @throws `UNSUPPORTED` on a host that keeps no such tags.
   * @example
   * const above = BlockPos.offset(pos, 'up');
   * const tags = world.getBlockNbt(pos);
   * world.setBlockState(above, world.getBlockState(pos));
   * if (tags) world.setBlockNbt(above, tags);
   */
  setBlockNbt(pos: BlockPos, tags: NbtCompound): boolean {
    return unsupported("blocks' tags");
  }

  /**
   * Moves the place where new players appear, and where those without a spawn point of their own respawn. It is saved.
   *
   * @throws `INVALID_ARGUMENT` if `pos` is outside the world.
   * @throws `UNSUPPORTED` on a host without spawn points.
   * @example
   * server.overworld.setSpawnPos(player.blockPos);
   */
  setSpawnPos(pos: BlockPos): void {
    unsupported('spawn points');
  }

  /** Fires `ServerBlockEvents.NEIGHBOR_UPDATE` for the six blocks around one. Placing a block does so by itself. */
  updateNeighbors(pos: BlockPos): void {
    updateNeighbors(this, pos);
  }

  /**
   * Sets the time, for every world of the server. See {@link World.timeOfDay}.
   *
   * @param ticks - A day has 24,000: 0 is sunrise, 6,000 is noon and 18,000 is midnight.
   * @throws `INVALID_ARGUMENT` if `ticks` is negative or a fraction.
   * @throws `UNSUPPORTED` on a host without time.
   * @example
   * world.setTimeOfDay(6000);
   */
  setTimeOfDay(ticks: number): void {
    unsupported('time');
  }

  /**
   * Sets the weather, for every world of the server.
   *
   * @param ticks - How long until it clears. Default: until it is set again.
   * @throws `INVALID_ARGUMENT` for an unknown weather, or if `ticks` is less than 1 or a fraction.
   * @throws `UNSUPPORTED` on a host without weather.
   * @example
   * world.setWeather('rain', 20 * 60);
   */
  setWeather(weather: Weather, ticks?: number): void {
    unsupported('weather');
  }

  /**
   * Plays a sound for the players who are near. A name that the game lacks is left to their resource packs.
   *
   * @throws `INVALID_ARGUMENT` for an unknown category, a negative volume or a position outside the world.
   * @throws `INVALID_IDENTIFIER` if `sound` is malformed.
   * @throws `UNSUPPORTED` on a host without sounds.
   * @example
   * world.playSound('minecraft:block.bell.use', pos, { category: 'block', pitch: 0.5 });
   */
  playSound(sound: Identifier, pos: Vec3, options?: PlaySoundOptions): void {
    unsupported('sounds');
  }

  /**
   * Shows particles to the players within 32 blocks.
   *
   * @throws `UNKNOWN_ID` for a particle that the game lacks, on a host that has its data, or `INVALID_IDENTIFIER` for a
   *   malformed id.
   * @throws `INVALID_ARGUMENT` for a count over 10,000, another option out of its range, or a position outside the
   *   world.
   * @throws `UNSUPPORTED` on a host without particles.
   * @example
   * world.spawnParticles('minecraft:dust', pos, { count: 20, spread: { x: 1, y: 1, z: 1 }, color: 0x00ff00 });
   */
  spawnParticles(particle: Identifier, pos: Vec3, options?: SpawnParticlesOptions): void {
    unsupported('particles');
  }

  /** Has the world's own data saved soon. Needed only after changing a mutable value in place. */
  markDirty(): void {
    HostEvents.MARKED_DIRTY.invoker()(this);
  }
}

/** Keeps a chunk loaded until it is disposed, or the mod that asked for it is unloaded. */
export interface ChunkTicket extends Disposable {
  readonly chunk: Chunk<ServerWorld>;
  dispose(): void;
}
