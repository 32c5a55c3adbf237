import { watchResult } from './guard.js';
import { running } from './running.js';
import type { Subscription } from './subscription.js';

type Notifier = (...args: unknown[]) => void;

// Past this, the engine no longer optimises the unrolled function and the loop is as fast.
const MAX_UNROLLED = 64;

let mayGenerateCode = true;
let generated = 0;

function loop(subscriptions: readonly Subscription[]): Notifier {
  return (...args) => {
    const outer = running.scope;
    for (let i = 0; i < subscriptions.length; i++) {
      const { active, scope, listener, fail } = subscriptions[i] as Subscription;
      if (!active) continue;
      running.scope = scope;
      try {
        watchResult(listener(...args), fail);
      } catch (error) {
        fail(error);
      }
    }
    running.scope = outer;
  };
}

/**
 * The same steps as `loop` for one number of arguments, with a call site for each listener, which lets the engine
 * inline them. Calls with another number go to `redirect`. (Spreading a rest parameter is ten times slower.)
 */
function unroll(subscriptions: readonly Subscription[], arity: number, redirect: Notifier): Notifier {
  const args = Array.from({ length: arity }, (_, i) => `a${i}`).join();
  const constants = subscriptions.map((_, i) => `const s${i}=all[${i}],l${i}=s${i}.listener;`);
  const calls = subscriptions.map(
    ({ scope }, i) =>
      `if(s${i}.active===true){running.scope=${scope};` +
      `try{const r=l${i}(${args});if(r!==undefined)watch(r,s${i}.fail)}catch(e){s${i}.fail(e)}}`,
  );
  // The counter keeps the source unique: equal sources would share the engine's record of what each site calls.
  const source = `"use strict";//${generated++}
const running=state,watch=watcher;${constants.join('')}
return function(${args}){if(arguments.length!==${arity})return redirect.apply(null,arguments);
const outer=running.scope;${calls.join('')}running.scope=outer}`;
  return new Function('all', 'state', 'watcher', 'redirect', source)(subscriptions, running, watchResult, redirect);
}

/** Builds the invoker of a plain notification: it calls each listener in its own scope, isolated from the others. */
export function createNotifier(subscriptions: readonly Subscription[], replace: (better: Notifier) => void): Notifier {
  if (!mayGenerateCode || subscriptions.length === 0 || subscriptions.length > MAX_UNROLLED) return loop(subscriptions);

  const byArity: Notifier[] = [];
  const forArity = (arity: number): Notifier => {
    byArity[arity] ??= unroll(subscriptions, arity, (...args) => {
      const fitting = forArity(args.length);
      replace(fitting);
      fitting(...args);
    });
    return byArity[arity];
  };
  try {
    // Types are gone at run time, so the listeners' parameters are the best first guess.
    return forArity(Math.max(...subscriptions.map(({ listener }) => listener.length)));
  } catch (error) {
    // A content security policy forbids `new Function`.
    if (!(error instanceof EvalError)) throw error;
    mayGenerateCode = false;
    return loop(subscriptions);
  }
}
