import { watchResult } from './guard.js';
import { running } from './running.js';
import type { ListenerSnapshot, Subscription } from './subscription.js';

type Notifier = (...args: unknown[]) => void;

// Past this, the engine no longer optimises the unrolled function and the loop is as fast.
const MAX_UNROLLED = 64;

let mayGenerateCode = true;
let generated = 0;

function notifyFrom(subscriptions: readonly Subscription[], first: number, ...args: unknown[]): void {
  const outer = running.scope;
  for (let i = first; i < subscriptions.length; i++) {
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
}

/**
 * The steps of `notifyFrom` for one number of arguments, with a call site for each listener, which lets the engine
 * inline them. Calls with another number go to `redirect`. (Spreading a rest parameter is ten times slower.)
 *
 * After a throw, or a change of listeners, `notifyFrom` does the rest. That, and reading each shared value into a local
 * once, keeps the function short enough to be inlined itself.
 */
function unroll(snapshot: ListenerSnapshot, arity: number, redirect: Notifier): Notifier {
  const { subscriptions } = snapshot;
  const failOf = (i: number): Subscription['fail'] => (subscriptions[i] as Subscription).fail;
  // Parameters, unlike constants, need no check that they are initialised.
  const shared = {
    snapshot,
    running,
    redirect,
    watch: (result: unknown, i: number) => watchResult(result, failOf(i)),
    fail: (error: unknown, i: number) => failOf(i)(error),
    resume: notifyFrom.bind(undefined, subscriptions),
    ...Object.fromEntries(subscriptions.map(({ listener }, i) => [`l${i}`, listener])),
  };
  const args = Array.from({ length: arity }, (_, i) => `a${i}`).join();
  const calls = subscriptions.map(
    ({ scope }, i) => `if(L.current){i=${i};R.scope=${scope};if((r=l${i}(${args}))!==undefined)W(r,i);`,
  );
  // The counter keeps the source unique: equal sources would share the engine's record of what each site calls.
  generated++;
  // Once `try` is left early, `i` is the last listener that was called, and `resume` goes on after it.
  const source = `"use strict";//${generated}
return function(${args}){if(arguments.length!==${arity})return redirect.apply(null,arguments);
const L=snapshot,R=running,W=watch,outer=R.scope;let i=-1,r;
try{${calls.join('')}R.scope=outer;return${'}'.repeat(calls.length)}}catch(e){fail(e,i)}
R.scope=outer;resume(i+1,${args})}`;
  return new Function(...Object.keys(shared), source)(...Object.values(shared));
}

/** Builds the invoker of a plain notification: it calls each listener in its own scope, isolated from the others. */
export function createNotifier(snapshot: ListenerSnapshot, replace: (better: Notifier) => void): Notifier {
  const { subscriptions } = snapshot;
  if (subscriptions.length === 0) return () => {};
  const loop: Notifier = (...args) => notifyFrom(subscriptions, 0, ...args);
  if (!mayGenerateCode || subscriptions.length > MAX_UNROLLED) return loop;

  const byArity: Notifier[] = [];
  const forArity = (arity: number): Notifier => {
    byArity[arity] ??= unroll(snapshot, arity, (...args) => {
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
    return loop;
  }
}
