import { offlineUuid } from '@twillmc/game/node';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { connect, manage } from './support.js';

const uuid = offlineUuid('Alex');
const names = (list) => list.map((entry) => (entry.player ?? entry).name);

test('an entry with a name alone is listed with its uuid', async () => {
  const { call, edit } = await manage();
  await edit('ops.json', '[{"name": "Alex", "level": "2", "bypassesplayerlimit": "True"}]');
  expect(await call('operators')).toEqual([
    { player: { id: uuid, name: 'Alex' }, permissionLevel: 2, bypassesPlayerLimit: true },
  ]);
  await edit('whitelist.json', '["Alex"]');
  expect(await call('allowlist')).toEqual([{ id: uuid, name: 'Alex' }]);
});

test('unknown keys, comments, line ends and unreadable entries are kept', async () => {
  const { server, call, edit, read } = await manage();
  server.expectProblem('INVALID_LIST');
  const lines = [
    '// Staff',
    '[',
    '  // Since May',
    '  {',
    `    "uuid": "${uuid}",`,
    '    "name": "Alex",',
    '    "Level": 4,',
    '    "bypassesPlayerLimit": false,',
    '    "discord": 123456789012345678901',
    '  },',
    '  {"name": "Steve", "level": "high"}',
    ']',
  ].join('\r\n');
  await edit('ops.json', lines);
  expect(server.problems).toMatchObject([{ file: 'ops.json', line: 11, message: expect.stringContaining('"level"') }]);
  await call('operators/add', [{ player: { name: 'Alex' }, permissionLevel: 2 }]);
  expect(await read('ops.json')).toBe(lines.replace('"Level": 4', '"Level": 2'));
  expect(await call('operators/clear')).toEqual([]);
  expect(await read('ops.json')).toBe('// Staff\r\n[\r\n  // Since May\r\n  {"name": "Steve", "level": "high"}\r\n]');
});

test('a change takes effect where a key is repeated', async () => {
  const { call, edit } = await manage();
  for (const key of ['level', 'Level']) {
    await edit('ops.json', `[{"name": "Alex", "${key}": 1, "${key}": 4}]`);
    expect(await call('operators/add', [{ player: { name: 'Alex' }, permissionLevel: 2 }])).toMatchObject([
      { permissionLevel: 2 },
    ]);
  }
});

test.each([
  ['banned-players.json', 'bans'],
  ['banned-ips.json', 'ip_bans'],
  ['whitelist.json', 'allowlist'],
  ['ops.json', 'operators'],
])('a broken %s is neither listed nor cleared', async (file, list) => {
  const { server, call, edit, read } = await manage();
  server.expectProblem('INVALID_LIST');
  await edit(file, '[{');
  for (const method of [list, `${list}/clear`]) await expect(call(method)).rejects.toMatchObject({ code: -32000 });
  expect(await read(file)).toBe('[{');
});

test('an edit by hand is noticed by itself, and is not lost to a change', async () => {
  const { server, call, notifications } = await manage();
  await server.game.files.write('whitelist.json', '["Alex"]');
  await vi.waitUntil(() => notifications.length > 0, 10_000);
  expect(notifications).toEqual([['allowlist/added', { id: uuid, name: 'Alex' }]]);
  await server.game.files.write('whitelist.json', '["Alex", "Kai"]');
  expect(names(await call('allowlist/add', [{ name: 'Steve' }]))).toEqual(['Alex', 'Kai', 'Steve']);
});

test('a change that cannot be stored does not happen, and changes at one time all do', async () => {
  const { server, call, heard, listener } = await manage();
  server.expectProblem('LISTENER_FAILED');
  vi.spyOn(server.game.files, 'write').mockRejectedValueOnce(new Error('The disk is full'));
  await expect(call('allowlist/add', [{ name: 'Alex' }])).rejects.toMatchObject({ code: -32603 });
  expect(await heard()).toEqual([]);
  const many = Array.from({ length: 20 }, (_, index) => `P${index}`);
  await Promise.all(many.map(async (name) => (await connect(listener.url)).call('allowlist/add', [{ name }])));
  expect(names(await call('allowlist')).sort()).toEqual(many.sort());
});

test('any run of changes leaves the bans of a plain map, in JSON that the game reads', async () => {
  const { call, read } = await manage();
  const ban = fc.record({
    name: fc.constantFrom('Alex', 'alex', 'Steve', 'Kai'),
    reason: fc.string({ unit: 'binary' }),
  });
  const step = fc.tuple(fc.constantFrom('add', 'set', 'remove'), fc.array(ban, { maxLength: 4 }));
  const model = new Map();
  await fc.assert(
    fc.asyncProperty(step, async ([verb, bans]) => {
      if (verb === 'set') model.clear();
      for (const { name, reason } of bans)
        verb === 'remove' ? model.delete(name.toLowerCase()) : model.set(name.toLowerCase(), reason);
      await call(
        `bans/${verb}`,
        bans.map(({ name, reason }) => (verb === 'remove' ? { name } : { player: { name }, reason })),
      );
      const stored = JSON.parse((await read('banned-players.json')) || '[]');
      expect(stored.map(({ name, reason }) => [name.toLowerCase(), reason]).sort()).toEqual([...model].sort());
    }),
    { numRuns: 300 },
  );
});
