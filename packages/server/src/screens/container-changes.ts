import { BlockEntity, PlayerScreenEvents, type ServerWorld } from '@twillmc/game';
import { range } from './range.js';
import type { ScreenHandler } from './screen-handler.js';

/** Carries out a click, and then tells the mods which slots of block entities it has changed. */
export function clickAndFireChanges(screen: ScreenHandler, click: () => void): void {
  const { AFTER_CONTAINER_CHANGE } = PlayerScreenEvents;
  const slots = range(0, AFTER_CONTAINER_CHANGE.listenerCount > 0 ? screen.size : 0)
    .flatMap((number) => screen.slotAt(number) ?? [])
    .filter(({ inventory }) => inventory.holder instanceof BlockEntity);
  const stacksBefore = slots.map((slot) => ({ slot, before: slot.stack }));
  click();
  const changes = stacksBefore.map((change) => ({ ...change, after: change.slot.stack }));
  for (const { slot, before, after } of changes) {
    const container = slot.inventory.holder as BlockEntity<ServerWorld>;
    if (!before.equals(after)) AFTER_CONTAINER_CHANGE.invoker()(screen.player, container, slot.index, before, after);
  }
}
