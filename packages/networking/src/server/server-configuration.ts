import { PacketCodecs } from '@twillmc/codec';
import type { Identifier } from '@twillmc/core';
import { Channels } from '../connection/channels.js';
import { CommonChannels } from '../connection/common-channels.js';
import { queueRegistrySync, receiveRegistrySyncAnswer } from '../registry-sync/registry-sync-task.js';
import { BRAND, FABRIC_PING_ID } from '../wire/common-payloads.js';
import {
  type ServerConfigurationContext,
  ServerConfigurationNetworkHandler,
  serverConfigurationReceivers,
} from './server-configuration-networking.js';
import type { ServerConnection, ServerLink } from './server-connection.js';
import { S2CConfigurationChannelEvents, ServerConfigurationConnectionEvents } from './server-events.js';
import { serverPlayReceivers } from './server-play-networking.js';
import { TaskQueue } from './task-queue.js';

const PING_TASK: Identifier = 'fabric:ping';

/** The configuration phase on the server: Fabric's handshake, then the tasks. */
export class ServerConfiguration {
  readonly channels: Channels<ServerConfigurationContext>;
  readonly handler: ServerConfigurationNetworkHandler;
  readonly common: CommonChannels<ServerConfigurationContext>;
  readonly #tasks: TaskQueue;
  #awaitingFirstAnswer = false;

  constructor(connection: ServerConnection) {
    const { server, profile } = connection;
    this.channels = new Channels(connection, {
      phase: 'configuration',
      globals: serverConfigurationReceivers,
      context: () => ({ server, networkHandler: this.handler, responseSender: this.handler }),
      onDeclared: (names, added) => {
        const event = S2CConfigurationChannelEvents[added ? 'REGISTER' : 'UNREGISTER'];
        if (names.length > 0) event.invoker()(this.handler, this.handler, server, names);
        if (added) this.receiveFirstAnswer();
      },
    });
    this.#tasks = new TaskQueue(connection, this.channels.signal);
    this.handler = new ServerConfigurationNetworkHandler(this.channels, this.#tasks, server, profile);
    this.common = new CommonChannels(
      this.channels,
      () => serverPlayReceivers.channels(),
      (phase) => this.#tasks.complete(phase ? 'c:register' : 'c:version'),
    );
    receiveRegistrySyncAnswer(this.channels, this.handler);
  }

  /** The client declared its channels or answered the ping. Whichever is first says whether it has mods. */
  receiveFirstAnswer(): void {
    if (!this.#awaitingFirstAnswer) return;
    this.#awaitingFirstAnswer = false;
    this.#tasks.complete(PING_TASK);
    this.#queueEarlyTasks();
  }

  /** Resolves when the host may go on with the game's own configuration, or the connection has ended. */
  async run(link: ServerLink): Promise<void> {
    const { channels, handler, common } = this;
    this.#tasks.add({
      key: PING_TASK,
      start: () => {
        this.#awaitingFirstAnswer = true;
        channels.declare();
        link.sendPing(FABRIC_PING_ID);
      },
    });
    await this.#tasks.run();
    if (channels.signal.aborted) return;

    if (handler.canSend('c:version')) {
      handler.addTask({ key: 'c:version', start: () => common.sendVersion() });
      if (handler.canSend('c:register'))
        handler.addTask({ key: 'c:register', start: () => common.sendChannels('play') });
    }
    channels.sendBuiltIn(BRAND, PacketCodecs.STRING, link.brand);
    ServerConfigurationConnectionEvents.CONFIGURE.invoker()(handler, handler.server);
    await this.#tasks.run();
  }

  // Decided at once, so that a register which follows a pong in the same read cannot count.
  #queueEarlyTasks(): void {
    queueRegistrySync(this.channels, this.handler);
    if (this.channels.signal.aborted) return;
    ServerConfigurationConnectionEvents.BEFORE_CONFIGURE.invoker()(this.handler, this.handler.server);
  }
}
