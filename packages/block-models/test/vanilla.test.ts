import { isDeepStrictEqual } from 'node:util';
import { BlockRenderSettings, checkBlockModels, loadBlockModels, Random, SectionMesher } from '@twillmc/block-models';
import { BlockState } from '@twillmc/game';
import { checkPack } from '@twillmc/resources';
import { collectProblems } from '@twillmc/test-support/test';
import { BlockDefinition, Cull } from 'deepslate/render';
import minecraftData from 'minecraft-data';
import loadChunk from 'prismarine-chunk';
import { describe, expect, test } from 'vitest';
import { deepslateResources, readIndex, vanillaResources } from './vanilla.js';
import { lookOf, mapQuads, quadCount } from './worlds.js';

const valuesOf = ({ type, values }) => (type === 'bool' ? ['true', 'false'] : values.map(String));
const propertiesOf = ({ states }) => Object.fromEntries(states.map((property) => [property.name, valuesOf(property)]));

/** In the order of the game's state ids. */
function statesOf(block) {
  const combinations = Object.entries(propertiesOf(block)).reduce(
    (all, [name, values]) => all.flatMap((some) => values.map((value) => ({ ...some, [name]: value }))),
    [{}],
  );
  return combinations.map((properties) => BlockState.of(`minecraft:${block.name}`, properties));
}

describe.each([
  ['1.21.11', 29_671],
  ['26.1', 29_873],
])('Minecraft %s', async (version, stateCount) => {
  const data = minecraftData(version);
  const resources = vanillaResources(version);
  const problems = [];
  const models = await loadBlockModels(resources, {
    onProblem: (problem) => problems.push(problem),
    getProperties: (id) => propertiesOf(data.blocksByName[id.slice('minecraft:'.length)]),
  });

  test('every block state bakes with no problem, and shows no missing texture', () => {
    const states = data.blocksArray.flatMap(statesOf);
    const meshes = new Set(
      states.flatMap((state) =>
        models
          .getModel(state)
          .getParts(new Random())
          .map(({ mesh }) => mesh),
      ),
    );
    const sprites = new Set(
      [...meshes].flatMap((mesh) => mapQuads(mesh, (quad) => models.atlas.spriteFinder.find(quad))),
    );
    expect(states).toHaveLength(stateCount);
    expect(problems).toEqual([]);
    expect(sprites.size).toBeGreaterThan(1000);
    expect(sprites.has(models.atlas.missingSprite)).toBe(false);
  });

  test('a bare name looks like the default state', () => {
    const look = (state) => [JSON.stringify(lookOf(models, state)), BlockRenderSettings.get(state)];
    const differing = data.blocksArray.filter((block) => {
      const state = statesOf(block)[block.defaultState - block.minStateId];
      return block.states.length > 0 && !isDeepStrictEqual(look(state), look(BlockState.of(state.block)));
    });
    expect(differing.map(({ name }) => name)).toEqual([]);
  });

  test('only fluids, and what the game does not draw, have no quads', () => {
    const isEmpty = (state) =>
      models
        .getModel(state)
        .getParts(new Random())
        .every(({ mesh }) => mesh.size === 0);
    expect(
      data.blocksArray
        .filter((block) => statesOf(block).every(isEmpty))
        .map(({ name }) => name)
        .join(' '),
    ).toBe('air water lava moving_piston barrier light structure_void void_air cave_air bubble_column');
  });

  test('positions and UVs agree with deepslate for every variant', () => {
    const theirs = deepslateResources(version);
    const json = readIndex(version, 'blocks_models');
    const bare = (id) => id.replace(/^(minecraft:)?block\//, '');
    const elementsOf = (id) =>
      json[bare(id)].elements ?? (json[bare(id)].parent ? elementsOf(json[bare(id)].parent) : []);
    // deepslate ignores uvlock and weights, so each variant is compared on its own, with uvlock off.
    const variants = new Set(
      Object.values(readIndex(version, 'blocks_states'))
        .flatMap((file) =>
          [...Object.values(file.variants ?? {}), ...(file.multipart ?? []).map(({ apply }) => apply)].flat(),
        )
        .map(({ model, x = 0, y = 0 }) => JSON.stringify({ model, x, y })),
    );
    const same = (a, b, length) =>
      [0, 1, 2, 3].some((shift) =>
        a.every((vertex, i) =>
          vertex.slice(0, length).every((value, k) => Math.abs(value - b[(i + shift) % 4][k]) < 2e-4),
        ),
      );
    const tally = { equal: 0, 'default UV of an up or down face': 0, 'rescale at 22.5 degrees': 0, 'no area': 0 };
    const uvOf = (vertex) => vertex.slice(3);
    const wrong = [];

    for (const text of variants) {
      const variant = JSON.parse(text);
      const ours = mapQuads(models.bake(variant.model, variant).part.mesh, (quad) =>
        [0, 1, 2, 3].map((i) => [...quad.copyPos(i), quad.u(i), quad.v(i)]),
      );
      const { quads } = BlockDefinition.fromJson({ variants: { '': variant } }).getMesh(
        undefined,
        {},
        theirs,
        theirs,
        Cull.none(),
      );
      const textures = (id) => ({
        ...(json[bare(id)].parent && textures(json[bare(id)].parent)),
        ...json[bare(id)].textures,
      });
      const spriteOf = (name) => {
        const value = textures(variant.model)[name.replace('#', '')];
        return value.startsWith?.('#') ? spriteOf(value) : models.atlas.getSprite(value.sprite ?? value);
      };
      for (const { from, to, rotation, faces } of elementsOf(variant.model)) {
        const peers = Object.fromEntries(
          ['up', 'down', 'south', 'north', 'east', 'west']
            .filter((side) => faces[side])
            .map((side) => [side, quads.shift()]),
        );
        for (const [index, side] of ['down', 'up', 'north', 'south', 'west', 'east'].entries()) {
          if (!faces[side]) continue;
          if (from.some((value, axis) => value === to[axis] && axis !== [1, 2, 0][index >> 1])) {
            tally['no area']++;
            continue;
          }
          const { minU, minV, maxU, maxV } = spriteOf(faces[side].texture);
          const own = ours
            .shift()
            .map(([x, y, z, u, v]) => [x, y, z, (u - minU) / (maxU - minU), (v - minV) / (maxV - minV)]);
          const peer = peers[side].vertices().map(({ pos, texture }) => [pos.x, pos.y, pos.z, ...texture]);
          const isOffCentre = from[0] + to[0] !== 16 || from[2] + to[2] !== 16;
          if (same(own, peer, 5)) tally.equal++;
          else if (rotation?.rescale && Math.abs(rotation.angle) === 22.5 && same(own.map(uvOf), peer.map(uvOf), 2))
            tally['rescale at 22.5 degrees']++;
          else if (index < 2 && !faces[side].uv && isOffCentre && same(own, peer, 3))
            tally['default UV of an up or down face']++;
          else wrong.push(`${text} ${side}`);
        }
      }
      if (ours.length + quads.length > 0) wrong.push(`${text} has quads left over`);
    }
    expect(wrong).toEqual([]);
    expect(variants.size).toBeGreaterThan(5000);
    expect(tally.equal).toBeGreaterThan(50_000);
  });

  if (version !== '26.1') return;

  test("plains have the colours of the game's colour maps", () => {
    const kinds = ['grass', 'foliage', 'dry_foliage'];
    expect(kinds.map((kind) => models.biomeColors.getColor('minecraft:plains', kind))).toEqual([
      0x91bd59, 0x77ab2f, 0xa37546,
    ]);
  });

  test('checkPack finds nothing wrong with the game', () => {
    expect(checkPack([...resources.streamResourcePacks()][0], { checks: [checkBlockModels] })).toEqual([]);
  });

  test("each block's default state gives the light that minecraft-data has for it", () => {
    const luminanceOf = (block) =>
      BlockRenderSettings.get(statesOf(block)[block.defaultState - block.minStateId]).luminance;
    const differing = data.blocksArray.filter((block) => luminanceOf(block) !== block.emitLight);
    expect(differing.map((block) => `${block.name}: ${luminanceOf(block)}, not ${block.emitLight}`)).toEqual([]);
  });

  test('the mesher reads a prismarine-chunk column, with its light', () => {
    const problems = collectProblems();
    const column = new (loadChunk('1.21.11'))({ minY: -64, worldHeight: 384 });
    const { blocksByName, blocksByStateId } = minecraftData('1.21.11');
    column.setBlockStateId({ x: 4, y: 70, z: 4 }, blocksByName.stone.defaultState);
    column.setBlockStateId({ x: 5, y: 70, z: 4 }, blocksByName.oak_stairs.defaultState);
    column.setSkyLight({ x: 4, y: 71, z: 4 }, 9);

    const isInside = ({ x, z }) => x >> 4 === 0 && z >> 4 === 0;
    const stateOf = (id) => statesOf(blocksByStateId[id])[id - blocksByStateId[id].minStateId];
    const view = {
      getBlockState: (pos) => (isInside(pos) ? stateOf(column.getBlockStateId(pos)) : BlockState.AIR),
      getSkyLight: (pos) => (isInside(pos) ? column.getSkyLight(pos) : 15),
      getBlockLight: (pos) => (isInside(pos) ? column.getBlockLight(pos) : 0),
    };
    const section = new SectionMesher(models).mesh(view, { x: 0, y: 4, z: 0 });
    // The stone keeps all six faces, and hides the two west faces of the stairs' eleven.
    expect([quadCount(section), problems]).toEqual([6 + 9, []]);
    expect(Math.max(...section.layers.solid.lights)).toBe(9 * 16);
  });
});
