import { report, TwillError } from '@twillmc/core';
import { activeMods } from './active-mod.js';
import { type CheckModsOptions, checkMods } from './check-mods.js';
import { type Environment, show } from './metadata.js';
import { describeMod, type Mod, type ModContainer } from './mod.js';
import { type FailedMod, ModSet } from './mod-set.js';
import { DEFAULT_TIMEOUT } from './run-entrypoint.js';

// In a file that the public types reach, or the bundled declarations would leave it out.
declare module '@twillmc/core' {
  interface BusEvents {
    /** A mod has started for its first server or client in this process. */
    'mod:loaded': [mod: ModContainer];
    /** The last user of such a mod has left, and all it registered is undone. */
    'mod:unloaded': [mod: ModContainer];
  }
}

/** Options of {@link loadMods}. */
export interface LoadModsOptions extends CheckModsOptions {
  /** Which entrypoint runs after `main`. The other one is not even imported. */
  readonly environment: Environment;
  /** The milliseconds in which each entrypoint must be imported and finish, or `Infinity`. Default: 30,000. */
  readonly timeout?: number;
}

/** The mods of one server or client. */
export interface LoadedMods extends Disposable {
  /** The mods that are running, in the order they started, each with the scope of this environment's entrypoint. */
  readonly mods: readonly ModContainer[];
  /** The mods that failed to start, and their dependants. Each was reported and rolled back. */
  readonly failed: readonly FailedMod[];
  /**
   * Unloads a mod with its dependants, and returns their ids in the order they left: none if it is not running.
   *
   * @example
   * declare const loaded: LoadedMods;
   * loaded.unload('bells'); // ['bell-towers', 'bells']
   */
  unload(id: string): string[];
  /** Unloads every mod. What another server or client of this process still uses keeps running. */
  dispose(): void;
}

// A timer that is set for longer fires at once.
const LONGEST_TIMER = 2 ** 31 - 1;

function checkOptions(environment: unknown, timeout: unknown): void {
  if (environment !== 'server' && environment !== 'client') {
    throw new TwillError('INVALID_ARGUMENT', `environment must be "server" or "client", not ${show(environment)}`);
  }
  if (typeof timeout === 'number' && timeout > 0 && (timeout <= LONGEST_TIMER || !Number.isFinite(timeout))) return;
  const message = `timeout must be between 1 and ${LONGEST_TIMER} milliseconds, or Infinity, not ${show(timeout)}`;
  throw new TwillError('INVALID_ARGUMENT', message);
}

function checkIdsAreFree(mods: readonly Mod[]): void {
  const clashes = mods.flatMap((mod) => {
    const other = activeMods.get(mod.metadata.id)?.mod;
    if (!other || other === mod) return [];
    return `Cannot load ${describeMod(mod)} while another mod with its id is loaded: ${describeMod(other)}. `;
  });
  if (clashes.length === 0) return;
  const advice = 'Servers and clients in one process share their mods: give them the same one, or unload the other';
  throw new TwillError('DUPLICATE_MOD', clashes.join('') + advice);
}

/**
 * Starts mods for one server or client: every `main` entrypoint in dependency order, then those of the environment. An
 * entrypoint that already runs in this process is shared, and is undone when its last user leaves. A mod that fails to
 * start is reported and listed in `failed`, and the others go on.
 *
 * @throws `INCOMPATIBLE_MODS` if the mods cannot load together. Nothing has run then.
 * @throws `DUPLICATE_MOD` if a different mod with one of their ids is loaded in this process.
 * @throws `INVALID_ARGUMENT` if `mods` is not a list of mods, or an option is wrong.
 * @example
 * const mods = await findMods(['./mods']);
 * using loaded = await loadMods(mods, { environment: 'server', minecraftVersion: '1.21.4' });
 * for (const { id, problem } of loaded.failed) console.warn(id, problem.message);
 */
export async function loadMods(mods: readonly Mod[], options: LoadModsOptions): Promise<LoadedMods> {
  const { environment, minecraftVersion, timeout = DEFAULT_TIMEOUT } = { ...options };
  checkOptions(environment, timeout);
  const { order, errors, warnings } = checkMods(mods, { minecraftVersion });
  if (errors.length > 0) {
    const reasons = errors.map(({ message }) => `\n- ${message}`).join('');
    throw new TwillError('INCOMPATIBLE_MODS', `These mods cannot be loaded:${reasons}`);
  }
  checkIdsAreFree(order);
  const set = new ModSet(order, environment, minecraftVersion);
  for (const warning of warnings) report(warning);
  await set.start(timeout);

  const dispose = (): void => set.dispose();
  // Compilers fall back to this symbol for `using` in browsers that lack their own.
  const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
  return {
    get mods(): ModContainer[] {
      return set.containers;
    },
    failed: set.failed,
    unload: (id) => set.unload(id),
    dispose,
    [DISPOSE]: dispose,
  };
}
