import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, TwillError } from '@twillmc/core';
import { defineMod } from '@twillmc/loader';
import { print } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import { type PackageIndex, publishedIndex, withNeeded } from '../vendor/package-index.js';
import { CLI, copyToVendor, withTarballs } from '../vendor/tarballs.js';
import { contentFiles } from './content-files.js';
import { type ModKind, projectFiles } from './project-files.js';
import { sourceFiles } from './source-files.js';

/** Why the loader would refuse an id, if it would. */
function faultOf(id: string): string | undefined {
  try {
    defineMod({ id });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function checkId(id: string): void {
  const fault = faultOf(id);
  if (fault === undefined) return;
  const near = id
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^a-z\d_]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
  const hint = faultOf(near) === undefined ? `. Try "${near}"` : '';
  throw new TwillError('INVALID_ARGUMENT', `The folder's name is the mod's id. ${fault}${hint}`);
}

function checkEmpty(folder: string): void {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return;
    const reason = code === 'ENOTDIR' ? 'a file is in the way' : messageOf(cause);
    throw new TwillError('INVALID_ARGUMENT', `Cannot make a mod in ${folder}: ${reason}`, { cause });
  }
  if (names.length > 0) {
    throw new TwillError('INVALID_ARGUMENT', `${folder} has files already, such as ${names[0]}. Choose another name`);
  }
}

/** The files around the code of a mod that takes Twill's packages from the registry. */
function projectOnRegistry(index: PackageIndex, id: string, kind: ModKind): Record<string, string> {
  const versions = new Map([...withNeeded(index, [CLI])].map(([name, { version }]) => [name, version]));
  return projectFiles(id, kind, versions, index.ranges);
}

/** Copies Twill's tarballs to `folder`, and returns the files around the code of a mod that installs those. */
function projectOnTarballs(folder: string, id: string, kind: ModKind): Record<string, string> {
  return withTarballs((tarballs) => {
    // A build takes long enough for files to appear.
    checkEmpty(folder);
    const paths = copyToVendor(tarballs, [CLI], folder);
    return projectFiles(id, kind, new Map([...paths].map(([name, path]) => [name, `file:${path}`])), tarballs.ranges);
  });
}

/** Runs `twill new`. */
export function runNew(name: string, kind: ModKind): void {
  const folder = typedPath(name);
  const id = basename(folder);
  checkId(id);
  checkEmpty(folder);
  const published = publishedIndex();
  const project = published ? projectOnRegistry(published, id, kind) : projectOnTarballs(folder, id, kind);
  const files = { ...project, ...(kind === 'content' ? contentFiles(id) : sourceFiles(id)) };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: 'wx' });
  }
  print(`Wrote the mod "${id}" to ${folder}. In that folder, run:\n\n  npm install\n  npm test\n  npm run dev`);
}
