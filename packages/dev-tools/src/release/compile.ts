import { join, relative } from 'node:path';
import { build } from 'tsup';
import { listFiles, ROOT, type WorkspacePackage } from '../workspace.js';

/** Compiles each file of the packages' `src/` to a module of its own in `dist/modules/`. The packages are in `parent`. */
export async function compile(libraries: readonly WorkspacePackage[], parent: string): Promise<void> {
  const entries = libraries.flatMap(({ folder, path }) => {
    const sources = join(path, 'src');
    return listFiles(sources, '.ts').map((file) => [
      join(folder, 'dist/modules', relative(sources, file).replace(/\.ts$/, '')),
      file,
    ]);
  });
  await build({
    config: false,
    entry: Object.fromEntries(entries),
    outDir: parent,
    outExtension: () => ({ js: '.js' }),
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: false,
    splitting: false,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    sourcemap: true,
    silent: true,
    esbuildOptions(options) {
      // The sources are in the package.
      options.sourcesContent = false;
    },
  });
}
