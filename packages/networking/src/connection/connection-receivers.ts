import { type Identifier, type Registration, Scope } from '@twillmc/core';
import type { PayloadType } from '../payload-type.js';
import { type Receiver, Receivers } from './receivers.js';

/** The handlers that one connection has: its own, and the global ones that were not removed from it. */
export class ConnectionReceivers<Context> {
  readonly #globals: Receivers<Context>;
  readonly #own = new Receivers<Context>('connection receiver');
  // By receiver and not by channel, so that a global handler which is registered later applies again.
  readonly #removed = new Map<Receiver<Context>, Registration>();
  readonly #changed: ((channel: Identifier) => void) | undefined;
  #ended = false;

  /** Until `end`, `changed` is told when a channel may have gained or lost its handler. */
  constructor(globals: Receivers<Context>, changed?: (channel: Identifier) => void) {
    this.#globals = globals;
    this.#changed = changed;
    if (!changed) return;
    globals.observers.add(changed);
    this.#own.observers.add(changed);
  }

  get(channel: Identifier): Receiver<Context> | undefined {
    return this.#own.get(channel) ?? this.#global(channel);
  }

  channels(): Identifier[] {
    return [...this.#globals.channels(), ...this.#own.channels()].filter((channel) => this.get(channel));
  }

  /** Returns `false`, and changes nothing, if the channel has a handler or the phase has ended. */
  register(
    channel: Identifier,
    handler: Receiver<Context>['handler'],
    type?: PayloadType<unknown>,
  ): Registration | false {
    if (this.#ended || this.get(channel)) return false;
    return this.#own.register(channel, handler, type);
  }

  /** Leaves the channel without a handler, and returns the connection's own if it had one. */
  unregister(channel: Identifier): Receiver<Context>['handler'] | undefined {
    const global = this.#ended ? undefined : this.#global(channel);
    if (global) this.#remove(channel, global);
    return this.#own.unregister(channel);
  }

  /** Lets go of everything, so that no mod's scope holds on to a connection that has ended. */
  end(): void {
    this.#ended = true;
    if (this.#changed) this.#globals.observers.delete(this.#changed);
    this.#own.clear();
    for (const removal of [...this.#removed.values()]) removal.dispose();
  }

  #global(channel: Identifier): Receiver<Context> | undefined {
    const receiver = this.#globals.get(channel);
    return receiver && !this.#removed.has(receiver) ? receiver : undefined;
  }

  #remove(channel: Identifier, global: Receiver<Context>): void {
    let undone = false;
    const removal = Scope.track('removed receiver', channel, () => {
      undone = true;
      const wasRemoved = this.#removed.delete(global);
      if (wasRemoved && !this.#ended) this.#changed?.(channel);
    });
    // The scope of a mod that is already unloaded undoes a registration at once.
    if (undone) return;
    this.#removed.set(global, removal);
    this.#changed?.(channel);
  }
}
