import type { MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import type { ServerClient } from 'minecraft-protocol';
import type { ListeningServer } from '../squid/types.js';

const [STATUS_INTENT, LOGIN_INTENT, TRANSFER_INTENT] = [1, 2, 3];
const SAMPLE_SIZE = 12;
const ANONYMOUS = { id: '00000000-0000-0000-0000-000000000000', name: 'Anonymous Player' };

/** What a server tells those who have not joined: its entry in the server list, and whether it takes transfers. */
export class ServerList {
  #game: MinecraftServer | undefined;
  /** The uuids of those connected who have turned off "Allow Server Listings". */
  readonly #unlisted = new Map<ServerClient, string>();

  /** The library's `beforePing`. */
  readonly beforePing = (response: { players: object }): object => {
    const game = this.#game;
    if (!game || game.settings.hideOnlinePlayers?.get()) return response;
    return { ...response, players: { ...response.players, sample: this.#sample(game.players) } };
  };

  /** Holds every later connection to the game's settings. Its listeners run before those that are there. */
  serve(game: MinecraftServer, server: ListeningServer): void {
    this.#game = game;
    const { statusReplies, acceptTransfers } = game.settings;
    server.on('connection', (client) => {
      const ignore = (): void => {
        for (const request of ['ping_start', 'legacy_server_list_ping']) client.removeAllListeners(request);
        client.socket.destroy();
      };
      if (!statusReplies?.get())
        client.removeAllListeners('legacy_server_list_ping').once('legacy_server_list_ping', ignore);
      client.prependOnceListener('set_protocol', (handshake: { nextState: number }) => {
        if (handshake.nextState === STATUS_INTENT && !statusReplies?.get()) ignore();
        if (handshake.nextState !== TRANSFER_INTENT) return;
        // The library knows nothing of transfers, which go on as any login does.
        handshake.nextState = LOGIN_INTENT;
        if (acceptTransfers?.get()) return;
        client.removeAllListeners('login_start');
        Object.assign(client, { state: 'login' }).end('This server does not accept transfers');
      });
      const events: NodeJS.EventEmitter = client;
      events.on('settings', ({ enableServerListing }: { enableServerListing: boolean }) => {
        if (enableServerListing) this.#unlisted.delete(client);
        else this.#unlisted.set(client, client.uuid);
      });
      events.once('end', () => this.#unlisted.delete(client));
    });
  }

  #sample(players: readonly ServerPlayerEntity[]): object[] {
    const unlisted = new Set(this.#unlisted.values());
    const first = Math.floor(Math.random() * Math.max(1, players.length - SAMPLE_SIZE + 1));
    return players
      .slice(first, first + SAMPLE_SIZE)
      .map(({ uuid, name }) => (unlisted.has(uuid) ? ANONYMOUS : { id: uuid, name }));
  }
}
