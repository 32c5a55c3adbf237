import { bus, type Problem, type Registration, report, Scope } from '@twillmc/core';
import type { EntrypointName } from './metadata.js';
import type { Mod, ModContainer } from './mod.js';
import { runEntrypoint } from './run-entrypoint.js';

/** One entrypoint, shared by the servers or clients that use it. */
interface SharedEntrypoint {
  container: ModContainer;
  users: number;
  outcome?: Promise<Problem | undefined>;
}

/** One server's or client's use of an entrypoint, which keeps running until every lease on it is released. */
export interface Lease {
  readonly container: ModContainer;
  /** Runs the entrypoint unless another user already has, and returns what went wrong. */
  start(timeout: number): Promise<Problem | undefined>;
  /** Undoes the entrypoint if this was its last user. Call it once. */
  release(): void;
}

/** The mods that some server or client of this process uses, by id. */
export const activeMods: Map<string, ActiveMod> = /* @__PURE__ */ new Map();

/** A mod in use. It counts the users of each entrypoint, because events and registries are per process. */
export class ActiveMod {
  readonly mod: Mod;
  readonly #entrypoints = new Map<EntrypointName, SharedEntrypoint>();
  #announced: ModContainer | undefined;

  constructor(mod: Mod) {
    this.mod = mod;
  }

  /** The container of `main`, which every user holds. */
  get container(): ModContainer | undefined {
    return this.containerOf('main');
  }

  /** The container of an entrypoint that has a user. */
  containerOf(name: EntrypointName): ModContainer | undefined {
    return this.#entrypoints.get(name)?.container;
  }

  /** Undoes an entrypoint and gives it an empty scope, in which it can run again. Its users stay. */
  reset(name: EntrypointName): void {
    const shared = this.#entrypoints.get(name);
    if (!shared) return;
    Scope.detached(() => shared.container.scope.dispose());
    shared.container = this.#createContainer();
  }

  /** Adds a user to an entrypoint, without starting it. */
  lease(name: EntrypointName): Lease {
    const shared = this.#entrypoints.get(name) ?? { container: this.#createContainer(), users: 0 };
    this.#entrypoints.set(name, shared);
    activeMods.set(this.mod.metadata.id, this);
    shared.users++;
    return {
      get container(): ModContainer {
        return shared.container;
      },
      start: (timeout) => {
        // Deferred, so that an entrypoint that loads mods itself finds this outcome in place.
        shared.outcome ??= Promise.resolve().then(() => this.#run(name, shared.container, timeout));
        return shared.outcome;
      },
      release: () => {
        shared.users--;
        if (shared.users === 0) this.#stop(name, shared.container);
      },
    };
  }

  /** Tells the bus that the mod has started, the first time only. */
  announce(): void {
    if (this.#announced || !this.container) return;
    this.#announced = this.container;
    bus.emit('mod:loaded', this.#announced);
  }

  async #run(name: EntrypointName, container: ModContainer, timeout: number): Promise<Problem | undefined> {
    const problem = await runEntrypoint(this.mod, name, container, timeout);
    if (problem) {
      container.scope.dispose();
      report(problem);
    }
    return problem;
  }

  #stop(name: EntrypointName, container: ModContainer): void {
    this.#entrypoints.delete(name);
    const wasLast = this.#entrypoints.size === 0;
    if (wasLast) activeMods.delete(container.id);
    Scope.detached(() => container.scope.dispose());
    if (wasLast && this.#announced) bus.emit('mod:unloaded', this.#announced);
  }

  #createContainer(): ModContainer {
    const { metadata, assets, data } = this.mod;
    const entrypoints = this.#entrypoints;
    return {
      id: metadata.id,
      version: metadata.version,
      metadata,
      assets,
      data,
      scope: new Scope(metadata.id),
      get registrations(): Registration[] {
        return [...entrypoints.values()].flatMap(({ container }) => container.scope.registrations);
      },
    };
  }
}
