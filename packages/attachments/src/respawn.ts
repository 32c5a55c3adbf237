import { Event, installOnce } from '@twillmc/core';
import { ClientPlayerEvents, ServerPlayerEvents } from '@twillmc/game';
import { existingSlots, Slot, slotsOf } from './slot.js';

// Mods expect the values to be in place when their listeners run.
const EARLY = 'twill:attachments';

/** Registers a listener that runs before those of mods. */
export function registerEarly<Listener extends (...args: never[]) => unknown>(
  event: Event<Listener>,
  listener: Listener,
): void {
  event.addPhaseOrdering(EARLY, Event.DEFAULT_PHASE);
  event.register(EARLY, listener);
}

/** Gives a new player object what the old one keeps. */
function copyOnRespawn(oldPlayer: object, newPlayer: object, alive: boolean): void {
  for (const [id, old] of existingSlots(oldPlayer) ?? []) {
    const { type, value, tag, displaced, sentTo } = old;
    // Nobody here knows whether a death should end an entry that cannot be read, so it is kept.
    const kept = alive || type?.copyOnDeath || value === undefined;
    const copy = Object.assign(new Slot(), { type, displaced }, kept && { value, tag, sentTo });
    slotsOf(newPlayer).set(id, copy);
  }
}

/** Makes values follow a player through respawns, on both sides. */
export const installCopyOnRespawn: () => void = /* @__PURE__ */ installOnce(() => {
  registerEarly(ServerPlayerEvents.COPY_FROM, copyOnRespawn);
  registerEarly(ClientPlayerEvents.COPY_FROM, copyOnRespawn);
});
