import type { Transport, TransportListener } from './transport.js';

/**
 * The two ends of a transport within one process. Messages are copied, and arrive in a later microtask.
 *
 * @example
 * const [serverEnd, clientEnd] = createMemoryTransports();
 * serverEnd.listen({ message: (bytes) => console.log(bytes), closed: () => console.log('closed') });
 * clientEnd.send(Uint8Array.of(1, 2, 3));
 */
export function createMemoryTransports(): [Transport, Transport] {
  const listeners: (TransportListener | undefined)[] = [];
  let open = true;

  const createEnd = (own: number): Transport => {
    let queuedBytes = 0;
    return {
      getQueuedBytes: () => queuedBytes,
      listen(listener) {
        listeners[own] = listener;
      },
      send(bytes) {
        if (!open) return;
        const copy = new Uint8Array(bytes);
        queuedBytes += copy.length;
        queueMicrotask(() => {
          queuedBytes -= copy.length;
          listeners[1 - own]?.message(copy);
        });
      },
      close() {
        if (!open) return;
        open = false;
        queueMicrotask(() => {
          for (const listener of listeners.splice(0)) listener?.closed();
        });
      },
    };
  };
  return [createEnd(0), createEnd(1)];
}
