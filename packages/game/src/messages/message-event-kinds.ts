import { type Event, EventFactory, type EventOptions } from '@twillmc/core';
import { Text } from '@twillmc/text';

/** An event that stops at the first `false`. A listener that throws has no opinion. */
export function allowance<Args extends unknown[]>(name: string): Event<(...args: Args) => boolean> {
  return EventFactory.createArrayBacked<(...args: Args) => boolean>(
    (listeners) =>
      (...args) =>
        listeners.every((listener) => listener(...args) !== false),
    { name, fallback: true },
  );
}

/** An event in which each listener gets what the one before it gave. One that throws or gives nothing changes nothing. */
export function chain<Args extends unknown[], Value extends string | Text>(
  options: EventOptions,
  position = 0,
): Event<(...args: Args) => Value> {
  return EventFactory.createArrayBacked<(...args: Args) => Value>(
    (listeners) =>
      (...args) => {
        for (const listener of listeners) {
          const changed = listener(...args) ?? args[position];
          args[position] = args[position] instanceof Text ? Text.of(changed as Value) : String(changed);
        }
        return args[position] as Value;
      },
    { ...options, fallback: undefined },
  );
}
