import { BlockPos, ChunkPos, Identifier, Scope, TwillError, type Vec3 } from '@twillmc/core';
import { WorldHost } from '../hosting/world-host.js';
import type { ItemStack } from '../items/item-stack.js';
import { BlockState } from '../world/block-state.js';
import { type ChunkTicket, ServerWorld } from '../world/server-world.js';
import { ChunkLoader } from './chunk-loader.js';
import { ManagedChunk } from './managed-chunk.js';
import { ManagedEntity } from './managed-entity.js';
import type { ManagedPlayer } from './managed-player.js';
import type { ManagedServer } from './managed-server.js';
import type { EntityData } from './saves.js';
import { type Tracked, Tracker } from './tracker.js';
import { checkPoint } from './travel.js';

const PICKUP_DISTANCE = 1.5;
const PICKUP_DELAY = 10;

/** A world of a managed server. */
export abstract class ManagedWorld extends ServerWorld {
  abstract override readonly server: ManagedServer;
  readonly loader: ChunkLoader = new ChunkLoader(this);
  readonly tracker: Tracker = new Tracker(this);
  /** The item entities. */
  readonly items: Set<ManagedEntity> = new Set();

  /** Tells a chunk's watchers of a block that has changed. */
  protected abstract sendBlock(chunk: ManagedChunk, pos: BlockPos, state: BlockState): void;

  /** Tells an entity's watchers where it is now. */
  abstract sendMove(entity: Tracked, watchers: readonly ManagedPlayer[]): void;

  /** Makes an empty chunk, which is about to be loaded. */
  async createChunk(pos: ChunkPos): Promise<ManagedChunk> {
    return new ManagedChunk(this, pos);
  }

  /** Makes an entity, without adding it. */
  createEntity(data: EntityData): ManagedEntity {
    return new ManagedEntity(this, data);
  }

  /** The state that placing `state` gives. A host that has the game's data fills in properties, or throws. */
  complete(state: BlockState): BlockState {
    return state;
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
    const state = this.complete(given);
    const pos = BlockPos.ofFloored(point);
    const chunk = this.chunkAt(pos);
    if (!chunk || !this.isPosLoaded(pos)) return false;
    const previous = chunk.blocks.get(pos);
    if (previous === state) return true;
    chunk.blocks.set(pos, state);
    chunk.markDirty();
    this.sendBlock(chunk, pos, state);
    WorldHost.blockChanged(this, pos, previous, state);
    return true;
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
    return this.#spawn(id, pos, undefined);
  }

  dropStack(pos: Vec3, stack: ItemStack): ManagedEntity {
    if (stack.isEmpty) throw new TwillError('INVALID_ARGUMENT', 'An empty stack cannot be dropped');
    return this.#spawn('minecraft:item', pos, stack);
  }

  /** The host's own work in a tick. */
  tick(): void {
    for (const item of this.items) this.#offerToPlayers(item);
    this.loader.unload('unheld');
  }

  /** Tells clients what the tick has changed. */
  sendChanges(): void {
    this.tracker.tick();
    for (const player of this.players as ManagedPlayer[]) {
      player.view.tick();
      player.sendInventory();
    }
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

  #offerToPlayers(item: ManagedEntity): void {
    if (this.server.ticks < item.collectableFrom) return;
    for (const player of item.watchers as Set<ManagedPlayer>) {
      const { pos, stack } = item;
      const distance = Math.hypot(pos.x - player.pos.x, pos.y - player.pos.y, pos.z - player.pos.z);
      if (!stack || !player.alive || distance > PICKUP_DISTANCE) continue;
      const rest = player.inventory.insertStack(stack);
      if (rest === stack) continue;
      player.collected(item, stack.count - rest.count);
      item.kill();
      // Clients learn of a stack only when its entity spawns.
      if (!rest.isEmpty) this.dropStack(pos, rest);
      return;
    }
  }
}
