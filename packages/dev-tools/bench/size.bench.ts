import { printTarget } from '../src/bench.js';
import { MAX_CORE_BYTES, measureBundle } from '../src/size.js';
import { entryPoints, listLibraries } from '../src/workspace.js';

const kB = (bytes) => (bytes / 1000).toFixed(1).padStart(10);
const libraries = listLibraries();
const pathOf = (name) => libraries.find(({ folder }) => folder === name)!.path;

console.log('\nSize in kB of all that an entry point exports. Peers are left out: an application has them once.');
console.log(`  ${''.padEnd(38)}${'its own code'.padStart(20)}${'with dependencies'.padStart(20)}`);
console.log(`  ${''.padEnd(38)}${'  minified   gzipped'.repeat(2)}`);
for (const library of libraries) {
  for (const [specifier] of entryPoints(library)) {
    const code = `export * from '${specifier}';`;
    const { dependencies = {}, peerDependencies = {} } = library.manifest;
    const measure = (external, platform) => measureBundle(code, library.path, { external, platform });
    // The game's data is 400 MB of JSON, which no application bundles.
    const peers = [...Object.keys(peerDependencies), 'minecraft-data'];
    const own = await measure([...peers, ...Object.keys(dependencies)], 'node');
    // Only Node runs what does not bundle for a browser, and there the weight of dependencies says little.
    const whole = await measure(peers, 'browser').catch(() => undefined);
    const rest = whole ? kB(whole.minified) + kB(whole.gzipped) : 'Node only'.padStart(20);
    console.log(`  ${specifier.padEnd(38)}${kB(own.minified)}${kB(own.gzipped)}${rest}`);
  }
}

console.log('\nWhole bundles, with every peer');
for (const [folder, names] of [
  ['core', '*'],
  ['lookup', '{ ApiLookupMap }'],
  ['mesh', '*'],
]) {
  const size = await measureBundle(`export ${names} from '@twillmc/${folder}';`, pathOf(folder));
  console.log(`  ${`${names} from ${folder}`.padEnd(38)}${kB(size.minified)}${kB(size.gzipped)}`);
  if (folder === 'core') printTarget('core, gzipped kB', size.gzipped / 1000, { atMost: MAX_CORE_BYTES / 1000 });
}
