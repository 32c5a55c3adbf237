import { offlineUuid } from '@twillmc/game/node';
import { expect, test, vi } from 'vitest';
import { guardedServer } from './support.js';

const uuid = offlineUuid('Alex');

test('a file reads the same as people really save it', async () => {
  const { server, edit } = await guardedServer();
  const { serverPlayer } = await server.connect('Alex');
  const clean = `[\n  {"uuid": "${uuid}", "name": "Alex", "level": 2, "bypassesPlayerLimit": true}\n]\n`;
  const forms = [
    clean,
    `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    `// Staff\n${clean.replace('true}', 'true,}, /* more soon */')}`,
    `[{"UUID": "${uuid.toUpperCase().replaceAll('-', '')}", "LEVEL": "2", "bypassesplayerlimit": "True"}]`,
    '[{" Name": "alex ", "level": 2.0}]',
  ];
  for (const form of forms) {
    await edit('ops.json', '[]');
    expect(serverPlayer.permissionLevel).toBe(0);
    await edit('ops.json', form);
    expect(serverPlayer.permissionLevel).toBe(2);
  }
});

test("commands write the game's own fields, in its order", async () => {
  const { server, read } = await guardedServer({ operatorLevel: 2 });
  for (const line of ['op Alex', 'whitelist add Alex', 'ban Alex', 'ban-ip 2001:DB8:0::1 Spam']) await server.run(line);
  const fields = async (file: string) => Object.entries(JSON.parse(await read(file))[0]);
  const person = Object.entries({ uuid, name: 'Alex' });
  const created = expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d \+0000$/);
  const terms = (reason: string) => Object.entries({ created, source: 'Server', expires: 'forever', reason });
  expect(await fields('whitelist.json')).toEqual(person);
  expect(await fields('ops.json')).toEqual([...person, ['level', 2], ['bypassesPlayerLimit', false]]);
  expect(await fields('banned-players.json')).toEqual([...person, ...terms('Banned by an operator.')]);
  expect(await fields('banned-ips.json')).toEqual([['ip', '2001:db8::1'], ...terms('Spam')]);
});

test('a change keeps comments, unknown keys, line ends and entries that cannot be read', async () => {
  const { server, edit, read } = await guardedServer();
  server.expectProblem('INVALID_LIST');
  const text = (...middle: string[]) =>
    ['// Staff', '[', '  // Since May', ...middle, '  {"name": "Steve", "level": "high"}', ']'].join('\r\n');
  const kai = '  {"name": "Kai", "Level": 4, "discord": 123456789012345678901},';
  await edit('ops.json', text('  {"name": "Alex", "level": 4},', kai));
  expect(server.problems).toMatchObject([{ file: 'ops.json', line: 6, message: expect.stringContaining('"level"') }]);
  expect(await server.run('deop Alex')).toEqual(['Deopped Alex']);
  expect(await read('ops.json')).toBe(text(kai));
});

test('a command does not write over an edit that has not been noticed yet', async () => {
  const { server } = await guardedServer();
  await server.game.files.write('whitelist.json', '["Alex", "alex", "Kai"]');
  await server.run('whitelist add Alex');
  await server.run('whitelist add Steve');
  expect(await server.run('whitelist list')).toEqual(['Alex', 'Kai', 'Steve']);
});

test.each(
  [
    ['banned-players.json', 'ban Kai', '[\n{"name": "Steve"}\n{"name": "Kai"}]', 'Line 3: Not valid JSON'],
    ['banned-ips.json', 'ban-ip 10.0.0.2', '{"ip": "10.0.0.1"}', 'must be a list'],
    ['whitelist.json', 'whitelist add Kai', Buffer.from('["Alex", "\xe9"]', 'latin1'), 'Save it as UTF-8'],
    ['whitelist.json', 'whitelist add Kai', '['.repeat(100_000), 'nested more than 64 deep'],
    ['banned-players.json', 'ban Kai', '[]'.padEnd(8 * 1024 * 1024 + 1), 'the limit is'],
  ].map(([file, command, content, fault]) => ({ file, command, content, fault })),
)(
  'a broken $file ($fault) lets nobody in, disconnects nobody and is left alone',
  async ({ file, command, content, fault }) => {
    const { server, edit } = await guardedServer({ useAllowlist: true, enforceAllowlist: true });
    await edit('whitelist.json', ['Alex', 'Sunny']);
    const alex = await server.connect('Alex');
    server.expectProblem('INVALID_LIST');
    await edit(file, content);
    await expect(server.connect('Sunny')).rejects.toThrow(/cannot read its ban list|not on the allowlist/);
    expect(await server.run(command)).toEqual([`${file} cannot be read. The server's log says why`]);
    expect(Buffer.from(content).equals(await server.game.files.read(file))).toBe(true);
    expect(server.problems).toMatchObject([{ file, message: expect.stringContaining(fault) }]);
    await edit(file, file === 'whitelist.json' ? ['Alex', 'Sunny'] : []);
    await server.connect('Sunny');
    expect(alex.closeReason).toBeUndefined();
  },
);

test('a broken ops.json makes nobody an operator, and lets players in', async () => {
  const { server, edit } = await guardedServer();
  await edit('ops.json', [{ name: 'Alex', level: 4 }]);
  const alex = await server.connect('Alex');
  server.expectProblem('INVALID_LIST');
  await edit('ops.json', '[{"name": "Alex", "level": 4}');
  await server.connect('Steve');
  expect(alex.serverPlayer.permissionLevel).toBe(0);
  expect(await server.run('op Steve')).toEqual(["ops.json cannot be read. The server's log says why"]);
});

test('a ban whose end or uuid cannot be read applies, and one that has ended does not', async () => {
  const { server, edit } = await guardedServer();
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

test('the moment in which an editor has emptied a file does not count', async () => {
  const { server, edit } = await guardedServer();
  await edit('banned-players.json', ['Alex']);
  const { files } = server.game;
  const read = files.read.bind(files);
  const moments = [new Uint8Array()];
  vi.spyOn(files, 'read').mockImplementation(
    async (file) => (file === 'banned-players.json' && moments.pop()) || read(file),
  );
  expect([await server.run('banlist players'), moments]).toEqual([['Alex'], []]);
});
