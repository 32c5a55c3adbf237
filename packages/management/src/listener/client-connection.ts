import type { Duplex } from 'node:stream';
import { report } from '@twillmc/core';
import type { WebSocket } from 'ws';
import type { ClientInfo } from '../endpoints/method.js';
import type { Dispatcher } from '../rpc/dispatcher.js';
import type { ManagementLimits } from './options.js';

const NORMAL_CLOSURE = 1000;
const FINAL_TEXT_FRAME = 0x81;
const TWO_BYTE_LENGTH = 126;

/**
 * A short ASCII text as a whole WebSocket frame, one character to a byte. That goes out in one plain write, where the
 * library makes a buffer and a gathered write. With no compression on, the library holds nothing back that it could overtake.
 */
function asciiFrame(text: string): string | undefined {
  const { length } = text;
  if (length > 0xffff || Buffer.byteLength(text) !== length) return undefined;
  if (length < TWO_BYTE_LENGTH) return String.fromCharCode(FINAL_TEXT_FRAME, length) + text;
  return String.fromCharCode(FINAL_TEXT_FRAME, TWO_BYTE_LENGTH, length >> 8, length & 0xff) + text;
}

/**
 * One client's connection. A client that calls faster than it is answered, or than it reads, is not read from until it
 * has caught up, so its calls wait in its own socket.
 */
export class ClientConnection {
  /** Resolves once the socket is closed. */
  readonly closed: Promise<void>;
  readonly #socket: WebSocket;
  readonly #stream: Duplex;
  readonly #client: ClientInfo;
  readonly #dispatcher: Dispatcher;
  readonly #limits: ManagementLimits;
  /** What had already been read when the socket was paused. */
  readonly #waiting: string[] = [];
  readonly #inFlight = new Set<Promise<void>>();
  /** How many calls were answered without waiting, since others last had a turn. */
  #answeredAtOnce = 0;
  #scheduled = false;
  #closing = false;
  #lastPing: Buffer | undefined;

  /** `stream` is what `socket` runs on. */
  constructor(socket: WebSocket, stream: Duplex, client: ClientInfo, dispatcher: Dispatcher, limits: ManagementLimits) {
    this.#socket = socket;
    this.#stream = stream;
    this.#client = client;
    this.#dispatcher = dispatcher;
    this.#limits = limits;
    this.closed = new Promise((resolve) => socket.once('close', () => resolve()));
    // The library ends a connection that breaks the protocol, and tells the client why.
    socket.on('error', () => {});
    stream.prependListener('data', () => {
      if (this.#waiting.length === 0) this.#answeredAtOnce = 0;
    });
    socket.on('ping', (data) => this.#answerPing(data));
    socket.on('message', (data, isBinary) => {
      if (this.#closing) return;
      // The protocol has text frames only, and empty text gets the same parse error.
      this.#waiting.push(isBinary ? '' : data.toString());
      this.#answerWaiting();
    });
  }

  /** Resolves once none of its calls is running. */
  async idle(): Promise<void> {
    while (this.#inFlight.size > 0) await Promise.all(this.#inFlight);
  }

  /** Sends a frame, unless the client is gone or too far behind. Gives whether it did. */
  send(frame: string | Buffer): boolean {
    if (this.#socket.readyState !== this.#socket.OPEN) return false;
    if (this.#socket.bufferedAmount > this.#limits.maxQueuedBytes) {
      this.#cutOffAsSlow();
      return false;
    }
    const whole = typeof frame === 'string' ? asciiFrame(frame) : undefined;
    if (whole === undefined) this.#socket.send(frame, { binary: false }, this.#schedule);
    else this.#stream.write(whole, 'latin1', this.#schedule);
    return true;
  }

  /** Answers the calls that are running, starts no more, and closes the WebSocket. */
  async close(): Promise<void> {
    this.#closing = true;
    this.#waiting.length = 0;
    this.#socket.resume();
    await this.idle();
    this.#socket.close(NORMAL_CLOSURE);
  }

  /** Cuts the connection. */
  terminate(): void {
    this.#closing = true;
    this.#waiting.length = 0;
    this.#socket.terminate();
  }

  #cutOffAsSlow(): void {
    const { maxQueuedBytes } = this.#limits;
    this.terminate();
    const { connectionId, address } = this.#client;
    const message = `Cut off management client ${connectionId} at ${address}, which left over ${maxQueuedBytes} bytes unread`;
    report({ code: 'SLOW_CLIENT', message });
  }

  /** While one pong is on its way, only the latest ping is remembered, so a flood of them queues nothing. */
  #answerPing(data: Buffer): void {
    const busy = this.#lastPing !== undefined;
    this.#lastPing = data;
    if (busy) return;
    let answered = data;
    const next = (error?: Error): void => {
      if (error || this.#lastPing === answered) this.#lastPing = undefined;
      if (!this.#lastPing) return;
      answered = this.#lastPing;
      this.#socket.pong(answered, false, next);
    };
    this.#socket.pong(answered, false, next);
  }

  #answerWaiting(): void {
    const socket = this.#socket;
    const { maxCallsInFlight, maxQueuedBytes } = this.#limits;
    // Most of the queue is left for the calls that are running, and for notifications.
    const behind = socket.readyState === socket.OPEN && socket.bufferedAmount > maxQueuedBytes / 16;
    while (!behind && this.#waiting.length > 0 && this.#inFlight.size + this.#answeredAtOnce < maxCallsInFlight) {
      const answer = this.#dispatcher.answer(this.#waiting.shift() as string, this.#client);
      if (answer instanceof Promise) {
        const call = answer.then((reply) => {
          this.#inFlight.delete(call);
          if (reply !== undefined) this.send(reply);
          this.#schedule();
        });
        this.#inFlight.add(call);
        continue;
      }
      this.#answeredAtOnce++;
      if (this.#answeredAtOnce === 2) this.#gatherWrites();
      if (answer !== undefined) this.send(answer);
    }
    if (this.#answeredAtOnce > 0) this.#schedule();
    if (this.#waiting.length > 0) socket.pause();
    else if (socket.isPaused) socket.resume();
  }

  /** A client that has sent several calls at once gets the rest of this turn's replies in one write. */
  #gatherWrites(): void {
    this.#stream.cork();
    process.nextTick(() => this.#stream.uncork());
  }

  /** In a later turn, so that ticks and other clients are served during a flood. */
  readonly #schedule = (): void => {
    if (this.#scheduled || this.#waiting.length === 0) return;
    this.#scheduled = true;
    setImmediate(() => {
      this.#scheduled = false;
      this.#answeredAtOnce = 0;
      this.#answerWaiting();
    });
  };
}
