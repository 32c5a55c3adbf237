import { ServerLifecycleEvents, ServerTickEvents } from '@twillmc/game';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { TestServer } from './support.js';

test('each task runs in exactly the ticks that it is due, until it is disposed', () => {
  const ticks = fc.integer({ min: 1, max: 6 });
  const plan = fc.record({ repeats: fc.boolean(), delay: ticks, start: ticks, lifetime: ticks.map((n) => n * 2) });
  fc.assert(
    fc.property(fc.array(plan, { maxLength: 6 }), (plans) => {
      const server = new TestServer();
      const runs = plans.map((): number[] => []);
      const registrations = [];
      while (server.ticks < 20) {
        server.tick();
        for (const [i, { repeats, delay, start, lifetime }] of plans.entries()) {
          if (server.ticks === start)
            registrations[i] = server.scheduler[repeats ? 'every' : 'after'](delay, () => runs[i].push(server.ticks));
          if (server.ticks === start + lifetime) registrations[i].dispose();
        }
      }
      const due = plans.map(({ repeats, delay, start, lifetime }) => {
        const times = Math.min(Math.floor(lifetime / delay), repeats ? Infinity : 1);
        return Array.from({ length: times }, (_, n) => start + (n + 1) * delay);
      });
      expect(runs).toEqual(due);
    }),
  );
});

test("tasks run in order before the tick's events, and one that they add waits for the next tick", () => {
  const server = new TestServer();
  const order = [];
  asMod('demo', () => ServerTickEvents.START_SERVER_TICK.register(() => order.push('tick')));
  server.scheduler.after(1, () => server.scheduler.after(0, () => order.push('added')));
  server.scheduler.after(0, () => order.push('first'));
  server.scheduler.after(1, () => cancelled.dispose());
  const cancelled = server.scheduler.after(1, () => order.push('cancelled'));
  server.scheduler.after(1, () => order.push('last'));
  server.tick(2);
  expect(order).toEqual(['first', 'last', 'tick', 'added', 'tick']);
});

test('a task that throws is reported with its mod, and still repeats', () => {
  const problems = collectProblems();
  const server = new TestServer();
  const task = vi.fn(() => JSON.parse('{'));
  asMod('demo', () => server.scheduler.every(1, task));
  server.tick(3);
  expect([task.mock.calls.length, problems[0].mod]).toEqual([3, 'demo']);
});

test('a task leaves its mod when it has run, and ends with its mod', () => {
  const server = new TestServer();
  const task = vi.fn();
  const scope = asMod('demo', (scope) => {
    server.scheduler.after(1, task);
    server.scheduler.every(2, task);
    return scope;
  });
  server.tick();
  expect(scope.registrations.map(({ name }) => name)).toEqual(['every 2 ticks']);
  scope.dispose();
  server.tick(4);
  expect(task).toHaveBeenCalledTimes(1);
});

test("a server's stop ends its own tasks, also those added later", () => {
  const stopped = new TestServer();
  const running = new TestServer();
  const runs = [];
  stopped.scheduler.every(1, () => runs.push('before'));
  running.scheduler.every(1, () => runs.push('other server'));
  ServerLifecycleEvents.SERVER_STOPPED.invoker()(stopped);
  stopped.scheduler.after(1, () => runs.push('after'));
  stopped.tick();
  running.tick();
  expect(runs).toEqual(['other server']);
});

test('a delay is a whole number from 0, and a period one from 1', () => {
  const { scheduler } = new TestServer();
  for (const ticks of [-1, 0.5, Number.NaN])
    expect(() => scheduler.after(ticks, () => {})).toThrow(twillError('INVALID_ARGUMENT'));
  expect(() => scheduler.every(0, () => {})).toThrow(twillError('INVALID_ARGUMENT', 'period'));
});
