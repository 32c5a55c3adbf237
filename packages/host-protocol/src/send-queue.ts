import type { Transform } from 'node:stream';
import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Client } from 'minecraft-protocol';
import { type ClientInternals, type Fields, internalsOf } from './client-internals.js';

/** What the library's serializer and client have beyond their types. */
interface Streams {
  readonly serializer: { readonly proto: { sizeOf(packet: object, type: 'packet'): number } };
  readonly compressor: Transform | null;
  readonly framer: Transform;
}

/** Counts the bytes that wait to be sent. The library's own queue counts packets, whatever their size. */
export class SendQueue {
  readonly #client: ClientInternals;
  #sizes: number[] = [];
  #first = 0;
  #bytes = 0;

  constructor(client: Client) {
    this.#client = internalsOf(client);
    Scope.detached(() =>
      Mixin.of(this.#client).wrap('write', (original, name, fields) => {
        original(name, fields);
        this.#add(name, fields);
      }),
    );
  }

  /** How many there are now. */
  get bytes(): number {
    this.#forgetSent();
    // A packet that is written as bytes waits in one of these.
    const { compressor, framer } = this.#client as unknown as Streams;
    return (
      this.#bytes +
      (compressor?.writableLength ?? 0) +
      framer.writableLength +
      (this.#client.socket?.writableLength ?? 0)
    );
  }

  #add(name: string, params: Fields | undefined): void {
    // While the reader keeps up, a packet is on its way at once and is not measured.
    if (this.#client.serializer.writableLength === 0) return;
    const size = this.#sizeOf({ name, params });
    this.#sizes.push(size);
    this.#bytes += size;
    this.#forgetSent();
  }

  #sizeOf(packet: object): number {
    try {
      return (this.#client as unknown as Streams).serializer.proto.sizeOf(packet, 'packet');
    } catch {
      // The serializer reports it when its turn comes.
      return 0;
    }
  }

  // The queue is first in, first out, so what is still in it is the newest.
  #forgetSent(): void {
    const waiting = this.#client.serializer.writableLength;
    while (this.#sizes.length - this.#first > waiting) this.#bytes -= this.#sizes[this.#first++] as number;
    if (this.#first > 1024 && this.#first > waiting) {
      this.#sizes = this.#sizes.slice(this.#first);
      this.#first = 0;
    }
  }
}
