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

/** Makes the invoker for these listeners. It may call `replace` later, with one that suits the callers better. */
export type InvokerBuilder<Listener> = (
  subscriptions: readonly Subscription[],
  replace: (invoker: Listener) => void,
) => Listener;
