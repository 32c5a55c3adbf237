import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { printTarget } from '@twillmc/benchmarks';
import { BlockState, type Inventory, ItemStack } from '@twillmc/game';
import { createMemoryTransports } from '@twillmc/networking/host';
import { SandboxServer } from '@twillmc/sandbox';
import { SandboxClient } from '@twillmc/sandbox/client';
import { z } from 'zod';

const [PLAYERS, CHUNKS, ROUNDS] = [200, 500, 7];
const STATS = AttachmentRegistry.createPersistent('demo:stats', z.object({ level: z.int32(), title: z.string() }));
const [STONE, ORE, CHEST] = ['stone', 'iron_ore', 'chest'].map((name) => BlockState.of(`minecraft:${name}`));
const chestIn = (index: number) => ({ x: (index % 100) * 16, y: 64, z: Math.floor(index / 100) * 16 });

function fill(inventory: Inventory, count: number) {
  for (let slot = 0; slot < inventory.size; slot++) inventory.setStack(slot, ItemStack.of('minecraft:apple', count));
}

/** A server on files, with `scale` times as many players and chunks as change. Gives the function that times a commit. */
async function stage(scale: number) {
  const dir = mkdtempSync(join(tmpdir(), 'twill-bench-'));
  process.on('exit', () => rmSync(dir, { recursive: true, force: true }));
  const sandbox = await SandboxServer.start({
    dir,
    manualTicks: true,
    viewDistance: 1,
    // Four sections of stone with some ore, and a chest.
    terrain(place, { x, z }) {
      for (let i = 0; i < 4 * 4096; i += 7)
        place({ x: x * 16 + (i & 15), y: i >> 8, z: z * 16 + ((i >> 4) & 15) }, i % 5 ? STONE! : ORE!);
      place({ x: x * 16, y: 64, z: z * 16 }, CHEST!);
    },
  });
  const { game } = sandbox;
  const world = game.overworld;
  for (let i = 0; i < CHUNKS * scale; i++) await world.forceChunk({ x: i % 100, z: Math.floor(i / 100) });
  for (let i = 0; i < PLAYERS * scale; i++) {
    const [serverEnd, clientEnd] = createMemoryTransports();
    sandbox.accept(serverEnd);
    await new SandboxClient(clientEnd, { name: `P${i}`, manualTicks: true }).joined;
    serverEnd.send = () => {};
  }
  await game.flush();

  return async (round: number) => {
    for (const player of game.players.slice(0, PLAYERS)) {
      fill(player.inventory, round);
      AttachmentTarget.of(player).setAttached(STATS, { level: round, title: 'Miner' });
    }
    for (let i = 0; i < CHUNKS; i++) {
      fill(world.getBlockEntity(chestIn(i))!.inventory!, round);
      world.setBlockState({ ...chestIn(i), y: round }, BlockState.AIR);
    }
    // The longest time for which a timer, and so a tick, could not run.
    let [stall, last] = [0, performance.now()];
    const probe = setInterval(() => {
      stall = Math.max(stall, performance.now() - last);
      last = performance.now();
    }, 1);
    const [start, { active }] = [performance.now(), performance.eventLoopUtilization()];
    await game.flush();
    clearInterval(probe);
    return { stall, busy: performance.eventLoopUtilization().active - active, total: performance.now() - start };
  };
}

const commits = [await stage(1), await stage(10)];
const results = commits.map((): Awaited<ReturnType<(typeof commits)[0]>>[] => []);
for (let round = 1; round <= ROUNDS; round++) {
  for (const [index, commit] of commits.entries()) results[index]!.push(await commit(round));
}
const median = (index: number, figure: 'stall' | 'busy' | 'total') =>
  results[index]!.map((result) => result[figure]).sort((a, b) => a - b)[ROUNDS >> 1]!;

console.log(`\nA commit of ${PLAYERS} players and ${CHUNKS} chunks, each with a full inventory, to files`);
for (const [index, name] of ['all that is loaded', 'a tenth of what is loaded'].entries()) {
  const [stall, busy, total] = (['stall', 'busy', 'total'] as const).map((figure) => median(index, figure).toFixed(1));
  console.log(`  ${name}: longest stall ${stall} ms, ${busy} ms on the main thread, ${total} ms until in its files`);
}
printTarget('longest stall in ms', median(0, 'stall'), { atMost: 25 });
printTarget('the same with ten times as much loaded', median(1, 'stall'), { atMost: 25 });
printTarget('work with ten times as much loaded', median(1, 'busy') / median(0, 'busy'), { atMost: 1.25 });
process.exit();
