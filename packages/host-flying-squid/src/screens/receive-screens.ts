import { type ItemStack, SlotActionType } from '@twillmc/game';
import { clickSlot, type ManagedPlayer, setCreativeSlot } from '@twillmc/server/internal';
import type { VisitClient } from '../squid/visit-client.js';
import { fromSlot } from './item-slots.js';

interface WindowClickFields {
  readonly windowId: number;
  readonly stateId: number;
  readonly slot: number;
  readonly mouseButton: number;
  readonly mode: number;
  readonly changedSlots: readonly { readonly location: number; readonly item: object }[];
  readonly cursorItem: object;
}

function guessedStack(item: object): ItemStack | undefined {
  try {
    return fromSlot(item);
  } catch {
    // The client is then sent what is really there.
    return undefined;
  }
}

function receiveClick(player: ManagedPlayer, fields: WindowClickFields): void {
  const { windowId, stateId, slot, mouseButton, mode, changedSlots, cursorItem } = fields;
  const slots = changedSlots
    .slice(0, player.screens.current().size)
    .map(({ location, item }) => [location, guessedStack(item)] as const);
  const click = { menuId: windowId, slot, button: mouseButton, action: SlotActionType.VALUES[mode] };
  clickSlot(player, click, { stateId, slots, cursor: guessedStack(cursorItem) });
}

/** Turns a player's packets about screens into actions. What this throws is the client's fault. */
export function handleScreenPackets(client: VisitClient, current: () => ManagedPlayer): void {
  client.on('held_item_slot', ({ slotId }) => current().screens.select(slotId));
  client.on('window_click', (fields: WindowClickFields) => receiveClick(current(), fields));
  client.on('close_window', ({ windowId }) => current().screens.closedByClient(windowId));
  client.on('name_item', ({ name }) => current().screens.enterText(name));
  client.on('set_creative_slot', ({ slot, item }) => setCreativeSlot(current(), slot, () => fromSlot(item)));
}
