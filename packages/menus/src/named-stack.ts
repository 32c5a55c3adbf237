import type { Identifier } from '@twillmc/core';
import { DataComponentTypes, ItemStack } from '@twillmc/game';
import { Text } from '@twillmc/text';

/** An item with a name, for the buttons that menus bring along. */
export function namedStack(item: Identifier, name: string | Text): ItemStack {
  return ItemStack.of(item).with(DataComponentTypes.ITEM_NAME, Text.of(name));
}
