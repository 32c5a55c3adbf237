import { ChunkPos, type Vec3 } from '@twillmc/core';
import { WorldHost } from '../hosting/world-host.js';
import type { ManagedChunk } from './managed-chunk.js';
import type { ManagedEntity } from './managed-entity.js';
import type { ManagedPlayer } from './managed-player.js';
import type { ManagedWorld } from './managed-world.js';

/** Any entity of a managed server. */
export type Tracked = ManagedEntity | ManagedPlayer;

function watchersOf(target: { readonly watchers: ReadonlySet<unknown> } | undefined): ManagedPlayer[] {
  return [...(target?.watchers ?? [])] as ManagedPlayer[];
}

/** Decides which players have which entities of one world. A tick's cost follows what moved, not what there is. */
export class Tracker {
  readonly #world: ManagedWorld;
  readonly #chunkOf = new WeakMap<Tracked, ManagedChunk>();
  readonly #moved = new Set<Tracked>();

  constructor(world: ManagedWorld) {
    this.#world = world;
  }

  /** An entity appeared or moved. Its chunk must be loaded. */
  placed(entity: Tracked): void {
    const from = this.#chunkOf.get(entity);
    const to = this.#world.chunkAt(entity.pos) as ManagedChunk;
    from?.entities.delete(entity);
    to.entities.add(entity);
    this.#chunkOf.set(entity, to);
    this.#moved.add(entity);
    if (from && entity.type !== 'minecraft:player') for (const chunk of [from, to]) chunk.markDirty();
  }

  /** An entity is about to leave the world. With `forGood`, its chunk no longer saves it. */
  leaving(entity: Tracked, forGood: boolean): void {
    for (const player of watchersOf(entity)) this.#hide(entity, player);
    const chunk = this.#chunkOf.get(entity);
    this.#chunkOf.delete(entity);
    this.#moved.delete(entity);
    if (!forGood) return;
    chunk?.entities.delete(entity);
    if (entity.type !== 'minecraft:player') chunk?.markDirty();
  }

  /** Hides what has moved out of range, so that nothing more about it is sent. */
  hideOutOfRange(): void {
    for (const entity of [...this.#moved]) {
      for (const player of watchersOf(entity)) this.update(entity, player);
      if ('view' in entity) for (const seen of [...entity.view.entities]) this.update(seen, entity);
    }
  }

  /** Sends what moved since the last tick. */
  tick(): void {
    const moved = [...this.#moved];
    this.#moved.clear();
    for (const entity of moved) {
      const watchers = watchersOf(entity);
      if (watchers.length > 0) this.#world.sendMove(entity, watchers);
      for (const player of new Set([...watchers, ...watchersOf(this.#chunkOf.get(entity))]))
        this.update(entity, player);
    }
  }

  /** Shows or hides an entity for a player, as their distance and the player's chunks call for. */
  update(entity: Tracked, player: ManagedPlayer): void {
    const visible =
      entity !== player &&
      !entity.removed &&
      this.#chunkOf.get(entity)?.watchers.has(player) === true &&
      this.#inRange(entity.pos, player.pos);
    if (visible === entity.watchers.has(player)) return;
    if (visible) this.#show(entity, player);
    else this.#hide(entity, player);
  }

  #inRange(a: Vec3, b: Vec3): boolean {
    return Math.hypot(a.x - b.x, a.z - b.z) <= this.#world.server.viewDistance * 16;
  }

  #show(entity: Tracked, player: ManagedPlayer): void {
    player.sendEntity(entity);
    player.view.entities.add(entity);
    WorldHost.startTracking(entity, player);
  }

  #hide(entity: Tracked, player: ManagedPlayer): void {
    player.view.entities.delete(entity);
    WorldHost.stopTracking(entity, player);
    player.forgetEntity(entity);
  }
}

/** The chunks within `radius` of the one that holds `pos`, nearest first. */
export function chunksAround(pos: Vec3, radius: number): ChunkPos[] {
  const center = ChunkPos.containing(pos);
  const side = 2 * radius + 1;
  const distance = ({ x, z }: ChunkPos): number => Math.hypot(x - center.x, z - center.z);
  return Array.from({ length: side * side }, (_, i) => ({
    x: center.x - radius + (i % side),
    z: center.z - radius + Math.floor(i / side),
  })).sort((a, b) => distance(a) - distance(b));
}
