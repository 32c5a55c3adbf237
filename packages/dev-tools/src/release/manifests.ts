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

/** A range as npm reads it, without pnpm's `workspace:` and `catalog:`. */
export function plainRange(name: string, range: string): string {
  if (range === 'workspace:^' && versions.has(name)) return `^${versions.get(name)}`;
  const plain = range === 'catalog:' ? catalog[name] : range;
  if (plain === undefined || plain.includes(':')) throw new Error(`Cannot release a dependency on ${name}@${range}`);
  return plain;
}

/** A package's package.json as users get it. */
export function releasedManifest(library: WorkspacePackage): Manifest {
  const { manifest } = library;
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
