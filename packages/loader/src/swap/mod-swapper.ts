import { messageOf, type Problem, report, Scope } from '@twillmc/core';
import { type ActiveMod, activeMods } from '../active-mod.js';
import type { EntrypointName, Environment } from '../metadata.js';
import type { EntrypointImporter, Mod, ModContainer } from '../mod.js';
import { DEFAULT_TIMEOUT, runEntrypoint } from '../run-entrypoint.js';
import { describeRegistration, isDefinition, isReplaceable } from './definitions.js';
import { type RetiredStatement, topLevel } from './top-level.js';

/** The new code of an entrypoint. */
export interface NewEntrypoint {
  readonly mod: string;
  readonly name: EntrypointName;
  readonly load: EntrypointImporter;
}

/** What a save changes on one side. */
export interface CodeSwap {
  readonly entrypoints: readonly NewEntrypoint[];
  readonly retired: readonly RetiredStatement[];
  /** The ids of the top-level statements that have never run. */
  readonly added: readonly number[];
}

/** Tells the listeners of some scopes, and no others, what a restart would have told them. */
export interface SwapLifecycle {
  stop(scopes: ReadonlySet<Scope>): void | Promise<void>;
  start(scopes: ReadonlySet<Scope>): void | Promise<void>;
}

/** How a swap ended. After `failed` the old code runs. */
export type SwapOutcome =
  | { readonly type: 'swapped'; readonly mods: readonly string[] }
  | { readonly type: 'failed'; readonly problem: Problem }
  | { readonly type: 'restart'; readonly reason: string };

type Module = Awaited<ReturnType<EntrypointImporter>>;
type Modules = Map<string, Module>;

/** An entrypoint that has to run again. */
interface Rerun {
  readonly active: ActiveMod;
  readonly name: EntrypointName;
}

// No scope records some definitions, such as a lookup or a channel's packet. Making one again throws these codes.
const CLASH = /^(DUPLICATE_|LOOKUP_TYPE_MISMATCH)/;

const keyOf = (mod: string, name: EntrypointName): string => `${mod} ${name}`;
const containerOf = ({ active, name }: Rerun): ModContainer => active.containerOf(name) as ModContainer;

function scopesOf(reruns: readonly Rerun[], statements: readonly number[]): Set<Scope> {
  return new Set([...topLevel().scopesOf(statements), ...reruns.map((rerun) => containerOf(rerun).scope)]);
}

function changedDefinition(retired: readonly RetiredStatement[]): string | undefined {
  for (const { id, why } of retired) {
    const held = topLevel()
      .registrationsOf([id])
      .find((registration) => !isReplaceable(registration));
    if (held) return `${why}, and it defines ${describeRegistration(held)}`;
  }
  return undefined;
}

function newDefinition(added: readonly number[]): string | undefined {
  const definition = topLevel().registrationsOf(added).find(isDefinition);
  return definition && `${describeRegistration(definition)} is new`;
}

function definitionInEntrypoint(reruns: readonly Rerun[]): string | undefined {
  for (const rerun of reruns) {
    const { id, scope } = containerOf(rerun);
    const definition = scope.registrations.find(isDefinition);
    if (!definition) continue;
    const fact = `the ${rerun.name} entrypoint of ${id} defines ${describeRegistration(definition)} as it runs`;
    return `${fact}. A swap would keep it if it were at the top level of a file`;
  }
  return undefined;
}

function importInTime(load: EntrypointImporter): Promise<Module> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Module>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`it did not finish within ${DEFAULT_TIMEOUT} ms`)), DEFAULT_TIMEOUT);
    Scope.detached(load).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

/** Replaces the code of the running mods of a server or a page. */
export class ModSwapper {
  /** The mods to load, in place of those given. */
  readonly mods: readonly Mod[];
  readonly #environment: Environment;
  /** Already imported, so that no tick and no packet comes between the old code and the new. */
  #modules: Modules = new Map();

  constructor(mods: readonly Mod[], environment: Environment) {
    this.#environment = environment;
    this.mods = mods.map((mod) => {
      const importers = Object.entries(mod.entrypoints).map(([name, load]) => [
        name,
        () => this.#moduleOf(keyOf(mod.metadata.id, name as EntrypointName), load),
      ]);
      return { ...mod, entrypoints: Object.fromEntries(importers) };
    });
  }

  /** Imports the new code, then undoes and runs again its entrypoints and those of the mods that depend on them. */
  async swap(code: CodeSwap, lifecycle: SwapLifecycle): Promise<SwapOutcome> {
    const notRunning = code.entrypoints.find(({ mod }) => !activeMods.has(mod));
    if (notRunning) return { type: 'restart', reason: `${notRunning.mod} is not running` };
    const reruns = this.#withDependants(code.entrypoints);
    const obstacle = changedDefinition(code.retired) ?? definitionInEntrypoint(reruns);
    if (obstacle) return { type: 'restart', reason: obstacle };

    return this.#importAndRun(code, reruns, lifecycle);
  }

  async #moduleOf(key: string, load: EntrypointImporter): Promise<Module> {
    const module = this.#modules.get(key) ?? (await load());
    this.#modules.set(key, module);
    return module;
  }

  /** In the order they run. A `main` that nothing has touched stays, with all that it has registered. */
  #withDependants(changed: readonly NewEntrypoint[]): Rerun[] {
    const found = new Map<string, Rerun>();
    for (const name of ['main', this.#environment] as const) {
      for (const [id, active] of activeMods) {
        const earlier = [keyOf(id, 'main'), ...Object.keys(active.mod.metadata.depends).map((one) => keyOf(one, name))];
        const isChanged = changed.some((entrypoint) => entrypoint.mod === id && entrypoint.name === name);
        if (isChanged || earlier.some((key) => found.has(key))) found.set(keyOf(id, name), { active, name });
      }
    }
    return [...found.values()];
  }

  async #importAndRun(code: CodeSwap, reruns: readonly Rerun[], lifecycle: SwapLifecycle): Promise<SwapOutcome> {
    const before = this.#modules;
    const after = new Map(before);
    for (const { mod, name, load } of code.entrypoints) {
      try {
        after.set(keyOf(mod, name), await importInTime(load));
      } catch (cause) {
        const clashes = CLASH.test(String((cause as { code?: unknown } | undefined)?.code));
        if (clashes) return { type: 'restart', reason: `a definition has changed: ${messageOf(cause)}` };
        topLevel().forget(code.added);
        const message = `The ${name} entrypoint of ${mod} failed as it was imported: ${messageOf(cause)}`;
        return { type: 'failed', problem: { code: 'MOD_FAILED', mod, message, cause } };
      }
    }
    const added = newDefinition(code.added);
    if (added) return { type: 'restart', reason: added };

    const retired = code.retired.map(({ id }) => id);
    await lifecycle.stop(scopesOf(reruns, retired));
    const problem = await this.#run(reruns, after);
    if (problem) {
      const oldCodeProblem = await this.#run(reruns, before);
      if (oldCodeProblem) {
        report(problem);
        return { type: 'restart', reason: `the old code cannot run again. ${oldCodeProblem.message}` };
      }
      topLevel().forget(code.added);
      await lifecycle.start(scopesOf(reruns, retired));
      return { type: 'failed', problem };
    }
    topLevel().forget(retired);
    await lifecycle.start(scopesOf(reruns, code.added));
    const reason = definitionInEntrypoint(reruns);
    if (reason) return { type: 'restart', reason };
    return { type: 'swapped', mods: [...new Set(reruns.map(({ active }) => active.mod.metadata.id))] };
  }

  /** Undoes the entrypoints, last first, and runs them from `modules`. Returns the first thing that goes wrong. */
  async #run(reruns: readonly Rerun[], modules: Modules): Promise<Problem | undefined> {
    for (const { active, name } of [...reruns].reverse()) active.reset(name);
    this.#modules = modules;
    for (const rerun of reruns) {
      const problem = await runEntrypoint(rerun.active.mod, rerun.name, containerOf(rerun), DEFAULT_TIMEOUT);
      if (problem) return problem;
    }
    return undefined;
  }
}
