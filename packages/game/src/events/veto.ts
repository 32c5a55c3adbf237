import { type Event, EventFactory } from '@twillmc/core';

/** Makes a named event that stops at the first `false`, which vetoes. A listener that throws vetoes nothing. */
export function veto<Args extends unknown[]>(name: string): Event<(...args: Args) => boolean> {
  return EventFactory.createArrayBacked<(...args: Args) => boolean>(
    (listeners) =>
      (...args) => {
        for (const listener of listeners) if (listener(...args) === false) return false;
        return true;
      },
    { name, fallback: true },
  );
}
