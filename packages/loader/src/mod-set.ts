import { type Problem, report } from '@twillmc/core';
import { ActiveMod, activeMods, type Lease } from './active-mod.js';
import type { Environment } from './metadata.js';
import type { Mod, ModContainer } from './mod.js';
import { minecraftVersions } from './mod-loader.js';

/** A mod that did not start, or was rolled back. */
export interface FailedMod {
  readonly id: string;
  readonly mod: Mod;
  /** What was reported: `MOD_FAILED`, `MOD_TIMED_OUT` or `DEPENDENCY_FAILED`. */
  readonly problem: Problem;
}

interface Member {
  readonly active: ActiveMod;
  readonly main: Lease;
  /** The `server` or the `client` entrypoint. */
  readonly side: Lease;
}

/** The mods that one server or client uses. */
export class ModSet {
  readonly failed: FailedMod[] = [];
  /** In start order, so a mod comes after all that it depends on. */
  readonly #members = new Map<string, Member>();

  /** Leases every mod at once, so that a concurrent load can neither replace nor undo one half-way. */
  constructor(order: readonly Mod[], environment: Environment, minecraftVersion: string | undefined) {
    if (minecraftVersion != null) minecraftVersions.set(this, minecraftVersion);
    for (const mod of order) {
      const active = activeMods.get(mod.metadata.id) ?? new ActiveMod(mod);
      this.#members.set(mod.metadata.id, { active, main: active.lease('main'), side: active.lease(environment) });
    }
  }

  get containers(): ModContainer[] {
    return [...this.#members.values()].map(({ side }) => side.container);
  }

  async start(timeout: number): Promise<void> {
    for (const entrypoint of ['main', 'side'] as const) {
      // Iterating a map skips the members that a failure removes.
      for (const member of this.#members.values()) {
        const problem = await member[entrypoint].start(timeout);
        if (problem) this.#rollBack(member.active.mod, problem);
      }
    }
    for (const { active } of this.#members.values()) active.announce();
  }

  unload(id: string): string[] {
    const leaving = this.#withDependants(id);
    this.#release(leaving);
    return leaving.map(({ active }) => active.mod.metadata.id).reverse();
  }

  dispose(): void {
    this.#release([...this.#members.values()]);
    minecraftVersions.delete(this);
  }

  #rollBack(failedMod: Mod, cause: Problem): void {
    const leaving = this.#withDependants(failedMod.metadata.id);
    this.#release(leaving);
    const failure = `${failedMod.metadata.id} ${failedMod.metadata.version}, which failed to start`;
    for (const { mod } of leaving.map(({ active }) => active)) {
      const { id, version } = mod.metadata;
      const message = `${id} ${version} is not loaded, because it needs ${failure}`;
      const problem = mod === failedMod ? cause : { code: 'DEPENDENCY_FAILED', mod: id, message };
      this.failed.push({ id, mod, problem });
      if (mod !== failedMod) report(problem);
    }
  }

  #withDependants(rootId: string): Member[] {
    const found = new Map<string, Member>();
    for (const [id, member] of this.#members) {
      const needs = Object.keys(member.active.mod.metadata.depends);
      if (id === rootId || needs.some((needed) => found.has(needed))) found.set(id, member);
    }
    return [...found.values()];
  }

  /** Undoes entrypoints in the opposite order to the one they ran in. */
  #release(members: readonly Member[]): void {
    // Removed first, because what a mod does while it is undone may call back into this set.
    for (const { active } of members) this.#members.delete(active.mod.metadata.id);
    for (const { side } of [...members].reverse()) side.release();
    for (const { main } of [...members].reverse()) main.release();
  }
}
