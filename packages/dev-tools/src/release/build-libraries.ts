import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT, type WorkspacePackage } from '../workspace.js';
import { modules } from './modules.js';

const PACKAGES = join(ROOT, 'packages');

/** Options of {@link buildLibraries}. */
export interface BuildOptions {
  /** Each package is built into `<out>/<folder>/dist`. Default: in place. */
  readonly out?: string;
  /** Whether to write declaration files, which take most of the time. Default: true. */
  readonly types?: boolean;
}

/** Writes a file, and the folders that lead to it. */
export function writeWithFolders(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Replaces the `dist/` of each package. */
export async function buildLibraries(
  libraries: readonly WorkspacePackage[],
  { out = PACKAGES, types = true }: BuildOptions = {},
): Promise<void> {
  const outputs = await Promise.all(libraries.map(modules));
  if (types) outputs.push((await import('./declarations.js')).declarations(libraries));
  for (const { folder } of libraries) rmSync(join(out, folder, 'dist'), { recursive: true, force: true });
  for (const files of outputs) {
    for (const [path, text] of files) writeWithFolders(join(out, relative(PACKAGES, path)), text);
  }
}
