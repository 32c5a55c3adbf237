import { readFileSync } from 'node:fs';
import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { compare, printTarget } from '@twillmc/dev-tools/bench';
import { BlockState } from '@twillmc/game';
import { Structure } from 'deepslate/core';
import { ChunkBuilder } from 'deepslate/render';
import { deepslateResources, vanillaResources } from '../test/vanilla.js';

const VERSION = '1.21.11';
const OPAQUE = /^(stone|dirt|grass_block|andesite|sand|oak_log|\w+_ore)$/;
const blocks = JSON.parse(readFileSync(new URL('fixtures/terrain-section.json', import.meta.url), 'utf8'));

const resources = vanillaResources(VERSION);
const started = performance.now();
const models = await loadBlockModels(resources);
console.log(
  `\nLoading the blockstates, models and textures of ${VERSION}: ${Math.round(performance.now() - started)} ms`,
);

// The terrain repeats in every second section along x, so that each copy has air around it, as deepslate's has.
const states = new Array(4096).fill(BlockState.AIR);
const skyLight = new Uint8Array(4096).fill(15);
const indexOf = ({ x, y, z }) => (y << 8) | (z << 4) | (x & 15);
const isInside = ({ x, y, z }) => ((x & 16) | (y >> 4) | (z >> 4)) === 0;
for (const [x, y, z, name, properties] of blocks) {
  states[indexOf({ x, y, z })] = BlockState.of(`minecraft:${name}`, properties);
  skyLight[indexOf({ x, y, z })] = OPAQUE.test(name) ? 0 : 14;
}
const view = {
  getBlockState: (pos) => (isInside(pos) ? states[indexOf(pos)] : BlockState.AIR),
  getSkyLight: (pos) => (isInside(pos) ? skyLight[indexOf(pos)] : 15),
  getBlockLight: () => 0,
};
const mesher = new SectionMesher(models, { smoothLighting: true });
const meshSections = (count) => Array.from({ length: count }, (_, n) => mesher.mesh(view, { x: 2 * n, y: 0, z: 0 }));

const structure = new Structure([16, 16, 16]);
for (const [x, y, z, name, properties] of blocks) structure.addBlock([x, y, z], name, properties);
const flags = new Map(
  blocks.map(([, , , name]) => [
    name,
    { opaque: OPAQUE.test(name), self_culling: /glass|water/.test(name), semi_transparent: name === 'water' },
  ]),
);
const gl = { createBuffer: () => ({}), bindBuffer() {}, bufferData() {}, deleteBuffer() {} };
const builder = new ChunkBuilder(
  gl,
  structure,
  deepslateResources(VERSION, ({ path }) => flags.get(path)),
  16,
);

// A busy machine interrupts a long call more often than a short one, so contenders get calls of about the same length.
const BATCH = 50;
const repeat = (times, action) => () => {
  for (let n = 0; n < times; n++) action();
};
const time = compare(
  `Meshing a section of ${blocks.length} blocks to buffers`,
  {
    [`Twill, ${BATCH} times`]: repeat(BATCH, () => meshSections(1)),
    deepslate: () => builder.updateStructureBuffers(),
  },
  { milliseconds: 400 },
);
const once = time[`Twill, ${BATCH} times`] / BATCH;
console.log(`  Twill, once: ${(once / 1e6).toFixed(2)} ms`);
const ours = Object.entries(meshSections(1)[0].layers).map(([name, { quadCount }]) => `${quadCount} ${name}`);
console.log(`  Twill's quads: ${ours.join(', ')}. Culling, weighted models, fluids, tint, shade, smooth lighting`);
console.log(
  `  deepslate's quads: ${builder
    .getMeshes()
    .map(({ quads }) => quads.length)
    .join(', ')}. Culling, fluids, tint, normals`,
);
printTarget('times as fast as deepslate', time.deepslate / once, { atLeast: 30 });

const scaled = compare(
  'Meshing different sections, and keeping their buffers',
  { '10 sections, 10 times': repeat(10, () => meshSections(10)), '100 sections': () => meshSections(100) },
  { milliseconds: 400 },
);
printTarget('time for 10 times the sections', (10 * scaled['100 sections']) / scaled['10 sections, 10 times'], {
  atMost: 11,
});
