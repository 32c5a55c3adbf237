// A patch switches scopes by hand, since a callback for that would double the time of a call.
import { Scope } from '@twillmc/core';
import { blame, failureReporter, running, timed, timing, watchResult } from '@twillmc/core/internal';
import { Decision } from './callback-info.js';
import { callPatch, type Method } from './calling.js';

/** A method with some of its patches around it. */
export type Call = (self: unknown, args: unknown[]) => unknown;

/** Where a patch takes hold of a method. */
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

/** Runs an injector in its scope. One that throws is reported, and what it had decided does not count. */
function inject(layer: Layer, self: unknown, decision: Decision, args: unknown[]): boolean {
  if (layer.removed) return false;
  const outer = running.scope;
  running.scope = layer.scope;
  try {
    const result = callPatch(timing.stopwatch ? timedInjector(layer, self) : layer.callback, self, decision, args);
    running.scope = outer;
    if (result) watchResult(result, layer.fail);
    return decision.made;
  } catch (error) {
    running.scope = outer;
    blame(layer.scope, error);
    layer.fail(error);
    return false;
  } finally {
    decision.closed = true;
  }
}

function withHead(inner: Call, layer: Layer): Call {
  return (self, args) => {
    const decision = new Decision(undefined);
    return inject(layer, self, decision, args) ? decision.returnValue : inner(self, args);
  };
}

function withReturn(inner: Call, layer: Layer): Call {
  return (self, args) => {
    const result = inner(self, args);
    const decision = new Decision(result);
    return inject(layer, self, decision, args) ? decision.returnValue : result;
  };
}

/** An unloaded mod is finishing a call, and what it registers must not stay. */
function runForUnloaded({ owner }: Scope, method: Call, self: unknown, args: unknown[]): unknown {
  const remains = new Scope(owner);
  try {
    return remains.run(() => method(self, args));
  } finally {
    remains.dispose();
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
    const callerNumber = running.scope;
    const caller = Scope.current;
    let passing: unknown = NOTHING_THROWN;
    const original = (...innerArgs: unknown[]): unknown => {
      const outer = running.scope;
      running.scope = callerNumber;
      try {
        return caller?.disposed ? runForUnloaded(caller, inner, self, innerArgs) : inner(self, innerArgs);
      } catch (error) {
        blame(callerNumber, error);
        passing = error;
        throw error;
      } finally {
        running.scope = outer;
      }
    };
    running.scope = scope;
    try {
      return callPatch(wrapper, self, original, args);
    } catch (error) {
      if (error !== passing) blame(scope, error);
      throw error;
    } finally {
      running.scope = callerNumber;
    }
  };
}

/** Applies patches as Mixin does: by rising priority, with injectors inside the method and wrappers around it. */
export function compose(method: Call, layers: readonly Layer[]): Call {
  const sorted = [...layers].sort((a, b) => a.priority - b.priority);
  const at = (point: InjectionPoint): Layer[] => sorted.filter((layer) => layer.at === point);
  // The heads are outside the returns, so that a cancelled call skips those too.
  const injected = at('head').reduceRight(withHead, at('return').reduce(withReturn, method));
  return at('wrap').reduce(withWrapper, injected);
}
