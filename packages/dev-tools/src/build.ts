// Builds the published packages, or those named as arguments. `--no-types` skips the slow declaration files.
// `--out <folder>` writes to <folder>/<package>/dist, so that a test can install a build of its own.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'tsup';
import { entryPoints, listPackages, ROOT } from './workspace.js';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' }, out: { type: 'string' } },
  allowPositionals: true,
});
const out = values.out && resolve(values.out);

for (const found of listPackages('packages')) {
  if (found.manifest.private || (positionals.length > 0 && !positionals.includes(found.folder))) continue;
  console.log(`Building ${found.manifest.name}`);
  const programs = Object.values(found.manifest.bin ?? {}).map((file) => file.replace(/dist\/(.*)\.js$/, 'src/$1.ts'));
  // tsup reads the dependencies to leave out from the working folder.
  process.chdir(found.path);
  await build({
    entry: [...entryPoints(found).map(([, source]) => source), ...programs],
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    outDir: out ? join(out, found.folder, 'dist') : 'dist',
    format: 'esm',
    target: 'es2022',
    removeNodeProtocol: false,
    dts: !values['no-types'],
    sourcemap: true,
    clean: true,
    silent: true,
    config: false,
    esbuildOptions: (options) => Object.assign(options, { absWorkingDir: found.path }),
  });
}
