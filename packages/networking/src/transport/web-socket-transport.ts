import type { Transport } from './transport.js';

/** What a browser's `WebSocket` and that of the `ws` package have in common. */
export interface WebSocketLike {
  binaryType: string;
  readonly readyState: number;
  readonly bufferedAmount: number;
  send(data: Uint8Array<ArrayBuffer>): void;
  close(): void;
  addEventListener(type: 'message', listener: (event: { readonly data: unknown }) => void): void;
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void;
}

const CONNECTING = 0;
const OPEN = 1;

/**
 * A transport over a WebSocket, which may still be connecting. A text frame ends it.
 *
 * @example
 * const transport = createWebSocketTransport(new WebSocket('ws://127.0.0.1:8080'));
 * transport.listen({ message: (bytes) => console.log(bytes), closed: () => console.log('closed') });
 */
export function createWebSocketTransport(socket: WebSocketLike): Transport {
  const early: Uint8Array[] = [];
  const send = (bytes: Uint8Array): void => {
    if (socket.readyState === OPEN) socket.send(bytes as Uint8Array<ArrayBuffer>);
    else if (socket.readyState === CONNECTING) early.push(bytes);
  };
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => {
    const waiting = early.splice(0);
    for (const bytes of waiting) send(bytes);
  });
  // A close event follows every error, and `ws` throws errors that nobody listens to.
  socket.addEventListener('error', () => {});

  return {
    getQueuedBytes: () => socket.bufferedAmount,
    listen(listener) {
      socket.addEventListener('message', ({ data }) => {
        if (data instanceof ArrayBuffer) listener.message(new Uint8Array(data));
        else socket.close();
      });
      socket.addEventListener('close', () => listener.closed());
    },
    send,
    close: () => socket.close(),
  };
}
