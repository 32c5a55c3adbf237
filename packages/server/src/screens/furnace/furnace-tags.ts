import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { BlockEntity } from '@twillmc/game';
import type { RecordExtension } from '@twillmc/saves/internal';
import { Furnace } from './furnace.js';

/** The game's tag for each timer, and its name before 1.21.4. */
const TIMERS = [
  ['fuelLeft', 'lit_time_remaining', 'BurnTime'],
  ['fuelTotal', 'lit_total_time', 'BurnTime'],
  ['progress', 'cooking_time_spent', 'CookTime'],
  ['progressTotal', 'cooking_total_time', 'CookTimeTotal'],
] as const;
const MAX_SHORT = 0x7fff;

const unchanged = (compound: NbtCompound): NbtCompound => compound;

function furnaceOf(holder: object): Furnace | undefined {
  return holder instanceof BlockEntity && holder.inventory instanceof Furnace ? holder.inventory : undefined;
}

function countIn(tag: NbtElement | undefined): number {
  return typeof tag?.value === 'number' ? Math.max(0, tag.value | 0) : 0;
}

/** Saves what a furnace is doing, in the game's own tags, in one record with its items. */
export const FURNACE_TAGS: RecordExtension = {
  read(holder, compound) {
    const furnace = furnaceOf(holder);
    if (!furnace) return;
    for (const [timer, key, oldKey] of TIMERS)
      furnace[timer] = countIn(Nbt.get(compound, key) ?? Nbt.get(compound, oldKey));
    for (const [recipe, times] of Object.entries(Nbt.get(compound, 'RecipesUsed', 'compound')?.value ?? {}))
      furnace.recipesUsed.set(recipe, countIn(times));
  },

  capture(holder) {
    const furnace = furnaceOf(holder);
    if (!furnace) return unchanged;
    const recipes = [...furnace.recipesUsed].map(([recipe, times]) => [recipe, Nbt.int(times | 0)]);
    const tags: Record<string, NbtElement | undefined> = { RecipesUsed: Nbt.compound(Object.fromEntries(recipes)) };
    for (const [timer, key, oldKey] of TIMERS) {
      const ticks = furnace[timer];
      // A mod's fuel can burn for longer than the game's short holds.
      tags[key] = ticks > MAX_SHORT ? Nbt.int(ticks | 0) : Nbt.short(ticks);
      tags[oldKey] = undefined;
    }
    return (compound) => Nbt.compound({ ...compound.value, ...tags });
  },
};
