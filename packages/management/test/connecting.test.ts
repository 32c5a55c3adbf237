import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { Server } from 'node:net';
import { join } from 'node:path';
import { checkManagementOptions, readOrCreateSecret, startManagementServer } from '@twillmc/management/node';
import { startServer } from '@twillmc/sandbox';
import { asMod, temporaryFolder, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeKeys } from './keys.js';
import { connect, knock, manage, SECRET, WRONG_SECRET } from './support.js';

const Origin = 'https://panel.example';
const bearer = (secret) => ({ Authorization: `Bearer ${secret}` });
const browser = (secret) => ({ 'Sec-WebSocket-Protocol': `minecraft-v1, ${secret}` });
const refused = (message) => ({ status: 401, error: 'Unauthorized', message });

test('credentials are checked as the game checks them', async () => {
  const { listener } = await manage({ allowedOrigins: [Origin] });
  const cases = [
    [bearer(SECRET), { status: 101 }],
    [{ ...bearer(`  ${SECRET}`), Origin: 'https://other.example' }, { status: 101 }],
    [
      { ...browser(SECRET), Origin },
      { status: 101, protocol: 'minecraft-v1' },
    ],
    [
      { ...browser(SECRET), Origin, Authorization: 'Basic x' },
      { status: 101, protocol: 'minecraft-v1' },
    ],
    [{ ...bearer(SECRET), 'Sec-WebSocket-Protocol': SECRET }, { status: 101 }],
    [{}, refused('Missing API key')],
    [{ Authorization: `bearer ${SECRET}` }, refused('Missing API key')],
    [{ 'Sec-WebSocket-Protocol': 'minecraft-v1', Origin }, refused('Missing API key')],
    [bearer(WRONG_SECRET), refused('Invalid API key')],
    [bearer(SECRET.slice(1)), refused('Invalid API key')],
    [{ ...bearer(WRONG_SECRET), ...browser(SECRET), Origin }, refused('Invalid API key')],
    [{ ...browser(WRONG_SECRET), Origin }, refused('Invalid API key')],
    [browser(SECRET), refused('Origin Not Allowed')],
    ...[`${Origin}.test`, `${Origin}/`, 'https://panel', 'null'].map((other) => [
      { ...browser(SECRET), Origin: other },
      refused('Origin Not Allowed'),
    ]),
    [{ Connection: 'close' }, refused('Missing API key')],
    [{ ...bearer(SECRET), Connection: 'close' }, expect.objectContaining({ status: 426 })],
  ];
  for (const [headers, answer] of cases)
    expect(await knock(listener.port, headers), JSON.stringify(headers)).toEqual(answer);
  expect(await knock(listener.port, bearer(SECRET), '/other')).toMatchObject({ status: 404 });
});

test('by default it is on loopback, and no page can connect', async () => {
  const { listener } = await manage();
  expect([listener.url, listener.loopback]).toEqual([`ws://127.0.0.1:${listener.port}/`, true]);
  expect(await knock(listener.port, { ...browser(SECRET), Origin })).toEqual(refused('Origin Not Allowed'));
});

test('TLS takes a keystore or PEM, and then plain text gets nowhere', async () => {
  const { pfx, cert, key } = makeKeys('sesame');
  await using server = await startServer();
  for (const tls of [
    { pfx, passphrase: 'sesame' },
    { cert, key },
  ]) {
    await using listener = await startManagementServer(server.game, { secret: SECRET, tls });
    expect(await (await connect(listener.url, { ca: cert })).call('players')).toEqual([]);
    await expect(connect(listener.url.replace('wss', 'ws'))).rejects.toThrow();
  }
  const check = (tls) => () => checkManagementOptions({ secret: SECRET, tls });
  expect(check({ pfx, passphrase: 'other' })).toThrow(twillError('INVALID_KEYSTORE', 'password is wrong'));
  expect(check({ cert })).toThrow(twillError('INVALID_KEYSTORE', 'no certificate with its key'));
  expect(() => checkManagementOptions({ secret: SECRET, host: '0.0.0.0', tls: { cert, key } })).not.toThrow();
});

test('plain text on another address is refused unless asked for', async () => {
  await using server = await startServer();
  const listen = vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {
    throw new Error('Would listen');
  });
  onTestFinished(() => listen.mockRestore());
  const start = (options) => startManagementServer(server.game, { secret: SECRET, ...options });
  for (const host of ['0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example', '0'])
    await expect(start({ host })).rejects.toEqual(twillError('TLS_REQUIRED', host));
  await expect(start({ host: '' })).rejects.toEqual(twillError('INVALID_ARGUMENT'));
  expect(listen).not.toHaveBeenCalled();
  for (const options of [{ host: '0.0.0.0', allowPlainText: true }, { host: '::1' }])
    await expect(start(options)).rejects.toThrow('Would listen');
});

test('bad options are refused, and a secret is never shown', () => {
  for (const secret of ['', 'hunter2', `${SECRET}a`, `${SECRET.slice(1)}!`, `${SECRET}\n`, undefined]) {
    const message = 'The management secret must be exactly 40 characters of A-Z, a-z and 0-9';
    expect(() => checkManagementOptions({ secret })).toThrow(expect.objectContaining({ message }));
  }
  for (const bad of [{ port: -1 }, { allowedOrigins: Origin }, { limits: { maxFrameBytes: 0 } }])
    expect(() => checkManagementOptions({ secret: SECRET, ...bad })).toThrow(twillError('INVALID_ARGUMENT'));
});

test('a generated secret is kept, for its owner only', async () => {
  const file = join(temporaryFolder(), 'secret.txt');
  const secret = await readOrCreateSecret(file);
  expect([secret, statSync(file).mode & 0o777]).toEqual([expect.stringMatching(/^[A-Za-z0-9]{40}$/), 0o600]);
  writeFileSync(file, `\uFEFF${secret}\r\n`, 'utf16le');
  chmodSync(file, 0o644);
  expect([await readOrCreateSecret(file), statSync(file).mode & 0o777]).toEqual([secret, 0o600]);
  writeFileSync(file, '\n');
  expect(await readOrCreateSecret(file)).not.toBe(secret);
  writeFileSync(file, 'short');
  await expect(readOrCreateSecret(file)).rejects.toEqual(twillError('INVALID_SECRET', file));
  expect(readFileSync(file, 'utf8')).toBe('short');
});

test('a port that is taken rejects, and a listener leaves with the mod that started it', async () => {
  const { server, listener } = await manage();
  await expect(startManagementServer(server.game, { secret: SECRET, port: listener.port })).rejects.toMatchObject({
    code: 'EADDRINUSE',
  });
  const [scope, starting] = asMod('demo', (scope) => [scope, startManagementServer(server.game, { secret: SECRET })]);
  const { closed } = await connect((await starting).url);
  scope.dispose();
  expect(await closed).toBe(1000);

  const unloaded = asMod('demo', (scope) => {
    const pending = startManagementServer(server.game, { secret: SECRET });
    scope.dispose();
    return pending;
  });
  await expect(unloaded).rejects.toEqual(twillError('SCOPE_DISPOSED'));
});
