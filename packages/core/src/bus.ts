import { EventEmitter } from 'eventemitter3';
import { messageOf } from './errors.js';
import { blamed, running } from './running.js';
import { type Registration, Scope } from './scope.js';

/** Something that went wrong and was contained. */
export interface Problem {
  /** The kind of problem, in upper snake case. Stable. */
  readonly code: string;
  /** What happened, naming the id or file at fault. */
  readonly message: string;
  /** The mod at fault. */
  readonly mod?: string;
  /** The channel, attachment or other entry at fault. */
  readonly id?: string;
  /** The file at fault. */
  readonly file?: string;
  /** The line in `file`, counted from 1. */
  readonly line?: number;
  /** What was thrown. */
  readonly cause?: unknown;
}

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

const emitter = /* @__PURE__ */ new EventEmitter();

/**
 * Where packages announce things to hosts and tools. Mods take part in the game through an `Event` instead.
 *
 * @example
 * bus.on('problem', (problem) => log.warn(formatProblem(problem)));
 */
export const bus = {
  /** Listens until the registration, or the scope that made it, is disposed. */
  on<Name extends keyof BusEvents>(name: Name, listener: (...args: BusEvents[Name]) => void): Registration {
    const scope = running.scope;
    const mod = Scope.current?.owner;
    const fail = (cause: unknown): void => {
      const message = `A bus listener for "${name}" failed: ${messageOf(cause)}`;
      const problem = { code: 'LISTENER_FAILED', message, mod, cause };
      // Reporting the failure of a problem listener would call it again.
      (name === 'problem' ? print : report)(problem);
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
  /** Lets a package skip preparing an announcement that nobody would hear. */
  listenerCount(name: keyof BusEvents): number {
    return emitter.listenerCount(name);
  },
};

/** One line for people: `[mod] file:line: message (CODE)`. */
export function formatProblem({ code, message, mod, file, line }: Problem): string {
  const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
  return `${mod === undefined ? '' : `[${mod}] `}${place}${message} (${code})`;
}

function print(problem: Problem): void {
  console.error(`Twill: ${formatProblem(problem)}`, ...(problem.cause instanceof Error ? ['\n', problem.cause] : []));
}

/**
 * Announces a contained problem on the bus, or prints it if nobody listens.
 * If its `cause` was thrown by another mod's callback, that mod is named.
 */
export function report(problem: Problem): void {
  const mod = blamed.get(problem.cause as object) ?? problem.mod;
  const named = mod === problem.mod ? problem : { ...problem, mod };
  if (!bus.emit('problem', named)) print(named);
}
