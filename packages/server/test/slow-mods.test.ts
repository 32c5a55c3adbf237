import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { EventFactory } from '@twillmc/core';
import { CommandManager, ServerLifecycleEvents, ServerTickEvents } from '@twillmc/game';
import { executeWithin } from '@twillmc/game/internal';
import { defineMod } from '@twillmc/loader';
import { startServer } from '@twillmc/sandbox';
import { bundleProgram } from '@twillmc/test-support/program';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const never = () => new Promise(() => {});
const mod = (id, main) => defineMod({ id, entrypoints: { main } });

/** Lets time run fast until `work` has settled. */
async function hurry(work) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  vi.setTimerTickMode('nextTimerAsync');
  return work().finally(() => vi.useRealTimers());
}

test('listeners that never settle are named, and the server starts, stops and saves without them', async () => {
  const count = AttachmentRegistry.createPersistent('demo:count', z.int32());
  const { SERVER_STARTING, SERVER_STOPPING } = ServerLifecycleEvents;
  const mods = [
    mod('sleeper', () => [SERVER_STARTING, SERVER_STOPPING].map((event) => event.register(never))),
    mod('tidy', () => SERVER_STOPPING.register(async (server) => AttachmentTarget.of(server).setAttached(count, 7))),
  ];
  await using server = await hurry(() => startServer({ mods, expectProblems: ['MOD_SLOW', 'MOD_HUNG'] }));
  await hurry(() => server.restart({ mods: [] }));
  expect(AttachmentTarget.of(server.game).getAttached(count)).toBe(7);
  expect(
    server.problems.map(
      ({ mod, message }) => `${mod} ${/\.(\S+) has not finished after (\d+)/.exec(message).slice(1)}`,
    ),
  ).toEqual([
    'sleeper SERVER_STARTING,5',
    'sleeper SERVER_STARTING,60',
    'sleeper SERVER_STOPPING,5',
    'sleeper SERVER_STOPPING,15',
  ]);
});

test('a command that never settles is named, and given up on', async () => {
  const mods = [mod('sleeper', () => CommandManager.register('nap long', { executes: never }))];
  await using server = await startServer({ mods, expectProblems: ['MOD_SLOW', 'MOD_HUNG'] });
  const source = { server: server.game, permissionLevel: 4, sendFeedback() {}, sendError() {} };
  await hurry(() => executeWithin(source, '/NAP long', 15_000));
  expect(server.problems.at(-1)).toMatchObject({
    mod: 'sleeper',
    message: expect.stringMatching(/\/nap long .* 15 s/),
  });
});

test('/twill timings gives each mod its own time, and not that of the mods it calls', async () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  onTestFinished(() => now.mockRestore());
  const spend = (milliseconds) => () => {
    clock += milliseconds;
  };
  const asked = EventFactory.create();
  const mods = [
    mod('caller', () => {
      ServerTickEvents.END_SERVER_TICK.register(spend(2));
      ServerTickEvents.END_SERVER_TICK.register(() => asked.invoker()());
      CommandManager.register('work', { executes: spend(4) });
    }),
    mod('called', () => asked.register(spend(10))),
  ];
  await using server = await startServer({ mods, permissionLevel: 2 });
  const alex = await server.connect('Alex');
  await alex.run('twill timings 4');
  expect(await server.run('twill timings')).toEqual(['Mods are being timed already']);
  await alex.run('work');
  await server.tick();
  expect(alex.messages).toEqual([
    'Timing mods for 4 ticks',
    '4 ticks took 12.00 ms a tick, 24.0% of 50 ms. The longest took 12.00 ms',
    'called: 10.00 ms a tick, 20.0% of 50 ms',
    'caller: 3.00 ms a tick, 6.0% of 50 ms',
  ]);
  now.mockClear();
  server.game.tick();
  // The start and the end of the tick, for `averageTickTime`. No listener is timed any more.
  expect(now).toHaveBeenCalledTimes(2);
});

test('the watchdog names the mod and the function of a tick that never returns, and ends the process', async () => {
  const program = await bundleProgram(new URL('support/spinning-server.ts', import.meta.url));
  const child = spawn(process.execPath, [program], { stdio: ['ignore', 'ignore', 'pipe'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [output, ending] = await Promise.all([child.stderr.setEncoding('utf8').toArray(), once(child, 'close')]);
  expect([output.join(''), ending]).toEqual([
    expect.stringMatching(
      /^error: The mod "spinner" has held the server for 1 s, .*max-tick-time.*\n +at spinForEver /,
    ),
    [null, 'SIGKILL'],
  ]);
});
