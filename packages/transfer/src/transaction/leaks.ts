import { Event, installOnce, messageOf, report, Scope, TwillError } from '@twillmc/core';
import { ServerTickEvents } from '@twillmc/game';
import { HostEvents } from '@twillmc/game/host';
import { currentLifecycle, Frame, stack, usableFrame } from './frame.js';
import type { TransactionContext } from './transaction-context.js';

const PHASE = 'twill:transactions';

/** The scope that opened the outermost transaction. */
let opener: Scope | undefined;
let watching = false;
/** The mods that have left a transaction open. */
const scopesThatLeaked = new WeakSet<Scope>();

/** Aborts the open transaction, if there is one, and reports its mod the first time. */
export function abortLeaked(when: string): void {
  const { root } = stack;
  if (!root || currentLifecycle() !== 'open') return;
  const scope = opener;
  const mod = scope?.owner;
  let failure: { cause: unknown } | undefined;
  try {
    root.unwind();
  } catch (cause) {
    failure = { cause };
  }
  if (!scope || !scopesThatLeaked.has(scope)) {
    const message = `A transaction was left open ${when}, and was aborted. Open it with "using" or Transaction.run, and never await inside it`;
    report({ code: 'TRANSACTION_LEAKED', message, mod });
  }
  if (scope) scopesThatLeaked.add(scope);
  if (failure) report({ code: 'TRANSACTION_CALLBACK_FAILED', message: messageOf(failure.cause), mod, ...failure });
}

const watchTicks = /* @__PURE__ */ installOnce(() => {
  const { START_SERVER_TICK, START_WORLD_TICK, END_WORLD_TICK, END_SERVER_TICK } = ServerTickEvents;
  const steps = [START_SERVER_TICK, START_WORLD_TICK, END_WORLD_TICK, END_SERVER_TICK, HostEvents.AFTER_TICK];
  for (const event of steps as Event<() => void>[]) {
    event.addPhaseOrdering(PHASE, Event.DEFAULT_PHASE);
    event.register(PHASE, () => abortLeaked('across a step of a tick'));
  }
});

/** One microtask serves all the transactions of a synchronous run, and comes before the code after their `await`. */
function watch(): void {
  watching = true;
  watchTicks();
  void Promise.resolve().then(() => {
    watching = false;
    abortLeaked('across an await, or by code that has returned');
    opener = undefined;
  });
}

function abortLeakedOrThrow(scope: Scope | undefined): void {
  // A mod that leaks in every tick would otherwise shut out the listeners after it for good.
  if (opener && opener !== scope && scopesThatLeaked.has(opener)) abortLeaked('again');
  if (!stack.root) return;
  const ofMod = opener ? ` of mod "${opener.owner}"` : '';
  throw new TwillError(
    'TRANSACTION_STATE',
    currentLifecycle() === 'open'
      ? `A transaction${ofMod} is already open: nest this one in it`
      : 'A transaction is closing: Transaction.whenClosed waits until another can be opened',
  );
}

/** Opens the outermost transaction, and sees to it that it ends. */
export function openRoot(): Frame {
  const scope = Scope.current;
  if (stack.root !== undefined) abortLeakedOrThrow(scope);
  if (!watching) watch();
  if (opener !== scope) opener = scope;
  const root = new Frame(undefined, 0);
  stack.root = root;
  return root;
}

/** Opens a child of `parent`, or the outermost transaction if there is no parent. */
export function openFrame(parent: TransactionContext | null | undefined): Frame {
  return parent === undefined || parent === null ? openRoot() : usableFrame(parent).openNested();
}
