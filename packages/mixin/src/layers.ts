import { guard, Scope } from '@twillmc/core';
import { Decision } from './callback-info.js';

/** A method, or a patch's callback, without its types. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method with some of its patches around it. */
export type Call = (self: unknown, args: unknown[]) => unknown;

/** Where a patch takes hold of a method. */
export type InjectionPoint = 'head' | 'return' | 'wrap';

/** One patch of a method. */
export interface Layer {
  readonly at: InjectionPoint;
  readonly priority: number;
  /** Set on undo, so that a call that is under way skips the patch. */
  removed: boolean;
  /** Runs the patch. An injector gives its decision if it made one; a wrapper gives the call's result. */
  readonly run: (self: unknown, args: unknown[], context: unknown) => unknown;
}

/** Runs an injector in the current scope. One that throws is reported, and what it had decided does not count. */
export function isolateInjector(injector: Method, role: string): Layer['run'] {
  const failed = Symbol();
  const guarded = guard(
    (self: unknown, decision: Decision, args: unknown[]) => injector.call(self, decision, ...args),
    { role, code: 'INJECTOR_FAILED', fallback: failed },
  );
  return (self, args, returnValue) => {
    const decision = new Decision(returnValue);
    const outcome = guarded(self, decision, args);
    decision.closed = true;
    return decision.made && outcome !== failed ? decision : undefined;
  };
}

function runIn(scope: Scope | undefined, action: () => unknown): unknown {
  if (!scope) return Scope.detached(action);
  if (!scope.disposed) return scope.run(action);
  // An unloaded mod is finishing a call, and what it registers must not stay.
  const remains = new Scope(scope.owner);
  try {
    return remains.run(action);
  } finally {
    remains.dispose();
  }
}

/**
 * Runs a wrapper in the current scope, and the method inside it in its caller's. So what the method registers
 * does not leave with the wrapper's mod, and what the method throws is not blamed on that mod.
 */
export function scopeWrapper(wrapper: Method): Layer['run'] {
  const owner = Scope.current;
  return (self, args, inner) => {
    const caller = Scope.current;
    let passing: { error: unknown } | undefined;
    let passed = false;
    const original = (...innerArgs: unknown[]): unknown => {
      try {
        return runIn(caller, () => (inner as Call)(self, innerArgs));
      } catch (error) {
        passing = { error };
        throw error;
      }
    };
    const result = runIn(owner, () => {
      try {
        return wrapper.call(self, original, ...args);
      } catch (error) {
        if (!passing || error !== passing.error) throw error;
        passed = true;
        return error;
      }
    });
    if (passed) throw result;
    return result;
  };
}

function inject(method: Call, heads: readonly Layer[], returns: readonly Layer[]): Call {
  if (heads.length + returns.length === 0) return method;
  return (self, args) => {
    for (const head of heads) {
      const decision = head.removed ? undefined : (head.run(self, args, undefined) as Decision | undefined);
      if (decision) return decision.returnValue;
    }
    let result = method(self, args);
    for (const tail of returns) {
      const decision = tail.removed ? undefined : (tail.run(self, args, result) as Decision | undefined);
      if (decision) result = decision.returnValue;
    }
    return result;
  };
}

/** Applies patches as Mixin does: by rising priority, with injectors inside the method and wrappers around it. */
export function compose(method: Call, layers: readonly Layer[]): Call {
  const sorted = [...layers].sort((a, b) => a.priority - b.priority);
  const at = (point: InjectionPoint): Layer[] => sorted.filter((layer) => layer.at === point);
  return at('wrap').reduce<Call>(
    (inner, wrapper) => (self, args) => (wrapper.removed ? inner(self, args) : wrapper.run(self, args, inner)),
    inject(method, at('head'), at('return')),
  );
}
