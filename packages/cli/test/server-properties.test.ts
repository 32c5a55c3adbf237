import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reviewProperties } from '../src/running/review-properties.js';
import { ServerProperties } from '../src/running/server-properties.js';
import { settingsOf } from '../src/serve/serve-settings.js';

const CLEAN =
  '#Minecraft server properties\nserver-port=25570\nserver-ip=\nonline-mode=false\nmotd=Café\ngamemode=creative\nlevel-type=minecraft\\:flat\nlevel-seed=Twill\n';

async function read(content: string | Uint8Array) {
  const dir = temporaryFolder();
  writeFileSync(join(dir, 'server.properties'), content);
  return settingsOf(await ServerProperties.read(dir));
}

test.each([
  ['as the game writes it', CLEAN],
  ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['in ISO 8859-1', Buffer.from(`# Fähre\n${CLEAN}`, 'latin1')],
  ['with CR and a continued line', CLEAN.replace('Café', 'Ca\\\n fé').replaceAll('\n', '\r')],
  ['with a Windows path', `${CLEAN}text-filtering-config=C:\\users\\me`],
  ['with spaces and colons', CLEAN.replaceAll('=', ' : ').replaceAll('\n', '  \n\t')],
  ['in other letter case', CLEAN.replace('online-mode=false', 'Online-Mode=FALSE').replace('creative', 'Creative')],
  ['by an old server', CLEAN.replace('creative', '1').replace('minecraft\\:flat', 'FLAT').replace('é', '\\u00E9')],
  ['with a continued line and a repeated key', `motd=Old\n${CLEAN.replace('Café', 'Ca\\\n   fé')}`],
])('a file %s', async (_, content) => {
  expect(await read(content)).toMatchObject({
    port: 25_570,
    onlineMode: false,
    motd: 'Café',
    gameMode: 'creative',
    generation: { name: 'superflat', seed: 81_225_254 },
  });
});

test.each([
  'online-mode=ture',
  'server-port=70000',
  'view-distance=2.5',
  'gamemode=4',
  'level-type=amplified',
  'server-ip=localhost:25565',
])('%s is refused, by its line', async (line) => {
  await expect(read(`\n${line}`)).rejects.toThrow(
    twillError('INVALID_VALUE', `server.properties, line 2: ${line.split('=')[0]} must be`),
  );
});

test('no file is no setting, and one in UTF-32 or of over 1 MiB is refused', async () => {
  expect((await ServerProperties.read(temporaryFolder())).all).toEqual([]);
  await expect(read(Buffer.from('a\0\0\0'))).rejects.toThrow(twillError('INVALID_ENCODING', 'UTF-32'));
  await expect(read('#'.repeat(2 ** 20 + 1))).rejects.toThrow(twillError('LIMIT_EXCEEDED'));
});

test('any text that is escaped as Java does reads back', () => {
  const escaped = (text) => text.replace(/[^a-z]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(new ServerProperties(`motd=${escaped(text)}.\nnext=1`, 'file').string('motd')).toBe(`${text}.`);
    }),
  );
});

const review = (text) => reviewProperties(new ServerProperties(text, 'file'));

test.each([
  ['whitelist=true', 'UNKNOWN_PROPERTY', '"whitelist" is no property and has no effect. Did you mean "white-list"?'],
  ['max_players=3', 'UNKNOWN_PROPERTY', 'Did you mean "max-players"?'],
  ['managment-server-secret=hunter2', 'UNKNOWN_PROPERTY', 'Did you mean "management-server-secret"?'],
  ['enable-rcon=true', 'UNSUPPORTED_PROPERTY', 'enable-rcon has no effect'],
  ['white-list=true\nwhite-list=false', 'REPEATED_PROPERTY', 'line 3 sets white-list again'],
])('%j gets a warning', (lines, code, message) => {
  expect(review(`\n${lines}`)).toEqual([{ code, file: 'file', line: 2, message: expect.stringContaining(message) }]);
});

test("the game's other keys get no warning while they ask for nothing", () => {
  const others = 'enable-rcon=false\nrcon.port=1\nresource-pack=\nsync-chunk-writes=false\nmanagement-server-port=0\n';
  expect(review(`${CLEAN}${others}max-tick-time=1\nwhite-list=true\nwhite-list=true`)).toEqual([]);
});

test('a save changes the bytes of its value alone', async () => {
  const dir = temporaryFolder();
  const file = join(dir, 'server.properties');
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
  const other = fc.constantFrom('# Fähre', '', '  pvp : true ', '! a\\', 'a=b\\\n  c', 'level-seed', 'x=\\u00e9');
  const lines = fc.array(fc.tuple(other, lineEnd)).map((all) => all.flat().join(''));
  const encode = fc.constantFrom(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\uFEFF${text}`),
    (text) => Buffer.from(text, 'latin1'),
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  );
  const key = fc.constantFrom('motd=', ' MOTD : ', 'motd ');
  const property = fc.asyncProperty(lines, key, lineEnd, lines, encode, async (above, key, end, below, encode) => {
    writeFileSync(file, encode(`${above}${key}Old${end}${below}`));
    await ServerProperties.save(dir, 'motd', 'Né');
    const changed = encode(`${above}${key}N\\u00e9${end}${below}`);
    expect(readFileSync(file)).toEqual(changed);
    await ServerProperties.save(dir, 'white-list', 'true');
    expect(readFileSync(file).subarray(0, changed.length)).toEqual(changed);
    expect((await ServerProperties.read(dir)).boolean('white-list')).toBe(true);
  });
  await fc.assert(property, { numRuns: 25 });
});

test.each([
  ['# Fähre\nmotd=F\\u00e4hre', []],
  ['# Fähre\nmotd=Fähre', [{ code: 'GUESSED_ENCODING', line: 2 }]],
])('%j in ISO 8859-1 warns only if a value depends on that', async (text, warnings) => {
  const dir = temporaryFolder();
  writeFileSync(join(dir, 'server.properties'), text, 'latin1');
  const properties = await ServerProperties.read(dir);
  expect([properties.string('motd'), reviewProperties(properties)]).toMatchObject(['Fähre', warnings]);
});
