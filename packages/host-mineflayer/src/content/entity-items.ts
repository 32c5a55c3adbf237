import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import type { Bot } from 'mineflayer';

type Entity = Bot['entity'];

/**
 * Names the modded items that entities wear, hold or are. Mineflayer makes those from the game's data and not from
 * `bot.registry`. Each bot has an entity class of its own, so no other bot is affected.
 */
export function nameEntityItems(bot: Bot): void {
  const rename = (item: ReturnType<Entity['getDroppedItem']>): void => {
    const entry = item && bot.registry.items[item.type];
    if (item && entry)
      Object.assign(item, { name: entry.name, displayName: entry.displayName, stackSize: entry.stackSize });
  };
  const entities = Mixin.of(Object.getPrototypeOf(bot.entity) as Entity);
  Scope.detached(() => {
    entities.atHead('setEquipment', (_, _slot, item) => rename(item));
    entities.wrap('getDroppedItem', (original) => {
      const item = original();
      rename(item);
      return item;
    });
  });
}
