import { ChunkPos } from '@twillmc/core';
import { GameRules } from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import type { ManagedPlayer } from '../players/managed-player.js';
import { isEntityRangeLimited } from '../settings/distances.js';
import type { ChunkHold } from '../world/chunk-loader.js';
import { chunksAround } from '../world/chunks-around.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { TrackedEntity } from './tracker.js';

/** The chunks and entities that one player's client has. */
export class PlayerView {
  readonly entities: Set<TrackedEntity> = new Set();
  readonly #player: ManagedPlayer;
  readonly #holds = new Map<number, ChunkHold>();
  readonly #unsent = new Set<number>();

  constructor(player: ManagedPlayer) {
    this.#player = player;
  }

  /** Holds the chunks around the player, and lets go of the others. */
  recenter(): void {
    const { pos, world, gameMode } = this.#player;
    const loads = gameMode !== 'spectator' || world.server.gameRules.get(GameRules.SPECTATORS_GENERATE_CHUNKS);
    const wanted = new Map(chunksAround(pos, world.server.viewDistance).map((chunk) => [ChunkPos.key(chunk), chunk]));
    for (const key of [...this.#holds.keys()]) if (!wanted.has(key)) this.#drop(key);
    for (const [key, chunk] of wanted) {
      if (this.#holds.has(key) || !(loads || world.chunks.has(key))) continue;
      this.#holds.set(key, world.loader.hold(chunk));
      this.#unsent.add(key);
    }
    if (isEntityRangeLimited(world)) this.reviewEntities();
  }

  /** Judges again which entities of their chunks they have. */
  reviewEntities(): void {
    const player = this.#player;
    const { chunks, tracker } = player.world;
    for (const key of this.#holds.keys())
      for (const entity of [...((chunks.get(key) as ManagedChunk | undefined)?.entities ?? [])])
        tracker.update(entity, player);
  }

  /** Sends the chunks that have loaded, each with its entities. */
  tick(): void {
    const player = this.#player;
    const { world } = player;
    let budget = player.chunkBudget;
    for (const key of this.#unsent) {
      const chunk = world.chunks.get(key) as ManagedChunk | undefined;
      if (!chunk) continue;
      if (budget <= 0) break;
      budget--;
      this.#unsent.delete(key);
      player.sendChunk(chunk);
      WorldHost.startTracking(chunk, player);
      for (const entity of [...chunk.entities]) world.tracker.update(entity, player);
    }
  }

  /** Has the client forget everything, because the player is leaving their world. */
  clear(): void {
    for (const key of [...this.#holds.keys()]) this.#drop(key);
    // What is left has moved out of these chunks since the last tick.
    for (const entity of [...this.entities]) this.#player.world.tracker.update(entity, this.#player);
  }

  #drop(key: number): void {
    const player = this.#player;
    const chunk = player.world.chunks.get(key) as ManagedChunk | undefined;
    this.#holds.get(key)?.release();
    this.#holds.delete(key);
    const wasSent = !this.#unsent.has(key);
    this.#unsent.delete(key);
    if (!wasSent || !chunk) return;
    WorldHost.stopTracking(chunk, player);
    for (const entity of [...chunk.entities]) player.world.tracker.update(entity, player);
    player.forgetChunk(chunk.pos);
  }
}
