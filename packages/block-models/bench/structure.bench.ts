import { gzipSync } from 'node:zlib';
import { printTarget } from '@twillmc/benchmarks';
import { LitStructure, loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { readStructure } from '@twillmc/structures';
import { vanillaResources } from '../test/vanilla.js';

const PALETTE = ['air', 'stone', 'glowstone', 'torch', 'glass', 'oak_planks', 'oak_stairs[facing=east]', 'water'];
const [AIR, STONE, GLOWSTONE, TORCH, GLASS, PLANKS, STAIRS, WATER] = PALETTE.keys();

const solid = () => STONE;

function caves(x, y, z) {
  const density = Math.sin(x / 5) + Math.sin(y / 4 + z / 9) + Math.sin(z / 6 + x / 11);
  if (density < 1) return (x * 7 + y * 13 + z * 29) % 211 === 0 ? GLOWSTONE : STONE;
  return y < 12 ? WATER : AIR;
}

/** Rooms of 5 by 4 by 5, each with windows, stairs and a torch. */
function tower(x, y, z) {
  const [across, up, along] = [x % 6, y % 5, z % 6];
  if (up === 0) return PLANKS;
  if (across === 0 || along === 0) return up === 2 && across + along === 3 ? GLASS : STONE;
  if (up !== 1 || across !== along) return AIR;
  return across === 3 ? TORCH : across === 1 ? STAIRS : AIR;
}

function schem(side, blockAt) {
  const cells = new Uint8Array(side ** 3).map((_, n) =>
    blockAt(n % side, Math.floor(n / side ** 2), Math.floor(n / side) % side),
  );
  const root = Nbt.compound({
    Version: Nbt.int(2),
    ...{ Width: Nbt.short(side), Height: Nbt.short(side), Length: Nbt.short(side) },
    Palette: Nbt.compound(Object.fromEntries(PALETTE.map((name, index) => [name, Nbt.int(index)]))),
    BlockData: { type: 'byteArray', value: new Int8Array(cells.buffer) },
  });
  return { file: gzipSync(encodeNbt(root)), blocks: cells.reduce((sum, cell) => sum + Number(cell !== AIR), 0) };
}

function megabytesInUse() {
  // Array buffers are freed one collection later.
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

const models = await loadBlockModels(vanillaResources('1.21.11'));

async function measure(name, side, blockAt) {
  const { file, blocks } = schem(side, blockAt);
  const before = megabytesInUse();
  const times = [performance.now()];
  const structure = await readStructure(file);
  times.push(performance.now());
  const lit = new LitStructure(structure, models);
  times.push(performance.now());
  const mesher = new SectionMesher(models);
  const layers = lit.getSections().flatMap((section) => Object.values(mesher.mesh(lit, section).layers));
  times.push(performance.now());
  const buffers = layers.reduce((sum, { positions }) => sum + positions.buffer.byteLength, 0) / 1e6;
  const kept = megabytesInUse() - before - buffers;
  const quads = layers.reduce((sum, { quadCount }) => sum + quadCount, 0);

  const pos = { x: 3, y: 41, z: 3 };
  const edited = performance.now();
  structure.setBlockState(pos, BlockState.parse('sea_lantern'));
  lit.checkBlock(pos);
  const stale = lit.takeStaleSections().map((section) => mesher.mesh(lit, section));
  const editTime = performance.now() - edited;

  const [read, light, mesh] = [1, 2, 3].map((step) => Math.round(times[step] - times[step - 1]));
  console.log(`\n${name}: ${side} cubed, ${blocks} blocks that are not air, ${quads} quads`);
  console.log(`  read in ${read} ms, lit in ${light} ms, meshed in ${mesh} ms`);
  console.log(`  ${buffers.toFixed(1)} MB of buffers, and ${kept.toFixed(1)} MB of blocks, light and mesher`);
  console.log(
    `  one block changed: ${stale.length} of ${lit.getSections().length} sections in ${editTime.toFixed(1)} ms`,
  );
  if (blocks < 1.1e6) printTarget('seconds to light and mesh', (light + mesh) / 1000, { atMost: 3 });
  return kept + buffers;
}

// One run each, as a user has. The first has no warm-up.
await measure('A tower of lit rooms', 130, tower);
await measure('Caves', 109, caves);
const small = await measure('Solid stone', 100, solid);
const large = await measure('Solid stone', 200, solid);
printTarget('memory for 8 times the blocks and 4 times the surface', large / small, { atMost: 4.5 });
