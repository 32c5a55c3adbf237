import type { NbtCompound } from '@twillmc/codec';
import { BlockPos, ChunkPos, Identifier, Scope, TwillError, type Vec3 } from '@twillmc/core';
import {
  BlockState,
  Box,
  type ChunkTicket,
  type Entity,
  type ItemStack,
  type PlaySoundOptions,
  type ServerPlayerEntity,
  ServerWorld,
  type SpawnParticlesOptions,
  type Weather,
} from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import { getBlockNbt, setBlockNbt } from '../blocks/block-nbt.js';
import { breakBlock, dropAt, rollDrops } from '../blocks/break-block.js';
import { WorldContent } from '../content/world-content.js';
import type { ManagedServer } from '../managed-server.js';
import type { ManagedPlayer } from '../players/managed-player.js';
import { isSimulated } from '../settings/distances.js';
import { type TrackedEntity, Tracker } from '../tracking/tracker.js';
import { ChunkLoader } from './chunk-loader.js';
import { applyPhysics, isInVoid } from './entity-physics.js';
import { ManagedChunk } from './managed-chunk.js';
import { type EntityData, ManagedEntity } from './managed-entity.js';
import { playSound, spawnParticles } from './sounds-and-particles.js';
import { checkPoint } from './travel.js';

const PICKUP_DELAY = 10;
/** How far the widest entity, the dragon, reaches out of the chunk that its feet are in. */
const OVERHANG = 8;

/** A world of a managed server. */
export abstract class ManagedWorld extends ServerWorld {
  abstract override readonly server: ManagedServer;
  readonly loader: ChunkLoader = new ChunkLoader(this);
  readonly content: WorldContent = new WorldContent(this);
  readonly tracker: Tracker = new Tracker(this);
  /** The entities that are falling or sliding, or may be about to. */
  readonly moving: Set<ManagedEntity> = new Set();
  /** The tick after which each item vanishes, the earliest first. */
  readonly despawnTicks: Map<ManagedEntity, number> = new Map();

  /** The spawn point that a mod has set. */
  movedSpawn: BlockPos | undefined = undefined;

  /** The spawn point until a mod sets one. */
  protected abstract get firstSpawnPos(): BlockPos;

  get spawnPos(): BlockPos {
    return this.movedSpawn ?? this.firstSpawnPos;
  }

  override setSpawnPos(pos: BlockPos): void {
    this.movedSpawn = BlockPos.ofFloored(checkPoint(pos));
    this.markDirty();
  }

  /** Tells a chunk's watchers of a block that has changed. */
  protected abstract sendBlock(chunk: ManagedChunk, pos: BlockPos, state: BlockState): void;

  /** Tells an entity's watchers where it is now. */
  abstract sendMove(entity: TrackedEntity): void;

  /** Tells players of the saved tags of a sign or the like. */
  sendBlockData(chunk: ManagedChunk, _pos: BlockPos, _players: Iterable<ManagedPlayer> = chunk.watchers): void {}

  /** Makes an empty chunk, which is about to be loaded. */
  async createChunk(pos: ChunkPos): Promise<ManagedChunk> {
    return new ManagedChunk(this, pos);
  }

  /**
   * The record of a chunk that was never saved, if it is to come from elsewhere than the terrain. A rejection leaves it
   * unloaded.
   */
  async importChunk(_pos: ChunkPos): Promise<NbtCompound | undefined> {
    return undefined;
  }

  /** Makes an entity, without adding it. */
  createEntity(data: EntityData): ManagedEntity {
    return new ManagedEntity(this, data);
  }

  /** The loaded chunk that holds a point. */
  chunkAt(pos: Vec3): ManagedChunk | undefined {
    return this.getChunk(ChunkPos.containing(pos)) as ManagedChunk | undefined;
  }

  getBlockState(pos: BlockPos): BlockState {
    return this.chunkAt(pos)?.blocks.get(pos) ?? BlockState.AIR;
  }

  setBlockState(point: BlockPos, given: BlockState): boolean {
    if (!(given instanceof BlockState))
      throw new TwillError('INVALID_ARGUMENT', `${given} is not a BlockState. BlockState.of makes one`);
    const state = this.server.data.complete(given);
    const pos = BlockPos.ofFloored(point);
    const chunk = this.chunkAt(pos);
    if (!chunk || !this.isPosLoaded(pos)) return false;
    const previous = chunk.blocks.get(pos);
    if (previous === state) return true;
    chunk.blocks.set(pos, state);
    chunk.markDirty();
    this.sendBlock(chunk, pos, state);
    if (previous.block !== state.block) chunk.forgetPlainBlockEntity(pos);
    if (this.server.hasPhysics) for (const entity of chunk.entities) if (entity instanceof ManagedEntity) entity.wake();
    WorldHost.blockChanged(this, pos, previous, state);
    this.updateNeighbors(pos);
    return true;
  }

  override breakBlock(point: BlockPos, drop = true): boolean {
    const pos = BlockPos.ofFloored(point);
    if (this.getBlockState(pos).isAir) return false;
    dropAt(this, pos, breakBlock(this, pos, drop));
    return true;
  }

  override isSolid(pos: BlockPos): boolean {
    return this.server.data.isSolid(this.getBlockState(BlockPos.ofFloored(pos)));
  }

  override getBlockNbt(pos: BlockPos): NbtCompound | undefined {
    return getBlockNbt(this, BlockPos.ofFloored(pos));
  }

  override setBlockNbt(pos: BlockPos, tags: NbtCompound): boolean {
    return setBlockNbt(this, BlockPos.ofFloored(pos), tags);
  }

  override getDroppedStacks(point: BlockPos, player?: ServerPlayerEntity): ItemStack[] {
    const pos = BlockPos.ofFloored(point);
    const state = this.getBlockState(pos);
    const harvests = !player || this.server.data.canHarvest(state, player.getStackInHand('main_hand').item);
    return harvests && !state.isAir ? rollDrops(this, pos, player) : [];
  }

  override get timeOfDay(): number {
    return this.server.sky.timeOfDay;
  }

  override get weather(): Weather {
    return this.server.sky.weather;
  }

  override setTimeOfDay(ticks: number): void {
    this.server.sky.setTimeOfDay(ticks);
  }

  override setWeather(weather: Weather, ticks?: number): void {
    this.server.sky.setWeather(weather, ticks);
  }

  override playSound(sound: Identifier, pos: Vec3, options?: PlaySoundOptions): void {
    playSound(this, sound, pos, options);
  }

  override spawnParticles(particle: Identifier, pos: Vec3, options?: SpawnParticlesOptions): void {
    spawnParticles(this, particle, pos, options);
  }

  override getEntitiesNear(box: Box): Iterable<Entity> {
    const { min, max } = Box.expand(box, OVERHANG);
    const first = ChunkPos.containing(min);
    const last = ChunkPos.containing(max);
    const chunkCount = ((max.x - min.x) / 16 + 1) * ((max.z - min.z) / 16 + 1);
    if (!(chunkCount < this.chunks.size)) return this.entities.values();
    const near: TrackedEntity[] = [];
    for (let x = first.x; x <= last.x; x++) {
      for (let z = first.z; z <= last.z; z++) {
        const chunk = this.getChunk({ x, z }) as ManagedChunk | undefined;
        for (const entity of chunk?.entities ?? []) if (!entity.removed) near.push(entity);
      }
    }
    return near;
  }

  async forceChunk(pos: ChunkPos): Promise<ChunkTicket> {
    const hold = this.loader.hold(ChunkPos.containing(checkPoint({ x: pos.x * 16, y: 0, z: pos.z * 16 })));
    const { dispose } = Scope.track('chunk ticket', `${pos.x}, ${pos.z} of ${this.id}`, hold.release);
    try {
      return { chunk: await hold.loaded, dispose, [Symbol.dispose]: dispose };
    } catch (error) {
      dispose();
      throw error;
    }
  }

  spawnEntity(type: Identifier, pos: Vec3): ManagedEntity {
    const id = Identifier.parse(type);
    if (id === 'minecraft:player' || id === 'minecraft:item') {
      throw new TwillError('INVALID_ARGUMENT', `A ${id} cannot be spawned: players join, and dropStack makes items`);
    }
    this.server.data.checkEntityType(id);
    return this.#spawn(id, pos, undefined);
  }

  dropStack(pos: Vec3, stack: ItemStack): ManagedEntity {
    if (stack.isEmpty) throw new TwillError('INVALID_ARGUMENT', 'An empty stack cannot be dropped');
    return this.#spawn('minecraft:item', pos, stack);
  }

  /** The game's own work in a tick. */
  tick(): void {
    this.content.tick();
    for (const [item, despawnTick] of this.despawnTicks) {
      if (despawnTick >= this.server.ticks) break;
      item.kill();
    }
    for (const entity of this.moving) {
      if (entity.chunk && !isSimulated(this, entity.chunk)) continue;
      if (isInVoid(this, entity.pos)) entity.kill();
      else if (!applyPhysics(entity)) this.moving.delete(entity);
    }
    for (const player of this.server.players) if (player.world === this && !player.removed) player.tick();
    this.loader.unload('unheld');
  }

  /** Tells clients what the tick has changed. */
  sendChanges(): void {
    this.tracker.tick();
    for (const player of this.server.players) if (player.world === this) player.sendChanges();
  }

  #spawn(type: Identifier, point: Vec3, stack: ItemStack | undefined): ManagedEntity {
    const pos = checkPoint(point);
    if (!this.chunkAt(pos)) {
      throw new TwillError('CHUNK_NOT_LOADED', `${BlockPos.key(pos)} of ${this.id} is not loaded. forceChunk loads it`);
    }
    const entity = this.createEntity({ uuid: crypto.randomUUID(), type, pos, yaw: 0, pitch: 0, stack });
    entity.collectableFrom = this.server.ticks + PICKUP_DELAY;
    entity.markDirty();
    entity.enterWorld();
    return entity;
  }
}
