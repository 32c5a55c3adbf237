import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { ItemStack } from '@twillmc/game';
import { type FlyingSquidServer, startFlyingSquid } from '@twillmc/host-flying-squid';
import { ServerPlayNetworking } from '@twillmc/networking';
import minecraftData from 'minecraft-data';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { put } from './strict-client/client.js';
import { game as gameData } from './strict-client/decode.js';
import { startStrictProxy } from './strict-client/proxy.js';
import { readText } from './strict-client/text.js';
import { block, connectStrict, enter, item, itemName } from './strict-support.js';
import { join, serve } from './support.js';

const CHEST = { x: 2, y: 5, z: 0 };
const GROUND = { x: 0, y: 4, z: 2 };
let server: FlyingSquidServer;

beforeAll(async () => {
  server = await startFlyingSquid({ port: 0, viewDistance: 1, generation: { name: 'superflat' }, permissionLevel: 4 });
  server.game.overworld.setBlockState(CHEST, block('chest'));
  server.game.overworld.getBlockEntity(CHEST).inventory.setStack(3, item('diamond', 7));
});
afterAll(() => server.game.stop());

/** What a game client sees and hears in its first seconds. It rejects with the first thing that is wrong. */
async function arrive(client) {
  await client.loaded();
  expect(client.play.biomeAt(client.play.pos), 'the biome').toBe('plains');

  await client.expecting(
    'system_chat',
    () => client.chat('Hi 😀'),
    ({ content }) => /Hi/.test(readText(content)),
  );
  expect(client.messages.at(-1), 'the chat').toMatch(/> Hi 😀$/);

  const { x, y, z } = client.play.pos;
  const heard = await client.expecting('sound_effect', () =>
    client.command('playsoundforall entity.pig.ambient 1 1.5'),
  );
  expect(gameData.soundsArray[heard.sound.id]?.name, 'the sound').toBe('entity.pig.ambient');
  expect(heard, "the sound's place").toMatchObject({ x: x * 8, y: y * 8, z: z * 8, pitch: 1.5 });

  const flame = gameData.particlesByName.flame.id;
  const seen = await client.expecting('world_particles', () => client.command(`particle ${flame} 3`));
  expect(seen, 'the particle').toMatchObject({ particle: { type: 'flame' }, amount: 3 });
}

test.each([
  ['Alex', true],
  ['Bot', false],
])('%s (has the core pack: %s) plays a whole visit with no complaint', async (name, corePack) => {
  const { overworld, worlds } = server.game;
  const { client, player, hold } = await enter(server, name, { corePack });
  const biomes = client.registries.entries.get('worldgen/biome');
  expect(biomes.map(({ fromPack }) => fromPack)).toEqual(Array(65).fill(corePack));
  await arrive(client);

  // Walking, into another chunk and back.
  const walk = (x: number) => client.expecting('update_view_position', () => client.moveTo({ x, y: 5, z: 0.5 }));
  expect(await walk(-0.1)).toEqual({ chunkX: -1, chunkZ: 0 });
  await client.until(() => client.play.chunkAt({ x: -32, z: 0 }) && !client.play.chunkAt({ x: 16, z: 0 }));
  await walk(0.5);

  // Digging, for as long as the game takes.
  await hold(item('diamond_shovel'));
  await client.dig(GROUND, 0);
  const begun = server.game.ticks;
  await expect.poll(() => server.game.ticks - begun).toBeGreaterThan(3);
  await client.dig(GROUND, 2);
  expect(client.play.blockAt(GROUND)).toBe('air');

  await hold(item('dirt'));
  await client.useBlock({ ...GROUND, y: 3 });
  expect(client.play.blockAt(GROUND)).toBe('dirt');

  // Fighting, with another player looking on.
  const other = await enter(server, `${name}2`);
  const pig = overworld.spawnEntity('minecraft:pig', { x: 0.5, y: 5, z: -1.5 });
  await client.until(() => client.play.entities.has(pig.id) && client.play.entities.has(other.player.id));
  await client.expecting(
    'damage_event',
    () => client.attack(pig.id),
    ({ entityId }) => entityId === pig.id,
  );
  const hurt = await other.client.expecting('update_health', () => client.attack(other.player.id));
  expect(hurt.health).toBeLessThan(20);
  pig.kill();

  const { items } = await client.expecting(
    'window_items',
    () => client.useBlock(CHEST),
    ({ windowId }) => windowId > 0,
  );
  expect([itemName(items[3]), items[3].itemCount]).toEqual(['diamond', 7]);
  client.send('close_window', put.varint(1));

  await client.expecting(
    'update_health',
    () => client.command('kill'),
    ({ health }) => health === 0,
  );
  await client.expecting('respawn', () => client.send('client_command', put.varint(0)));
  await client.loaded();

  const respawned = server.game.players.find(({ uuid }) => uuid === player.uuid);
  await client.expecting('respawn', () => respawned.teleport({ x: 0.5, y: 100, z: 0.5 }, worlds[1]));
  await client.loaded();
  expect([client.play.world, client.play.biomeAt(client.play.pos)]).toEqual(['minecraft:the_nether', 'nether_wastes']);

  await client.expecting('login', () => ServerPlayNetworking.reconfigure(respawned));
  await client.loaded();

  await client.leave();
  await other.client.until(() => !other.client.play.listed.has(player.uuid));
  expect([...client.complaints, ...other.client.complaints]).toEqual([]);
});

test("flying-squid's commands and calls send what a client can take", async () => {
  const { client, player } = await enter(server, 'Sam');
  const { squid, game } = server;
  const handle = squid.players.find(({ username }) => username === 'Sam');
  const answer = (line: string, packet: string) => client.expecting(packet, () => client.command(line));

  expect(await answer('effect Sam speed 5 1', 'entity_effect')).toMatchObject({ effectId: 0, amplifier: 1, flags: 6 });
  expect(await answer('time set 100', 'update_time')).toMatchObject({ tickDayTime: true });
  expect(await answer('xp 16', 'experience')).toEqual({ level: 2, experienceBar: 0, totalExperience: 16 });
  expect(await answer('xp -99', 'experience')).toEqual({ level: 0, experienceBar: 0, totalExperience: 0 });
  expect(await answer('weather rain', 'game_state_change')).toMatchObject({ reason: 'start_raining' });
  const later = (await enter(server, 'Later')).client.received.map(({ fields }) => fields);
  expect(later).toContainEqual({ reason: 'rain_level_change', gameMode: 1 });
  await answer('weather clear', 'game_state_change');

  // Every particle, and every entity.
  const start = client.received.length;
  for (const { id } of gameData.particlesArray) squid.emitParticle(id, handle.world, handle.position);
  const kinds = gameData.entitiesArray.filter(({ name }) => name !== 'player' && name !== 'item');
  const entities = kinds.map(({ name }) => game.overworld.spawnEntity(`minecraft:${name}`, player.pos));
  await client.until(() => entities.every(({ id }) => client.play.entities.has(id)));
  const particles = client.received.slice(start).filter(({ name }) => name === 'world_particles');
  expect(new Set(particles.map(({ fields }) => fields.particle.type)).size).toBe(112);
  for (const entity of entities) entity.kill();

  // A resource pack's sound goes by name, after a zero that the library leaves out.
  const usedMemory = vi.spyOn(Buffer, 'allocUnsafe').mockImplementation((size) => Buffer.alloc(size, 0x55));
  onTestFinished(() => usedMemory.mockRestore());
  const named = await client.expecting('sound_effect', () => handle.playSound('demo:horn', { pitch: 9 }));
  expect(named).toMatchObject({ sound: { inline: { soundName: 'demo:horn' } }, pitch: 2 });
  const note = await client.expecting('sound_effect', () => squid.playNoteBlock(12, handle.world, handle.position));
  expect([gameData.soundsArray[note.sound.id].name, note.pitch]).toEqual(['block.note_block.harp', 1]);
  const thrown = await client.expecting('entity_velocity', () => handle.sendVelocity(handle.position.set(999, 0, 0)));
  expect(thrown.velocity.x).toBe(31_200);
  const sprinting = { entityId: player.id, metadata: [{ key: 0, type: 0, value: 8 }] };
  await client.expecting('entity_metadata', () => handle._client.write('entity_metadata', sprinting));
  const styled = { text: 'Hi', color: 'no colour', bold: true, extra: [] };
  expect((await client.expecting('system_chat', () => handle.chat(styled))).content).toEqual({ text: 'Hi', bold: 1 });

  for (const call of [
    () => handle.sendEffect(999),
    () => squid.emitParticle('sparkle', handle.world, handle.position),
    () => handle.playSoundId(0),
    () => handle._client.write('block_change', { location: GROUND, type: 99_999 }),
  ])
    expect(call).toThrow(/There is no/);

  player.inventory.setStack(0, ItemStack.of('demo:wand'));
  await client.expecting('kick_disconnect', () => player.disconnect('Bye 👋'));
  expect(client.kicked).toBe('Bye 👋');
});

test('a client of another version is told which to use', async () => {
  const socket = connect(server.port, '127.0.0.1');
  const handshake = Buffer.concat([
    put.varint(0),
    put.varint(772),
    put.string('127.0.0.1'),
    put.short(0),
    put.varint(2),
  ]);
  const login = Buffer.concat([put.varint(0), put.string('Newer'), Buffer.alloc(16)]);
  socket.write(Buffer.concat([handshake, login].flatMap((packet) => [put.varint(packet.length), packet])));
  expect(`${Buffer.concat(await socket.toArray()).subarray(3)}`).toBe('{"text":"This server runs Minecraft 1.21.4"}');
});

test('a client that never says which packs it has is let go', async () => {
  const client = connectStrict((await serve({ limits: { timeout: 500 } })).port);
  const send = client.send.bind(client);
  client.send = (name, ...parts) => name !== 'select_known_packs' && send(name, ...parts);
  await expect(client.loaded()).rejects.toThrow('did not say which data packs');
});

test('a mineflayer bot plays through the strict proxy', async () => {
  const proxy = await startStrictProxy(server.port);
  onTestFinished(proxy.close);
  const bot = await join(proxy.port, 'Proxied');
  await expect.poll(() => proxy.connections[0].play.blockAt(CHEST)).toBe('chest');
  bot.chat('Hello');
  await once(bot, 'chat');
  expect(proxy.connections[0].complaints).toEqual([]);
});

test("every other test's bots are behind the strict client too", async () => {
  const bot = await join(server.port, 'Tapped');
  server.squid.players.at(-1)._client.write('animation', { entityId: bot.entity.id, animation: 9 });
  await once(bot._client, 'animation');
  await expect(globalThis[Symbol.for('strict-client:judge')]()).rejects.toThrow('there is no animation 9');
});

describe('the strict client notices a fault that is put back', () => {
  const fromSquid = createRequire(createRequire(import.meta.url).resolve('flying-squid'));
  const formerRegistries = minecraftData('1.21.4').loginPacket.dimensionCodec;
  const change = (packet: string, changes: (fields) => object) => (name, fields) =>
    name === packet ? { ...fields, ...changes(fields) } : fields;
  const withoutEntry = (key: string) =>
    change('registry_data', ({ entries }) => ({
      entries: entries.filter((entry) => entry.key !== `minecraft:${key}`),
    }));
  const text = (value: string) => ({ type: 'compound', value: { text: { type: 'string', value } } });
  const chat = (changed: object) =>
    change('system_chat', ({ content }) => (/Hi/.test(JSON.stringify(content)) ? { content: changed } : {}));
  // Each section ends in its one biome and no longs.
  const river = ({ chunkData }) => Buffer.from(chunkData.toString('latin1').replaceAll('\0(\0', '\0)\0'), 'latin1');

  /** Each changes a packet's fields, or its bytes once they are written. */
  const faults = {
    'its music is not a list': change('registry_data', ({ id }) => formerRegistries[id]),
    'worldgen/biome lacks pale_garden': withoutEntry('pale_garden'),
    'trim_material lacks resin': withoutEntry('resin'),
    'wolf_variant is missing or empty': change('registry_data', ({ id }) => /wolf/.test(id) && { entries: [] }),
    'has no value': change('registry_data', ({ entries }) => ({ entries: entries.map(({ key }) => ({ key })) })),
    'the core pack was never offered': change('select_known_packs', () => ({ packs: [] })),
    'the block tag climbable holds': change('tags', () => ({
      tags: fromSquid('./src/lib/plugins/loginTags.json').tags,
    })),
    'heightmap WORLD_SURFACE is missing': change('map_chunk', () => ({ heightmaps: { type: 'compound', value: {} } })),
    'the chest at 2,5,0 has no block entity': change('map_chunk', () => ({ blockEntities: [] })),
    "the biome: expected 'river'": change('map_chunk', (fields) => ({ chunkData: river(fields) })),
    'bytes are needed': change('map_chunk', ({ chunkData }) => ({ chunkData: chunkData.subarray(0, 1000) })),
    'there is no sound 1651': change('sound_effect', () => ({ sound: { soundId: 1651 } })),
    'the sound: expected': change('sound_effect', ({ sound }) => ({ sound: { soundId: sound.soundId + 1 } })),
    'a pitch of 95': change('sound_effect', ({ pitch }) => ({ pitch: Math.round(pitch * 63) })),
    "the sound's place": change('sound_effect', ({ x, y, z }) => ({ x: x >> 5, y: y >> 5, z: z >> 5 })),
    'the particle': change('world_particles', () => ({ particle: { type: 'bubble' } })),
    'the chat: expected': chat(text('<Faulty> Hi ?')),
    'a text has no contents': chat({ type: 'compound', value: {} }),
    'it came before login': (name, fields, write) => {
      if (name === 'login') write('held_item_slot', { slot: 0 });
      return fields;
    },
  };
  const byteFaults = {
    'sound_effect: 1 bytes are left over': (name, bytes) =>
      name === 'sound_effect' ? Buffer.concat([bytes, Buffer.of(0)]) : bytes,
    'not modified UTF-8': (_name, bytes) =>
      Buffer.from(bytes.toString('hex').replace('eda0bdedb880', 'f09f98802020'), 'hex'),
    'this phase has no packet': (name, bytes) => (name === 'feature_flags' ? Buffer.of(0x2c) : bytes),
  };

  test.each([...Object.keys(faults), ...Object.keys(byteFaults)])('%s', async (complaint) => {
    server.squid._server.once('connection', (connection) =>
      connection.on('state', () => {
        const encode = connection.serializer.createPacketBuffer;
        const write = (name, params) => connection.serializer.push(encode({ name, params }));
        connection.serializer.createPacketBuffer = ({ name, params }) => {
          const bytes = encode({ name, params: faults[complaint]?.(name, params, write) ?? params });
          return byteFaults[complaint]?.(name, bytes) ?? bytes;
        };
      }),
    );
    const client = connectStrict(server.port, 'Faulty', { corePack: false });
    await expect(arrive(client)).rejects.toThrow(complaint);
    client.destroy();
    client.complaints.length = 0;
  });
});
