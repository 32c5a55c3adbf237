import { sendableJson } from '@twillmc/game/internal';
import { clickSlot, type ManagedPlayer, type ScreenPackets, swapSlots } from '@twillmc/server/internal';
import { fitText, type Handlers, type Serverbound } from '../protocol.js';
import type { Session } from '../server/session.js';

/** Turns a player's packets about screens into actions. */
export function screenHandlers(player: ManagedPlayer): Handlers<Serverbound> {
  const { screens } = player;
  return {
    selectSlot: ({ slot }) => screens.select(slot),
    swapSlots: ({ first, second }) => swapSlots(player, first, second),
    clickSlot: (click) => clickSlot(player, click),
    closeScreen: ({ menuId }) => screens.closedByClient(menuId),
    enterText: ({ text }) => screens.enterText(text),
  };
}

/** Tells a session's client of its screens. */
export function screenPacketsOf(session: Session): ScreenPackets {
  return {
    open({ id }, type, title) {
      const styled = sendableJson(title, session.connection.minecraftVersion);
      session.send('openScreen', { menuId: id, type, title: fitText(title), styled });
    },
    close: () => session.send('closeScreen', {}),
    slots: ({ id }, stacks, cursor) =>
      session.send('slots', { menuId: id, stacks: stacks.map((stack) => (stack.isEmpty ? undefined : stack)), cursor }),
    slot: ({ id }, slot, stack) => session.send('slot', { menuId: id, slot, stack }),
    property: ({ id }, index, value) => session.send('screenProperty', { menuId: id, index, value }),
    selectedSlot: (slot) => session.send('selectedSlot', { slot }),
  };
}
