import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { ComponentMap, ItemStack } from '@twillmc/game';
import type { JsonNode } from '@twillmc/resources';
import { matchesNbt, readCompound, readNbt } from './json-nbt.js';

/** Components to set, and `undefined` for those to remove. */
export type ComponentChanges = ReadonlyMap<Identifier, NbtElement | undefined>;

function readValue(id: Identifier, node: JsonNode): NbtElement {
  if (id === 'minecraft:custom_data') return readCompound(node);
  if (id === 'minecraft:potion_contents' && !node.isObject)
    return Nbt.compound({ potion: Nbt.string(node.identifier()) });
  if (!/^minecraft:(stored_)?enchantments$/.test(id) || node.get('levels').exists) return readNbt(node);
  // The game reads this short form, and saves the long one.
  const levels = node
    .entries()
    .map(([name, level]) => [Identifier.tryParse(name) ?? name, Nbt.int(level.integer(0, 255))]);
  return Nbt.compound({ levels: Nbt.compound(Object.fromEntries(levels)) });
}

/** Reads an object of components, in which `!id` removes one. */
export function readComponentChanges(node: JsonNode): ComponentChanges {
  return new Map(
    node.entries().map(([key, value]) => {
      const id = Identifier.tryParse(key.replace(/^!/, ''));
      if (!id) throw value.error('is not the id of a component');
      return [id, key.startsWith('!') ? undefined : readValue(id, value)];
    }),
  );
}

/** A component in its saved form. */
export function componentOf({ components }: ItemStack, id: Identifier): NbtElement | undefined {
  return Nbt.get(components.toNbt(), id);
}

/** A copy of a stack with these changes. */
export function withChanges(stack: ItemStack, changes: ComponentChanges): ItemStack {
  const components = Nbt.compound({ ...stack.components.toNbt().value, ...Object.fromEntries(changes) });
  return ItemStack.of(stack.item, stack.count, ComponentMap.fromNbt(components));
}

/** Whether a stack has the components that `changes` sets, and lacks those that it removes. */
export function hasComponents(stack: ItemStack, changes: ComponentChanges): boolean {
  return [...changes].every(([id, wanted]) => {
    const actual = componentOf(stack, id);
    // An item that was never used has no damage saved.
    if (id === 'minecraft:damage' && wanted?.value === 0) return !actual?.value;
    return wanted ? matchesNbt(wanted, actual, false) : !actual;
  });
}

/** Whether a stack's custom data holds all of `wanted`. */
export function hasCustomData(stack: ItemStack, wanted: NbtCompound): boolean {
  return matchesNbt(wanted, componentOf(stack, 'minecraft:custom_data'), true);
}

/** The levels of the enchantments in one of a stack's components. */
export function enchantmentsOf(
  stack: ItemStack,
  component: Identifier = 'minecraft:enchantments',
): Map<string, number> {
  const tag = componentOf(stack, component);
  const levels = Nbt.get(tag, 'levels', 'compound') ?? tag;
  const entries = levels?.type === 'compound' ? Object.entries(levels.value) : [];
  return new Map(
    entries.map(([id, level]) => [Identifier.tryParse(id) ?? id, Math.min(255, Number(level.value) || 0)]),
  );
}
