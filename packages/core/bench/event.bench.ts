import { EventEmitter as NodeEmitter } from 'node:events';
import { allocatedBytes, compare, printTarget } from '@twillmc/benchmarks';
import { EventFactory, Scope } from '@twillmc/core';
import { EventEmitter } from 'eventemitter3';
import { SyncHook } from 'tapable';

const FIRINGS = 1000;
const totals = new Int32Array(10);
const state = { step: 1 };
let compiled = 0;

// Each listener and each loop is compiled from text of its own. Closures of one function would share what the engine
// learns about them, which ten mods' listeners do not.
function compile(source: string, values: Record<string, unknown>) {
  return new Function(...Object.keys(values), `/* ${compiled++} */ return ${source}`)(...Object.values(values));
}

function run(title: string, body: (index: number) => string) {
  const listeners = () => Array.from(totals, (_, i) => compile(`(state, n) => { ${body(i)} }`, { totals }));
  const firing = (call: string, target: object) =>
    compile(`() => { for (let n = 0; n < ${FIRINGS}; n++) target.${call}state, n); }`, { target, state });

  const event = EventFactory.create<[state: object, n: number]>();
  for (const [i, listener] of listeners().entries()) new Scope(`mod${i}`).run(() => event.register(listener));
  const hook = new SyncHook<[object, number]>(['state', 'n']);
  for (const [i, listener] of listeners().entries()) hook.tap(`mod${i}`, listener);
  const emitter = new EventEmitter();
  for (const listener of listeners()) emitter.on('tick', listener);
  const nodeEmitter = new NodeEmitter();
  for (const listener of listeners()) nodeEmitter.on('tick', listener);

  const contenders = {
    Twill: firing('invoker()(', event),
    'tapable SyncHook': firing('call(', hook),
    eventemitter3: firing("emit('tick', ", emitter),
    'node:events': firing("emit('tick', ", nodeEmitter),
  };
  const time = compare(`Firing an event with 10 distinct listeners, ${title}`, contenders, { operations: FIRINGS });
  printTarget("share of tapable's time", time.Twill / time['tapable SyncHook'], { atMost: 1.05 });
  printTarget("share of eventemitter3's time", time.Twill / time.eventemitter3, { atMost: 0.75 });
  printTarget('bytes allocated per firing', Math.round(allocatedBytes(contenders.Twill, 20) / FIRINGS), { atMost: 0 });
}

const add = (i: number) => `totals[${i}] += state.step + n;`;
run('each one addition, which the engine inlines', add);
run(
  'each with a long branch that is not taken',
  (i) => `${add(i)} if (n < 0) { ${'console.log(state.a, n);'.repeat(40)} }`,
);
