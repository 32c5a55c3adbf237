import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { entryPoints, listFiles, ROOT, type WorkspacePackage } from '../workspace.js';

/**
 * A package with benchmarks has a hot path, which runs faster when it imports nothing from its own files, so it is
 * bundled. In the others each source file stays a module: an application's bundler drops an unused file whole, but
 * keeps most of a file's unused classes.
 */
function layoutOf(library: WorkspacePackage): BuildOptions {
  if (!existsSync(join(library.path, 'bench'))) return { entryPoints: listFiles(join(library.path, 'src'), '.ts') };
  const sources = entryPoints(library).map(([, source]) => source);
  return { entryPoints: sources, bundle: true, splitting: true, packages: 'external' };
}

/** The JavaScript of a package's `dist/` and its source maps, by absolute path. Nothing is written. */
export async function modules(library: WorkspacePackage): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    ...layoutOf(library),
    absWorkingDir: library.path,
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    outbase: 'src',
    outdir: 'dist',
    platform: 'neutral',
    format: 'esm',
    target: 'es2022',
    sourcemap: true,
    // The sources are in the package.
    sourcesContent: false,
    write: false,
  });
  return new Map(outputFiles.map((file) => [file.path, file.text]));
}
