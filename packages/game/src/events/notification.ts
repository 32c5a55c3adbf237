import { type Event, EventFactory } from '@twillmc/core';
import { ownerOfListener, waitForMod } from '@twillmc/core/internal';

/**
 * An event that only tells its listeners something. Public events spell it out, so that a mod's declarations can name
 * them.
 */
export type Notification<Args extends unknown[]> = Event<(...args: Args) => void>;

/** Makes a named notification. */
export function notification<Args extends unknown[]>(name: string): Event<(...args: Args) => void> {
  return EventFactory.create({ name });
}

/**
 * Makes a notification whose invoker waits for each listener in turn, for up to `timeout`. A listener may return a
 * promise.
 */
export function awaitedNotification<Args extends unknown[]>(
  name: string,
  timeout: number,
): Event<(...args: Args) => unknown> {
  return EventFactory.createArrayBacked<(...args: Args) => unknown>(
    (listeners) =>
      async (...args) => {
        for (const listener of listeners) {
          const waiting = { role: `A listener of ${name}`, mod: ownerOfListener(listener), timeout };
          // The event has already reported a rejection.
          await waitForMod(listener(...args), waiting);
        }
      },
    { name, fallback: undefined },
  );
}
