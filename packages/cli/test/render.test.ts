import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodePng } from '@twillmc/block-models';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandProject, missingHostMessage } from '../src/missing-packages.js';
import { run } from './run-in-process.js';

const texture = (...rgb) => encodePng({ width: 1, height: 1, data: Uint8Array.of(...rgb, 255) });
const faces = Object.fromEntries(['up', 'north', 'east'].map((side) => [side, { texture: '#all', tintindex: 0 }]));
const ruby = { model: 'demo:block/ruby' };
const GAME = ResourcePack.fromFiles('game', {
  'assets/minecraft/models/block/cube.json': {},
  'assets/minecraft/blockstates/stone.json': { variants: { '': ruby } },
  'assets/minecraft/blockstates/chain.json': { variants: { '': ruby } },
}).toZip();
const PACK = ResourcePack.fromFiles('demo', {
  'assets/demo/blockstates/stairs.json': { variants: { 'facing=east': ruby, 'facing=west': ruby } },
  'assets/demo/blockstates/wall.json': {
    multipart: [{ when: { OR: [{ east: 'low|tall' }, { up: true }] }, apply: ruby }],
  },
  'assets/demo/blockstates/press.json': { variants: { '': { model: 'minecraft:block/cube' } } },
  'assets/demo/blockstates/ruby.json': { variants: { '': { model: 'demo:block/ruby' } } },
  'assets/demo/models/block/ruby.json': {
    textures: { all: 'demo:block/ruby' },
    elements: [{ from: [0, 0, 0], to: [16, 16, 16], faces }],
  },
  'assets/demo/textures/block/ruby.png': texture(200, 0, 0),
  'assets/demo/textures/item/ruby.png': texture(0, 0, 200),
}).toZip();

const schem = (block) =>
  gzipSync(
    encodeNbt(
      Nbt.compound({
        ...{ Version: Nbt.int(2), Width: Nbt.short(1), Height: Nbt.short(1), Length: Nbt.short(1) },
        Palette: Nbt.compound({ [block]: Nbt.int(0) }),
        BlockData: Nbt.byteArray([0]),
      }),
    ),
  );

function setUp() {
  const folder = temporaryFolder();
  const path = (name) => join(folder, name);
  const files = {
    'demo.jar': PACK,
    'game.zip': GAME,
    'chain.schem': schem('minecraft:chain'),
    'mcedit.schem': encodeNbt(
      Nbt.compound({
        ...{ Width: Nbt.short(1), Height: Nbt.short(1), Length: Nbt.short(1) },
        ...{ Blocks: Nbt.byteArray([1]), Data: Nbt.byteArray([0]) },
      }),
    ),
    'My House.SCHEM': schem('demo:ruby'),
    'odd.schem': schem('demo:odd'),
    'cut.schem': schem('demo:ruby').subarray(0, 40),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const render = (subject, out, ...args) =>
    run(
      'render',
      subject.toLowerCase().endsWith('schem') ? path(subject) : subject,
      '--pack',
      path('demo.jar'),
      '-o',
      path(out),
      ...args,
    );
  return { path, render };
}

function readPng(file) {
  const pack = ResourcePack.fromFiles('out', { 'assets/out/picture.png': readFileSync(file) });
  const { width, height, data } = new ResourceManager([pack]).getResource('out:picture.png').image();
  const middle = 4 * ((height >> 1) * width + (width >> 1));
  return [width, height, ...data.subarray(middle, middle + 3)];
}

test.each([
  ['My House.SCHEM', ['--pitch', '90', '--size', '40X30'], [40, 30, 200, 0, 0]],
  ['demo:ruby', [], [256, 256, 0, 0, 200]],
  ['Demo:Ruby', ['--yaw', '0', '--pitch', '0'], [256, 256, 160, 0, 0]],
  ['demo:ruby[waterlogged=true]', ['--size', '9', '--pitch', '90', '--daylight', '0'], [9, 9, 20, 0, 0]],
])('it draws %s with %j', async (subject, args, expected) => {
  const { path, render } = setUp();
  expect(await render(subject, 'new/out.png', ...args)).toEqual({ code: 0, output: `Wrote ${path('new/out.png')}\n` });
  expect(readPng(path('new/out.png'))).toEqual(expected);
});

test('it writes the same glTF as binary and as text', async () => {
  const { path, render } = setUp();
  for (const out of ['a.glb', 'a.GLTF']) await render('demo:ruby', out, '--as', 'block');
  const [binary, text] = [readFileSync(path('a.glb')), JSON.parse(readFileSync(path('a.GLTF'), 'utf8'))];
  const [{ uri, byteLength }] = text.buffers;
  expect([binary.toString('latin1', 0, 4), text.accessors[0].count]).toEqual(['glTF', 12]);
  expect(Buffer.from(uri.split(',')[1], 'base64')).toEqual(binary.subarray(-byteLength));
});

test('a block that no pack has is a warning, and the rest is drawn', async () => {
  const { render } = setUp();
  const { code, output } = await render('odd.schem', 'a.png', '--size', '8');
  expect([code, output]).toEqual([0, expect.stringMatching(/^warning: .*demo:odd.*\nWrote/)]);
});

test.each([
  ['cut.schem', 'a.png', [], 'cut.schem: The structure is damaged'],
  ['absent.schem', 'a.png', [], 'There is no file'],
  ['stone', 'a.png', [], 'No pack has the block or item minecraft:stone. Is your client jar given?'],
  ['demo:rubby', 'a.png', [], 'demo:rubby. Did you mean "ruby"?'],
  ['demo:stairs[facing=esat]', 'a.png', [], 'no known facing "esat", only east, west. Did you mean "east"?'],
  ['demo:ruby', 'a.jpg', [], '--out must end in .png, .glb or .gltf'],
  ['demo:ruby', 'a.png', ['--size', '9999'], 'Give pixels from 1 to 4096'],
  ['demo:ruby', 'a.png', ['--size', '9x8'], 'is square'],
  ['demo:ruby', 'a.png', ['--pitch', 'steep'], 'Give a number from -90 to 90'],
  ['demo:ruby', 'a.png', ['--as', 'item', '--yaw', '90'], '--yaw is for blocks and structures'],
  ['demo:ruby', 'a.png', ['--biome', 'swomp'], 'No pack has the biome minecraft:swomp'],
])('it refuses %s to %s with %j, and writes nothing', async (subject, out, args, reason) => {
  const { path, render } = setUp();
  expect(await render(subject, out, ...args)).toEqual({ code: 1, output: expect.stringContaining(reason) });
  expect(existsSync(path(out))).toBe(false);
});

test.each([
  ['demo:stairs[facng=east]', /^warning: .*no property "facng". Did you mean "facing"\? .*\nWrote/],
  ['demo:stairs[colour=red]', /^warning: .*no property "colour". They test facing .*\nWrote/],
  ['demo:stairs[waterlogged=yes]', /^warning: .*"yes", only false, true .*\nWrote/],
  ['demo:wall[east=tal]', /^warning: .*Did you mean "tall"\? .*\nWrote/],
  ['demo:wall[east=none,up=false,waterlogged=true]', /^Wrote/],
  ['demo:press', /Give your client jar as the first --pack\nWrote/],
])('what it says of %s', async (subject, output) => {
  expect(await setUp().render(subject, 'a.png', '--size', '8')).toEqual({
    code: 0,
    output: expect.stringMatching(output),
  });
});

test.each([
  ['stoen', /minecraft:stoen. Did you mean "stone"\? \(INVALID_ARGUMENT\)\n$/],
  ['stairs', /Did you mean "demo:stairs"\? \(INVALID_ARGUMENT\)\n$/],
  ['chain.schem', /^Wrote/],
  ['mcedit.schem', /^Wrote/],
])("what it says of %s with the game's assets, which state no version", async (subject, output) => {
  const { path, render } = setUp();
  expect((await render(subject, 'a.png', '--size', '8', '--pack', path('game.zip'))).output).toMatch(output);
});

test('what is not installed is named, with the project that lacks it', async () => {
  vi.doMock('minecraft-data', () => Promise.reject(new Error('Absent')));
  onTestFinished(() => vi.doUnmock('minecraft-data'));
  const { output } = await setUp().render('mcedit.schem', 'a.png');
  expect(output).toContain(`run in ${commandProject()}: npm install minecraft-data`);
  const project = commandProject('/tools/node_modules/twillmc/dist/node_modules/@twillmc/cli/dist/bin.js');
  expect(missingHostMessage('serve', 'host-flying-squid', project)).toMatch(/installed in \/tools, .*add cli --to/s);
});
