import { Block, Item } from '@twillmc/content';
import { LootConditionType, LootFunctionType, LootTableEvents, LootTables } from '@twillmc/data-packs';
import { BlockState } from '@twillmc/game';
import { asMod } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { serve, shown, stack, WITH_PROBLEMS } from './support.js';

const item = (name, more = {}) => ({ type: 'item', name, ...more });
const table = (...entries) => ({ pools: [{ rolls: 1, entries }] });
const setCount = (count, more = {}) => ({ function: 'set_count', count, ...more });
const enchanted = (name, level) =>
  stack(`iron_pickaxe{"minecraft:enchantments":{levels:{"minecraft:${name}":${level}}}}`);
const bonus = (formula, parameters?) => ({ function: 'apply_bonus', enchantment: 'fortune', formula, parameters });

/** How many of each item a table gives on average. */
function mean(game, id, parameters = {}) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const totals = {};
  for (let run = 0; run < 2000; run++)
    for (const { item, count } of LootTables.of(game)
      .get(id)
      .generateLoot({ ...parameters, random }))
      totals[shown(item)] = (totals[shown(item)] ?? 0) + count / 2000;
  return totals;
}
const about = (value) => expect.closeTo(value, value < 1 ? 1 : 0.6);

test('weights, numbers and bonuses have the averages that their rules give', async () => {
  const withFunctions = (...functions) => table(item('coal', { functions }));
  const cases = [
    [table(item('coal', { weight: 3 }), { type: 'empty' }), 0.75],
    [table(item('coal', { weight: 0, quality: 1 }), { type: 'empty', weight: 2 }), 0.5, { luck: 2 }],
    [{ pools: [{ rolls: { min: 1, max: 4 }, bonus_rolls: 1, entries: [item('coal')] }] }, 4.5, { luck: 2 }],
    [withFunctions(setCount({ type: 'binomial', n: 8, p: 0.25 })), 2],
    [withFunctions(setCount({ min: -2, max: 1 }), setCount(1, { add: true })), 1.25],
    [withFunctions(bonus('ore_drops')), 2.2],
    [withFunctions(bonus('uniform_bonus_count', { bonusMultiplier: 2 })), 4],
    [withFunctions(bonus('binomial_with_bonus_count', { extra: 3, probability: 0.5 })), 4],
    [withFunctions(setCount(9), { function: 'limit_count', limit: { max: 4 } }), 4],
    [withFunctions(setCount(8), { function: 'explosion_decay' }), 2, { explosionRadius: 4 }],
    [table(item('coal', { conditions: [{ condition: 'survives_explosion' }] })), 0.25, { explosionRadius: 4 }],
    [
      table(item('coal', { conditions: [{ condition: 'table_bonus', enchantment: 'fortune', chances: [0, 0.3] }] })),
      0.3,
    ],
    [table({ type: 'tag', name: 'coals', expand: true }), 0.5],
    [table({ type: 'tag', name: 'coals', expand: false }), 1],
    [table({ type: 'loot_table', value: 'demo:0', functions: [setCount(4)] }), 3],
  ];
  const { game, problems } = await serve(
    Object.fromEntries(cases.map(([file], index) => [`demo/loot_table/${index}`, file])),
  );
  const means = cases.map(
    ([, , parameters], index) => mean(game, `demo:${index}`, { tool: enchanted('fortune', 3), ...parameters }).coal,
  );
  expect([means, problems()]).toEqual([cases.map(([, expected]) => about(expected)), []]);
});

test('conditions see the tool, the state and the neighbours, and functions set components', async () => {
  const only = (name, ...conditions) => item(name, { conditions });
  const tool = (predicate) => ({ condition: 'match_tool', predicate });
  const children = [
    only('demo:silk', tool({ predicates: { enchantments: [{ enchantments: 'silk_touch', levels: { min: 1 } }] } })),
    only('demo:old', tool({ enchantments: [{ enchantment: 'fortune', levels: 2 }] })),
    only('demo:cut', { condition: 'any_of', terms: [tool({ items: '#swords' }), tool({ tag: 'axes' })] }),
    only('demo:ripe', {
      condition: 'block_state_property',
      block: 'demo:crop',
      properties: { age: { min: '5' }, wet: true },
    }),
    only('demo:roofed', { condition: 'location_check', offsetY: 1, predicate: { block: { blocks: 'glass' } } }),
    item('book', {
      functions: [
        { function: 'set_enchantments', enchantments: { mending: 1 } },
        { function: 'copy_state', block: 'demo:crop', properties: ['age'] },
        {
          function: 'set_custom_data',
          tag: '{a:1}',
          conditions: [{ condition: 'entity_properties', entity: 'this', predicate: {} }],
        },
      ],
    }),
  ];
  const { game, problems } = await serve({ 'demo/loot_table/blocks/crop': table({ type: 'alternatives', children }) });
  const drops = (parameters) => shown(LootTables.of(game).getForBlock('demo:crop').generateLoot(parameters));
  const tools = [enchanted('silk_touch', 1), enchanted('fortune', 2), stack('iron_axe')];
  expect(tools.map((one) => drops({ tool: one }))).toEqual(['1 demo:silk', '1 demo:old', '1 demo:cut']);
  expect(drops({ state: BlockState.parse('demo:crop[age=7,wet=true]') })).toBe('1 demo:ripe');
  game.overworld.setBlockState({ x: 0, y: 71, z: 0 }, BlockState.of('minecraft:glass'));
  expect(drops({ world: game.overworld, pos: { x: 0, y: 70, z: 0 } })).toBe('1 demo:roofed');
  expect(drops({ tool: enchanted('fortune', 3), state: BlockState.parse('demo:crop[age=4,wet=true]') })).toBe(
    '1 enchanted_book{"block_state":{age:"4"},"stored_enchantments":{levels:{"mending":1}}}',
  );
  expect(problems()).toEqual([]);
});

test('a dug block drops by its table, with what mods have changed, and a door or bed drops once', async () => {
  const sources = {};
  asMod('demo', () => {
    Item.register('demo:gem');
    Block.register('demo:plain');
    Block.register('demo:ore', { drops: 'demo:gem' });
    LootConditionType.register('demo:below', z.object({ y: z.int() }), ({ y }, { pos }) => pos.y < y);
    LootFunctionType.register('demo:times', z.object({ by: z.int() }), ({ by }, one) => one.withCount(one.count * by));
    LootTableEvents.REPLACE.register((id) => (id === 'minecraft:blocks/sand' ? table(item('glass')) : undefined));
    LootTableEvents.REPLACE.register((id) => (id === 'minecraft:blocks/sand' ? table(item('dirt')) : undefined));
    LootTableEvents.MODIFY.register((id, builder, source) => {
      sources[id] = source;
      if (id === 'minecraft:blocks/stone')
        builder.pool({ rolls: 1, entries: [item('flint')], conditions: [({ entity }) => entity.name === 'Alex'] });
      if (id === 'minecraft:blocks/sand') builder.modifyPools((pool) => pool.apply((one) => one.withCount(3)));
    });
  });
  const rich = item('demo:gem', {
    functions: [{ function: 'demo:times', by: 70, conditions: [{ condition: 'demo:below', y: 99 }] }],
  });
  const { server, game, problems } = await serve({ 'demo/loot_table/blocks/rich': table(rich) });
  const [alex, world, pos] = [await server.connect('Alex'), game.overworld, { x: 9, y: 70, z: 9 }];
  const dig = async (state, other?, offset?) => {
    world.setBlockState(pos, BlockState.parse(state));
    if (other) world.setBlockState({ ...pos, ...offset }, BlockState.parse(other));
    await alex.dig(pos);
    const dropped = [...world.entities.values()].filter((entity) => entity.stack);
    for (const entity of dropped) entity.kill();
    return shown(dropped.map((entity) => entity.stack));
  };
  const expected = {
    stone: '1 cobblestone,1 flint',
    sand: '3 glass',
    'demo:rich': '64 demo:gem,6 demo:gem',
    'demo:plain': '1 demo:plain',
    'demo:ore': '1 demo:gem',
    iron_ore: '1 raw_iron',
    oak_wall_sign: '1 oak_sign',
    'oak_slab[type=double]': '2 oak_slab',
  };
  for (const [state, drops] of Object.entries(expected)) expect(await dig(state)).toBe(drops);
  expect(await dig('oak_door[half=upper]', 'oak_door[half=lower]', { y: 69 })).toBe('1 oak_door');
  expect(await dig('oak_door[half=lower]', 'oak_door[half=upper]', { y: 71 })).toBe('1 oak_door');
  expect(await dig('red_bed[facing=south,part=foot]', 'red_bed[facing=south,part=head]', { z: 10 })).toBe('1 red_bed');
  expect(sources).toMatchObject({
    'minecraft:blocks/stone': 'vanilla',
    'minecraft:blocks/sand': 'replaced',
    'demo:blocks/rich': 'mod',
  });
  expect(problems()).toEqual([]);
});

test('a table that would never end is reported once, and one that is not understood leaves the usual drop', async () => {
  const { game, problems } = await serve(
    {
      'demo/loot_table/loop': table({ type: 'loot_table', value: 'demo:loop' }),
      'demo/loot_table/endless': { pools: [{ rolls: 2e9, entries: [item('coal')] }] },
      'demo/loot_table/heap': table(item('coal', { functions: [setCount(2e9)] })),
      'minecraft/loot_table/blocks/dirt': table(
        item('diamond', { conditions: [{ condition: 'weather_check', raining: true }] }),
      ),
    },
    WITH_PROBLEMS,
  );
  const drops = (id) => shown(LootTables.of(game).get(id).generateLoot());
  expect(['demo:loop', 'demo:loop', 'demo:endless', 'demo:heap', 'minecraft:blocks/dirt'].map(drops)).toEqual([
    '',
    '',
    '',
    '',
    '1 dirt',
  ]);
  expect(problems()).toEqual([
    expect.stringContaining(
      'pools[0].entries[0].conditions[0].condition uses the loot condition minecraft:weather_check, which is unknown',
    ),
    expect.stringContaining('demo:loop gives nothing. It includes itself'),
    expect.stringContaining('demo:endless gives nothing. It takes more than 100000'),
    expect.stringContaining('demo:heap gives nothing'),
  ]);
});
