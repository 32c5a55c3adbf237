import {
  AttachmentRegistry,
  AttachmentSyncPredicate,
  AttachmentTarget,
  type AttachmentType,
} from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { type BlockPos, ChunkPos, type Identifier } from '@twillmc/core';
import { BlockState, type ServerWorld, type World } from '@twillmc/game';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { beside, farFrom, modWith, type Start, tickUntil } from './fixture.js';

const [KEPT, LOST, SECRET]: [Identifier, Identifier, Identifier] = ['demo:kept', 'demo:lost', 'demo:secret'];

function defineTypes(): void {
  const saved = () => AttachmentRegistry.builder<string>().persistent(z.string());
  saved().copyOnDeath().syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.all()).buildAndRegister(KEPT);
  saved().syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.targetOnly()).buildAndRegister(LOST);
  saved().buildAndRegister(SECRET);
}

// Looked up each time, because a restart defines them anew.
function get(holder: object | undefined, id: Identifier): unknown {
  return holder && AttachmentTarget.of(holder).getAttached(AttachmentRegistry.get(id) as AttachmentType<unknown>);
}

function set(holder: object | undefined, id: Identifier, value: string): void {
  AttachmentTarget.of(holder as object).setAttached(AttachmentRegistry.get(id) as AttachmentType<unknown>, value);
}

function holdersIn(world: World | undefined, pos: BlockPos): (object | undefined)[] {
  const pig = [...(world?.entities.values() ?? [])].find(({ type }) => type === 'minecraft:pig');
  return [world, world?.getChunk(ChunkPos.containing(pos)), world?.getBlockEntity(pos), pig];
}

/** Attachments on every kind of object, synced and saved. */
export function testAttachments(start: Start): void {
  const NAMES = ['world', 'chunk', 'block entity', 'entity'];

  test('values set in the tick that makes their object reach the client after it, and are saved', async () => {
    await using server = await start(defineTypes);
    const alex = await server.connect('Alex');
    const pos = beside(alex);
    const { overworld } = server.game;
    overworld.setBlockState(pos, BlockState.of('minecraft:barrel'));
    overworld.spawnEntity('minecraft:pig', beside(alex, 4));
    for (const [i, holder] of holdersIn(overworld, pos).entries()) {
      set(holder, KEPT, NAMES[i] as string);
      set(holder, SECRET, 'hidden');
    }
    set(server.game, KEPT, 'server');
    await tickUntil(server, () => holdersIn(alex.game.world, pos).every(Boolean));
    expect(holdersIn(alex.game.world, pos).map((holder) => get(holder, KEPT))).toEqual(NAMES);

    await server.restart();
    const again = await server.connect('Alex');
    await tickUntil(server, () => holdersIn(again.game.world, pos).every(Boolean));
    const read = (world: World | undefined, id: Identifier): unknown[] =>
      holdersIn(world, pos).map((holder) => get(holder, id));
    expect([read(server.game.overworld, KEPT), read(again.game.world, KEPT), get(server.game, KEPT)]).toEqual([
      NAMES,
      NAMES,
      'server',
    ]);
    expect([read(server.game.overworld, SECRET), read(again.game.world, SECRET)]).toEqual([
      NAMES.map(() => 'hidden'),
      NAMES.map(() => undefined),
    ]);
  });

  test("a player's values follow them through a change of world and a death, on both sides", async () => {
    await using server = await start(defineTypes);
    const alex = await server.connect('Alex');
    const nether = server.game.getWorld('minecraft:the_nether') as ServerWorld;
    const values = (): unknown[] =>
      [alex.serverPlayer, alex.clientPlayer].flatMap((player) => [get(player, KEPT), get(player, LOST)]);
    set(alex.serverPlayer, KEPT, 'kept');
    set(alex.serverPlayer, LOST, 'lost');
    set(nether, KEPT, 'nether');
    await server.tick();
    await alex.serverPlayer.teleport({ x: 0.5, y: 70, z: 0.5 }, nether);
    await server.tick();
    expect([values(), get(alex.game.world, KEPT)]).toEqual([['kept', 'lost', 'kept', 'lost'], 'nether']);
    await alex.kill();
    await alex.respawn();
    expect([values(), get(alex.game.world, KEPT)]).toEqual([['kept', undefined, 'kept', undefined], undefined]);
  });

  test('a player who comes back into range gets what changed meanwhile, and no private value', async () => {
    await using server = await start(defineTypes);
    const alex = await server.connect('Alex');
    const steve = await server.connect('Steve');
    const { id, pos } = steve.serverPlayer;
    const seen = (): object | undefined => alex.game.world?.entities.get(id);
    await steve.serverPlayer.teleport(farFrom(pos));
    await tickUntil(server, () => !seen());
    set(steve.serverPlayer, KEPT, 'public');
    set(steve.serverPlayer, LOST, 'private');
    await server.tick();
    await steve.serverPlayer.teleport(pos);
    await tickUntil(server, seen);
    expect([get(seen(), KEPT), get(seen(), LOST)]).toEqual(['public', undefined]);
    await steve.kill();
    await steve.respawn();
    await tickUntil(server, () => alex.game.world?.entities.has(steve.serverPlayer.id));
    expect(get(alex.game.world?.entities.get(steve.serverPlayer.id), KEPT)).toBe('public');
  });

  test("an absent mod's values are kept for its return", async () => {
    await using server = await start(defineTypes);
    set((await server.connect('Alex')).serverPlayer, KEPT, 'kept');
    server.expectProblem({ code: 'UNKNOWN_ATTACHMENT', id: KEPT });
    await server.restart({ mods: [] });
    const alex = await server.connect('Alex');
    await alex.kill();
    await alex.respawn();
    await server.restart({ mods: [modWith(defineTypes)] });
    expect(get((await server.connect('Alex')).clientPlayer, KEPT)).toBe('kept');
  });
}
