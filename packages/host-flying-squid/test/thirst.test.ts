import { readFileSync, writeFileSync } from 'node:fs';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { HudElementRegistry } from '@twillmc/game';
import { twill } from '@twillmc/host-mineflayer';
import { collectProblems, temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { join, serve } from './support.js';

const mods = [new URL('../../../examples/thirst', import.meta.url)];
const thirstOf = (player) => player && AttachmentTarget.of(player).getAttached(AttachmentRegistry.get('thirst:level'));

test("the mod's config is the file in the server's folder", async () => {
  const dir = temporaryFolder();
  await (await serve({ mods, dir })).game.stop();
  const file = `${dir}/config/thirst.json`;
  writeFileSync(file, readFileSync(file, 'utf8').replace('"rate": 12', '"rate": 60'));
  const { game } = await serve({ mods, dir });
  const { CONFIG } = await import('../../../examples/thirst/src/common.js');
  expect(CONFIG.of(game).values.rate).toBe(60);
});

test('a bot with Twill reads its thirst and drinks, beside a plain bot that gets no play payload', async () => {
  const problems = collectProblems();
  const { game, port, squid } = await serve({ mods, dir: temporaryFolder() });
  const payloads: string[] = [];
  const plain = await join(port, 'Plain', undefined, ({ _client }) =>
    _client.on(
      'packet',
      ({ channel }, { name, state }) => name === 'custom_payload' && state === 'play' && payloads.push(channel),
    ),
  );
  const alex = await join(port, 'Alex', twill({ mods }));
  await expect.poll(() => thirstOf(alex.twill.player)).toBeGreaterThan(15);

  for (const name of ['Alex', 'Plain']) await squid.handleCommand(`thirst set ${name} 5`);
  await expect.poll(() => thirstOf(alex.twill.player)).toBeLessThanOrEqual(5);
  const widgets = HudElementRegistry.render(alex.twill).flatMap((element) => element.widgets);
  widgets.find(({ label }) => label === 'Drink').onPress();
  await expect.poll(() => thirstOf(alex.twill.player)).toBeGreaterThan(15);
  expect(thirstOf(game.getPlayer('Plain'))).toBeLessThanOrEqual(5);

  plain.setControlState('forward', true);
  await expect.poll(() => alex.players.Plain?.entity?.position.distanceTo(alex.entity.position)).toBeGreaterThan(2);
  const heard = new Promise((resolve) => plain.on('messagestr', (text) => text.startsWith('<Alex>') && resolve(text)));
  alex.chat('Cheers');
  expect(await heard).toBe('<Alex> Cheers');
  expect([payloads.filter((channel) => !channel.startsWith('minecraft:')), problems]).toEqual([[], []]);
});
