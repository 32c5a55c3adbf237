import { join } from 'node:path';
import { FileStore } from '@twillmc/attachments/node';
import { Nbt } from '@twillmc/codec';
import { createWebSocketTransport } from '@twillmc/networking/host';
import { GAME_PATH } from '@twillmc/playground/internal';
import { SandboxClient } from '@twillmc/sandbox/client';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { createClient } from 'minecraft-protocol';
import { afterAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { PASSWORD, query, startCluster } from '../../store-postgres/test/support/cluster.js';

const cluster = await startCluster();
afterAll(() => cluster.destroy());

const uuidOf = (n) => `00000000-0000-0000-0000-${String(n).padStart(12, '0')}`;
const withLevel = (level, others = {}) =>
  Nbt.compound({ ...others, 'fabric:attachments': Nbt.compound({ 'demo:level': Nbt.int(level) }) });

async function withPlayers(dir, count, use) {
  const store = await FileStore.open(join(dir, 'world'), { minecraftVersion: '1.21.4' });
  const visit = async (_, n) => {
    const handle = await store.open({ kind: 'player', uuid: uuidOf(n) });
    return Promise.resolve(use(handle, n)).finally(() => handle.release());
  };
  return Promise.all(Array.from({ length: count }, visit)).finally(() => store.close());
}

async function twill(args, env?) {
  const process = new TwillProcess(args, { env });
  const code = await process.exited;
  expect(process.output).not.toContain(PASSWORD);
  return { code, output: process.output };
}

test('a copy that is interrupted goes on where it was, and the way back keeps the inventories', async () => {
  const [dir, url, count] = [temporaryFolder(), await cluster.createDatabase(), 400];
  const inventory = { Inventory: Nbt.string('kept') };
  await withPlayers(dir, count, (handle, n) => handle.write(withLevel(n, inventory)));
  const interrupted = new TwillProcess(['store', 'copy', dir, url]);
  await interrupted.waitFor(/^20 of 400 players/m);
  await interrupted.stop('SIGKILL');
  // What time does to the leases of a process that was killed.
  await query(url, 'UPDATE twill_players SET lease_until = now() WHERE lease_until IS NOT NULL');

  const again = await twill(['store', 'copy', dir, 'postgres'], { TWILL_STORE: url });
  const [, copied, same] = /Copied (\d+); (\d+) were the same/.exec(again.output).map(Number);
  expect([again.code, copied + same, same >= 20]).toEqual([0, count, true]);

  await withPlayers(dir, 1, (handle) => handle.write(withLevel(-1, inventory)));
  expect(await twill(['store', 'copy', url, dir])).toEqual({
    code: 1,
    output: expect.stringContaining('1 have other attachments there, which --overwrite'),
  });
  expect((await twill(['store', 'copy', url, dir, '--overwrite'])).code).toBe(0);
  expect(await withPlayers(dir, 2, ({ data }) => data)).toEqual([withLevel(0, inventory), withLevel(1, inventory)]);
  const fresh = temporaryFolder();
  expect((await twill(['store', 'copy', url, fresh])).code).toBe(0);
  expect(await withPlayers(fresh, count, ({ data }) => data)).toEqual(
    Array.from({ length: count }, (_, n) => withLevel(n)),
  );
});

test('mistakes are named without the password', async () => {
  const [dir, url] = [temporaryFolder(), await cluster.createDatabase()];
  const mistakes = [
    [['store', 'copy', url.replace('postgres://', 'postgres:/'), dir], 'must be postgres://'],
    [['store', 'copy', dir, url], "no players' files"],
    [['dev', 'examples/thirst', '--dir', dir, '--store', `${url}-missing`], 'does not exist'],
    [['dev', `--stor=${url}`], 'unknown option'],
    [['dev', '--dir', dir, url], 'twill'],
  ];
  for (const [args, reason] of mistakes)
    expect(await twill(args)).toEqual({ code: 1, output: expect.stringContaining(reason) });
});

test('a player takes their data from twill dev to twill serve', async () => {
  const url = await cluster.createDatabase();
  const common = () => ['examples/skills', '--port', '0', '--dir', temporaryFolder()];
  const dev = new TwillProcess(['dev', ...common(), '--store', url]);
  const serve = new TwillProcess(['serve', ...common()], { env: { TWILL_STORE: url } });
  const [, page] = await dev.waitFor(/^Playground: (\S+)\n/m);
  const socket = new WebSocket(new URL(GAME_PATH, page.replace('http', 'ws')), { origin: new URL(page).origin });
  const client = new SandboxClient(createWebSocketTransport(socket), { name: 'Alex', vanilla: true });
  await client.joined;
  dev.type('playerdata set level Alex 40');
  await dev.waitFor(/is now 40/);
  client.disconnect();

  const [, port] = await serve.waitFor(/127\.0\.0\.1:(\d+)\D.*\n.*Ctrl-C/);
  const real = createClient({ host: '127.0.0.1', port: Number(port), username: 'Alex', version: '1.21.4' });
  real.on('ping', (ping) => real.write('pong', ping));
  await serve.waitFor(/Alex joined/);
  serve.type('playerdata get level Alex');
  await serve.waitFor(/level of Alex is 40/);
  expect([await dev.stop(), await serve.stop()]).toEqual([0, 0]);
  expect(dev.output + serve.output).not.toContain(PASSWORD);
});
