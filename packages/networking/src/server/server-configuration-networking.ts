import { type Identifier, TwillError } from '@twillmc/core';
import type { GameProfile, MinecraftServer } from '@twillmc/game';
import { NetworkHandler, type PacketSender } from '../connection/network-handler.js';
import { createPhaseNetworking, type PhaseNetworking } from '../connection/phase-networking.js';
import { Receivers } from '../connection/receivers.js';
import { type S2CPacketFactory, s2cPacketFactory } from './server-play-networking.js';
import type { ConfigurationTask, TaskQueue } from './task-queue.js';

/** A client's connection while it is being configured, before it has a player. */
export class ServerConfigurationNetworkHandler extends NetworkHandler<'configuration', 'S2C'> {
  readonly server: MinecraftServer;
  /** Who is joining. */
  readonly profile: GameProfile;
  readonly #tasks: TaskQueue;

  /** @internal Networking makes these. */
  constructor(channels: unknown, tasks: unknown, server: MinecraftServer, profile: GameProfile) {
    super(channels);
    this.server = server;
    this.profile = profile;
    this.#tasks = tasks as TaskQueue;
  }

  /**
   * Queues a task. The join waits until each has been completed, one after the other.
   *
   * @throws `WRONG_PHASE` if the client's configuration has ended.
   * @throws `INVALID_IDENTIFIER` if the key is malformed, and `INVALID_ARGUMENT` if `start` is not a function.
   * @example
   * declare const RULES: PayloadType<string, 'configuration', 'S2C'>;
   * ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => {
   *   handler.addTask({ key: RULES.id, timeout: 10_000, start: () => handler.sendPacket(RULES, 'Be kind') });
   * });
   */
  addTask(task: ConfigurationTask): void {
    this.#tasks.add(task);
  }

  /** Ends the running task. If another or none is running, the client is disconnected and this returns `false`. */
  completeTask(key: Identifier): boolean {
    return this.#tasks.complete(key);
  }
}

/** The second argument of a configuration receiver on the server. */
export interface ServerConfigurationContext {
  readonly server: MinecraftServer;
  readonly networkHandler: ServerConfigurationNetworkHandler;
  readonly responseSender: PacketSender<'configuration', 'S2C'>;
}

/** The configuration receivers of every server connection. */
export const serverConfigurationReceivers: Receivers<ServerConfigurationContext> = /* @__PURE__ */ new Receivers(
  'server configuration receiver',
);

function checkHandler(handler: ServerConfigurationNetworkHandler): ServerConfigurationNetworkHandler {
  if (handler instanceof ServerConfigurationNetworkHandler) return handler;
  throw new TwillError('WRONG_SIDE', 'ServerConfigurationNetworking takes the network handler of a joining client');
}

/**
 * A server's payloads with clients that are being configured.
 *
 * @example
 * const RULES = PayloadTypeRegistry.configurationS2C().register('demo:rules', PacketCodecs.STRING);
 * const AGREE = PayloadTypeRegistry.configurationC2S().register('demo:agree', PacketCodecs.unit());
 * ServerConfigurationConnectionEvents.CONFIGURE.register((handler) => {
 *   if (handler.canSend(RULES)) handler.addTask({ key: RULES.id, start: () => handler.sendPacket(RULES, 'Be kind') });
 * });
 * ServerConfigurationNetworking.registerGlobalReceiver(AGREE, (_, { networkHandler }) => {
 *   networkHandler.completeTask(RULES.id);
 * });
 */
export const ServerConfigurationNetworking: PhaseNetworking<
  'configuration',
  'C2S',
  'S2C',
  ServerConfigurationNetworkHandler,
  ServerConfigurationContext
> & {
  /**
   * Encodes a payload once, for `sendPacket` to any number of clients.
   *
   * @throws `UNREGISTERED_PAYLOAD`, `INVALID_VALUE` or `PAYLOAD_TOO_LARGE`, as `send` does.
   */
  readonly createS2CPacket: S2CPacketFactory<'configuration'>;
} = {
  .../* @__PURE__ */ createPhaseNetworking('configuration', 'C2S', serverConfigurationReceivers, checkHandler),
  createS2CPacket: /* @__PURE__ */ s2cPacketFactory('configuration'),
};
