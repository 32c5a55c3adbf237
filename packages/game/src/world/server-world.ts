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

/** A dimension as the server has it. */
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

  /** Places a block and tells the players who see it. Returns `false`, and does nothing, if `pos` is not loaded. */
  abstract setBlockState(pos: BlockPos, state: BlockState): boolean;

  /** Loads a chunk and keeps it loaded, with or without players near, until the result is disposed. */
  abstract forceChunk(pos: ChunkPos): Promise<ChunkTicket>;

  /** Adds an entity. Throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk. */
  abstract spawnEntity(type: Identifier, pos: Vec3): ServerEntity;

  /** Adds an item entity, which players can pick up. Throws `CHUNK_NOT_LOADED` if `pos` is not in a loaded chunk. */
  abstract dropStack(pos: Vec3, stack: ItemStack): ServerEntity;

  /**
   * Breaks a block, with its particles and its other half. No player's event fires; for those, see
   * `ServerPlayerEntity.tryBreakBlock`. Gives `false` for air, and where nothing is loaded.
   *
   * @param drop Whether it drops its items, as if dug with the right tool. Default: `true`.
   */
  breakBlock(pos: BlockPos, drop?: boolean): boolean {
    return unsupported('breaking of blocks');
  }

  /**
   * Rolls what a block would drop, and leaves it where it is.
   *
   * @param player Who would dig it, with what they hold. Default: nobody, with the right tool.
   */
  getDroppedStacks(pos: BlockPos, player?: ServerPlayerEntity): ItemStack[] {
    return unsupported('drops');
  }

  /** Whether one can stand on the block at `pos`. Air, fluids and plants are not solid. */
  isSolid(pos: BlockPos): boolean {
    return !this.getBlockState(pos).isAir;
  }

  /** The game's tags of a sign, a banner or another block entity that has no `BlockEntityType`. */
  getBlockNbt(pos: BlockPos): NbtCompound | undefined {
    return undefined;
  }

  /**
   * Replaces what {@link ServerWorld.getBlockNbt} gives. Place the block first. Gives `false`, and does nothing, for air
   * and for a block that has a `BlockEntity`.
   *
   * @throws `INVALID_ARGUMENT` if the tags have no `id`.
   */
  setBlockNbt(pos: BlockPos, tags: NbtCompound): boolean {
    return unsupported("blocks' tags");
  }

  /** Moves the place where new players appear, and where those without a spawn point of their own respawn. It is saved. */
  setSpawnPos(pos: BlockPos): void {
    unsupported('spawn points');
  }

  /** Fires `ServerBlockEvents.NEIGHBOR_UPDATE` for the six blocks around one. Placing a block does so by itself. */
  updateNeighbors(pos: BlockPos): void {
    updateNeighbors(this, pos);
  }

  /** Sets the time, for every world of the server. See {@link World.timeOfDay}. */
  setTimeOfDay(ticks: number): void {
    unsupported('time');
  }

  /**
   * Sets the weather, for every world of the server.
   *
   * @param ticks How long until it clears. Default: until it is set again.
   */
  setWeather(weather: Weather, ticks?: number): void {
    unsupported('weather');
  }

  /**
   * Plays a sound for the players who are near. A name that the game lacks is left to their resource packs.
   *
   * @example
   * world.playSound('minecraft:block.bell.use', pos, { category: 'block', pitch: 0.5 });
   */
  playSound(sound: Identifier, pos: Vec3, options?: PlaySoundOptions): void {
    unsupported('sounds');
  }

  /**
   * Shows particles to the players within 32 blocks.
   *
   * @throws `UNKNOWN_ID` for a particle that the game lacks, on a host that has its data.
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
