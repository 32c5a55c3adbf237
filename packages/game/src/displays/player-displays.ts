import { type Registration, Scope } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { unsupported } from '../hosting/host-defaults.js';
import { SharedDisplay } from './shared-display.js';
import type { DisplayReceiver, ShownSidebar, ShownTabList } from './shown.js';

const displaysOfPlayers = new WeakMap<ServerPlayerEntity, PlayerDisplays>();

/** What mods show one player. It lasts for their visit, as their client keeps it through a respawn. */
export class PlayerDisplays {
  receiver: DisplayReceiver;
  readonly sidebar: SharedDisplay<ShownSidebar>;
  readonly tabList: SharedDisplay<ShownTabList>;
  readonly listName: SharedDisplay<Text>;
  /** What is called when they leave. */
  readonly onClose: Set<() => void> = new Set();
  /** Their newest player object. */
  player: ServerPlayerEntity;
  closed = false;
  readonly #fading = new Map<string, Registration>();

  constructor(player: ServerPlayerEntity, receiver: DisplayReceiver, sendListName: (name: Text | undefined) => void) {
    const { name } = player;
    this.player = player;
    this.receiver = receiver;
    this.sidebar = new SharedDisplay('sidebar', name, (shown, previous) => {
      if (!this.closed) this.receiver.setSidebar(shown, previous);
    });
    this.tabList = new SharedDisplay('tab list', name, (shown) => {
      if (!this.closed) this.receiver.setTabList(shown);
    });
    this.listName = new SharedDisplay('list name', name, (shown) => {
      if (!this.closed) sendListName(shown);
    });
    displaysOfPlayers.set(player, this);
  }

  /** A player's displays, or `undefined` once they have left. */
  static of(player: ServerPlayerEntity): PlayerDisplays | undefined {
    const displays = displaysOfPlayers.get(player) ?? unsupported('titles, boss bars, sidebar or tab list');
    return displays.closed ? undefined : displays;
  }

  /** A respawn has replaced the player object. */
  moveTo(player: ServerPlayerEntity, receiver: DisplayReceiver): void {
    this.receiver = receiver;
    this.player = player;
    displaysOfPlayers.set(player, this);
  }

  /**
   * Notes that the running mod has shown something that fades in `ticks`. If the mod goes sooner, `clear` is called.
   */
  showFading(kind: string, ticks: number, clear: () => void): void {
    const { server, name } = this.player;
    const lastTick = server.ticks + ticks;
    const replaced = this.#fading.get(kind);
    this.#fading.delete(kind);
    replaced?.dispose();
    let registration: Registration | undefined;
    registration = Scope.track(kind, name, () => {
      if (!this.closed && this.#fading.get(kind) === registration && server.ticks < lastTick) clear();
    });
    this.#fading.set(kind, registration);
  }

  /** They have left. */
  close(): void {
    this.closed = true;
    for (const display of [this.sidebar, this.tabList, this.listName]) display.clearAll();
    for (const registration of this.#fading.values()) registration.dispose();
    for (const listener of this.onClose) listener();
  }
}
