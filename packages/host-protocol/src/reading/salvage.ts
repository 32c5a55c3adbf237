import type { Fields } from '../client-internals.js';
import { pruneCommandTree } from './command-tree.js';
import { findLaterSlots } from './later-slots.js';
import type { LayoutReader } from './layout-reader.js';
import type { PacketCursor } from './packet-cursor.js';

/** Makes what was read before a stop into a packet that listeners can take. Gives `false` if it is none. */
type Salvage = (fields: Fields, cursor: PacketCursor, layouts: LayoutReader) => boolean;

const asItIs: Salvage = () => true;

/** Takes the element in which reading stopped out of these lists. */
function withoutIncomplete(...lists: string[]): Salvage {
  return (fields) => {
    for (const list of lists.map((name) => fields[name] as Fields[] | undefined))
      if (list?.at(-1)?.incomplete) list.pop();
    return true;
  };
}

/** A stack or a particle is of use without all its parts. A mod's own value is not there at all. */
const salvageEntityData: Salvage = (fields) => {
  const entries = fields.metadata as Fields[];
  if (entries.at(-1)?.modded) entries.pop();
  return true;
};

/** The slots that are not known are given as empty, and listed in `unknownSlots`. */
const salvageWindow: Salvage = (fields, cursor, layouts) => {
  const unknownSlots: number[] = [];
  fields.unknownSlots = unknownSlots;
  if (fields.carriedItem) return true;
  const items = fields.items as Fields[];
  const later = findLaterSlots(layouts.named('Slot'), cursor, cursor.missing + 1);
  fields.carriedItem = later.pop();
  for (const stack of later) {
    if (!stack) unknownSlots.push(items.length);
    items.push(stack ?? { itemCount: 0 });
  }
  return true;
};

/** The packets in which mods' values can stand, with what becomes of one that cannot be read to its end. */
export const SALVAGE: Readonly<Record<string, Salvage>> = {
  window_items: salvageWindow,
  set_slot: asItIs,
  set_cursor_item: asItIs,
  set_player_inventory: asItIs,
  entity_equipment: asItIs,
  entity_metadata: salvageEntityData,
  entity_update_attributes: asItIs,
  world_particles: asItIs,
  explosion: asItIs,
  declare_commands: pruneCommandTree,
  trade_list: withoutIncomplete('trades'),
  advancements: withoutIncomplete('advancementMapping'),
  declare_recipes: withoutIncomplete('recipes', 'stoneCutterRecipes'),
  recipe_book_add: withoutIncomplete('entries'),
  craft_recipe_response: asItIs,
};
