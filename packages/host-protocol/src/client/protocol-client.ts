import { Identifier, messageOf, TwillError } from '@twillmc/core';
import { ClientLifecycleEvents, MinecraftClient } from '@twillmc/game';
import { ClientHost, startTickLoop } from '@twillmc/game/host';
import { loadMods } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import { type MinecraftVersion, RegistrySync, type SyncedRegistries } from '@twillmc/networking';
import { ClientConnection } from '@twillmc/networking/host';
import { findProfile, profileOf } from '@twillmc/networking/internal';
import { Text, TextCodecs } from '@twillmc/text';
import type { Client } from 'minecraft-protocol';
import { type Fields, holdFrames, interceptPackets, internalsOf, rewritePackets } from '../client-internals.js';
import { withWritableStacks } from '../content/outgoing-stacks.js';
import { OWN_CONTENT_CHANNEL, type OwnContent, readOwnContent } from '../content/own-content.js';
import { ServerContent } from '../content/server-content.js';
import { guardFrames } from '../frame-guard.js';
import { followGameplay } from '../gameplay/follow-gameplay.js';
import { guardReading } from '../reading/guard-reading.js';
import { plainText } from '../text.js';
import { emptySource, type ProtocolWorld, type WorldSource } from './client-game.js';
import { ProtocolLink } from './client-link.js';
import {
  type AttachClientOptions,
  type ClientLibrary,
  type ClientSettings,
  resolveSettings,
} from './client-options.js';
import { protocolOfClient, unsupportedVersion } from './client-version.js';
import { declareLibraryModChannels } from './library-mod-channels.js';
import { OWO_HANDSHAKE } from './owo-handshake.js';
import { ReceivedMessages } from './received-messages.js';
import { fireInteractionEvents } from './sent-interactions.js';
import { asChat, fireSendMessageEvents } from './sent-messages.js';
import { UnansweredChannels } from './unanswered-channels.js';
import { enterWorld, trackWorld } from './world-tracking.js';

/**
 * A minecraft-protocol client as mods see it. `attachClient` returns one, and a mineflayer bot has one as `bot.twill`.
 *
 * @example
 * bot.once('spawn', async () => {
 *   bot.twill.sendCommand('home');
 *   console.log(`Left the server: ${await bot.twill.closed}`);
 * });
 */
export class ProtocolClient extends MinecraftClient {
  /**
   * Resolves when the client first has a player.
   *
   * @throws `DISCONNECTED` if the server turns the client away, with the reason and the channels that may be behind it.
   * @throws `UNSUPPORTED_VERSION` if Twill does not speak the server's version.
   */
  readonly joined: Promise<void>;
  /** Resolves with the reason when the connection has ended and the mods are unloaded. */
  readonly closed: Promise<string>;
  readonly #client: Client;
  readonly #settings: ClientSettings;
  readonly #source: WorldSource;
  readonly #library: ClientLibrary | undefined;
  /** Kept until the server has positioned the player, after which a kick is not about joining. */
  #unanswered: UnansweredChannels | undefined;
  /** These three are set when the login begins. */
  #content!: ServerContent;
  #link!: ProtocolLink;
  #messages!: ReceivedMessages;
  /** Resolves once the mods are loaded, with the function that unloads them. */
  #started: Promise<(() => void) | undefined> | undefined;
  #connection: ClientConnection | undefined;
  #closeReason: string | undefined;
  #kickAdvice = '';
  #resolveJoined!: () => void;
  #rejectJoined!: (error: unknown) => void;

  /** @internal `attachClient` makes these. */
  constructor(client: Client, settings: ClientSettings, source?: WorldSource, library?: ClientLibrary) {
    super();
    const { state } = internalsOf(client);
    if (state !== 'handshaking' && state !== 'login' && findProfile(protocolOfClient(client))) {
      throw new TwillError(
        'WRONG_PHASE',
        "It is too late for Fabric's handshake. Add Twill right after creating the client",
      );
    }
    this.#client = client;
    this.#settings = settings;
    this.#source = source ?? emptySource();
    this.#library = library;
    this.closed = new Promise((resolve) => {
      if (client.socket && client.ended) resolve(this.#end('socketClosed'));
      else client.once('end', (reason: unknown) => resolve(this.#end(reason)));
    });
    this.joined = new Promise((resolve, reject) => {
      this.#resolveJoined = resolve;
      this.#rejectJoined = reject;
      void this.closed.then((reason) =>
        reject(new TwillError('DISCONNECTED', `${client.username} could not join: ${reason}${this.#kickAdvice}`)),
      );
    });
    // A user may listen to the library's events instead, so this rejection must not count as unhandled.
    this.joined.catch(() => {});
    if (state === 'handshaking') {
      // The version may not be known before the login.
      client.on('state', (next) => {
        if (next === 'login') this.#attach();
      });
    } else this.#attach();
  }

  /**
   * The version that the connection speaks. A client that detects the server's version knows it only once it logs in.
   *
   * @throws `UNSUPPORTED_VERSION` if Twill does not speak that version.
   */
  get minecraftVersion(): MinecraftVersion {
    return profileOf(protocolOfClient(this.#client)).version;
  }

  /** Why the connection ended. While it is open, `undefined`. */
  get closeReason(): string | undefined {
    return this.#closeReason;
  }

  /** Runs one tick of the client's mods. Call it only with `manualTicks`; otherwise the client ticks by itself. */
  tick(): void {
    if (this.#connection?.open) ClientHost.tick(this);
  }

  sendCommand(command: string): void {
    if (this.player) this.#client.chat(`/${command.replace(/^\//, '')}`);
  }

  override sendChatMessage(message: string): void {
    if (this.player) this.#client.chat(asChat(message));
  }

  override showMessage(text: string | Text, overlay = false): void {
    const formattedMessage = TextCodecs.toJsonString(Text.of(text), this.minecraftVersion);
    this.#client.emit('systemChat', { positionId: overlay ? 2 : 1, formattedMessage });
  }

  disconnect(reason = 'The player left'): void {
    if (this.#closeReason !== undefined) return;
    this.#closeReason = reason;
    this.#connection?.handleClose(reason);
    this.#client.end(reason);
  }

  /** Hooks into the client, or leaves it as it is on a version that Twill does not know. */
  #attach(): void {
    const client = this.#client;
    this.#content = new ServerContent(client.version, new Map(), this.#settings);
    const unsupported = unsupportedVersion(client);
    if (unsupported) {
      this.#content.reportOnce(`version ${client.version}`, { code: unsupported.code, message: unsupported.message });
      this.#rejectJoined(unsupported);
      return;
    }
    this.#link = new ProtocolLink(client, this.minecraftVersion, (reason) => this.disconnect(reason));
    this.#unanswered = this.#settings.options.vanilla ? undefined : new UnansweredChannels();
    this.#messages = new ReceivedMessages(this, client, !this.#settings.options.vanilla);
    guardFrames(client, (error) => this.#refuseFrame(error), this.#settings.limits);
    guardReading(client, () => this.#content);
    rewritePackets(client, withWritableStacks);
    if (!this.#settings.options.vanilla) fireInteractionEvents(this, client, () => this.#library?.digRefused());
    interceptPackets(client, (name, fields, deliver) => this.#receive(name, fields, deliver));
    this.#library?.contentChanged(this.#content);
    client.on('state', (state) => {
      if (state !== 'configuration') return;
      if (this.#content.own) this.#setContent(this.#content.registries, undefined);
      this.#connection?.configure();
      ClientHost.leaveGame(this);
    });
  }

  #refuseFrame(fault: unknown): void {
    const isLimit = fault instanceof TwillError && fault.code === 'LIMIT_EXCEEDED';
    const advice = 'To take more, raise limits.maxFrameBytes and limits.maxPacketBytes';
    const error = isLimit ? new TwillError(fault.code, `${fault.message}. ${advice}`) : fault;
    if (this.#connection) this.#connection.refuse(error);
    else this.disconnect(messageOf(error));
  }

  async #start(): Promise<(() => void) | undefined> {
    const { options, limits, channels } = this.#settings;
    if (options.vanilla) return undefined;
    const connection = new ClientConnection(this, this.#link, limits);
    connection.declareChannels('configuration', channels.configuration);
    connection.declareChannels('play', channels.play);
    const loaded = await loadMods(await findMods(options.mods ?? [], { resolveFrom: import.meta.url }), {
      environment: 'client',
      minecraftVersion: this.minecraftVersion,
    });
    this.#connection = connection;
    ClientLifecycleEvents.CLIENT_STARTED.invoker()(this);
    connection.login();
    const stopTicking = options.manualTicks ? undefined : startTickLoop(() => this.tick());
    return () => {
      stopTicking?.();
      ClientLifecycleEvents.CLIENT_STOPPING.invoker()(this);
      loaded.dispose();
    };
  }

  #receive(name: string, fields: Fields, deliver: () => void): void {
    if (name !== 'login_plugin_request' && name !== 'success') {
      this.#handle(name, fields, deliver);
      return;
    }
    // These two wait for the mods to load.
    this.#started ??= this.#start().catch((error: unknown) => {
      this.disconnect(messageOf(error));
      // Outside the promise, so that without a listener it is an uncaught exception like the library's own errors.
      queueMicrotask(() => this.#client.emit('error', error));
      return undefined;
    });
    // The server waits for an answer meanwhile, except before 1.20.2, where play packets follow `success` at once.
    const playFollowsAtOnce = name === 'success' && !profileOf(this.minecraftVersion).configuration;
    const release = playFollowsAtOnce ? holdFrames(this.#client) : undefined;
    void this.#started.then(() => {
      if (this.#closeReason !== undefined) return;
      this.#handle(name, fields, deliver);
      release?.();
    });
  }

  #handle(name: string, fields: Fields, deliver: () => void): void {
    const connection = this.#connection;
    if (name === 'login_plugin_request' && connection) {
      this.#receiveQuery(connection, fields, deliver);
      return;
    }
    // Before the library's listener, which replaces the data of some channels.
    if (name === 'custom_payload') this.#receivePayload(fields.channel as string, fields.data as Uint8Array);
    else if (name === 'disconnect' || name === 'kick_disconnect') this.#receiveKick(plainText(fields.reason));
    else connection?.receiveOtherPacket();
    if (name === 'registry_data') connection?.receiveRegistryData();
    else if (name === 'finish_configuration') {
      connection?.finishConfiguration();
      this.#followRegistries();
    } else if (name === 'ping' && this.#client.listenerCount('ping') === 0) this.#client.write('pong', fields);
    const deliverUnlessHidden = this.#messages.filter(name, fields, deliver);
    this.#deliver(name, fields, deliverUnlessHidden);
    if (this.#closeReason === undefined) this.#follow(name, fields);
  }

  #receiveQuery(connection: ClientConnection, fields: Fields, deliver: () => void): void {
    const { messageId, channel, data } = fields as { messageId: number; channel: string; data: Uint8Array };
    const answerOtherwise = (): Uint8Array | undefined => {
      if (channel === OWO_HANDSHAKE) return this.#settings.owoAnswer;
      this.#unanswered?.note('query', [channel]);
      // The library's listeners answer it.
      deliver();
      return undefined;
    };
    this.#link.queries.set(messageId, { answerOtherwise });
    connection.receiveLoginQuery(messageId, channel, data);
  }

  #receivePayload(channel: string, body: Uint8Array): void {
    const connection = this.#connection;
    if (!connection) return;
    const isConfiguring = internalsOf(this.#client).state === 'configuration';
    if (isConfiguring && channel === OWN_CONTENT_CHANNEL) {
      this.#takeOwnContent(connection, body);
      return;
    }
    // Only a server that declares channels this early can have library mods, so others are not sent their channels.
    if (isConfiguring && channel === 'minecraft:register') declareLibraryModChannels(connection);
    this.#unanswered?.notePayload(this, channel, isConfiguring);
    connection.receivePayload(channel, body);
    if (channel.startsWith('fabric:')) this.#followRegistries();
  }

  #receiveKick(reason: string): void {
    if (this.#closeReason !== undefined) return;
    this.#closeReason = reason;
    const explanation = this.#unanswered?.explain(this, reason);
    if (!explanation) return;
    const { channel, text } = explanation;
    this.#kickAdvice = `\n${text}`;
    const message = `${this.#client.username} was turned away: ${reason}${this.#kickAdvice}`;
    const mod = Identifier.namespace(channel);
    this.#content.reportOnce(`kick ${channel}`, { code: 'TURNED_AWAY', mod, id: channel, message });
  }

  #followRegistries(): void {
    const registries = RegistrySync.getRegistries(this);
    const known = this.#content.registries;
    if (registries === known || registries.size + known.size === 0) return;
    this.#setContent(registries, this.#content.own);
  }

  #takeOwnContent(connection: ClientConnection, payload: Uint8Array): void {
    try {
      this.#setContent(this.#content.registries, readOwnContent(this.#content.data, payload));
      this.#link.sendPayload(OWN_CONTENT_CHANNEL, new Uint8Array());
    } catch (error) {
      connection.refuse(error, OWN_CONTENT_CHANNEL);
    }
  }

  #setContent(registries: SyncedRegistries, own: OwnContent | undefined): void {
    this.#content = new ServerContent(this.#client.version, registries, this.#settings, own);
    this.#library?.contentChanged(this.#content);
  }

  /** Passes a packet to the library's listeners. They expect the game's own content, and can throw at a mod's. */
  #deliver(name: string, fields: Fields, deliver: () => void): void {
    try {
      if (this.#library) this.#library.receive(name, fields, deliver);
      else deliver();
    } catch (cause) {
      if (!this.#content.isModded) throw cause;
      const message = `A listener of the ${name} packet failed, perhaps on a mod's content: ${messageOf(cause)}`;
      this.#content.reportOnce(message, { code: 'LISTENER_FAILED', message, cause });
    }
  }

  #follow(name: string, fields: Fields): void {
    if (name === 'login') {
      // A proxy can send a second one without a configuration in between.
      ClientHost.leaveGame(this);
      if (this.#connection) fireSendMessageEvents(this, this.#client);
      this.#connection?.initPlay();
      this.#followRegistries();
      enterWorld(this, this.#client, this.#source, fields);
      this.#connection?.join();
      this.#resolveJoined();
    } else if (name === 'position') this.#unanswered = undefined;
    else if (name === 'respawn' && this.player) enterWorld(this, this.#client, this.#source, fields);
    else if (this.world) trackWorld(this.world as ProtocolWorld, this.#content, name, fields);
    if (this.player) followGameplay(this, this.#content, name, fields);
  }

  async #end(cause: unknown): Promise<string> {
    const reason = this.#closeReason ?? (cause === 'socketClosed' ? 'The connection was lost' : messageOf(cause));
    // A server can also just hang up, as when it has waited too long for an answer.
    const explanation = this.#closeReason === undefined ? this.#unanswered?.explain(this, reason) : undefined;
    if (explanation) this.#kickAdvice = `\n${explanation.text}`;
    this.#closeReason = reason;
    const unload = await this.#started;
    this.#connection?.handleClose(reason);
    ClientHost.leaveGame(this);
    unload?.();
    return reason;
  }
}

/**
 * Gives a minecraft-protocol client Fabric's handshake, channels, synced attachments and registries, reads mods' content
 * in the game's packets, and runs client mods in it. Call it right after `createClient`. If the mods cannot load, the
 * client emits `error` and disconnects. On a version that Twill does not know, it reports that and changes nothing.
 *
 * @param client - What minecraft-protocol's `createClient` has just returned.
 * @returns The client as mods see it.
 * @throws `WRONG_PHASE` if the client's login is already over.
 * @throws `INVALID_BLOCK_REPORT` if `blockReport` cannot be read, or is not a block report.
 * @throws `INVALID_IDENTIFIER` if a channel in `channels` or `owo` is not an id.
 * @throws `INVALID_ARGUMENT` for any other option that cannot be used.
 * @example
 * import { createClient } from 'minecraft-protocol';
 *
 * const game = attachClient(createClient({ host: '127.0.0.1', username: 'Alex' }), { mods: ['./mods'] });
 * await game.joined;
 */
export function attachClient(client: Client, options: AttachClientOptions = {}): ProtocolClient {
  return new ProtocolClient(client, resolveSettings(options), options.source);
}

/**
 * Does the same for the client of a library such as mineflayer.
 *
 * @internal
 */
export function attachLibrary(
  client: Client,
  settings: ClientSettings,
  source?: WorldSource,
  library?: ClientLibrary,
): ProtocolClient {
  return new ProtocolClient(client, settings, source, library);
}
