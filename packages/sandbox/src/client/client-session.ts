import { messageOf, TwillError } from '@twillmc/core';
import { ClientLifecycleEvents, type MinecraftClient } from '@twillmc/game';
import { ClientHost, ClientMessages } from '@twillmc/game/host';
import { isJoinOrLeave, ReceivedDisplays, ReceivedSky } from '@twillmc/game/internal';
import { ClientConnection, type ClientLink, type Transport } from '@twillmc/networking/host';
import { Text, TextCodecs } from '@twillmc/text';
import { type Clientbound, fitText, type Handlers, type Serverbound, TO_CLIENT, TO_SERVER } from '../protocol.js';
import { OwnPlayer, RemoteWorld } from './client-objects.js';
import type { GameMessage, SandboxClientOptions } from './sandbox-client.js';
import { worldHandlers } from './world-handlers.js';

/** A client's side of the sandbox protocol. */
export class ClientSession {
  /** Resolves at the first join, or rejects with `DISCONNECTED`. */
  readonly joined: Promise<void>;
  /** Resolves with the reason when the connection ends. */
  readonly closed: Promise<string>;
  /** Those who wait for suggestions, which the server answers in order. */
  readonly awaitingSuggestions: ((words: readonly string[]) => void)[] = [];
  closeReason: string | undefined;
  styledCloseReason: Text | undefined;
  readonly #client: MinecraftClient;
  readonly #transport: Transport;
  readonly #options: SandboxClientOptions;
  /** A client without mods has none. */
  readonly #connection: ClientConnection | undefined;
  #uuid = '';
  #playHandlers: Handlers<Clientbound> = {};
  #onJoin!: () => void;
  #onClose!: (reason: string) => void;

  readonly #handlers: Handlers<Clientbound> = {
    loginQuery: ({ id, channel, data }) => {
      if (this.#connection) this.#connection.receiveLoginQuery(id, channel, data);
      else this.send('loginAnswer', { id, data: undefined });
    },
    loginSuccess: ({ uuid }) => {
      this.#uuid = uuid;
      this.#beginConfiguration();
    },
    ping: () => this.send('pong', {}),
    finishConfiguration: () => {
      this.#connection?.finishConfiguration();
      this.send('acknowledge', {});
    },
    startConfiguration: () => this.#beginConfiguration(),
    payload: ({ channel, body }) => {
      this.#options.onPayload?.({ phase: this.#client.player ? 'play' : 'configuration', channel, body });
      this.#connection?.receivePayload(channel, body);
    },
    disconnect: ({ reason, styled }) => {
      if (styled) this.styledCloseReason = TextCodecs.fromJsonString(styled);
      this.#end(reason);
    },
    enterWorld: (fields) => this.#enterWorld(fields),
    message: ({ text, kind, styled }) => {
      const sent = styled ? TextCodecs.fromJsonString(styled) : Text.literal(text);
      const shown = this.#connection ? ClientMessages.receive(this.#client, sent, kind === 'overlay') : sent;
      if (!shown || isJoinOrLeave(shown)) return;
      const isPlain = !styled && shown === sent;
      this.show(isPlain ? text : shown, kind);
    },
    suggestions: ({ words }) => this.awaitingSuggestions.shift()?.(words),
  };

  constructor(client: MinecraftClient, transport: Transport, options: SandboxClientOptions) {
    this.#client = client;
    this.#transport = transport;
    this.#options = options;
    this.closed = new Promise((resolve) => {
      this.#onClose = resolve;
    });
    this.joined = new Promise((resolve, reject) => {
      this.#onJoin = resolve;
      void this.closed.then((reason) =>
        reject(new TwillError('DISCONNECTED', `${options.name} could not join: ${reason}`)),
      );
    });
    // A user may wait for `closed` instead, so this rejection must not count as unhandled.
    this.joined.catch(() => {});
    const link: ClientLink = {
      minecraftVersion: client.minecraftVersion,
      getQueuedBytes: () => transport.getQueuedBytes(),
      sendPayload: (channel, body) => this.send('payload', { channel, body }),
      sendLoginAnswer: (id, data) => this.send('loginAnswer', { id, data }),
      close: (reason) => this.disconnect(reason),
    };
    this.#connection = options.vanilla ? undefined : new ClientConnection(client, link, options.limits);
  }

  /** Begins the login. */
  start(): void {
    this.#transport.listen({
      message: (bytes) => this.#receive(bytes),
      closed: () => this.#end('The connection was lost'),
    });
    if (this.#connection) ClientLifecycleEvents.CLIENT_STARTED.invoker()(this.#client);
    this.#connection?.login();
    this.send('hello', { name: this.#options.name.slice(0, 256), minecraftVersion: this.#client.minecraftVersion });
  }

  send<Name extends keyof Serverbound>(name: Name, fields: Serverbound[Name]): void {
    this.#transport.send(TO_SERVER.encode(name, fields));
  }

  show(text: string | Text, kind: GameMessage['kind']): void {
    if (kind === 'overlay') ReceivedDisplays.of(this.#client).setActionBar(Text.of(text));
    this.#options.onMessage?.(text instanceof Text ? { text: text.getString(), kind, styled: text } : { text, kind });
  }

  disconnect(reason: string): void {
    this.send('disconnect', { reason: fitText(reason) });
    this.#end(reason);
  }

  #receive(bytes: Uint8Array): void {
    if (this.closeReason !== undefined) return;
    try {
      TO_CLIENT.dispatch(bytes, (name) => {
        if (name !== 'payload') this.#connection?.receiveOtherPacket();
        return name in this.#handlers ? this.#handlers : this.#playHandlers;
      });
    } catch (error) {
      if (this.#connection) this.#connection.refuse(error);
      else this.disconnect(messageOf(error));
    }
  }

  #beginConfiguration(): void {
    this.#leaveGame();
    this.send('acknowledge', {});
    this.#connection?.configure();
  }

  #enterWorld(fields: Clientbound['enterWorld']): void {
    const client = this.#client;
    const joining = !client.player;
    const world =
      client.world?.id === fields.world ? (client.world as RemoteWorld) : new RemoteWorld(client, fields.world);
    const player = new OwnPlayer(world, this.#options.name, this.#uuid, fields);
    this.#playHandlers = worldHandlers(player);
    ReceivedSky.of(client).weather = 'clear';
    if (joining) this.#connection?.initPlay();
    ClientHost.setPlayer(client, player, fields.alive);
    if (joining) this.#connection?.join();
    this.#onJoin();
  }

  #leaveGame(): void {
    this.#playHandlers = {};
    ClientHost.leaveGame(this.#client);
    ReceivedDisplays.forget(this.#client);
    for (const answer of this.awaitingSuggestions.splice(0)) answer([]);
  }

  #end(reason: string): void {
    if (this.closeReason !== undefined) return;
    this.closeReason = reason;
    this.#transport.close();
    this.#connection?.handleClose(reason);
    // A mod can disconnect from within a listener, whose world must stay until it returns.
    queueMicrotask(() => {
      this.#leaveGame();
      if (this.#connection) ClientLifecycleEvents.CLIENT_STOPPING.invoker()(this.#client);
      this.#onClose(reason);
    });
  }
}
