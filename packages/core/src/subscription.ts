/** Any function. */
export type Callback = (...args: never[]) => unknown;

/** One registration of a listener to an event. */
export interface Subscription {
  readonly listener: (...args: unknown[]) => unknown;
  /** The number of the scope that registered it. */
  readonly scope: number;
  /** Reports a failure of the listener. */
  readonly fail: (cause: unknown) => void;
  /** Cleared on disposal, which a dispatch that is under way must notice. */
  active: boolean;
}

/** An event's listeners at one time. */
export interface ListenerSnapshot {
  /** In the order they run. */
  readonly subscriptions: readonly Subscription[];
  /** Cleared when the event's listeners change. While it is set, every subscription is active. */
  current: boolean;
}

/**
 * Each snapshot has a class of its own. The JavaScript engine then treats `current` as a constant until it is cleared
 * on that very snapshot, so an invoker checks it for free.
 */
export function createSnapshot(subscriptions: readonly Subscription[]): ListenerSnapshot {
  return new (class {
    subscriptions = subscriptions;
    current = true;
  })();
}

/** Makes the invoker for these listeners. It may call `replace` later, with one that suits the callers better. */
export type InvokerBuilder<Listener> = (snapshot: ListenerSnapshot, replace: (invoker: Listener) => void) => Listener;
