import { compare, printTarget } from '@twillmc/benchmarks';
import { DataPacks, RecipeManager } from '@twillmc/data-packs';
import { ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';

const ITEMS = 1000;
const TAGS = 50;
const GRIDS = 500;

let seed = 1;
function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}

/** As in real packs, a few items are in very many recipes. */
const someItem = (): `bench:${number}` => `bench:${below(1 + below(1 + below(ITEMS)))}`;
const tags = Array.from({ length: TAGS }, () => Array.from({ length: 12 }, someItem));

/** Three in four are shaped, and one ingredient in five is a tag. Each comes with a grid that it matches. */
const recipes = Array.from({ length: 10_000 }, (_, index) => {
  const materials = Array.from({ length: 2 + below(3) }, () => {
    const [item, tag] = [someItem(), below(TAGS * 5)];
    return tag < TAGS ? { written: `#bench:${tag}`, item: tags[tag]?.[below(12)] ?? item } : { written: item, item };
  });
  const isShaped = index % 4 > 0;
  const slots = Array.from({ length: 9 }, (_, slot) =>
    slot < materials.length ? slot : isShaped ? below(materials.length + 1) : 9,
  );
  const symbols = slots.map((slot) => (materials[slot] ? slot : ' ')).join('');
  const written = materials.map((material) => material.written);
  const fields = isShaped
    ? { type: 'crafting_shaped', pattern: symbols.match(/.../g), key: { ...written } }
    : { type: 'crafting_shapeless', ingredients: written };
  const grid = slots.map((slot) => ItemStack.of(materials[slot]?.item ?? 'minecraft:air'));
  return { file: { ...fields, result: { id: 'bench:made' } }, grid };
});

async function managerWith(count: number): Promise<RecipeManager> {
  using _ = DataPacks.register('bench', {
    ...Object.fromEntries(tags.map((values, tag) => [`data/bench/tags/item/${tag}.json`, { values }])),
    ...Object.fromEntries(recipes.slice(0, count).map(({ file }, index) => [`data/bench/recipe/${index}.json`, file])),
  });
  await using server = await startServer({ viewDistance: 1 });
  return RecipeManager.of(server.game);
}

const [few, many] = [await managerWith(1000), await managerWith(10_000)];
const matching = recipes.slice(0, GRIDS).map(({ grid }) => grid);
const SCENARIOS = [
  { title: 'A grid that matches', grids: matching, matches: true },
  {
    title: 'A grid whose last slot is wrong',
    grids: matching.map((grid) => grid.with(8, ItemStack.of('bench:other'))),
    matches: false,
  },
];
for (const { title, grids, matches } of SCENARIOS) {
  const craftAll = (manager: RecipeManager) => (): void => {
    for (const grid of grids)
      if ((manager.craft(3, 3, grid) !== undefined) !== matches) throw new Error('A wrong answer');
  };
  const times = compare(
    title,
    { '1,000 recipes': craftAll(few), '10,000 recipes': craftAll(many) },
    { operations: GRIDS },
  );
  printTarget('10,000 over 1,000', times['10,000 recipes'] / times['1,000 recipes'], { atMost: 2 });
}
