import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { compare, printTarget } from '@twillmc/benchmarks';
import { PacketCodecs } from '@twillmc/codec';
import { ChunkPos, Scope, type Vec3 } from '@twillmc/core';
import {
  AttackBlockCallback,
  AttackEntityCallback,
  PlayerBlockBreakEvents,
  PlayerBlockPlaceEvents,
  PlayerItemEvents,
  PlayerMoveEvents,
  ServerLivingEntityEvents,
  type ServerPlayerEntity,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from '@twillmc/game';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';

const [PLAYERS, COLUMNS, SPACING, ENTITIES] = [200, 20, 24, 10_000];
const [WIDTH, DEPTH] = [COLUMNS * SPACING, (PLAYERS / COLUMNS) * SPACING];
const [BLOCKS_PER_TICK, CIRCLE_RADIUS] = [0.216, 40];
const [ROUNDS, TICKS, CHANGES] = [7, 100, 1000];
const MANA = AttachmentRegistry.builder<number>()
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.all())
  .buildAndRegister('demo:mana');

/** Each walks round a circle of their own, and so crosses into another chunk every 58 ticks on average. */
function placeOf(index: number, step: number) {
  const angle = index * 2.4 + (step * BLOCKS_PER_TICK) / CIRCLE_RADIUS;
  const x = (index % COLUMNS) * SPACING + Math.cos(angle) * CIRCLE_RADIUS;
  return { x, y: 64, z: Math.floor(index / COLUMNS) * SPACING + Math.sin(angle) * CIRCLE_RADIUS };
}

const sandbox = await SandboxServer.start({ manualTicks: true, viewDistance: 2, limits: { payloadsPerSecond: 1e9 } });
const world = sandbox.game.overworld;
for (let i = 0; i < ENTITIES; i++) {
  const pos = { x: (i * 0.618034 * WIDTH) % WIDTH, y: 64, z: (i / ENTITIES) * DEPTH };
  (await world.forceChunk({ x: pos.x >> 4, z: pos.z >> 4 })).chunk.world.spawnEntity('minecraft:pig', pos);
}
const entities = [...world.entities.values()];
const clients: SandboxClient[] = [];
let packets = 0;
for (let i = 0; i < PLAYERS; i++) {
  const [serverEnd, clientEnd] = createMemoryTransports();
  sandbox.accept(serverEnd);
  const client = new SandboxClient(clientEnd, { name: `P${i}`, manualTicks: true });
  await client.joined;
  client.moveTo(placeOf(i, 0));
  await sandbox.settle();
  // From here on, what is sent is only counted.
  serverEnd.send = () => void packets++;
  clients.push(client);
}

let [step, change] = [0, 0];
/** The mean milliseconds of a tick alone, and with the packets and the loading of chunks before it. */
async function run(walking: boolean, changes: number, ticks = TICKS) {
  let [tick, all] = [0, 0];
  for (let i = 0; i < ticks; i++) {
    const start = performance.now();
    if (walking) step++;
    if (walking) for (const [index, client] of clients.entries()) client.moveTo(placeOf(index, step));
    await sandbox.settle();
    const beforeTick = performance.now();
    for (let left = changes; left > 0; left--)
      AttachmentTarget.of(entities[(++change * 7919) % ENTITIES]!).setAttached(MANA, change % 9973);
    sandbox.tick();
    tick += performance.now() - beforeTick;
    all += performance.now() - start;
  }
  return { tick: tick / ticks, all: all / ticks };
}

async function measure(title: string, changes: number) {
  await run(true, changes);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await run(false, changes), await run(true, changes)] as const);
  const median = (values: number[]) => values.sort((a, b) => a - b)[ROUNDS >> 1]!;
  const standing = median(rounds.map(([{ tick }]) => tick));
  const walking = median(rounds.map(([, { tick }]) => tick));
  const all = median(rounds.map(([, { all }]) => all));
  console.log(
    `  ${title}: standing ${standing.toFixed(2)} ms, walking ${walking.toFixed(2)} ms, ${all.toFixed(2)} ms with their packets and chunks`,
  );
  return { standing, walking, all };
}

console.log(`\nOne tick of the sandbox with ${PLAYERS} players among 10,000 entities`);
await measure('nothing else happens', 0);
// As in the benchmark of attachment sync. Without it a standing tick does next to nothing.
const { standing, walking, all } = await measure('1,000 attachments change', CHANGES);
const { players } = sandbox.game;
if (players.length !== PLAYERS || packets === 0 || players[0]!.pos.x !== placeOf(0, step).x)
  throw new Error('They did not walk');
console.log(
  `  Each sees ${Math.round(entities.reduce((sum, { watchers }) => sum + watchers.size, 0) / PLAYERS)} entities`,
);
printTarget('cost of walking against standing', walking / standing, { atMost: 4 });
printTarget('ms a tick, with their packets and chunks', all, { atMost: 20 });

const OWNER = AttachmentRegistry.create<string>('demo:owner');
for (const chunk of world.chunks.values()) AttachmentTarget.of(chunk).setAttached(OWNER, 'everybody');
let asked = 0;
/** What a claims mod does in each listener: it looks up whose chunk a place is in. */
function mayAct(player: ServerPlayerEntity, pos: Vec3 = player.pos): boolean {
  asked++;
  const chunk = player.world.getChunk(ChunkPos.containing(pos));
  return !chunk || AttachmentTarget.of(chunk).getAttached(OWNER) !== player.uuid;
}

function registerClaims(): void {
  for (const { EVENT } of [
    AttackBlockCallback,
    AttackEntityCallback,
    UseBlockCallback,
    UseEntityCallback,
    UseItemCallback,
  ])
    EVENT.register((player: ServerPlayerEntity) => (mayAct(player) ? 'pass' : 'fail'));
  for (const event of [...Object.values(PlayerBlockBreakEvents), ...Object.values(PlayerBlockPlaceEvents)])
    event.register((_world: unknown, player: ServerPlayerEntity, pos: Vec3) => mayAct(player, pos));
  for (const event of Object.values(PlayerItemEvents)) event.register((player: ServerPlayerEntity) => mayAct(player));
  for (const event of Object.values(PlayerMoveEvents)) event.register((player, _from, to) => mayAct(player, to));
  for (const event of Object.values(ServerLivingEntityEvents)) event.register(() => true);
}

// Short turns, since the cost of a tick drifts by more than the listeners add.
const ratios: number[] = [];
let bare = 0;
for (let round = 0; round < 60; round++) {
  const withClaims = async () => {
    using claims = new Scope('claims');
    claims.run(registerClaims);
    return (await run(true, 0, 20)).all;
  };
  const first = round % 2 === 0 ? await withClaims() : undefined;
  bare = (await run(true, 0, 20)).all;
  ratios.push((first ?? (await withClaims())) / bare);
}
console.log(`  With a claims listener on every event, ${Math.round(asked / 1200)} of them are called in a tick`);
printTarget('cost of a tick with those listeners', ratios.sort((a, b) => a - b)[ratios.length >> 1]!, { atMost: 1.1 });

const [player, FIRES] = [players[0]!, 1000];
const unheard = compare(
  'Firing an event that has no listener',
  {
    'a veto': () => {
      for (let i = 0; i < FIRES; i++) PlayerMoveEvents.ALLOW_MOVE.invoker()(player, player.pos, player.pos);
    },
    'a click': () => {
      for (let i = 0; i < FIRES; i++) UseItemCallback.EVENT.invoker()(player, world, 'main_hand');
    },
  },
  { operations: FIRES },
);
const percent = (100 * PLAYERS * (unheard['a veto'] + unheard['a click'])) / (bare * 1e6);
printTarget('percent of a tick, if each player fired both', percent, { atMost: 0.1 });
process.exit();
