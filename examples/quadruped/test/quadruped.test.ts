import { ItemStack } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { drawPlayer } from '@twillmc/test-support/drawn';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const mods = ['..', '../../backpack'].map((path) => new URL(path, import.meta.url));

/** Whose textures `viewer` draws a player with. */
function looks(viewer, player) {
  return Object.keys(drawPlayer([...viewer.game.world.entities.values()].find(({ name }) => name === player))).sort();
}

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('everyone sees a player switch body, and their backpack while they carry it', async () => {
    await using server = await startServer({ mods, host, permissionLevel: 2 });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    await alex.press('Switch body');
    expect([looks(alex, 'Alex'), looks(steve, 'Alex'), looks(alex, 'Steve')]).toEqual([
      ['quadruped'],
      ['quadruped'],
      ['skin'],
    ]);

    await alex.press('Backpack kit');
    await server.tick();
    expect(looks(steve, 'Alex')).toEqual(['backpack', 'quadruped']);
    await alex.press('Switch body');
    expect(looks(steve, 'Alex')).toEqual(['backpack', 'skin']);
    for (const slot of [0, 1]) alex.serverPlayer.inventory.setStack(slot, ItemStack.EMPTY);
    await server.tick(2);
    expect(looks(steve, 'Alex')).toEqual(['skin']);
  });

  test('the body is kept through a death and a restart', async () => {
    await using server = await startServer({ mods, host });
    const alex = await server.connect('Alex');
    await alex.press('Switch body');
    await alex.kill();
    await alex.respawn();
    await server.restart();
    expect(looks(await server.connect('Alex'), 'Alex')).toEqual(['quadruped']);
  });
});
