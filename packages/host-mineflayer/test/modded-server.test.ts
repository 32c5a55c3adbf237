import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { bus } from '@twillmc/core';
import { getMenuData, getUnknownSlots, ModCodecs, twill } from '@twillmc/host-mineflayer';
import { attachClient } from '@twillmc/host-protocol';
import { ClientPlayNetworking, RegistrySync } from '@twillmc/networking';
import fc from 'fast-check';
import { createClient, createDeserializer } from 'minecraft-protocol';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { MANA } from '../../host-protocol/test/support/demo-mod.js';
import { join, manaSync, string, varInt } from '../../host-protocol/test/support/fabric-bytes.js';
import { ALL_VERSIONS, f32, f64, from, i16, i32 } from './support/gems-mod.js';
import { at, connectBot, contents } from './support/join.js';
import { listenModded, PLAYER_ID } from './support/modded-server.js';
import { randomBody } from './support/random-packets.js';

const MIB = 1024 * 1024;
const RUNS = Number(process.env.TWILL_RUNS ?? 15);
const END = Buffer.of(0xff);
const CHARGE = ['gems:charge', [1, 7, 0, 0]];

// One bot plays through all of a version's tests, since a join costs more than they do.
describe.each(ALL_VERSIONS)('a bot on a %s server with a content mod', (version) => {
  const hasComponents = from(version, '1.20.6');
  const codecs = new ModCodecs();
  const OWNER = codecs.component(
    'gems:owner',
    PacketCodecs.object({ name: PacketCodecs.STRING, since: PacketCodecs.LONG }),
  );
  const packUuid = randomUUID();
  const reports = [];
  let [server, bot, session, mod, packAnswers, listener] = [];

  async function offerPack(joining) {
    const pack = { uuid: packUuid, url: 'http://127.0.0.1/pack.zip', hash: '', forced: true };
    joining.write(from(version, '1.20.4') ? 'add_resource_pack' : 'resource_pack_send', pack);
    packAnswers = [
      await joining.inbox.next('resource_pack_receive'),
      await joining.inbox.next('resource_pack_receive'),
    ];
  }

  beforeAll(async () => {
    listener = bus.on('problem', (problem) => reports.push(problem));
    server = await listenModded(version);
    mod = server.mod;
    bot = connectBot(server, twill({ codecs }));
    const spawned = once(bot, 'spawn');
    session = await (await server.accept()).admit({ compress: true, onConfigure: offerPack });
    await spawned;
  });
  afterEach(() => {
    const unexpected = reports.filter(({ code }) => !['MISSING_CODEC', 'UNKNOWN_BLOCK_STATES'].includes(code));
    expect([bot.errors, unexpected, bot.twill.closeReason]).toEqual([[], [], undefined]);
  });
  afterAll(() => {
    listener.dispose();
    server.close();
  });

  const connectBare = () =>
    createClient({ host: '127.0.0.1', port: server.port, username: 'Bare', version, validateChannelProtocol: false });
  const reportsOf = (id) => reports.filter((problem) => problem.id === id);
  const setInventory = (stacks) => session.raw('window_items', mod.windowItems(0, 46, stacks));
  const setSlot = (windowId, slot, stack) => session.raw('set_slot', Buffer.of(windowId, 1), i16(slot), stack);
  const packetsOf = async (name, ...body) => {
    const packets = [];
    const keep = (fields) => packets.push(fields);
    bot._client.on(name, keep);
    session.raw(name, ...body);
    await session.ping();
    bot._client.off(name, keep);
    return packets;
  };
  const spawn = (entityId, type) => {
    const still = { x: 0, y: 0, z: 0 };
    const angles = { pitch: 0, yaw: 0, headPitch: 0 };
    const identity = { entityId, objectUUID: randomUUID(), type: mod.id('entity_type', type) };
    session.write('spawn_entity', { ...identity, ...still, ...angles, objectData: 0, velocity: still });
  };
  const particle = (name, options) => {
    const id = varInt(mod.id('particle_type', name));
    const flags = Buffer.alloc(from(version, '1.21.4') ? 2 : 1);
    const place = join(flags, [1, 2, 3].map(f64), [0, 0, 0, 0].map(f32), i32(1));
    return hasComponents ? join(place, id, options) : join(id, place, options);
  };

  test('joins, and knows the registries and channels', () => {
    expect(bot.twill.minecraftVersion).toBe(version);
    expect(RegistrySync.getRegistries(bot.twill).get('minecraft:item')?.rawIds.has('gems:ruby')).toBe(true);
    expect(ClientPlayNetworking.canSend(bot.twill, 'gems:cast')).toBe(true);
    expect([bot.twill.world.id, bot.game.serverBrand]).toEqual([
      expect.stringMatching(/^minecraft:/),
      expect.anything(),
    ]);
  });

  test.runIf(from(version, '1.20.2'))('answers about a resource pack with its uuid', async () => {
    const uuid = from(version, '1.20.4') ? packUuid : undefined;
    expect(packAnswers.map((answer) => [answer.uuid, answer.result])).toEqual([
      [uuid, 3],
      [uuid, 0],
    ]);
    bot.denyResourcePack();
    await session.ping();
    const refusals = session.inbox.packets.filter(
      ({ packet, result }) => packet === 'resource_pack_receive' && result === 1,
    );
    expect(refusals.map((answer) => answer.uuid)).toEqual([uuid]);
  });

  test('stands on a floor of modded blocks', async () => {
    const floor = Array.from({ length: 4096 }, (_, i) => mod.firstState + (i % 2 === 0 ? 3 : 0));
    session.raw('map_chunk', mod.chunk(0, 0, { 48: [mod.container(floor)] }));
    await session.ping();
    const [unknown, first] = [bot.blockAt(at(bot, 8, 63, 8)), bot.blockAt(at(bot, 9, 63, 8))];
    expect([unknown.name, unknown.boundingBox, first.name]).toEqual(['twill:unknown', 'block', 'gems:ore']);
    expect([unknown, first].map(({ position }) => `${bot.twill.world.getBlockState(position)}`)).toEqual([
      'twill:unknown',
      'gems:ore',
    ]);
    bot.physicsEnabled = true;
    await bot.waitForTicks(3);
    bot.physicsEnabled = false;
    expect([bot.entity.position.y, bot.entity.onGround]).toEqual([64, true]);
    expect(reportsOf('gems:ore')).toMatchObject([{ mod: 'gems', message: expect.stringContaining('blockReport') }]);
  });

  test.each([15, 16, 17, 20])('reads a global palette of %i bits', async (bits) => {
    const states = Array.from({ length: 4096 }, (_, i) => (i % 2 === 0 ? i : 2 ** bits - i));
    const biomes = Array.from({ length: 64 }, (_, i) => i * (bits - 14));
    const sections = { 0: [mod.container(states, bits), mod.container(biomes, bits - 9)], 16: [mod.container(1)] };
    session.raw('map_chunk', mod.chunk(1, 0, sections));
    let read = [];
    bot.once('chunkColumnLoad', () => {
      const column = bot.world.getColumn(1, 0);
      read = [
        states.map((_, i) => column.getBlockStateId({ x: i & 15, y: i >> 8, z: (i >> 4) & 15 })),
        biomes.map((_, i) => column.getBiome({ x: 4 * (i & 3), y: 4 * (i >> 4), z: i & 12 })),
      ];
    });
    await session.ping();
    expect(read.map(String)).toEqual([states, biomes].map(String));
    expect([bot.blockAt(at(bot, 18, 0, 0)).name, bot.blockAt(at(bot, 16, 16, 0)).name]).toEqual(['granite', 'stone']);
  });

  test('keeps large state ids through changes', async () => {
    const full = Array.from({ length: 4096 }, (_, i) => i % 256);
    session.raw('map_chunk', mod.chunk(2, 0, { 0: [mod.container(full)] }));
    session.write('block_change', { location: { x: 32, y: 0, z: 0 }, type: 70_000 });
    // 600,000 at x = 1, which takes 32 bits, and 5 at x = 2.
    const section = Buffer.from('0000080000000000', 'hex');
    session.raw('multi_block_change', section, varInt(2), varInt(600_000 * 4096 + 256), varInt(5 * 4096 + 512));
    await session.ping();
    expect([32, 33, 34, 35].map((x) => bot.blockAt(at(bot, x, 0, 0)).stateId)).toEqual([70_000, 600_000, 5, 3]);
  });

  test('names modded items and entities, in mineflayer and in Twill', async () => {
    setInventory({ 36: mod.stack('gems:ruby', 3), 37: mod.stack('stone', 2) });
    spawn(7, 'gems:golem');
    spawn(8, 'item');
    session.raw('entity_equipment', varInt(7), Buffer.of(0), mod.stack('gems:wand'));
    session.raw('entity_metadata', varInt(8), mod.entityData(8, 'item_stack', mod.stack('gems:ruby', 5)), END);
    await session.ping();
    const { entities, twill: game } = bot;
    expect(contents(bot.inventory)).toEqual({ 36: '3 gems:ruby', 37: '2 stone' });
    expect([entities[7].name, entities[7].heldItem.name, entities[8].getDroppedItem().name]).toEqual([
      'gems:golem',
      'gems:wand',
      'gems:ruby',
    ]);
    expect([
      game.player.inventory.getStack(0).item,
      game.world.entities.get(7).type,
      game.world.entities.get(8).stack.item,
    ]).toEqual(['gems:ruby', 'gems:golem', 'gems:ruby']);
    expect(bot.registry.itemsByName['gems:ruby'].id).toBe(mod.id('item', 'gems:ruby'));
    const shared = mod.data;
    expect([shared.itemsByName['gems:ruby'], shared.blocksByStateId[mod.firstState]]).toEqual([undefined, undefined]);
  });

  test('names modded particles, sounds, effects and attributes', async () => {
    const heard = Promise.all([once(bot, 'particle'), once(bot, 'soundEffectHeard'), once(bot, 'entityEffect')]);
    session.raw('world_particles', particle('gems:spark', Buffer.of(1, 2, 3)));
    session.raw('sound_effect', varInt(mod.id('sound_event', 'gems:chime') + 1), Buffer.alloc(29));
    const effectId = mod.id('mob_effect', 'gems:shine');
    session.write('entity_effect', {
      entityId: PLAYER_ID,
      effectId,
      amplifier: 0,
      duration: 9,
      hideParticles: 0,
      flags: 0,
    });
    const attribute = hasComponents ? varInt(mod.id('attribute', 'gems:luster')) : string('gems:luster');
    await packetsOf('entity_update_attributes', varInt(7), varInt(1), attribute, f64(2), varInt(0));
    const [[spark], [sound], [, effect]] = await heard;
    expect([spark.name, spark.position.y, sound, bot.registry.effects[effect.id].name]).toEqual([
      'gems:spark',
      2,
      'gems:chime',
      'gems:shine',
    ]);
    expect(bot.entities[7].attributes).toEqual({ 'gems:luster': { value: 2, modifiers: [] } });
  });

  test.runIf(hasComponents)("keeps what can be known of an inventory with a mod's component", async () => {
    const wand = mod.stack('gems:wand', 1, [['damage', [4]], CHARGE]);
    const hotbar = { 36: mod.stack('dirt', 9), 37: mod.stack('gems:ruby', 3), 44: mod.stack('torch', 7) };
    setInventory({ 9: mod.stack('stone', 2), 10: wand, 11: mod.stack('sand', 4), ...hotbar });
    await session.ping();
    const known = { 9: '2 stone', 10: '1 gems:wand', 36: '9 dirt', 37: '3 gems:ruby', 44: '7 torch' };
    // The sand's last two bytes could as well be two empty slots.
    expect(contents(bot.inventory)).toEqual(known);
    expect(getUnknownSlots(bot.inventory)).toContain(11);
    expect(bot.inventory.slots[10].components).toEqual([
      { type: 'damage', data: 4 },
      { type: 'gems:charge', data: undefined, modded: true, incomplete: true },
    ]);
    setSlot(0, 11, wand);
    await session.ping();
    expect([contents(bot.inventory)[11], getUnknownSlots(bot.inventory).includes(11)]).toEqual(['1 gems:wand', false]);
    expect(reportsOf('gems:charge')).toMatchObject([
      { mod: 'gems', message: expect.stringContaining("codecs.component('gems:charge', codec)") },
    ]);
  });

  test.runIf(hasComponents)('reads a component whole with its codec, and clicks on its item', async () => {
    const owner = ['gems:owner', join(string('Kai'), Buffer.from('0000000000000009', 'hex'))];
    const wand = mod.stack('gems:wand', 1, [owner, ['damage', [4]]], ['gems:charge']);
    setInventory({ 9: wand, 10: mod.stack('sand', 4) });
    await session.ping();
    const item = bot.inventory.slots[9];
    expect([OWNER.get(item), item.durabilityUsed, item.removedComponents[0].type]).toEqual([
      { name: 'Kai', since: 9n },
      4,
      'gems:charge',
    ]);
    expect([contents(bot.inventory), getUnknownSlots(bot.inventory)]).toEqual([{ 9: '1 gems:wand', 10: '4 sand' }, []]);

    await bot.clickWindow(9, 0, 1);
    const { changedSlots } = await session.inbox.next('window_click');
    const echoed = changedSlots.find(({ location }) => location !== 9).item;
    expect([echoed.components.map(({ type }) => type), echoed.removeComponents]).toEqual([['damage'], []]);
  });

  test.runIf(hasComponents)('keeps the equipment and trades before such a component', async () => {
    const wand = mod.stack('gems:wand', 1, [CHARGE]);
    spawn(9, 'zombie');
    const worn = [Buffer.of(0x85), mod.stack('iron_helmet'), Buffer.of(0x80), wand, Buffer.of(1), mod.stack('shield')];
    session.raw('entity_equipment', varInt(9), worn);
    const trade = (stack) => join(varInt(mod.id('item', 'gems:ruby')), Buffer.of(2, 0), stack, Buffer.alloc(26));
    const trades = [trade(mod.stack('bread')), trade(wand), trade(mod.stack('apple'))];
    const [list] = await packetsOf('trade_list', Buffer.of(1, 3), trades, Buffer.alloc(4));
    expect([0, 1, 5].map((slot) => bot.entities[9].equipment[slot]?.name)).toEqual([
      'gems:wand',
      undefined,
      'iron_helmet',
    ]);
    expect([list.incomplete, list.trades.map(({ outputItem }) => outputItem.itemId)]).toEqual([
      true,
      [mod.id('item', 'bread')],
    ]);
  });

  test("stays for a mod's command argument, with or without properties", async () => {
    const names = ({ nodes }) => nodes.slice(1).map(({ extraNodeData }) => extraNodeData.name);
    const [bare] = await packetsOf('declare_commands', mod.commands('gems:gem', []));
    const [cut] = await packetsOf('declare_commands', mod.commands('gems:range', [3, 1, 0, 9]));
    expect([names(bare), bare.nodes[3].extraNodeData.parser]).toEqual([
      ['gem', 'say', 'amount', 'message'],
      'gems:gem',
    ]);
    expect([names(cut), cut.incomplete, cut.nodes[2].children]).toEqual([['gem', 'say', 'amount'], true, []]);
    expect([reportsOf('gems:gem').length, reportsOf('gems:range').length]).toEqual([0, 1]);
  });

  test("keeps the entity data before a mod's serializer", async () => {
    spawn(10, 'pig');
    const entries = [
      mod.entityData(9, 'float', f32(6)),
      mod.entityData(20, undefined, [1, 1, 5]),
      mod.entityData(1, 'int', [8]),
    ];
    session.raw('entity_metadata', varInt(10), entries, END);
    await session.ping();
    expect({ ...bot.entities[10].metadata }).toEqual({ 9: 6 });
    const id = from(version, '1.21.6') ? "'gems:mood'" : mod.serializers.length;
    expect(reports.filter(({ message }) => message.includes(`codecs.entityData(${id}, codec)`))).toHaveLength(1);
  });

  test("keeps the recipes before a mod's", async () => {
    if (from(version, '1.21.3')) {
      const cutting = (display) => join(Buffer.of(2, 1), varInt(mod.id('slot_display', display)), Buffer.of(1));
      const recipes = [cutting('item'), cutting('gems:any_gem'), cutting('item')];
      const [{ stoneCutterRecipes }] = await packetsOf('declare_recipes', Buffer.of(0, 3), recipes);
      expect([stoneCutterRecipes.length, reportsOf('gems:any_gem').length]).toEqual([1, 1]);
      return;
    }
    const recipe = (type) =>
      hasComponents
        ? join(string('gems:a'), varInt(mod.id('recipe_serializer', type)), Buffer.of(2))
        : join(string(type), string('gems:a'), Buffer.of(2));
    const repair = 'minecraft:crafting_special_repairitem';
    const [{ recipes }] = await packetsOf('declare_recipes', varInt(3), [repair, 'gems:crushing', repair].map(recipe));
    expect([recipes.map(({ type }) => type), reportsOf('gems:crushing').length]).toEqual([[repair], 1]);
  });

  test.each(['open_window', 'an extended screen handler'])("opens a mod's menu from %s", async (way) => {
    setInventory({ 36: mod.stack('dirt', 9) });
    const opened = once(bot, 'windowOpen');
    const channel = version === '26.1' ? 'fabric-menu-api-v1:open_screen' : 'fabric-screen-handler-api-v1:open_screen';
    if (way === 'open_window') session.raw(way, varInt(3), varInt(mod.id('menu', 'gems:crusher')), mod.text('Crusher'));
    else session.send(channel, join(string('gems:crusher'), Buffer.of(3), mod.text('Crusher'), Buffer.of(4, 2)));
    session.raw('window_items', mod.windowItems(3, 38, { 1: mod.stack('gems:ruby', 5), 29: mod.stack('dirt', 9) }));
    const [window] = await opened;
    expect([window.type, window.inventoryStart, JSON.stringify(window.title), getMenuData(window)]).toEqual([
      'gems:crusher',
      2,
      expect.stringContaining('Crusher'),
      way === 'open_window' ? undefined : Uint8Array.of(4, 2),
    ]);
    await window.withdraw(bot.registry.itemsByName['gems:ruby'].id, null, 5);
    window.close();
    expect(contents(bot.inventory)).toEqual({ 9: '5 gems:ruby', 36: '9 dirt' });
    await session.ping();
  });

  test('drops large payloads that it does not listen to, whole or split', async () => {
    session.send('gems:atlas', Buffer.alloc(1.5 * MIB));
    session.sendSplit('gems:atlas', Buffer.alloc(1.5 * MIB));
    await expect(session.ping()).resolves.toBeUndefined();
  });

  test('answers the next ping after any modded bytes, and holds no item that it was not sent', async () => {
    // Small numbers, which look the most like counts and ids.
    const byte = fc.oneof(fc.nat(3), fc.nat(40), fc.nat(255));
    const bytes = fc.array(byte, { maxLength: 24 }).map((list) => Buffer.from(list));
    const stack = fc.record({
      name: fc.constantFrom('stone', 'granite', 'bow', 'gems:ruby'),
      count: fc.integer({ min: 1, max: 64 }),
      charge: fc.option(bytes, { freq: 2, nil: undefined }),
    });
    const slots = fc.array(fc.option(stack, { freq: 2 }), { minLength: 46, maxLength: 46 });
    const encode = (sent) => mod.stack(sent?.name, sent?.count, sent?.charge ? [['gems:charge', sent.charge]] : []);
    const property = fc.asyncProperty(slots, stack, bytes, async (inventory, single, junk) => {
      const sent = inventory.with(20, single);
      setInventory(inventory.map(encode));
      setSlot(0, 20, encode(single));
      session.raw('entity_equipment', varInt(11), Buffer.of(0x80), encode(single), Buffer.of(1), mod.stack('shield'));
      session.raw('entity_metadata', varInt(11), mod.entityData(20, undefined, junk), END);
      session.raw('entity_metadata', varInt(12), mod.entityData(8, 'item_stack', encode(single)), END);
      session.raw('declare_commands', mod.commands('gems:range', junk));
      session.raw('world_particles', particle('gems:spark', junk));
      session.send('gems:anything', junk);
      if (hasComponents) {
        const wand = mod.stack('gems:wand', 1, [['gems:charge', junk]]);
        session.raw('trade_list', Buffer.of(1, 1, 1, 1, 0), wand, Buffer.alloc(30));
        const icon = version === '26.1' ? join(wand.subarray(1, 3), Buffer.of(1), wand.subarray(3)) : wand;
        const display = join(Buffer.of(0, 1), mod.text('a'), mod.text('b'), icon, Buffer.alloc(18));
        session.raw('advancements', Buffer.of(0, 1), string('gems:root'), display);
        const blast = Buffer.alloc(from(version, '1.21.10') ? 33 : from(version, '1.21.3') ? 25 : 42);
        session.raw('explosion', blast, varInt(mod.id('particle_type', 'gems:spark')), junk, Buffer.of(1, 1, 0));
      }
      if (from(version, '1.21.3')) {
        const display = join(Buffer.of(3), varInt(mod.id('slot_display', 'gems:any_gem')), junk, Buffer.alloc(7));
        session.raw('recipe_book_add', Buffer.of(1, 0), display);
        session.raw('set_cursor_item', encode(single));
        session.raw('set_player_inventory', varInt(20), encode(single));
      } else if (hasComponents)
        session.raw(
          'declare_recipes',
          varInt(1),
          string('a:b'),
          varInt(mod.id('recipe_serializer', 'gems:crushing')),
          junk,
        );
      else session.raw('declare_recipes', varInt(1), string('gems:crushing'), string('a:b'), junk);
      await session.ping();

      const unknown = getUnknownSlots(bot.inventory);
      const expected = sent.flatMap((one, slot) =>
        one && !unknown.includes(slot) ? [[slot, `${one.count} ${one.name}`]] : [],
      );
      expect(contents(bot.inventory)).toEqual(Object.fromEntries(expected));
      expect([bot.entities[11].heldItem.name, bot.entities[11].metadata.length]).toEqual([single.name, 0]);
    });
    await fc.assert(property, { numRuns: RUNS });
  });

  test('joins as a bare minecraft-protocol client too', async () => {
    const client = connectBare();
    const game = attachClient(client, { channels: { play: ['gems:extra'] } });
    const bare = await (await server.accept()).admit();
    const slot = once(client, 'set_slot');
    bare.send('fabric:attachment_sync_v1', manaSync(version, PLAYER_ID, 42));
    bare.raw('set_slot', Buffer.of(0, 1), i16(9), mod.stack('gems:wand', 2, [CHARGE]));
    await Promise.all([game.joined, bare.ping()]);
    expect([(await slot)[0].item.itemCount, AttachmentTarget.of(game.player).getAttached(MANA)]).toEqual([2, 42]);
    expect(bare.declared.play).toEqual(expect.arrayContaining(['gems:extra', 'fabric:attachment_sync_v1']));
    game.disconnect();
  });

  test("reads the game's own content exactly as minecraft-protocol does", async () => {
    const client = connectBare();
    const game = attachClient(client);
    await (await server.accept()).admit({ kind: 'vanilla' });
    const library = createDeserializer({ state: 'play', version });
    const names = `window_items set_slot set_cursor_item set_player_inventory entity_equipment entity_metadata explosion
      entity_update_attributes world_particles declare_commands trade_list advancements recipe_book_add
      craft_recipe_response`.split(/\s+/);
    // The library misnumbers these two versions' recipes.
    if (!['1.20.6', '1.21.1'].includes(version)) names.push('declare_recipes');
    // As JSON, since Twill gives a particle of 1.20.4 the field `data`, which is undefined.
    const read = (deserializer, bytes) => JSON.stringify(deserializer.parsePacketBuffer(Buffer.from(bytes)).data);
    const property = fc.property(fc.constantFrom(...names), fc.infiniteStream(fc.noBias(fc.nat())), (name, numbers) => {
      const body = randomBody(mod.data, name, (count) => numbers.next().value % count);
      if (!body) return;
      const bytes = join(varInt(session.packetId(name)), body);
      expect(read(client.deserializer, bytes)).toBe(read(library, bytes));
    });
    fc.assert(property, { numRuns: 10 * RUNS, endOnFailure: true });
    game.disconnect();
  });

  test("forgets the registries at a proxy's switch to a server without mods, and only then", async () => {
    const knowsRuby = () => [RegistrySync.getRegistries(bot.twill).size > 0, 'gems:ruby' in bot.registry.itemsByName];
    if (from(version, '1.20.2')) await session.switchTo('debug');
    expect(knowsRuby()).toEqual([true, true]);
    await session.switchTo('vanilla');
    setInventory({ 36: mod.stack('gems:ruby') });
    await session.ping();
    expect([knowsRuby(), bot.twill.player.inventory.getStack(0).item]).toEqual([[false, false], 'twill:unknown']);
    expect(bot.registry.blocksByStateId[mod.firstState].name).toBe('twill:unknown');
    await session.switchTo('fabric');
    expect(knowsRuby()).toEqual([true, true]);
  });
});
