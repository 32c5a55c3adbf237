// Builds the released packages, or those named as arguments. `--no-types` skips the slow declaration files.
// `--out <folder>` writes to <folder>/<package>/dist, so that a test can install a build of its own.
import { parseArgs } from 'node:util';
import { buildLibraries } from './release/build-libraries.js';
import { listLibraries } from './workspace.js';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' }, out: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !listLibraries().some(({ folder }) => folder === name));
if (unknown !== undefined) throw new Error(`There is no package "${unknown}" in packages/`);

const libraries = listLibraries().filter(({ folder }) => positionals.length === 0 || positionals.includes(folder));
await buildLibraries(libraries, { out: values.out, types: !values['no-types'] });
console.log(`Built ${libraries.length} packages`);
