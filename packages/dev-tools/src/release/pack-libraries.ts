import { cpSync, mkdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { create } from 'tar';
import { listFiles, listLibraries, ROOT, readManifest, type WorkspacePackage, writeWithFolders } from '../workspace.js';
import { type BuildOptions, buildLibraries } from './build-libraries.js';
import { releasedManifest, tarballName } from './manifests.js';
import { manualOf } from './manual.js';

// The date that npm uses too, so that the same sources give the same bytes.
const MODIFIED = new Date('1985-10-26T08:15:00Z');

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Writes the released package.json of a package to `target`, and copies those of its folders that are named. */
export function layOut(found: WorkspacePackage, folders: readonly string[], target: string): void {
  writeWithFolders(join(target, 'package.json'), toJson(releasedManifest(found)));
  for (const name of folders) cpSync(join(found.path, name), join(target, name), { recursive: true });
}

async function pack(folder: string, file: string): Promise<void> {
  const files = listFiles(folder, '').map((path) => path.slice(folder.length + 1).replaceAll(sep, '/'));
  await create({ file, cwd: folder, prefix: 'package', gzip: true, portable: true, mtime: MODIFIED }, files);
}

/** Builds every library, and gives it its released package.json, in `<unpacked>/<folder>`. */
export async function layOutLibraries(unpacked: string, options: Pick<BuildOptions, 'types'> = {}): Promise<void> {
  const libraries = listLibraries();
  await buildLibraries(libraries, { ...options, out: unpacked });
  for (const library of libraries) layOut(library, [], join(unpacked, library.folder));
}

/**
 * Builds every library as users get it, into `<unpacked>/<folder>`, and writes its tarball to `tarballs`. The index
 * beside the tarballs is what `twill new` and `twill add` read.
 */
export async function packLibraries(unpacked: string, tarballs: string): Promise<void> {
  const libraries = listLibraries();
  await layOutLibraries(unpacked);
  mkdirSync(tarballs, { recursive: true });
  const packages: Record<string, object> = {};
  for (const library of libraries) {
    const target = join(unpacked, library.folder);
    cpSync(join(ROOT, 'LICENSE'), join(target, 'LICENSE'));
    for (const [path, text] of manualOf(library.path)) writeWithFolders(join(target, path), text);

    const manifest = releasedManifest(library);
    const file = tarballName(manifest);
    await pack(target, join(tarballs, file));
    const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
      (name) => name.startsWith('@twillmc/') && !manifest.peerDependenciesMeta?.[name]?.optional,
    );
    packages[manifest.name] = { file, needs };
  }
  const { dependencies, devDependencies } = readManifest(ROOT);
  const ranges = { ...dependencies, ...devDependencies };
  writeWithFolders(join(tarballs, 'twill-packages.json'), toJson({ packages, ranges }));
}
