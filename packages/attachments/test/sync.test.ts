import { AttachmentRegistry, AttachmentSync, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { PacketCodec, PacketCodecs } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { startServer } from '@twillmc/sandbox';
import { asMod, fromHex, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import wire from './fixtures/wire.json';
import { SYNC, sendRawSync, syncBodies } from './support/raw-sync.js';

const define = (id, codec, predicate = AttachmentSyncPredicate.all(), options?) =>
  asMod('demo', () => AttachmentRegistry.builder().syncWith(codec, predicate, options).buildAndRegister(id));
const { of } = AttachmentTarget;

test("a tick's changes are merged, and each is encoded once for all who see it", async () => {
  const encode = vi.fn((buf, value) => buf.writeVarInt(value));
  const mana = define(
    'demo:mana',
    PacketCodec.of(encode, (buf) => buf.readVarInt()),
  );
  await using server = await startServer();
  const clients = [await server.connect('A'), await server.connect('B'), await server.connect('C')];
  const before = clients[2].payloads.length;
  for (const value of [1, 2, 3])
    for (const { serverPlayer } of clients.slice(0, 2)) of(serverPlayer).setAttached(mana, value);
  await server.tick(2);
  expect([encode.mock.calls.map(([, value]) => value), syncBodies(clients[2], before).length]).toEqual([[3, 3], 1]);
});

test('a codec that leaves more than zeros unread is reported once, and its value is taken', async () => {
  const halfRead = PacketCodec.of(
    (buf, [first, second]) => buf.writeVarInt(first).writeVarInt(second),
    (buf) => [buf.readVarInt()],
  );
  const pair = define('demo:pair', halfRead);
  await using server = await startServer();
  const alex = await server.connect();
  for (const value of [
    [1, 0],
    [2, 7],
    [3, 7],
  ]) {
    if (value[0] === 2) server.expectProblem({ code: 'CODEC_MISMATCH', id: 'demo:pair' });
    of(alex.serverPlayer).setAttached(pair, value);
    await server.tick();
  }
  expect([of(alex.clientPlayer).getAttached(pair), server.problems.length]).toEqual([[3], 1]);
});

test('a zod schema in place of a packet codec is refused', () => {
  expect(() => define('demo:mana', z.int32())).toThrow(twillError('INVALID_ARGUMENT', 'fromSchema'));
});

test('changes follow players who come into view and leave it between them', async () => {
  const mana = define('demo:mana', PacketCodecs.VAR_INT);
  await using server = await startServer({ viewDistance: 1 });
  const world = server.game.overworld;
  const alex = await server.connect('Alex');
  world.setBlockState(world.spawnPos, BlockState.of('minecraft:chest'));
  const chest = world.getBlockEntity(world.spawnPos);
  const holders = [world.spawnEntity('minecraft:pig', world.spawnPos), chest, chest.chunk];
  const countChangesSent = async (value, clients) => {
    await server.tick();
    const before = clients.map(({ payloads }) => payloads.length);
    for (const holder of holders) of(holder).setAttached(mana, value);
    await server.tick();
    return clients.map((client, i) => syncBodies(client, before[i])[0]?.[0] ?? 0);
  };
  expect(await countChangesSent(1, [alex])).toEqual([3]);
  const steve = await server.connect('Steve');
  expect(await countChangesSent(2, [alex, steve])).toEqual([3, 3]);
  await alex.serverPlayer.teleport({ x: 500, y: 64, z: 500 });
  expect(await countChangesSent(3, [alex, steve])).toEqual([0, 3]);
});

test("many changes are packed into payloads within Fabric's budget", async () => {
  const note = define('demo:note', PacketCodecs.STRING);
  await using server = await startServer();
  const alex = await server.connect();
  const world = server.game.overworld;
  const pigs = Array.from({ length: 250 }, () => world.spawnEntity('minecraft:pig', world.spawnPos));
  await server.tick();
  for (const pig of pigs) of(pig).setAttached(note, 'abc');
  await server.tick();
  // 32,497 bytes, at 265 and 5 for each change.
  expect(syncBodies(alex).map(([count]) => count)).toEqual([120, 120, 10]);
  expect(pigs.map(({ id }) => of(alex.game.world.entities.get(id)).getAttached(note))).toEqual(pigs.map(() => 'abc'));
});

test.each([
  ['1.21.4', undefined, 16_384],
  ['26.1', undefined, 1_048_225],
  ['26.1', 2_000_000, 2_000_000],
])(
  'on %s with maxSize %s, a value one byte over %i is withdrawn, and breaks nothing else',
  async (minecraftVersion, maxSize, limit) => {
    const blob = define('demo:blob', PacketCodecs.REMAINING_BYTES, undefined, { maxSize });
    const mana = define('demo:mana', PacketCodecs.VAR_INT);
    await using server = await startServer({ minecraftVersion });
    const alex = await server.connect('Alex');
    const world = of(server.game.overworld);
    world.setAttached(blob, new Uint8Array(limit - 1));
    await server.tick();
    expect(of(alex.game.world).getAttached(blob).length).toBe(limit - 1);

    server.expectProblem({ code: 'ATTACHMENT_TOO_LARGE', id: 'demo:blob', message: `the limit is ${limit}` });
    world.setAttached(blob, new Uint8Array(limit));
    world.setAttached(mana, 7);
    const steve = await server.connect('Steve');
    expect([alex, steve].map(({ game }) => of(game.world).entries())).toEqual([[['demo:mana', 7]], [['demo:mana', 7]]]);
    expect(server.problems).toHaveLength(1);
  },
);

test('a mutable value is sent when it is marked as changed', async () => {
  const list = define('demo:list', PacketCodecs.list(PacketCodecs.VAR_INT));
  await using server = await startServer();
  const alex = await server.connect();
  const value = of(alex.serverPlayer).getAttachedOrSet(list, []);
  await server.tick();
  value.push(1);
  of(alex.serverPlayer).markChanged(list);
  await server.tick();
  expect(of(alex.clientPlayer).getAttached(list)).toEqual([1]);
});

test('a type that a client did not accept never reaches it', async () => {
  define('demo:known', PacketCodecs.BOOL);
  await using server = await startServer();
  const alex = await server.connect('Alex');
  of(server.game.overworld).setAttached(define('demo:later', PacketCodecs.BOOL), true);
  const steve = await server.connect('Steve');
  expect([syncBodies(alex), of(steve.game.world).entries()]).toEqual([[], [['demo:later', true]]]);
});

test('a failing predicate or codec sends nothing, and is reported', async () => {
  const types = [
    define('demo:throws', PacketCodecs.BOOL, () => JSON.parse('{')),
    define('demo:async', PacketCodecs.BOOL, async () => false),
    define('demo:wrong', PacketCodecs.VAR_INT),
  ];
  await using server = await startServer();
  server.expectProblem({ mod: 'demo', id: 'demo:throws' });
  server.expectProblem({ code: 'UNSYNCABLE_ATTACHMENT', id: 'demo:wrong' });
  const alex = await server.connect();
  for (const type of types) of(alex.serverPlayer).setAttached(type, true);
  await server.tick();
  expect(of(alex.clientPlayer).entries()).toEqual([]);
  expect(() => AttachmentSync.refresh(alex.clientPlayer)).toThrow(twillError('WRONG_SIDE'));
});

test('a client skips an unknown type, target or value, and takes the rest of the list', async () => {
  const mana = define('a:m', PacketCodecs.VAR_INT);
  await using server = await startServer();
  server.expectProblem({ code: 'UNKNOWN_ATTACHMENT_TARGET', message: '99' });
  server.expectProblem('UNREADABLE_ATTACHMENT');
  const alex = await server.connect();
  sendRawSync(
    alex,
    fromHex(['04', '0303613a78020105', '016303613a6d020105', '0303613a6d0101', '0303613a6d020107'].join('')),
  );
  await server.settle();
  expect([of(alex.game.world).getAttached(mana), alex.closeReason]).toEqual([7, undefined]);
});

test.each(['1.21.4', '26.1'])(
  'cut and altered payloads never get past a client of %s as an exception',
  async (minecraftVersion) => {
    for (const [id, codec] of Object.entries({ mana: 'VAR_INT', owner: 'STRING', heat: 'FLOAT', night: 'BOOL' }))
      define(`demo:${id}`, PacketCodecs[codec]);
    const halfRead = define(
      'demo:half',
      PacketCodec.of(
        (buf) => buf.writeShort(1),
        (buf) => buf.readByte(),
      ),
    );
    const expectProblems = ['MALFORMED_PACKET', 'UNKNOWN_ATTACHMENT_TARGET', 'UNREADABLE_ATTACHMENT', 'CODEC_MISMATCH'];
    await using server = await startServer({ minecraftVersion, expectProblems, viewDistance: 1, terrain() {} });
    // The edits cause this problem only by chance.
    of(server.game.overworld).setAttached(halfRead, 0);
    const samples = wire.vectors.filter(
      ({ channel, minecraft }) => channel === SYNC && minecraft.includes(minecraftVersion),
    );
    let alex = await server.connect();
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
        fc.option(fc.nat(40), { freq: 2 }),
        async ({ hex }, edits, cut) => {
          const body = fromHex(hex).slice(0, cut ?? undefined);
          for (const [at, byte] of edits) body[at % body.length] = byte;
          sendRawSync(alex, body);
          await server.settle();
          if (alex.closeReason === undefined) return;
          expect(alex.closeReason).toContain(`Bad payload on ${SYNC}`);
          alex = await server.connect();
        },
      ),
      // A flag with no value after it, which chance seldom makes.
      {
        numRuns: 500,
        examples: [[{ hex: `${minecraftVersion === '26.1' ? '' : '01'}030964656d6f3a6d616e610101` }, [], null]],
      },
    );
  },
);
