import { startServer } from '@twillmc/sandbox';
import { drawPlayer } from '@twillmc/test-support/drawn';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const [own, hat] = ['..', '../../hat'].map((path) => new URL(path, import.meta.url));
const middleX = (vertices) => vertices.reduce((sum, [x]) => sum + x, 0) / vertices.length;

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test.each([
    ['before', [hat, own]],
    ['after', [own, hat]],
  ])('both heads wear a hat that was loaded %s, and the next player is as usual', async (_, mods) => {
    await using server = await startServer({ mods, host });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    const usual = drawPlayer(steve.clientPlayer);
    await alex.press('Two heads');

    const seen = [...steve.game.world.entities.values()].find(({ name }) => name === 'Alex');
    const drawn = drawPlayer(seen);
    // A head is two boxes of 24 vertices, and so is a hat.
    expect([drawn.skin.length, drawn.hat.length]).toEqual([usual.skin.length + 48, 96]);
    for (const vertices of [drawn.skin, drawn.hat]) {
      expect(middleX(vertices.slice(0, 48))).toBeLessThan(-4);
      expect(middleX(vertices.slice(48, 96))).toBeGreaterThan(4);
    }
    expect(drawPlayer(steve.clientPlayer)).toEqual(usual);

    await alex.press('One head');
    expect(drawPlayer(seen)).toEqual(usual);
  });
});
