import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';
import { type Text, TextCodecs } from '@twillmc/text';
import { ComponentMap } from '../items/component-map.js';
import { DataComponentTypes } from '../items/data-component-types.js';
import { ItemStack } from '../items/item-stack.js';
import { type CommandReader, fail, splitOptions } from './command-reader.js';
import { gameNamesOf } from './game-names.js';

/** Runs `read`, and turns a `TwillError` into a `CommandError`: it is the mistake of whoever typed the command. */
export function withCommandErrors<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof TwillError) fail(error.message);
    throw error;
  }
}

/** An id as it is typed: in any letter case, and `minecraft:` can be left out. */
export function toIdentifier(word: string): Identifier {
  return Identifier.tryParse(word.toLowerCase()) ?? fail(`"${word}" is not an identifier`);
}

function toComponents(entries: readonly [key: string, value: string | undefined][]): ComponentMap {
  const tags = new Map<string, NbtElement>();
  for (const [key, value] of entries) {
    const removes = key.startsWith('!');
    const id = toIdentifier(removes ? key.slice(1) : key);
    if (tags.has(id) || tags.has(`!${id}`)) fail(`The component ${id} is there twice`);
    if (removes !== (value === undefined)) fail(`Write a component as ${id}=<value>, or remove it with !${id}`);
    // This is how the game saves the removal of an item's own component.
    tags.set(removes ? `!${id}` : id, value === undefined ? Nbt.compound() : Nbt.parse(value));
  }
  const components = ComponentMap.fromNbt(Nbt.compound(Object.fromEntries(tags)));
  // A value that cannot be read would throw later, in whichever mod asks for it.
  for (const type of Object.values(DataComponentTypes)) components.get<unknown>(type);
  return components;
}

/** Reads `item[component=value, !component]`. */
export function readItemStack(reader: CommandReader, source: object): ItemStack {
  const word = reader.readBracketed();
  if (/^[^[]*\{/.test(word)) fail('Since 1.20.5 an item has components in square brackets, such as stick[damage=1]');
  const [name, entries] = splitOptions(word);
  const item = toIdentifier(name);
  return withCommandErrors(() => {
    gameNamesOf(source).checkItem?.(item);
    return ItemStack.of(item, 1, toComponents(entries));
  });
}

/** The server's items. The game's own are also offered without their namespace, once something is typed. */
export function suggestItems(source: object, typed: string): readonly string[] {
  const items = gameNamesOf(source).listItems?.() ?? [];
  return typed === '' ? items : items.flatMap((item) => [item, item.replace(/^minecraft:/, '')]);
}

/** Reads a compound in SNBT. */
export function readNbtCompound(reader: CommandReader): NbtCompound {
  const word = reader.readBracketed();
  const tag = withCommandErrors(() => Nbt.parse(word));
  return tag.type === 'compound' ? tag : fail(`${word} is not a compound: write one like {level: 3}`);
}

function tryJson(word: string): unknown {
  try {
    return JSON.parse(word);
  } catch {
    return undefined;
  }
}

/** Reads a text. The game takes JSON up to 1.21.4, and SNBT after it. */
export function readText(reader: CommandReader): Text {
  const word = reader.readBracketed();
  const json = tryJson(word);
  return withCommandErrors(() =>
    json === undefined ? TextCodecs.fromNbt(Nbt.parse(word)) : TextCodecs.fromJson(json),
  );
}
