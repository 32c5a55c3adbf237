import {
  CraftingRecipeInput,
  FuelRegistry,
  FuelRegistryEvents,
  Ingredient,
  RecipeManager,
  RecipeRemainders,
  RecipeResult,
  RecipeType,
  TagKey,
} from '@twillmc/data-packs';
import { asMod, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve, shaped, shapeless, shown, stack, WITH_PROBLEMS } from './support.js';

/** Crafts rows of stacks that are separated by spaces. */
function craft(game, ...rows: string[]) {
  const stacks = rows.flatMap((row) => row.split(' ').map((text) => stack(text)));
  return RecipeManager.of(game).craft(stacks.length / rows.length, rows.length, stacks);
}
const made = (game, ...rows: string[]) => shown(craft(game, ...rows)?.result);

test("the sandbox can make planks, tools, a furnace and iron, also of a mod's wood", async () => {
  const { game, problems } = await serve({ 'minecraft/tags/item/planks': { values: ['demo:planks'] } });
  expect(made(game, '_ _', '_ stripped_birch_wood')).toBe('4 birch_planks');
  expect(made(game, 'demo:planks oak_planks birch_planks', '_ stick _', '_ stick _')).toBe('1 wooden_pickaxe');
  expect(made(game, ...['cobblestone', '_', 'blackstone'].map((middle) => `cobblestone ${middle} cobblestone`))).toBe(
    '1 furnace',
  );
  const smelted = RecipeManager.of(game).getFirstMatch(RecipeType.SMELTING, stack('raw_iron'));
  expect(smelted?.value).toMatchObject({ result: stack('iron_ingot'), cookingTime: 200, experience: 0.7 });
  const ticks = (name) => FuelRegistry.of(game).getFuelTicks(stack(name));
  expect(['coal', 'demo:planks', 'warped_planks', 'red_carpet', 'dried_kelp_block', 'stone'].map(ticks)).toEqual([
    1600, 300, 0, 67, 4001, 0,
  ]);
  expect(problems()).toEqual([]);
});

test('a pattern matches anywhere and flipped, but not upside down, and leaves remainders in their slots', async () => {
  asMod('demo', () => RecipeRemainders.register('demo:hammer', (hammer) => hammer));
  const { game } = await serve({
    'demo/recipe/bent': shaped(['   ', ' MH', ' M '], { M: 'milk_bucket', H: 'demo:hammer' }),
  });
  expect(made(game, 'milk_bucket demo:hammer', 'milk_bucket _')).toBe('1 demo:made');
  const flipped = craft(game, '_ _ _', '_ demo:hammer milk_bucket', '_ _ milk_bucket');
  expect(flipped?.remainders.map(({ item }) => shown(item)).join(' ')).toBe(
    'air air air air demo:hammer bucket air air bucket',
  );
  expect(craft(game, 'milk_bucket _', 'milk_bucket demo:hammer')).toBeUndefined();
  expect(craft(game, '_ _', '_ _')).toBeUndefined();
  expect(() => CraftingRecipeInput.create(3, 3, [])).toThrow(twillError('INVALID_ARGUMENT'));
});

test('the index finds just what trying every arrangement of every recipe finds', async () => {
  const items = ['demo:a', 'demo:b', 'demo:c', 'demo:d'];
  const ingredient = fc.subarray(items, { minLength: 1 });
  const recipes = fc
    .sample(
      fc.record({
        width: fc.nat(2),
        slots: fc.array(fc.option(ingredient, { freq: 4 }), { minLength: 1, maxLength: 4 }),
      }),
      { seed: 7, numRuns: 300 },
    )
    .filter(({ width, slots }) => slots[0] && slots.at(-1) && (width === 0 || slots.length === width * 2));
  const file = ({ width, slots }) => {
    if (width === 0) return shapeless(slots.filter(Boolean));
    const symbols = slots.map((slot, index) => (slot ? index : ' ')).join('');
    return shaped(
      [symbols.slice(0, width), symbols.slice(width)],
      Object.fromEntries(Object.entries(slots).filter(([, slot]) => slot)),
    );
  };
  const { game, problems } = await serve(
    Object.fromEntries(recipes.map((recipe, index) => [`demo/recipe/${index}`, file(recipe)])),
  );
  const fits = (slots, grid) => slots.every((slot, index) => (slot ? slot.includes(grid[index]) : grid[index] === '_'));
  const anyOrder = (slots, left) =>
    slots.length === 0
      ? left.length === 0
      : left.some((item, index) => slots[0].includes(item) && anyOrder(slots.slice(1), left.toSpliced(index, 1)));
  const matches = ({ width, slots }, [a, b, c, d]) => {
    if (width === 0)
      return anyOrder(
        slots.filter(Boolean),
        [a, b, c, d].filter((item) => item !== '_'),
      );
    const padded = width === 1 ? [slots[0], null, slots[1], null] : slots;
    return fits(padded, [a, b, c, d]) || fits(padded, [b, a, d, c]);
  };
  const grids = fc.array(fc.constantFrom('_', ...items), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(grids, (grid) => {
      const input = CraftingRecipeInput.create(
        2,
        2,
        grid.map((item) => stack(item)),
      );
      const found = RecipeManager.of(game).getAllMatches(RecipeType.CRAFTING, input);
      expect(found.map(({ id }) => id)).toEqual(
        recipes.flatMap((one, index) => (matches(one, grid) ? `demo:${index}` : [])).sort(),
      );
    }),
  );
  expect(problems()).toEqual([]);
});

test("Fabric's ingredients, a mod's own, and those of older versions", async () => {
  const withData = (nbt) => ({ 'fabric:type': 'fabric:custom_data', base: 'demo:gem', nbt });
  const cases = [
    [{ 'fabric:type': 'fabric:difference', base: '#planks', subtracted: 'oak_planks' }, 'birch_planks', 'oak_planks'],
    [{ 'fabric:type': 'fabric:all', ingredients: ['#logs', ['oak_log', 'stone']] }, 'oak_log', 'stone'],
    [{ 'fabric:type': 'fabric:any', ingredients: ['#coals', withData('{cut:1b}')] }, 'charcoal', 'demo:gem'],
    [
      withData({ cut: 2, marks: ['b'] }),
      'demo:gem{"minecraft:custom_data":{cut:2b,marks:[a,b],more:1}}',
      'demo:gem{"minecraft:custom_data":{cut:2}}',
    ],
    [
      { 'fabric:type': 'fabric:components', base: 'bow', components: { damage: 0, '!custom_name': {} } },
      'bow',
      'bow{"minecraft:damage":1}',
    ],
    [
      { 'fabric:type': 'fabric:components', base: 'bow', components: { enchantments: { power: 2 } } },
      'bow{"minecraft:enchantments":{levels:{"minecraft:power":2}}}',
      'bow',
    ],
    [{ 'fabric:type': 'demo:plain', base: '#swords' }, 'iron_sword', 'iron_sword{"minecraft:damage":1}'],
    [[{ item: 'minecraft:apple' }, { tag: 'minecraft:wool' }, { tag: 'forge:absent' }], 'red_wool', 'stone'],
  ];
  const plain = z
    .object({ base: Ingredient.CODEC })
    .transform(({ base }) => ({ matchingItems: base.matchingItems, test: (one) => one.components.isEmpty }));
  asMod('demo', () => Ingredient.registerCustom('demo:plain', plain));
  const files = cases.map(([ingredient], index) => [
    `demo/recipe/${index}`,
    shapeless([ingredient, `demo:key${index}`]),
  ]);
  const { game, problems } = await serve(Object.fromEntries(files));
  expect(problems()).toEqual([]);
  for (const [index, [, yes, no]] of cases.entries())
    expect([yes, no].map((text) => craft(game, `${text} demo:key${index}`)?.id)).toEqual([`demo:${index}`, undefined]);
});

test('results have components, also in the forms and folders of 1.20', async () => {
  const { game, problems } = await serve({
    'demo/recipe/cut': {
      ...shapeless(['demo:gem']),
      result: { id: 'demo:cut', count: 2, components: { custom_data: '{a:1b}' } },
    },
    'demo/recipe/dye': {
      type: 'crafting_transmute',
      input: ['demo:box', 'demo:red_box'],
      material: 'red_dye',
      result: 'demo:red_box',
    },
    'demo/recipes/old': { type: 'stonecutting', ingredient: { item: 'stone' }, result: 'demo:slab', count: 2 },
    'demo/recipes/older': { ...shapeless([{ item: 'flint' }]), result: { item: 'demo:tip', count: 3 } },
    'demo/recipe/up': { type: 'smithing_transform', base: 'bow', addition: 'demo:gem', result: { id: 'demo:bow' } },
  });
  const recipes = RecipeManager.of(game);
  expect([made(game, 'demo:gem'), made(game, 'flint')]).toEqual(['2 demo:cut{"custom_data":{a:1b}}', '3 demo:tip']);
  expect([made(game, 'red_dye demo:box{"demo:x":1}'), made(game, 'red_dye demo:red_box')]).toEqual([
    '1 demo:red_box{"demo:x":1}',
    'undefined',
  ]);
  expect(recipes.get(RecipeType.STONECUTTING, 'demo:old')?.value.result).toEqual(stack('demo:slab', 2));
  expect(recipes.get(RecipeType.SMELTING, 'demo:old')).toBeUndefined();
  const upgrade = (template) =>
    recipes.getFirstMatch(RecipeType.SMITHING, { template, base: stack('bow'), addition: stack('demo:gem') })?.id;
  expect([upgrade(stack('_')), upgrade(stack('paper')), problems()]).toEqual(['demo:up', undefined, []]);
});

test("a mod's types are read by its schemas, and a file that does not fit is named with its key", async () => {
  const [CRUSHING, MIXING] = asMod('demo', () => {
    const copy = z.object({}).transform(() => ({
      matches: ({ filled }) => filled[0]?.isOf('demo:key'),
      craft: ({ filled }) => filled[0].withCount(2),
    }));
    RecipeType.registerCrafting('demo:copy', copy);
    return [
      RecipeType.register(
        'demo:crushing',
        z.object({ ingredient: Ingredient.CODEC, result: RecipeResult.CODEC, energy: z.int().default(200) }),
      ),
      RecipeType.register('demo:mixing', z.object({ parts: z.array(Ingredient.CODEC) }), ({ parts }, stacks) =>
        parts.every((part, i) => part.test(stacks[i])),
      ),
    ];
  });
  const crushing = { type: 'demo:crushing', ingredient: '#c:ores/iron', result: { id: 'demo:dust', count: 2 } };
  const { game, problems } = await serve(
    {
      'demo/recipe/dust': crushing,
      'demo/recipe/copy': { type: 'demo:copy' },
      'demo/recipe/mix': { type: 'demo:mixing', parts: ['sand', '#coals'] },
      'demo/recipe/bad_energy': { ...crushing, energy: 'lots' },
      'demo/recipe/bad_part': { type: 'demo:mixing', parts: ['sand', '#c:ingot'] },
    },
    WITH_PROBLEMS,
  );
  const recipes = RecipeManager.of(game);
  expect(recipes.getFirstMatch(CRUSHING, stack('deepslate_iron_ore'))?.value).toMatchObject({
    result: stack('demo:dust', 2),
    energy: 200,
  });
  expect(recipes.getAllMatches(MIXING, [stack('sand'), stack('coal')]).map(({ id }) => id)).toEqual(['demo:mix']);
  expect(made(game, '_ demo:key')).toBe('2 demo:key');
  expect(problems()).toEqual([
    expect.stringMatching(/^\[demo] demo\/data\/demo\/recipe\/bad_energy.json:8: energy is wrong: .*expected number/),
    '[demo] demo/data/demo/recipe/bad_part.json:5: parts[1] names the unknown item tag #c:ingot (UNKNOWN_ID)',
  ]);
  expect(() => RecipeType.register('minecraft:smelting', z.any())).toThrow(twillError('DUPLICATE_ID'));
});

test('each bad recipe is reported with its key, and the rest load', async () => {
  const bad = [
    [shaped(['XY'], { X: 'stone' }), 'pattern has "Y", which is not in the key'],
    [shaped(['X'], { X: 'stone', Y: 'dirt' }), 'key.Y is not used in the pattern'],
    [shaped(['XX', 'X'], { X: 'stone' }), 'pattern[1] must be as long as the first row'],
    [shaped(['XXXX'], { X: 'stone' }), 'pattern[0] must be a row of at most 3 characters'],
    [shaped([' '], {}), 'pattern is blank'],
    [shapeless([]), 'ingredients must be a list of 1 to 9'],
    [shapeless([['stone', '#planks']]), 'ingredients[0][1] is a tag, which cannot be in a list'],
    [shapeless(['Stone']), 'ingredients[0] is wrong'],
    [shapeless([{ 'fabric:type': 'fabric:custom_data', base: 'stone', nbt: '{a:' }]), 'ingredients[0].nbt is not NBT'],
    [{ ...shapeless(['stone']), result: { id: 'dirt', count: 0 } }, 'result.count must be a whole number from 1 to 99'],
    [{ type: 'smelting', ingredient: 'stone' }, 'result is missing'],
    ['{"type": ', 'INVALID_JSON'],
    [[], 'The file must be an object'],
  ];
  const files = bad.map(([file], index) => [`demo/recipe/bad${String(index).padStart(2, '0')}`, file]);
  const { game, problems } = await serve(
    { ...Object.fromEntries(files), 'demo/recipe/good': shapeless(['dirt']) },
    WITH_PROBLEMS,
  );
  expect(problems()).toEqual(bad.map(([, message]) => expect.stringContaining(message)));
  expect(made(game, 'dirt')).toBe('1 demo:made');
});

test('mods add fuels, and then remove some', async () => {
  asMod('demo', () => {
    FuelRegistryEvents.EXCLUSIONS.register((builder) =>
      builder.remove('demo:wet_peat').remove(TagKey.of('item', 'minecraft:coals')),
    );
    FuelRegistryEvents.BUILD.register((builder) => builder.add('demo:ash', 0.5));
    FuelRegistryEvents.BUILD.register((builder, { baseSmeltTime }) =>
      builder.add(TagKey.of('item', 'demo:peat'), 4 * baseSmeltTime),
    );
  });
  const { game, problems } = await serve(
    { 'demo/tags/item/peat': { values: ['demo:peat', 'demo:wet_peat'] } },
    WITH_PROBLEMS,
  );
  expect(['demo:peat', 'demo:wet_peat', 'coal'].map((name) => FuelRegistry.of(game).getFuelTicks(stack(name)))).toEqual(
    [800, 0, 0],
  );
  expect(problems()).toEqual([expect.stringContaining('whole number of ticks')]);
});
