/// <reference lib="esnext.disposable" preserve="true" />

import { messageOf, TwillError } from './errors.js';
import { report } from './problems.js';
import { liveScopes, runIn, running } from './running.js';
import { reportSecondCopy } from './single-copy.js';

/** Something that was registered. Undo it with `dispose()` or `using`; a second time does nothing. */
export interface Registration extends Disposable {
  /** What sort of thing it is, such as `listener` or `receiver`. */
  readonly kind: string;
  /** What it is registered to, such as an event's name or a channel. */
  readonly name: string;
  dispose(): void;
}

// Compilers fall back to this symbol for `using` in browsers that lack their own.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

let scopesMade = 0;
// Stands for any disposed scope, whose code may still be finishing a call.
let unloaded: Scope | undefined;

/**
 * Records what is registered while it runs, so that all of it can be undone. Each loaded mod has one.
 * A listener runs in the scope that registered it, so what it registers in turn has the same owner.
 *
 * @example
 * const scope = new Scope('demo');
 * scope.run(() => ServerPlayerEvents.JOIN.register((player) => player.sendMessage('Welcome')));
 * scope.dispose(); // removes the listener
 */
export class Scope implements Disposable {
  /** The mod that reports name for what happens in this scope. */
  readonly owner: string;
  readonly #registrations = new Set<Registration>();
  readonly #number: number;

  constructor(owner: string) {
    reportSecondCopy();
    scopesMade++;
    this.#number = scopesMade;
    this.owner = owner;
    liveScopes.set(this.#number, this);
  }

  /** The scope of the running code. There is none after an `await`: re-enter with {@link Scope.run}. */
  static get current(): Scope | undefined {
    if (running.scope === 0) return undefined;
    const scope = liveScopes.get(running.scope) as Scope | undefined;
    if (scope) return scope;
    unloaded ??= new Scope('an unloaded mod');
    unloaded.dispose();
    return unloaded;
  }

  /**
   * Runs `action` outside any scope, for what must outlive the calling mod.
   *
   * @example
   * Scope.detached(() => ServerPlayerEvents.JOIN.register((player) => console.log(player.name)));
   */
  static detached<Result>(action: () => Result): Result {
    return runIn(0, action);
  }

  /**
   * Makes something undoable, and gives it to the current scope if there is one.
   * In a scope that is already disposed, it is undone at once.
   *
   * @param kind - What sort of thing it is, such as `timer`. Reports and the inspector show it, with `name`.
   * @param undo - Runs at most once: when the returned registration or the scope is disposed.
   * @example
   * const timer = setInterval(() => console.log('poll'), 1000);
   * Scope.track('timer', 'poll', () => clearInterval(timer));
   */
  static track(kind: string, name: string, undo: () => void): Registration {
    reportSecondCopy();
    const scope = Scope.current;
    let pending: (() => void) | undefined = undo;
    const dispose = (): void => {
      const action = pending;
      pending = undefined;
      if (scope) scope.#registrations.delete(registration);
      action?.();
    };
    const registration: Registration = { kind, name, dispose, [DISPOSE]: dispose };
    if (scope?.disposed) dispose();
    else if (scope) scope.#registrations.add(registration);
    return registration;
  }

  /** Whether {@link Scope.dispose} was called. */
  get disposed(): boolean {
    return !liveScopes.has(this.#number);
  }

  /** What this scope holds, oldest first. */
  get registrations(): readonly Registration[] {
    return [...this.#registrations];
  }

  /**
   * Runs `action` inside this scope, up to its first `await`, and returns its result.
   *
   * @throws `SCOPE_DISPOSED` if the scope is disposed, as it is once its mod has been unloaded.
   * @example
   * export default async function initialize(mod: ModContainer): Promise<void> {
   *   const greeting = await Promise.resolve('Welcome');
   *   mod.scope.run(() => ServerPlayerEvents.JOIN.register((player) => player.sendMessage(greeting)));
   * }
   */
  run<Result>(action: () => Result): Result {
    if (this.disposed) {
      throw new TwillError('SCOPE_DISPOSED', `The scope of "${this.owner}" is disposed, so nothing can run in it`);
    }
    return runIn(this.#number, action);
  }

  /** Undoes every registration, newest first. One that fails is reported and the rest go on. */
  dispose(): void {
    liveScopes.delete(this.#number);
    for (const { kind, name, dispose } of [...this.#registrations].reverse()) {
      try {
        dispose();
      } catch (cause) {
        const message = `Could not remove the ${kind} ${name}: ${messageOf(cause)}`;
        report({ code: 'DISPOSE_FAILED', message, mod: this.owner, cause });
      }
    }
  }

  [DISPOSE](): void {
    this.dispose();
  }
}

/**
 * Wraps `install` so that it runs at the first call only, outside any scope.
 * A module hooks into the game this way when it is first used, and stays when that first user is unloaded.
 *
 * @example
 * const install = installOnce(() => ServerPlayerEvents.JOIN.register((player) => console.log(player.name)));
 * install(); // registers the listener
 * install(); // does nothing
 */
export function installOnce(install: () => void): () => void {
  let installed = false;
  return () => {
    if (installed) return;
    installed = true;
    Scope.detached(install);
  };
}
