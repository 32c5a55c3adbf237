// What the plugin adds to a bot's handling of a vanilla server's packets, from the socket's bytes to the last listener.
import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { printTarget } from '@twillmc/benchmarks';
import { twill } from '@twillmc/host-mineflayer';
import minecraftData from 'minecraft-data';
import protocol from 'minecraft-protocol';
import { type Bot, createBot } from 'mineflayer';
import { sized, varInt } from '../../host-protocol/test/support/fabric-bytes.js';
import { GemsMod } from '../test/support/gems-mod.js';

const VERSION = '1.21.4';
const THRESHOLD = 256;
const ENTITIES = 60;
const data = minecraftData(VERSION);
const game = new GemsMod(VERSION);

function frame(packet: Buffer): Buffer {
  const isSmall = packet.length < THRESHOLD;
  return sized(Buffer.concat(isSmall ? [varInt(0), packet] : [varInt(packet.length), deflateSync(packet)]));
}

function encode(state: string, name: string, params: object): Buffer {
  const serializer = protocol.createSerializer({ state, isServer: true, version: VERSION } as never);
  return serializer.createPacketBuffer({ name, params });
}

const play = (name: string, params: object): Buffer => frame(encode('play', name, params));
const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

function raw(name: string, ...body: Buffer[]): Buffer {
  const { mappings } = data.protocol.play.toClient.types.packet[1][0].type[1];
  return frame(Buffer.concat([varInt(Number(Object.keys(mappings).find((id) => mappings[id] === name))), ...body]));
}

function spawn(entityId: number): Buffer {
  const still = { x: 0, y: 0, z: 0 };
  const identity = {
    entityId,
    objectUUID: '00000000-0000-4000-8000-000000000002',
    type: data.entitiesByName.zombie!.id,
  };
  return play('spawn_entity', {
    ...identity,
    ...still,
    pitch: 0,
    yaw: 0,
    headPitch: 0,
    objectData: 0,
    velocity: still,
  });
}

/** Eight sections of 20 kinds of block, under a lit sky. The first chunk has a chest. */
function chunk(x: number): Buffer {
  const blocks = game.container(times(4096, (i) => ((i * i) % 97) % 20));
  const sections = Object.fromEntries(times(8, (i) => [16 * i - 64, [blocks]]));
  if (x === 0)
    sections[64] = [game.container(times(4096, (i) => (i === 0 ? data.blocksByName.chest!.defaultState : 0)))];
  const skyMask = Buffer.from('010000000000000600', 'hex');
  const light = Buffer.concat([
    skyMask,
    Buffer.of(0, 0, 0, 2),
    ...times(2, () => sized(Buffer.alloc(2048, 255))),
    Buffer.of(0),
  ]);
  return raw('map_chunk', game.chunk(x, 0, sections).subarray(0, -6), light);
}

const someEntity = (i: number): number => 1000 + (i % ENTITIES);
const moves = times(600, (i) => {
  const entityId = someEntity(i);
  if (i % 4 === 0) return play('entity_head_rotation', { entityId, headYaw: i % 100 });
  if (i % 4 === 1) return play('entity_velocity', { entityId, velocity: { x: 1, y: 0, z: 1 } });
  return play('entity_move_look', { entityId, dX: 1, dY: 0, dZ: -1, yaw: 3, pitch: 0, onGround: true });
});
const sword = game.stack('iron_sword', 1, [['damage', [4]]]);
const stacks = [
  ...times(40, (i) =>
    raw('entity_metadata', varInt(someEntity(i)), game.entityData(9, 'float', [65, 0, 0, 0]), Buffer.of(255)),
  ),
  ...times(10, (i) => raw('entity_equipment', varInt(someEntity(i)), Buffer.of(0), sword)),
  ...times(10, (i) => raw('set_slot', Buffer.of(0, 1, 0, 9 + i), sword)),
  raw(
    'window_items',
    game.windowItems(
      0,
      46,
      times(30, () => sword),
    ),
  ),
];
const spawns = times(10, (i) => [spawn(2000 + i), play('entity_destroy', { entityIds: [2000 + i] })]).flat();
const changes = times(20, (i) => play('block_change', { location: { x: i % 16, y: 0, z: 0 }, type: 1 + i }));
const chunks = times(4, (x) => [play('unload_chunk', { chunkX: x, chunkZ: 0 }), chunk(x)]).flat();

const WORKLOADS: Record<string, Buffer[]> = {
  'a second of play: all of the below': [...chunks, ...moves, ...stacks, ...spawns, ...changes],
  '600 entity moves': moves,
  '61 packets of entity data, equipment and slots': stacks,
  '10 spawns and removals': spawns,
  '20 block changes': changes,
  '4 chunks, loaded and unloaded': chunks,
};

/** A bot in the game, on a socket whose bytes the benchmark hands over itself. */
async function joinBot(
  plugin: ReturnType<typeof twill> | undefined,
): Promise<{ bot: Bot; feed(bytes: Buffer): Promise<unknown> }> {
  const stream = new Duplex({ read() {}, write: (_bytes, _encoding, done) => done() });
  const bot = createBot({
    username: 'Alex',
    version: VERSION,
    physicsEnabled: false,
    connect: (client) => client.setSocket(stream as never),
  });
  if (plugin) bot.loadPlugin(plugin);
  bot._client.emit('connect');
  const steps = [
    [sized(encode('login', 'compress', { threshold: THRESHOLD }))],
    [frame(encode('login', 'success', { uuid: bot._client.uuid, username: 'Alex', properties: [] }))],
    [
      frame(encode('configuration', 'registry_data', data.loginPacket.dimensionCodec['minecraft:dimension_type'])),
      frame(encode('configuration', 'finish_configuration', {})),
    ],
    [play('login', data.loginPacket), ...times(ENTITIES, (i) => spawn(1000 + i)), ...chunks],
  ];
  for (const step of steps) {
    await setTimeout(2);
    stream.push(Buffer.concat(step));
  }
  await setImmediate();
  if (!bot.world.getColumn(0, 0) || (plugin && !bot.twill.player)) throw new Error('The bot has not joined');
  const feed = (bytes: Buffer): Promise<unknown> => {
    const handled = once(bot, 'time');
    stream.push(bytes);
    return handled;
  };
  return { bot, feed };
}

type Group = Awaited<ReturnType<typeof joinBot>>[];

function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;

/** The CPU time of each group for one bot and one round, in turns, and the median of the turns' ratios. */
async function measure(title: string, groups: [Group, Group], packets: Buffer[], turns: number): Promise<number> {
  // The last packet tells when the others have been handled.
  const bytes = Buffer.concat([...packets, play('update_time', { age: [0, 1], time: [0, 1], tickDayTime: true })]);
  const repeats = Math.ceil(10 / groups[0].length);
  const spent: [number[], number[]] = [[], []];
  const rounds = repeats * groups[0].length;
  for (let turn = -5; turn < turns; turn++) {
    const sums = [0, 0];
    // Bot by bot, so that a busy spell or a collection of garbage is as likely to hit either.
    for (let round = 0; round < rounds; round++) {
      for (const side of (turn + round) % 2 === 0 ? [0, 1] : [1, 0]) {
        const start = cpuMicroseconds();
        await groups[side]![round % groups[0].length]!.feed(bytes);
        sums[side]! += cpuMicroseconds() - start;
      }
    }
    if (turn >= 0) for (const side of [0, 1]) spent[side]!.push(sums[side]! / rounds);
    await setImmediate();
  }
  const ratio = median(spent[1].map((time, turn) => time / spent[0][turn]!));
  const [plain, withTwill] = spent.map((list) => `${median(list).toFixed(0)} µs`.padStart(10));
  console.log(`  ${title.padEnd(50)}${plain}${withTwill}${ratio.toFixed(2).padStart(7)}`);
  return ratio;
}

async function joinGroup(count: number, plugin?: ReturnType<typeof twill>): Promise<Group> {
  globalThis.gc?.();
  const before = process.memoryUsage().heapUsed;
  const group: Group = [];
  while (group.length < count) group.push(await joinBot(plugin));
  globalThis.gc?.();
  const kilobytes = (process.memoryUsage().heapUsed - before) / count / 1024;
  if (count > 1)
    console.log(`  heap for each bot ${plugin ? 'with' : 'without'} the plugin: ${kilobytes.toFixed(0)} kB`);
  return group;
}

const [[mixTitle, mix], ...parts] = Object.entries(WORKLOADS) as [[string, Buffer[]], ...[string, Buffer[]][]];
console.log(`\nOne bot on ${VERSION}: CPU time of plain mineflayer, with the plugin, and their ratio`);
const single: [Group, Group] = [await joinGroup(1), await joinGroup(1, twill())];
const alone = await measure(mixTitle, single, mix, 101);
for (const [title, packets] of parts) await measure(title, single, packets, 61);
printTarget('one bot, times plain mineflayer', alone, { atMost: 1.05 });

console.log('\n100 bots of each kind in one process');
const crowds: [Group, Group] = [await joinGroup(100), await joinGroup(100, twill())];
printTarget('100 bots, times plain mineflayer', await measure(mixTitle, crowds, mix, 21), { atMost: 1.05 });
process.exit();
