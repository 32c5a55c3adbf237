import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { temporaryFolder } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';
import { CONFIG } from '../src/common.js';

const mods = [new URL('..', import.meta.url)];

describe.each(SERVER_HOSTS)('on $name', (host) => {
  test("the panel shows the server's greeting in the player's own style", async () => {
    await using server = await startServer({ mods, host, config: { 'config-showcase': { greeting: 'Hello' } } });
    const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
    CONFIG.of(alex.game).update({ 'hud.color': 'white', 'hud.brightness': 0.5, 'hud.style.shout': true });
    expect(alex.hud).toEqual([{ type: 'text', text: 'HELLO', color: 0x808080 }]);
    expect(steve.hud).toEqual([{ type: 'text', text: 'Hello', color: 0xffaa00 }]);
  });

  test('the kit needs the password, which no client is told', async () => {
    await using server = await startServer({ mods, host, config: { 'config-showcase': { 'kit.password': 'sesame' } } });
    const alex = await server.connect();
    expect(alex.payloads.filter(({ body }) => Buffer.from(body).includes('sesame'))).toEqual([]);
    expect(await alex.run('showcase kit')).toEqual(['That is not the password']);
    await alex.run('showcase kit sesame');
    expect([0, 1].map((slot) => alex.serverPlayer.inventory.getStack(slot))).toMatchObject([
      { item: 'minecraft:cake', count: 1 },
      { item: 'minecraft:torch', count: 8 },
    ]);
  });
});

test("an old file's motd becomes the greeting", async () => {
  const dir = temporaryFolder();
  const file = join(dir, 'config/config-showcase.yaml');
  mkdirSync(join(dir, 'config'));
  writeFileSync(file, 'motd: Welcome\n');
  await using server = await startServer({ mods, dir });
  expect((await server.connect()).hud).toMatchObject([{ text: 'Welcome' }]);
  expect(readFileSync(file, 'utf8')).toMatch(/^greeting: Welcome$/m);
});
