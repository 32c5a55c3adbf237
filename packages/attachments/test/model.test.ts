import { AttachmentRegistry, AttachmentSync, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { BlockPos, ChunkPos } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { ServerPlayNetworking } from '@twillmc/networking';
import { startServer } from '@twillmc/sandbox';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { syncBodies } from './support/raw-sync.js';

// Who may have a value, written apart from the predicates under test.
const RULES = {
  all: () => true,
  targetOnly: (holder, player) => holder === player,
  allButTarget: (holder, player) => holder !== player,
  operators: (_, player) => player.permissionLevel >= 2,
};
const TYPES = Object.keys(RULES).flatMap((rule) =>
  [false, true].map((kept) => {
    const builder = AttachmentRegistry.builder<string>().persistent(z.string());
    builder.syncWith(PacketCodecs.STRING, AttachmentSyncPredicate[rule]?.() ?? RULES[rule]);
    return {
      type: (kept ? builder.copyOnDeath() : builder).buildAndRegister(`demo:${rule.toLowerCase()}_${kept}`),
      allows: RULES[rule],
    };
  }),
);
const NAMES = ['A', 'B', 'C'];
const VIEW = 1;
const SPOTS = [0, 10, 20, 40, 200].map((x) => ({ x: x + 0.5, y: 64, z: 0.5 }));
const CHEST = { x: 3, y: 64, z: 3 };
const KINDS = [
  'set',
  'set',
  'set',
  'set',
  'remove',
  'move',
  'move',
  'join',
  'leave',
  'die',
  'respawn',
  'travel',
  'promote',
  'herd',
  'chest',
  'reconfigure',
];

function holdersOf(game) {
  return [
    game,
    ...game.worlds.flatMap((world) => [
      world,
      ...world.entities.values(),
      ...[...world.chunks.values()].flatMap((chunk) => [chunk, ...chunk.blockEntities.values()]),
    ]),
  ];
}

/** What a player's client has of the server's objects, worked out from distances, by a name that both sides can give. */
function visibleTo(player, version) {
  const center = ChunkPos.containing(player.pos);
  const near = ({ x, z }) => Math.max(Math.abs(x - center.x), Math.abs(z - center.z)) <= VIEW;
  const inRange = ({ pos }) => near(ChunkPos.containing(pos));
  return named(version === '26.1' ? player.server : {}, player.world, near, inRange);
}

function named(game, world, hasChunk = () => true, hasEntity = () => true) {
  const chunks = [...world.chunks.values()].filter(({ pos }) => hasChunk(pos));
  return [
    ['global', game],
    [world.id, world],
    ...[...world.entities.values()].filter(hasEntity).map((entity) => [`entity ${entity.id}`, entity]),
    ...chunks.flatMap((chunk) => [
      [`chunk ${chunk.pos.x} ${chunk.pos.z}`, chunk],
      ...[...chunk.blockEntities.values()].map((one) => [BlockPos.key(one.pos), one]),
    ]),
  ];
}

const listValues = (holders, allowed) =>
  holders
    .flatMap(([name, holder]) =>
      TYPES.filter((entry) => allowed(entry, holder) && AttachmentTarget.of(holder).hasAttached(entry.type)).map(
        ({ type }) => `${name} ${type.id} ${AttachmentTarget.of(holder).getAttached(type)}`,
      ),
    )
    .sort();

async function play(version, rounds) {
  await using server = await startServer({ minecraftVersion: version, viewDistance: VIEW, terrain() {} });
  const { game } = server;
  const clients = new Map();
  const checked = new WeakMap();
  /** For each value ever set, the players who were at some time entitled to it. */
  const entitled = new Set<string>();
  let serial = 0;
  const pig = game.overworld.spawnEntity('minecraft:pig', SPOTS[1]);
  const noteEntitlements = () => {
    for (const player of game.players) {
      for (const line of listValues(visibleTo(player, version), ({ allows }, holder) => allows(holder, player)))
        entitled.add(`${player.name} ${line.split(' ').at(-1)}`);
    }
  };

  const act = async ([kind, a, b]) => {
    const name = NAMES[a % NAMES.length];
    const client = clients.get(name);
    const player = client?.serverPlayer;
    // Most chunks hold nothing of interest, so they are picked less often than the rest.
    const holders = holdersOf(game).filter(({ blockEntities, pos }) => !blockEntities || pos.z === 0);
    const target = AttachmentTarget.of(holders[a % holders.length]);
    if (kind === 'set') target.setAttached(TYPES[b % TYPES.length].type, `<${serial++}>`);
    if (kind === 'remove') target.removeAttached(AttachmentRegistry.get(target.entries()[0]?.[0] ?? TYPES[0].type.id));
    if (kind === 'herd' && !pig.removed) await pig.teleport(SPOTS[b % 3]);
    if (kind === 'chest')
      game.overworld.setBlockState(CHEST, BlockState.of(b % 3 ? 'minecraft:chest' : 'minecraft:barrel'));
    if (kind === 'join' && !client) clients.set(name, await server.connect(name));
    if (!client) return;
    if (kind === 'move') await player.teleport(SPOTS[b % SPOTS.length]);
    if (kind === 'travel') await player.teleport(SPOTS[b % 2], game.worlds[b % 3]);
    if (kind === 'die') player.kill();
    if (kind === 'respawn') client.game.respawn();
    if (kind === 'reconfigure') ServerPlayNetworking.reconfigure(player);
    if (kind === 'leave') clients.delete(name) && player.disconnect('Bye');
    if (kind === 'promote') {
      player.permissionLevel = 2 - player.permissionLevel;
      AttachmentSync.refresh(player);
    }
    await server.settle();
  };

  for (const round of [
    [
      ['chest', 0, 1],
      ['join', 0, 0],
      ['join', 1, 0],
    ],
    ...rounds,
  ]) {
    for (const step of round) {
      await act(step);
      noteEntitlements();
    }
    await server.tick();
    noteEntitlements();
    for (const [name, client] of clients) {
      const player = client.serverPlayer;
      const expected = listValues(visibleTo(player, version), ({ allows }, holder) => allows(holder, player));
      expect(listValues(named(client.game, client.game.world), () => true)).toEqual(expected);
      const crossed = syncBodies(client, checked.get(client)).flatMap(
        (body) => Buffer.from(body).toString('latin1').match(/<\d+>/g) ?? [],
      );
      checked.set(client, client.payloads.length);
      expect(crossed.filter((value) => !entitled.has(`${name} ${value}`))).toEqual([]);
    }
  }
}

test.each(['1.21.4', '26.1'])(
  'on %s, each client has exactly what it is entitled to after every tick, and was sent no more',
  async (version) => {
    const step = fc.tuple(fc.constantFrom(...KINDS), fc.nat(999), fc.nat(999));
    const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 6 }), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(rounds, (generated) => play(version, generated)),
      { numRuns: 30, endOnFailure: true },
    );
  },
);
