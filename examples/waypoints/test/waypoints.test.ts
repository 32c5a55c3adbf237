import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];
const hudOf = (client) => client.hud.map(({ text }) => text);

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test("a key and commands mark places, and the HUD leads to the nearest of the player's own", async () => {
    await using server = await startServer({ mods, host });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    await alex.moveTo({ x: 0.5, y: 64, z: 0.5 });
    await alex.pressKey('key.keyboard.b');
    expect([alex.messages, hudOf(alex), hudOf(steve)]).toEqual([
      ['Marked Last mark at 0, 64, 0'],
      ['Last mark: here'],
      [],
    ]);
    await alex.run('/waypoint add "Iron mine" ~ ~ ~9');
    await alex.moveTo({ x: 0.5, y: 64, z: 3.5 });
    expect(await alex.run('waypoints')).toEqual(['Last mark: 3 m ↓\nIron mine: 6 m ↑']);
    expect(await alex.run('waypoint remove "last mark"')).toEqual(['Removed Last mark']);
    expect(hudOf(alex)).toEqual(['Iron mine: 6 m ↑']);
    await alex.run('waypoint add West -2 64 3');
    expect(hudOf(alex)).toEqual(['West: 2 m →']);
    expect(await alex.run('waypoint remove Home')).toEqual(['"Home" is not one of: "Iron mine", West']);

    await alex.pressKey('key.waypoints.settings');
    await steve.run('waypoint settings');
    expect([alex.game.currentScreen?.title, steve.game.currentScreen?.title]).toEqual(['Waypoints', 'Waypoints']);
  });
});
