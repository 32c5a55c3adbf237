import { Nbt, type NbtElement } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import type { ComponentType } from './component-type.js';
import { ItemStack } from './item-stack.js';

/** The most slots that the game lets an item have. */
export const MAX_CONTAINER_SLOTS = 256;

function refuse(reason: string): never {
  throw new TwillError('INVALID_VALUE', reason);
}

function toNbt(stacks: readonly ItemStack[]): NbtElement {
  if (stacks.length > MAX_CONTAINER_SLOTS) refuse(`An item has at most ${MAX_CONTAINER_SLOTS} slots`);
  return Nbt.list(
    stacks.flatMap((stack, slot) => (stack.isEmpty ? [] : Nbt.compound({ slot: Nbt.int(slot), item: stack.toNbt() }))),
  );
}

function fromNbt(tag: NbtElement): readonly ItemStack[] {
  if (tag.type !== 'list') refuse('Expected a list of slots');
  const stacks: ItemStack[] = [];
  for (const entry of tag.value) {
    const slot = Nbt.get(entry, 'slot')?.value;
    const item = Nbt.get(entry, 'item', 'compound');
    if (!item || typeof slot !== 'number' || !Number.isInteger(slot) || slot < 0 || slot >= MAX_CONTAINER_SLOTS) {
      refuse(`An entry has an "item", and a "slot" from 0 to ${MAX_CONTAINER_SLOTS - 1}`);
    }
    if (stacks[slot]) refuse(`Slot ${slot} is listed twice`);
    stacks[slot] = ItemStack.fromNbt(item);
  }
  return Array.from(stacks, (stack) => stack ?? ItemStack.EMPTY);
}

/** The game's component for the contents of an item: its stacks by slot, up to the last that is not empty. */
export const CONTAINER: ComponentType<readonly ItemStack[]> = { id: 'minecraft:container', toNbt, fromNbt };
