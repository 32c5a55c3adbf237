import { type BuiltInFiles, expandNames, recipePath } from '@twillmc/data-packs/internal';
import { library } from '../squid/library.js';
import type { NamedTags } from '../wire/tags.js';

/** A recipe of minecraft-data, which has one for each choice of material. */
interface Variant {
  readonly inShape?: readonly (readonly (number | null)[])[];
  readonly ingredients?: readonly number[];
  readonly result: { readonly id: number; readonly count: number };
}

/** The variants of one recipe. Each slot has every item that one of them has there. */
interface Merged {
  /** None for a shapeless recipe. */
  readonly width: number | undefined;
  readonly slots: readonly Set<string>[];
  readonly count: number;
}

type Ingredient = string | string[];

/** Without their effect these would be stews that do nothing. */
const NEEDS_COMPONENTS = 'suspicious_stew';
const DYEABLE = /^(\w+)_(wool|carpet|bed)$/;

const nameOf = (id: number): string => library().registry.items[id]?.name ?? 'air';

function merge(variants: readonly Variant[]): Merged[] {
  const merged = new Map<string, Merged>();
  for (const { inShape, ingredients = [], result } of variants) {
    const ids = inShape?.flat() ?? ingredients;
    const width = inShape?.[0]?.length;
    const form = `${width} ${result.count} ${ids.map((id) => id === null)}`;
    const recipe = merged.get(form) ?? { width, slots: ids.map(() => new Set<string>()), count: result.count };
    merged.set(form, recipe);
    for (const [slot, id] of ids.entries()) if (id !== null) recipe.slots[slot]?.add(nameOf(id));
  }
  return [...merged.values()];
}

/** The tag of just these items if there is one, so that a mod's planks work as the game's do. */
function ingredientOf(items: ReadonlySet<string>, result: string, tags: NamedTags): Ingredient {
  const [first = ''] = items;
  const logs = first.replace(/^stripped_/, '').replace(/(log|stem|block)$/, '$1s');
  if (result.endsWith('_planks') && tags.has(logs) && logs !== first) return `#${logs}`;
  if (items.size === 1) return first;
  const alike = [...tags].filter(
    ([, members]) => members.size === items.size && [...items].every((item) => members.has(item)),
  );
  // `planks` before `wooden_tool_materials`.
  const [shortest] = alike.map(([tag]) => tag).sort((a, b) => a.length - b.length);
  return shortest ? `#${shortest}` : [...items];
}

function recipeFile({ width, slots, count }: Merged, id: string, tags: NamedTags): object {
  const result = { id, count };
  const ingredients = slots.map((items) => (items.size === 0 ? undefined : ingredientOf(items, id, tags)));
  if (width === undefined) {
    const [, color, kind] = DYEABLE.exec(id) ?? [];
    // minecraft-data names one of the colours that can be dyed.
    const dyeing = [`${color}_dye`, expandNames(`{@color}_${kind}`).filter((other) => other !== id)];
    return {
      type: 'crafting_shapeless',
      ingredients: ingredients.includes(`${color}_dye`) ? dyeing : ingredients,
      result,
    };
  }
  const symbols = ingredients.map((ingredient, slot) => (ingredient ? String(slot) : ' ')).join('');
  const pattern = symbols.match(new RegExp(`.{${width}}`, 'g'));
  return { type: 'crafting_shaped', pattern, key: { ...ingredients }, result };
}

/** What minecraft-data lacks, after the pattern of similar recipes. */
function addMissing(files: BuiltInFiles): void {
  const shaped = (id: string, count: number, material: string, ...pattern: string[]): void =>
    void files.set(recipePath(id), { type: 'crafting_shaped', pattern, key: { x: material }, result: { id, count } });
  shaped('resin_block', 1, 'resin_clump', 'xxx', 'xxx', 'xxx');
  shaped('resin_clump', 9, 'resin_block', 'x');
  shaped('resin_bricks', 1, 'resin_brick', 'xx', 'xx');
  shaped('resin_brick_slab', 6, 'resin_bricks', 'xxx');
  shaped('resin_brick_wall', 6, 'resin_bricks', 'xxx', 'xxx');
  shaped('resin_brick_stairs', 4, 'resin_bricks', 'x  ', 'xx ', 'xxx');
  shaped('chiseled_resin_bricks', 1, 'resin_brick_slab', 'x', 'x');
  for (const color of expandNames('{@color}')) {
    for (const [kind, input] of Object.entries({ shulker_box: '#shulker_boxes', bundle: '#bundles' })) {
      const result = `${color}_${kind}`;
      files.set(recipePath(result), { type: 'crafting_transmute', input, material: `${color}_dye`, result });
    }
  }
}

/** Adds minecraft-data's crafting recipes, with the variants of each joined again. They are named for their results. */
export function addCraftingRecipes(files: BuiltInFiles, itemTags: () => NamedTags): void {
  for (const [id, variants] of Object.entries(library().registry.recipes)) {
    const result = nameOf(Number(id));
    // minecraft-data files the recipes of some new items under air.
    if (result === NEEDS_COMPONENTS || result === 'air') continue;
    for (const [index, recipe] of merge(variants as Variant[]).entries())
      files.set(recipePath(index === 0 ? result : `${result}_${index + 1}`), () =>
        recipeFile(recipe, result, itemTags()),
      );
  }
  addMissing(files);
}
