import { startTickLoop } from '@twillmc/game/host';
import { startServer } from '@twillmc/sandbox';
import { expect, onTestFinished, test, vi } from 'vitest';

test('ticks that are late are made up for, but no more than a second of them', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  let stalled = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + stalled);
  onTestFinished(() => {
    clock.mockRestore();
    vi.useRealTimers();
  });
  let ticks = 0;
  const stop = startTickLoop(() => ticks++);
  const ticksInASecond = (stall) => {
    stalled += stall;
    ticks = 0;
    vi.advanceTimersByTime(1000);
    return ticks;
  };
  expect([0, 500, 3_600_000, 0].map(ticksInASecond)).toEqual([20, 30, 40, 20]);
  stop();
  expect(ticksInASecond(0)).toBe(0);
});

test('a player is sent no more chunks in a tick than their host allows, however long none were due', async () => {
  await using server = await startServer({ viewDistance: 1 });
  const player = (await server.connect('Alex')).serverPlayer;
  const sendChunk = vi.spyOn(player, 'sendChunk');
  Object.defineProperty(player, 'chunkBudget', { value: 4 });
  await server.tick(5);
  await player.teleport({ x: 400, y: 64, z: 0 });
  const sent = [];
  for (let tick = 0; tick < 4; tick++) {
    await server.tick();
    sent.push(sendChunk.mock.calls.length);
  }
  expect(sent).toEqual([4, 8, 9, 9]);
});
