import { Block, Item } from '@twillmc/content';
import { contentRevision } from '@twillmc/content/internal';
import { formatProblem, messageOf, type Problem, report, Scope } from '@twillmc/core';
import type { BlockView } from '@twillmc/game';
import type { ConfiguringClient, Fields } from '@twillmc/host-protocol/internal';
import { Mixin } from '@twillmc/mixin';
import type { ManagedServer } from '@twillmc/server/internal';
import type { ServerClient } from 'minecraft-protocol';
import { type BuiltPack, buildPack, unknownVanillaIds } from './built-pack.js';
import { ClientView, setView, viewOf } from './client-view.js';
import { offerOwnContent, offerPack } from './offers.js';
import { createOwnView, type OwnView } from './own-view.js';
import { checkPackOptions, type ResourcePackOptions } from './pack-options.js';
import { PackServer } from './pack-server.js';
import { packetInView } from './view-packets.js';

/** A client that does not know the channel takes no more. */
const MAX_PAYLOAD_BYTES = 1_048_576;

/** What there is to offer while the definitions stay the same. */
interface Offers {
  readonly revision: number;
  readonly own: OwnView | undefined;
  readonly pack: BuiltPack | undefined;
}

/** What is learnt of a client before it is offered anything. */
interface ClientInfo {
  joinedAt?: string;
  hasChannels?: boolean;
  rewritesPackets?: boolean;
  /** The hash of the pack that it has loaded. */
  loadedPackHash?: string;
}

/** Shows a server's mods' blocks and items to each client, as well as it can see them. */
export class ContentService {
  readonly #game: ManagedServer;
  readonly #clientInfos = new WeakMap<ServerClient, ClientInfo>();
  readonly #reported = new Set<string>();
  #options: ResourcePackOptions | false | undefined;
  #offers: Offers | undefined;
  #http: Promise<PackServer> | undefined;

  constructor(game: ManagedServer) {
    this.#game = game;
  }

  /** Builds the pack and begins to serve it, if there is need. */
  async open(options: ResourcePackOptions | false | undefined): Promise<void> {
    this.#options = options && checkPackOptions(options);
    const { pack } = this.#currentOffers();
    if (pack) await this.#serve(pack);
  }

  /** Stops serving the pack. */
  async close(): Promise<void> {
    await (await this.#http?.catch(() => undefined))?.close();
  }

  /** A client has connected. */
  watch(client: ServerClient): void {
    const info: ClientInfo = {};
    this.#clientInfos.set(client, info);
    client.once('set_protocol', ({ serverHost }) => {
      info.joinedAt = serverHost;
    });
    client.on('custom_payload', ({ channel }) => {
      info.hasChannels ||= channel === 'minecraft:register';
    });
  }

  /** Chooses what a client sees. `currentWorld` gives the world that it is in, once it plays. */
  async configure(configuring: ConfiguringClient, currentWorld: () => BlockView | undefined): Promise<void> {
    const { connection, client } = configuring;
    const info = this.#clientInfos.get(client) ?? {};
    setView(connection, await this.#chooseView(configuring, info));
    if (info.rewritesPackets || viewOf(connection) === ClientView.PLAIN) return;
    info.rewritesPackets = true;
    Scope.detached(() =>
      Mixin.of(client).wrap('write', (write, name, fields) => {
        const world = currentWorld();
        write(name, world ? packetInView(viewOf(connection), world, name, fields as Fields) : fields);
      }),
    );
  }

  async #chooseView(configuring: ConfiguringClient, info: ClientInfo): Promise<ClientView> {
    const { own, pack } = this.#currentOffers();
    const options = this.#options || {};
    if (own && info.hasChannels) {
      const isTwillClient = await offerOwnContent(configuring, own.payload);
      if (isTwillClient) return own.view;
    }
    if (!pack || !configuring.connection.open) return ClientView.PLAIN;
    if (info.loadedPackHash === pack.hash) return pack.view;
    const url = await this.#urlFor(configuring.client, info, pack);
    if (url !== undefined) {
      const hasLoaded = await offerPack(configuring, { url, hash: pack.hash }, options);
      if (hasLoaded) {
        info.loadedPackHash = pack.hash;
        return pack.view;
      }
    }
    if (options.required) configuring.connection.disconnect('This server needs its resource pack');
    return ClientView.PLAIN;
  }

  async #urlFor({ socket }: ServerClient, { joinedAt }: ClientInfo, pack: BuiltPack): Promise<string | undefined> {
    try {
      const url = (await this.#serve(pack)).urlFor({ remoteAddress: socket.remoteAddress, joinedAt }, pack);
      const message = 'A player cannot reach the resource pack. Give it a host or a url that other machines can';
      if (url === undefined) this.#reportOnce({ code: 'PACK_UNREACHABLE', message });
      return url;
    } catch (cause) {
      this.#reportOnce({ code: 'HOST_FAILED', message: messageOf(cause) });
      return undefined;
    }
  }

  async #serve(pack: BuiltPack): Promise<PackServer> {
    this.#http ??= PackServer.listen(this.#options || {});
    const http = await this.#http;
    http.file = pack;
    return http;
  }

  #currentOffers(): Offers {
    const revision = contentRevision();
    if (this.#offers?.revision === revision) return this.#offers;
    const hasContent = Block.getAll().length + Item.getAll().length > 0;
    const problems = unknownVanillaIds();
    const { host, port, url } = this.#options || {};
    const hasAddress = (host ?? port ?? url) !== undefined;
    const built = this.#options !== false && (hasContent || hasAddress) ? buildPack(problems) : undefined;
    let own = hasContent ? createOwnView(this.#game.data) : undefined;
    if (own && own.payload.length > MAX_PAYLOAD_BYTES) {
      const message = `The list of mods' blocks and items has over ${MAX_PAYLOAD_BYTES} bytes, so bots see stand-ins`;
      problems.push({ code: 'LIMIT_EXCEEDED', message });
      own = undefined;
    }
    for (const problem of problems) this.#reportOnce(problem);
    this.#offers = { revision, own, pack: hasAddress || built?.showsContent ? built : undefined };
    return this.#offers;
  }

  #reportOnce(problem: Problem): void {
    if (this.#reported.has(formatProblem(problem))) return;
    this.#reported.add(formatProblem(problem));
    report(problem);
  }
}
