import { checkFunction, messageOf } from './errors.js';
import { report } from './problems.js';
import { runIn, running } from './running.js';
import { Scope } from './scope.js';
import { timed, timing } from './timing.js';

/** How {@link guard} describes a failure, and what the call returns instead. */
export interface GuardOptions<Fallback> {
  /** The callback's role, as the start of a sentence: `The receiver of demo:ping`. */
  readonly role: string;
  /** The code of the report. Default: `LISTENER_FAILED`. */
  readonly code?: string;
  /** The entry that the callback serves. */
  readonly id?: string;
  /** What a call that throws returns. */
  readonly fallback?: Fallback;
}

/** Reports the failures of a callback that the current scope is registering. */
export function failureReporter({
  role,
  code = 'LISTENER_FAILED',
  id,
}: GuardOptions<unknown>): (cause: unknown) => void {
  const mod = Scope.current?.owner;
  let lastMessage: string | undefined;
  return (cause) => {
    const message = `${role} failed: ${messageOf(cause)}`;
    // A tick listener would otherwise repeat itself twenty times a second.
    if (message === lastMessage) return;
    lastMessage = message;
    report({ code, message, mod, id, cause });
  };
}

/** Passes a rejection of `result`, if it is a promise, to `fail`. */
export function watchResult(result: unknown, fail: (cause: unknown) => void): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
    (result as PromiseLike<unknown>).then(undefined, fail);
  }
}

/**
 * Makes a mod's callback safe to call later. It runs in the scope that is current now. If it throws or rejects, that is
 * reported with the mod's name, but not again while it keeps failing with the same message. A call that throws returns
 * `fallback`.
 *
 * @throws `INVALID_ARGUMENT` if `callback` is not a function.
 * @example
 * declare const filter: (stack: ItemStack) => boolean; // from another mod
 * const safeFilter = guard(filter, { role: 'The item filter', fallback: false });
 * safeFilter(stack);
 */
export function guard<Args extends unknown[], Result, Fallback = undefined>(
  callback: (...args: Args) => Result,
  options: GuardOptions<Fallback>,
): (...args: Args) => Result | Fallback {
  checkFunction(callback, options.role);
  const scope = running.scope;
  const fail = failureReporter(options);
  return (...args) => {
    try {
      const result = runIn(scope, timing.stopwatch ? timed(scope, callback) : callback, ...args);
      watchResult(result, fail);
      return result;
    } catch (error) {
      fail(error);
      return options.fallback as Fallback;
    }
  };
}
