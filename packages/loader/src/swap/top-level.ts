import { type Registration, Scope } from '@twillmc/core';

/** The name of the symbol on `globalThis` under which compiled modules find the {@link TopLevel}. */
export const TOP_LEVEL_KEY = '@twillmc/top-level';

/** A top-level statement that the new code no longer has, or has to run again. */
export interface RetiredStatement {
  readonly id: number;
  /** Such as `THIRST in common.ts has changed`. */
  readonly why: string;
}

/**
 * The results of the top-level statements of mods' modules. A statement keeps its id for as long as it and all that it
 * uses stay the same, so a module that is imported again gets the very definitions that the game already holds.
 */
export class TopLevel {
  /** In a page, the modules that a later bundle may import, by name. */
  readonly modules: Map<string, object> = new Map();
  readonly #results = new Map<number, unknown>();
  readonly #scopes = new Map<number, Scope>();

  /** Runs a statement unless it has run, and returns its result. */
  once(id: number, mod: string, statement: () => unknown): unknown {
    if (!this.#results.has(id)) {
      const scope = new Scope(mod);
      this.#scopes.set(id, scope);
      this.#results.set(id, scope.run(statement));
    }
    return this.#results.get(id);
  }

  /** The scopes of those of these statements that have run. */
  scopesOf(ids: readonly number[]): Scope[] {
    return ids.flatMap((id) => this.#scopes.get(id) ?? []);
  }

  /** What these statements have registered. */
  registrationsOf(ids: readonly number[]): Registration[] {
    return this.scopesOf(ids).flatMap(({ registrations }) => registrations);
  }

  /** Undoes statements, and lets go of their results. */
  forget(ids: Iterable<number>): void {
    for (const id of ids) {
      this.#scopes.get(id)?.dispose();
      this.#scopes.delete(id);
      this.#results.delete(id);
    }
  }
}

/** The one {@link TopLevel} of the process or page. */
export function topLevel(): TopLevel {
  const shared = globalThis as Record<symbol, TopLevel | undefined>;
  const instance = shared[Symbol.for(TOP_LEVEL_KEY)] ?? new TopLevel();
  shared[Symbol.for(TOP_LEVEL_KEY)] = instance;
  return instance;
}
