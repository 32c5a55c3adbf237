import { enforceAccessLists } from '@twillmc/access-lists/node';
import { Permissions } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

// The files' forms, and every change to them, are tested through a management client in that package.
test('the lists and their commands work with no management listener', async () => {
  await using server = await startServer({ viewDistance: 1 });
  await server.game.files.write('whitelist.json', '["Sam"]');
  await enforceAccessLists(server.game, { useAllowlist: true, operatorLevel: 3 });
  await expect(enforceAccessLists(server.game)).rejects.toThrow(twillError('INVALID_STATE'));
  await expect(server.connect('Alex')).rejects.toThrow('not on the allowlist');

  await server.run('op Alex');
  const mayModerate = (name: string) =>
    Permissions.checkOffline(server.game, { uuid: offlineUuid(name), name }, 'demo.moderate', 3);
  expect([await mayModerate('Alex'), await mayModerate('Sam')]).toEqual([true, false]);
  const [alex, sam] = [await server.connect('Alex'), await server.connect('Sam')];
  expect(await alex.run('ban Sam Grief')).toEqual(['Banned Sam']);
  expect(sam.closeReason).toContain('Grief');
  expect((await alex.run('op a-b')).join()).toContain('name');
});
