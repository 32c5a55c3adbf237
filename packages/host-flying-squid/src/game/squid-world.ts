import { BlockPos, ChunkPos, type Identifier, type Vec3 } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import {
  checkPoint,
  type EntityData,
  type ManagedChunk,
  type ManagedEntity,
  ManagedWorld,
  type Tracked,
} from '@twillmc/server/internal';
import { toAngle, toVec3 } from '../squid/handles.js';
import { library } from '../squid/library.js';
import { blockStates, isSolid, shownStateId } from './game-data.js';
import { SquidChunk } from './squid-chunk.js';
import { SquidEntity } from './squid-entity.js';
import type { SquidGame } from './squid-game.js';
import type { SquidPlayer } from './squid-player.js';

const DEFAULT_SPAWN: BlockPos = { x: 0, y: 64, z: 0 };

/** A world on flying-squid. */
export class SquidWorld extends ManagedWorld {
  readonly id: Identifier;
  readonly server: SquidGame;
  readonly bottomY: number;
  readonly height: number;
  /** flying-squid's object for it: a prismarine world over the same chunks. */
  readonly handle: object;
  #spawn: BlockPos | undefined;

  constructor(server: SquidGame, id: Identifier, bottomY: number, height: number) {
    super();
    this.server = server;
    this.id = id;
    this.bottomY = bottomY;
    this.height = height;
    this.handle = Object.assign(new (library().World)(), {
      portals: [],
      getLoadedColumn: (x: number, z: number) => (this.getChunk({ x, z }) as SquidChunk | undefined)?.column,
      getColumn: (x: number, z: number) => this.#withChunk({ x: x * 16, y: 0, z: z * 16 }, ({ column }) => column),
    });
  }

  /** The lowest place to stand at 0, 0. It is chosen once that chunk is loaded. */
  get spawnPos(): BlockPos {
    if (!this.chunkAt(DEFAULT_SPAWN)) return this.#spawn ?? DEFAULT_SPAWN;
    const free = (y: number): boolean => {
      const state = this.getBlockState({ x: 0, y, z: 0 });
      return !isSolid(state) && !state.isOf('minecraft:water');
    };
    for (let y = this.bottomY + 1; !this.#spawn && y <= this.bottomY + this.height; y++) {
      if (!free(y - 1) && free(y) && free(y + 1)) this.#spawn = { x: 0, y, z: 0 };
    }
    this.#spawn ??= DEFAULT_SPAWN;
    return this.#spawn;
  }

  /** Where a player arrives, after loading that chunk. */
  findSpawn(): Promise<Vec3> {
    return this.#withChunk(DEFAULT_SPAWN, () => ({ x: 0.5, y: this.spawnPos.y, z: 0.5 }));
  }

  /** Sets a block for flying-squid, loading its chunk if need be, and has flying-squid update the blocks around it. */
  placeStateId(point: Vec3, stateId: number): Promise<void> {
    return this.#withChunk(point, () => {
      const state = blockStates().fromId(stateId);
      if (this.setBlockState(point, state)) this.updateNeighbors(BlockPos.ofFloored(point), state);
    });
  }

  /** Has flying-squid update the blocks around one that has changed. */
  updateNeighbors(pos: BlockPos, state: BlockState): void {
    const { squid, ticks } = this.server;
    if (state.isAir) squid.notifyNeighborsOfStateChange(this.handle, toVec3(pos), ticks, ticks, true);
    else squid.updateBlock(this.handle, toVec3(pos), ticks, ticks, true);
  }

  override async createChunk(pos: ChunkPos): Promise<ManagedChunk> {
    await this.server.turnToLoad();
    return new SquidChunk(this, pos);
  }

  override createEntity(data: EntityData): ManagedEntity {
    return new SquidEntity(this, data);
  }

  sendMove({ id: entityId, pos, yaw, pitch, watchers }: Tracked): void {
    const onGround = isSolid(this.getBlockState(BlockPos.of(pos.x, pos.y - 0.001, pos.z)));
    const move = { entityId, ...pos, dx: 0, dy: 0, dz: 0, yaw, pitch, onGround };
    for (const { client } of watchers as ReadonlySet<SquidPlayer>) {
      client.write('sync_entity_position', move);
      client.write('entity_head_rotation', { entityId, headYaw: toAngle(yaw) });
    }
  }

  protected sendBlock(chunk: ManagedChunk, pos: BlockPos, state: BlockState): void {
    (chunk as SquidChunk).blockChanged(pos, state);
    const change = { location: pos, type: shownStateId(state) };
    for (const player of chunk.watchers) (player as SquidPlayer).client.write('block_change', change);
  }

  /** Calls `use` with the chunk at `pos` loaded: at once if it is. */
  async #withChunk<Result>(pos: Vec3, use: (chunk: SquidChunk) => Result): Promise<Result> {
    const hold = this.loader.hold(ChunkPos.containing(checkPoint(pos)));
    try {
      return use((this.chunkAt(pos) ?? (await hold.loaded)) as SquidChunk);
    } finally {
      hold.release();
    }
  }
}
