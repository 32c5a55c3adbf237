import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import type { WireComponent } from '@twillmc/host-protocol/host';
import { fromLibraryTag, type LibraryTag } from '@twillmc/host-protocol/internal';
import { library } from '../squid/library.js';
import {
  cannotShow,
  colorOf,
  elementsOf,
  entriesOf,
  flagOf,
  identifierOf,
  indexOf,
  integerOf,
  numberOf,
  optional,
  rawIdOf,
  type Saved,
  stringOf,
} from './component-values.js';
import { rawIdIn, registryNames } from './registries.js';
import { readSavedText, textOf, textTag, writeSavedText } from './saved-text.js';

/** A stack as packets have it. */
export interface WireSlot {
  readonly itemCount: number;
  readonly itemId?: number;
  readonly components?: readonly WireComponent[];
  readonly removeComponents?: readonly { readonly type: string }[];
}

/** The game's potions, by raw id, which no dependency has. `+` adds a long one, and `*` a strong one too. */
export const POTIONS: readonly string[] = `water mundane thick awkward night_vision+ invisibility+ leaping*
  fire_resistance+ swiftness* slowness* turtle_master* water_breathing+ healing strong_healing harming strong_harming
  poison* regeneration* strength* weakness+ luck slow_falling+ wind_charged weaving oozing infested`
  .split(/\s+/)
  .flatMap((word) => {
    const prefixes = { '+': ['', 'long_'], '*': ['', 'long_', 'strong_'] }[word.slice(-1)];
    return prefixes?.map((prefix) => prefix + word.slice(0, -1)) ?? word;
  });
const RARITIES = ['common', 'uncommon', 'rare', 'epic'];
const FIREWORK_SHAPES = ['small_ball', 'large_ball', 'star', 'creeper', 'burst'];
/** How deep in other items an item is still shown. */
const MAX_NESTING = 2;
const EMPTY: WireSlot = { itemCount: 0 };

/** A slot with the counts that the library wants beside its lists. */
export function withCounts(slot: WireSlot): WireSlot {
  const { components = [], removeComponents = [] } = slot;
  const counts = { addedComponentCount: components.length, removedComponentCount: removeComponents.length };
  return { ...slot, components, removeComponents, ...counts };
}

function text(tag: NbtElement): LibraryTag {
  return textTag(readSavedText(tag));
}

function showsTooltip(tag: Saved): boolean {
  return flagOf(tag, 'show_in_tooltip', true);
}

/** One that the client lacks, a mod's or a data pack's, is left out. */
function enchantments(tag: NbtElement): { id: number; level: number }[] {
  return entriesOf(Nbt.get(tag, 'levels') ?? tag).flatMap(([name, level]) => {
    const id = rawIdIn('enchantment', name);
    return id === undefined ? [] : { id, level: integerOf(level, 0, 255) };
  });
}

function effectId(tag: Saved): number {
  const wanted = stringOf(tag).replace(/^minecraft:|_/g, '');
  return library().registry.effectsArray.find(({ name }) => name.toLowerCase() === wanted)?.id ?? cannotShow();
}

function potionContents(tag: NbtElement): object {
  const effect = (entry: NbtElement): object => ({
    id: effectId(Nbt.get(entry, 'id')),
    details: {
      amplifier: numberOf(Nbt.get(entry, 'amplifier'), 0) & 0xff,
      duration: integerOf(Nbt.get(entry, 'duration'), -1, undefined, 0),
      ambient: flagOf(entry, 'ambient', false),
      showParticles: flagOf(entry, 'show_particles', true),
      showIcon: flagOf(entry, 'show_icon', true),
    },
  });
  return {
    potionId: optional(tag.type === 'string' ? tag : Nbt.get(tag, 'potion'), (potion) => indexOf(potion, POTIONS)),
    customColor: optional(Nbt.get(tag, 'custom_color'), integerOf),
    customEffects: elementsOf(Nbt.get(tag, 'custom_effects')).map(effect),
    customName: optional(Nbt.get(tag, 'custom_name'), stringOf),
  };
}

function explosion(tag: NbtElement): object {
  const colors = (key: string): number[] => elementsOf(Nbt.get(tag, key)).map((color) => integerOf(color));
  return {
    shape: indexOf(Nbt.get(tag, 'shape'), FIREWORK_SHAPES),
    colors: colors('colors'),
    fadeColors: colors('fade_colors'),
    hasTrail: flagOf(tag, 'has_trail', false),
    hasTwinkle: flagOf(tag, 'has_twinkle', false),
  };
}

function profile(tag: NbtElement): object {
  const property = (entry: NbtElement): object => ({
    name: stringOf(Nbt.get(entry, 'name'), 64),
    value: stringOf(Nbt.get(entry, 'value')),
    signature: optional(Nbt.get(entry, 'signature'), (signature) => stringOf(signature, 1024)),
  });
  const words = elementsOf(Nbt.get(tag, 'id')).map((word) => (integerOf(word) >>> 0).toString(16).padStart(8, '0'));
  return {
    name: optional(tag.type === 'string' ? tag : Nbt.get(tag, 'name'), (name) => stringOf(name, 16)),
    uuid: words.length === 4 ? words.join('') : undefined,
    properties: elementsOf(Nbt.get(tag, 'properties'), 16).map(property),
  };
}

function customModelData(tag: NbtElement): object {
  const list = (key: string): readonly NbtElement[] => elementsOf(Nbt.get(tag, key));
  return {
    // Before 1.21.4 it was one number.
    floats: (tag.type === 'compound' ? list('floats') : [tag]).map((float) => numberOf(float)),
    flags: list('flags').map((flag) => numberOf(flag) !== 0),
    strings: list('strings').map((string) => stringOf(string)),
    colors: list('colors').map((color) => integerOf(color)),
  };
}

/** What a book has under `raw`, beside a filtered form, or by itself. */
function unfiltered(tag: Saved): NbtElement {
  return Nbt.get(tag, 'raw') ?? tag ?? cannotShow();
}

function innerSlot(tag: Saved, nesting: number): WireSlot {
  const { itemsByName } = library().registry;
  const name = identifierOf(Nbt.get(tag, 'id')).replace(/^minecraft:/, '');
  const components = Nbt.get(tag, 'components', 'compound');
  return withCounts({
    itemCount: integerOf(Nbt.get(tag, 'count'), 1, undefined, 1),
    itemId: (Object.hasOwn(itemsByName, name) && name !== 'air' ? itemsByName[name] : itemsByName.paper)?.id,
    components: components && nesting < MAX_NESTING ? shownComponents(components, nesting + 1) : [],
  });
}

function container(tag: NbtElement, nesting: number): object {
  const slots: WireSlot[] = [];
  for (const entry of elementsOf(tag))
    slots[integerOf(Nbt.get(entry, 'slot'), 0, 255)] = innerSlot(Nbt.get(entry, 'item'), nesting);
  return { contents: Array.from(slots, (slot) => slot ?? EMPTY) };
}

/** From a component's saved value to its value in a packet. */
const TO_WIRE: Readonly<Record<string, (tag: NbtElement, nesting: number) => unknown>> = {
  max_stack_size: (tag) => integerOf(tag, 1, 99),
  max_damage: (tag) => integerOf(tag, 1),
  damage: (tag) => integerOf(tag, 0),
  repair_cost: (tag) => integerOf(tag, 0),
  unbreakable: showsTooltip,
  custom_name: text,
  item_name: text,
  lore: (tag) => elementsOf(tag).map(text),
  rarity: (tag) => indexOf(tag, RARITIES),
  item_model: identifierOf,
  tooltip_style: identifierOf,
  custom_model_data: customModelData,
  hide_tooltip: () => undefined,
  hide_additional_tooltip: () => undefined,
  glider: () => undefined,
  enchantments: (tag) => ({ enchantments: enchantments(tag), showTooltip: showsTooltip(tag) }),
  stored_enchantments: (tag) => ({ enchantments: enchantments(tag), showInTooltip: showsTooltip(tag) }),
  enchantment_glint_override: (tag) => numberOf(tag) !== 0,
  dyed_color: (tag) => ({ color: integerOf(Nbt.get(tag, 'rgb') ?? tag), showTooltip: showsTooltip(tag) }),
  map_color: (tag) => integerOf(tag),
  map_id: (tag) => integerOf(tag),
  potion_contents: potionContents,
  ominous_bottle_amplifier: (tag) => integerOf(tag, 0, 4),
  trim: (tag) => ({
    material: { materialId: rawIdOf(Nbt.get(tag, 'material'), 'trim_material') },
    pattern: { patternId: rawIdOf(Nbt.get(tag, 'pattern'), 'trim_pattern') },
    showInTooltip: showsTooltip(tag),
  }),
  instrument: (tag) => ({ instrumentId: rawIdOf(tag, 'instrument') }),
  base_color: colorOf,
  banner_patterns: (tag) => ({
    layers: elementsOf(tag).map((layer) => ({
      pattern: { patternId: rawIdOf(Nbt.get(layer, 'pattern'), 'banner_pattern') },
      colorId: colorOf(Nbt.get(layer, 'color')),
    })),
  }),
  firework_explosion: explosion,
  fireworks: (tag) => ({
    flightDuration: numberOf(Nbt.get(tag, 'flight_duration'), 0) & 0xff,
    explosions: elementsOf(Nbt.get(tag, 'explosions')).map(explosion),
  }),
  profile,
  writable_book_content: (tag) => ({
    pages: elementsOf(Nbt.get(tag, 'pages'), 100).map((page) => ({ content: stringOf(unfiltered(page), 1024) })),
  }),
  written_book_content: (tag) => ({
    rawTitle: stringOf(unfiltered(Nbt.get(tag, 'title')), 32),
    author: stringOf(Nbt.get(tag, 'author')),
    generation: integerOf(Nbt.get(tag, 'generation'), 0, 3, 0),
    pages: elementsOf(Nbt.get(tag, 'pages')).map((page) => ({ content: text(unfiltered(page)) })),
    resolved: true,
  }),
  container,
  bundle_contents: (tag, nesting) => ({ contents: elementsOf(tag).map((item) => innerSlot(item, nesting)) }),
  charged_projectiles: (tag, nesting) => ({ projectiles: elementsOf(tag).map((item) => innerSlot(item, nesting)) }),
};

/** The components that a client shows, from their saved form. One that it could not read is left out. */
export function shownComponents(saved: NbtCompound, nesting = 0): WireComponent[] {
  return Object.entries(saved.value).flatMap(([id, tag]) => {
    const type = id.replace(/^minecraft:/, '');
    try {
      return Object.hasOwn(TO_WIRE, type) ? { type, data: TO_WIRE[type]?.(tag, nesting) } : [];
    } catch {
      // It stays on the stack.
      return [];
    }
  });
}

function savedEnchantments(data: unknown): NbtElement {
  const wire = data as {
    enchantments: { id: number; level: number }[];
    showTooltip?: boolean;
    showInTooltip?: boolean;
  };
  const names = registryNames('enchantment');
  const levels = wire.enchantments.map(({ id, level }) => [
    names[id] ?? cannotShow(),
    Nbt.int(integerOf(Nbt.int(level), 0, 255)),
  ]);
  const show_in_tooltip = (wire.showTooltip ?? wire.showInTooltip) ? undefined : Nbt.byte(0);
  return Nbt.compound({ levels: Nbt.compound(Object.fromEntries(levels)), show_in_tooltip });
}

function savedPotion(data: unknown): NbtElement | undefined {
  const { potionId = -1, customEffects, ...custom } = data as { potionId?: number; customEffects: unknown[] };
  const plain = customEffects.length === 0 && Object.values(custom).every((value) => value === undefined);
  return plain && POTIONS[potionId]
    ? Nbt.compound({ potion: Nbt.string(`minecraft:${POTIONS[potionId]}`) })
    : undefined;
}

/** The other way, for those that the rules of the game and mods look at. */
const FROM_WIRE: Readonly<Record<string, (data: unknown) => NbtElement | undefined>> = {
  damage: (data) => Nbt.int(data as number),
  max_damage: (data) => Nbt.int(data as number),
  unbreakable: (shown) => Nbt.compound({ show_in_tooltip: shown ? undefined : Nbt.byte(0) }),
  enchantments: savedEnchantments,
  stored_enchantments: savedEnchantments,
  potion_contents: savedPotion,
  lore: (lines) => Nbt.list((lines as LibraryTag[]).map((line) => writeSavedText(textOf(fromLibraryTag(line))))),
};

/** The saved value of a component from a client, if Twill keeps it in the game's form. Throws for an impossible one. */
export function savedComponent({ type, data }: WireComponent): NbtElement | undefined {
  return Object.hasOwn(FROM_WIRE, type) ? FROM_WIRE[type]?.(data) : undefined;
}
