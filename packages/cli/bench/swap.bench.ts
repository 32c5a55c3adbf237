import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printTarget } from '@twillmc/benchmarks';

const [SWAPS, WARM_UP, RESTARTS] = [200, 20, 5];
const TWILL = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const THIRST = fileURLToPath(new URL('../../../examples/thirst', import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'twill-swap-'));
const mod = join(folder, 'thirst');
for (const name of ['src', 'package.json']) cpSync(join(THIRST, name), join(mod, name), { recursive: true });
const [serverFile, manifestFile] = [join(mod, 'src/server.ts'), join(mod, 'package.json')];
const original = readFileSync(serverFile, 'utf8');

/** The example, which also says when this version first ticks, and has a command that weighs the process. */
function version(number: number): string {
  const probes = `let hasTicked = false;
  ServerTickEvents.END_SERVER_TICK.register(() => {
    if (!hasTicked) console.log('version ${number} ticks');
    hasTicked = true;
  });
  CommandManager.register('weigh', { executes() {
    gc();
    gc();
    const listeners = ServerTickEvents.END_SERVER_TICK.listenerCount + ServerPlayerEvents.JOIN.listenerCount;
    console.log('weighs', process.memoryUsage().heapUsed, listeners);
  } });`;
  return original.replace('initialize(): void {', `$&\n${probes}`);
}

writeFileSync(serverFile, version(0));
const twill = spawn(process.execPath, ['--expose-gc', TWILL, 'dev', mod, '--port', '0', '--dir', join(folder, 'run')], {
  stdio: ['pipe', 'pipe', 'inherit'],
  env: { ...process.env, FORCE_COLOR: '0' },
});
let output = '';
twill.stdout.setEncoding('utf8').on('data', (text) => {
  output += text;
});

async function printed(pattern: RegExp): Promise<RegExpExecArray> {
  for (;;) {
    const match = pattern.exec(output);
    if (match) return match;
    await once(twill.stdout, 'data', { signal: AbortSignal.timeout(120_000) });
  }
}

/** The milliseconds from a save to the first tick of its code. */
async function save(number: number, restart: boolean): Promise<number> {
  output = '';
  const start = performance.now();
  writeFileSync(serverFile, version(number));
  if (restart) writeFileSync(manifestFile, readFileSync(manifestFile));
  await printed(new RegExp(`version ${number} ticks`));
  const milliseconds = performance.now() - start;
  await printed(restart ? /^Playground: /m : /Swapped thirst/);
  return milliseconds;
}

async function weigh(): Promise<{ bytes: number; listeners: number }> {
  twill.stdin.write('weigh\n');
  const [, bytes, listeners] = await printed(/^weighs (\d+) (\d+)\n/m);
  return { bytes: Number(bytes), listeners: Number(listeners) };
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;

try {
  await printed(/^Playground: /m);
  let number = 0;
  const [swaps, restarts]: [number[], number[]] = [[], []];
  for (let i = 0; i < WARM_UP; i++) swaps.push(await save(++number, false));
  const before = await weigh();
  for (let i = 0; i < SWAPS; i++) swaps.push(await save(++number, false));
  const after = await weigh();
  for (let i = 0; i < RESTARTS; i++) restarts.push(await save(++number, true));

  console.log("\nFrom saving the thirst example's server.ts to the first tick of its new code, in twill dev");
  console.log(
    `  a swap: median ${median(swaps).toFixed(0)} ms, slowest of ${swaps.length} ${Math.max(...swaps).toFixed(0)} ms`,
  );
  console.log(`  a cold restart: median ${median(restarts).toFixed(0)} ms`);
  console.log(`  heap that each swap keeps: ${((after.bytes - before.bytes) / SWAPS / 1000).toFixed(1)} kB`);
  printTarget('seconds from a save to its code running', median(swaps) / 1000, { atMost: 1 });
  printTarget('a swap against a cold restart', median(swaps) / median(restarts), { atMost: 0.28 });
  printTarget(`listeners left by ${SWAPS} swaps`, after.listeners - before.listeners, { atMost: 0 });
} finally {
  twill.kill('SIGINT');
  await once(twill, 'close');
  rmSync(folder, { recursive: true, force: true });
}
