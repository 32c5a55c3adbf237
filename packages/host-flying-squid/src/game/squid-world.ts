import type { NbtCompound } from '@twillmc/codec';
import { BlockPos, ChunkPos, type Identifier, type Vec3 } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import {
  checkPoint,
  type EntityData,
  type ManagedChunk,
  type ManagedEntity,
  type ManagedPlayer,
  ManagedWorld,
  spawnAbove,
  standingHeights,
  type TrackedEntity,
} from '@twillmc/server/internal';
import type { ClientView } from '../content/client-view.js';
import { toAngle, toVec3 } from '../squid/handles.js';
import { library } from '../squid/library.js';
import { blockEntityTypeOf, shownBlockData } from '../wire/block-entities.js';
import { blockStates, shownStateId } from './game-data.js';
import { SquidChunk } from './squid-chunk.js';
import { SquidEntity } from './squid-entity.js';
import type { SquidGame } from './squid-game.js';
import type { SquidPlayer } from './squid-player.js';
import { WorldLight } from './world-light.js';

const DEFAULT_SPAWN: BlockPos = { x: 0, y: 64, z: 0 };

/** A world on flying-squid. */
export class SquidWorld extends ManagedWorld {
  readonly id: Identifier;
  readonly server: SquidGame;
  readonly bottomY: number;
  readonly height: number;
  /** flying-squid's object for it: a prismarine world over the same chunks. */
  readonly handle: object;
  readonly #light: WorldLight;
  #spawn: BlockPos | undefined;

  constructor(server: SquidGame, id: Identifier, bottomY: number, height: number) {
    super();
    this.server = server;
    this.id = id;
    this.bottomY = bottomY;
    this.height = height;
    this.#light = new WorldLight(this);
    this.handle = Object.assign(new (library().World)(), {
      portals: [],
      getLoadedColumn: (x: number, z: number) => (this.getChunk({ x, z }) as SquidChunk | undefined)?.column,
      getColumn: (x: number, z: number) => this.#withChunk({ x: x * 16, y: 0, z: z * 16 }, ({ column }) => column),
    });
  }

  /** The spawn point of a world of the game, or else the lowest place to stand at 0, 0. It is final once that chunk has loaded. */
  protected get firstSpawnPos(): BlockPos {
    const own = this.id === 'minecraft:overworld' ? this.server.gameWorld?.spawn : undefined;
    if (this.#spawn) return this.#spawn;
    const provisional = own ?? DEFAULT_SPAWN;
    if (!this.chunkAt(provisional)) return provisional;
    if (own) this.#spawn = spawnAbove(this, own);
    else {
      const [y = DEFAULT_SPAWN.y] = standingHeights(this, DEFAULT_SPAWN);
      this.#spawn = { ...DEFAULT_SPAWN, y };
    }
    return this.#spawn;
  }

  /** Where a player arrives, after loading that chunk. */
  findSpawn(): Promise<Vec3> {
    return this.#withChunk(this.spawnPos, () => {
      const { x, y, z } = this.spawnPos;
      return { x: x + 0.5, y, z: z + 0.5 };
    });
  }

  /** Sets a block for flying-squid, loading its chunk if need be, and has flying-squid update the blocks around it. */
  placeStateId(point: Vec3, stateId: number): Promise<void> {
    return this.#withChunk(point, () => {
      const state = blockStates().fromId(stateId);
      if (this.setBlockState(point, state)) this.updateSquidBlocks(BlockPos.ofFloored(point), state);
    });
  }

  /** Has flying-squid update the blocks around one that has changed. */
  updateSquidBlocks(pos: BlockPos, state: BlockState): void {
    const { squid, ticks } = this.server;
    if (state.isAir) squid.notifyNeighborsOfStateChange(this.handle, toVec3(pos), ticks, ticks, true);
    else squid.updateBlock(this.handle, toVec3(pos), ticks, ticks, true);
  }

  override async createChunk(pos: ChunkPos): Promise<ManagedChunk> {
    await this.server.turnToLoad();
    return new SquidChunk(this, pos);
  }

  override async importChunk(pos: ChunkPos): Promise<NbtCompound | undefined> {
    return this.server.gameWorld?.readChunk(this.id, pos);
  }

  override createEntity(data: EntityData): ManagedEntity {
    return new SquidEntity(this, data);
  }

  /** The fields of the `map_chunk` that sends a chunk to a client with `view`. */
  packetOf(chunk: SquidChunk, view: ClientView): object {
    return { ...chunk.packetFor(view), ...this.#light.fieldsOf(chunk) };
  }

  override sendChanges(): void {
    super.sendChanges();
    for (const [{ watchers }, update] of this.#light.takeUpdates())
      for (const player of watchers) (player as SquidPlayer).client.write('update_light', update);
  }

  override sendBlockData(
    chunk: ManagedChunk,
    location: BlockPos,
    players: Iterable<ManagedPlayer> = chunk.watchers,
  ): void {
    (chunk as SquidChunk).blockDataChanged();
    const action = blockEntityTypeOf(shownStateId(this.getBlockState(location)));
    if (action === undefined) return;
    const nbtData = shownBlockData(action, (chunk as SquidChunk).blockData(location));
    if (!nbtData) return;
    for (const player of players)
      (player as SquidPlayer).client.write('tile_entity_data', { location, action, nbtData });
  }

  sendMove({ id: entityId, pos, yaw, pitch, watchers }: TrackedEntity): void {
    const onGround = this.server.data.isSolid(this.getBlockState(BlockPos.of(pos.x, pos.y - 0.001, pos.z)));
    const move = { entityId, ...pos, dx: 0, dy: 0, dz: 0, yaw, pitch, onGround };
    for (const { client } of watchers as ReadonlySet<SquidPlayer>) {
      client.write('sync_entity_position', move);
      client.write('entity_head_rotation', { entityId, headYaw: toAngle(yaw) });
    }
  }

  protected sendBlock(chunk: ManagedChunk, pos: BlockPos, state: BlockState): void {
    (chunk as SquidChunk).blockChanged(pos, state);
    this.#light.blockChanged(pos);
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
