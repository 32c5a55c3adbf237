import type { Identifier } from '@twillmc/core';
import type { ClientLink } from '@twillmc/networking/host';
import type { Client } from 'minecraft-protocol';
import { asBuffer } from '../client-internals.js';
import { SendQueue } from '../send-queue.js';

/** A login query that waits for its answer. */
interface Query {
  /** Answers it if no mod does. */
  readonly answerOtherwise: () => Uint8Array | undefined;
}

/** What networking writes through. */
export class ProtocolLink implements ClientLink {
  readonly minecraftVersion: string;
  readonly close: (reason: string) => void;
  /** The open login queries, by their ids. */
  readonly queries: Map<number, Query> = new Map();
  readonly #client: Client;
  readonly #queue: SendQueue;

  constructor(client: Client, minecraftVersion: string, close: (reason: string) => void) {
    this.#client = client;
    this.#queue = new SendQueue(client);
    this.minecraftVersion = minecraftVersion;
    this.close = close;
  }

  getQueuedBytes(): number {
    return this.#queue.bytes;
  }

  sendPayload(channel: Identifier, body: Uint8Array): void {
    this.#client.write('custom_payload', { channel, data: asBuffer(body) });
  }

  sendLoginAnswer(messageId: number, answer: Uint8Array | undefined): void {
    const data = answer ?? this.queries.get(messageId)?.answerOtherwise();
    this.queries.delete(messageId);
    if (data) this.#client.write('login_plugin_response', { messageId, data: asBuffer(data) });
  }
}
