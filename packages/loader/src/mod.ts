import { type Registration, type Scope, TwillError } from '@twillmc/core';
import {
  definitionFaults,
  ENTRYPOINT_NAMES,
  type EntrypointName,
  isRecord,
  type ModMetadata,
  show,
  toMetadata,
} from './metadata.js';

/** A loaded mod, as one of its entrypoints sees it. */
export interface ModContainer {
  readonly id: string;
  readonly version: string;
  readonly metadata: ModMetadata;
  /** Owns what this entrypoint registers. After an `await`, re-enter it with `mod.scope.run(…)`. */
  readonly scope: Scope;
  /** What the mod has registered now, over all its running entrypoints. */
  readonly registrations: readonly Registration[];
  /** The mod's `assets/` folder, if it was found on disk and has one. */
  readonly assets?: string;
  /** The mod's `data/` folder, if it was found on disk and has one. */
  readonly data?: string;
}

/** An entrypoint. It runs in the mod's scope, and the next one waits for its promise. */
export type ModInitializer = (mod: ModContainer) => void | Promise<void>;

/** Imports a module whose default export is a {@link ModInitializer}. A `main` module may do without one. */
export type EntrypointImporter = () => Promise<{ readonly default?: ModInitializer } | (object & { default?: never })>;

/** A mod that can be loaded. It comes from {@link defineMod}, {@link defineLazyMod} or `findMods`. */
export interface Mod {
  readonly metadata: ModMetadata;
  readonly entrypoints: Readonly<Partial<Record<EntrypointName, EntrypointImporter>>>;
  /** The absolute path of the mod's folder, if it was found on disk. */
  readonly folder?: string;
  /** The absolute paths of its entrypoints, if it was found on disk. `server` must not reach a client. */
  readonly entrypointFiles?: Readonly<Partial<Record<EntrypointName, string>>>;
  /** The absolute path of its `assets/` folder, if it has one. */
  readonly assets?: string;
  /** The absolute path of its `data/` folder, if it has one. */
  readonly data?: string;
}

/** The fields of a manifest, in code. Only `id` is required. */
export interface ModDefinition<Entrypoint = ModInitializer> extends Partial<ModMetadata> {
  readonly id: string;
  readonly entrypoints?: Readonly<Partial<Record<EntrypointName, Entrypoint>>>;
}

function define<Entrypoint>(
  definition: ModDefinition<Entrypoint>,
  toImporter: (entrypoint: Entrypoint) => EntrypointImporter,
): Mod {
  if (!isRecord(definition)) {
    throw new TwillError('INVALID_MOD', `A mod is defined by an object with an id, not ${show(definition)}`);
  }
  const mustBeFunction = (value: unknown): string | undefined =>
    typeof value === 'function' ? undefined : `must be a function, not ${show(value)}`;
  const faults = [...definitionFaults(definition, mustBeFunction)];
  if (faults.length > 0) {
    const lines = faults.map(({ path, message }) => `\n- ${path.join('.')} ${message}`);
    const subject = typeof definition.id === 'string' ? `the mod ${show(definition.id)}` : 'a mod';
    throw new TwillError('INVALID_MOD', `Cannot define ${subject}:${lines.join('')}`);
  }
  const entrypoints: Partial<Record<EntrypointName, EntrypointImporter>> = {};
  for (const name of ENTRYPOINT_NAMES) {
    const entrypoint = definition.entrypoints?.[name];
    if (entrypoint) entrypoints[name] = toImporter(entrypoint);
  }
  return Object.freeze({ metadata: toMetadata(definition), entrypoints: Object.freeze(entrypoints) });
}

/**
 * Makes a mod in code, with functions as its entrypoints.
 *
 * @throws `INVALID_MOD` if a field is wrong. The message lists every mistake.
 * @example
 * const hello = defineMod({ id: 'hello', entrypoints: { server: (mod) => console.log(`${mod.id} is here`) } });
 */
export function defineMod(definition: ModDefinition): Mod {
  return define(definition, (initializer) => async () => ({ default: initializer }));
}

/**
 * Makes a mod whose entrypoints are imported when they are needed, outside any scope.
 *
 * @throws `INVALID_MOD` if a field is wrong. The message lists every mistake.
 * @example
 * const entrypoint = new URL('./client.js', import.meta.url).href;
 * const thirst = defineLazyMod({ id: 'thirst', entrypoints: { client: () => import(entrypoint) } });
 */
export function defineLazyMod(definition: ModDefinition<EntrypointImporter>): Mod {
  return define(definition, (importer) => importer);
}

/** A mod as messages name it. */
export function describeMod({ metadata, folder }: Mod): string {
  return `${metadata.id} ${metadata.version} (${folder ?? 'defined in code'})`;
}
