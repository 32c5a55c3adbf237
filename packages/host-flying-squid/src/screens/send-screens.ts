import { literalComponent } from '@twillmc/host-protocol/host';
import type { ManagedPlayer } from '@twillmc/server/internal';
import type { VisitClient } from '../squid/visit-client.js';
import { toSlot } from './item-slots.js';

const MENU_TYPES: Readonly<Record<string, number>> = {
  generic_9x1: 0,
  generic_9x2: 1,
  generic_9x3: 2,
  generic_9x4: 3,
  generic_9x5: 4,
  generic_9x6: 5,
  generic_3x3: 6,
  hopper: 16,
};

/** Tells a client of its screens. */
export function screenPacketsOf(client: VisitClient): ManagedPlayer['screens']['packets'] {
  return {
    open: ({ id }, type, title) =>
      client.write('open_window', {
        windowId: id,
        inventoryType: MENU_TYPES[type],
        windowTitle: literalComponent(title),
      }),
    close: ({ id }) => client.write('close_window', { windowId: id }),
    slots: ({ id, stateId }, stacks, cursor) =>
      client.write('window_items', { windowId: id, stateId, items: stacks.map(toSlot), carriedItem: toSlot(cursor) }),
    slot: ({ id, stateId }, slot, stack) =>
      client.write('set_slot', { windowId: id, stateId, slot, item: toSlot(stack) }),
    selectedSlot: (slot) => client.write('held_item_slot', { slot }),
  };
}
