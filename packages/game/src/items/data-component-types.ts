import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ComponentType } from './component-type.js';
import { integerFrom, MAX_STACK_SIZE, refuse } from './max-stack-size.js';
import { readStoredText, writeStoredString, writeStoredText } from './stored-text.js';

const MAX_INT = 2 ** 31 - 1;
const MAX_LORE_LINES = 256;

/** Reads a string that the game stores either bare or under `key`. */
function stringOrField(tag: NbtElement, key: string): string {
  if (tag.type === 'string') return tag.value;
  const field = tag.type === 'compound' ? Nbt.get(tag, key, 'string') : undefined;
  return field?.value ?? refuse(`a string, or a compound with "${key}"`);
}

function compound(tag: NbtElement): NbtCompound {
  return tag?.type === 'compound' ? tag : refuse('a compound');
}

function writeText(text: Text): NbtElement {
  return text instanceof Text ? writeStoredText(text) : refuse('a Text');
}

function integerType(id: Identifier, min: number): ComponentType<number> {
  return {
    id,
    toNbt: (value) => Nbt.int(integerFrom(min, MAX_INT, value)),
    fromNbt: (tag) => integerFrom(min, MAX_INT, tag.value),
  };
}

function enchantmentsType(id: Identifier): ComponentType<Readonly<Record<Identifier, number>>> {
  return {
    id,
    toNbt(levels) {
      const tags = Object.entries(levels).map(([name, level]) => [
        Identifier.parse(name),
        Nbt.int(integerFrom(1, 255, level)),
      ]);
      return Nbt.compound({ levels: Nbt.compound(Object.fromEntries(tags)) });
    },
    fromNbt(tag) {
      // From 1.21.5 on, the levels are the whole component.
      const levels = Object.entries((Nbt.get(tag, 'levels', 'compound') ?? compound(tag)).value);
      return Object.fromEntries(levels.map(([name, level]) => [Identifier.parse(name), Number(level.value)]));
    },
  };
}

/**
 * The game's own components. They are written out by hand, so that stacks do not need zod.
 *
 * @example
 * ItemStack.of('minecraft:iron_sword')
 *   .with(DataComponentTypes.LORE, [Text.literal('Forged in the deep')])
 *   .with(DataComponentTypes.ENCHANTMENTS, { 'minecraft:sharpness': 3 });
 */
export const DataComponentTypes: {
  /** How many fit in a stack, from 1 to 99, in place of the item's usual number. */
  readonly MAX_STACK_SIZE: ComponentType<number>;
  /** A name in plain text. */
  readonly CUSTOM_NAME: ComponentType<string>;
  /** The same component, with its styles. The game shows it in italics unless it says otherwise. */
  readonly STYLED_NAME: ComponentType<Text>;
  /** A name in place of the item's own. It is upright, and a custom name covers it. */
  readonly ITEM_NAME: ComponentType<Text>;
  /** Up to 256 lines below the name. The game shows them in purple italics unless they say otherwise. */
  readonly LORE: ComponentType<readonly Text[]>;
  /** The level of each enchantment, from 1 to 255. */
  readonly ENCHANTMENTS: ComponentType<Readonly<Record<Identifier, number>>>;
  /** The same for a book, which only stores them. */
  readonly STORED_ENCHANTMENTS: ComponentType<Readonly<Record<Identifier, number>>>;
  /** Whether it shimmers, whatever its enchantments. */
  readonly ENCHANTMENT_GLINT_OVERRIDE: ComponentType<boolean>;
  /** How many uses it has had. */
  readonly DAMAGE: ComponentType<number>;
  /** How many uses it lasts, in place of the item's usual number. */
  readonly MAX_DAMAGE: ComponentType<number>;
  /** It does not wear. */
  readonly UNBREAKABLE: ComponentType<true>;
  /** Tags that the game leaves alone. For data of your own, `ComponentType.of` is typed. */
  readonly CUSTOM_DATA: ComponentType<NbtCompound>;
  /** The model that clients draw: `ns:x` is a pack's `assets/ns/items/x.json`. */
  readonly ITEM_MODEL: ComponentType<Identifier>;
  /** Whose skin a player head has. */
  readonly PROFILE: ComponentType<{ readonly name: string }>;
  /** What a potion is, such as `minecraft:water`. */
  readonly POTION_CONTENTS: ComponentType<{ readonly potion: Identifier }>;
} = {
  MAX_STACK_SIZE,
  CUSTOM_NAME: {
    id: 'minecraft:custom_name',
    toNbt: (name) => (typeof name === 'string' ? writeStoredString(name) : refuse('a string')),
    fromNbt: (tag) => readStoredText(tag).getString(),
  },
  STYLED_NAME: { id: 'minecraft:custom_name', toNbt: writeText, fromNbt: readStoredText },
  ITEM_NAME: { id: 'minecraft:item_name', toNbt: writeText, fromNbt: readStoredText },
  LORE: {
    id: 'minecraft:lore',
    toNbt: (lines) =>
      lines.length <= MAX_LORE_LINES ? Nbt.list(lines.map(writeText)) : refuse(`at most ${MAX_LORE_LINES} lines`),
    fromNbt: (tag) => (tag.type === 'list' ? tag.value.map(readStoredText) : refuse('a list')),
  },
  ENCHANTMENTS: /* @__PURE__ */ enchantmentsType('minecraft:enchantments'),
  STORED_ENCHANTMENTS: /* @__PURE__ */ enchantmentsType('minecraft:stored_enchantments'),
  ENCHANTMENT_GLINT_OVERRIDE: {
    id: 'minecraft:enchantment_glint_override',
    toNbt: (shimmers) => Nbt.byte(shimmers),
    fromNbt: (tag) => Boolean(tag.value),
  },
  DAMAGE: /* @__PURE__ */ integerType('minecraft:damage', 0),
  MAX_DAMAGE: /* @__PURE__ */ integerType('minecraft:max_damage', 1),
  UNBREAKABLE: { id: 'minecraft:unbreakable', toNbt: () => Nbt.compound({}), fromNbt: () => true },
  CUSTOM_DATA: { id: 'minecraft:custom_data', toNbt: compound, fromNbt: compound },
  ITEM_MODEL: {
    id: 'minecraft:item_model',
    toNbt: (model) => Nbt.string(Identifier.parse(model)),
    fromNbt: (tag) => Identifier.parse(tag.type === 'string' ? tag.value : refuse('a string')),
  },
  PROFILE: {
    id: 'minecraft:profile',
    toNbt: ({ name }) =>
      /^[!-~]{1,16}$/.test(name) ? Nbt.compound({ name: Nbt.string(name) }) : refuse("a player's name"),
    fromNbt: (tag) => ({ name: stringOrField(tag, 'name') }),
  },
  POTION_CONTENTS: {
    id: 'minecraft:potion_contents',
    toNbt: ({ potion }) => Nbt.compound({ potion: Nbt.string(Identifier.parse(potion)) }),
    fromNbt: (tag) => ({ potion: Identifier.parse(stringOrField(tag, 'potion')) }),
  },
};
