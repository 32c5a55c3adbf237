import { Nbt, type NbtCompound } from '@twillmc/codec';

/** The key under which a shared record has the whole player. */
export const SHARED_PLAYER_KEY = 'twill:player';

/** The key of the stack that was under the mouse. */
export const CURSOR_KEY = 'twill:cursor';

/** The key of the stacks that lay in a crafting grid, or in a menu's input slots. */
export const SCREEN_ITEMS_KEY = 'twill:screen_items';

/** What a player takes along to another server. Their place and their game mode stay. */
const TRAVELLING_KEYS: ReadonlySet<string> = new Set([
  ...['Inventory', 'SelectedItemSlot', CURSOR_KEY, SCREEN_ITEMS_KEY, 'equipment', 'EnderItems'],
  ...['Health', 'foodLevel', 'foodSaturationLevel', 'foodExhaustionLevel', 'XpTotal', 'XpLevel', 'XpP'],
  // Health above 20 needs its `max_health`.
  ...['attributes', 'active_effects'],
]);

function keeping(compound: NbtCompound, keep: (key: string) => boolean): NbtCompound {
  return Nbt.compound(Object.fromEntries(Object.entries(compound.value).filter(([key]) => keep(key))));
}

/** The tags of a player that travel with them. */
export function travellingTags(player: NbtCompound): NbtCompound {
  return keeping(player, (key) => TRAVELLING_KEYS.has(key));
}

/** The tags of a player that stay on their server, with those of `travelling` in place of the others. */
export function withTravellingTags(player: NbtCompound, travelling: NbtCompound): NbtCompound {
  const staying = keeping(player, (key) => !TRAVELLING_KEYS.has(key) && key !== SHARED_PLAYER_KEY);
  return Nbt.compound({ ...staying.value, ...travelling.value });
}
