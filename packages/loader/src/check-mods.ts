import { type Problem, TwillError } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import { show } from './metadata.js';
import { describeMod, type Mod } from './mod.js';
import { startOrder } from './start-order.js';
import { formatRange, isInRange, MINECRAFT, type VersionRange } from './versions.js';

/** Options of {@link checkMods}. */
export interface CheckModsOptions {
  /** Such as `1.21.4` or `26.1`. Without it, what mods say about `minecraft` is not checked. */
  readonly minecraftVersion?: string;
}

/** What {@link checkMods} found. */
export interface ModCheck {
  /** The mods in the order they would start. Empty if there are errors. */
  readonly order: readonly Mod[];
  /**
   * Why the set cannot load: `DUPLICATE_MOD`, `MISSING_DEPENDENCY`, `WRONG_VERSION`, `BROKEN_BY_MOD`,
   * `DEPENDENCY_CYCLE`.
   */
  readonly errors: readonly Problem[];
  /** What does not keep it from loading: `UNMET_RECOMMENDATION`. */
  readonly warnings: readonly Problem[];
}

function checkArguments(mods: readonly Mod[], minecraftVersion: unknown): void {
  if (!Array.isArray(mods)) throw new TwillError('INVALID_ARGUMENT', `Expected a list of mods, not ${show(mods)}`);
  for (const mod of mods) {
    if (mod?.metadata && mod.entrypoints) continue;
    throw new TwillError('INVALID_ARGUMENT', `Expected a mod from defineMod or findMods, not ${show(mod)}`);
  }
  if (minecraftVersion != null && typeof minecraftVersion !== 'string') {
    const message = `minecraftVersion must be text such as "1.21.4", not ${show(minecraftVersion)}`;
    throw new TwillError('INVALID_ARGUMENT', message);
  }
}

function label({ metadata }: Mod): string {
  return `${metadata.id} ${metadata.version}`;
}

function* relationProblems(mod: Mod, versions: ReadonlyMap<string, string>): Generator<Problem> {
  const problem = (code: string, verb: string, id: string, range: VersionRange): Problem => {
    const version = versions.get(id);
    const others = [...versions.keys(), MINECRAFT].filter((other) => other !== mod.metadata.id);
    const state = id === MINECRAFT ? 'running' : 'present';
    const fact =
      version === undefined ? `which is missing${didYouMean(id, others)}` : `but ${id} ${version} is ${state}`;
    return { code, mod: mod.metadata.id, id, message: `${label(mod)} ${verb} ${id} ${formatRange(range)}, ${fact}` };
  };
  const matches = (id: string, range: VersionRange): boolean => {
    const version = versions.get(id);
    return version !== undefined && isInRange(version, range);
  };
  const checkable = (relation: Readonly<Record<string, VersionRange>>): [string, VersionRange][] =>
    Object.entries(relation).filter(([id]) => id !== MINECRAFT || versions.has(MINECRAFT));

  for (const [id, range] of checkable(mod.metadata.depends)) {
    if (!matches(id, range))
      yield problem(versions.has(id) ? 'WRONG_VERSION' : 'MISSING_DEPENDENCY', 'needs', id, range);
  }
  for (const [id, range] of checkable(mod.metadata.breaks)) {
    if (matches(id, range)) yield problem('BROKEN_BY_MOD', 'cannot run with', id, range);
  }
  for (const [id, range] of checkable(mod.metadata.recommends)) {
    if (!matches(id, range)) yield problem('UNMET_RECOMMENDATION', 'recommends', id, range);
  }
}

/**
 * Checks whether a set of mods can load together, without importing or running any of them.
 *
 * @throws `INVALID_ARGUMENT` if `mods` is not a list of mods, or `minecraftVersion` is not a string.
 * @example
 * const mods = await findMods(['./mods']);
 * for (const error of checkMods(mods, { minecraftVersion: '1.21.4' }).errors) console.error(error.message);
 */
export function checkMods(mods: readonly Mod[], { minecraftVersion }: CheckModsOptions = {}): ModCheck {
  checkArguments(mods, minecraftVersion);
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const byId = new Map<string, Mod>();
  for (const mod of new Set(mods)) {
    const { id } = mod.metadata;
    const first = byId.get(id);
    if (first) {
      const message = `Two mods have the id "${id}": ${describeMod(first)} and ${describeMod(mod)}`;
      errors.push({ code: 'DUPLICATE_MOD', mod: id, message });
    } else byId.set(id, mod);
  }

  const versions = new Map([...byId].map(([id, mod]) => [id, mod.metadata.version]));
  if (minecraftVersion != null) versions.set(MINECRAFT, minecraftVersion);
  for (const mod of byId.values()) {
    for (const problem of relationProblems(mod, versions)) {
      if (problem.code === 'UNMET_RECOMMENDATION') warnings.push(problem);
      else errors.push(problem);
    }
  }

  const { order, cycles } = startOrder(byId);
  for (const cycle of cycles) {
    const message = `These mods need each other in a circle: ${cycle.map(label).join(' -> ')}`;
    errors.push({ code: 'DEPENDENCY_CYCLE', mod: cycle[0]?.metadata.id, message });
  }
  return { order: errors.length > 0 ? [] : order, errors, warnings };
}
