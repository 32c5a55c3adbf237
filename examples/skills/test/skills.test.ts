import { BlockState } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { SERVER_HOSTS } from '@twillmc/test-support/hosts';
import { expect, test } from 'vitest';

const mods = [new URL('..', import.meta.url)];
const rowsOf = ({ hud }) =>
  hud.filter(({ type }) => type !== 'button').map(({ text, label, value }) => text ?? `${label}: ${value}`);

test.each(SERVER_HOSTS)('practice raises skills and the level, for good, on $name', async (host) => {
  await using server = await startServer({ mods, host });
  const [alex, steve] = [await server.connect('Alex'), await server.connect('Steve')];
  const { overworld } = server.game;
  const pos = { ...overworld.spawnPos, x: overworld.spawnPos.x + 2 };
  overworld.setBlockState(pos, BlockState.of('minecraft:stone'));
  for (let i = 0; i < 3; i++) await alex.press('Train archery');
  await alex.useBlock(pos);
  expect([rowsOf(alex), rowsOf(steve)]).toEqual([['Level 2', 'Archery 1: 2', 'Tinkering 0: 1'], ['Level 1']]);
  expect(alex.messages).toContain('Archery is now rank 1');

  await server.run('playerdata set level Alex 40');
  await alex.kill();
  await alex.respawn();
  await server.restart();
  expect(rowsOf(await server.connect('Alex'))).toEqual(['Level 40', 'Archery 1: 2', 'Tinkering 0: 1']);
});
