import { guard, type Identifier, type Registration, Scope } from '@twillmc/core';
import type { PayloadType } from '../payload-type.js';

/** A mod's handler for one channel. */
export interface Receiver<Context> {
  /** The function as it was given. */
  readonly handler: (payload: never, context: Context) => unknown;
  /** Calls it in its mod's scope. Returns `FAILED` if it throws. */
  readonly call: (payload: unknown, context: Context) => unknown;
  /** Absent for login channels, which carry plain bytes. */
  readonly type: PayloadType<unknown> | undefined;
  readonly registration: Registration;
}

/** What calling a receiver returns if it throws. */
export const FAILED: unique symbol = Symbol('failed');

/** Handlers by channel, at most one each: those of every connection, or those of one. */
export class Receivers<Context> {
  /** Each is told when a channel gains or loses its handler. */
  readonly observers: Set<(channel: Identifier) => void> = new Set();
  readonly #kind: string;
  readonly #byChannel = new Map<Identifier, Receiver<Context>>();

  constructor(kind: string) {
    this.#kind = kind;
  }

  get(channel: Identifier): Receiver<Context> | undefined {
    return this.#byChannel.get(channel);
  }

  channels(): Set<Identifier> {
    return new Set(this.#byChannel.keys());
  }

  /** Returns `false`, and changes nothing, if the channel has a handler. */
  register(
    channel: Identifier,
    handler: Receiver<Context>['handler'],
    type?: PayloadType<unknown>,
  ): Registration | false {
    const call = guard(handler as Receiver<Context>['call'], {
      role: `The receiver of ${channel}`,
      id: channel,
      fallback: FAILED,
    });
    if (this.#byChannel.has(channel)) return false;
    let undone = false;
    const registration = Scope.track(this.#kind, channel, () => {
      undone = true;
      const wasRegistered = this.#byChannel.delete(channel);
      if (wasRegistered) this.#changed(channel);
    });
    // The scope of a mod that is already unloaded undoes a registration at once.
    if (!undone) {
      this.#byChannel.set(channel, { handler, call, type, registration });
      this.#changed(channel);
    }
    return registration;
  }

  /** Returns the handler that the channel had. */
  unregister(channel: Identifier): Receiver<Context>['handler'] | undefined {
    const receiver = this.#byChannel.get(channel);
    receiver?.registration.dispose();
    return receiver?.handler;
  }

  /** Removes every handler, so that no mod's scope holds on to a connection that has ended. */
  clear(): void {
    this.observers.clear();
    for (const channel of this.channels()) this.unregister(channel);
  }

  #changed(channel: Identifier): void {
    for (const observer of [...this.observers]) observer(channel);
  }
}
