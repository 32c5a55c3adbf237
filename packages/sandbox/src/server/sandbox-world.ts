import { BlockPos, ChunkPos, Identifier, Scope, TwillError, type Vec3 } from '@twillmc/core';
import { BlockState, type ChunkTicket, type ItemStack, ServerWorld } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import { BOTTOM_Y, HEIGHT } from '../chunk-blocks.js';
import { TO_CLIENT } from '../protocol.js';
import { ChunkLoader } from './chunk-loader.js';
import type { SandboxChunk } from './sandbox-chunk.js';
import { SandboxEntity } from './sandbox-entity.js';
import type { SandboxGame } from './sandbox-game.js';
import type { SandboxPlayer } from './sandbox-player.js';
import { Tracker } from './tracker.js';
import { checkPoint } from './travel.js';

const PICKUP_DISTANCE = 1.5;
const PICKUP_DELAY = 10;

/** A world of the sandbox's server. */
export class SandboxWorld extends ServerWorld {
  readonly id: Identifier;
  readonly server: SandboxGame;
  readonly bottomY: number = BOTTOM_Y;
  readonly height: number = HEIGHT;
  readonly spawnPos: BlockPos = { x: 0, y: 64, z: 0 };
  readonly loader: ChunkLoader = new ChunkLoader(this);
  readonly tracker: Tracker = new Tracker(this);
  /** The item entities. */
  readonly items: Set<SandboxEntity> = new Set();

  constructor(server: SandboxGame, id: Identifier) {
    super();
    this.server = server;
    this.id = id;
  }

  /** The loaded chunk that holds a point. */
  chunkAt(pos: Vec3): SandboxChunk | undefined {
    return this.getChunk(ChunkPos.containing(pos)) as SandboxChunk | undefined;
  }

  getBlockState(pos: BlockPos): BlockState {
    return this.chunkAt(pos)?.blocks.get(pos) ?? BlockState.AIR;
  }

  setBlockState(point: BlockPos, state: BlockState): boolean {
    if (!(state instanceof BlockState))
      throw new TwillError('INVALID_ARGUMENT', `${state} is not a BlockState. BlockState.of makes one`);
    const pos = BlockPos.ofFloored(point);
    const chunk = this.chunkAt(pos);
    if (!chunk || !this.isPosLoaded(pos)) return false;
    const previous = chunk.blocks.get(pos);
    if (previous === state) return true;
    chunk.blocks.set(pos, state);
    chunk.encoded = undefined;
    chunk.markDirty();
    const packet = TO_CLIENT.encode('block', { pos, state });
    for (const player of chunk.watchers) (player as SandboxPlayer).session.sendBytes(packet);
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

  spawnEntity(type: Identifier, pos: Vec3): SandboxEntity {
    const id = Identifier.parse(type);
    if (id === 'minecraft:player' || id === 'minecraft:item') {
      throw new TwillError('INVALID_ARGUMENT', `A ${id} cannot be spawned: players join, and dropStack makes items`);
    }
    return this.#spawn(id, pos, undefined);
  }

  dropStack(pos: Vec3, stack: ItemStack): SandboxEntity {
    if (stack.isEmpty) throw new TwillError('INVALID_ARGUMENT', 'An empty stack cannot be dropped');
    return this.#spawn('minecraft:item', pos, stack);
  }

  /** The sandbox's own work in a tick. */
  tick(): void {
    for (const item of this.items) this.#offerToPlayers(item);
    this.loader.unload('unheld');
  }

  /** Tells clients what the tick has changed. */
  sendChanges(): void {
    this.tracker.tick();
    for (const player of this.players as SandboxPlayer[]) {
      player.view.tick();
      player.sendInventory();
    }
  }

  #spawn(type: Identifier, point: Vec3, stack: ItemStack | undefined): SandboxEntity {
    const pos = checkPoint(point);
    if (!this.chunkAt(pos)) {
      throw new TwillError('CHUNK_NOT_LOADED', `${BlockPos.key(pos)} of ${this.id} is not loaded. forceChunk loads it`);
    }
    const entity = new SandboxEntity(this, { uuid: crypto.randomUUID(), type, pos, yaw: 0, pitch: 0, stack });
    entity.collectableFrom = this.server.ticks + PICKUP_DELAY;
    entity.markDirty();
    entity.enterWorld();
    return entity;
  }

  #offerToPlayers(item: SandboxEntity): void {
    if (this.server.ticks < item.collectableFrom) return;
    for (const player of item.watchers) {
      const { pos, stack } = item;
      const distance = Math.hypot(pos.x - player.pos.x, pos.y - player.pos.y, pos.z - player.pos.z);
      if (!stack || !player.alive || distance > PICKUP_DISTANCE) continue;
      const rest = player.inventory.insertStack(stack);
      if (rest === stack) continue;
      item.kill();
      // Clients learn of a stack only when its entity spawns.
      if (!rest.isEmpty) this.dropStack(pos, rest);
      return;
    }
  }
}
