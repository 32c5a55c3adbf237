import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { printTarget } from '@twillmc/dev-tools/bench';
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
async function run(walking: boolean, changes: number) {
  let [tick, all] = [0, 0];
  for (let i = 0; i < TICKS; i++) {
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
  return { tick: tick / TICKS, all: all / TICKS };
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
process.exit();
