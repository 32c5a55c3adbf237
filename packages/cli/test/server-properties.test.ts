import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, twillError } from '@twillmc/dev-tools/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  ['with spaces and colons', CLEAN.replaceAll('=', ' : ').replaceAll('\n', '  \n\t')],
  ['in other letter case', CLEAN.replace('online-mode=false', 'Online-Mode=FALSE').replace('creative', 'Creative')],
  ['by an old server', CLEAN.replace('creative', '1').replace('minecraft\\:flat', 'FLAT').replace('é', '\\u00E9')],
  ['with a continued line and a repeated key', `motd=Old\n${CLEAN.replace('Café', 'Ca\\\n   fé')}`],
])('a file %s', async (_, content) => {
  expect(await read(content)).toEqual({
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

test('no file is no setting, and one in a code page or of over 1 MiB is refused', async () => {
  expect(settingsOf(await ServerProperties.read(temporaryFolder()))).toEqual({
    generation: { name: 'diamond_square' },
  });
  await expect(read(Buffer.from(CLEAN, 'latin1'))).rejects.toThrow(twillError('INVALID_ENCODING', 'line 5'));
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
