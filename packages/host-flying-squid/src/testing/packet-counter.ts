import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Client } from 'minecraft-protocol';

interface CountedEnd {
  readonly client: Client;
  written: number;
  received: number;
}

function isClosing({ client }: CountedEnd): boolean {
  return client.ended || !client.serializer.writable || client.socket.destroyed;
}

/**
 * Counts the packets at both ends of connections that are within one process. When each end has handled as many as the
 * other has written, nothing is on its way: an exact barrier that adds no packet of its own.
 */
export class PacketCounter {
  /** By the port of the client's socket. */
  readonly #connections = new Map<number, CountedEnd[]>();
  #wake: (() => void)[] = [];

  /** Whether nothing is on its way, and no connection is half open or half closed. */
  get isIdle(): boolean {
    for (const [port, [first, second]] of this.#connections) {
      const isClosed = first?.client.ended && second?.client.ended !== false;
      if (isClosed) {
        this.#connections.delete(port);
        continue;
      }
      if (!first || !second || isClosing(first) || isClosing(second)) return false;
      if (first.written !== second.received || second.written !== first.received) return false;
    }
    return true;
  }

  /** Resolves when a packet arrives or a connection ends. */
  changed(): Promise<void> {
    return new Promise((resolve) => this.#wake.push(resolve));
  }

  /** Counts one end of the connection from `port`, which has neither written nor read yet. */
  watch(port: number, client: Client): void {
    const end: CountedEnd = { client, written: 0, received: 0 };
    this.#connections.set(port, [...(this.#connections.get(port) ?? []), end]);
    // Innermost, so that it sees only what really goes out.
    const count = (): void => {
      end.written++;
    };
    Scope.detached(() => {
      Mixin.of(client).atHead('write', count);
      Mixin.of(client).atReturn('writeRaw', count);
    });
    client.on('packet', () => {
      end.received++;
      this.#notify();
    });
    client.once('end', () => this.#notify());
  }

  #notify(): void {
    for (const wake of this.#wake.splice(0)) wake();
  }
}
