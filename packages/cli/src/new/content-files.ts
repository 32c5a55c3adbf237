import { paintedPng } from './painted-png.js';

const common = (id: string): string => `import { Block, Item } from '@twillmc/content';
import { ItemStack } from '@twillmc/game';

/** What the ore drops. */
export const RUBY = Item.register('${id}:ruby', { name: 'Ruby', fallback: 'minecraft:emerald' });

/** It takes an iron pickaxe. */
export const RUBY_ORE = Block.register('${id}:ruby_ore', {
  name: 'Ruby Ore',
  hardness: 3,
  tool: 'pickaxe',
  requiresTool: 'iron',
  drops: RUBY.id,
  fallback: 'minecraft:redstone_ore',
});

/** A click switches it. \`data/\` has its recipe. */
export const LAMP = Block.register('${id}:lamp', {
  name: 'Ruby Lamp',
  properties: { lit: [false, true] },
  luminance: ({ lit }) => (lit ? 15 : 0),
  drops: 'self',
  onUse(lamp) {
    lamp.set({ lit: !lamp.properties.lit });
    return 'success';
  },
});

/** What \`/${id} kit\` gives. */
export const KIT = [ItemStack.of('minecraft:iron_pickaxe'), ItemStack.of(RUBY_ORE.id, 16), ItemStack.of(LAMP.id, 4)];
`;

const server = (id: string): string => `import { CommandManager } from '@twillmc/game';
import { KIT } from './common.js';

/** Adds the command that hands the blocks out. */
export default function initialize(): void {
  CommandManager.register('${id} kit', {
    description: 'Gives you ore, lamps and a pickaxe',
    permissionLevel: 2,
    executes(_, { player }) {
      for (const stack of KIT) player?.giveItemStack(stack);
    },
  });
}
`;

const client = (id: string): string => `import { HudElementRegistry } from '@twillmc/game';

/** Offers the kit in the page. A game client needs none of this. */
export default function initialize(): void {
  HudElementRegistry.addLast('${id}:kit', (_, client) => ({
    widgets: [{ type: 'button', label: 'Ruby kit', onPress: () => client.sendCommand('${id} kit') }],
  }));
}
`;

const TESTS = `import { ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';
import { LAMP, RUBY, RUBY_ORE } from '../src/common.js';

const mods = [new URL('..', import.meta.url)];
const pos = { x: 3, y: 64, z: 3 };

test('the ore drops a ruby', async () => {
  await using server = await startServer({ mods });
  const alex = await server.connect('Alex');
  const { world } = alex.serverPlayer;
  world.setBlockState(pos, RUBY_ORE.defaultState);
  alex.serverPlayer.setStackInHand('main_hand', ItemStack.of('minecraft:iron_pickaxe'));
  await alex.dig(pos);
  expect([...world.entities.values()].flatMap(({ stack }) => stack?.item ?? [])).toEqual([RUBY.id]);
});

test('a click lights the lamp', async () => {
  await using server = await startServer({ mods });
  const alex = await server.connect('Alex');
  const { world } = alex.serverPlayer;
  world.setBlockState(pos, LAMP.defaultState);
  await alex.useBlock(pos);
  expect(LAMP.at(world, pos)?.properties.lit).toBe(true);
});
`;

const edgeOf = (x: number, y: number): number => Math.min(x, y, 15 - x, 15 - y);
const lamp = (glass: number): Uint8Array => paintedPng((x, y) => (edgeOf(x, y) < 2 ? 0x4a3a3a : glass));

function ruby(x: number, y: number): number | undefined {
  if (Math.abs(x - 7.5) + Math.abs(y - 7.5) > 6) return undefined;
  return x < 8 && y < 8 ? 0xff6b81 : 0xc4122f;
}

function ore(x: number, y: number): number {
  const grain = ((x >> 1) * 7 + (y >> 1) * (y >> 1) * 3) % 11;
  return grain === 0 && edgeOf(x, y) > 1 ? 0xd81e3c : 0x707070 + 0x030303 * grain;
}

/** The code, textures and recipe of a new mod with blocks and items, by path. `id` must be a valid mod id. */
export function contentFiles(id: string): Record<string, string | Uint8Array> {
  const key = { R: `${id}:ruby` };
  const recipe = { type: 'minecraft:crafting_shaped', pattern: ['RR', 'RR'], key, result: { id: `${id}:lamp` } };
  return {
    'src/common.ts': common(id),
    'src/server.ts': server(id),
    'src/client.ts': client(id),
    'test/mod.test.ts': TESTS,
    [`assets/${id}/textures/item/ruby.png`]: paintedPng(ruby),
    [`assets/${id}/textures/block/ruby_ore.png`]: paintedPng(ore),
    [`assets/${id}/textures/block/lamp.png`]: lamp(0x6e1423),
    [`assets/${id}/textures/block/lamp_on.png`]: lamp(0xff8095),
    [`data/${id}/recipe/lamp.json`]: `${JSON.stringify(recipe, null, 2)}\n`,
  };
}
