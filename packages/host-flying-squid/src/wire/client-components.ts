import { Identifier, TwillError } from '@twillmc/core';
import type { WireComponent } from '@twillmc/host-protocol/host';
import { fromLibraryTag, type LibraryTag } from '@twillmc/host-protocol/internal';
import { library } from '../squid/library.js';
import { POTIONS } from './item-components.js';
import { registryNames } from './registries.js';
import { textOf, textTag } from './saved-text.js';

// What one client puts on an item in creative mode goes to others, whom a wrong id or text would disconnect.

const ATTRIBUTE_COUNT = 32;
/** The fields that hold a text. */
const TEXTS = /^(custom_name|item_name|lore|description|content|filteredContent)$/;
const IDENTIFIERS =
  /^(item_model|tooltip_style|note_block_sound|damage_resistant|soundName|assetId|cooldownGroup|model|cameraOverlay|dimension)$/;

/** How many ids there are for a field of a component, if it holds one. */
function idCount(component: string, field: string): number | undefined {
  const { itemsArray, effectsArray, soundsArray } = library().registry as unknown as Record<string, unknown[]>;
  const ofEntries = component.endsWith('enchantments') ? registryNames('enchantment') : effectsArray;
  const registry = {
    itemId: itemsArray,
    ingredientId: itemsArray,
    templateItemId: itemsArray,
    decorations: itemsArray,
    soundId: soundsArray,
    potionId: POTIONS,
    effect: effectsArray,
    id: ofEntries,
    materialId: registryNames('trim_material'),
    patternId: registryNames(component === 'trim' ? 'trim_pattern' : 'banner_pattern'),
    instrumentId: registryNames('instrument'),
    songId: registryNames('jukebox_song'),
  }[field];
  return field === 'typeId' ? ATTRIBUTE_COUNT : registry?.length;
}

function checked(value: unknown, component: string, field: string): unknown {
  if (Array.isArray(value)) return value.map((element) => checked(element, component, field));
  if (typeof value === 'string' && IDENTIFIERS.test(field)) Identifier.parse(value);
  const count = typeof value === 'number' ? idCount(component, field) : undefined;
  if (count !== undefined && !((value as number) >= 0 && (value as number) < count))
    throw new TwillError('UNKNOWN_ID', `An item's ${component} has the ${field} ${value}, which the game lacks`);
  if (typeof value !== 'object' || value === null) return value;

  const { type } = value as { type?: unknown };
  if (type && 'value' in value) return TEXTS.test(field) ? textTag(textOf(fromLibraryTag(value as LibraryTag))) : value;
  if (field === 'components') return checkedComponent(value as WireComponent);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, checked(part, component, key)]));
}

/** A client's component with its texts made safe. Throws a `TwillError` if it names something that the game lacks. */
export function checkedComponent({ type, data }: WireComponent): WireComponent {
  return { type, data: checked(data, type, type) };
}
