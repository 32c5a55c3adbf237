import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos } from '@twillmc/core';
import { BlockState, ItemStack } from '@twillmc/game';
import { botOf, flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';
import { BACKPACK, WEARING } from '../src/common.js';

const mods = [new URL('..', import.meta.url)];
const shown = (client) => client.hud.find(({ type }) => type === 'text')?.text;
const list = (inventory) =>
  [...inventory].filter(({ count }) => count > 0).map(({ count, item }) => `${count} ${item}`);
/** What the client itself has been told that it carries. */
const carried = (client) => list(client.clientPlayer.inventory);

async function join(server, ...stacks) {
  const alex = await server.connect('Alex');
  for (const [slot, stack] of stacks.entries()) alex.serverPlayer.inventory.setStack(slot, stack);
  await server.tick();
  return alex;
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('its contents survive a restart, also one without the mod', async () => {
    await using server = await startServer({ mods, host, permissionLevel: 2 });
    let alex = await server.connect('Alex');
    await alex.press('Backpack kit');
    await alex.press('Pack held');
    expect([carried(alex), shown(alex)]).toEqual([['1 minecraft:leather'], 'Backpack: 12 apple']);

    await server.restart({ mods: [] });
    await server.connect('Alex');
    await server.restart({ mods });
    alex = await server.connect('Alex');
    expect([carried(alex), shown(alex)]).toEqual([['1 minecraft:leather'], 'Backpack: 12 apple']);
    await alex.selectSlot(1);
    await alex.useItem();
    expect([carried(alex), shown(alex)]).toEqual([['12 minecraft:apple', '1 minecraft:leather'], 'Backpack: empty']);
  });

  test('it refuses itself and another backpack, and plain leather is no backpack', async () => {
    await using server = await startServer({ mods, host });
    const alex = await join(server, BACKPACK, BACKPACK, ItemStack.of('minecraft:leather', 2));
    for (const slot of [0, 1]) {
      await alex.selectSlot(slot);
      expect(await alex.run('backpack pack')).toEqual(['A backpack does not go in a backpack']);
    }
    await alex.selectSlot(2);
    await alex.press('Pack held');
    expect(shown(alex)).toBe('Backpack: 2 leather');
    expect(alex.serverPlayer.inventory.getStack(1).equals(BACKPACK)).toBe(true);
  });

  test('it takes nine stacks from a chest, and gives them back', async () => {
    await using server = await startServer({ mods, host });
    const alex = await join(server, BACKPACK);
    const { world, pos: feet } = alex.serverPlayer;
    const pos = BlockPos.of(feet.x + 2, feet.y + 1, feet.z);
    world.setBlockState(pos, BlockState.of('minecraft:chest'));
    const chest = world.getBlockEntity(pos)!.inventory!;
    for (let slot = 0; slot < 10; slot++) chest.setStack(slot, ItemStack.of('minecraft:egg', 16));
    await server.tick();
    await alex.useBlock(pos);
    expect([list(chest), shown(alex)]).toEqual([
      ['16 minecraft:egg'],
      `Backpack: ${Array(9).fill('16 egg').join(', ')}`,
    ]);
    await alex.useBlock(pos);
    expect([list(chest), shown(alex)]).toEqual([Array(10).fill('16 minecraft:egg'), 'Backpack: empty']);
  });

  test('others are told who wears one', async () => {
    await using server = await startServer({ mods, host });
    const alex = await join(server, BACKPACK);
    const steve = await server.connect('Steve');
    await steve.serverPlayer.teleport(alex.serverPlayer.pos);
    await server.tick(2);
    const seen = () =>
      AttachmentTarget.of(steve.clientPlayer.world.entities.get(alex.serverPlayer.id)!).getAttached(WEARING);
    expect(seen()).toBe(true);
    alex.serverPlayer.inventory.setStack(0, ItemStack.EMPTY);
    await server.tick();
    expect(seen()).toBeUndefined();
  });
});

test("a bot without mods gets its items back after a restart, through mineflayer's own API", async () => {
  await using server = await startServer({ mods, host: flyingSquidHost, permissionLevel: 2 });
  const items = (bot) => bot.inventory.items().map(({ count, name }) => `${count} ${name}`);
  const before = botOf(await server.connect('Plain', { vanilla: true }));
  for (const command of ['/backpack kit', '/backpack pack']) {
    before.chat(command);
    await server.tick();
  }
  expect(items(before)).toEqual(['1 leather']);

  await server.restart();
  const after = botOf(await server.connect('Plain', { vanilla: true }));
  expect(items(after)).toEqual(['1 leather']);
  after.setQuickBarSlot(1);
  after.activateItem();
  await server.tick();
  expect(items(after)).toEqual(['12 apple', '1 leather']);
});
