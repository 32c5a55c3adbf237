import { readFileSync } from 'node:fs';
import { compare, printTarget } from '@twillmc/benchmarks';
import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { ResourcePack } from '@twillmc/resources';
import { Structure } from 'deepslate/core';
import { ChunkBuilder } from 'deepslate/render';
import * as nucleation from 'nucleation';
import { deepslateResources, vanillaResources } from '../test/vanilla.js';
import { bareLoop } from './bare-loop.js';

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

// nucleation is quickest for each section when it has many in one call.
const COPIES = 10;
const schematic = nucleation.Schematic.create('terrain');
for (let copy = 0; copy < COPIES; copy++) {
  for (const [x, y, z, name, properties = {}] of blocks)
    schematic.setBlockWithProperties(x + 32 * copy, y, z, `minecraft:${name}`, JSON.stringify(properties));
}
const files = ['blockstates', 'models', 'textures']
  .flatMap((folder) => resources.findResources(folder, () => true))
  .map((id) => [`assets/${id.replace(':', '/')}`, resources.getResource(id).bytes()]);
const pack = nucleation.ResourcePack.fromBytes(ResourcePack.fromFiles(VERSION, Object.fromEntries(files)).toZip());
const config = nucleation.MeshConfig.create();
const meshWithNucleation = () => nucleation.RawMeshExport.create(schematic, pack, config);
const meshCubes = bareLoop(blocks, (name) => OPAQUE.test(name));

// A busy machine interrupts a long call more often than a short one, so contenders get calls of about the same length.
const repeat = (times, action) => () => {
  for (let n = 0; n < times; n++) action();
};
const title = `Meshing a section of ${blocks.length} blocks to buffers`;
const bare = compare(
  `${title}, beside a bare loop`,
  { Twill: () => meshSections(1), 'the bare loop, 3 times': repeat(3, meshCubes) },
  { rounds: 21 },
);
const ours = Object.entries(meshSections(1)[0].layers).map(([name, { quadCount }]) => `${quadCount} ${name}`);
console.log(`  Twill's quads: ${ours.join(', ')}. Culling, weighted models, fluids, tint, shade, smooth lighting`);
console.log(`  The bare loop's quads: ${meshCubes().quads}. Culling, shade`);
printTarget('times as long as the bare loop', (3 * bare.Twill) / bare['the bare loop, 3 times'], { atMost: 3.5 });

const BATCH = 100;
const time = compare(
  `${title}, beside other meshers`,
  {
    [`Twill, ${BATCH} times`]: repeat(BATCH, () => meshSections(1)),
    [`nucleation, ${COPIES} times`]: meshWithNucleation,
    deepslate: () => builder.updateStructureBuffers(),
  },
  { milliseconds: 400 },
);
const once = time[`Twill, ${BATCH} times`] / BATCH;
const deepslateQuads = builder.getMeshes().map(({ quads }) => quads.length);
console.log(
  `  nucleation's quads: ${meshWithNucleation().triangleCount() / 2 / COPIES}. Culling, fluids, tint, occlusion`,
);
console.log(`  deepslate's quads: ${deepslateQuads.join(', ')}. Culling, fluids, tint, normals`);
printTarget('times as fast as nucleation', time[`nucleation, ${COPIES} times`] / COPIES / once, { atLeast: 10 });
printTarget('times as fast as deepslate', time.deepslate / once, { atLeast: 30 });

const scaled = compare(
  'Meshing different sections, and keeping their buffers',
  { '10 sections, 10 times': repeat(10, () => meshSections(10)), '100 sections': () => meshSections(100) },
  { milliseconds: 400 },
);
printTarget('time for 10 times the sections', (10 * scaled['100 sections']) / scaled['10 sections, 10 times'], {
  atMost: 11,
});
