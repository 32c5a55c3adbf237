import { Event } from '@twillmc/core';

const EARLY_PHASE = 'twill:attachments';

/** Registers a listener that runs before those of mods, which expect the values to be in place. */
export function registerEarly<Listener extends (...args: never[]) => unknown>(
  event: Event<Listener>,
  listener: Listener,
): void {
  event.addPhaseOrdering(EARLY_PHASE, Event.DEFAULT_PHASE);
  event.register(EARLY_PHASE, listener);
}
