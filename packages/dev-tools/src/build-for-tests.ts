import { join } from 'node:path';
import { build } from 'esbuild';
import { listLibraries, ROOT, sourcesToLink, type WorkspacePackage } from './workspace.js';

function bundle(library: WorkspacePackage): Promise<unknown> {
  return build({
    entryPoints: sourcesToLink(library),
    outdir: join(library.path, 'dist'),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'neutral',
    format: 'esm',
    target: 'es2022',
  });
}

/**
 * Bundles the packages' JavaScript in a second, for tests that start the `twill` command: from its sources it takes twice
 * as long each time. The build for users takes ten times as long, and the install tests run that one.
 */
export default async function setUp(): Promise<void> {
  await Promise.all(listLibraries().map(bundle));
}
