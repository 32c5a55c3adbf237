import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's top folder. */
export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

/** The fields of a package.json that the tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  readonly private?: boolean;
  readonly sideEffects?: unknown;
  readonly files?: readonly string[];
  readonly bin?: Record<string, string>;
  readonly exports?: Record<string, string | Record<string, string>>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly peerDependenciesMeta?: Record<string, { readonly optional?: boolean }>;
  readonly scripts?: Record<string, string>;
  readonly twill?: { readonly id: string };
}

/** A folder of `packages/` or `examples/`. */
export interface WorkspacePackage {
  readonly folder: string;
  readonly path: string;
  readonly manifest: Manifest;
}

/** The package.json in a folder. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The packages in one of the two workspace folders. */
export function listPackages(parent: 'packages' | 'examples'): WorkspacePackage[] {
  return readdirSync(join(ROOT, parent))
    .sort()
    .map((folder) => ({ folder, path: join(ROOT, parent, folder) }))
    .filter(({ path }) => existsSync(join(path, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.path) }));
}

/** The packages that are released. */
export function listLibraries(): WorkspacePackage[] {
  return listPackages('packages').filter(({ manifest }) => !manifest.private);
}

/** A package's entry points: the specifier that imports each, and its source file. */
export function entryPoints({ manifest, path }: WorkspacePackage): [specifier: string, source: string][] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]): [string, string][] => {
    const source = typeof target === 'string' ? target : target['twill-source'];
    return source?.endsWith('.ts') ? [[manifest.name + subpath.slice(1), join(path, source)]] : [];
  });
}

/** The specifiers of a package's entry points that export types alone. */
export function typeOnlyEntryPoints(library: WorkspacePackage): string[] {
  const exportsValues = (source: string): boolean => /^export (?!type )/m.test(readFileSync(source, 'utf8'));
  return entryPoints(library).flatMap(([specifier, source]) => (exportsValues(source) ? [] : specifier));
}

/** The source files that a package is entered by: its entry points and its commands. */
export function sourcesToLink(library: WorkspacePackage): string[] {
  const commands = Object.values(library.manifest.bin ?? {}).map((file) => `${basename(file, '.js')}.ts`);
  return [
    ...entryPoints(library).map(([, source]) => source),
    ...commands.map((name) => join(library.path, 'src', name)),
  ];
}

/** The files below `folder` whose names end in `suffix`. A missing folder has none. */
export function listFiles(folder: string, suffix: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name.endsWith(suffix))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
}

/** Writes a file, and the folders that lead to it. */
export function writeWithFolders(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
