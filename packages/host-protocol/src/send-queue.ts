import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Client } from 'minecraft-protocol';
import { type ClientInternals, type Fields, internalsOf } from './client-internals.js';

const SMALL_PACKET_BYTES = 32;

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
        this.#add(fields);
      }),
    );
  }

  /** How many there are now. */
  get bytes(): number {
    this.#forgetSent();
    return this.#bytes + (this.#client.socket?.writableLength ?? 0);
  }

  #add(fields: Fields | undefined): void {
    const content = fields?.data ?? fields?.chunkData;
    const size = SMALL_PACKET_BYTES + (content instanceof Uint8Array ? content.length : 0);
    this.#sizes.push(size);
    this.#bytes += size;
    this.#forgetSent();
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
