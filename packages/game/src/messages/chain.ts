import { type Event, EventFactory, type EventOptions } from '@twillmc/core';
import { Text } from '@twillmc/text';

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
