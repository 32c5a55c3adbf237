import { EventFactory, Registry, Scope, TwillError } from '@twillmc/core';
import { defineMod, loadMods, ModLoader } from '@twillmc/loader';
import { type CodeSwap, ModSwapper, topLevel } from '@twillmc/loader/internal';
import { expect, onTestFinished, test } from 'vitest';

const QUIET = { stop() {}, start() {} };
const TICK = EventFactory.create<[heard: string[]]>();
const BLOCKS = new Registry<object>('minecraft:block');

const saying = (word: string) => () => void TICK.register((heard) => heard.push(word));
const heard = () => {
  const words: string[] = [];
  TICK.invoker()(words);
  return words.sort();
};
const newServer = (initialize: () => void, more: Partial<CodeSwap> = {}, atImport = () => {}): CodeSwap => ({
  entrypoints: [
    {
      mod: 'base',
      name: 'server',
      load: () =>
        Promise.resolve()
          .then(atImport)
          .then(() => ({ default: initialize })),
    },
  ],
  retired: [],
  added: [],
  ...more,
});

async function start(server = saying('old')) {
  const mods = [
    defineMod({ id: 'base', entrypoints: { main: saying('main'), server } }),
    defineMod({ id: 'addon', depends: { base: '*' }, entrypoints: { server: saying('addon') } }),
    defineMod({ id: 'other', entrypoints: { server: saying('other') } }),
  ];
  const swapper = new ModSwapper(mods, 'server');
  const loaded = await loadMods(swapper.mods, { environment: 'server' });
  onTestFinished(() => {
    loaded.dispose();
    topLevel().forget(Array.from({ length: 201 }, (_, id) => id));
    expect(TICK.listenerCount).toBe(0);
  });
  return { swapper, loaded };
}

test('200 swaps, of which every fifth fails, leave no listener behind and other mods alone', async () => {
  const { swapper, loaded } = await start();
  const untouched = [ModLoader.getModContainer('base')?.scope, loaded.mods[2]?.scope];
  let running = 0;
  topLevel().once(0, 'base', saying('top 0'));
  for (let id = 1; id <= 200; id++) {
    const fails = id % 5 === 4;
    const initialize = () => {
      saying(`new ${id}`)();
      if (fails) throw new Error('Broken');
    };
    const statements = { retired: [{ id: running, why: '' }], added: [id] };
    const code = newServer(initialize, statements, () => void topLevel().once(id, 'base', saying(`top ${id}`)));
    expect(await swapper.swap(code, QUIET)).toMatchObject(fails ? { type: 'failed' } : { mods: ['base', 'addon'] });
    if (!fails) running = id;
    expect(heard()).toEqual(['addon', 'main', `new ${running}`, 'other', `top ${running}`]);
  }
  expect(untouched.map((scope) => scope?.disposed)).toEqual([false, false]);
});

test('definitions that a swap cannot keep ask for a restart', async () => {
  const { swapper } = await start();
  const define = (id: number) => () => void topLevel().once(id, 'base', () => BLOCKS.register(`base:b${id}`, {}));
  const reason = async (code: CodeSwap) => ((await swapper.swap(code, QUIET)) as { reason?: string }).reason;
  const clash = () => {
    throw new TwillError('DUPLICATE_ID', 'It has a packet');
  };
  define(1)();
  const retired = [{ id: 1, why: 'B has changed' }];
  expect(await reason(newServer(saying('new'), { retired }))).toBe('B has changed, and it defines the block base:b1');
  expect(await reason(newServer(saying('new'), { added: [2] }, define(2)))).toBe('the block base:b2 is new');
  expect(await reason(newServer(saying('new'), {}, clash))).toBe('a definition has changed: It has a packet');
  expect(heard()).toContain('old');
  const inEntrypoint = newServer(() => void Scope.track('game rule', 'doRain', () => {}));
  expect(await reason(inEntrypoint)).toMatch(/^the server entrypoint of base defines the game rule doRain as it runs/);
});
