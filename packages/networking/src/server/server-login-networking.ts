import type { Identifier } from '@twillmc/core';
import type { GameProfile, MinecraftServer } from '@twillmc/game';
import type { Text } from '@twillmc/text';
import type { NetworkConnection } from '../connection/connection.js';
import { type LoginNetworking, LoginReceivers } from '../connection/login-receivers.js';

/** Sends login queries. The login waits for the answer to each. */
export interface LoginPacketSender {
  /**
   * Asks the client something. The channel's receiver gets the answer.
   *
   * @param data - At most 1 MiB. Default: no bytes.
   * @throws `WRONG_PHASE` once the login has ended.
   * @throws `PAYLOAD_TOO_LARGE` if `data` is too large, and `INVALID_IDENTIFIER` if `channel` is malformed.
   */
  sendPacket(channel: Identifier, data?: Uint8Array): void;
}

/** Holds a login back for a mod's own work. */
export interface LoginSynchronizer {
  /**
   * The login goes on once `work` resolves. If it rejects, the client is disconnected.
   *
   * @example
   * declare function loadAccount(uuid: string): Promise<void>;
   * ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.waitFor(loadAccount(handler.profile.uuid)));
   */
  waitFor(work: PromiseLike<unknown>): void;
}

/** A client's connection while it logs in. */
export interface ServerLoginNetworkHandler extends LoginPacketSender, LoginSynchronizer {
  readonly connection: NetworkConnection;
  readonly server: MinecraftServer;
  /** Who is logging in. */
  readonly profile: GameProfile;
  /** Ends the connection, and shows the client the reason. */
  disconnect(reason: string | Text): void;
}

/** The second argument of a login receiver on the server. */
export interface ServerLoginContext {
  readonly server: MinecraftServer;
  readonly networkHandler: ServerLoginNetworkHandler;
  readonly responseSender: LoginPacketSender;
  readonly synchronizer: LoginSynchronizer;
}

/**
 * Handles the answer to a login query: `undefined` if the client did not understand it. The login waits for a handler
 * that is async. If it throws or rejects, the client is disconnected, so a broken check lets nobody in.
 */
export type LoginQueryResponseHandler = (data: Uint8Array | undefined, context: ServerLoginContext) => unknown;

/** The login receivers of servers. */
export const serverLoginReceivers: LoginReceivers<ServerLoginContext> = /* @__PURE__ */ new LoginReceivers();

/**
 * A server's questions to clients that are logging in.
 *
 * @example
 * ServerLoginConnectionEvents.QUERY_START.register((handler) => handler.sendPacket('demo:token'));
 * ServerLoginNetworking.registerGlobalReceiver('demo:token', (data, { networkHandler }) => {
 *   if (!data) networkHandler.disconnect('Install the demo mod');
 * });
 */
export const ServerLoginNetworking: LoginNetworking<ServerLoginNetworkHandler, LoginQueryResponseHandler> =
  /* @__PURE__ */ serverLoginReceivers.api();
