import { EventEmitter } from 'node:events';
import { EventFactory, report, Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';
import { asMod, collectGarbage, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

function entities() {
  class Entity {
    #health = 20;
    static create(health: number) {
      return health;
    }
    get health() {
      return this.#health;
    }
    damage(amount: number) {
      this.#health -= amount;
      return this.#health;
    }
  }
  class Snowball extends Entity {}
  class Egg extends Entity {}
  return { Entity, Snowball, Egg };
}

describe('injection points', () => {
  test('a head injector sees the instance and arguments, and cancelling skips all that follows', () => {
    const { Entity } = entities();
    const entity = new Entity();
    const later = vi.fn();
    Mixin.of(Entity).atHead('damage', function (ci, amount) {
      if (amount >= this.health) ci.cancel(-1);
    });
    Mixin.of(Entity).atHead('damage', later);
    Mixin.of(Entity).atReturn('damage', later);
    expect([entity.damage(20), entity.health, later.mock.calls.length]).toEqual([-1, 20, 0]);
    expect([entity.damage(5), entity.health, later.mock.calls.length]).toEqual([15, 15, 2]);
  });

  test('return injectors each see the result of the one before', () => {
    const target = { twice: (n: number): number | undefined => n * 2 };
    Mixin.of(target).atReturn('twice', (ci, n) => ci.setReturnValue(ci.returnValue! + n));
    Mixin.of(target).atReturn('twice', () => 'ignored');
    Mixin.of(target).atReturn('twice', (ci) => ci.setReturnValue(ci.returnValue! * 10));
    expect(target.twice(1)).toBe(30);
    Mixin.of(target).atReturn('twice', (ci) => ci.setReturnValue(undefined));
    expect(target.twice(1)).toBeUndefined();
  });

  test('a wrapper can change arguments and call the method several times', () => {
    const { Entity } = entities();
    Mixin.of(Entity).wrap('damage', function (original, amount) {
      original(amount * 2);
      return original(1) + this.health;
    });
    expect(new Entity().damage(3)).toBe(26);
  });

  test('a call that was held back can go on after the patch is undone, without undone patches', () => {
    const emitter = new EventEmitter();
    const heard = vi.fn();
    const held: (() => void)[] = [];
    emitter.on('packet', heard);
    const scope = asMod('holder', (scope) => {
      Mixin.of(emitter).atHead('emit', (ci) => ci.cancel(false));
      Mixin.of(emitter).wrap('emit', () => false);
      Mixin.of(emitter).wrap('emit', (original, ...args) => held.push(() => original(...args)) > 0);
      return scope;
    });
    emitter.emit('packet', 1, 2);
    scope.dispose();
    expect(heard).not.toHaveBeenCalled();
    held[0]!();
    expect(heard.mock.calls).toEqual([[1, 2]]);
  });

  test('async, generator, symbol-named and static methods', async () => {
    const { Entity, Snowball } = entities();
    const target = {
      load: async (n: number) => n,
      *[Symbol.iterator]() {
        yield 1;
      },
    };
    Mixin.of(target).wrap('load', async (original, n) => (await original(n)) + 1);
    Mixin.of(target).wrap(Symbol.iterator, function* (original) {
      yield* original();
      yield 2;
    });
    Mixin.ofStatic(Snowball).atReturn('create', (ci) => ci.setReturnValue(0));
    expect([await target.load(1), [...target], Snowball.create(5), Entity.create(5)]).toEqual([2, [1, 2], 0, 5]);
  });
});

describe('order and undoing', () => {
  const patches = fc.array(
    fc.record({
      at: fc.constantFrom('atHead', 'atReturn', 'wrap'),
      priority: fc.constantFrom(-1, 999, undefined, 1000, 1001),
      undoRank: fc.nat(),
    }),
    { minLength: 1, maxLength: 8 },
  );

  test('any patches run by priority, can be undone in any order, and leave the property as it was', () => {
    const flags = fc.record({ enumerable: fc.boolean(), writable: fc.boolean(), inherited: fc.boolean() });
    fc.assert(
      fc.property(patches, flags, (plan, { inherited, ...attributes }) => {
        const log: string[] = [];
        const value = () => log.push('method');
        const holder = Object.defineProperty({}, 'run', { value, configurable: true, ...attributes });
        const target = Object.assign(inherited ? Object.create(holder) : holder, { after: 1 });
        const before = Object.entries(Object.getOwnPropertyDescriptors(target));
        let live = plan.map((step, i) => {
          const callback = (original) => [log.push(`${i}`), step.at === 'wrap' && original()];
          const patch = Mixin.of(target)[step.at]('run', callback, { priority: step.priority });
          return { ...step, name: `${i}`, patch };
        });
        for (const next of [...live].sort((a, b) => a.undoRank - b.undoRank)) {
          const sorted = [...live].sort((a, b) => (a.priority ?? 1000) - (b.priority ?? 1000));
          const names = (at) => sorted.filter((step) => step.at === at).map(({ name }) => name);
          log.length = 0;
          target.run();
          expect(log).toEqual([...names('wrap').reverse(), ...names('atHead'), 'method', ...names('atReturn')]);
          next.patch.dispose();
          live = live.filter((step) => step !== next);
        }
        expect(Object.entries(Object.getOwnPropertyDescriptors(target))).toEqual(before);
      }),
    );
  });

  test("a patch's priority overrides its mixin's", () => {
    const target = { text: () => '' };
    const add = (letter) => (ci) => ci.setReturnValue(ci.returnValue + letter);
    const late = Mixin.of(target, { priority: 2000 });
    late.atReturn('text', add('c'));
    Mixin.of(target).atReturn('text', add('b'));
    late.atReturn('text', add('a'), { priority: 0 });
    expect(target.text()).toBe('abc');
  });

  test('an inherited method is patched on the subclass only, and later patches to the parent still show', () => {
    const { Entity, Snowball, Egg } = entities();
    const results = () => [Entity, Snowball, Egg].map((Class) => new Class().damage(1));
    const child = Mixin.of(Snowball).wrap('damage', (original) => original(10));
    expect(results()).toEqual([19, 10, 19]);
    const parent = Mixin.of(Entity).atReturn('damage', (ci) => ci.setReturnValue(-ci.returnValue));
    expect(results()).toEqual([-19, -10, -19]);
    child.dispose();
    Mixin.of(Egg).wrap('damage', (original) => original(2));
    expect(results()).toEqual([-19, -19, -18]);
    parent.dispose();
    expect(results()).toEqual([19, 19, 18]);
    expect(Object.hasOwn(Snowball.prototype, 'damage')).toBe(false);
  });

  test('patching one object leaves its siblings and its keys alone', () => {
    const [patched, other] = [new EventEmitter(), new EventEmitter()];
    using _ = Mixin.of(patched).atHead('emit', (ci) => ci.cancel(true));
    expect([patched.emit('unheard'), other.emit('unheard')]).toEqual([true, false]);
    expect(Object.keys(patched)).toEqual(Object.keys(other));
  });

  test('the stand-in keeps the name, length and properties of the method', () => {
    const target = { chat: Object.assign((_a, _b) => {}, { limit: 256 }) };
    const { name } = target.chat;
    Mixin.of(target).atHead('chat', () => {});
    expect([target.chat.name, target.chat.length, target.chat.limit]).toEqual([name, 2, 256]);
  });

  test('a patch added during a call runs from the next one, and one undone is skipped at once', () => {
    const log: string[] = [];
    const target = { run() {} };
    const first = Mixin.of(target).atHead('run', () => {
      first.dispose();
      second.dispose();
      Mixin.of(target).atReturn('run', () => log.push('added'));
    });
    const second = Mixin.of(target).atReturn('run', () => log.push('undone'));
    target.run();
    expect(log).toEqual([]);
    target.run();
    expect(log).toEqual(['added']);
  });

  test('what other code assigns over a patched method survives, and can be patched in turn', () => {
    const target = { text: () => 'x' };
    const below = Mixin.of(target).wrap('text', (original) => `(${original()})`);
    const captured = target.text;
    const foreign = () => `[${captured()}]`;
    target.text = foreign;
    const above = Mixin.of(target).wrap('text', (original) => `{${original()}}`);
    expect(target.text()).toBe('{[(x)]}');
    below.dispose();
    expect(target.text()).toBe('{[x]}');
    above.dispose();
    expect(target.text).toBe(foreign);
  });

  test('a patched object that nobody holds is collected', async () => {
    const patch = () => {
      const target = new EventEmitter();
      Mixin.of(target).wrap('emit', (original, ...args) => original(...args));
      return new WeakRef(target);
    };
    const reference = patch();
    await collectGarbage();
    expect(reference.deref()).toBeUndefined();
  });
});

describe('ownership and failures', () => {
  test('a patch runs in its mod and leaves with it, while the method runs for its caller', () => {
    const owners: unknown[] = [];
    const note = () => void owners.push(Scope.current?.owner);
    const target = { run: note };
    const scope = asMod('patcher', (scope) => {
      Mixin.of(target).atHead('run', note);
      Mixin.of(target).wrap('run', (original) => void [note(), original()]);
      return scope;
    });
    target.run();
    asMod('caller', () => target.run());
    expect(owners).toEqual(['patcher', 'patcher', undefined, 'patcher', 'patcher', 'caller']);
    expect(scope.registrations).toMatchObject([
      { kind: 'mixin', name: 'Object.run (head)' },
      { kind: 'mixin', name: 'Object.run (wrap)' },
    ]);
    scope.dispose();
    expect(target.run).toBe(note);
  });

  test('a mod that was unloaded in mid-call can finish it, and what it registers does not stay', () => {
    const tick = EventFactory.create();
    const listener = vi.fn();
    const target = { listen: () => tick.register(listener).kind };
    Mixin.of(target).wrap('listen', (original) => original());
    const result = asMod('leaving', (scope) => {
      scope.dispose();
      return target.listen();
    });
    tick.invoker()();
    expect([result, listener.mock.calls]).toEqual(['listener', []]);
  });

  test.each(['atHead', 'atReturn'])('an injector %s that throws is reported once and changes nothing', (at) => {
    const problems = collectProblems();
    const { Entity } = entities();
    asMod('clumsy', () =>
      Mixin.of(Entity)[at]('damage', (ci) => {
        at === 'atHead' ? ci.cancel(0) : ci.setReturnValue(0);
        throw new Error('oops');
      }),
    );
    expect([new Entity().damage(1), new Entity().damage(2)]).toEqual([19, 18]);
    expect(problems).toMatchObject([
      { code: 'INJECTOR_FAILED', mod: 'clumsy', message: expect.stringContaining('Entity.damage failed: oops') },
    ]);
  });

  test('an injector that decides after an await is reported', async () => {
    const problems = collectProblems();
    const target = { run: () => 1 };
    asMod('late', () => Mixin.of(target).atHead('run', async (ci) => ci.cancel(await 2)));
    expect(target.run()).toBe(1);
    await expect.poll(() => problems).toMatchObject([{ mod: 'late', cause: { code: 'CALL_FINISHED' } }]);
  });

  test("a wrapper's own error is blamed on its mod, and the method's is not", () => {
    const problems = collectProblems();
    const onReturn = vi.fn();
    const target = { parse: (text: string) => JSON.parse(text) };
    asMod('wrapping', () => {
      Mixin.of(target).atReturn('parse', onReturn);
      Mixin.of(target).wrap('parse', (original, text) => original(text.trim()));
    });
    for (const text of ['{', undefined as never]) {
      try {
        target.parse(text);
      } catch (cause) {
        report({ code: 'CAUGHT', message: '', cause });
      }
    }
    expect(problems.map(({ mod, cause }) => [mod, cause.name])).toEqual([
      [undefined, 'SyntaxError'],
      ['wrapping', 'TypeError'],
    ]);
    expect(onReturn).not.toHaveBeenCalled();
  });

  const { Entity } = entities();
  test.each([
    [Entity, 'damge', 'MISSING_TARGET', 'Cannot patch Entity.damge: there is no such method. It has damage'],
    [Entity, 'field', 'MISSING_TARGET', 'can be patched on an instance only'],
    [new EventEmitter(), 'removeListeners', 'MISSING_TARGET', 'It has removeListener, removeAllListeners'],
    [Object.create(null), 'run', 'MISSING_TARGET', 'Object.run: there is no such method'],
    [{ run: 3 }, 'run', 'MISSING_TARGET', 'a value of type number'],
    [undefined, 'run', 'MISSING_TARGET', 'not undefined'],
    [Entity, 'health', 'UNPATCHABLE_TARGET', 'getter'],
    [Entity, 'constructor', 'UNPATCHABLE_TARGET', 'constructor'],
    [{ Entity }, 'Entity', 'UNPATCHABLE_TARGET', 'constructor'],
    [Object.freeze({ run() {} }), 'run', 'UNPATCHABLE_TARGET', 'frozen'],
    [Object.seal(new Entity()), 'damage', 'UNPATCHABLE_TARGET', 'sealed'],
  ])('a wrong target is refused: %#', (target, method, code, text) => {
    expect(() => Mixin.of(target).atHead(method, () => {})).toThrow(twillError(code, text));
  });
});
