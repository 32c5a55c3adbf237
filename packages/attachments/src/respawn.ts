import { installOnce } from '@twillmc/core';
import { ClientPlayerEvents, ServerPlayerEvents } from '@twillmc/game';
import { AttachmentSlot, existingSlots, slotsOf } from './attachment-slot.js';
import { registerEarly } from './register-early.js';

/** Gives a new player object what the old one keeps. */
function copyOnRespawn(oldPlayer: object, newPlayer: object, alive: boolean): void {
  for (const [id, old] of existingSlots(oldPlayer) ?? []) {
    const copy = new AttachmentSlot();
    copy.type = old.type;
    copy.displaced = old.displaced;
    // Nobody here knows whether a death should end an entry that cannot be read, so it is kept.
    const isKept = alive || old.type?.copyOnDeath || old.value === undefined;
    if (isKept) {
      copy.value = old.value;
      copy.tag = old.tag;
      copy.sentTo = old.sentTo;
    }
    slotsOf(newPlayer).set(id, copy);
  }
}

/** Makes values follow a player through respawns, on both sides. */
export const installCopyOnRespawn: () => void = /* @__PURE__ */ installOnce(() => {
  registerEarly(ServerPlayerEvents.COPY_FROM, copyOnRespawn);
  registerEarly(ClientPlayerEvents.COPY_FROM, copyOnRespawn);
});
