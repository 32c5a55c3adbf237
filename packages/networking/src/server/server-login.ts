import { Identifier, messageOf, report, Scope, TwillError } from '@twillmc/core';
import { startTimer } from '../connection/limits.js';
import { checkLoginSize } from '../connection/login-receivers.js';
import { FAILED } from '../connection/receivers.js';
import type { ServerConnection } from './server-connection.js';
import { ServerLoginConnectionEvents } from './server-events.js';
import { type ServerLoginNetworkHandler, serverLoginReceivers } from './server-login-networking.js';

const CHECK_FAILED = 'The server failed while checking your login';

/** The login phase on the server: mods' queries, and the wait for their answers. */
export class ServerLogin {
  readonly handler: ServerLoginNetworkHandler;
  readonly #connection: ServerConnection;
  readonly #unanswered = new Map<number, Identifier>();
  #nextId = 0;
  #pendingWork = 0;
  #finish: (() => void) | undefined;
  #ended = false;

  constructor(connection: ServerConnection, sendQuery: (id: number, channel: Identifier, data: Uint8Array) => void) {
    this.#connection = connection;
    this.handler = {
      connection,
      server: connection.server,
      profile: connection.profile,
      disconnect: (reason) => connection.disconnect(reason),
      sendPacket: (channel, data = new Uint8Array()) => {
        const id = Identifier.parse(channel);
        checkLoginSize(data, 'PAYLOAD_TOO_LARGE');
        if (!connection.open) return;
        if (this.#ended) throw new TwillError('WRONG_PHASE', `The query on ${id} comes after the login has ended`);
        const queryId = this.#nextId++;
        this.#unanswered.set(queryId, id);
        sendQuery(queryId, id, data);
      },
      waitFor: (work) => {
        const mod = Scope.current?.owner;
        this.#waitFor(work, (cause) =>
          report({
            code: 'LISTENER_FAILED',
            mod,
            cause,
            message: `Work that a login waited for failed: ${messageOf(cause)}`,
          }),
        );
      },
    };
  }

  /** Lets mods ask, and resolves when all is answered or the connection has ended. */
  async run(): Promise<void> {
    const { handler } = this;
    const { limits, server } = this.#connection;
    const stopTimer = startTimer(limits.timeout, () => {
      const waiting = [...new Set(this.#unanswered.values())].join(', ') || "a mod's own work";
      this.#connection.refuse(new TwillError('TIMED_OUT', `The login waited ${limits.timeout} ms for ${waiting}`));
    });
    await new Promise<void>((resolve) => {
      this.#finish = resolve;
      serverLoginReceivers.begin(handler);
      ServerLoginConnectionEvents.INIT.invoker()(handler, server);
      ServerLoginConnectionEvents.QUERY_START.invoker()(handler, server, handler, handler);
      this.#endIfDone();
    });
    stopTimer();
  }

  /** Handles an answer. Throws if the client is at fault. */
  receive(id: number, data: Uint8Array | undefined): void {
    const { handler } = this;
    const channel = this.#unanswered.get(id);
    if (!channel) throw new TwillError('UNEXPECTED_ANSWER', `Login query ${id} was answered, but is not open`);
    checkLoginSize(data, 'LIMIT_EXCEEDED');
    this.#unanswered.delete(id);
    const context = { server: handler.server, networkHandler: handler, responseSender: handler, synchronizer: handler };
    const result = serverLoginReceivers.get(handler, channel)?.call(data, context);
    if (result === FAILED) this.#connection.disconnect(CHECK_FAILED);
    else this.#waitFor(Promise.resolve(result));
  }

  /** Ends the phase. */
  end(): void {
    this.#ended = true;
    serverLoginReceivers.end(this.handler);
    this.#finish?.();
  }

  #waitFor(work: PromiseLike<unknown>, onFailure?: (cause: unknown) => void): void {
    this.#pendingWork++;
    work.then(
      () => {
        this.#pendingWork--;
        this.#endIfDone();
      },
      (cause: unknown) => {
        onFailure?.(cause);
        this.#connection.disconnect(CHECK_FAILED);
      },
    );
  }

  #endIfDone(): void {
    if (this.#unanswered.size === 0 && this.#pendingWork === 0) this.end();
  }
}
