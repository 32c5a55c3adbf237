import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { decodeNbt, encodeNbt, Nbt } from '@twillmc/codec';
import { ComponentMap, DataComponentTypes, ItemStack } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { temporaryFolder } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { tags, writeFile } from './support/game-files.js';

const { byte, double, float, short } = Nbt;
const [FEET, HEAD, OFF_HAND] = [36, 39, 40];
const mc = (components: object) =>
  Object.fromEntries(Object.entries(components).map(([name, value]) => [`minecraft:${name}`, value]));
const item = (id: string, components?: object) => ({
  id: `minecraft:${id}`,
  count: 1,
  components: components && mc(components),
});
const oldItem = (id: string, tag?: object) => ({ id: `minecraft:${id}`, Count: byte(1), tag });
const at = (slot: number, stack: object) => ({ Slot: byte(slot), ...stack });

async function start() {
  const dir = temporaryFolder();
  const server = await startServer({ dir, viewDistance: 1 });
  onTestFinished(() => server.close());
  /** Joins, with this file if one is given, does something, leaves, and gives the file as it then is. */
  const visit = async (name: string, saved?: object, play = (_player) => {}, folder = 'playerdata') => {
    const file = (place: string) => join(dir, `world/${place}/${offlineUuid(name)}.dat`);
    if (saved) writeFile(file(folder), gzipSync(encodeNbt(tags(saved))));
    const client = await server.connect(name);
    play(client.serverPlayer);
    await client.disconnect();
    await server.game.flush();
    return decodeNbt(gunzipSync(readFileSync(file('playerdata')))).value;
  };
  return { server, visit };
}

const uuid = Nbt.intArray(Int32Array.of(1, 2, 3, 4));
const UUID = '00000001-0000-0002-0000-000300000004';
const hidden = { show_in_tooltip: byte(0) };
const colors = Nbt.intArray(Int32Array.of(255));

/** An item, its `tag` in 1.20.1, and its components in 1.21.4. */
const OLD_ITEMS = [
  [
    'paper',
    { display: { Name: '{"text":"Ticket"}' }, fare: 4 },
    { custom_name: '{"text":"Ticket"}', custom_data: { fare: 4 } },
  ],
  [
    'stick',
    { CustomModelData: 7, Enchantments: [{}] },
    { custom_model_data: { floats: [float(7)] }, enchantment_glint_override: byte(1) },
  ],
  [
    'iron_sword',
    {
      HideFlags: 6,
      Unbreakable: byte(1),
      AttributeModifiers: [{ AttributeName: 'generic.luck', Name: 'x', UUID: uuid, Amount: double(2), Operation: 1 }],
    },
    {
      unbreakable: hidden,
      attribute_modifiers: {
        ...hidden,
        modifiers: [
          { type: 'minecraft:luck', id: `minecraft:${UUID}`, amount: double(2), operation: 'add_multiplied_base' },
        ],
      },
    },
  ],
  [
    'lever',
    { CanPlaceOn: ['stone', 'oak_log[axis=y]'] },
    { can_place_on: { predicates: [{ blocks: 'stone' }, { blocks: 'oak_log', state: { axis: 'y' } }] } },
  ],
  [
    'potion',
    { Potion: 'minecraft:water', CustomPotionColor: 5, CustomPotionEffects: [{ Id: 19, Duration: 60 }] },
    {
      potion_contents: {
        potion: 'minecraft:water',
        custom_color: 5,
        custom_effects: [{ id: 'minecraft:poison', duration: 60 }],
      },
    },
  ],
  [
    'suspicious_stew',
    { Effects: [{ EffectId: 15, EffectDuration: 160 }] },
    { suspicious_stew_effects: [{ id: 'minecraft:blindness', duration: 160 }] },
  ],
  [
    'player_head',
    { SkullOwner: { Name: 'Kai', Id: uuid, Properties: { textures: [{ Value: 'e30=' }] } } },
    { profile: { name: 'Kai', id: uuid, properties: [{ name: 'textures', value: 'e30=' }] } },
  ],
  [
    'firework_rocket',
    { Fireworks: { Flight: byte(3), Explosions: [{ Type: byte(2), Colors: colors, Trail: byte(1) }] } },
    { fireworks: { flight_duration: byte(3), explosions: [{ shape: 'star', colors, has_trail: byte(1) }] } },
  ],
  [
    'shield',
    { BlockEntityTag: { id: 'minecraft:banner', Base: 14, Patterns: [{ Pattern: 'cre', Color: 15 }] } },
    { base_color: 'red', banner_patterns: [{ pattern: 'minecraft:creeper', color: 'black' }] },
  ],
  [
    'crossbow',
    { Charged: byte(1), ChargedProjectiles: [oldItem('arrow'), {}] },
    { charged_projectiles: [item('arrow')] },
  ],
  [
    'compass',
    { LodestonePos: { X: 1, Y: 2, Z: 3 }, LodestoneDimension: 'minecraft:the_end' },
    { lodestone_tracker: { target: { pos: Nbt.intArray(Int32Array.of(1, 2, 3)), dimension: 'minecraft:the_end' } } },
  ],
  [
    'filled_map',
    {
      map: 3,
      display: { Name: '{"translate":"filled_map.mansion"}' },
      Decorations: [{ id: '+', type: byte(8), x: double(1), z: double(2), rot: double(180) }],
    },
    {
      map_id: 3,
      item_name: '{"translate":"filled_map.mansion"}',
      map_decorations: { '+': { type: 'mansion', x: double(1), z: double(2), rotation: float(180) } },
    },
  ],
  ['axolotl_bucket', { Variant: 4 }, { bucket_entity_data: { Variant: 4 } }],
  [
    'spawner',
    { BlockEntityTag: { id: 'minecraft:mob_spawner', Delay: short(5) } },
    { block_entity_data: { id: 'minecraft:mob_spawner', Delay: short(5) } },
  ],
];

test('a player of 1.20.1 is converted whole, and only then has a later version', async () => {
  const { visit } = await start();
  const speed = { Name: 'effect.minecraft.speed 0', UUID: uuid, Amount: double(0.2), Operation: 2 };
  const untouched = { recipeBook: { recipes: ['minecraft:stick'] }, 'pack:bag': [oldItem('apple')] };
  const old = {
    DataVersion: 3465,
    XpLevel: 20,
    XpP: float(0.5),
    XpTotal: 12,
    Inventory: OLD_ITEMS.map(([id, tag], slot) => at(slot, oldItem(id, tag))),
    EnderItems: [at(0, oldItem('grass', { RepairCost: 1 }))],
    ActiveEffects: [{ Id: 1, Amplifier: byte(0), Duration: -1, ShowParticles: byte(1) }],
    Attributes: [
      { Name: 'minecraft:generic.max_health', Base: double(30) },
      { Name: 'minecraft:generic.movement_speed', Base: double(0.1), Modifiers: [speed] },
    ],
    RootVehicle: { Entity: { id: 'minecraft:donkey', Items: [at(2, oldItem('wheat'))] } },
    ...untouched,
  };
  const saved = await visit('Alex', old, (alex) => {
    expect(alex).toMatchObject({ experienceLevel: 20, experienceProgress: 0.5, maxHealth: 30 });
    expect(alex.statusEffects.has('minecraft:speed')).toBe(true);
    expect(alex.inventory.getStack(0).get(DataComponentTypes.CUSTOM_NAME)).toBe('Ticket');
  });
  const modifiers = [{ id: 'minecraft:effect.speed', amount: double(0.2), operation: 'add_multiplied_total' }];
  const expected = tags({
    DataVersion: 4189,
    Inventory: OLD_ITEMS.map(([id, , components], slot) => at(slot, item(id, components))),
    EnderItems: [at(0, item('short_grass', { repair_cost: 1 }))],
    active_effects: [{ id: 'minecraft:speed', amplifier: byte(0), duration: -1, show_particles: byte(1) }],
    attributes: [
      { id: 'minecraft:max_health', base: double(30) },
      { id: 'minecraft:movement_speed', base: double(0.1), modifiers },
    ],
    RootVehicle: { Entity: { id: 'minecraft:donkey', Items: [at(0, item('wheat'))] } },
    ...untouched,
  });
  for (const [key, tag] of Object.entries(expected.value))
    expect(Nbt.stringify(saved[key]), key).toBe(Nbt.stringify(tag));
  expect([saved.ActiveEffects, saved.Attributes]).toEqual([undefined, undefined]);
  expect(await visit('Alex')).toEqual(saved);
  const cured = await visit('Alex', undefined, (alex) => alex.clearStatusEffects());
  expect(Nbt.stringify(cured.attributes)).not.toContain('effect.speed');
});

test('files that the first release left half converted, and very old ones, lose nothing', async () => {
  const { server, visit } = await start();
  const [Inventory, EnderItems] = [[at(0, item('bow', { damage: 3 }))], [at(0, oldItem('bow', { Damage: 3 }))]];
  const mended = await visit('Alex', { DataVersion: 3700, Inventory, EnderItems });
  expect(mended).toMatchObject(tags({ DataVersion: 4189, Inventory, EnderItems: Inventory }).value);

  const both = {
    DataVersion: 4325,
    Inventory: [at(103, item('iron_helmet'))],
    equipment: { head: item('turtle_helmet') },
  };
  const kept = { Inventory: [at(0, item('turtle_helmet'))], equipment: { head: item('iron_helmet') } };
  expect(await visit('Sam', both)).toMatchObject(tags(kept).value);

  server.expectProblem('UNSUPPORTED_FORMAT');
  const ancient = { DataVersion: 1343, Inventory: [at(0, { ...oldItem('wool'), Damage: short(14) })] };
  expect(Nbt.equals((await visit('Kai', ancient))['twill:original'], tags(ancient))).toBe(true);
});

test.each([
  [4325, 'playerdata', 'chain'],
  [4786, 'players/data', 'iron_chain'],
])(
  'a player of data version %i wears their equipment, and is saved in that form',
  async (DataVersion, folder, chain) => {
    const { visit } = await start();
    const helmet = {
      custom_name: '"Quoted"',
      lore: ['a', { text: 'b', bold: byte(1) }],
      enchantments: { 'minecraft:mending': 1 },
    };
    const newer = {
      DataVersion,
      Inventory: [at(0, item(chain)), at(1, item('leaf_litter'))],
      equipment: { head: item('iron_helmet', helmet), offhand: item('shield'), body: item('saddle') },
      respawn: { angle: float(0) },
    };
    const unchanged = await visit(
      'Alex',
      newer,
      ({ inventory }) => {
        expect([0, HEAD, OFF_HAND].map((slot) => inventory.getStack(slot).item)).toEqual([
          'minecraft:chain',
          'minecraft:iron_helmet',
          'minecraft:shield',
        ]);
      },
      folder,
    );
    for (const [key, tag] of Object.entries(tags(newer).value))
      expect(Nbt.stringify(unchanged[key]), key).toBe(Nbt.stringify(tag));

    const own = mc({
      custom_name: '{"text":"Swift","color":"red"}',
      enchantments: { levels: { 'minecraft:mending': 1 }, ...hidden },
    });
    const boots = ItemStack.of('minecraft:iron_boots', 1, ComponentMap.fromNbt(tags(own)));
    const changed = await visit('Alex', undefined, ({ inventory }) => {
      inventory.setStack(FEET, boots);
      inventory.setStack(OFF_HAND, ItemStack.EMPTY);
      inventory.setStack(HEAD, inventory.getStack(HEAD).with(DataComponentTypes.DAMAGE, 2));
    });
    const feet = item('iron_boots', {
      custom_name: { text: 'Swift', color: 'red' },
      enchantments: { 'minecraft:mending': 1 },
      tooltip_display: { hidden_components: ['minecraft:enchantments'] },
    });
    expect(changed.DataVersion.value).toBe(DataVersion);
    expect(Nbt.stringify(changed.equipment)).toBe(
      Nbt.stringify(tags({ feet, head: item('iron_helmet', { ...helmet, damage: 2 }), body: item('saddle') })),
    );
    await visit('Alex', undefined, ({ inventory }) => expect(inventory.getStack(FEET).equals(boots)).toBe(true));
  },
);

test("a mod's stack comes back the same from a file of any version, where the game can read its name", async () => {
  const { visit } = await start();
  const names = fc.sample(fc.oneof(fc.string({ minLength: 1 }), fc.json({ maxDepth: 1 })), 35);
  const stacks = ['Ferry ticket', ...names].map((name) =>
    ItemStack.of('minecraft:paper').with(DataComponentTypes.CUSTOM_NAME, name),
  );
  for (const [DataVersion, written] of [
    [3955, '{"text":"Ferry ticket"}'],
    [4440, 'Ferry ticket'],
  ]) {
    const saved = await visit(`P${DataVersion}`, { DataVersion }, ({ inventory }) => {
      for (const [slot, stack] of stacks.entries()) inventory.setStack(slot, stack);
    });
    expect(saved.Inventory.value[0].value.components.value['minecraft:custom_name'].value).toBe(written);
    await visit(`P${DataVersion}`, undefined, ({ inventory }) =>
      expect(stacks.map((_, slot) => `${inventory.getStack(slot)}`)).toEqual(stacks.map(String)),
    );
  }
});
