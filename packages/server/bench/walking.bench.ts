import { printTarget } from '@twillmc/dev-tools/bench';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';

const [PLAYERS, COLUMNS, SPACING, ENTITIES] = [200, 20, 24, 10_000];
const [WIDTH, DEPTH] = [COLUMNS * SPACING, (PLAYERS / COLUMNS) * SPACING];
const [BLOCKS_PER_TICK, CIRCLE_RADIUS] = [0.216, 40];
const [ROUNDS, TICKS] = [7, 100];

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

let step = 0;
/** The mean milliseconds of a tick alone, and with the packets and the loading of chunks before it. */
async function run(walking: boolean) {
  let [tick, all] = [0, 0];
  for (let i = 0; i < TICKS; i++) {
    const start = performance.now();
    if (walking) step++;
    if (walking) for (const [index, client] of clients.entries()) client.moveTo(placeOf(index, step));
    await sandbox.settle();
    const beforeTick = performance.now();
    sandbox.tick();
    tick += performance.now() - beforeTick;
    all += performance.now() - start;
  }
  return { tick: tick / TICKS, all: all / TICKS };
}

await run(true);
const rounds = [];
for (let round = 0; round < ROUNDS; round++) rounds.push({ standing: await run(false), walking: await run(true) });
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1]!;
const standing = median(rounds.map((round) => round.standing.tick));
const walking = median(rounds.map((round) => round.walking.tick));
const { players } = sandbox.game;
const seen = [...world.entities.values()].reduce((sum, { watchers }) => sum + watchers.size, 0) / PLAYERS;
if (players.length !== PLAYERS || packets === 0 || players[0]!.pos.x !== placeOf(0, step).x)
  throw new Error('They did not walk');

console.log(`\nOne tick with ${PLAYERS} players among 10,000 entities, of which each sees ${Math.round(seen)}`);
console.log(`  standing ${standing.toFixed(2)} ms, walking ${walking.toFixed(2)} ms`);
printTarget('cost of walking against standing', walking / standing, { atMost: 4 });
printTarget('ms a tick, with their packets and chunks', median(rounds.map((round) => round.walking.all)), {
  atMost: 20,
});
process.exit();
