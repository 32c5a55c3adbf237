import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { DYE_COLORS } from '@twillmc/game/internal';
import { bannerPatterns, blockPos, explosion, modifierFields, statusEffect } from './old-values.js';
import { changed, elementsOf, renamed, TagExtractor, type Tags, unlessEmpty, wordAt } from './tag-edits.js';

/** What each bit of `HideFlags` hid, the lowest first. */
const HIDDEN = [
  'enchantments',
  'attribute_modifiers',
  'unbreakable',
  'can_break',
  'can_place_on',
  'stored_enchantments',
  'dyed_color',
  'trim',
];
const HIDES_ADDITIONAL = 32;
const BUCKET_KEYS =
  'NoAI Silent NoGravity Glowing Invulnerable Health Age Variant HuntingCooldown BucketVariantTag'.split(' ');
const MAP_MARKS = [
  ...'player frame red_marker blue_marker target_x target_point player_off_map player_off_limits mansion monument'.split(
    ' ',
  ),
  ...DYE_COLORS.map((dye) => `banner_${dye}`),
  ...'red_x village_desert village_plains village_savanna village_snowy village_taiga jungle_temple swamp_hut'.split(
    ' ',
  ),
];

function unlessZero(tag: NbtElement | undefined): NbtElement | undefined {
  return tag?.value ? tag : undefined;
}

function listOf(
  list: NbtElement | undefined,
  convert = (element: NbtElement): NbtElement => element,
): NbtElement | undefined {
  return elementsOf(list).length > 0 ? Nbt.list(elementsOf(list).map((element) => convert(element))) : undefined;
}

function enchantments(list: NbtElement | undefined): NbtElement | undefined {
  const levels = elementsOf(list).flatMap((entry) => {
    const id = Nbt.get(entry, 'id', 'string')?.value.replace(/^(minecraft:)?sweeping$/, 'sweeping_edge');
    const level = Math.min(255, Number(Nbt.get(entry, 'lvl')?.value) | 0);
    return id && level > 0 ? [[id.includes(':') ? id : `minecraft:${id}`, Nbt.int(level)]] : [];
  });
  return levels.length > 0 ? Nbt.compound({ levels: Nbt.compound(Object.fromEntries(levels)) }) : undefined;
}

/** From text such as `minecraft:lever[powered=true]{…}`. */
function blockPredicates(list: NbtElement | undefined): NbtElement | undefined {
  const predicates = listOf(list, (entry) => {
    const [, blocks = '', properties, nbt] = /^([^[{]*)(?:\[([^\]]*)\])?(\{.*\})?/s.exec(String(entry.value)) ?? [];
    const pairs = (properties?.split(',') ?? []).map((pair) => pair.split('=').map((part) => part.trim()));
    const state = unlessEmpty(Object.fromEntries(pairs.map(([name, value]) => [name, value && Nbt.string(value)])));
    return Nbt.compound({ blocks: Nbt.string(blocks.trim()), state, nbt: nbt ? Nbt.string(nbt) : undefined });
  });
  return predicates && Nbt.compound({ predicates });
}

function attributeModifiers(list: NbtElement | undefined): NbtElement | undefined {
  const defaults = { name: Nbt.string(''), amount: Nbt.double(0), operation: Nbt.string('add_value') };
  const complete = (old: NbtElement): NbtElement =>
    Nbt.compound({ ...defaults, ...new TagExtractor(modifierFields(old)).rest?.value });
  return list && Nbt.compound({ modifiers: Nbt.list(elementsOf(list).map(complete)) });
}

function container(items: NbtElement | undefined): NbtElement | undefined {
  return listOf(items, (entry) => {
    const item = new TagExtractor(entry);
    return Nbt.compound({ slot: Nbt.int(Number(item.take('Slot')?.value) & 0xff), item: item.rest });
  });
}

function blockState(old: NbtElement | undefined): NbtElement | undefined {
  if (old?.type !== 'compound') return undefined;
  const text = ({ type, value }: NbtElement): string =>
    String(type === 'byte' && Number(value) <= 1 ? value !== 0 : value);
  return Nbt.compound(
    Object.fromEntries(Object.entries(old.value).map(([name, value]) => [name, Nbt.string(text(value))])),
  );
}

function profile(owner: NbtElement | undefined): NbtElement | undefined {
  if (!owner) return undefined;
  const name = owner.type === 'string' ? owner : Nbt.get(owner, 'Name', 'string');
  const properties = Object.entries(Nbt.get(owner, 'Properties', 'compound')?.value ?? {}).flatMap(([key, values]) =>
    elementsOf(values).map((one) =>
      changed(renamed(one, { Value: 'value', Signature: 'signature' }), { name: Nbt.string(key) }),
    ),
  );
  // The game refuses the whole head for a name that no player can have.
  const isValid = name && /^[!-~]{0,16}$/.test(name.value);
  return Nbt.compound({
    name: isValid ? name : undefined,
    id: Nbt.get(owner, 'Id'),
    properties: listOf(Nbt.list(properties)),
  });
}

function pages(tag: TagExtractor): NbtElement {
  const filtered = tag.take('filtered_pages', 'compound');
  return Nbt.list(
    elementsOf(tag.take('pages', 'list')).map((raw, page) =>
      Nbt.compound({ raw, filtered: Nbt.get(filtered, String(page)) }),
    ),
  );
}

function potion(tag: TagExtractor): Tags {
  const kind = tag.take('Potion', 'string');
  const potion_contents = unlessEmpty({
    potion: kind?.value === 'minecraft:empty' ? undefined : kind,
    custom_color: tag.take('CustomPotionColor', 'int'),
    custom_effects: listOf(
      tag.take('custom_potion_effects', 'list') ?? tag.take('CustomPotionEffects', 'list'),
      statusEffect,
    ),
  });
  return { potion_contents };
}

function filledMap(tag: TagExtractor): Tags {
  const marks = elementsOf(tag.take('Decorations', 'list')).map((mark) => {
    const number = (key: string): number => Number(Nbt.get(mark, key)?.value ?? 0);
    const type = wordAt(MAP_MARKS, Nbt.get(mark, 'type')) ?? Nbt.string('player');
    const value = { type, x: Nbt.double(number('x')), z: Nbt.double(number('z')), rotation: Nbt.float(number('rot')) };
    return [Nbt.get(mark, 'id', 'string')?.value ?? '', Nbt.compound(value)];
  });
  return {
    map_id: tag.take('map', 'int'),
    map_decorations: unlessEmpty(Object.fromEntries(marks)),
    ...tag.within('display', (display) => ({ map_color: display.take('MapColor', 'int') })),
  };
}

function compass(tag: TagExtractor): Tags {
  const pos = tag.take('LodestonePos');
  const dimension = tag.take('LodestoneDimension');
  if (!pos && !dimension) return {};
  const target = pos && dimension && Nbt.compound({ pos: blockPos(pos), dimension });
  return { lodestone_tracker: Nbt.compound({ target, tracked: tag.take('LodestoneTracked', 'byte') }) };
}

/** The tags that mean something on some items only, by the item's name. */
const OWN_TAGS: readonly (readonly [item: RegExp, take: (tag: TagExtractor) => Tags])[] = [
  [/^filled_map$/, filledMap],
  [/^compass$/, compass],
  [/^goat_horn$/, (tag) => ({ instrument: tag.take('instrument', 'string') })],
  [/^bundle$/, (tag) => ({ bundle_contents: tag.take('Items', 'list') })],
  [/^player_head$/, (tag) => ({ profile: profile(tag.take('SkullOwner')) })],
  [/^knowledge_book$/, (tag) => ({ recipes: tag.take('Recipes', 'list') })],
  [/^debug_stick$/, (tag) => ({ debug_stick_state: tag.take('DebugProperty', 'compound') })],
  [/^writable_book$/, (tag) => ({ writable_book_content: Nbt.compound({ pages: pages(tag) }) })],
  [
    /^written_book$/,
    (tag) => ({
      written_book_content: Nbt.compound({
        pages: pages(tag),
        title: Nbt.compound({
          raw: tag.take('title', 'string') ?? Nbt.string(''),
          filtered: tag.take('filtered_title', 'string'),
        }),
        author: tag.take('author', 'string') ?? Nbt.string(''),
        generation: tag.take('generation', 'int'),
        resolved: tag.take('resolved', 'byte'),
      }),
    }),
  ],
  [
    /^crossbow$/,
    (tag) => {
      tag.take('Charged');
      // The game saved an empty compound for a shot that was not loaded.
      const loaded = elementsOf(tag.take('ChargedProjectiles', 'list')).filter((item) => Nbt.get(item, 'id'));
      return { charged_projectiles: listOf(Nbt.list(loaded)) };
    },
  ],
  [
    /^suspicious_stew$/,
    (tag) => ({
      suspicious_stew_effects: listOf(tag.take('effects', 'list') ?? tag.take('Effects', 'list'), statusEffect),
    }),
  ],
  [
    /^firework_star$/,
    (tag) => {
      const old = tag.take('Explosion', 'compound');
      return { firework_explosion: old && explosion(old) };
    },
  ],
  [
    /^firework_rocket$/,
    (tag) =>
      tag.within('Fireworks', (rocket) => ({
        fireworks: Nbt.compound({
          explosions: listOf(rocket.take('Explosions', 'list'), explosion),
          flight_duration: Nbt.byte((Number(rocket.take('Flight')?.value) << 24) >> 24),
        }),
      })),
  ],
  [
    /^(pufferfish|salmon|cod|tropical_fish|axolotl|tadpole)_bucket$/,
    (tag) => ({
      bucket_entity_data: unlessEmpty(Object.fromEntries(BUCKET_KEYS.map((key) => [key, tag.take(key)]))),
    }),
  ],
];

const CONTAINERS =
  /(shulker_box|chest|furnace|dispenser|dropper|brewing_stand|hopper|barrel|smoker|campfire|chiseled_bookshelf|crafter)$/;

/** What an item keeps of the block entity that it places. */
function blockEntity(item: string, tag: TagExtractor): Tags {
  const id = tag.take('id');
  const loot_table = tag.take('LootTable', 'string');
  const patterns = tag.take('patterns', 'list') ?? tag.take('Patterns', 'list');
  const inPot = item === 'minecraft:decorated_pot' ? tag.take('item', 'compound') : undefined;
  const beeNames = { EntityData: 'entity_data', TicksInHive: 'ticks_in_hive', MinOccupationTicks: 'min_ticks_in_hive' };
  const isContainer = item.startsWith('minecraft:') && CONTAINERS.test(item);
  const components: Tags = {
    lock: tag.take('Lock', 'string'),
    container_loot: loot_table && Nbt.compound({ loot_table, seed: unlessZero(tag.take('LootTableSeed', 'long')) }),
    container: container(isContainer ? tag.take('Items', 'list') : inPot && Nbt.list([inPot])),
    pot_decorations: tag.take('sherds', 'list'),
    note_block_sound: tag.take('note_block_sound', 'string'),
    banner_patterns: patterns && bannerPatterns(patterns),
    base_color: wordAt(DYE_COLORS, tag.take('Base', 'int')),
    bees: listOf(tag.take('Bees', 'list'), (bee) => renamed(bee, beeNames)),
  };
  const { rest } = tag;
  // The game needs the id. Without one, the rest stays in `custom_data`.
  if (rest && id) for (const key of Object.keys(rest.value)) tag.take(key);
  return { ...components, block_entity_data: id && rest && changed(rest, { id }) };
}

function display(tag: TagExtractor): Tags {
  const rgb = tag.take('color', 'int');
  const key = tag.take('LocName', 'string');
  return {
    custom_name: tag.take('Name', 'string'),
    item_name: key && Nbt.string(JSON.stringify({ translate: key.value })),
    lore: tag.take('Lore', 'list'),
    dyed_color: rgb && Nbt.compound({ rgb }),
  };
}

/**
 * The components that stand for the `tag` of an item from before 1.20.5, in that version's form. What the game has no
 * component for goes to `custom_data`, as it does there. The items within the tag are converted already.
 */
export function componentsOfTag(item: string, oldTag: NbtCompound): NbtCompound | undefined {
  const tag = new TagExtractor(oldTag);
  const hidden = Number(tag.take('HideFlags')?.value) | 0;
  const enchanted = tag.take('Enchantments', 'list');
  const takeOwn = OWN_TAGS.find(([pattern]) => pattern.test(item.replace(/^minecraft:/, '')))?.[1];
  const components: Tags = {
    damage: unlessZero(tag.take('Damage', 'int')),
    repair_cost: unlessZero(tag.take('RepairCost', 'int')),
    unbreakable: unlessZero(tag.take('Unbreakable', 'byte')) && Nbt.compound(),
    custom_model_data: tag.take('CustomModelData', 'int'),
    enchantments: enchantments(enchanted),
    // A list with an empty entry was the way to make an item shine.
    enchantment_glint_override: elementsOf(enchanted).length > 0 && !enchantments(enchanted) ? Nbt.byte(1) : undefined,
    stored_enchantments: enchantments(tag.take('StoredEnchantments', 'list')),
    attribute_modifiers: attributeModifiers(tag.take('AttributeModifiers', 'list')),
    can_break: blockPredicates(tag.take('CanDestroy', 'list')),
    can_place_on: blockPredicates(tag.take('CanPlaceOn', 'list')),
    trim: tag.take('Trim', 'compound'),
    block_state: blockState(tag.take('BlockStateTag', 'compound')),
    entity_data: tag.take('EntityTag', 'compound'),
    hide_additional_tooltip: hidden & HIDES_ADDITIONAL ? Nbt.compound() : undefined,
    ...potion(tag),
    ...takeOwn?.(tag),
    ...tag.within('display', display),
    ...tag.within('BlockEntityTag', (inner) => blockEntity(item, inner)),
    custom_data: tag.rest,
  };
  for (const [bit, name] of HIDDEN.entries()) {
    const component = components[name];
    if (component && hidden & (1 << bit)) components[name] = changed(component, { show_in_tooltip: Nbt.byte(0) });
  }
  return unlessEmpty(
    Object.fromEntries(Object.entries(components).map(([name, value]) => [`minecraft:${name}`, value])),
  );
}
