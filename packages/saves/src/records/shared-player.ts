import { Nbt, type NbtCompound } from '@twillmc/codec';

/** The key under which a shared record has the whole player. */
export const SHARED_PLAYER_KEY = 'twill:player';

/** The key of the stack that was under the mouse. */
export const CURSOR_KEY = 'twill:cursor';

/** The key of the stacks that lay in a crafting grid, or in a menu's input slots. */
export const SCREEN_ITEMS_KEY = 'twill:screen_items';

/** What a player takes along to another server. Their place and their game mode stay. */
const SHARED_KEYS: ReadonlySet<string> = new Set([
  ...['Inventory', 'SelectedItemSlot', CURSOR_KEY, SCREEN_ITEMS_KEY, 'equipment', 'EnderItems'],
  ...['Health', 'foodLevel', 'foodSaturationLevel', 'foodExhaustionLevel', 'XpTotal', 'XpLevel', 'XpP'],
  // Health above 20 needs its `max_health`.
  ...['attributes', 'active_effects'],
]);

function filterKeys(compound: NbtCompound, keep: (key: string) => boolean): NbtCompound {
  return Nbt.compound(Object.fromEntries(Object.entries(compound.value).filter(([key]) => keep(key))));
}

/** The tags of a player that follow them to other servers. */
export function sharedPlayerTags(player: NbtCompound): NbtCompound {
  return filterKeys(player, (key) => SHARED_KEYS.has(key));
}

/** The tags of a player that stay on their server, with those of `shared` in place of the others. */
export function withSharedPlayerTags(player: NbtCompound, shared: NbtCompound): NbtCompound {
  const local = filterKeys(player, (key) => !SHARED_KEYS.has(key) && key !== SHARED_PLAYER_KEY);
  return Nbt.compound({ ...local.value, ...shared.value });
}
