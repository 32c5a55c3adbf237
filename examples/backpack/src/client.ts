import { Identifier } from '@twillmc/core';
import { HudElementRegistry, type HudWidget } from '@twillmc/game';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { wornSlot } from './common.js';

/** Shows what is in the player's backpack. The stack itself says, so the mod needs no packet. */
export default function initialize(): void {
  HudElementRegistry.addLast('backpack:contents', ({ inventory }, client) => {
    const button = (label: string, command: string): HudWidget => ({
      type: 'button',
      label,
      onPress: () => client.sendCommand(`backpack ${command}`),
    });
    const slot = wornSlot(inventory);
    if (slot === undefined) return { anchor: 'top_right', widgets: [button('Backpack kit', 'kit')] };
    const names = (inventory.getStack(slot).get(ItemInventoryStorage.CONTENTS) ?? [])
      .filter((stack) => !stack.isEmpty)
      .map(({ count, item }) => `${count} ${Identifier.path(item)}`);
    const contents: HudWidget = { type: 'text', text: `Backpack: ${names.join(', ') || 'empty'}` };
    return { anchor: 'top_right', widgets: [contents, button('Pack held', 'pack'), button('Unpack', 'unpack')] };
  });
}
