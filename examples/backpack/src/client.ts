import { Identifier } from '@twillmc/core';
import { HudElementRegistry, type HudWidget } from '@twillmc/game';
import { ModelPartCallbacks } from '@twillmc/model-events';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { wornSlot } from './common.js';
import { drawBackpack } from './draw.js';

/** Draws worn backpacks, and shows what is in the player's own. The stack itself says, so that needs no packet. */
export default function initialize(): void {
  ModelPartCallbacks.get('body').register('minecraft:player', drawBackpack);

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
