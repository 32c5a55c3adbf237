import { CommandManager, HudElementRegistry } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { startServer } from '@twillmc/sandbox';
import { expect, test } from 'vitest';

const modNamed = (id: string, depends = {}) =>
  defineMod({
    id,
    depends,
    entrypoints: {
      server: () => void CommandManager.register(id, { executes: (_, source) => source.sendFeedback('Here') }),
      client: () => void HudElementRegistry.addLast(`${id}:line`, () => ({ widgets: [{ type: 'text', text: id }] })),
    },
  });

test('a test server unloads one mod with its dependants, on both sides, until it restarts', async () => {
  const mods = [modNamed('leaving'), modNamed('following', { leaving: '*' }), modNamed('staying'), modNamed('early')];
  await using server = await startServer({ mods, viewDistance: 1 });
  expect(await server.unload('early')).toEqual(['early']);
  const alex = await server.connect('Alex');
  expect(alex.hud).toHaveLength(3);

  expect(await server.unload('leaving')).toEqual(['following', 'leaving']);
  expect(alex.hud).toEqual([{ type: 'text', text: 'staying' }]);
  expect([await server.run('leaving'), await server.run('staying')]).toEqual([
    [expect.stringMatching(/^Unknown/)],
    ['Here'],
  ]);
  expect(server.game.players).toHaveLength(1);
  await expect(server.unload('stayin')).rejects.toMatchObject({
    code: 'MOD_NOT_FOUND',
    message: expect.stringContaining('"staying"'),
  });

  await server.restart();
  expect(await server.run('leaving')).toEqual(['Here']);
});
