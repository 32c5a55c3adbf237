import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { type Plugin, rollup } from 'rollup';
import { sourcesToLink, type WorkspacePackage } from '../workspace.js';

const readModules: Plugin = {
  name: 'modules with their source maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
};

/**
 * Joins a package's `dist/modules/` into a few files directly in `dist/`, which Node loads faster and runs faster.
 * tsup cannot do this: its bundles turn `const` and `class` into `var`, which slows hot paths and renames classes.
 */
export async function link(library: WorkspacePackage): Promise<void> {
  const dist = join(library.path, 'dist');
  const bundle = await rollup({
    input: sourcesToLink(library).map((source) => join(dist, 'modules', `${basename(source, '.ts')}.js`)),
    external: (specifier) => !specifier.startsWith('.') && !isAbsolute(specifier),
    treeshake: false,
    plugins: [readModules],
    onwarn({ code, message }) {
      if (code !== 'EMPTY_BUNDLE' && code !== 'UNUSED_EXTERNAL_IMPORT') throw new Error(message);
    },
  });
  await bundle.write({
    dir: dist,
    // Beside the entry points, so that `import.meta.url` leads to the same folder from every file.
    chunkFileNames: 'chunk-[name].js',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  });
  await bundle.close();
}
