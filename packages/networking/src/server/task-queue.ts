import { guard, Identifier, TwillError } from '@twillmc/core';
import type { Connection } from '../connection/connection.js';
import { startTimer } from '../connection/limits.js';
import { FAILED } from '../connection/receivers.js';

/** A step that a client must get through before it joins. */
export interface ConfigurationTask {
  /** Its name, which `completeTask` takes. */
  readonly key: Identifier;
  /** Begins it, usually by sending a payload. If this throws or rejects, the client is disconnected. */
  readonly start: () => unknown;
  /** Milliseconds until the client is disconnected for not finishing. Default: the connection's limit, 30 s. */
  readonly timeout?: number;
}

/** Runs configuration tasks one at a time. */
export class TaskQueue {
  readonly #connection: Connection;
  readonly #waiting: ConfigurationTask[] = [];
  #current: { readonly key: Identifier; readonly finish: () => void } | undefined;
  #ended = false;

  /** `signal` aborts when the phase ends. */
  constructor(connection: Connection, signal: AbortSignal) {
    this.#connection = connection;
    signal.addEventListener('abort', () => {
      this.#ended = true;
      this.#waiting.length = 0;
      this.#current?.finish();
    });
  }

  add({ key, start, timeout }: ConfigurationTask): void {
    const id = Identifier.parse(key);
    const guarded = guard(start, { role: `The configuration task ${id}`, id, fallback: FAILED });
    if (!this.#ended) this.#waiting.push({ key: id, start: guarded, timeout });
    else if (this.#connection.open)
      throw new TwillError('WRONG_PHASE', `The task ${id} comes after configuration has ended`);
  }

  /** Ends the current task. Any other key is an answer that nobody asked for, and disconnects the client. */
  complete(key: Identifier): boolean {
    const current = this.#current;
    if (current?.key !== key) {
      this.#connection.refuse(new TwillError('UNEXPECTED_ANSWER', `The task ${key} was answered, but is not running`));
      return false;
    }
    current.finish();
    return true;
  }

  /** Runs the tasks, also those that are added meanwhile, until there are none or the phase ends. */
  async run(): Promise<void> {
    while (this.#waiting.length > 0) {
      const task = this.#waiting.shift() as ConfigurationTask;
      await this.#runOne(task);
    }
  }

  #runOne({ key, start, timeout = this.#connection.limits.timeout }: ConfigurationTask): Promise<void> {
    return new Promise((resolve) => {
      const stopTimer = startTimer(timeout, () =>
        this.#connection.refuse(new TwillError('TIMED_OUT', `The task ${key} was not finished within ${timeout} ms`)),
      );
      const finish = (): void => {
        stopTimer();
        this.#current = undefined;
        resolve();
      };
      this.#current = { key, finish };
      const fail = (): void => this.#connection.disconnect(`The server failed at the task ${key}`);
      const result = start();
      if (result === FAILED) fail();
      else Promise.resolve(result).catch(fail);
    });
  }
}
