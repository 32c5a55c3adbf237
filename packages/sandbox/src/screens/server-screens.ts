import { clickSlot, type ManagedPlayer, swapSlots } from '@twillmc/server/internal';
import type { Handlers, Serverbound } from '../protocol.js';
import type { Session } from '../server/session.js';

/** Turns a player's packets about screens into actions. */
export function screenHandlers(player: ManagedPlayer): Handlers<Serverbound> {
  const { screens } = player;
  return {
    selectSlot: ({ slot }) => screens.select(slot),
    swapSlots: ({ first, second }) => swapSlots(player, first, second),
    clickSlot: (click) => clickSlot(player, click),
    closeScreen: () => screens.close(false),
  };
}

/** Tells a session's client of its screens. */
export function screenPacketsOf(session: Session): ManagedPlayer['screens']['packets'] {
  return {
    open: ({ id }, _type, title) => session.send('openScreen', { menuId: id, title }),
    close: () => session.send('closeScreen', {}),
    slots: ({ id }, stacks, cursor) =>
      session.send('slots', { menuId: id, stacks: stacks.map((stack) => (stack.isEmpty ? undefined : stack)), cursor }),
    slot: ({ id }, slot, stack) => session.send('slot', { menuId: id, slot, stack }),
    selectedSlot: (slot) => session.send('selectedSlot', { slot }),
  };
}
