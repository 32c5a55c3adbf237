import { messageOf } from './errors.js';
import { emitter, type Problem, print, report } from './problems.js';
import { running } from './running.js';
import { type Registration, Scope } from './scope.js';

/**
 * What is announced on the {@link bus}: names and their arguments. Packages add theirs by declaration merging.
 *
 * @example
 * declare module '@twillmc/core' {
 *   interface BusEvents { 'weather:changed': [raining: boolean] }
 * }
 */
export interface BusEvents {
  problem: [problem: Problem];
}

/**
 * Where packages announce things to hosts and tools. Mods take part in the game through an `Event` instead.
 *
 * @example
 * bus.on('problem', (problem) => console.warn(formatProblem(problem)));
 */
export const bus = {
  /** Adds a listener, until the registration or the scope that made it is disposed. Its errors are reported. */
  on<Name extends keyof BusEvents>(name: Name, listener: (...args: BusEvents[Name]) => void): Registration {
    const scope = running.scope;
    const mod = Scope.current?.owner;
    const fail = (cause: unknown): void => {
      const message = `A bus listener for "${name}" failed: ${messageOf(cause)}`;
      const problem = { code: 'LISTENER_FAILED', message, mod, cause };
      // Reporting the failure of a problem listener would call it again.
      if (name === 'problem') print(problem);
      else report(problem);
    };
    const guarded = (...args: BusEvents[Name]): void => {
      const outer = running.scope;
      running.scope = scope;
      try {
        const result: unknown = listener(...args);
        if (result instanceof Promise) result.catch(fail);
      } catch (error) {
        fail(error);
      }
      running.scope = outer;
    };
    emitter.on(name, guarded as () => void);
    return Scope.track('bus listener', name, () => emitter.off(name, guarded as () => void));
  },
  /** Calls the listeners of `name`, and returns whether there were any. */
  emit<Name extends keyof BusEvents>(name: Name, ...args: BusEvents[Name]): boolean {
    return emitter.emit(name, ...args);
  },
  /** How many listeners `name` has, so that a package can skip preparing what nobody would hear. */
  listenerCount(name: keyof BusEvents): number {
    return emitter.listenerCount(name);
  },
};
