import { loadBlockModels, SectionMesher } from '@twillmc/block-models';
import { Block, Item } from '@twillmc/content';
import { generateModels } from '@twillmc/content/host';
import { buildServerPack, checkContent } from '@twillmc/content/internal';
import { Direction, Scope } from '@twillmc/core';
import { BlockEntityType, BlockState, ItemStack } from '@twillmc/game';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const PNG = Uint8Array.from(
  atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP4z8DwHwAFAAH/iZk9HQAAAABJRU5ErkJggg=='),
  (character) => character.charCodeAt(0),
);
const range = (length) => Array.from({ length }, (_, index) => index);

/** Registers as a mod that leaves when the test ends. */
function asDemo(register) {
  const scope = new Scope('demo');
  onTestFinished(() => scope.dispose());
  return Object.assign(scope.run(register) ?? {}, { scope });
}

const packOf = (files, mod = 'demo') =>
  ResourcePack.fromFiles(
    mod,
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`assets/${path}`, file])),
  );
const textures = (...names) => Object.fromEntries(names.map((name) => [`demo/textures/${name}.png`, PNG]));
const jsonIn = (pack, path) => JSON.parse(new TextDecoder().decode(pack.read(`assets/${path}.json`)));
const opened = ({ zip }) => ResourcePack.fromZip('built', zip);
/** A block state file that gives each value of `n` a model of its own. */
const numbered = (name, count) => ({
  variants: Object.fromEntries(range(count).map((n) => [`n=${n}`, { model: `${name}${n}` }])),
});

describe('definitions', () => {
  test('a block has typed states, an item and a block entity, and all leave with its mod', () => {
    const { lamp, scope } = asDemo(() => ({
      lamp: Block.register('demo:red_lamp', {
        properties: { lit: [false, true], level: [2, 1] },
        item: { maxCount: 16 },
        blockEntity: {},
      }),
    }));
    expect([lamp.name, `${lamp.defaultState}`, lamp.states.length]).toEqual([
      'Red Lamp',
      'demo:red_lamp[level=2,lit=false]',
      4,
    ]);
    expect(lamp.propertiesOf(lamp.getState({ lit: true }))).toEqual({ lit: true, level: 2 });
    expect(lamp.propertiesOf(BlockState.parse('demo:red_lamp[level=9,lit=true,old=yes]'))).toEqual({
      lit: true,
      level: 2,
    });
    expect(() => lamp.getState({ level: 3 })).toThrow('"level" is one of 2, 1');
    const plain = scope.run(() => Block.register('demo:without_entity'));
    expect(() => plain.blockEntityType).toThrow(expect.objectContaining({ code: 'INVALID_STATE' }));
    expect([ItemStack.of(lamp.id).maxCount, lamp.blockEntityType.id, Item.get(lamp.id).block]).toEqual([
      16,
      lamp.id,
      lamp,
    ]);
    scope.dispose();
    expect([Block.get(lamp.id), Item.get(lamp.id), BlockEntityType.get(lamp.id)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(ItemStack.of(lamp.id).maxCount).toBe(64);
  });

  test.each([
    ['lamp', {}, 'Write it as demo:lamp'],
    ['minecraft:lamp', {}, "not in a mod's namespace"],
    ['demo:taken', {}, 'already registered'],
    ['demo:lamp', { hardnes: 1 }, 'no setting "hardnes"'],
    ['demo:lamp', { hardness: -1 }, 'or Infinity'],
    ['demo:lamp', { luminance: () => 16 }, 'luminance is a whole number from 0 to 15'],
    ['demo:lamp', { properties: { lit: [] } }, 'a list of its values'],
    ['demo:lamp', { properties: { Lit: [true] } }, '"Lit" cannot name'],
    ['demo:lamp', { properties: { n: [1, '1'] } }, 'twice'],
    ['demo:lamp', { properties: { a: range(100), b: range(100) } }, 'the limit is 4096'],
    ['demo:lamp', { requiresTool: 'iron' }, 'needs a tool'],
    ['demo:lamp', { shape: 'round' }, 'shape is one of'],
    ['demo:lamp', { fallback: 'other:stone' }, "one of the game's own"],
    ['demo:lamp', { drops: 'diamond' }, 'with its namespace'],
    ['demo:lamp', { onUse: 'open' }, 'onUse'],
    ['demo:lamp', { item: { maxCount: 2, durability: 5 } }, 'cannot stack'],
    ['demo:lamp', { item: { food: { nutrition: 1.5 } } }, 'nutrition'],
  ])('%s with %o is refused, and leaves nothing behind', (id, settings, message) => {
    const { scope } = asDemo(() => void Block.register('demo:taken'));
    expect(() => scope.run(() => Block.register(id, settings))).toThrow(message);
    expect([Block.getAll().length, Item.getAll().length]).toEqual([1, 1]);
  });
});

describe('generated models', () => {
  test('PNGs are enough for a cube that turns and lights up, a plant and an item', () => {
    asDemo(() => {
      Block.register('demo:oven', { properties: { facing: Direction.HORIZONTAL, lit: [false, true] } });
      Block.register('demo:fern', { shape: 'passable' });
      Item.register('demo:gem', { name: 'Gem' });
    });
    const names = ['block/oven', 'block/oven_top', 'block/oven_front', 'block/oven_front_on', 'block/fern', 'item/gem'];
    const made = generateModels([packOf(textures(...names))]);
    expect(jsonIn(made, 'demo/blockstates/oven').variants['facing=east,lit=true']).toEqual({
      model: 'demo:block/oven_on',
      y: 90,
    });
    expect(jsonIn(made, 'demo/models/block/oven_on').textures).toMatchObject({
      north: 'demo:block/oven_front_on',
      south: 'demo:block/oven',
      down: 'demo:block/oven_top',
    });
    expect(['oven', 'fern', 'gem'].map((name) => jsonIn(made, `demo/items/${name}`).model.model)).toEqual([
      'demo:block/oven',
      'demo:item/fern',
      'demo:item/gem',
    ]);
    expect(jsonIn(made, 'demo/lang/en_us')).toMatchObject({ 'block.demo.oven': 'Oven', 'item.demo.gem': 'Gem' });
  });

  test('what a mod has written itself is not made', () => {
    asDemo(() => void Block.register('demo:rock'));
    const made = generateModels([packOf({ ...textures('block/rock'), 'demo/models/block/rock.json': {} })]);
    expect(made.paths.filter((path) => path.includes('rock'))).toEqual([
      'assets/demo/blockstates/rock.json',
      'assets/demo/items/rock.json',
    ]);
  });

  test('the check names what lacks a model, a name or loot', () => {
    asDemo(() => {
      Block.register('demo:bare');
      Block.register('demo:half', { name: 'Half', drops: 'self', properties: { n: [0, 1] } });
      Block.register('demo:whole');
      Item.register('demo:gem', { name: 'Gem' });
    });
    const pack = packOf({
      ...textures('block/whole'),
      'demo/blockstates/half.json': numbered('demo:half', 1),
      'demo/lang/en_us.json': { 'block.demo.whole': 'Whole' },
    });
    expect(checkContent([pack], (id) => id === 'demo:whole').map(({ code, id }) => `${code} ${id}`)).toEqual([
      'MISSING_MODEL demo:bare',
      'MISSING_NAME demo:bare',
      'MISSING_LOOT demo:bare',
      'MISSING_MODEL demo:half',
      'MISSING_MODEL demo:gem',
    ]);
  });
});

describe("the server's pack", () => {
  test('it has the same bytes whatever the order of registering, the time and the time zone', () => {
    const build = (ids, zone, time) => {
      vi.stubEnv('TZ', zone);
      vi.setSystemTime(time);
      const { scope } = asDemo(() => void ids.map((id) => Block.register(`demo:${id}`)));
      const { zip } = buildServerPack([packOf(textures(...ids.map((id) => `block/${id}`)))]);
      scope.dispose();
      return zip;
    };
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    expect(build(['a', 'b'], 'Asia/Tokyo', 0)).toEqual(build(['b', 'a'], 'America/Lima', 1e12));
  });

  test('files that the game adds up are merged, JSON is made strict, and a bad file is left out', () => {
    const low = packOf(
      { 'minecraft/lang/de_de.json': '\uFEFF{"a": "1", /* so */ "b": "1",}', 'demo/x.json': '{' },
      'low',
    );
    const high = packOf({ 'minecraft/lang/de_de.json': { b: '2' } }, 'high');
    const built = buildServerPack([low, high]);
    expect(jsonIn(opened(built), 'minecraft/lang/de_de')).toEqual({ a: '1', b: '2' });
    expect([opened(built).has('assets/demo/x.json'), opened(built).metadata.formats.min]).toEqual([false, [46, 0]]);
    expect(built.problems).toMatchObject([{ file: 'low/assets/demo/x.json', line: 1 }]);
  });

  test.each([
    ['cube', 1149],
    ['cutout', 117],
    ['passable', 119],
    ['bottom_slab', 154],
    ['top_slab', 4],
  ])('the shape %s has %i spare states, and the mod that needs one more is named', (shape, count) => {
    asDemo(() => {
      Block.register('early:all', { shape, properties: { n: range(count) } });
      Block.register('late:one', { shape });
    });
    const files = { 'early/blockstates/all.json': numbered('early:all', count), 'late/textures/block/one.png': PNG };
    const { standIns, problems } = buildServerPack([packOf(files)]);
    const claimed = new Set(Block.get('early:all').states.map((state) => standIns.get(state)));
    expect(claimed.size).toBe(count);
    // The game's own blocks in those states are sent as one that no mod has.
    expect([...claimed].filter((state) => !standIns.has(state) || claimed.has(standIns.get(state)))).toEqual([]);
    expect(standIns.has(Block.get('late:one').defaultState)).toBe(false);
    const message = `Mod "late" needs 1 spare states of the shape ${shape} for late:one, and 0 are left (early has ${count})`;
    expect(problems).toMatchObject([
      { code: 'NO_SPARE_STATES', mod: 'late', message: expect.stringContaining(message) },
    ]);
  });

  test("Twill's renderer draws each stand-in as it draws the real state, and the game's own blocks as before", async () => {
    asDemo(() => {
      Block.register('demo:wire', { shape: 'cutout', properties: { north: [false, true], spare: range(3) } });
      Block.register('demo:post', { properties: { facing: Direction.HORIZONTAL } });
    });
    const box = (height) => ({
      textures: { all: 'demo:block/wire' },
      elements: [{ from: [0, 0, 0], to: [4, height, 8], faces: { up: { texture: '#all' } } }],
    });
    const plain = (name) => ({
      [`minecraft/blockstates/${name}.json`]: { variants: { '': { model: `block/${name}` } } },
    });
    const game = packOf({
      ...plain('note_block'),
      ...plain('azalea_leaves'),
      'minecraft/models/block/note_block.json': box(15),
      'minecraft/models/block/azalea_leaves.json': box(14),
    });
    const multipart = [
      { apply: { model: 'demo:block/wire' } },
      { when: { north: true }, apply: { model: 'demo:block/post', y: 90 } },
    ];
    const own = packOf({
      ...textures('block/wire'),
      'demo/blockstates/wire.json': { multipart },
      'demo/models/block/wire.json': box(1),
      'demo/models/block/post.json': box(2),
    });
    const built = buildServerPack([own]);
    const drawing = async (...packs) => {
      const mesher = new SectionMesher(await loadBlockModels(new ResourceManager([game, ...packs], { format: 46 })));
      return (state) => {
        const view = { getBlockState: ({ x, y, z }) => (x === 1 && y === 1 && z === 1 ? state : BlockState.AIR) };
        return [...mesher.mesh(view, { x: 0, y: 0, z: 0 }).layers.solid.positions];
      };
    };
    const [real, shown] = [await drawing(generateModels([own]), own), await drawing(opened(built))];
    // Four turns and two looks of the wire, each with the state of the game's that it has taken.
    expect(built.standIns.size).toBe(4 + 6 + 4 + 2);
    for (const [state, standIn] of built.standIns) expect(shown(standIn), `${state}`).toEqual(real(state));
  });
});
