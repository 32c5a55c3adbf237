import { type Event, EventFactory } from '@twillmc/core';

/** An event that only tells its listeners something. */
export type Notification<Args extends unknown[]> = Event<(...args: Args) => void>;

/** A notification that the host waits for: a listener may return a promise. */
export type AwaitedNotification<Args extends unknown[]> = Event<(...args: Args) => unknown>;

/** Makes a named notification. */
export function notification<Args extends unknown[]>(name: string): Notification<Args> {
  return EventFactory.create({ name });
}

/** Makes a notification whose invoker waits for each listener in turn. */
export function awaitedNotification<Args extends unknown[]>(name: string): AwaitedNotification<Args> {
  return EventFactory.createArrayBacked<(...args: Args) => unknown>(
    (listeners) =>
      async (...args) => {
        // The event has already reported a rejection.
        for (const listener of listeners) await Promise.allSettled([listener(...args)]);
      },
    { name, fallback: undefined },
  );
}
