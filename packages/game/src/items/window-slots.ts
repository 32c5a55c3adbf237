/** The number of slots of a player's own screen: crafting, armour, the main inventory, the hotbar and the off hand. */
export const OWN_SCREEN_SIZE = 46;

/** The slot of the player's window that shows a slot of `PlayerInventory`. */
export function windowSlotOf(slot: number): number {
  if (slot < 9) return slot + 36;
  if (slot < 36) return slot;
  return slot < 40 ? 44 - slot : 45;
}
