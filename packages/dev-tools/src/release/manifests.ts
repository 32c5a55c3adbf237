import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { listPackages, type Manifest, ROOT, type WorkspacePackage } from '../workspace.js';
import { internalsUsedBy } from './internals.js';

const { catalog } = parse(readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8')) as {
  catalog: Record<string, string>;
};
const versions = new Map(
  [...listPackages('packages'), ...listPackages('examples')].map(({ manifest }) => [manifest.name, manifest.version]),
);

/**
 * How a library names another as its peer. Changesets gives a major version to a package whose peer leaves its range, and
 * below 1.0.0 every minor version leaves `workspace:^`. Both are released as `^` and the version.
 */
export const PEER_RANGE = 'workspace:>=0.0.0';

/** A range as npm reads it, without pnpm's `workspace:` and `catalog:`. */
export function plainRange(name: string, range: string): string {
  if ((range === 'workspace:^' || range === PEER_RANGE) && versions.has(name)) return `^${versions.get(name)}`;
  const plain = range === 'catalog:' ? catalog[name] : range;
  if (plain === undefined || plain.includes(':')) throw new Error(`Cannot release a dependency on ${name}@${range}`);
  return plain;
}

const inModules = (file: string): string => file.replace('./dist/', './dist/modules/');

/**
 * Gives bundlers, which alone ask for `module`, a file for each source file. They drop an unused file whole, but keep
 * much of what is unused within one.
 */
function withModules(conditions: string | Record<string, string>): string | Record<string, string> {
  if (typeof conditions === 'string') return conditions;
  const { default: linked, ...earlier } = conditions;
  if (!linked?.startsWith('./dist/')) return conditions;
  return { ...earlier, module: inModules(linked), default: linked };
}

/** A package's package.json as users get it. */
export function releasedManifest(library: WorkspacePackage): Manifest {
  const { manifest } = library;
  const { sideEffects } = manifest;
  // What is internal can change in any release.
  const pinned = internalsUsedBy(library);
  const released = ([name, range]: [string, string]): [string, string] => [
    name,
    pinned.has(name) ? (versions.get(name) as string) : plainRange(name, range),
  ];
  const plainRanges = (ranges: Record<string, string> | undefined): Record<string, string> | undefined =>
    ranges && Object.fromEntries(Object.entries(ranges).map(released));
  return {
    ...manifest,
    exports:
      manifest.exports &&
      Object.fromEntries(Object.entries(manifest.exports).map(([subpath, target]) => [subpath, withModules(target)])),
    sideEffects: Array.isArray(sideEffects)
      ? [...new Set([...sideEffects, ...sideEffects.map(inModules)])]
      : sideEffects,
    dependencies: plainRanges(manifest.dependencies),
    peerDependencies: plainRanges(manifest.peerDependencies),
    devDependencies: undefined,
    scripts: undefined,
  };
}

/** The name that npm gives a package's tarball. */
export function tarballName({ name, version }: Manifest): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}
