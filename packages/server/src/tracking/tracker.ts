import { WorldHost } from '@twillmc/game/host';
import type { ManagedPlayer } from '../players/managed-player.js';
import { isInEntityRange } from '../settings/distances.js';
import type { ManagedChunk } from '../world/managed-chunk.js';
import type { ManagedEntity } from '../world/managed-entity.js';
import type { ManagedWorld } from '../world/managed-world.js';

/** Any entity of a managed server: a player or another. */
export type TrackedEntity = ManagedEntity | ManagedPlayer;

/** Only a spectator sees a spectator, and a mod can hide any player. */
function maySee(player: ManagedPlayer, entity: TrackedEntity): boolean {
  if (!('gameMode' in entity)) return true;
  const isHidden = entity.gameMode === 'spectator' && player.gameMode !== 'spectator';
  return entity !== player && !isHidden && !entity.isHiddenFrom(player);
}

/**
 * Decides which players have which entities of one world. A player has the entities of the chunks that they have, so
 * that is judged only when something crosses into another chunk.
 */
export class Tracker {
  readonly #world: ManagedWorld;
  readonly #moved = new Set<TrackedEntity>();
  /** Those that have come into another chunk in this tick. */
  readonly #crossed = new Set<TrackedEntity>();

  constructor(world: ManagedWorld) {
    this.#world = world;
  }

  /** An entity appeared or moved. Its chunk must be loaded. */
  placed(entity: TrackedEntity): void {
    const from = entity.chunk;
    const to = this.#world.chunkAt(entity.pos) as ManagedChunk;
    this.#moved.add(entity);
    if (from && entity.type !== 'minecraft:player') {
      from.markDirty();
      to.markDirty();
    }
    if (from === to) return;
    from?.remove(entity);
    to.add(entity);
    entity.chunk = to;
    this.#crossed.add(entity);
  }

  /** An entity is about to leave the world. With `permanently`, its chunk no longer saves it. */
  leaving(entity: TrackedEntity, permanently: boolean): void {
    const { chunk } = entity;
    entity.chunk = undefined;
    for (const player of [...entity.watchers]) this.#hide(entity, player);
    this.#moved.delete(entity);
    this.#crossed.delete(entity);
    if (!permanently) return;
    chunk?.remove(entity);
    if (entity.type !== 'minecraft:player') chunk?.markDirty();
  }

  /** A player's game mode has changed, and with it whom they see and who sees them. */
  gameModeChanged(player: ManagedPlayer): void {
    if (player.chunk) player.view.recenter();
    for (const other of this.#world.server.players) {
      if (other.world !== this.#world) continue;
      this.update(player, other);
      this.update(other, player);
    }
  }

  /** Hides what has moved out of range, so that nothing more about it is sent. */
  hideOutOfRange(): void {
    for (const entity of [...this.#crossed]) for (const player of [...entity.watchers]) this.update(entity, player);
  }

  /** Sends what moved since the last tick. */
  tick(): void {
    for (const entity of this.#moved) if (entity.watchers.size > 0) this.#world.sendMove(entity);
    this.#moved.clear();
    const crossed = [...this.#crossed];
    this.#crossed.clear();
    for (const entity of crossed) {
      for (const player of [...entity.watchers, ...(entity.chunk?.watchers ?? [])]) this.update(entity, player);
    }
  }

  /** Shows or hides an entity for a player, as the player's chunks call for. */
  update(entity: TrackedEntity, player: ManagedPlayer): void {
    const { chunk } = entity;
    const isNear = chunk?.watchers.has(player) === true && isInEntityRange(player, chunk);
    const visible = isNear && maySee(player, entity) && !entity.removed;
    if (visible === entity.watchers.has(player)) return;
    if (visible) this.#show(entity, player);
    else this.#hide(entity, player);
  }

  #show(entity: TrackedEntity, player: ManagedPlayer): void {
    player.sendEntity(entity);
    player.view.entities.add(entity);
    WorldHost.startTracking(entity, player);
  }

  #hide(entity: TrackedEntity, player: ManagedPlayer): void {
    player.view.entities.delete(entity);
    WorldHost.stopTracking(entity, player);
    player.forgetEntity(entity);
  }
}
