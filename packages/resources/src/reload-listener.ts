import { Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { ResourceManager } from './resource-manager.js';

/** What a listener can use while it prepares. */
export interface ReloadContext {
  /** Says how much of this listener's work is done, from 0 to 1. */
  progress(fraction: number): void;
  /** What one of its dependencies prepared in this reload, if that listener is registered. */
  prepared<Data>(listener: ResourceReloadListener<Data>): Data | undefined;
}

/** Turns resources into data, in two steps, so that a reload that fails changes nothing. */
export interface ResourceReloadListener<Data = unknown> {
  readonly id: Identifier;
  /** The listeners that run before it. One that is not registered is passed over. */
  readonly dependencies?: readonly Identifier[];
  /** Reads the new resources, and changes nothing yet. Throwing cancels the reload. */
  prepare(manager: ResourceManager, context: ReloadContext): Data | Promise<Data>;
  /** Puts the data to use, once every listener has prepared. */
  apply(data: Data, manager: ResourceManager): void;
}

/** A listener with the scope that registered it. */
export interface RegisteredListener {
  readonly listener: ResourceReloadListener;
  readonly scope: Scope | undefined;
}

/** Listeners by id. */
export type Listeners = Map<Identifier, RegisteredListener>;

/** The listeners of every reloadable manager in this process. */
export const sharedListeners: Listeners = /* @__PURE__ */ new Map();

/** Adds a listener to `listeners` until it, or the current scope, is disposed. Its id must be free in `others` too. */
export function addListener(listeners: Listeners, listener: ResourceReloadListener, others?: Listeners): Registration {
  const id = Identifier.parse(listener.id);
  if (typeof listener.prepare !== 'function' || typeof listener.apply !== 'function') {
    throw new TwillError('INVALID_ARGUMENT', `The reload listener ${id} needs the methods prepare and apply`);
  }
  if (listeners.has(id) || others?.has(id)) {
    throw new TwillError('DUPLICATE_ID', `There already is a reload listener ${id}`);
  }
  listeners.set(id, { listener, scope: Scope.current });
  return Scope.track('reload listener', id, () => listeners.delete(id));
}

/** Each listener after its dependencies, and otherwise by id. Throws `RELOAD_CYCLE`. */
export function sortListeners(listeners: Listeners): RegisteredListener[] {
  const sorted = new Set<RegisteredListener>();
  const visit = (id: Identifier, chain: readonly Identifier[]): void => {
    const entry = listeners.get(id);
    if (!entry || sorted.has(entry)) return;
    if (chain.includes(id)) {
      const cycle = [...chain.slice(chain.indexOf(id)), id].join(' needs ');
      throw new TwillError('RELOAD_CYCLE', `Reload listeners wait for each other: ${cycle}`);
    }
    for (const dependency of entry.listener.dependencies ?? []) visit(Identifier.parse(dependency), [...chain, id]);
    sorted.add(entry);
  };
  for (const id of [...listeners.keys()].sort(Identifier.compare)) visit(id, []);
  return [...sorted];
}

/** Where mods listen to resource reloads. */
export const ResourceManagerHelper = {
  /**
   * Registers a listener for every later reload, of every reloadable manager.
   *
   * @throws `DUPLICATE_ID` if a listener has that id, `INVALID_IDENTIFIER` for a wrong id, or `INVALID_ARGUMENT` if it
   * lacks `prepare` or `apply`.
   * @example
   * ResourceManagerHelper.registerReloadListener({
   *   id: 'demo:splashes',
   *   prepare: (manager) => manager.getResource('demo:splashes.txt').text().split('\n'),
   *   apply: (lines) => console.log(lines),
   * });
   */
  registerReloadListener<Data>(listener: ResourceReloadListener<Data>): Registration {
    return addListener(sharedListeners, listener);
  },
};
