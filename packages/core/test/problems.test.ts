import { bus, EventFactory, formatProblem, messageOf, report, Scope, TwillError } from '@twillmc/core';
import { asMod, collectProblems } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';

function watchConsole() {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  return printed.mock.calls;
}

test('a problem that nobody listens for is printed, with its cause if that is an error', () => {
  const printed = watchConsole();
  const cause = new TwillError('DEMO', 'No');
  report({ code: 'A', message: 'First', cause });
  report({ code: 'B', message: 'Second', cause: 'text', mod: 'demo' });
  expect(printed).toEqual([['Twill: First (A)', '\n', cause], ['Twill: [demo] Second (B)']]);
  expect(String(cause)).toBe('TwillError: No');
  expect(formatProblem({ code: 'C', message: 'Third', file: 'a.json', line: 2 })).toBe('a.json:2: Third (C)');
});

test('a bus listener that throws or rejects is reported with its mod, and the others are called', async () => {
  const [problems, heard] = [collectProblems(), vi.fn()];
  expect([bus.emit('demo:rain'), bus.listenerCount('demo:rain')]).toEqual([false, 0]);
  asMod('thrower', () => bus.on('demo:rain', () => JSON.parse('{')));
  asMod('rejecter', () => bus.on('demo:rain', () => Promise.reject(new Error('No'))));
  asMod('listener', () => bus.on('demo:rain', heard));
  expect([bus.emit('demo:rain', 3), bus.listenerCount('demo:rain')]).toEqual([true, 3]);
  await Promise.resolve();
  expect(heard.mock.calls).toEqual([[3]]);
  expect(problems.map(({ code, mod }) => `${code} ${mod}`)).toEqual([
    'LISTENER_FAILED thrower',
    'LISTENER_FAILED rejecter',
  ]);
});

test.each([
  ['an error', new Error('No'), 'inner'],
  ['a string, which cannot carry a name', 'No', 'outer'],
])('%s that passes through two mods is laid to one of them', (_, thrown, mod) => {
  const problems = collectProblems();
  const callAll = (listeners) => () => listeners.map((listener) => listener());
  const [outer, middle, inner] = [EventFactory.create(), ...[1, 2].map(() => EventFactory.createArrayBacked(callAll))];
  asMod('outer', () => outer.register(() => middle.invoker()()));
  asMod('middle', () => middle.register(() => inner.invoker()()));
  asMod('inner', () =>
    inner.register(() => {
      throw thrown;
    }),
  );
  outer.invoker()();
  expect(problems).toMatchObject([{ mod, cause: thrown }]);
  expect(Scope.current).toBeUndefined();
});

test('whatever is thrown has a message', () => {
  expect([new Error('a'), 7, Object.create(null)].map(messageOf)).toEqual(['a', '7', 'a value that cannot be printed']);
});
