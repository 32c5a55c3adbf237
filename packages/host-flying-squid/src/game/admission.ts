import { setImmediate } from 'node:timers/promises';
import { Scope } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import { objectionToName } from '@twillmc/game/internal';
import { bindServer } from '@twillmc/host-protocol/host';
import { Mixin } from '@twillmc/mixin';
import type { NetworkLimits } from '@twillmc/networking';
import type { ServerConnection } from '@twillmc/networking/host';
import type { ServerClient } from 'minecraft-protocol';
import { ContentService } from '../content/content-service.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import type { ListeningServer } from '../squid/types.js';
import { VisitClient } from '../squid/visit-client.js';
import { configurationPackets } from '../wire/configuration.js';
import { CORE_PACK } from '../wire/registries.js';
import type { SquidGame } from './squid-game.js';
import { SquidVisit } from './squid-visit.js';

const GOODBYE_MILLISECONDS = 1000;
const LOGIN_INTENT = 2;

/** Lets the clients of a listening server into a game, and out again. */
export class Admission {
  /** Whether the game has started. */
  open = false;
  /** What shows each client the mods' blocks and items. */
  readonly content: ContentService;
  readonly #game: SquidGame;
  readonly #server: ListeningServer;
  /** Those who are past their configuration. The visit is there once their data is read. */
  readonly #admitted = new Map<ServerConnection, SquidVisit | undefined>();
  readonly #entering = new WeakMap<ServerClient, SquidVisit>();

  constructor(game: SquidGame, server: ListeningServer, limits: Partial<NetworkLimits> | undefined) {
    this.#game = game;
    this.#server = server;
    this.content = new ContentService(game);
    bindServer(server, {
      game,
      limits,
      knownPacks: { offered: [CORE_PACK], packets: (hasCorePack) => configurationPackets(hasCorePack, game) },
      configure: (configuring) => {
        const { connection } = configuring;
        const currentWorld = (): BlockView | undefined => this.#admitted.get(connection)?.player?.world;
        return this.content.configure(configuring, currentWorld).catch((error) => connection.refuse(error));
      },
      prepare: (connection, client) => {
        const loading = this.#load(connection, client);
        // A player who has disconnected meanwhile is removed right after loading, and a stop must wait for that.
        game.waitFor(loading.then(() => setImmediate()));
        return loading;
      },
      // `PlayerVisit.enter` writes `login`, and goes on by itself.
      enterPlay: () => {},
      leave: (connection) => this.#leave(connection),
    });
    server.on('connection', (client) => this.#onConnection(client));
    server.on('login', (client) => {
      const refusalReason = this.#refusalReason(client);
      if (refusalReason !== undefined) client.end(refusalReason);
    });
    server.on('playerJoin', (client) => this.#enter(client));
  }

  /** Stops listening and ends every connection. One that does not close within a second is destroyed. */
  async close(reason: string): Promise<void> {
    const { socketServer } = this.#server;
    const clients = Object.values(this.#server.clients);
    const ended = clients.map((client) => new Promise((resolve) => client.once('end', resolve)));
    socketServer.close();
    for (const connection of [...this.#admitted.keys()]) connection.disconnect(reason);
    for (const client of clients) client.end(reason);
    const destroySockets = (): void => {
      for (const { socket } of clients) socket.destroy();
    };
    const timer = setTimeout(destroySockets, GOODBYE_MILLISECONDS);
    await Promise.all([...ended, this.content.close()]);
    clearTimeout(timer);
    destroySockets();
  }

  #onConnection(client: ServerClient): void {
    // Each further call of `end` would leave a timer of 30 s behind.
    Scope.detached(() =>
      Mixin.of(client).atHead('end', (ci) => {
        if (client.ended || !client.serializer.writable) ci.cancel();
      }),
    );
    // The library ends the connection of another version before it can be told why.
    const handshakes = client.listeners('set_protocol');
    client.removeAllListeners('set_protocol');
    client.once('set_protocol', (handshake) => {
      if (handshake.nextState === LOGIN_INTENT && handshake.protocolVersion !== library().registry.version.version) {
        client.removeAllListeners('login_start');
        Object.assign(client, { state: 'login' }).end(`This server runs Minecraft ${MINECRAFT_VERSION}`);
      } else for (const handle of handshakes) handle(handshake);
    });
    this.content.watch(client);
  }

  #refusalReason({ username, uuid, socket }: ServerClient): string | undefined {
    if (!this.open) return 'The server is starting';
    const { bannedPlayers, bannedIPs } = this.#game.squid;
    const keys = [uuid, username.toLowerCase()];
    const [, ban] = Object.entries(bannedPlayers).find(([key]) => keys.includes(key.toLowerCase())) ?? [];
    return objectionToName(username) ?? (ban ?? bannedIPs[socket.remoteAddress ?? ''])?.reason;
  }

  async #load(connection: ServerConnection, client: ServerClient): Promise<void> {
    const game = this.#game;
    const name = connection.profile.name.toLowerCase();
    for (const other of this.#admitted.keys()) {
      if (other.profile.name.toLowerCase() === name) other.disconnect('You logged in from another location');
    }
    const others = [...this.#admitted.keys()].filter(({ open }) => open).length;
    if (others >= this.#server.maxPlayers && !HostEvents.BYPASS_PLAYER_LIMIT.invoker()(game, connection.profile))
      connection.disconnect('The server is full');
    if (game.stopping.aborted) connection.disconnect('The server has stopped');
    if (!connection.open) return;

    const ended = new AbortController();
    const abort = (): void => ended.abort();
    client.once('end', abort);
    this.#admitted.set(connection, undefined);
    try {
      const onLost = (): void => connection.disconnect('This server could no longer save your data');
      const save = await game.saves.openPlayer(connection.profile, { signal: ended.signal, onLost });
      const visit = new SquidVisit(game, new VisitClient(connection, client), save);
      this.#admitted.set(connection, visit);
      this.#entering.set(client, visit);
      await visit.ready;
    } catch (error) {
      this.#leave(connection);
      throw error;
    } finally {
      client.off('end', abort);
    }
  }

  #enter(client: ServerClient): void {
    const visit = this.#entering.get(client);
    this.#entering.delete(client);
    try {
      if (visit?.client.connection.open) visit.enter();
    } catch (error) {
      visit?.client.connection.refuse(error);
    }
  }

  #leave(connection: ServerConnection): void {
    const visit = this.#admitted.get(connection);
    this.#admitted.delete(connection);
    visit?.leave();
  }
}
