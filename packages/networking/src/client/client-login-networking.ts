import type { MinecraftClient } from '@twillmc/game';
import type { NetworkConnection } from '../connection/connection.js';
import { type LoginNetworking, LoginReceivers } from '../connection/login-receivers.js';

/** A client's connection while it logs in. */
export interface ClientLoginNetworkHandler {
  readonly connection: NetworkConnection;
  readonly client: MinecraftClient;
}

/** The second argument of a login receiver on a client. */
export interface ClientLoginContext {
  readonly client: MinecraftClient;
  readonly networkHandler: ClientLoginNetworkHandler;
}

/** Answers a login query. Returning `undefined`, throwing and rejecting all answer "not understood". */
export type LoginQueryRequestHandler = (
  data: Uint8Array,
  context: ClientLoginContext,
) => Uint8Array | undefined | PromiseLike<Uint8Array | undefined>;

/** The login receivers of clients. */
export const clientLoginReceivers: LoginReceivers<ClientLoginContext> = /* @__PURE__ */ new LoginReceivers();

/**
 * A client's answers to a server's login queries.
 *
 * @example
 * ClientLoginNetworking.registerGlobalReceiver('demo:version', () => encodePacket(PacketCodecs.STRING, '1.2.0'));
 */
export const ClientLoginNetworking: LoginNetworking<ClientLoginNetworkHandler, LoginQueryRequestHandler> =
  /* @__PURE__ */ clientLoginReceivers.api();
