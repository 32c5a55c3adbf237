import { guard, type Registration, Scope } from '@twillmc/core';
import type { ServerPlayerEntity } from '@twillmc/game';
import type { ManagedPlayer } from './managed-player.js';

type Filter = (viewer: ServerPlayerEntity) => boolean;

/** From whom mods have hidden one player. It lasts for their visit. */
export class Hiding {
  /** Their newest player object. */
  player: ManagedPlayer;
  readonly #filters = new Map<Filter, Registration>();

  constructor(player: ManagedPlayer) {
    this.player = player;
  }

  hidesFrom(viewer: ServerPlayerEntity): boolean {
    if (this.#filters.size === 0 || viewer.uuid === this.player.uuid) return false;
    return [...this.#filters.keys()].some((hides) => hides(viewer));
  }

  /** See `ServerPlayerEntity.hideFrom`. */
  add(filter: Filter): Registration {
    // A filter that fails must not give them away.
    const hides = guard(filter, { role: 'The filter of hideFrom', fallback: true });
    const registration = Scope.track('hiding', this.player.name, () => this.#remove(hides));
    if (this.player.removed) registration.dispose();
    else if (!Scope.current?.disposed) this.#filters.set(hides, registration);
    this.#update();
    return registration;
  }

  /** They have left. */
  close(): void {
    for (const registration of this.#filters.values()) registration.dispose();
  }

  #remove(filter: Filter): void {
    if (!this.#filters.has(filter)) return;
    this.#filters.delete(filter);
    this.#update();
  }

  #update(): void {
    const { player } = this;
    if (player.removed) return;
    for (const viewer of player.world.server.players) {
      if (viewer.world === player.world) player.world.tracker.update(player, viewer);
      viewer.packets.sendListEntry(player);
    }
  }
}
