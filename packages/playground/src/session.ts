import { BrowserConfigStorage, ConfigHost } from '@twillmc/config/host';
import { bus, EventFactory, formatProblem, messageOf, report } from '@twillmc/core';
import { createWebSocketTransport } from '@twillmc/networking/host';
import { type GameMessage, SandboxClient } from '@twillmc/sandbox/client';
import type { Text } from '@twillmc/text';
import { InspectorState } from './inspection/inspector-state.js';
import { type CodeFault, GAME_PATH, INSPECTOR_PATH, type InspectorMessage } from './inspection/protocol.js';
import { RecentItems } from './inspection/recent-items.js';
import type { ItemIcons } from './inventory/item-icons.js';
import { PageMods } from './page-mods.js';
import { Keys } from './play/keys.js';
import { freeName, urlFor } from './player-names.js';
import type { PlaygroundOptions } from './playground-options.js';

const RETRY_MILLISECONDS = 500;
const TICK_MILLISECONDS = 50;
const TICKS_PER_INSPECTION = 5;
const KEPT_MESSAGES = 200;

/** `waiting`: the server is away. `disconnected`: it is there, and has ended this player's connection. */
export type ConnectionState = 'connecting' | 'connected' | 'waiting' | 'disconnected';

/**
 * What changed: the connection, the chat, what the inspector shows, the mods' code or its faults, or what that code
 * does to models. `tick` comes 20 times a second.
 */
export type Topic = 'connection' | 'chat' | 'inspector' | 'code' | 'models' | 'tick';

/** A line of the chat. A `command` is what this player typed. */
export interface ChatLine {
  readonly text: string | Text;
  readonly kind: 'chat' | 'error' | 'command';
}

const openSocket = (path: string): WebSocket => new WebSocket(new URL(path, location.href.replace(/^http/, 'ws')));

/** The state of the page, which every element shares. It outlives each connection. */
export class Session {
  readonly changed = EventFactory.create<[topic: Topic]>({ name: 'Session.changed' });
  readonly options: PlaygroundOptions;
  readonly mods: PageMods;
  readonly keys: Keys = new Keys(() => this.client);
  readonly inspector: InspectorState = new InspectorState();
  readonly chat: RecentItems<ChatLine> = new RecentItems(KEPT_MESSAGES);
  /** The player's name. Without one in the URL, a free one is chosen when the server first answers. */
  name: string | undefined;
  state: ConnectionState = 'connecting';
  /** Why the last connection ended. */
  closeReason: string | Text | undefined;
  /** The current connection's client. Rejoining makes a new one. */
  client: SandboxClient | undefined;
  /** Whether the list of players stays open. */
  showsTabList = false;
  /** Those of the packs that the 3D view has loaded. */
  icons: ItemIcons | undefined;
  readonly #configs = new ConfigHost('client', { storage: new BrowserConfigStorage() });
  #serverIsThere = false;
  #serverFaults: readonly CodeFault[] = [];

  constructor(options: PlaygroundOptions, name: string | undefined) {
    this.options = options;
    this.name = name;
    this.mods = new PageMods(options, { client: () => this.client, modelsChanged: () => this.#notify('models') });
    bus.on('problem', (problem) => {
      console.warn(`Twill: ${formatProblem(problem)}`, problem.cause ?? '');
      this.inspector.addClientProblem(problem);
    });
    const uncaught = (cause: unknown): void =>
      report({ code: 'UNCAUGHT_ERROR', message: `Nothing caught this error: ${messageOf(cause)}`, cause });
    addEventListener('error', ({ error }) => {
      if (error) uncaught(error);
    });
    addEventListener('unhandledrejection', ({ reason }) => uncaught(reason));
    let ticks = 0;
    setInterval(() => {
      this.#notify('tick');
      this.keys.endTick();
      ticks++;
      if (ticks % TICKS_PER_INSPECTION !== 0) return;
      const hasChanged = this.inspector.inspectClient(this.client);
      if (hasChanged) this.#notify('inspector');
    }, TICK_MILLISECONDS);
  }

  /** Why the mods' code, as it was last saved, does not run. */
  get faults(): readonly CodeFault[] {
    return this.mods.fault ? [...this.#serverFaults, this.mods.fault] : this.#serverFaults;
  }

  /**
   * Follows the server for as long as the page is open, and joins each time it appears. The inspector's socket tells
   * when that is. So a player who was kicked stays out, and two pages with one name do not take turns for ever.
   */
  connect(): void {
    const socket = openSocket(INSPECTOR_PATH);
    socket.addEventListener('message', ({ data }) => {
      const message = JSON.parse(data) as InspectorMessage;
      if (message.build !== undefined && message.build !== this.mods.build) return location.reload();
      if (message.update) void this.mods.update(message.update).then(() => this.#notify('code'));
      if (message.faults) {
        this.#serverFaults = message.faults;
        this.#notify('code');
      }
      this.#serverIsThere = true;
      this.inspector.receive(message);
      if (message.build !== undefined) this.join();
      this.#notify('inspector');
    });
    socket.addEventListener('close', () => {
      this.#serverIsThere = false;
      this.#setState('waiting');
      setTimeout(() => this.connect(), RETRY_MILLISECONDS);
    });
  }

  /** Joins the game, unless the player is in it. */
  join(): void {
    if (this.client) {
      if (this.client.player) this.#setState('connected');
      return;
    }
    this.name ??= freeName(this.inspector.server.players);
    history.replaceState(null, '', urlFor(this.name));
    const client = new SandboxClient(createWebSocketTransport(openSocket(GAME_PATH)), {
      // The server explains what a name may be, if the packet can carry it there.
      name: this.name.slice(0, 64),
      minecraftVersion: this.options.minecraftVersion,
      onMessage: ({ text, styled, kind }) => this.#show(styled ?? text, kind),
    });
    this.#configs.bind(client);
    this.keys.restoreBindings(client);
    this.client = client;
    this.#setState('connecting');
    client.joined.then(
      () => this.#setState('connected'),
      () => {},
    );
    void client.closed.then((reason) => {
      this.client = undefined;
      this.closeReason = client.styledCloseReason ?? reason;
      this.#setState(this.#serverIsThere ? 'disconnected' : 'waiting');
    });
  }

  /** Runs a command as the player, and shows it in the chat. */
  run(line: string): void {
    this.#show(line, 'command');
    this.client?.sendCommand(line);
  }

  /** Says something in the chat, or runs it if it begins with a slash. */
  send(line: string): void {
    if (line.startsWith('/')) this.run(line);
    else this.client?.chat(line);
  }

  #show(text: string | Text, kind: GameMessage['kind'] | ChatLine['kind']): void {
    // The client keeps the action bar among its displays.
    if (kind === 'overlay') return;
    this.chat.add({ text, kind });
    this.#notify('chat');
  }

  #setState(state: ConnectionState): void {
    this.state = state;
    this.#notify('connection');
  }

  #notify(topic: Topic): void {
    this.changed.invoker()(topic);
  }
}
