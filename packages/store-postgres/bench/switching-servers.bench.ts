import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPostgres, startCluster } from '../test/support/cluster.js';
import { startVisitServer } from '../test/support/network.js';

const [WARM_UP, MOVES] = [100, 400];

console.log('\nA move between two server processes on one PostgreSQL, from leaving one to playing on the other');
if (!findPostgres()) {
  console.log('  not run: PostgreSQL is not installed');
  process.exit();
}

const cluster = await startCluster();
const folder = mkdtempSync(join(tmpdir(), 'twill-'));
const url = await cluster.createDatabase();
const servers = await Promise.all(['a', 'b'].map((name) => startVisitServer(url, join(folder, name))));
try {
  const times: number[] = [];
  let stay = await servers[1]!.visit('Alex');
  for (let move = 0; move < WARM_UP + MOVES; move++) {
    const start = performance.now();
    stay.client.disconnect();
    stay = await servers[move % 2]!.visit('Alex');
    if (move >= WARM_UP) times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  console.log(`  median ${times[MOVES / 2]!.toFixed(1)} ms, 99th percentile ${times[MOVES * 0.99]!.toFixed(1)} ms`);
} finally {
  for (const { child } of servers) child.kill('SIGKILL');
  await cluster.destroy();
  rmSync(folder, { recursive: true, force: true });
}
