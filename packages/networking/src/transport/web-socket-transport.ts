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

/** A transport over a WebSocket, which may still be connecting. A text frame ends it. */
export function createWebSocketTransport(socket: WebSocketLike): Transport {
  const early: Uint8Array[] = [];
  const send = (bytes: Uint8Array): void => {
    if (socket.readyState === OPEN) socket.send(bytes as Uint8Array<ArrayBuffer>);
    else if (socket.readyState === CONNECTING) early.push(bytes);
  };
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => early.splice(0).forEach(send));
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
