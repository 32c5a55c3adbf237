import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { ResourceManager } from '@twillmc/resources';
import { openPack } from '@twillmc/resources/node';

// A first load happens once in a process, so each is timed in a new one.
const ROUNDS = 5;
const CASES = { 'every block': 'all', "the section's blocks": 'used' };

async function timeFirstMesh(zip, onlyUsed) {
  const blocks = JSON.parse(readFileSync(new URL('fixtures/terrain-section.json', import.meta.url), 'utf8'));
  const states = new Array(4096).fill(BlockState.AIR);
  for (const [x, y, z, name, properties] of blocks)
    states[(y << 8) | (z << 4) | x] = BlockState.of(`minecraft:${name}`, properties);
  const view = {
    getBlockState: ({ x, y, z }) => ((x | y | z) >> 4 ? BlockState.AIR : states[(y << 8) | (z << 4) | x]),
  };

  const started = performance.now();
  const manager = new ResourceManager([await openPack(zip)]);
  const models = await loadBlockModels(manager, onlyUsed ? { blocks: states.map(({ block }) => block) } : {});
  new SectionMesher(models).mesh(view, { x: 0, y: 0, z: 0 });
  return performance.now() - started;
}

/** The game's assets among as many other files as a client jar has. */
async function clientSizedZip() {
  const [{ zipSync }, { vanillaResources }] = await Promise.all([import('fflate'), import('../test/vanilla.js')]);
  const [pack] = vanillaResources('26.1').streamResourcePacks();
  const files = Object.fromEntries(pack.paths.map((path) => [path, pack.read(path)]));
  for (let n = 0; n < 22_000; n++) files[`net/example/p${n % 90}/C${n}.class`] = [new Uint8Array(1000), { level: 0 }];
  return { bytes: zipSync(files), count: Object.keys(files).length };
}

async function compareCases() {
  const { printTarget } = await import('@twillmc/benchmarks');
  const folder = mkdtempSync(join(tmpdir(), 'twill-'));
  const [zip, { bytes, count }] = [join(folder, 'client.jar'), await clientSizedZip()];
  writeFileSync(zip, bytes);
  const run = (mode) => {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), zip, mode];
    return Number(spawnSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).stdout);
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(CASES).map(run));
  rmSync(folder, { recursive: true });

  console.log(
    `\nFrom a zip of ${count} files and ${Math.round(bytes.length / 2 ** 20)} MiB to the first mesh, in a new process`,
  );
  const [all, used] = Object.keys(CASES).map((name, index) => {
    const median = rounds.map((times) => times[index]).sort((a, b) => a - b)[ROUNDS >> 1];
    console.log(`  loading ${name}: ${Math.round(median)} ms`);
    return median;
  });
  printTarget('share of the time when only what is used is loaded', used / all, { atMost: 0.6 });
}

const [zip, mode] = process.argv.slice(2);
if (zip) console.log(await timeFirstMesh(zip, mode === 'used'));
else await compareCases();
