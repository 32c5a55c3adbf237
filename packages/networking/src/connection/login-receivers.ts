import { Identifier, type Registration, TwillError } from '@twillmc/core';
import { MAX_LOGIN_BYTES } from '../wire/sizes.js';
import { ConnectionReceivers } from './connection-receivers.js';
import { type Receiver, Receivers } from './receivers.js';

/** What networking offers on each side during login, where channels carry plain bytes and are not declared. */
export interface LoginNetworking<NetworkHandler, Handler> {
  /**
   * Handles a channel on every connection. Returns `false`, and changes nothing, if it already has a handler.
   *
   * @throws `INVALID_IDENTIFIER` if `channel` is malformed, and `INVALID_ARGUMENT` if `handler` is not a function.
   */
  registerGlobalReceiver(channel: Identifier, handler: Handler): Registration | false;
  /** Removes the global handler of a channel, and returns it. */
  unregisterGlobalReceiver(channel: Identifier): Handler | undefined;
  /** The channels that have a global handler. */
  getGlobalReceivers(): ReadonlySet<Identifier>;
  /**
   * Handles a channel on one connection, until its login ends. Returns `false`, and changes nothing, if it already has
   * a handler.
   *
   * @throws `INVALID_IDENTIFIER` if `channel` is malformed, and `INVALID_ARGUMENT` if `handler` is not a function.
   * @example
   * ServerLoginConnectionEvents.INIT.register((handler) => {
   *   ServerLoginNetworking.registerReceiver(handler, 'demo:version', (answer) => console.log(answer));
   * });
   */
  registerReceiver(networkHandler: NetworkHandler, channel: Identifier, handler: Handler): Registration | false;
  /**
   * Leaves a channel without a handler on one connection, even if it has a global one, until its login ends or the
   * calling mod unloads. Returns the handler only if it came from `registerReceiver`.
   */
  unregisterReceiver(networkHandler: NetworkHandler, channel: Identifier): Handler | undefined;
}

/** Throws if a login query or answer is too large. */
export function checkLoginSize(data: Uint8Array | undefined, code: string): void {
  if (data && data.length > MAX_LOGIN_BYTES) {
    throw new TwillError(code, `A login query or answer has ${data.length} bytes; the limit is ${MAX_LOGIN_BYTES}`);
  }
}

/** The login handlers of one side. */
export class LoginReceivers<Context> {
  readonly #globals = new Receivers<Context>('login receiver');
  readonly #byConnection = new WeakMap<object, ConnectionReceivers<Context>>();

  /** Starts a connection's login. */
  begin(networkHandler: object): void {
    this.#byConnection.set(networkHandler, new ConnectionReceivers(this.#globals));
  }

  /** Ends a connection's login. */
  end(networkHandler: object): void {
    this.#byConnection.get(networkHandler)?.end();
    this.#byConnection.delete(networkHandler);
  }

  /** The handler of a channel on a connection. */
  get(networkHandler: object, channel: Identifier): Receiver<Context> | undefined {
    return (this.#byConnection.get(networkHandler) ?? this.#globals).get(channel);
  }

  /** The functions for mods. */
  api<NetworkHandler extends object, Handler extends Receiver<Context>['handler']>(): LoginNetworking<
    NetworkHandler,
    Handler
  > {
    return {
      registerGlobalReceiver: (channel, handler) => this.#globals.register(Identifier.parse(channel), handler),
      unregisterGlobalReceiver: (channel) => this.#globals.unregister(channel) as Handler | undefined,
      getGlobalReceivers: () => this.#globals.channels(),
      registerReceiver: (networkHandler, channel, handler) =>
        this.#byConnection.get(networkHandler)?.register(Identifier.parse(channel), handler) ?? false,
      unregisterReceiver: (networkHandler, channel) =>
        this.#byConnection.get(networkHandler)?.unregister(channel) as Handler | undefined,
    };
  }
}
