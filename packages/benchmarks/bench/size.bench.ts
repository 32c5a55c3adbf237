import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_GROWTH, weighExports } from '@twillmc/dev-tools/export-sizes';
import { layOutLibraries } from '@twillmc/dev-tools/pack-libraries';
import { MAX_CORE_BYTES, measureBundle } from '@twillmc/dev-tools/size';
import { entryPoints, listLibraries, ROOT } from '@twillmc/dev-tools/workspace';
import { printTarget } from '../src/index.js';

const kB = (bytes) => (bytes / 1000).toFixed(1).padStart(10);
const libraries = listLibraries();
// As users get them, and inside the checkout, whose top folder has their dependencies.
const project = join(ROOT, 'dist/sizes');
await layOutLibraries(join(project, 'node_modules/@twillmc'), { types: false });

console.log('\nSize in kB of all that an entry point exports. Peers are left out: an application has them once.');
console.log(`  ${''.padEnd(38)}${'its own code'.padStart(20)}${'with dependencies'.padStart(20)}`);
console.log(`  ${''.padEnd(38)}${'  minified   gzipped'.repeat(2)}`);
for (const library of libraries) {
  for (const [specifier] of entryPoints(library)) {
    const code = `export * from '${specifier}';`;
    const { dependencies = {}, peerDependencies = {} } = library.manifest;
    const measure = (external, platform) => measureBundle(code, project, { external, platform });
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
  const size = await measureBundle(`export ${names} from '@twillmc/${folder}';`, project);
  console.log(`  ${`${names} from ${folder}`.padEnd(38)}${kB(size.minified)}${kB(size.gzipped)}`);
  if (folder === 'core') printTarget('core, gzipped kB', size.gzipped / 1000, { atMost: MAX_CORE_BYTES / 1000 });
}

const sizes = (await weighExports(project)).toSorted((a, b) => b.built / b.source - a.built / a.source);
console.log(
  `\nEach of ${sizes.length} exports alone in a bundle, gzipped: built, and from the sources. Those that grow most:`,
);
for (const { name, built, source } of sizes.slice(0, 3)) console.log(`  ${name.padEnd(58)}${kB(built)}${kB(source)}`);
const growth = ({ built, source }) => built / source;
const lookupMap = sizes.find(({ name }) => name === 'ApiLookupMap from @twillmc/lookup')!;
printTarget("ApiLookupMap's bundle, times that from the sources", growth(lookupMap), { atMost: MAX_GROWTH });
printTarget("the worst export's bundle, times that from the sources", growth(sizes[0]), { atMost: MAX_GROWTH });
rmSync(project, { recursive: true });
