import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer, Server } from 'node:net';
import { join } from 'node:path';
import { runCli } from '@twillmc/cli';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeKeys } from '../../management/test/keys.js';
import { ServerProperties } from '../src/running/server-properties.js';

const SLOW = 180_000;
const READY = /Type "help"/;
const MODS = ['examples/thirst', 'examples/remote-admin'];

function folderWith(files: Record<string, string | Uint8Array>): string {
  const dir = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content, { mode: 0o600 });
  return dir;
}

/** Runs the command in this process, and gives its exit code and output. */
async function twill(...args: string[]) {
  let output = '';
  const write = (text) => {
    output += text;
    return true;
  };
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockImplementation(write));
  const code = await runCli(args);
  for (const spy of spies) spy.mockRestore();
  return [code, output];
}

const fails = (text: string) => [1, expect.stringContaining(text)];

async function joinAs(username: string, server: TwillProcess) {
  const [, port] = await server.waitFor(/^Minecraft 1\.21\.4: 127\.0\.0\.1:(\d+) \(online mode off\)/m);
  const bot = createBot({ host: '127.0.0.1', port: Number(port), username, version: '1.21.4', hideErrors: true });
  onTestFinished(() => void bot._client.socket.destroy());
  const kicked = new Promise((resolve) => bot.once('kicked', (reason) => resolve(JSON.stringify(reason))));
  const refusal = await Promise.race([once(bot, 'spawn').then(() => undefined), kicked]);
  return refusal ? Promise.reject(new Error(refusal)) : bot;
}

test(
  'twill rpc manages twill serve, and what it changed holds with the listener off',
  async () => {
    const properties = '# Mine\r\nlevel-type=flat\r\nview-distance=1\r\nwhite-list=false\r\n';
    const dir = folderWith({ 'server.properties': properties });
    const serve = (...args) => new TwillProcess(['serve', ...MODS, '--dir', dir, '--port', '0', ...args]);
    const rpc = (...args) => twill('rpc', '--dir', dir, ...args);
    const first = serve('--management');
    await first.waitFor(/^Management: ws:\/\/127\.0\.0\.1:\d+\//m);
    await joinAs('Alex', first);

    expect(await rpc('remote_admin:thirst/set', '{"player": "Alex", "level": 3}')).toEqual([
      0,
      '{\n  "player": "Alex",\n  "level": 3\n}\n',
    ]);
    expect((await rpc('--list'))[1]).toMatch(
      /^Methods:\n.* remote_admin:echo <params> +Answers with.*\nNotifications:\n.*remote_admin:notification\/ping/s,
    );
    expect(await rpc('nothing')).toEqual([1, 'error: Method not found: nothing (-32601) (CALL_FAILED)\n']);
    expect(await rpc('server/save', '"yes"')).toEqual(fails('flush: Invalid input'));
    for (const line of ['op Alex', 'ban Steve Grief']) first.type(line);
    await first.waitFor(/Opped Alex\nBanned Steve\n/);
    expect(JSON.parse((await rpc('bans'))[1])).toMatchObject([{ player: { name: 'Steve' }, reason: 'Grief' }]);
    await rpc('serversettings/use_allowlist/set', 'true');
    await rpc('serversettings/motd/set', '"Grüße\\nonline-mode=true"');
    expect([await rpc('server/stop'), await first.exited]).toEqual([[0, 'true\n'], 0]);

    const secretFile = join(dir, 'management-secret.txt');
    expect(statSync(secretFile).mode & 0o777).toBe(0o600);
    expect(first.output).not.toContain(readFileSync(secretFile, 'utf8').trim());
    expect(readFileSync(join(dir, 'server.properties'), 'utf8')).toBe(
      `${properties.replace('false', 'true')}motd=Gr\\u00fc\\u00dfe\\u000aonline-mode=true\r\n`,
    );

    const second = serve();
    await expect(joinAs('Steve', second)).rejects.toThrow('Grief');
    await expect(joinAs('Kai', second)).rejects.toThrow('not on the allowlist');
    (await joinAs('Alex', second)).chat('/whitelist add Kai');
    await vi.waitUntil(() => existsSync(join(dir, 'whitelist.json')), 30_000);
    expect(await rpc('players')).toEqual(fails('No server with management is running'));
    expect(second.output).not.toContain('Management');
  },
  SLOW,
);

test(
  "twill dev takes vanilla's keys, with TLS and the owner's secret",
  async () => {
    const { pfx, cert } = makeKeys('sesame');
    const secret = 'k'.repeat(40);
    const keys = [
      'enabled=true',
      `secret=${secret}`,
      'tls-keystore=keys.p12',
      'tls-keystore-password=old',
      'allowed-origins=https://a.example, *',
    ];
    const properties = keys.map((key) => `management-server-${key}\n`).join('');
    const dir = folderWith({ 'keys.p12': pfx, 'cert.pem': cert, 'server.properties': properties });
    const env = { MINECRAFT_MANAGEMENT_TLS_KEYSTORE_PASSWORD: 'sesame' };
    const dev = new TwillProcess(['dev', temporaryFolder(), '--dir', dir, '--port', '0'], { env });
    await dev.waitFor(READY);
    const [, url] = await dev.waitFor(/^Management: (wss:\S+)/m);
    expect(dev.output.match(/warning: .*?\./g)).toEqual(['warning: No browser sends the allowed origin " *".']);
    expect(await twill('rpc', '--dir', dir, 'players')).toEqual([0, '[]\n']);

    onTestFinished(() => void vi.unstubAllEnvs());
    const remote = (value, ...args) => {
      vi.stubEnv('TWILL_MANAGEMENT_SECRET', value);
      return twill('rpc', 'players', '--url', url, ...args);
    };
    const trust = ['--ca', join(dir, 'cert.pem')];
    expect(await remote(secret, ...trust)).toEqual([0, '[]\n']);
    expect(await remote(secret)).toEqual(fails('self-signed'));
    expect(await remote('w'.repeat(40), ...trust)).toEqual(fails('refused the secret'));
    expect(await remote('', ...trust)).toEqual(fails('TWILL_MANAGEMENT_SECRET'));

    await dev.stop('SIGKILL');
    expect(await twill('rpc', '--dir', dir, 'players')).toEqual(fails('No server with management is running'));
    expect([dev.output.includes(secret), existsSync(join(dir, 'management-secret.txt'))]).toEqual([false, false]);
  },
  SLOW,
);

test.each([
  ['secret=hunter2', 'exactly 40 characters'],
  ['host=0.0.0.0', 'needs TLS on 0.0.0.0'],
  ['tls-enabled=true', 'names no file'],
  ['tls-keystore=none.p12', 'none.p12 cannot be read'],
  ['tls-keystore=server.properties', 'cannot use its TLS keys'],
  ['port=http', 'line 1: management-server-port'],
])(
  'management-server-%s stops the start before the world is opened',
  async (line, message) => {
    const listen = Server.prototype.listen;
    const spy = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (...args) {
      if (!JSON.stringify(args).includes('127.0.0.1')) throw new Error('Not on loopback');
      return listen.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
    const dir = folderWith({ 'server.properties': `management-server-${line}` });
    const [code, output] = await twill('dev', temporaryFolder(), '--dir', dir, '--port', '0', '--management');
    expect([code, output]).toEqual(fails(message));
    expect([output.includes('hunter2'), readdirSync(dir).includes('world')]).toEqual([false, false]);
  },
  SLOW,
);

test(
  'a management port that is taken stops the server, unless --no-management is given',
  async () => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await once(taken, 'listening');
    const { port } = taken.address();
    const dir = folderWith({ 'server.properties': `management-server-enabled=true\nmanagement-server-port=${port}` });
    const args = ['dev', temporaryFolder(), '--dir', dir, '--port', '0'];
    expect(await twill(...args)).toEqual(fails(`port ${port} is already in use`));
    await new TwillProcess([...args, '--no-management']).waitFor(READY);
  },
  SLOW,
);

test('twill rpc explains a slip before it connects', async () => {
  // With no secret to send, not even a faulty check could lead to a connection.
  vi.stubEnv('TWILL_MANAGEMENT_SECRET', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await twill('rpc')).toEqual(fails('Name a method'));
  expect(await twill('rpc', 'serversettings/motd/set', 'Hello')).toEqual(fails('Text needs its quotes'));
  expect(await twill('rpc', 'players', '--url', '127.0.0.1:1')).toEqual(fails('--url is an address'));
  expect(await twill('rpc', 'players', '--url', 'ws://server.invalid')).toEqual(fails('unencrypted'));
});

test('a stored setting reads back, and the other lines keep their meaning', () => {
  const texts = fc.constantFrom('a=1', 'a=1\\', 'MOTD : x\\\n  y\na=1\n', '# motd=z\r\na=1\r\nmotd=1\r\nmotd=2');
  fc.assert(
    fc.property(texts, fc.string({ unit: 'binary' }), (text, value) => {
      const written = new ServerProperties(new ServerProperties(text, 'file').textWith('motd', value), 'file');
      expect([written.string('motd') ?? '', written.string('a')]).toEqual([value.trimEnd(), '1']);
    }),
  );
});
