import { bus, EventFactory, guard, installOnce, report, Scope } from '@twillmc/core';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';

function capturePrinted() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([line]) => line);
}

test('disposing undoes registrations newest first, once, past one that fails', () => {
  const problems = collectProblems();
  const undone = [];
  const scope = new Scope('demo');
  scope.run(() => {
    Scope.track('thing', 'a', () => undone.push('a'));
    Scope.track('thing', 'b', () => JSON.parse('{'));
    Scope.track('thing', 'c', () => undone.push('c'));
    Scope.track('thing', 'early', () => undone.push('early')).dispose();
  });
  expect(scope.registrations.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
  scope.dispose();
  scope.dispose();
  expect(undone).toEqual(['early', 'c', 'a']);
  expect(problems).toMatchObject([{ code: 'DISPOSE_FAILED', mod: 'demo' }]);
  expect(() => scope.run(() => {})).toThrow(twillError('SCOPE_DISPOSED', 'demo'));
});

test('`using` disposes registrations and scopes', () => {
  const event = EventFactory.create();
  {
    using _registration = event.register(() => {});
    using scope = new Scope('demo');
    scope.run(() => event.register(() => {}));
    expect(event.listenerCount).toBe(2);
  }
  expect(event.listenerCount).toBe(0);
});

test('a scope ends at an await and after a throw', async () => {
  using scope = new Scope('demo');
  expect(() => scope.run(() => JSON.parse('{'))).toThrow();
  const owners = await scope.run(async () => [Scope.current?.owner, await null, Scope.current?.owner]);
  expect(owners).toEqual(['demo', null, undefined]);
});

test('what installOnce hooks in outlives its first user', () => {
  const event = EventFactory.create();
  const install = installOnce(() => event.register(() => {}));
  const first = new Scope('first');
  first.run(install);
  first.dispose();
  install();
  expect(event.listenerCount).toBe(1);
});

test('guard gives a callback its scope and a fallback, and reports each new failure', () => {
  const problems = collectProblems();
  const parse = asMod('demo', () =>
    guard((text: string) => [JSON.parse(text), Scope.current?.owner], {
      role: 'The parser',
      id: 'demo:p',
      fallback: 0,
    }),
  );
  expect(['1', '{', '{', ''].map((text) => parse(text))).toEqual([[1, 'demo'], 0, 0, 0]);
  expect(problems).toMatchObject([
    { mod: 'demo', id: 'demo:p' },
    { mod: 'demo', id: 'demo:p' },
  ]);
});

test('a report is printed only when nobody listens', () => {
  const printed = capturePrinted();
  const problem = { code: 'BAD_VALUE', message: 'too big', mod: 'demo', file: 'a.json', line: 3 };
  const scope = new Scope('tool');
  scope.run(() => bus.on('problem', () => {}));
  report(problem);
  scope.dispose();
  report(problem);
  expect(printed()).toEqual(['Twill: [demo] a.json:3: too big (BAD_VALUE)']);
});

test('a failing problem listener neither loops nor hides the problem from the next', () => {
  const printed = capturePrinted();
  asMod('tool', () => bus.on('problem', () => JSON.parse('{')));
  const problems = collectProblems();
  report({ code: 'BAD_VALUE', message: 'too big' });
  expect(problems).toMatchObject([{ code: 'BAD_VALUE' }]);
  expect(printed()).toEqual([expect.stringContaining('[tool] A bus listener for "problem" failed')]);
});

test('a second copy of the package is reported to the first', async () => {
  const problems = collectProblems();
  vi.resetModules();
  const second = await import('@twillmc/core');
  expect(problems).toEqual([]);
  second.EventFactory.create().register(() => {});
  expect(problems).toMatchObject([
    { code: 'DUPLICATE_CORE', message: expect.stringMatching(/file:.*core.* and file:.*core/) },
  ]);
});
