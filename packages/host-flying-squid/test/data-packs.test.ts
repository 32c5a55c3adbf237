import { DataPacks, LootTables, RecipeManager, RecipeType } from '@twillmc/data-packs';
import { ItemStack } from '@twillmc/game';
import { asMod } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { block, enter, item } from './strict-support.js';
import { serve } from './support.js';

const shown = (value) => `${value}`.replaceAll('minecraft:', '');

test('without a jar a new player can reach iron, and a client gets the tags again after a reload', async () => {
  const started = await serve();
  const { game } = started;
  const recipes = RecipeManager.of(game);
  const craft = (...rows: string[]) => {
    const stacks = rows.flatMap((row) => row.split(' ').map((name) => (name === '_' ? ItemStack.EMPTY : item(name))));
    return shown(recipes.craft(stacks.length / rows.length, rows.length, stacks)?.result);
  };
  expect(craft('stripped_oak_wood')).toBe('4 oak_planks');
  expect(craft('oak_planks birch_planks', 'cherry_planks crimson_planks')).toBe('1 crafting_table');
  expect(craft('blackstone cobblestone cobblestone', '_ stick _', '_ stick _')).toBe('1 stone_pickaxe');
  expect(
    craft('cobblestone cobblestone cobblestone', 'cobblestone _ blackstone', 'cobblestone cobblestone cobblestone'),
  ).toBe('1 furnace');
  expect([craft('red_dye blue_wool'), craft('red_dye red_wool'), craft('resin_block')]).toEqual([
    '1 red_wool',
    'undefined',
    '9 resin_clump',
  ]);
  expect(shown(recipes.getFirstMatch(RecipeType.SMELTING, item('raw_iron'))?.value.result)).toBe('1 iron_ingot');

  // Built-in files that cannot be read are not reported, so they are counted here.
  const files = (folder) => DataPacks.getResourceManager(game).findResources(folder);
  const types = [
    RecipeType.CRAFTING,
    RecipeType.SMELTING,
    RecipeType.BLASTING,
    RecipeType.SMOKING,
    RecipeType.CAMPFIRE_COOKING,
  ];
  expect(types.flatMap((type) => recipes.getAllOfType(type))).toHaveLength(files('recipe').length);
  expect(LootTables.of(game).getIds()).toHaveLength(files('loot_table').length);

  const drops = (text, tool = 'iron_pickaxe') => {
    const state = block(text);
    return shown(
      LootTables.of(game)
        .getForBlock(state.block)
        ?.generateLoot({ state, tool: item(tool), random: () => 0.99 }),
    );
  };
  const expected = {
    stone: '1 cobblestone',
    iron_ore: '1 raw_iron',
    lapis_ore: '9 lapis_lazuli',
    oak_leaves: '',
    glass: '',
    clay: '4 clay_ball',
    wall_torch: '1 torch',
    'oak_slab[type=top]': '1 oak_slab',
    'wheat[age=3]': '1 wheat_seeds',
    'wheat[age=7]': '1 wheat,1 wheat_seeds',
  };
  expect(Object.fromEntries(Object.keys(expected).map((state) => [state, drops(state)]))).toEqual(expected);
  expect(drops('oak_leaves', 'shears')).toBe('1 oak_leaves');

  const { client } = await enter(started);
  expect(client.registries.members('item', 'c:ingots/iron')).toEqual(['iron_ingot']);
  asMod('demo', () =>
    DataPacks.register('demo', { 'data/c/tags/item/ingots/iron.json': { values: ['demo:ingot', 'brick'] } }),
  );
  await client.expecting('tags', () => DataPacks.reload(game));
  expect(client.registries.members('item', 'c:ingots/iron')).toEqual(['iron_ingot', 'brick']);
});
