import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { startDev } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { showing, writeMod } from './write-mod.js';

async function statusOf(url, options = {}) {
  const [response] = await once(request(url, { agent: false, ...options }).end(), 'response');
  return response.resume().statusCode;
}

function tryOpening(url, headers = {}) {
  const socket = new WebSocket(url, { headers });
  return once(socket, 'open').then(
    () => socket.close() ?? 'open',
    (error) => error.message.slice(-3),
  );
}

/** The text of the page and of every script and source map that it leads to. */
async function everythingServed(url) {
  const paths = new Set(['']);
  let all = '';
  for (const path of paths) {
    const text = await (await fetch(url + path)).text();
    all += text;
    for (const [name] of text.matchAll(/[\w-]+-[A-Z0-9]{8}\.js(\.map)?/g)) paths.add(name);
  }
  return all;
}

test('only its own page and local programs are served', async () => {
  const { url } = await startDev({ mods: ['examples/thirst'] });
  const { hostname, port, origin } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'; script-src 'self'");
  expect(policy).not.toContain('unsafe');

  const allowed = [{}, { origin }, { host: `LOCALHOST:${port}`, origin: `http://localhost:${port}` }];
  const refused = [
    { host: `other.invalid:${port}` },
    { host: `127.0.0.1.other.invalid:${port}` },
    { host: `other.invalid:${port}`, origin: `http://other.invalid:${port}` },
    { origin: 'http://other.invalid' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ];
  const answers = (headers) =>
    Promise.all([
      statusOf(url, { headers }),
      tryOpening(`${url}game`, headers),
      tryOpening(`${url}inspector`, headers),
    ]);
  for (const headers of allowed) expect(await answers(headers)).toEqual([200, 'open', 'open']);
  for (const headers of refused) expect(await answers(headers)).toEqual([403, '403', '403']);

  for (const path of ['/package.json', '/../package.json', '/examples/thirst/src/server.ts', '//', '/%']) {
    expect(await statusOf(url, { path })).toBe(404);
  }
  expect(await statusOf(url, { method: 'POST' })).toBe(405);
  expect(await tryOpening(`${url}other`)).toBe('404');

  for (const [path, size] of [
    ['game', 3 * 2 ** 20],
    ['inspector', 1000],
  ] as const) {
    const socket = new WebSocket(url + path);
    await once(socket, 'open');
    socket.send(new Uint8Array(size));
    expect((await once(socket, 'close'))[0]).toBe(1009);
  }
  expect(await statusOf(url)).toBe(200);
});

test('no server code is served, by any route', async () => {
  const mods = temporaryFolder();
  const server = `import './vault.js'; export type Key = string; export const key = 'PRIVATE_KEY'; export default () => {};`;
  const withServer = (id, files) =>
    writeMod(mods, id, { 'server.ts': server, 'vault.ts': 'globalThis.vault = "PRIVATE_VAULT";', ...files });
  const leak = (from, rest = '') => `import * as all from '${from}' ${rest};\nexport default () => console.log(all);`;
  const map = { version: 3, sources: ['server.ts'], sourcesContent: [server], names: [], mappings: 'AAAA' };

  withServer('honest', {
    'client.ts': `import { type Key } from './server.js';\n${showing('honest', 'PUBLIC')} // A comment`,
  });
  withServer('prebuilt', {
    'client.ts': leak('./built.js'),
    'built.js': 'export const built = "BUILT";\n//# sourceMappingURL=built.js.map',
    'built.js.map': JSON.stringify(map),
  });
  withServer('direct', { 'client.ts': leak('./server.js') });
  withServer('indirect', {
    'main.ts': `export * from './between.js';`,
    'between.ts': `export const load = () => import('./server.js');`,
  });
  withServer('quoting', { 'client.ts': leak('./server.ts', 'with { type: "text" }') });
  symlinkSync('server.ts', join(withServer('linked', { 'client.ts': leak('./link.js') }), 'link.ts'));
  writeMod(mods, 'nosy', { 'client.ts': leak('../honest/server.js') });

  const { url, process: twill } = await startDev({ mods: [mods] });
  const refusals = () =>
    [...twill.output.matchAll(/\[(\w+)\] .*\.ts:1: .*the server entrypoint/g)].map((match) => match[1]);
  await expect.poll(refusals).toEqual(['direct', 'indirect', 'linked', 'nosy', 'quoting']);
  const served = await everythingServed(url);
  expect(
    ['PUBLIC', '// A comment', 'BUILT', 'PRIVATE_KEY', 'PRIVATE_VAULT'].filter((text) => served.includes(text)),
  ).toEqual(['PUBLIC', '// A comment', 'BUILT']);
});
