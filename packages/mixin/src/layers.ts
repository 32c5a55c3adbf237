// A patch switches scopes by hand, since a callback for that would double the time of a call.
import { Scope } from '@twillmc/core';
import { blame, failureReporter, running, timed, timing, watchResult } from '@twillmc/core/internal';
import { InjectorCall } from './callback-info.js';
import { callPatch, type Method } from './calling.js';

/** A method with some of its patches around it. */
export type Call = (self: unknown, args: unknown[]) => unknown;

/** Where in a method a patch runs. */
export type InjectionPoint = 'head' | 'return' | 'wrap';

/** One patch of a method, which belongs to the scope that makes it. */
export class Layer {
  readonly at: InjectionPoint;
  readonly priority: number;
  /** Set on undo, so that a call that is under way skips the patch. */
  removed = false;
  readonly callback: Method;
  readonly scope: number = running.scope;
  /** Reports what an injector threw. */
  readonly fail: (cause: unknown) => void;

  constructor(at: InjectionPoint, priority: number, callback: Method, label: string) {
    this.at = at;
    this.priority = priority;
    this.callback = callback;
    this.fail = failureReporter({ role: `The injector at the ${at} of ${label}`, code: 'INJECTOR_FAILED' });
  }
}

function timedInjector({ scope, callback }: Layer, self: unknown): Method {
  return timed(scope, callback.bind(self));
}

/** Runs an injector in its scope, and returns whether it set a result. One that throws is reported, and sets none. */
function runInjector(layer: Layer, self: unknown, ci: InjectorCall, args: unknown[]): boolean {
  if (layer.removed) return false;
  const outer = running.scope;
  running.scope = layer.scope;
  try {
    const result = callPatch(timing.stopwatch ? timedInjector(layer, self) : layer.callback, self, ci, args);
    running.scope = outer;
    if (result) watchResult(result, layer.fail);
    return ci.hasResult;
  } catch (error) {
    running.scope = outer;
    blame(layer.scope, error);
    layer.fail(error);
    return false;
  } finally {
    ci.closed = true;
  }
}

function withHead(inner: Call, layer: Layer): Call {
  return (self, args) => {
    const ci = new InjectorCall(undefined);
    const isCancelled = runInjector(layer, self, ci, args);
    return isCancelled ? ci.returnValue : inner(self, args);
  };
}

function withReturn(inner: Call, layer: Layer): Call {
  return (self, args) => {
    const result = inner(self, args);
    const ci = new InjectorCall(result);
    const isReplaced = runInjector(layer, self, ci, args);
    return isReplaced ? ci.returnValue : result;
  };
}

/** An unloaded mod is finishing a call, and what it registers must not stay. */
function runForUnloaded({ owner }: Scope, method: Call, self: unknown, args: unknown[]): unknown {
  const temporary = new Scope(owner);
  try {
    return temporary.run(() => method(self, args));
  } finally {
    temporary.dispose();
  }
}

const NOTHING_THROWN = /* @__PURE__ */ Symbol();

/**
 * Runs a wrapper in its scope, and the method inside it in its caller's. So what the method registers does not leave
 * with the wrapper's mod, and what the method throws is not blamed on that mod.
 */
function withWrapper(inner: Call, layer: Layer): Call {
  const { callback: wrapper, scope } = layer;
  return (self, args) => {
    if (layer.removed) return inner(self, args);
    const callerScopeNumber = running.scope;
    const caller = Scope.current;
    let thrownByMethod: unknown = NOTHING_THROWN;
    const original = (...innerArgs: unknown[]): unknown => {
      const outer = running.scope;
      running.scope = callerScopeNumber;
      try {
        return caller?.disposed ? runForUnloaded(caller, inner, self, innerArgs) : inner(self, innerArgs);
      } catch (error) {
        blame(callerScopeNumber, error);
        thrownByMethod = error;
        throw error;
      } finally {
        running.scope = outer;
      }
    };
    running.scope = scope;
    try {
      return callPatch(wrapper, self, original, args);
    } catch (error) {
      if (error !== thrownByMethod) blame(scope, error);
      throw error;
    } finally {
      running.scope = callerScopeNumber;
    }
  };
}

/** Applies patches as Mixin does: by rising priority, with injectors inside the method and wrappers around it. */
export function compose(method: Call, layers: readonly Layer[]): Call {
  const sorted = [...layers].sort((a, b) => a.priority - b.priority);
  const at = (point: InjectionPoint): Layer[] => sorted.filter((layer) => layer.at === point);
  const withReturns = at('return').reduce(withReturn, method);
  // The heads are outside the returns, so that a cancelled call skips those too.
  const injected = at('head').reduceRight(withHead, withReturns);
  return at('wrap').reduce(withWrapper, injected);
}
