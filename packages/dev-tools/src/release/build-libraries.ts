import { cpSync, rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { ROOT, type WorkspacePackage, writeWithFolders } from '../workspace.js';
import { compile } from './compile.js';
import { link } from './link.js';

const PACKAGES = join(ROOT, 'packages');

/** Options of {@link buildLibraries}. */
export interface BuildOptions {
  /** Each package's sources are copied to `<out>/<folder>`, and built there. Default: in place. */
  readonly out?: string;
  /** Whether to write declaration files, which take most of the time. Default: true. */
  readonly types?: boolean;
}

/** Replaces the `dist/` of each package. */
export async function buildLibraries(
  libraries: readonly WorkspacePackage[],
  { out = PACKAGES, types = true }: BuildOptions = {},
): Promise<void> {
  const parent = resolve(out);
  const targets = libraries.map((library) => {
    const path = join(parent, library.folder);
    rmSync(join(path, 'dist'), { recursive: true, force: true });
    // A source map leads to the sources beside it.
    if (path !== library.path) cpSync(join(library.path, 'src'), join(path, 'src'), { recursive: true });
    return { ...library, path };
  });
  await compile(targets, parent);
  await Promise.all(targets.map(link));
  if (!types) return;
  const { declarations } = await import('./declarations.js');
  for (const [path, text] of declarations(libraries)) writeWithFolders(join(parent, relative(PACKAGES, path)), text);
}
