import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join as joinPath } from 'node:path';
import { Block, Item } from '@twillmc/content';
import { DataComponentTypes, ItemStack } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { twill } from '@twillmc/host-mineflayer';
import { defineMod } from '@twillmc/loader';
import { ResourcePack } from '@twillmc/resources';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { put } from './strict-client/client.js';
import { game as gameData } from './strict-client/decode.js';
import { block, componentsOf, connectStrict, enter, itemName } from './strict-support.js';
import { join, serve } from './support.js';

const assets = mkdtempSync(joinPath(tmpdir(), 'twill-content-'));
for (const name of ['block/ore', 'block/lamp', 'block/lamp_on', 'block/step', 'item/jerky']) {
  const file = joinPath(assets, `gems/textures/${name}.png`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, name);
}
afterAll(() => rmSync(assets, { recursive: true }));

function main() {
  Block.register('gems:ore', { hardness: 3, tool: 'pickaxe', requiresTool: 'stone', fallback: 'minecraft:iron_ore' });
  Block.register('gems:lamp', { properties: { lit: [false, true] }, luminance: ({ lit }) => (lit ? 14 : 0) });
  Block.register('gems:step', { shape: 'bottom_slab' });
  Block.register('gems:bare', { fallback: 'minecraft:note_block[instrument=harp,note=0,powered=true]' });
  Item.register('gems:jerky', { maxCount: 16, tooltip: ['Chewy'], food: { nutrition: 4 }, fallback: 'minecraft:beef' });
  Item.register('gems:drill', { actsAs: 'minecraft:iron_pickaxe', durability: 9 });
}
const mods = [{ ...defineMod({ id: 'gems', entrypoints: { main } }), assets }];

const nameOf = (stateId) => gameData.blocksByStateId[stateId].name;
const shownAt = (client, pos) => client.play.chunkAt(pos).stateAt(pos);
const offerTo = (client) => client.received.find(({ name }) => name === 'add_resource_pack')?.fields;
const stop = async (...clients) => void (await Promise.all(clients.map((client) => client.leave())));

/** The status and the body of the answer. The path is sent as it is. */
async function ask(url, path = new URL(url).pathname, method = 'GET') {
  const [response] = await once(
    request({ host: '127.0.0.1', port: new URL(url).port, path, method, agent: false }).end(),
    'response',
  );
  return [response.statusCode, Buffer.concat(await response.toArray())];
}

describe('on one server', () => {
  let [started, world, y] = [];
  const at = (x) => ({ x, y, z: 2 });
  beforeAll(async () => {
    started = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' }, mods });
    world = started.game.overworld;
    y = world.spawnPos.y;
    const row = ['gems:ore', 'gems:lamp[lit=true]', 'gems:bare', 'note_block[note=0,powered=true]', 'gems:step'];
    for (const [x, text] of row.entries()) world.setBlockState(at(x), block(text));
  });
  afterAll(() => started.game.stop());

  test('the pack is offered on loopback under its hash, and nothing else is', async () => {
    const { client } = await enter(started);
    const { url, hash, forced } = offerTo(client);
    const [status, zip] = await ask(url);
    expect([new URL(url).hostname, forced, status]).toEqual(['127.0.0.1', false, 200]);
    expect(createHash('sha1').update(zip).digest('hex')).toBe(hash);
    expect(ResourcePack.fromZip('pack', zip).paths).toContain('assets/minecraft/blockstates/note_block.json');
    const others = ['/', '/pack.zip', `/${hash}.zip/..`, `/x/${hash}.zip`, '/assets/gems/textures/block/ore.png'];
    expect(await Promise.all(others.map(async (path) => (await ask(url, path))[0]))).toEqual(others.map(() => 404));
    expect([await ask(url, undefined, 'HEAD'), (await ask(url, undefined, 'PUT'))[0]]).toEqual([
      [200, Buffer.of()],
      405,
    ]);
    await stop(client);
  });

  test("with the pack a client sees spare states, without it fallbacks, and the game's blocks never as a mod's", async () => {
    const { client: packed } = await enter(started, 'Packed');
    const { client: plain } = await enter(started, 'Plain', { packResults: [1] });
    const row = (client) => [0, 1, 2, 3, 4].map((x) => shownAt(client, at(x)));
    const [ore, lamp, bare, note, step] = row(packed);
    expect(row(plain).map(nameOf)).toEqual(['iron_ore', 'stone', 'note_block', 'note_block', 'stone_slab']);
    expect([ore, lamp, step].map(nameOf)).toEqual(['note_block', 'note_block', 'waxed_cut_copper_slab']);
    expect([bare, note]).toEqual(Array(2).fill(gameData.blocksByName.note_block.defaultState));
    expect([new Set([ore, lamp, note]).size, shownAt(plain, at(3)) === note]).toEqual([3, false]);
    expect(packed.play.chunkAt(at(1)).lightAt('block', { ...at(1), y: y + 1 })).toBe(13);

    const change = (text) => packed.expecting('block_change', () => world.setBlockState(at(6), block(text)));
    expect((await change('gems:ore')).type).toBe(ore);
    expect((await packed.expecting('world_event', () => world.breakBlock(at(6), false))).data).toBe(ore);
    expect((await change('note_block[note=0,powered=true]')).type).toBe(note);
    await stop(packed, plain);
  });

  test('an item is a stand-in that comes back as itself, and only in creative mode', async () => {
    const { client, player } = await enter(started, 'Holder');
    const { client: plain, player: other } = await enter(started, 'Bare', { packResults: [3, 2] });
    const shown = async (stack, to = client, holder = player) =>
      (
        await to.expecting(
          'set_slot',
          () => holder.inventory.setStack(0, stack),
          ({ slot }) => slot === 36,
        )
      ).item;
    const named = ItemStack.of('gems:jerky', 3).with(DataComponentTypes.CUSTOM_NAME, 'Lunch');
    const jerky = await shown(named);
    expect([itemName(jerky), componentsOf(jerky)]).toMatchObject([
      'paper',
      {
        item_model: 'gems:jerky',
        item_name: { translate: 'item.gems.jerky', fallback: 'Jerky' },
        max_stack_size: 16,
        lore: [{ text: 'Chewy' }],
        food: { nutrition: 4 },
        consumable: { sound: { id: gameData.soundsByName['entity.generic.eat'].id - 1 } },
        use_cooldown: { cooldownGroup: 'gems:jerky' },
      },
    ]);
    expect(componentsOf(await shown(named, plain, other)).item_model).toBe('minecraft:beef');
    const drill = await shown(ItemStack.of('gems:drill').with(DataComponentTypes.DAMAGE, 4));
    expect([itemName(drill), componentsOf(drill)]).toMatchObject(['iron_pickaxe', { damage: 4, max_damage: 9 }]);
    await stop(client, plain);

    const bot = await join(started.port, 'Forger');
    const forger = started.game.getPlayer('Forger');
    forger.inventory.setStack(0, named);
    const [{ item }] = await once(bot._client, 'set_slot');
    const copy = async () => {
      bot._client.write('set_creative_slot', { slot: 37, item });
      await once(bot._client, forger.creative ? 'set_slot' : 'window_items');
      return forger.inventory.getStack(1);
    };
    expect((await copy()).isEmpty).toBe(true);
    forger.creative = true;
    expect((await copy()).equals(named)).toBe(true);
  });

  test("digging takes the real block's time, with cracks, and the client's own timing is given back", async () => {
    const { client, player } = await enter(started, 'Digger');
    const sent = (packet) => client.received.filter(({ name }) => name === packet).map(({ fields }) => fields);
    const speeds = () =>
      sent('entity_update_attributes').flatMap(({ properties }) =>
        properties.filter(({ key }) => /break_speed/.test(key)).map(({ value }) => value),
      );
    const pos = { x: 1, y, z: 0 };
    world.setBlockState(pos, block('gems:ore'));
    await client.dig(pos, 0);
    await client.dig(pos, 1);
    expect(speeds()).toEqual([0, 1]);

    player.setStackInHand('main_hand', ItemStack.of('gems:drill'));
    client.received.length = 0;
    let startTick = 0;
    player.client.prependOnceListener('block_dig', () => (startTick = started.game.ticks));
    await client.dig(pos, 0);
    while (!world.getBlockState(pos).isAir && started.game.ticks < startTick + 99) started.game.tick();
    // A hardness of 3, times 30, over an iron pickaxe's speed of 6.
    expect(started.game.ticks - startTick).toBe(15);
    await client.until(() => sent('world_event').length > 0);
    expect(sent('block_break_animation').map(({ destroyStage }) => destroyStage)).toEqual([
      0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1,
    ]);
    expect(speeds()).toEqual([0, 1]);
    await stop(client);
  });

  test('a client that lets go of food keeps it, and one that holds on is told when it is eaten', async () => {
    const { client, player } = await enter(started, 'Eater');
    const use = () =>
      client.expecting('entity_metadata', () => client.send('use_item', put.varint(0), put.varint(1), Buffer.alloc(8)));
    const wait = () => Array.from({ length: 32 }, () => started.game.tick());
    player.setStackInHand('main_hand', ItemStack.of('minecraft:bread', 2));
    player.hungerManager.foodLevel = 3;
    await use();
    await client.expecting('entity_metadata', () => client.send('block_dig', put.varint(5), Buffer.alloc(10)));
    wait();
    await use();
    await client.expecting('entity_status', wait, ({ entityStatus }) => entityStatus === 9);
    expect([player.hungerManager.foodLevel, player.getStackInHand('main_hand').count]).toEqual([8, 1]);
    await stop(client);
  });

  test("Twill's bot gets no pack, and mineflayer knows the real blocks and items", async () => {
    let offers = 0;
    const bot = await join(started.port, 'Twilled', twill(), (made) => made.on('resourcePack', () => offers++));
    const player = started.game.getPlayer('Twilled');
    const blockAt = (x) => bot.blockAt(bot.entity.position.clone().set(x, y, 2));
    player.inventory.setStack(0, ItemStack.of('gems:jerky', 2));
    await expect.poll(() => bot.heldItem && blockAt(0)).toBeTruthy();
    expect([offers, bot.heldItem.name, bot.heldItem.stackSize]).toEqual([0, 'gems:jerky', 16]);
    expect([0, 1, 2, 3].map((x) => blockAt(x).name)).toEqual(['gems:ore', 'gems:lamp', 'gems:bare', 'note_block']);
    expect([blockAt(1).getProperties(), blockAt(3).getProperties().powered]).toEqual([{ lit: true }, true]);
    expect(blockAt(4).shapes).toEqual([[0, 0, 0, 1, 0.5, 1]]);
    expect(blockAt(0).digTime(gameData.itemsByName.iron_pickaxe.id, false, false, false)).toBe(750);
    player.creative = true;
    const made = new bot.heldItem.constructor(bot.registry.itemsByName['gems:drill'].id, 1);
    bot._client.write('set_creative_slot', { slot: 37, item: made.constructor.toNotch(made) });
    await expect.poll(() => `${player.inventory.getStack(1)}`).toBe('1 gems:drill');
  });
});

test('a pack that is required is offered at the given url, and turns away who declines it', async () => {
  const resourcePack = { required: true, prompt: 'Please', url: 'http://127.0.0.1:1/mods/' };
  const client = connectStrict((await serve({ mods, resourcePack })).port, 'Alex', { packResults: [1] });
  await expect(client.loaded()).rejects.toThrow('This server needs its resource pack');
  const { url, hash, ...rest } = offerTo(client);
  expect([url, rest]).toMatchObject([`http://127.0.0.1:1/mods/${hash}.zip`, { forced: true }]);
});

test('an address that cannot be used stops the start', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  await expect(serve({ mods, resourcePack: { port: taken.address().port } })).rejects.toThrow(
    'cannot be offered at 127.0.0.1:',
  );
  taken.close();
  for (const resourcePack of [{ host: '' }, { port: 70_000 }, { url: 'example' }, { url: 'file:///pack' }])
    await expect(serve({ mods, resourcePack })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});
