import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import cases from './fixtures/event-phases.json';

describe.each(['generated code', 'code generation forbidden'])('%s', (mode) => {
  let core: typeof import('@twillmc/core');
  let attempts = 0;

  beforeAll(async () => {
    core = await import('@twillmc/core');
    if (mode === 'generated code') return;
    // What a content security policy does. The library remembers the refusal, so this mode runs last.
    const refuse = () => {
      attempts++;
      throw new EvalError('Code generation from strings disallowed for this context');
    };
    vi.stubGlobal('Function', new Proxy(Function, { construct: refuse }));
  });
  afterAll(() => vi.unstubAllGlobals());

  const notification = () => core.EventFactory.create<unknown[]>({ name: 'TEST' });
  const arrayBacked = (options = {}) =>
    core.EventFactory.createArrayBacked<(...args: unknown[]) => unknown>(
      (listeners) =>
        (...args) =>
          listeners.map((listener) => listener(...args)),
      { name: 'TEST', ...options },
    );
  const isolatedKinds = [
    ['create', notification],
    ['createArrayBacked', () => arrayBacked({ fallback: 'pass' })],
  ] as const;

  describe.each(isolatedKinds)('%s', (_, create) => {
    test('orders phases as Fabric did in every recorded case', () => {
      for (const { id, ops, threw, invokes, order } of cases) {
        const event = create();
        let called = [];
        const fire = () => {
          called = [];
          event.invoker()();
          return called;
        };
        const seen = { id, threw: [], invokes: [] };
        for (const [index, [op, a, b]] of ops.entries()) {
          const listener = () => called.push(a);
          try {
            if (op === 'invoke') seen.invokes.push(fire());
            else if (op === 'order') event.addPhaseOrdering(a, b);
            else if (b === null) event.register(listener);
            else event.register(b, listener);
          } catch {
            seen.threw.push(index);
          }
        }
        expect({ ...seen, order: fire() }).toEqual({ id, threw, invokes, order });
      }
    });

    test('knows the default phase by its value', () => {
      const event = create();
      const called = [];
      event.addPhaseOrdering(core.Identifier.of('fabric', 'default'), 'demo:a');
      event.register('demo:a', () => called.push('late'));
      event.register(() => called.push('default'));
      event.invoker()();
      expect(called).toEqual(['default', 'late']);
    });

    test('passes on exactly the arguments given, however many', () => {
      const event = create();
      const calls = [];
      event.register((...args) => calls.push(args));
      const sent = [[1, 2], [], [undefined], [1, 2, 3, 4, 5, 6, 7, 8], [3, 4]];
      const kept = event.invoker();
      for (const args of sent) event.invoker()(...args);
      for (const args of sent) kept(...args);
      expect(calls).toEqual([...sent, ...sent]);
    });

    test('an old invoker does not bring back the old listeners', () => {
      const event = create();
      const called = [];
      event.register(() => called.push('a'));
      const old = event.invoker();
      event.register(() => called.push('b'));
      old(1, 2);
      event.invoker()(1, 2);
      expect(called).toEqual(['a', 'a', 'b']);
    });

    test('registering and disposing during a firing', () => {
      const event = create();
      const called = [];
      const first = event.register(() => {
        called.push('first');
        first.dispose();
        third.dispose();
        event.register(() => called.push('added'));
      });
      event.register(() => called.push('second'));
      const third = event.register(() => called.push('third'));
      event.invoker()();
      event.invoker()();
      expect(called).toEqual(['first', 'second', 'second', 'added']);
    });

    test('whatever its listeners do, each that is still registered runs once, in order and in its own scope', () => {
      collectProblems();
      const step = fc.record({
        disposes: fc.option(fc.nat(7)),
        adds: fc.boolean(),
        throws: fc.boolean(),
        result: fc.constantFrom(undefined, null, 1),
      });
      const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        const event = create();
        const called = [];
        const registrations = steps.map(({ disposes, adds, throws, result }, i) =>
          asMod(`mod${i}`, () =>
            event.register((a, b) => {
              called.push([core.Scope.current.owner, a, b]);
              registrations[disposes]?.dispose();
              if (adds) event.register(() => {});
              if (throws) throw new Error('boom');
              return result;
            }),
          ),
        );
        const invoker = event.invoker();
        const [expected, disposed] = [[], new Set()];
        for (const round of [1, 2]) {
          invoker(round, 'b');
          for (const [i, { disposes }] of steps.entries()) {
            if (disposed.has(i)) continue;
            expected.push([`mod${i}`, round, 'b']);
            disposed.add(disposes);
          }
        }
        expect([called, core.Scope.current]).toEqual([expected, undefined]);
      });
      fc.assert(property);
    });

    test('a throwing listener is reported once with its mod, and the others run', () => {
      const problems = collectProblems();
      const event = create();
      const after = vi.fn();
      asMod('broken', () =>
        event.register(() => {
          throw new Error('boom');
        }),
      );
      event.register(after);
      event.invoker()();
      event.invoker()();
      expect(after).toHaveBeenCalledTimes(2);
      expect(problems).toMatchObject([
        { code: 'LISTENER_FAILED', mod: 'broken', message: 'A listener of TEST failed: boom' },
      ]);
      expect(core.Scope.current).toBeUndefined();
    });

    test('a rejected promise is reported with its mod', async () => {
      const problems = collectProblems();
      const event = create();
      asMod('slow', () => event.register(() => Promise.reject(Object.create(null))));
      event.invoker()();
      await expect.poll(() => problems).toMatchObject([{ code: 'LISTENER_FAILED', mod: 'slow' }]);
    });

    test('what a listener registers belongs to its mod, not to the one that fired', () => {
      const [event, other] = [create(), create()];
      const owner = asMod('owner', (scope) => {
        event.register(() => other.register(() => {}));
        return scope;
      });
      asMod('firing', (scope) => {
        event.invoker()();
        expect(core.Scope.current).toBe(scope);
      });
      expect(other.listenerCount).toBe(1);
      owner.dispose();
      expect([event.listenerCount, other.listenerCount]).toEqual([0, 0]);
    });

    test('a listener that unloads its own mod can leave nothing behind', () => {
      const event = create();
      asMod('leaving', (scope) =>
        event.register(() => {
          scope.dispose();
          event.register(() => {});
        }),
      );
      event.invoker()();
      expect(event.listenerCount).toBe(0);
    });

    test('hundreds of listeners run in order', () => {
      const event = create();
      const numbers = Array.from({ length: 300 }, (_, i) => i);
      const called = [];
      for (const i of numbers) event.register(() => called.push(i));
      event.invoker()();
      expect(called).toEqual(numbers);
    });

    test('misuse throws at once', () => {
      const event = create();
      expect(() => event.register(undefined)).toThrow(twillError('INVALID_ARGUMENT', 'TEST'));
      expect(() => event.register('demo:a')).toThrow(twillError('INVALID_ARGUMENT'));
      expect(() => event.register('Demo:A', () => {})).toThrow(twillError('INVALID_IDENTIFIER'));
      expect(() => event.addPhaseOrdering('demo:a', 'demo:a')).toThrow(twillError('INVALID_PHASE_ORDERING'));
      expect(event.listenerCount).toBe(0);
    });
  });

  test('a failed listener counts as the fallback', () => {
    collectProblems();
    const event = arrayBacked({ fallback: 'pass', phases: ['demo:z', 'fabric:default'] });
    event.register(() => 'success');
    event.register('demo:z', () => JSON.parse('{'));
    expect(event.invoker()()).toEqual(['pass', 'success']);
  });

  test('without a fallback the error reaches the caller, and a later report names the mod that threw', () => {
    const problems = collectProblems();
    const [inner, outer] = [arrayBacked(), notification()];
    asMod('thrower', () => inner.register(() => JSON.parse('{')));
    asMod('caller', () => outer.register(() => inner.invoker()()));
    expect(() => inner.invoker()()).toThrow(SyntaxError);
    outer.invoker()();
    expect(problems).toMatchObject([{ mod: 'thrower' }]);
  });

  test('a refusal to generate code is not provoked again', () => {
    expect(attempts).toBe(mode === 'generated code' ? 0 : 1);
  });
});
