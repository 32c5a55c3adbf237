import { startServer } from '@twillmc/sandbox';
import { drawPlayer } from '@twillmc/test-support/drawn';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { describe, expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];
const heights = (vertices) => vertices.map(([, y]) => y);

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test('a player wears the hat on top of their head, for as long as the mod is loaded', async () => {
    await using server = await startServer({ mods, host });
    const { hat, skin } = drawPlayer((await server.connect('Alex')).clientPlayer);
    expect(Math.min(...heights(hat))).toBeCloseTo(Math.max(...heights(skin.slice(0, 24))), 3);

    await server.restart({ mods: [] });
    expect(Object.keys(drawPlayer((await server.connect('Alex')).clientPlayer))).toEqual(['skin']);
  });
});
