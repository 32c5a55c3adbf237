import { Identifier, messageOf, report } from '@twillmc/core';
import { checkLoginSize } from '../connection/login-receivers.js';
import { ClientLoginConnectionEvents } from './client-events.js';
import { type ClientLoginNetworkHandler, clientLoginReceivers } from './client-login-networking.js';

/** The login phase on a client: it answers the server's queries. */
export class ClientLogin {
  readonly handler: ClientLoginNetworkHandler;
  #queried = false;

  constructor(handler: ClientLoginNetworkHandler) {
    this.handler = handler;
    clientLoginReceivers.begin(handler);
  }

  /** The answer to a query: `undefined` for "not understood". Never rejects. */
  async answer(channel: string, data: Uint8Array): Promise<Uint8Array | undefined> {
    const { handler } = this;
    if (!this.#queried) ClientLoginConnectionEvents.QUERY_START.invoker()(handler, handler.client);
    this.#queried = true;
    const id = Identifier.tryParse(channel);
    const receiver = id && clientLoginReceivers.get(handler, id);
    const result = receiver?.call(data, { client: handler.client, networkHandler: handler });
    // A rejection has been reported.
    const answer: unknown = await Promise.resolve(result).catch(() => undefined);
    if (!(answer instanceof Uint8Array)) return undefined;
    try {
      checkLoginSize(answer, 'PAYLOAD_TOO_LARGE');
      return answer;
    } catch (error) {
      report({ code: 'PAYLOAD_TOO_LARGE', id, message: `The answer on ${id} was not sent. ${messageOf(error)}` });
      return undefined;
    }
  }

  /** Ends the phase. */
  end(): void {
    clientLoginReceivers.end(this.handler);
  }
}
