import { bus, EventFactory, Scope } from '@twillmc/core';
import { defineLazyMod, defineMod, loadMods, ModLoader } from '@twillmc/loader';
import { asMod, collectGarbage, collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const SERVER = { environment: 'server' } as const;
const CLIENT = { environment: 'client' } as const;
const ids = (mods) => mods.map(({ id }) => id);
const fail = () => {
  throw new Error('oops');
};

let log: string[];
const takeLog = () => log.splice(0).join(' ');
beforeEach(() => {
  log = [];
});
afterEach(() => {
  vi.useRealTimers();
  if (ModLoader.getAllMods().length > 0) throw new Error(`Still loaded: ${ids(ModLoader.getAllMods())}`);
});

/** A mod that logs each entrypoint's start and end. `extra` adds to an entrypoint. */
function logging(id, { extra = {}, ...fields } = {}) {
  const entrypoint = (name) => (mod) => {
    log.push(`+${id}.${name}`);
    Scope.track('test', name, () => log.push(`-${id}.${name}`));
    return extra[name]?.(mod);
  };
  const entrypoints = { main: entrypoint('main'), server: entrypoint('server'), client: entrypoint('client') };
  return defineMod({ id, entrypoints, ...fields });
}

describe('starting and unloading', () => {
  test('every main runs before any server entrypoint, and all is undone in reverse', async () => {
    const slow = { main: () => Promise.resolve().then(() => void log.push('awaited')) };
    const loaded = await loadMods([logging('b', { depends: { a: '*' } }), logging('a', { extra: slow })], SERVER);
    expect([ids(loaded.mods), takeLog()]).toEqual([['a', 'b'], '+a.main awaited +b.main +a.server +b.server']);
    loaded.dispose();
    loaded.dispose();
    expect([loaded.mods, takeLog()]).toEqual([[], '-b.server -a.server -b.main -a.main']);
  });

  test('unloading a mod takes its dependants, but not those that only recommend it', async () => {
    const mods = [
      logging('a'),
      logging('b', { depends: { a: '*' } }),
      logging('c', { depends: { b: '*' } }),
      logging('fan', { recommends: { a: '*' } }),
    ];
    using loaded = await loadMods(mods, CLIENT);
    takeLog();
    expect([loaded.unload('a'), loaded.unload('a'), ids(loaded.mods)]).toEqual([['c', 'b', 'a'], [], ['fan']]);
    expect(takeLog()).toBe('-c.client -b.client -a.client -c.main -b.main -a.main');
  });

  test('modules are imported outside any scope, and only for their environment', async () => {
    const importer = (name) => async () => {
      log.push(`import:${name}:${Scope.current?.owner}`);
      return { default: () => void log.push(`run:${name}:${Scope.current?.owner}`) };
    };
    const main = async () => ({ DEFINITION: 1 });
    const mod = defineLazyMod({
      id: 'a',
      entrypoints: { main, server: importer('server'), client: importer('client') },
    });
    using loaded = await asMod('caller', () => loadMods([mod], CLIENT));
    expect([loaded.failed, takeLog()]).toEqual([[], 'import:client:undefined run:client:a']);
  });

  test('ModLoader knows the whole set from the first entrypoint on, and what each mod has registered', async () => {
    const main = () => void log.push(`sees b: ${ModLoader.isModLoaded('b', '^2')}`);
    const mods = [logging('a', { extra: { main } }), logging('b', { version: '2.1.0' })];
    using server = await loadMods(mods, { ...SERVER, minecraftVersion: '1.21.4' });
    const client = await loadMods(mods, { ...CLIENT, minecraftVersion: '26.1' });
    const registered = () => ModLoader.getModContainer('b')?.registrations.map(({ name }) => name);
    const onMinecraft = () => ['>=1.21', '1.21.4'].map((range) => ModLoader.isModLoaded('minecraft', range));
    expect(log).toContain('sees b: true');
    expect([ids(ModLoader.getAllMods()), ModLoader.isModLoaded('b', '^1')]).toEqual([['a', 'b'], false]);
    expect([registered(), onMinecraft()]).toEqual([
      ['main', 'server', 'client'],
      [true, false],
    ]);
    client.dispose();
    expect([registered(), onMinecraft()]).toEqual([
      ['main', 'server'],
      [true, true],
    ]);
    server.unload('b');
    expect([ModLoader.isModLoaded('b'), registered()]).toEqual([false, undefined]);
  });

  test('100 rounds of loading and unloading leave no listener and no container behind', async () => {
    const tick = EventFactory.create();
    const listener = vi.fn();
    const references: WeakRef<object>[] = [];
    const main = async (mod) => {
      references.push(new WeakRef(mod), new WeakRef(mod.scope));
      await null;
      mod.scope.run(() => tick.register(listener));
    };
    const mods = [defineMod({ id: 'a', entrypoints: { main, server: main } })];
    const round = async () => {
      using _ = await loadMods(mods, SERVER);
      tick.invoker()();
    };
    for (let i = 0; i < 100; i++) await round();
    tick.invoker()();
    expect(listener).toHaveBeenCalledTimes(200);
    await collectGarbage();
    expect(references.filter((reference) => reference.deref())).toEqual([]);
  });
});

describe('sharing a process', () => {
  test('a server and two clients run each entrypoint once, until its last user leaves', async () => {
    using _loaded = bus.on('mod:loaded', ({ id }) => log.push(`loaded:${id}`));
    using _unloaded = bus.on('mod:unloaded', ({ id }) => log.push(`unloaded:${id}`));
    const mods = [logging('a')];
    const [server, first, second] = await Promise.all([SERVER, CLIENT, CLIENT].map((side) => loadMods(mods, side)));
    expect(takeLog()).toBe('+a.main +a.server +a.client loaded:a');
    const leave = (user) => [user.dispose(), takeLog()][1];
    expect([first, first, server, second].map(leave)).toEqual(['', '', '-a.server', '-a.client -a.main unloaded:a']);
    using _again = await loadMods(mods, SERVER);
    expect(takeLog()).toBe('+a.main +a.server loaded:a');
  });

  test('another mod with the same id is refused, even while the first is still starting', async () => {
    const loading = loadMods([logging('a', { version: '1.0.0' })], SERVER);
    await expect(loadMods([logging('b'), logging('a', { version: '2.0.0' })], CLIENT)).rejects.toThrow(
      twillError('DUPLICATE_MOD', 'a 2.0.0 (defined in code) while another mod with its id is loaded: a 1.0.0'),
    );
    (await loading).dispose();
    expect(takeLog()).toBe('+a.main +a.server -a.server -a.main');
  });

  test('a server entrypoint can start a client of its own mod', async () => {
    const server = async ({ scope }) => {
      const bot = await loadMods([mod], CLIENT);
      scope.run(() => Scope.track('bot', 'helper', bot.dispose));
    };
    const mod = logging('a', { extra: { server } });
    (await loadMods([mod], SERVER)).dispose();
    expect(takeLog()).toBe('+a.main +a.server +a.client -a.client -a.server -a.main');
  });

  test('in any interleaving, starts and ends alternate and a finished load has all it needs', async () => {
    const users = fc.array(fc.tuple(fc.constantFrom('server', 'client'), fc.integer({ min: 1, max: 3 })), {
      maxLength: 6,
    });
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), users, async (scheduler, plan) => {
        log = [];
        const pause = () => scheduler.schedule(Promise.resolve());
        const extra = { main: pause, server: pause, client: pause };
        const mods = [logging('a', { extra }), logging('b', { extra, depends: { a: '*' } }), logging('c', { extra })];
        const history = (entrypoint) => log.flatMap((entry) => (entry.endsWith(entrypoint) ? entry[0] : [])).join('');
        const use = async ([environment, count]) => {
          await pause();
          using loaded = await loadMods(mods.slice(0, count), { environment });
          await pause();
          expect(loaded.mods).toHaveLength(count);
          for (const { id } of loaded.mods) {
            for (const name of ['main', environment]) expect(history(`${id}.${name}`)).toMatch(/^(\+-)*\+$/);
          }
        };
        await scheduler.waitFor(Promise.all(plan.map(use)));
        for (const entry of log) expect(history(entry.slice(1))).toMatch(/^(\+-)+$/);
        expect(ModLoader.getAllMods()).toEqual([]);
      }),
    );
  });
});

describe('failures', () => {
  test.each([
    ['main', fail, '+bad.main -bad.main +fine.main +fine.server'],
    [
      'server',
      async () => fail(),
      '+bad.main +needy.main +fine.main +bad.server -bad.server -needy.main -bad.main +fine.server',
    ],
  ])(
    'a mod that fails in %s is rolled back with its dependants, and the rest go on',
    async (name, entrypoint, steps) => {
      const problems = collectProblems();
      const announced: string[] = [];
      using _loaded = bus.on('mod:loaded', ({ id }) => announced.push(id));
      using _unloaded = bus.on('mod:unloaded', ({ id }) => announced.push(id));
      const mods = [logging('bad', { extra: { [name]: entrypoint } }), logging('needy', { depends: { bad: '*' } })];
      using loaded = await loadMods([...mods, logging('fine')], SERVER);
      expect([takeLog(), ids(loaded.failed), announced]).toEqual([steps, ['bad', 'needy'], ['fine']]);
      expect([ids(loaded.mods), ids(ModLoader.getAllMods())]).toEqual([['fine'], ['fine']]);
      expect(problems).toMatchObject([
        { code: 'MOD_FAILED', mod: 'bad', message: `The ${name} entrypoint of bad 0.0.0 failed: oops` },
        { code: 'DEPENDENCY_FAILED', mod: 'needy', message: expect.stringContaining('needs bad 0.0.0') },
      ]);
      expect(loaded.failed.map(({ problem }) => problem)).toEqual(problems);
    },
  );

  test('a failing client entrypoint is reported once, leaves the server alone, and is tried again later', async () => {
    const problems = collectProblems();
    const mods = [logging('a', { extra: { client: vi.fn().mockImplementationOnce(fail) } })];
    using _server = await loadMods(mods, SERVER);
    const clients = await Promise.all([loadMods(mods, CLIENT), loadMods(mods, CLIENT)]);
    expect([clients.map(({ failed }) => ids(failed)), problems.length]).toEqual([[['a'], ['a']], 1]);
    using _retry = await loadMods(mods, CLIENT);
    expect(takeLog()).toBe('+a.main +a.server +a.client -a.client +a.client');
  });

  test('an entrypoint gets 30 seconds, and cannot register anything after them', async () => {
    vi.useFakeTimers();
    const problems = collectProblems();
    let resume!: () => void;
    const main = async ({ scope }) => {
      await new Promise<void>((resolve) => (resume = resolve));
      scope.run(() => log.push('too late'));
    };
    const loading = loadMods([logging('stuck', { extra: { main } }), logging('fine')], SERVER);
    await vi.advanceTimersByTimeAsync(29_999);
    expect(takeLog()).toBe('+stuck.main');
    await vi.advanceTimersByTimeAsync(1);
    using _ = await loading;
    resume();
    await vi.advanceTimersByTimeAsync(0);
    expect([takeLog(), vi.getTimerCount()]).toEqual(['-stuck.main +fine.main +fine.server', 0]);
    expect(problems).toMatchObject([{ code: 'MOD_TIMED_OUT', message: expect.stringContaining('within 30000 ms') }]);
  });

  test('the time limit covers importing', async () => {
    collectProblems();
    const mod = defineLazyMod({ id: 'a', entrypoints: { main: () => new Promise(() => {}) } });
    using loaded = await loadMods([mod], { ...SERVER, timeout: 1 });
    expect(loaded.failed).toMatchObject([{ id: 'a', problem: { code: 'MOD_TIMED_OUT' } }]);
  });

  test.each([
    ['server', { initialize() {} }, 'has no default export. Write "export default function'],
    ['main', { default: 3 }, 'default export must be a function, not 3'],
    ['main', { default: class Mod {} }, 'default export is a class'],
    ['main', undefined, 'must import a module'],
  ])('a %s module such as %j fails', async (name, module, text) => {
    const problems = collectProblems();
    using _ = await loadMods([defineLazyMod({ id: 'a', entrypoints: { [name]: async () => module } })], SERVER);
    expect(problems).toMatchObject([{ code: 'MOD_FAILED', message: expect.stringContaining(text) }]);
  });
});
