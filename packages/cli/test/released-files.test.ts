// Commit 84be12c wrote these fixtures, first with an earlier version of the mod `keeper` and a mod `removed`, and then
// with `keeper` as it is. Comments and unknown keys were put into the text files before it rewrote them.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { AttachmentTarget } from '@twillmc/attachments';
import { runCli } from '@twillmc/cli';
import { decodeNbt, Nbt } from '@twillmc/codec';
import { BrowserConfigStorage, ConfigHost } from '@twillmc/config/host';
import { type MinecraftServer, ServerLifecycleEvents } from '@twillmc/game';
import { PlayerDataStore } from '@twillmc/player-data';
import { startServer } from '@twillmc/sandbox';
import { asMod, collectProblems, temporaryFolder } from '@twillmc/test-support/test';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CONFIGS, LEVEL, SKILLS, TITLE, VALUES } from './fixtures/keeper/common.js';
import { run } from './run-in-process.js';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const KEEPER = join(FIXTURES, 'keeper');
const CHEST = { x: 2, y: 64, z: 1 };

const SAVED_VALUES = {
  numbers: [true, -7, 2 ** 40, -(2n ** 62n), 0.1, Math.PI],
  text: 'Zoë \0 😀',
  date: new Date('2026-01-02T03:04:05.006Z'),
  mood: 'wild',
  gaps: [1, null, 3],
  holes: ['a', undefined],
  tags: new Set(['x', 'y']),
  byName: { 'a b': 1 },
  byNumber: new Map([[4, 'four']]),
  mixed: [1, 'two', { kind: 'pet' }],
  arrays: [Uint8Array.of(1, 255), Int32Array.of(-1), BigInt64Array.of(5n)],
  raw: Nbt.compound({ s: Nbt.short(3) }),
};

const SAVED_OPTIONS = {
  depth: 32,
  greeting: 'Grüß "dich"',
  mode: 1,
  skip: ['minecraft:obsidian', 'demo:gem'],
  prices: { 'minecraft:iron_ingot': 2.5 },
  hud: { color: 0xff12abef, shown: true },
};

function copyOf(fixture: string): string {
  const dir = temporaryFolder();
  cpSync(join(FIXTURES, fixture), dir, { recursive: true });
  return dir;
}

function filesIn(dir: string, pattern: RegExp, read) {
  const names = readdirSync(dir, { recursive: true }).filter((name) => pattern.test(name));
  return Object.fromEntries(names.map((name) => [name, read(readFileSync(join(dir, name)))]));
}
const recordsIn = (dir) => filesIn(dir, /\.dat$/, (bytes) => decodeNbt(gunzipSync(bytes)));
const textsIn = (dir) => filesIn(dir, /^(?!.*(\.schemas|endpoint)).*\.(jsonc?|toml|ya?ml|properties|txt)$/, String);

/** Checks what both worlds hold, and changes a value in each record, so that all are saved again. */
function expectWorldAndResave(game: MinecraftServer): void {
  const alex = game.getPlayer('Alex')!;
  const [overworld, , end] = game.worlds;
  const holders = [alex, game, overworld, end, overworld.getBlockEntity(CHEST)].map(AttachmentTarget.of);
  expect(holders.map((holder) => holder.getAttached(LEVEL))).toEqual([3, 3, 3, 3, 3]);
  expect(AttachmentTarget.of(alex).getAttached(VALUES)).toEqual(SAVED_VALUES);
  expect([SKILLS.get(alex), TITLE.get(alex)]).toEqual([[{ name: 'smithing', xp: 12 }], undefined]);
  expect(`${alex.inventory.getStack(1)}`).toBe('3 minecraft:diamond');

  for (const holder of holders) holder.setAttached(LEVEL, 4);
  AttachmentTarget.of(alex).setAttached(VALUES, SAVED_VALUES);
  SKILLS.set(alex, SKILLS.get(alex));
}

/** Every record of the fixture has the new value, and all the other tags that it had. */
function expectResaved(fixture: string, dir: string): void {
  const expected = recordsIn(join(FIXTURES, fixture));
  for (const { value: root } of Object.values(expected)) {
    const holder = root.data?.value ?? root.block_entities?.value[0].value ?? root;
    holder['fabric:attachments'].value['keeper:level'] = Nbt.int(4);
  }
  expect(Object.keys(expected)).toHaveLength(5);
  expect(recordsIn(dir)).toMatchObject(expected);
}

/** Runs `twill serve` in this process, so that the test can look at its game. */
async function serve(dir: string) {
  let output = '';
  const spy = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    output += text;
    return true;
  });
  onTestFinished(() => spy.mockRestore());
  const started = new Promise<MinecraftServer>((resolve) => {
    asMod('test', () => ServerLifecycleEvents.SERVER_STARTED.register(resolve));
  });
  const exited = runCli(['serve', KEEPER, '--dir', dir, '--host', '127.0.0.1', '--port', '0']);
  await expect.poll(() => output).toContain('Type "help"');
  return { game: await started, port: Number(/^Minecraft \S+ 127\.0\.0\.1:(\d+)/m.exec(output)![1]), exited };
}

/** A hash of a vertical slice through a chunk that has no file. */
async function terrainOf(world): Promise<string> {
  await world.forceChunk({ x: 7, z: -3 });
  const blocks = [];
  for (let y = -64; y < 128; y++) {
    for (let step = 0; step < 16; step++) blocks.push(world.getBlockState({ x: 112 + step, y, z: -48 + step }).block);
  }
  return createHash('sha256').update(blocks.join()).digest('hex').slice(0, 16);
}

test("twill serve opens a server's folder of the first release whole, and saving it loses nothing", async () => {
  const dir = copyOf('server-84be12c');
  const problems = collectProblems();
  const rpc = async (method: string, parameter?: unknown) => {
    const parameters = parameter === undefined ? [] : [JSON.stringify(parameter)];
    const { code, output } = await run('rpc', '--dir', dir, method, ...parameters);
    expect(code, output).toBe(0);
    return JSON.parse(output);
  };
  const { game, port, exited } = await serve(dir);

  // The hashes are those of the blocks that 84be12c generated there.
  expect([await terrainOf(game.worlds[0]), await terrainOf(game.worlds[1])]).toEqual([
    '49fb66612be54edf',
    '9036fb300434eecd',
  ]);

  const bot = createBot({ host: '127.0.0.1', port, username: 'Alex', version: '1.21.4', physicsEnabled: false });
  await once(bot, 'spawn');
  expectWorldAndResave(game);
  const alex = game.getPlayer('Alex')!;
  expect([alex.health, alex.hungerManager.foodLevel, alex.totalExperience, alex.gameMode]).toEqual([
    13,
    9,
    160,
    'creative',
  ]);
  expect([PlayerDataStore.getInt(alex, 'coins'), alex.permissionLevel]).toEqual([41, 3]);
  await expect
    .poll(() => bot.inventory.slots[36]?.components)
    .toEqual(
      expect.arrayContaining([
        { type: 'enchantments', data: { enchantments: [{ id: 3, level: 2 }], showTooltip: true } },
        { type: 'repair_cost', data: 7 },
      ]),
    );

  for (const config of Object.values(CONFIGS)) {
    expect(config.of(game).values).toEqual(SAVED_OPTIONS);
    config.of(game).set('depth', 33);
    await config.of(game).save();
  }

  expect(await rpc('operators')).toMatchObject([
    { player: { name: 'Owner' }, permissionLevel: 4 },
    { player: { name: 'Alex' }, permissionLevel: 3, bypassesPlayerLimit: true },
  ]);
  expect(await rpc('allowlist')).toMatchObject([{ name: 'Alex' }]);
  expect(await rpc('bans')).toMatchObject([
    { player: { name: 'Griefer' }, reason: 'Broke "it"', source: 'Server' },
    { player: { name: 'Later' }, reason: 'Zoë', source: 'Panel', expires: '2999-01-31T18:00:00Z' },
  ]);
  expect(await rpc('ip_bans')).toMatchObject([{ ip: '203.0.113.9', reason: 'Spam' }]);
  const settings = [];
  for (const name of ['motd', 'use_allowlist', 'difficulty']) settings.push(await rpc(`serversettings/${name}`));
  expect(settings).toEqual(['Grüß: a=b 😀', true, 'hard']);

  // Adding an entry and removing it again rewrites each list.
  const steve = { name: 'Steve' };
  for (const [list, entry, key] of [
    ['operators', { player: steve }, steve],
    ['allowlist', steve, steve],
    ['bans', { player: steve }, steve],
    ['ip_bans', { ip: '203.0.113.10' }, '203.0.113.10'],
  ]) {
    const added = await rpc(`${list}/add`, [entry]);
    expect(await rpc(`${list}/remove`, [key])).toHaveLength(added.length - 1);
  }
  await rpc('serversettings/difficulty/set', 'easy');
  await game.stop();
  expect(await exited).toBe(0);

  expectResaved('server-84be12c', dir);
  const expected = Object.entries(textsIn(join(FIXTURES, 'server-84be12c'))).map(([name, text]) => [
    name,
    text.replace(/(depth"?(:| =)) 32/, '$1 33').replace('difficulty=hard', 'difficulty=easy'),
  ]);
  expect(textsIn(dir)).toMatchObject(Object.fromEntries(expected));
  expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['CONFIG_UNKNOWN_KEY', 'UNKNOWN_ATTACHMENT']));
});

const inSandbox = (dir: string, expectProblems: string[]) =>
  startServer({ dir, minecraftVersion: '26.1', mods: [KEEPER], viewDistance: 1, expectProblems });

test('a world of the first release in the layout of 26.1 opens whole, and saving it loses no tag', async () => {
  const dir = copyOf('sandbox-26.1-84be12c');
  const server = await inSandbox(dir, ['UNKNOWN_ATTACHMENT']);
  await server.connect('Alex');
  expectWorldAndResave(server.game);
  await server.close();
  expectResaved('sandbox-26.1-84be12c', dir);
});

test('the previous versions that the first release kept stand in for missing files', async () => {
  const dir = copyOf('sandbox-26.1-84be12c');
  for (const name of Object.keys(recordsIn(dir))) rmSync(join(dir, name));
  await using server = await inSandbox(dir, ['UNKNOWN_ATTACHMENT', 'UNREADABLE_ATTACHMENT', 'UNREADABLE_VARIABLE']);
  const alex = (await server.connect('Alex')).serverPlayer;
  for (const holder of [alex, server.game, alex.world, alex.world.getBlockEntity(CHEST)]) {
    const saved = AttachmentTarget.of(holder).writeNbt(Nbt.compound({}));
    expect(Nbt.stringify(saved)).toContain('"keeper:level":"high","removed:pet":{name:"Rex"}');
  }
});

test('configs that a page of the first release stored open whole, and a save changes one option', async () => {
  const before = JSON.parse(readFileSync(join(FIXTURES, 'browser-84be12c.json'), 'utf8')).localStorage;
  const stored = new Map<string, string>(Object.entries(before));
  vi.stubGlobal('localStorage', { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) });
  onTestFinished(() => void vi.unstubAllGlobals());
  const problems = collectProblems();
  const host = new ConfigHost('client', { storage: new BrowserConfigStorage(), watch: false });
  onTestFinished(() => host.close());

  for (const { current } of [CONFIGS.json, CONFIGS.toml]) {
    expect(current.values).toEqual(SAVED_OPTIONS);
    current.set('depth', 33);
    await current.save();
  }
  const expected = Object.entries(before).map(([key, text]) => [key, text.replace('"depth": 32', '"depth": 33')]);
  expect([...stored]).toEqual(expected);
  expect(problems.map(({ code }) => code)).toEqual(['CONFIG_UNKNOWN_KEY']);
});
