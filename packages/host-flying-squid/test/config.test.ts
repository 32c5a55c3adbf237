import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigOption, defineConfig } from '@twillmc/config';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { defineMod } from '@twillmc/loader';
import { asMod, temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

test("mods read their configs from the server's folder, from their entrypoints on", async () => {
  const dir = temporaryFolder();
  mkdirSync(join(dir, 'config'));
  writeFileSync(join(dir, 'config/demo.toml'), 'rate = 9\n');
  const config = asMod('demo', () => defineConfig('demo', { rate: ConfigOption.integer(3) }));
  const seen: number[] = [];
  const mods = [defineMod({ id: 'demo', entrypoints: { server: () => void seen.push(config.values.rate) } })];
  const { game } = await startFlyingSquid({ mods, dir, port: 0, viewDistance: 1, generation: { name: 'superflat' } });
  seen.push(config.of(game).values.rate);
  await game.stop();
  expect([...seen, config.values.rate]).toEqual([9, 9, 3]);
});
