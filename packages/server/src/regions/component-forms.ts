import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { readStoredText, writeStoredText } from '@twillmc/game/internal';
import { TextCodecs } from '@twillmc/text';
import { changed, each, elementsOf, updated } from './tag-edits.js';

// Twill reads a component in the form of any version. The game reads only its own, and drops an item that has another.

/** Up to 1.21.4 a text is JSON, and many components say whether they are shown. From 1.21.5 on neither holds. */
export type ComponentForm = 'older' | 'newer';

/** The older form of these is a compound, with the newer as its one field. */
const WRAPPED: ReadonlyMap<string, string> = new Map([
  ['minecraft:enchantments', 'levels'],
  ['minecraft:stored_enchantments', 'levels'],
  ['minecraft:attribute_modifiers', 'modifiers'],
  ['minecraft:can_break', 'predicates'],
  ['minecraft:can_place_on', 'predicates'],
  ['minecraft:dyed_color', 'rgb'],
  ['minecraft:jukebox_playable', 'song'],
]);
const ALSO_HIDDEN = ['minecraft:unbreakable', 'minecraft:trim'];
const DISPLAY = 'minecraft:tooltip_display';
const HIDE_ALL = 'minecraft:hide_tooltip';
const HIDE_ADDITIONAL = 'minecraft:hide_additional_tooltip';
/** Those that `hide_additional_tooltip` stood for. */
const ADDITIONAL = `banner_patterns bees block_entity_data block_state bundle_contents charged_projectiles container
  container_loot firework_explosion fireworks instrument map_id pot_decorations potion_contents written_book_content`
  .split(/\s+/)
  .map((name) => `minecraft:${name}`);

function text(tag: NbtElement, form: ComponentForm): NbtElement {
  try {
    const value = readStoredText(tag);
    const isJson = tag.type === 'string' && value.getString() !== tag.value;
    if (form === 'newer') return isJson ? TextCodecs.toNbt(value, '1.21.5') : tag;
    return isJson ? tag : writeStoredText(value);
  } catch {
    return tag;
  }
}

function page(old: NbtElement, form: ComponentForm): NbtElement {
  const convert = (tag: NbtElement): NbtElement => text(tag, form);
  return updated(updated(Nbt.get(old, 'raw') ? old : Nbt.compound({ raw: old }), 'raw', convert), 'filtered', convert);
}

function valueInForm(id: string, tag: NbtElement, form: ComponentForm): NbtElement {
  const item = (inner: NbtElement): NbtElement => updated(inner, 'components', (all) => componentsInForm(all, form));
  const field = WRAPPED.get(id);
  if (field !== undefined) {
    const inner = Nbt.get(tag, field);
    if (form === 'newer') return inner ?? tag;
    const isLonePredicate = field === 'predicates' && tag.type === 'compound';
    return inner ? tag : Nbt.compound({ [field]: isLonePredicate ? Nbt.list([tag]) : tag });
  }
  if (ALSO_HIDDEN.includes(id)) return form === 'newer' ? changed(tag, { show_in_tooltip: undefined }) : tag;
  switch (id) {
    case 'minecraft:custom_name':
    case 'minecraft:item_name':
      return text(tag, form);
    case 'minecraft:lore':
      return each((line) => text(line, form))(tag);
    case 'minecraft:written_book_content':
      return updated(
        tag,
        'pages',
        each((one) => page(one, form)),
      );
    case 'minecraft:container':
      return each((slot) => updated(slot, 'item', item))(tag);
    case 'minecraft:bundle_contents':
    case 'minecraft:charged_projectiles':
      return each(item)(tag);
    case 'minecraft:use_remainder':
      return item(tag);
    default:
      return tag;
  }
}

/** `converted` with what `original` hid in the older way listed in the newer. */
function withTooltipDisplay(original: NbtCompound, converted: NbtCompound): NbtCompound {
  const has = (id: string): boolean => Nbt.get(original, id) !== undefined;
  const hidden = [
    ...[...WRAPPED.keys(), ...ALSO_HIDDEN].filter(
      (id) => Nbt.get(Nbt.get(original, id), 'show_in_tooltip')?.value === 0,
    ),
    ...(has(HIDE_ADDITIONAL) ? ADDITIONAL.filter(has) : []),
  ];
  const rest = changed(converted, { [HIDE_ALL]: undefined, [HIDE_ADDITIONAL]: undefined });
  if (hidden.length === 0 && !has(HIDE_ALL)) return rest;
  const display = Nbt.get(original, DISPLAY, 'compound') ?? Nbt.compound();
  const listed = elementsOf(Nbt.get(display, 'hidden_components')).map(({ value }) => String(value));
  const hidden_components = Nbt.list([...new Set([...listed, ...hidden])].map((id) => Nbt.string(id)));
  return changed(rest, {
    [DISPLAY]: changed(display, { hidden_components, ...(has(HIDE_ALL) && { hide_tooltip: Nbt.byte(1) }) }),
  });
}

/** The other way round. */
function withoutTooltipDisplay(components: NbtCompound): NbtCompound {
  const display = Nbt.get(components, DISPLAY);
  if (!display) return components;
  const hidden = elementsOf(Nbt.get(display, 'hidden_components')).map(({ value }) => String(value));
  const flagged = hidden.filter((id) => WRAPPED.has(id) || ALSO_HIDDEN.includes(id));
  return changed(
    flagged.reduce((all, id) => updated(all, id, (one) => changed(one, { show_in_tooltip: Nbt.byte(0) })), components),
    {
      [DISPLAY]: undefined,
      [HIDE_ALL]: Nbt.get(display, 'hide_tooltip')?.value ? Nbt.compound() : undefined,
      [HIDE_ADDITIONAL]: hidden.some((id) => ADDITIONAL.includes(id)) ? Nbt.compound() : undefined,
    },
  );
}

/**
 * An item's components as a version of the game reads them.
 *
 * @param keepsItsForm - Returns `true` for a component that is to be left as it is, whatever it looks like.
 */
export function componentsInForm(
  components: NbtElement,
  form: ComponentForm,
  keepsItsForm?: (id: string, value: NbtElement) => boolean,
): NbtElement {
  if (components.type !== 'compound') return components;
  const entries = Object.entries(components.value).map(([id, tag]) => [
    id,
    keepsItsForm?.(id, tag) ? tag : valueInForm(id, tag, form),
  ]);
  const converted = Nbt.compound(Object.fromEntries(entries));
  return form === 'newer' ? withTooltipDisplay(components, converted) : withoutTooltipDisplay(converted);
}
