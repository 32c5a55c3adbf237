import { allocatedBytes, compare } from '@twillmc/benchmarks';
import { ConfigOption, defineConfig } from '@twillmc/config';
import { startServer } from '@twillmc/sandbox';

const READS = 1000;
const config = defineConfig('bench', { hud: { scale: ConfigOption.integer(3) } });
const plain = { values: { hud: { scale: 3 } } };
const server = await startServer();
const { game } = server;

// Each read goes through an array, so that the compiler cannot lift it out of the loop.
const plains = [plain, plain];
const configs = [config, config];
const contenders = {
  'a plain object': () => {
    let sum = 0;
    for (let i = 0; i < READS; i++) sum += plains[i & 1]!.values.hud.scale;
    return sum;
  },
  'config.values': () => {
    let sum = 0;
    for (let i = 0; i < READS; i++) sum += configs[i & 1]!.values.hud.scale;
    return sum;
  },
  'config.of(server).values': () => {
    let sum = 0;
    for (let i = 0; i < READS; i++) sum += configs[i & 1]!.of(game).values.hud.scale;
    return sum;
  },
};
compare('Reading an option in a category', contenders, { operations: READS });
for (const [name, read] of Object.entries(contenders)) {
  console.log(`  ${name}: ${(allocatedBytes(read, 100) / READS).toFixed(2)} bytes a read`);
}
await server.close();
