import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import type { Vec3 } from '@twillmc/core';
import { type Inventory, ItemStack } from '@twillmc/game';
import { WORLD_EDGE } from '@twillmc/game/internal';
import { type LoadedTag, refuse } from './loaded-tag.js';

/** Where an entity is and where it looks. */
export interface Placement {
  readonly pos: Vec3;
  readonly yaw: number;
  readonly pitch: number;
}

/** What an inventory holds now. Stacks never change, so this is all that a snapshot has to take. */
export function stacksOf(inventory: Inventory): ItemStack[] {
  const stacks = new Array<ItemStack>(inventory.size);
  for (let slot = 0; slot < stacks.length; slot++) stacks[slot] = inventory.getStack(slot);
  return stacks;
}

/** An inventory's stacks as the game lists them. `savedNumbers` maps slots that are saved under another number. */
export function writeItems(stacks: readonly ItemStack[], savedNumbers: readonly number[] = []): NbtElement {
  const items: NbtCompound[] = [];
  for (const [slot, stack] of stacks.entries()) {
    const number = savedNumbers[slot] ?? slot;
    if (!stack.isEmpty)
      items.push(Nbt.compound({ Slot: number < 128 ? Nbt.byte(number) : Nbt.int(number), ...stack.toNbt().value }));
  }
  return Nbt.list(items);
}

/** Fills an inventory from what {@link writeItems} wrote under `key`. */
export function readItems(
  loaded: LoadedTag,
  key: string,
  inventory: Inventory,
  savedNumbers?: readonly number[],
): void {
  loaded.readList(key, (entry) => {
    const number = Number(Nbt.get(entry, 'Slot')?.value);
    const slot = savedNumbers ? savedNumbers.indexOf(number) : number;
    if (!inventory.getStack(slot).isEmpty) refuse(`Slot ${number} is listed twice`);
    inventory.setStackNoMarkDirty(slot, ItemStack.fromNbt(entry));
  });
}

/** An entity's `Pos` and `Rotation`. */
export function writePlacement({ pos, yaw, pitch }: Placement): Record<string, NbtElement> {
  return {
    Pos: Nbt.list([pos.x, pos.y, pos.z].map((value) => Nbt.double(value))),
    Rotation: Nbt.list([yaw, pitch].map((value) => Nbt.float(value))),
  };
}

/** What {@link writePlacement} wrote, if it is a place in the world. */
export function readPlacement(tag: NbtCompound): Placement | undefined {
  const numbers = (key: string): number[] => Nbt.get(tag, key, 'list')?.value.map(({ value }) => Number(value)) ?? [];
  const [x = Number.NaN, y = Number.NaN, z = Number.NaN] = numbers('Pos');
  const [yaw, pitch] = numbers('Rotation');
  const isInWorld = [x, y, z].every((coordinate) => Math.abs(coordinate) <= WORLD_EDGE);
  return isInWorld ? { pos: { x, y, z }, yaw: yaw || 0, pitch: pitch || 0 } : undefined;
}

/** A uuid as the game saves it: four ints. */
export function writeUuid(uuid: string): NbtElement {
  const words = uuid.replaceAll('-', '').match(/.{8}/g) ?? [];
  return { type: 'intArray', value: Int32Array.from(words, (word) => Number.parseInt(word, 16)) };
}

/** What {@link writeUuid} wrote under `key`. */
export function readUuid(tag: NbtCompound, key: string): string | undefined {
  const words = Nbt.get(tag, key, 'intArray')?.value;
  if (words?.length !== 4) return undefined;
  const hex = Array.from(words, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
