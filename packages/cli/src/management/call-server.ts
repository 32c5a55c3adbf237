import type { ConnectionOptions } from 'node:tls';
import { messageOf, TwillError } from '@twillmc/core';
import { WebSocket } from 'ws';

const CONNECT_MILLISECONDS = 10_000;
// A little longer than a Twill server gives its handlers.
const ANSWER_MILLISECONDS = 70_000;

/** A listener, and how to get in. */
export interface Target {
  readonly url: string;
  readonly secret: string;
  readonly tls?: ConnectionOptions;
}

/** Makes one call, and gives its result. Rejects with the server's error, or with why there is no answer. */
export function callServer({ url, secret, tls }: Target, method: string, params: readonly unknown[]): Promise<unknown> {
  const headers = { Authorization: `Bearer ${secret}` };
  const socket = new WebSocket(url, { ...(tls as object), headers, handshakeTimeout: CONNECT_MILLISECONDS });
  let timer: NodeJS.Timeout;
  return new Promise((resolve, reject) => {
    const fail = (message: string): void => reject(new TwillError('CALL_FAILED', message));
    timer = setTimeout(
      () => fail(`${url} has not answered within ${ANSWER_MILLISECONDS / 1000} s`),
      ANSWER_MILLISECONDS,
    );
    socket.on('open', () => socket.send(JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })));
    socket.on('unexpected-response', (_, { statusCode }) =>
      fail(statusCode === 401 ? `${url} refused the secret` : `${url} answered with HTTP status ${statusCode}`),
    );
    socket.on('error', (error: NodeJS.ErrnoException) => fail(`Cannot call ${url}: ${messageOf(error) || error.code}`));
    socket.on('close', (code) => fail(`${url} closed the connection without an answer (code ${code})`));
    socket.on('message', (data) => {
      try {
        const { id, result, error } = JSON.parse(data.toString());
        if (error) fail(`${error.data ?? error.message} (${error.code})`);
        else if (id === 1) resolve(result);
      } catch {
        fail(`${url} sent something that is not JSON-RPC`);
      }
    });
  }).finally(() => {
    clearTimeout(timer);
    socket.terminate();
  });
}
