import { messageOf, report, TwillError } from '@twillmc/core';
import type { $ZodType } from 'zod/v4/core';
import { startTimer } from '../connection/limits.js';
import { channelsOf, type NetworkHandler } from '../connection/network-handler.js';
import { FAILED } from '../connection/receivers.js';
import type { PayloadType } from '../payload-type.js';
import type { Flow } from '../wire/versions.js';
import type { OutgoingMessage, PacketDefinition } from './channel-packet.js';
import { type Envelope, fromContent, toContent } from './envelope.js';

/** Options of a request. */
export interface RequestOptions {
  /** Milliseconds until it rejects with `TIMED_OUT`. Default: 10,000. */
  readonly timeout?: number;
  /** Makes it reject with the signal's reason. The other side is not told. */
  readonly signal?: AbortSignal;
}

const MAX_REQUESTS_IN_FLIGHT = 256;

interface PendingRequest {
  readonly definition: PacketDefinition;
  readonly resolve: (response: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** One channel on one connection: what arrives there, and the requests that wait for an answer. */
export class ChannelPeer {
  readonly #handler: NetworkHandler<'play', Flow>;
  readonly #outbound: PayloadType<Envelope, 'play'>;
  readonly #pending = new Map<number, PendingRequest>();
  #nextId = 0;
  #answering = 0;

  constructor(handler: NetworkHandler<'play', Flow>, outbound: PayloadType<Envelope, 'play'>) {
    this.#handler = handler;
    this.#outbound = outbound;
    void channelsOf(handler).ended.then(() => {
      for (const { reject } of this.#pending.values()) reject(handler.signal.reason);
    });
  }

  /** Asks, and waits for the answer. */
  request(
    { name, content, definition }: OutgoingMessage,
    { timeout = 10_000, signal }: RequestOptions,
  ): Promise<unknown> {
    const requestId = this.#nextId;
    this.#nextId = (requestId + 1) | 0;
    let cleanUp: (() => void) | undefined;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      this.#handler.signal.throwIfAborted();
      if (!this.#handler.canSend(this.#outbound)) {
        throw new TwillError('CHANNEL_NOT_DECLARED', `The other side does not receive ${this.#outbound.id}`);
      }
      const abort = (): void => reject(signal?.reason);
      const stopTimer = startTimer(timeout, () =>
        reject(new TwillError('TIMED_OUT', `${definition.label} got no answer within ${timeout} ms`)),
      );
      signal?.addEventListener('abort', abort);
      this.#pending.set(requestId, { definition, resolve, reject });
      cleanUp = () => {
        stopTimer();
        signal?.removeEventListener('abort', abort);
        this.#pending.delete(requestId);
      };
      this.#handler.sendPacket(this.#outbound, { kind: 'request', name, requestId, content });
    }).finally(() => cleanUp?.());
  }

  /** Handles what arrived. A value that does not fit its schema disconnects the sender. */
  receive(envelope: Envelope, definition: PacketDefinition | undefined, context: unknown): void {
    try {
      if (envelope.kind === 'request') this.#answer(envelope, definition, context);
      else if (envelope.kind !== 'packet') this.#finishRequest(envelope);
      // An unknown name is dropped, so that a newer version of a mod can add packets.
      else if (definition && !definition.response) {
        const value = fromContent(definition.label, definition.schema, envelope.content);
        definition.handler?.(value, context);
      }
    } catch (error) {
      channelsOf(this.#handler).connection.refuse(error, this.#outbound.id);
    }
  }

  #finishRequest({ kind, requestId, content }: Envelope): void {
    // After a time-out nobody waits any more.
    const pending = this.#pending.get(requestId);
    if (!pending) return;
    const { label, response } = pending.definition;
    if (kind === 'response') pending.resolve(fromContent(label, response as $ZodType, content));
    else pending.reject(new TwillError('REQUEST_FAILED', `${label} failed: ${messageOf(content).slice(0, 200)}`));
  }

  #answer({ name, requestId, content }: Envelope, definition: PacketDefinition | undefined, context: unknown): void {
    const reply = (kind: Envelope['kind'], answer: unknown): void =>
      this.#handler.sendPacket(this.#outbound, { kind, name, requestId, content: answer });
    // The cause is reported on this side; the other is told no more than this.
    const fail = (): void => reply('failure', 'its handler failed');
    if (!definition?.response || !definition.handler) {
      reply('failure', 'it has no handler');
      return;
    }
    if (this.#answering >= MAX_REQUESTS_IN_FLIGHT) {
      reply('failure', `over ${MAX_REQUESTS_IN_FLIGHT} requests are open`);
      return;
    }
    const { label, schema, response, handler } = definition;
    const result = handler(fromContent(label, schema, content), context);
    const respond = (answer: unknown): void => {
      try {
        reply('response', toContent(label, response, answer));
      } catch (cause) {
        const message = `An answer was not sent. ${messageOf(cause)}`;
        report({ code: 'INVALID_VALUE', id: this.#outbound.id, message });
        fail();
      }
    };
    this.#answering++;
    void Promise.resolve(result)
      .then((answer) => (answer === FAILED ? fail() : respond(answer)), fail)
      .finally(() => this.#answering--);
  }
}
