import { cpSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '@twillmc/sandbox';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test, vi } from 'vitest';
import { writeLevel } from '../../server/test/support/game-files.js';
import { levelService } from '../src/management/level-service.js';
import { ServerProperties } from '../src/running/server-properties.js';
import { settingsOf } from '../src/serve/serve-settings.js';
import { run } from './run-in-process.js';

/** Starts as `twill dev` does, and gives what Alex finds. */
async function visit(dir: string) {
  using warnings = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const service = await levelService.start({ dir });
  await using server = await startServer({ ...service.serverOptions, dir, mods: ['examples/thirst'], viewDistance: 1 });
  await service.serverStarted(server.game);
  const { inventory, world } = (await server.connect('Alex')).serverPlayer;
  const found = [`${inventory.getStack(0)}`, world.getBlockState({ x: 2, y: 20, z: 2 }).block];
  return {
    hasOldWorld: found.join() === '3 minecraft:diamond,minecraft:gold_block',
    warning: warnings.mock.calls.join(),
  };
}

test('a world that 84be12c made in spite of level-name opens, until its owner moves it', async () => {
  const dir = temporaryFolder();
  cpSync(join(import.meta.dirname, 'fixtures/level-name-84be12c'), dir, { recursive: true });
  writeLevel(join(dir, 'isles'), {});
  for (const _ of ['first start', 'second'])
    expect(await visit(dir)).toEqual({ hasOldWorld: true, warning: expect.stringContaining('level-name is "isles"') });

  renameSync(join(dir, 'world'), join(dir, 'old'));
  expect(await visit(dir)).toEqual({ hasOldWorld: false, warning: '' });
  expect([existsSync(join(dir, 'isles/playerdata')), existsSync(join(dir, 'world'))]).toEqual([true, false]);
  writeFileSync(join(dir, 'server.properties'), 'level-name=old');
  expect(await visit(dir)).toEqual({ hasOldWorld: true, warning: '' });
});

test('a new level-name is followed', async () => {
  const dir = temporaryFolder();
  await visit(dir);
  writeFileSync(join(dir, 'server.properties'), 'level-name=second');
  expect([(await visit(dir)).warning, existsSync(join(dir, 'second/playerdata'))]).toEqual(['', true]);
});

test("the game's other settings are read, and brought into range as it does", () => {
  const text = `pvp=false\nforce-gamemode=true\nspawn-protection=16\nplayer-idle-timeout=5\npause-when-empty-seconds=-1
    entity-broadcast-range-percentage=5\nsimulation-distance=10\nallow-flight=false\naccepts-transfers=true
    hide-online-players=true\nenable-status=false`;
  expect(settingsOf(new ServerProperties(text, 'server.properties'))).toMatchObject({
    gameRules: { pvp: false },
    forceGameMode: true,
    spawnProtectionRadius: 16,
    playerIdleSeconds: 300,
    pauseWhenEmptySeconds: 0,
    entityBroadcastRange: 10,
    simulationDistance: 10,
    allowFlight: false,
    acceptTransfers: true,
    hideOnlinePlayers: true,
    statusReplies: false,
  });
});

test('twill check reads the world, the lists and the secret, and writes none', async () => {
  const dir = temporaryFolder();
  writeFileSync(join(dir, 'server.properties'), 'level-name=isles\nmanagement-server-enabled=true');
  writeFileSync(join(dir, 'ops.json'), '[\n  {"name": "Alex",');
  writeLevel(join(dir, 'isles'), { DataVersion: 2586 });
  const { code, output } = await run('check', 'examples/remote-admin', '--dir', dir);
  expect([code, existsSync(join(dir, 'management-secret.txt'))]).toEqual([1, false]);
  expect(output).toMatch(/ops\.json: Line 2/);
  expect(output).toContain('data version 2586');
}, 60_000);
