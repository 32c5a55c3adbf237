import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CommandManager,
  OfflineOptionRequestEvent,
  OfflinePermissionCheckEvent,
  OptionRequestEvent,
  Options,
  PermissionCheckEvent,
  Permissions,
} from '@twillmc/game';
import { MemoryFiles } from '@twillmc/game/host';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { readPermissions } from '@twillmc/server/internal';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

const FILE = `{
  "version": 1,
  "groups": {
    // Everyone
    "default": { "permissions": { "homes.*": true, "homes.other": false }, "options": { "limit": 1 } },
    "Member": { "groups": ["default"], "permissions": { "kit.daily": false }, "options": { "limit": 3 } },
    "admin": { "groups": ["member"], "permissions": { "*": true, "minecraft.command.stop": false } },
  },
  "players": {
    "ALEX": { "groups": ["member", "admin"], "permissions": { "homes.nether": false } },
    "${offlineUuid('Steve').replaceAll('-', '')}": { "name": "Notch", "groups": ["member"] }
  }
}`;

async function filesWith(content) {
  const files = new MemoryFiles();
  await files.write('permissions.json', content);
  return files;
}

const textIn = async (files) => new TextDecoder().decode(await files.read('permissions.json'));

test('the first provider with an answer wins, and otherwise the fallback', async () => {
  await using server = await startServer({ files: await filesWith(FILE), permissionLevel: 2 });
  const player = (await server.connect('Kim')).serverPlayer;
  asMod('demo', () => {
    const values = { 'a.yes': 'true', 'a.no': 'false', 'a.plain': false, 'homes.other': 'true' };
    PermissionCheckEvent.EVENT.register((_, node) => (node === 'a.broken' ? JSON.parse('{') : values[node]));
    PermissionCheckEvent.EVENT.register((_, node) => (node.startsWith('a.') ? 'true' : 'default'));
    OptionRequestEvent.EVENT.register(({ player }, key) => (key === 'prefix' ? player.name : undefined));
  });
  server.expectProblem({ mod: 'demo', message: 'JSON' });
  const check = (node) =>
    [undefined, true, 2, 3].map((fallback) => +Permissions.check(player, node, fallback)).join('');
  expect(['a.yes', 'a.no', 'a.plain', 'a.broken', 'a.later', 'homes.other', 'b'].map(check)).toEqual(
    '1111 0000 0000 0000 1111 1111 0110'.split(' '),
  );
  expect(Permissions.require('b', 2)(CommandManager.sourceOf(player))).toBe(true);
  expect(['prefix', 'LIMIT', 'other'].map((key) => Options.get(player, key))).toEqual(['Kim', '1', undefined]);
  expect(() => Permissions.check(player, '')).toThrow(twillError('INVALID_ARGUMENT', 'homes.set'));
});

test('the file decides by the nearest holder and its most exact entry, for players in the game or not', async () => {
  await using server = await startServer({ files: await filesWith(FILE), permissionLevel: 1 });
  const answers = {
    Alex: { 'homes.nether': false, 'Homes.Other': true, 'kit.daily': true, 'minecraft.command.stop': false },
    Steve: { 'homes.a.b': true, 'homes.other': false, homes: false, 'kit.daily': false },
    Notch: { 'homes.set': true, 'kit.daily': false },
  };
  for (const [name, nodes] of Object.entries(answers)) {
    const profile = { name, uuid: offlineUuid(name) };
    for (const [node, value] of Object.entries(nodes))
      expect([name, node, await Permissions.checkOffline(server.game, profile, node)]).toEqual([name, node, value]);
    const { serverPlayer } = await server.connect(name);
    for (const [node, value] of Object.entries(nodes)) expect(Permissions.check(serverPlayer, node)).toBe(value);
  }
  const limits = ['Steve', 'Notch'].map((name) => Options.getOffline(server.game, offlineUuid(name), 'limit'));
  expect(await Promise.all(limits)).toEqual(['3', '1']);
  const absent = [1, 2].map((level) => Permissions.checkOffline(server.game, offlineUuid('Absent'), 'b', level));
  expect(await Promise.all(absent)).toEqual([true, false]);

  asMod('demo', () => {
    OfflinePermissionCheckEvent.EVENT.register(async (_, __, node) => (node === 'a' ? 'true' : JSON.parse('{')));
    OfflineOptionRequestEvent.EVENT.register(async () => '9');
  });
  server.expectProblem({ mod: 'demo', message: 'JSON' });
  const uuid = offlineUuid('Absent');
  expect(await Permissions.checkOffline(server.game, uuid, 'a')).toBe(true);
  expect(await Permissions.checkOffline(server.game, uuid, 'homes.set', true)).toBe(false);
  expect(await Options.getOffline(server.game, uuid, 'limit')).toBe('9');
  await expect(Permissions.checkOffline(server.game, 'Alex', 'a')).rejects.toThrow('not a uuid');
});

test('/permissions edits the file, keeps its comments, and governs commands', async () => {
  const files = await filesWith(FILE);
  await using server = await startServer({ files });
  const kim = await server.connect('Kim');
  expect(await kim.run('permissions reload')).toEqual(['/permissions reload needs permission level 4']);
  await server.run('permissions group set member minecraft.command.give true');
  await server.run('permissions player join kim MEMBER');
  await server.run('permissions player set Kim minecraft.command.help false');
  await server.run('permissions player option Notch prefix "[N] "');
  expect([await kim.run('give @s egg'), await kim.run('help')]).toEqual([
    ['Gave 1 minecraft:egg to Kim'],
    ['/help needs the permission minecraft.command.help'],
  ]);
  expect(await server.run('permissions check Kim homes.set')).toEqual([
    'homes.set is true for Kim, by "homes.*" of the group default',
  ]);
  expect(await Options.getOffline(server.game, offlineUuid('Steve'), 'prefix')).toBe('[N] ');

  const before = await textIn(files);
  expect(before).toContain('// Everyone');
  for (const [command, answer] of [
    ['player join Kim membr', 'There is no group "membr". Did you mean "member"?'],
    ['group join member admin', 'in a circle'],
    ['group set member a.*.b true', 'is no permission'],
    ['player leave Kim admin', 'Kim is not in admin'],
    ['player set Nobody a default', 'a is now default'],
  ]) {
    expect(await server.run(`permissions ${command}`)).toEqual([expect.stringContaining(answer)]);
  }
  expect(await textIn(files)).toBe(before);
  await server.run('permissions player set Kim Minecraft.Command.Help default');
  await server.run('permissions player leave Kim member');
  await server.restart();
  const again = await server.connect('Kim');
  expect([await again.run('give @s egg'), (await again.run('help')).length > 1]).toEqual([
    ['/give needs permission level 2'],
    true,
  ]);
});

test('a broken file opens no door and is not overwritten, and an edit on disk takes effect', async () => {
  const dir = temporaryFolder();
  const file = join(dir, 'permissions.json');
  writeFileSync(file, '{ "groups": ');
  await using server = await startServer({ dir, expectProblems: [{ code: 'INVALID_PERMISSIONS' }] });
  const { serverPlayer } = await server.connect('Steve');
  expect(Permissions.check(serverPlayer, 'homes.other', true)).toBe(false);
  expect(await server.run('permissions player set Steve a true')).toEqual([
    expect.stringContaining('permissions.json:1'),
  ]);
  writeFileSync(file, Buffer.from(`\uFEFF${FILE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect.poll(() => Permissions.check(serverPlayer, 'homes.set'), { timeout: 10_000 }).toBe(true);
  writeFileSync(file, '[]');
  expect(await server.run('permissions reload')).toEqual([expect.stringContaining('must be an object')]);
  expect(Permissions.check(serverPlayer, 'homes.set')).toBe(true);
});

test.each([
  ['{ "version": 2, "ranks": {} }', 1, 'must be the number 1. Update Twill'],
  ['{\n"group": {} }', 2, 'Did you mean "groups"?'],
  ['{ "groups": { "a": {},\n"A": {} } }', 2, '"A" is there twice'],
  ['{ "groups": { "a": { "permissions": ["x"] } } }', 1, '{ "homes.set": true }'],
  ['{ "groups": { "a": { "permissions": { "-x": true } } } }', 1, 'write "x": false'],
  ['{ "groups": { "a": { "permissions": { "x": "no" } } } }', 1, 'must be true or false'],
  ['{ "groups": { "a": { "options": { "x": [] } } } }', 1, 'must be text'],
  ['{ "players": { "Alex ": {} } }', 1, 'without spaces'],
])('the fault of %j is named with its line', async (content, line, message) => {
  const { table, problems } = await readPermissions(await filesWith(content));
  expect([table, problems]).toEqual([
    undefined,
    [expect.objectContaining({ line, message: expect.stringContaining(message) })],
  ]);
});
