import { offlineUuid } from '@twillmc/game/node';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { connect, manage } from './support.js';

const uuid = offlineUuid('Alex');
const names = (list) => list.map((entry) => (entry.player ?? entry).name);

test('a file reads the same as people really save it', async () => {
  const { call, edit } = await manage();
  const clean = `[\n  {"uuid": "${uuid}", "name": "Alex", "level": 2, "bypassesPlayerLimit": true}\n]\n`;
  const forms = [
    clean,
    `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    `// Staff\n${clean.replace('true}', 'true,}, /* more soon */')}`,
    `[{"UUID": "${uuid.toUpperCase().replaceAll('-', '')}", " Name": "Alex ", "LEVEL": "2", "bypassesplayerlimit": "True"}]`,
    '[{"name": "Alex", "level": 2.0, "bypassesPlayerLimit": true}]',
  ];
  for (const form of forms) {
    await edit('ops.json', '');
    await edit('ops.json', form);
    expect(await call('operators')).toEqual([
      { player: { id: uuid, name: 'Alex' }, permissionLevel: 2, bypassesPlayerLimit: true },
    ]);
  }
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

test.each(
  [
    ['banned-players.json', 'bans', '[\n{"name": "Steve"}\n{"name": "Kai"}]', 'Line 3: Not valid JSON'],
    ['banned-ips.json', 'ip_bans', '{"ip": "10.0.0.1"}', 'must be a list'],
    ['whitelist.json', 'allowlist', Buffer.from('["Alex", "\xe9"]', 'latin1'), 'Save it as UTF-8'],
    ['whitelist.json', 'allowlist', '['.repeat(100_000), 'nested more than 64 deep'],
    ['banned-players.json', 'bans', '[]'.padEnd(8 * 1024 * 1024 + 1), 'the limit is'],
  ].map(([file, list, content, fault]) => ({ file, list, content, fault })),
)(
  'a broken $file ($fault) lets nobody in, turns nobody out and is left alone',
  async ({ file, list, content, fault }) => {
    const { server, call, edit } = await manage({}, {}, { useAllowlist: true, enforceAllowlist: true });
    await edit('whitelist.json', ['Alex', 'Sunny']);
    const alex = await server.connect('Alex');
    server.expectProblem('INVALID_LIST');
    await edit(file, content);
    await expect(server.connect('Sunny')).rejects.toThrow(/cannot read its ban list|not on the allowlist/);
    for (const method of [list, `${list}/clear`]) await expect(call(method)).rejects.toMatchObject({ code: -32000 });
    expect(Buffer.from(content).equals(await server.game.files.read(file))).toBe(true);
    expect(server.problems).toMatchObject([{ file, message: expect.stringContaining(fault) }]);
    await edit(file, list === 'allowlist' ? ['Alex', 'Sunny'] : []);
    await server.connect('Sunny');
    expect(alex.closeReason).toBeUndefined();
  },
);

test('a broken ops.json makes nobody an operator, and lets players in', async () => {
  const { server, edit } = await manage();
  await edit('ops.json', [{ name: 'Alex', level: 4 }]);
  const alex = await server.connect('Alex');
  server.expectProblem('INVALID_LIST');
  await edit('ops.json', '[{"name": "Alex", "level": 4}');
  await server.connect('Steve');
  expect(alex.serverPlayer.permissionLevel).toBe(0);
  expect(await server.run('op Steve')).toEqual(["ops.json cannot be read. The server's log says why"]);
});

test('a ban whose end or uuid cannot be read holds', async () => {
  const { server, edit } = await manage();
  server.expectProblem('INVALID_LIST');
  const ends = ['01/02/2020', '2020-01-01 00:00:00', '2020-02-30 00:00:00 +0000', 2020, {}];
  for (const ban of [...ends.map((expires) => ({ expires })), { uuid: 'x' }]) {
    await edit('banned-players.json', [{ name: 'Alex', ...ban }]);
    await expect(server.connect('Alex')).rejects.toThrow('banned');
  }
  expect(server.problems).toHaveLength(6);
  await edit('banned-players.json', [{ name: 'Alex', expires: '2020-01-01 00:00:00 -0500' }]);
  await server.connect('Alex');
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

test('the moment in which an editor has emptied a file does not count', async () => {
  const { server, call, edit } = await manage();
  await edit('banned-players.json', ['Alex']);
  const { files } = server.game;
  const read = files.read.bind(files);
  const moments = [new Uint8Array()];
  vi.spyOn(files, 'read').mockImplementation(
    async (file) => (file === 'banned-players.json' && moments.pop()) || read(file),
  );
  expect([names(await call('bans')), moments]).toEqual([['Alex'], []]);
});
