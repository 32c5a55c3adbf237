import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { didYouMean, nearMiss } from '@twillmc/core/text';
import { definitionFaults, ENTRYPOINT_NAMES, type Fault, isRecord, show, toMetadata } from '../metadata.js';
import type { Mod, ModDefinition } from '../mod.js';
import { importEntrypoint } from './import-entrypoint.js';
import { PackageFile, statOf } from './package-file.js';

// Loading tells mods apart by identity, so a folder returns the same object for as long as it says the same.
const modsByFolder = /* @__PURE__ */ new Map<string, Mod>();

/** Backslashes count as separators everywhere, so that a manifest written on Windows works on a Linux server. */
function resolveIn(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'));
}

/** Why a file cannot run in a package of this `type`. */
function formatFault(entrypoint: string, type: unknown, manifest: PackageFile): string | undefined {
  const isTypeScript = entrypoint.endsWith('.ts');
  // Compiled to CommonJS, it would get copies of Twill's packages of its own.
  if (isTypeScript && type !== 'module') {
    const actual = type === undefined ? '' : `, not ${show(type)}`;
    return `is TypeScript, so this package.json needs "type": "module"${actual}`;
  }
  // Once any mod has needed it, tsx reads the manifest wherever Node cannot tell a file's format.
  if (manifest.hasByteOrderMark && (isTypeScript || (entrypoint.endsWith('.js') && type === undefined))) {
    return 'needs this package.json saved as UTF-8 without a byte-order mark, which tsx cannot read';
  }
  return undefined;
}

/** Why `path` does not name a script in the mod's folder. */
function pathFault(path: unknown, folder: string): string | undefined {
  if (typeof path !== 'string') return `must be a path such as "./src/server.ts", not ${show(path)}`;
  const file = resolveIn(folder, path);
  const inside = relative(folder, file);
  if (isAbsolute(inside) || inside.split(sep)[0] === '..') return `must be inside the mod's folder, not ${show(path)}`;
  if (!statOf(file)?.isFile()) {
    const siblings = statOf(dirname(file))?.isDirectory() ? readdirSync(dirname(file)) : [];
    const name = basename(file);
    const others = siblings.filter((sibling) => sibling !== name);
    const meant = others.find((sibling) => sibling.startsWith(`${name}.`)) ?? name;
    return `names ${show(path)}, which is not a file${didYouMean(meant, others)}`;
  }
  if (!/\.(m?ts|[cm]?js)$/.test(file)) return `must end in .ts, .mts, .js, .mjs or .cjs, not ${show(path)}`;
  return undefined;
}

function* manifestFaults(file: PackageFile, json: Record<string, unknown>, folder: string): Generator<Fault> {
  const { twill } = json;
  yield* file.repeatedFields.filter(({ path }) => path[0] === 'twill');
  if (!isRecord(twill)) {
    yield { path: ['twill'], message: `must be an object such as { "id": "my-mod" }, not ${show(twill)}` };
    return;
  }
  if ('version' in twill) yield { path: ['twill', 'version'], message: 'belongs at the top level of the file' };
  const named = new Set<string | undefined>();
  // These are faults of the manifest itself, which would be named for each entrypoint.
  const newFormatFault = (path: string): string | undefined => {
    const fault = formatFault(resolveIn(folder, path), json.type, file);
    if (named.has(fault)) return undefined;
    named.add(fault);
    return fault;
  };
  const checkEntrypoint = (path: unknown): string | undefined =>
    pathFault(path, folder) ?? newFormatFault(path as string);
  for (const fault of definitionFaults({ ...twill, version: json.version }, checkEntrypoint)) {
    yield fault.path[0] === 'version' ? fault : { ...fault, path: ['twill', ...fault.path] };
  }
}

function createMod(definition: ModDefinition<string>, folder: string): Mod {
  const files = ENTRYPOINT_NAMES.flatMap((name) => {
    const path = definition.entrypoints?.[name];
    return path == null ? [] : [[name, realpathSync(resolveIn(folder, path))] as const];
  });
  const assets = join(folder, 'assets');
  const data = join(folder, 'data');
  return Object.freeze({
    metadata: toMetadata(definition),
    entrypoints: Object.freeze(Object.fromEntries(files.map(([name, file]) => [name, () => importEntrypoint(file)]))),
    folder,
    entrypointFiles: Object.freeze(Object.fromEntries(files)),
    assets: statOf(assets)?.isDirectory() ? assets : undefined,
    data: statOf(data)?.isDirectory() ? data : undefined,
  });
}

/** The content of a file that may or may not be a manifest. Damage to one that is none is not our business. */
function parseCandidate(file: PackageFile): Record<string, unknown> {
  try {
    return file.parse();
  } catch (error) {
    if (file.mentionsTwill) throw error;
    return {};
  }
}

/** The mod in `path`, or nothing if that is not a mod's folder. Throws if it is one with a wrong manifest. */
export function readMod(path: string): Mod | undefined {
  const file = PackageFile.in(path);
  if (!file) return undefined;
  const json = parseCandidate(file);
  if (!('twill' in json)) {
    const looksLikeManifest = (value: unknown): boolean => isRecord(value) && ('id' in value || 'entrypoints' in value);
    const misspelt = Object.keys(json).find(
      (key) => key.trim().toLowerCase() === 'twill' || (nearMiss(key, ['twill']) && looksLikeManifest(json[key])),
    );
    if (misspelt) throw file.errorFor([{ path: [misspelt], message: 'is not known. Did you mean "twill"?' }]);
    return undefined;
  }
  const folder = realpathSync(path);
  const faults = [...manifestFaults(file, json, folder)];
  if (faults.length > 0) throw file.errorFor(faults);

  const description = typeof json.description === 'string' ? json.description : undefined;
  const definition = { description, ...(json.twill as object), version: json.version } as ModDefinition<string>;
  const mod = createMod(definition, folder);
  const { main, server, client } = mod.entrypointFiles ?? {};
  if (server && (server === main || server === client)) {
    const message = `is also the ${server === main ? 'main' : 'client'} entrypoint, which clients receive`;
    throw file.errorFor([{ path: ['twill', 'entrypoints', 'server'], message }]);
  }
  const known = modsByFolder.get(folder);
  if (known && JSON.stringify(known) === JSON.stringify(mod)) return known;
  modsByFolder.set(folder, mod);
  return mod;
}
