import { didYouMean } from '@twillmc/core/text';
import { isRange, isVersion, MINECRAFT, type VersionRange } from './versions.js';

/** What a mod says about itself, with the defaults filled in. It is plain JSON. */
export interface ModMetadata {
  /** Up to 64 lower-case letters, digits, `-` and `_`, starting with a letter. */
  readonly id: string;
  /** A semantic version. Default: `0.0.0`. */
  readonly version: string;
  /** The name that people see. Default: the id. */
  readonly name: string;
  readonly description: string;
  /** Mods, or `minecraft`, that this mod cannot run without. They start before it. */
  readonly depends: Readonly<Record<string, VersionRange>>;
  /** Mods whose absence is reported. If present, they start before this mod. */
  readonly recommends: Readonly<Record<string, VersionRange>>;
  /** Mods, or versions of `minecraft`, that this mod cannot run with. */
  readonly breaks: Readonly<Record<string, VersionRange>>;
}

/** Where a mod runs. */
export type Environment = 'server' | 'client';

/** `main` runs in both environments, before that environment's own entrypoint. */
export type EntrypointName = 'main' | Environment;

/** Something wrong in a mod's definition or manifest. */
export interface Fault {
  /** The keys that lead to the field. */
  readonly path: readonly string[];
  /** The rest of a sentence that starts with the field's name. */
  readonly message: string;
}

/** The entrypoints that a mod can have. */
export const ENTRYPOINT_NAMES: readonly EntrypointName[] = ['main', 'server', 'client'];

const RELATIONS = ['depends', 'recommends', 'breaks'] as const;
const FIELDS = ['id', 'version', 'name', 'description', ...RELATIONS, 'entrypoints'];
const ID = /^[a-z][a-z0-9_-]{0,63}$/;
const ID_RULE = 'up to 64 lower-case letters, digits, "-" and "_", starting with a letter';
// Names that other formats use, and that are too far from ours to count as misspellings.
const SYNONYMS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['dependencies', 'depends'],
  ['requires', 'depends'],
  ['suggests', 'recommends'],
  ['conflicts', 'breaks'],
  ['modid', 'id'],
  ['common', 'main'],
]);

/** Whether `value` is what JSON calls an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A wrong value, short enough for a message. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

function* unknownKeys(record: object, known: readonly string[], path: readonly string[]): Generator<Fault> {
  for (const key of Object.keys(record)) {
    if (known.includes(key)) continue;
    const meant = SYNONYMS.get(key.toLowerCase()) ?? key;
    const hint = didYouMean(meant, known) || `. Use ${known.join(', ')}`;
    yield { path: [...path, key], message: `is not known${hint}` };
  }
}

function* relationFaults(field: string, relation: unknown, ownId: unknown): Generator<Fault> {
  if (!isRecord(relation)) {
    yield { path: [field], message: `must be an object such as { "other-mod": "^1.0.0" }, not ${show(relation)}` };
    return;
  }
  for (const [id, range] of Object.entries(relation)) {
    const path = [field, id];
    if (!ID.test(id)) yield { path, message: `must be named by a mod id: ${ID_RULE}` };
    else if (id === ownId) yield { path, message: 'names the mod itself' };
    if (isRange(range)) continue;
    const wrong = Array.isArray(range) && range.length > 0 ? range.find((one) => !isRange([one])) : range;
    yield { path, message: `must be a version range such as "^1.0.0" or "*", not ${show(wrong)}` };
  }
}

/** All that is wrong with a definition. What an entrypoint must be depends on where the definition comes from. */
export function* definitionFaults(
  definition: Record<string, unknown>,
  entrypointFault: (entrypoint: unknown) => string | undefined,
): Generator<Fault> {
  const { id, version, entrypoints } = definition;
  yield* unknownKeys(definition, FIELDS, []);
  if (id == null) yield { path: ['id'], message: 'is missing' };
  else if (id === MINECRAFT) yield { path: ['id'], message: `cannot be "${MINECRAFT}", which stands for the game` };
  else if (typeof id !== 'string' || !ID.test(id)) {
    yield { path: ['id'], message: `must be ${ID_RULE}, not ${show(id)}` };
  }
  if (version != null && !isVersion(version)) {
    yield { path: ['version'], message: `must be a version such as "1.0.0", not ${show(version)}` };
  }
  for (const field of ['name', 'description']) {
    const text = definition[field] ?? '';
    if (typeof text !== 'string') yield { path: [field], message: `must be text, not ${show(text)}` };
  }
  for (const field of RELATIONS) yield* relationFaults(field, definition[field] ?? {}, id);
  if (isRecord(entrypoints)) {
    yield* unknownKeys(entrypoints, ENTRYPOINT_NAMES, ['entrypoints']);
    for (const name of ENTRYPOINT_NAMES) {
      const message = entrypoints[name] == null ? undefined : entrypointFault(entrypoints[name]);
      if (message) yield { path: ['entrypoints', name], message };
    }
  } else if (entrypoints != null) {
    yield { path: ['entrypoints'], message: `must be an object with main, server or client, not ${show(entrypoints)}` };
  }
}

/** The metadata of a definition that has no faults. */
export function toMetadata(definition: Partial<ModMetadata> & { readonly id: string }): ModMetadata {
  return Object.freeze({
    id: definition.id,
    version: definition.version ?? '0.0.0',
    name: definition.name ?? definition.id,
    description: definition.description ?? '',
    depends: Object.freeze({ ...definition.depends }),
    recommends: Object.freeze({ ...definition.recommends }),
    breaks: Object.freeze({ ...definition.breaks }),
  });
}
