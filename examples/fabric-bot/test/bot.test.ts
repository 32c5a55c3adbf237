import { fileURLToPath } from 'node:url';
import { CommandManager } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { collectProblems } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';

test('the script prints its thirst, drinks, and ends with the server', async () => {
  const problems = collectProblems();
  const mods = [new URL('../../thirst', import.meta.url)];
  const { game, port } = await startFlyingSquid({ mods, port: 0, viewDistance: 1, generation: { name: 'superflat' } });
  onTestFinished(() => game.stop());
  const script = fileURLToPath(new URL('../bot.js', import.meta.url));
  const bot = new TwillProcess([`${port}`], { program: ['--conditions=twill-source', '--import', 'tsx', script] });
  // The mod takes a level every five seconds. That can fall in the tick of any change, of which only the sum is sent.
  await bot.waitFor(/^Thirst: (20|19)$/m);

  const source = { server: game, permissionLevel: 4, sendFeedback() {}, sendError: expect.fail };
  await CommandManager.execute(source, 'thirst set Thirsty 7');
  await bot.waitFor(/^Thirst: [76]\n(Thirst: \d\n)*Thirst: (20|19)$/m);
  await game.stop();
  expect([await bot.exited, problems]).toEqual([0, []]);
}, 120_000);
