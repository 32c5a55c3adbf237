import { type Event, EventFactory, type EventOptions } from '@twillmc/core';
import { Text } from '@twillmc/text';

/**
 * Makes an event in which each listener gets what the one before it returned. A listener that throws, or returns no
 * text, changes nothing.
 *
 * @param position - Which of the arguments is the text that listeners replace.
 */
export function modifyingEvent<Args extends unknown[], Value extends string | Text>(
  options: EventOptions,
  position = 0,
): Event<(...args: Args) => Value> {
  return EventFactory.createArrayBacked<(...args: Args) => Value>(
    (listeners) =>
      (...args) => {
        for (const listener of listeners) {
          const changed: unknown = listener(...args);
          if (typeof changed !== 'string' && !(changed instanceof Text)) continue;
          args[position] = args[position] instanceof Text ? Text.of(changed) : String(changed);
        }
        return args[position] as Value;
      },
    { ...options, fallback: undefined },
  );
}
