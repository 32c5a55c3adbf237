import { STATE_COUNT } from './chunks.js';
import { game, type Inspect } from './decode.js';
import { checkIdentifier, checkIndex, demand, isCompound } from './reader.js';
import type { Registries } from './registries.js';
import { readText } from './text.js';

const POTION_COUNT = 46;
/** The fields whose NBT is a compound of data. In any other it is a text. */
const DATA_FIELDS = new Set(
  `heightmaps value nbtData nbt compound_tag custom_data entity_data bucket_entity_data block_entity_data
   debug_stick_state map_decorations intangible_projectile lock container_loot`.split(/\s+/),
);
const IDENTIFIER_FIELDS = new Set(
  'channel worldNames features tagType tagName soundName item_model tooltip_style note_block_sound'.split(' '),
);

function checkHolder(registries: Registries, registry: string, { id }) {
  if (id !== undefined) registries.checkId(registry, id);
}

function checkComponent(registries: Registries, { type, data }) {
  if (type === 'enchantments' || type === 'stored_enchantments') {
    for (const { id, level } of data.enchantments) {
      registries.checkId('enchantment', id);
      demand(level >= 0 && level <= 255, `an enchantment has level ${level}`);
    }
  }
  if (type === 'trim') {
    checkHolder(registries, 'trim_material', data.material);
    checkHolder(registries, 'trim_pattern', data.pattern);
  }
  if (type === 'instrument') checkHolder(registries, 'instrument', data);
  if (type === 'lore') demand(data.length <= 256 && !data.includes(undefined), 'lore has over 256 lines, or a gap');
  if (type === 'container') demand(data.contents.length <= 256, 'a container has over 256 slots');
  if (type === 'potion_contents') checkIndex(data.potionId ?? 0, POTION_COUNT, 'potion');
  if (type === 'bundle_contents' || type === 'charged_projectiles')
    demand(
      (data.contents ?? data.projectiles).every(({ itemCount }) => itemCount > 0),
      `${type} has an empty stack`,
    );
  if (type === 'profile') demand((data.name ?? '').length <= 16, "a profile's name has over 16 characters");
  if (type === 'written_book_content')
    demand(data.rawTitle.length <= 32 && data.generation <= 3, "a book's title or generation is out of range");
}

/** The checks that hold for a value in whichever packet it is. */
export function inspector(current: () => Registries): Inspect {
  return (type, value, field) => {
    switch (type) {
      case 'string':
        return IDENTIFIER_FIELDS.has(field) && checkIdentifier(value, field);
      case 'anonymousNbt':
      case 'anonOptionalNbt':
        if (value === undefined || field === 'recipes') return;
        return DATA_FIELDS.has(field) ? demand(isCompound(value), 'NBT is no compound') : readText(value);
      case 'Slot':
        demand(value.itemCount >= 0, `a stack has ${value.itemCount} items`);
        return value.itemCount > 0 && current().checkId('item', value.itemId);
      case 'SlotComponent':
        return checkComponent(current(), value);
      case 'BannerPatternLayer':
        return checkHolder(current(), 'banner_pattern', value.pattern);
      case 'ItemPotionEffect':
        return checkIndex(value.id, game.effectsArray.length, 'effect');
      case 'ItemSoundHolder':
        return value.inline || checkIndex(value.id, game.soundsArray.length, 'sound');
      case 'Particle':
        if (value.type === 'item') demand(value.data.itemCount > 0, 'an item particle has no item');
        if (/^(block|falling_dust|dust_pillar)/.test(value.type))
          checkIndex(value.data, current().own?.stateCount ?? STATE_COUNT, 'block state');
        return;
    }
  };
}
