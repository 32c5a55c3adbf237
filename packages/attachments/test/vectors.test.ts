import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { decodeNbt, decodePacket, encodeNbt, encodePacket, Nbt, PacketCodecs } from '@twillmc/codec';
import { BlockState } from '@twillmc/game';
import { PayloadTypeRegistry } from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import { asMod, fromHex, temporaryFolder, toHex } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';
import wire from './fixtures/wire.json';
import { SYNC, sendRawSync, syncBodies } from './support/raw-sync.js';

const { BOOL, FLOAT, INTEGER, STRING, VAR_INT, unit } = PacketCodecs;
const CODECS = { VarInt: VAR_INT, String: STRING, Float: FLOAT, Int: INTEGER, Bool: BOOL, Unit: unit({}) };
const cases = wire.vectors.flatMap((vector) => vector.minecraft.map((version) => ({ ...vector, version })));
const define = (id, codec) =>
  AttachmentRegistry.get(id) ??
  asMod('demo', () => AttachmentRegistry.builder().syncWith(codec, AttachmentSyncPredicate.all()).buildAndRegister(id));

function holderOf({ kind, id, ...pos }, game, world) {
  if (kind === 'entity') return world.entities.get(id);
  if (kind === 'blockEntity') return world.getBlockEntity(pos);
  return { chunk: () => world.getChunk(pos), world: () => world, global: () => game }[kind]();
}

/** A server whose client has the targets of these changes. A value that is to be removed is there. */
async function stage(version, changes) {
  const types = changes.map(({ type, codec = 'VarInt' }) => define(type, CODECS[codec]));
  const server = await startServer({ minecraftVersion: version, viewDistance: 3, terrain() {} });
  const alex = await server.connect('Alex');
  const world = server.game.overworld;
  for (const {
    target: { kind, id, ...pos },
  } of changes) {
    if (kind === 'blockEntity') world.setBlockState(pos, BlockState.of('minecraft:chest'));
    while (kind === 'entity' && !world.entities.has(id)) world.spawnEntity('minecraft:pig', world.spawnPos);
  }
  const onServer = changes.map(({ target }) => AttachmentTarget.of(holderOf(target, server.game, world)));
  for (const [i, { removed }] of changes.entries()) if (removed) onServer[i].setAttached(types[i], 1);
  await server.tick();
  const clientValues = () =>
    changes.map(({ target }, i) =>
      AttachmentTarget.of(holderOf(target, alex.game, alex.game.world)).getAttached(types[i]),
    );
  return { server, alex, types, onServer, clientValues };
}

const syncCases = cases.filter(({ channel }) => channel === SYNC);

test.each(syncCases.filter(({ decoded }) => decoded))(
  'a client reads $name, $version',
  async ({ version, decoded: { changes }, hex }) => {
    define('demo:any', BOOL);
    const { server, alex, clientValues } = await stage(version, changes);
    await using _server = server;
    sendRawSync(alex, fromHex(hex));
    await server.settle();
    expect([clientValues(), alex.closeReason]).toEqual([changes.map(({ value }) => value), undefined]);
  },
);

// A server has no reason to send the empty list.
test.each(syncCases.filter(({ check, hex }) => check === 'both' && hex !== '00'))(
  'a server writes $name, $version',
  async ({ version, decoded: { changes }, hex }) => {
    const { server, alex, types, onServer } = await stage(version, changes);
    await using _server = server;
    const before = alex.payloads.length;
    for (const [i, { value }] of changes.entries()) onServer[i].setAttached(types[i], value);
    await server.tick();
    expect(syncBodies(alex, before).map(toHex)).toEqual([hex]);
  },
);

test.each(syncCases.filter(({ check }) => check === 'reject'))(
  'a client refuses $name, $version',
  async ({ version, hex }) => {
    define('demo:season', VAR_INT);
    await using server = await startServer({ minecraftVersion: version });
    server.expectProblem({ code: 'MALFORMED_PACKET', id: SYNC });
    const alex = await server.connect('Alex');
    sendRawSync(alex, fromHex(hex));
    await server.settle();
    expect(alex.closeReason).toContain('no global attachments');
  },
);

test.each(wire.vectors.filter(({ phase }) => phase === 'configuration'))(
  '$name',
  ({ direction, channel, decoded, hex }) => {
    define('demo:any', BOOL);
    const { codec } = PayloadTypeRegistry.of('configuration', direction).get(channel);
    expect([decodePacket(codec, fromHex(hex)), toHex(encodePacket(codec, decoded.types))]).toEqual([
      decoded.types,
      hex,
    ]);
  },
);

const [worldFile, entityCompound] = wire.vectors.filter(({ layer }) => layer === 'disk');

test("a world's file has Fabric's bytes, and is read again", async () => {
  const night = asMod('demo', () => AttachmentRegistry.createPersistent('demo:night', z.boolean()));
  const dir = temporaryFolder();
  await using server = await startServer({ dir, minecraftVersion: '1.21.1' });
  AttachmentTarget.of(server.game.overworld).setAttached(night, true);
  await server.restart();
  expect(toHex(gunzipSync(readFileSync(join(dir, 'world', worldFile.file))))).toBe(worldFile.hex);
  expect(AttachmentTarget.of(server.game.overworld).getAttached(night)).toBe(true);
});

test("an entity's compound has Fabric's bytes, and is read again", () => {
  asMod('demo', () => [
    AttachmentRegistry.createPersistent('demo:mana', z.int32()),
    AttachmentRegistry.createPersistent('demo:owner', z.string()),
  ]);
  const [read, written] = [AttachmentTarget.of({}), AttachmentTarget.of({})];
  read.readNbt(decodeNbt(fromHex(entityCompound.hex)));
  expect(read.entries()).toEqual([
    ['demo:mana', 42],
    ['demo:owner', 'Alex'],
  ]);
  for (const [id, value] of read.entries()) written.setAttached(AttachmentRegistry.get(id), value);
  expect(toHex(encodeNbt(written.writeNbt(Nbt.compound({ id: Nbt.string('minecraft:pig') }))))).toBe(
    entityCompound.hex,
  );
});
