import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's top folder. */
export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

/** A folder of `packages/` or `examples/`. */
export interface WorkspacePackage {
  readonly folder: string;
  readonly path: string;
  readonly manifest: {
    readonly name: string;
    readonly private?: boolean;
    readonly sideEffects?: unknown;
    readonly bin?: Record<string, string>;
    readonly exports?: Record<string, string | Record<string, string>>;
    readonly dependencies?: Record<string, string>;
    readonly peerDependencies?: Record<string, string>;
    readonly scripts?: Record<string, string>;
  };
}

/** The packages in one of the two workspace folders. */
export function listPackages(parent: 'packages' | 'examples'): WorkspacePackage[] {
  return readdirSync(join(ROOT, parent))
    .map((folder) => ({ folder, path: join(ROOT, parent, folder) }))
    .filter(({ path }) => existsSync(join(path, 'package.json')))
    .map((found) => ({ ...found, manifest: JSON.parse(readFileSync(join(found.path, 'package.json'), 'utf8')) }));
}

/** A package's entry points: the specifier that imports each, and its source file. */
export function entryPoints({ manifest, path }: WorkspacePackage): [specifier: string, source: string][] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]): [string, string][] => {
    const source = typeof target === 'string' ? target : target['twill-source'];
    return source?.endsWith('.ts') ? [[manifest.name + subpath.slice(1), join(path, source)]] : [];
  });
}

/** The files below `folder` whose names end in `suffix`. A missing folder has none. */
export function listFiles(folder: string, suffix: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(suffix))
    .sort()
    .map((name) => join(folder, name));
}
