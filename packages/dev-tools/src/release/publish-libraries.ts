import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Manifest } from '../workspace.js';
import { tarballName } from './manifests.js';

/** The packages, each after those of them that it depends on. A run that breaks off leaves none that lacks another. */
export function inDependencyOrder(manifests: readonly Manifest[]): Manifest[] {
  const waiting = new Map(manifests.map((manifest) => [manifest.name, manifest]));
  const ordered: Manifest[] = [];
  const place = (name: string): void => {
    const manifest = waiting.get(name);
    if (!manifest) return;
    waiting.delete(name);
    for (const needed of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) place(needed);
    ordered.push(manifest);
  };
  for (const { name } of manifests) place(name);
  return ordered;
}

/** A scope's own registry in an .npmrc would win over `--registry`. */
const registryFlags = (registry: string): string[] => [`--registry=${registry}`, `--@twillmc:registry=${registry}`];

/** Whether the registry has this version. Throws if it cannot tell. */
export function isOnRegistry({ name, version }: Manifest, registry: string): boolean {
  const args = ['view', `${name}@${version}`, 'version', '--json', '--prefer-online', ...registryFlags(registry)];
  const { status, stdout, stderr, error } = spawnSync('npm', args, { encoding: 'utf8' });
  if (status === 0) return stdout.includes(`"${version}"`);
  if (stdout?.includes('"E404"')) return false;
  throw new Error(`Cannot ask ${registry} about ${name}: ${error?.message ?? stderr}`);
}

/** Publishes a package's tarball from the folder `tarballs`. Throws if npm fails. */
export function publishTarball(manifest: Manifest, tarballs: string, registry: string): void {
  const file = join(tarballs, tarballName(manifest));
  const args = ['publish', file, '--access=public', '--loglevel=error', ...registryFlags(registry)];
  // npm would warn of each setting that pnpm passes on. In a terminal, it may ask for a one-time password.
  const { status } = spawnSync('npm', args, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`npm could not publish ${manifest.name}. Run the release again to go on from here`);
}
