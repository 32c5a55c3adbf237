import type { Text } from '@twillmc/text';
import type { MinecraftClient } from '../minecraft-client.js';
import {
  ACTION_BAR_TICKS,
  type DisplayReceiver,
  type ShownBossBar,
  type ShownSidebar,
  type ShownTabList,
  type ShownTitle,
} from './shown.js';

/**
 * What the server has put on a client's screen. Each value is replaced when it changes, so `!==` finds a change.
 *
 * @example
 * const lines = client.displays.sidebar?.lines.map((line) => line.getString());
 */
export interface ClientDisplays {
  /** The title, until it has faded. */
  readonly title: ShownTitle | undefined;
  /** The text above the hotbar, for three seconds. */
  readonly actionBar: Text | undefined;
  /** From the top down. */
  readonly bossBars: readonly ShownBossBar[];
  readonly sidebar: ShownSidebar | undefined;
  readonly tabList: ShownTabList | undefined;
  /** The players on the server, by uuid, as their list calls them. */
  readonly listedPlayers: ReadonlyMap<string, Text>;
}

const displaysOfClients = new WeakMap<MinecraftClient, ReceivedDisplays>();

/** A client's displays, as its host fills them. */
export class ReceivedDisplays implements ClientDisplays, DisplayReceiver {
  bossBars: readonly ShownBossBar[] = [];
  tabList: ShownTabList | undefined;
  listedPlayers: ReadonlyMap<string, Text> = new Map();
  readonly bossBarsByUuid: Map<string, ShownBossBar> = new Map();
  readonly #client: MinecraftClient;
  #sidebar: ShownSidebar | (() => ShownSidebar | undefined) | undefined;
  #title: { readonly shown: ShownTitle; readonly endTick: number } | undefined;
  #actionBar: { readonly shown: Text; readonly endTick: number } | undefined;

  private constructor(client: MinecraftClient) {
    this.#client = client;
  }

  /** A client's own. */
  static of(client: MinecraftClient): ReceivedDisplays {
    const displays = displaysOfClients.get(client) ?? new ReceivedDisplays(client);
    displaysOfClients.set(client, displays);
    return displays;
  }

  /** The client has left the game, which empties its screen. */
  static forget(client: MinecraftClient): void {
    displaysOfClients.delete(client);
  }

  get title(): ShownTitle | undefined {
    return this.#title && this.#client.ticks < this.#title.endTick ? this.#title.shown : undefined;
  }

  get sidebar(): ShownSidebar | undefined {
    if (typeof this.#sidebar === 'function') this.#sidebar = this.#sidebar();
    return this.#sidebar;
  }

  get actionBar(): Text | undefined {
    return this.#actionBar && this.#client.ticks < this.#actionBar.endTick ? this.#actionBar.shown : undefined;
  }

  setTitle(shown: ShownTitle | undefined): void {
    this.#title = shown && { shown, endTick: this.#client.ticks + shown.fadeIn + shown.stay + shown.fadeOut };
  }

  setActionBar(shown: Text): void {
    this.#actionBar = shown.getString() === '' ? undefined : { shown, endTick: this.#client.ticks + ACTION_BAR_TICKS };
  }

  setBossBar(uuid: string, bar: ShownBossBar | undefined): void {
    if (bar) this.bossBarsByUuid.set(uuid, bar);
    else this.bossBarsByUuid.delete(uuid);
    this.bossBars = [...this.bossBarsByUuid.values()];
  }

  setSidebar(sidebar: ShownSidebar | undefined): void {
    this.#sidebar = sidebar;
  }

  /** The same for one that is put together only if a mod looks at it. */
  setSidebarLazily(build: () => ShownSidebar | undefined): void {
    this.#sidebar = build;
  }

  setTabList(tabList: ShownTabList | undefined): void {
    this.tabList = tabList && `${tabList.header}${tabList.footer}` !== '' ? tabList : undefined;
  }

  /** Lists these players or changes their names. One without a name is taken off the list. */
  setListedPlayers(changes: Iterable<readonly [uuid: string, name: Text | undefined]>): void {
    const listed = new Map(this.listedPlayers);
    for (const [uuid, name] of changes) {
      if (name) listed.set(uuid, name);
      else listed.delete(uuid);
    }
    this.listedPlayers = listed;
  }
}
