import { join } from 'node:path';
import { build } from 'esbuild';
import { listFiles, ROOT, type WorkspacePackage } from '../workspace.js';

/**
 * The JavaScript of a package's `dist/` and its source maps, by absolute path. Nothing is written.
 * Each source file stays a module, because a bundler drops an unused file whole, but keeps most of a file's classes.
 */
export async function modules({ path }: WorkspacePackage): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    absWorkingDir: path,
    entryPoints: listFiles(join(path, 'src'), '.ts'),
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
