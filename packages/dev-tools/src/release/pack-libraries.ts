import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { create } from 'tar';
import { listFiles, listLibraries, ROOT, readManifest, type WorkspacePackage, writeWithFolders } from '../workspace.js';
import { type BuildOptions, buildLibraries } from './build-libraries.js';
import { installSection } from './install-section.js';
import { releasedManifest, tarballName } from './manifests.js';
import { manualOf } from './manual.js';
import { addressFields, type Repository } from './repository.js';

// The date that npm uses too, so that the same sources give the same bytes.
const MODIFIED = new Date('1985-10-26T08:15:00Z');

const INDEX_FILE = 'twill-packages.json';

/** Options of {@link packLibraries}. */
export interface PackOptions {
  /** Whether the tarballs go to a registry. Default: `twill new` and `twill add` hand them out. */
  readonly isPublished?: boolean;
  /** Where manifests and READMEs lead. Default: nowhere outside the package. */
  readonly repository?: Repository;
}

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

/** What `twill new` and `twill add` know of Twill's packages, and of the versions of others that it is tested with. */
function indexOf(libraries: readonly WorkspacePackage[]): object {
  const packages = libraries.map(({ manifest }) => {
    const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
      (name) => name.startsWith('@twillmc/') && !manifest.peerDependenciesMeta?.[name]?.optional,
    );
    return [manifest.name, { file: tarballName(manifest), version: manifest.version, needs }];
  });
  const { dependencies, devDependencies } = readManifest(ROOT);
  return { packages: Object.fromEntries(packages), ranges: { ...dependencies, ...devDependencies } };
}

/** The manifest and the documentation of a library as they are packed, by path in the package. */
export function packedTexts(library: WorkspacePackage, options: PackOptions = {}): Map<string, string> {
  const { isPublished = false, repository } = options;
  const manifest = releasedManifest(library);
  const texts = manualOf(library.path, repository);
  texts.set('README.md', `${texts.get('README.md')?.trimEnd()}\n\n${installSection(manifest, isPublished)}`);
  texts.set('package.json', toJson({ ...manifest, ...(repository && addressFields(repository, library.folder)) }));
  return texts;
}

/** Builds every library as users get it, into `<unpacked>/<folder>`, and writes its tarball to `tarballs`. */
export async function packLibraries(unpacked: string, tarballs: string, options: PackOptions = {}): Promise<void> {
  const libraries = listLibraries();
  const index = toJson(indexOf(libraries));
  await buildLibraries(libraries, { out: unpacked });
  mkdirSync(tarballs, { recursive: true });
  for (const library of libraries) {
    const target = join(unpacked, library.folder);
    const changelog = join(library.path, 'CHANGELOG.md');
    cpSync(join(ROOT, 'LICENSE'), join(target, 'LICENSE'));
    if (existsSync(changelog)) cpSync(changelog, join(target, 'CHANGELOG.md'));
    for (const [path, text] of packedTexts(library, options)) writeWithFolders(join(target, path), text);
    // A command that carries the index itself takes Twill's packages from the registry.
    if (options.isPublished && library.manifest.bin) writeWithFolders(join(target, 'dist', INDEX_FILE), index);
    await pack(target, join(tarballs, tarballName(library.manifest)));
  }
  writeWithFolders(join(tarballs, INDEX_FILE), index);
}
