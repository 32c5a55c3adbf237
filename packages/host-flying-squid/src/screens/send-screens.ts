import type { ScreenHandlerType } from '@twillmc/game';
import { styledComponent } from '@twillmc/host-protocol/internal';
import type { ScreenPackets } from '@twillmc/server/internal';
import type { VisitClient } from '../squid/visit-client.js';
import { toSlot } from './item-slots.js';

const MENU_TYPES: Readonly<Record<ScreenHandlerType, number>> = {
  generic_9x1: 0,
  generic_9x2: 1,
  generic_9x3: 2,
  generic_9x4: 3,
  generic_9x5: 4,
  generic_9x6: 5,
  generic_3x3: 6,
  anvil: 8,
  blast_furnace: 10,
  brewing_stand: 11,
  crafting: 12,
  furnace: 14,
  hopper: 16,
  shulker_box: 20,
  smoker: 22,
};

/** Tells a client of its screens. */
export function screenPacketsOf(client: VisitClient): ScreenPackets {
  return {
    open: ({ id }, type, title) =>
      client.write('open_window', {
        windowId: id,
        inventoryType: MENU_TYPES[type],
        windowTitle: styledComponent(title, client.connection.minecraftVersion),
      }),
    close: ({ id }) => client.write('close_window', { windowId: id }),
    slots: ({ id, stateId }, stacks, cursor) =>
      client.write('window_items', { windowId: id, stateId, items: stacks.map(toSlot), carriedItem: toSlot(cursor) }),
    slot: ({ id, stateId }, slot, stack) =>
      client.write('set_slot', { windowId: id, stateId, slot, item: toSlot(stack) }),
    property: ({ id }, property, value) => client.write('craft_progress_bar', { windowId: id, property, value }),
    selectedSlot: (slot) => client.write('held_item_slot', { slot }),
  };
}
