import { Event, EventFactory, type Identifier, type Registration, Scope } from '@twillmc/core';
import type { PartTreePath } from '../parts/part-tree-path.js';

/**
 * How a part's path is tested against a registered one: it is that path (`exact`), that part or one below it
 * (`starts_with`), that tail at any depth (`ends_with`), or that run of names anywhere (`contains`).
 */
export type MatchingStrategy = 'exact' | 'starts_with' | 'ends_with' | 'contains';

/** The test of each strategy. */
export const MATCHERS: Record<MatchingStrategy, (part: PartTreePath, wanted: PartTreePath) => boolean> = {
  exact: (part, wanted) => part.equals(wanted),
  starts_with: (part, wanted) => part.beginsWith(wanted),
  ends_with: (part, wanted) => part.endsWith(wanted),
  contains: (part, wanted) => part.includes(wanted),
};

/** The phase before the default one. */
export const POSE_PHASE: Identifier = 'twill:pose';

/** What a listener's `call` gives if it threw. */
export const FAILED: unique symbol = Symbol('failed');

/** One registration. */
export interface Listener {
  readonly strategy: MatchingStrategy;
  readonly path: PartTreePath;
  readonly phase: Identifier;
  readonly entityType: Identifier | undefined;
  readonly blockEntityType: Identifier | undefined;
  readonly call: (...args: unknown[]) => unknown;
  /** False once it is disposed, which can happen in the middle of a draw. */
  active: boolean;
  /** Whether it is running, in which case the parts that it draws do not call it again. */
  running: boolean;
}

// This event is fired to list the listeners in the order of their phases, and never while drawing.
const listenersByPhase = /* @__PURE__ */ EventFactory.createArrayBacked<() => Listener[]>(
  (all) => () => all.flatMap((getListeners) => getListeners()),
  { name: 'ModelPartCallbacks', phases: [POSE_PHASE, Event.DEFAULT_PHASE] },
);
let ordered: readonly Listener[] | undefined;
let version = 0;

function invalidateOrder(): void {
  ordered = undefined;
  version++;
}

function inOrder(): Listener[] {
  const all = listenersByPhase.invoker()();
  const phases = [...new Set(all.map(({ phase }) => phase))];
  const rank = ({ phase, strategy }: Listener): number => phases.indexOf(phase) * 2 + (strategy === 'exact' ? 0 : 1);
  return all.sort((a, b) => rank(a) - rank(b));
}

/** Adds a listener on behalf of the current scope. */
export function addListener(name: string, listener: Listener): Registration {
  const entry = Scope.detached(() => listenersByPhase.register(listener.phase, () => [listener]));
  invalidateOrder();
  return Scope.track('listener', name, () => {
    listener.active = false;
    entry.dispose();
    invalidateOrder();
  });
}

/** Orders two phases, for every path. */
export function addPhaseOrdering(first: Identifier, second: Identifier): void {
  listenersByPhase.addPhaseOrdering(first, second);
  invalidateOrder();
}

/** The listeners of one part. Paths are matched once for each change of the registrations, and not at each draw. */
export class PartListeners {
  readonly #path: PartTreePath;
  #version = -1;
  #matching: readonly Listener[] = [];

  constructor(path: PartTreePath) {
    this.#path = path;
  }

  /** Those that match, in the order they run. */
  current(): readonly Listener[] {
    if (this.#version !== version) this.#match();
    return this.#matching;
  }

  #match(): void {
    ordered ??= inOrder();
    this.#matching = ordered.filter(({ strategy, path }) => MATCHERS[strategy](this.#path, path));
    this.#version = version;
  }
}
