import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ResourcePack } from '@twillmc/resources';
import { startDev, TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

test("serves the playground's pack, then the mods' assets, then each --pack, and only their resources", async () => {
  const folder = join(temporaryFolder(), 'my pack');
  mkdirSync(join(folder, 'assets/demo'), { recursive: true });
  for (const file of ['assets/demo/a.txt', 'assets/demo/B.txt', 'notes.txt']) writeFileSync(join(folder, file), '');
  const dev = await startDev({ mods: ['examples/facade'], args: ['--pack', folder] });

  const list = await (await fetch(new URL('/packs.json', dev.url))).json();
  const pathsOf = async ({ name, url }) =>
    ResourcePack.fromZip(name, new Uint8Array(await (await fetch(new URL(url, dev.url))).arrayBuffer())).paths;
  expect(list.map(({ name }) => name)).toEqual(['playground', 'facade', 'my pack']);
  expect([await pathsOf(list[1]), await pathsOf(list[2])]).toEqual([
    ['assets/facade/models/block/blank.json'],
    ['assets/demo/a.txt'],
  ]);
  expect(dev.process.output).toContain('assets/demo/B.txt: Skipped');
});

test('a --pack that is no pack stops the command, and says why', async () => {
  const dir = temporaryFolder();
  const twill = new TwillProcess(['dev', 'examples/facade', '--port', '0', '--dir', dir, '--pack', dir]);
  expect(await twill.exited).toBe(1);
  expect(twill.output).toContain('neither a pack.mcmeta nor an assets folder');
});
