import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { median, printTarget } from '../src/index.js';

// The engine optimises a little differently in each process, so each side has several.
const [PROCESSES, WARM_UP, TURNS] = [3, 3, 5];

const answerOf = async (child: ChildProcess) =>
  (await Promise.race([once(child, 'message'), once(child, 'exit').then(() => process.exit(1))]))[0];

async function start(...flags: string[]) {
  const child = fork(new URL('hot-paths.ts', import.meta.url), { execArgv: [...flags, '--import', 'tsx'] });
  child.setMaxListeners(0);
  return { child, paths: (await answerOf(child)) as string[] };
}

const pairs = [];
for (let i = 0; i < PROCESSES; i++) pairs.push([await start(), await start('--conditions=twill-source')]);

console.log(
  `\n${'Hot paths, in ns'.padEnd(30)}${'built'.padStart(10)}${'sources'.padStart(10)}${'ratio'.padStart(10)}`,
);
const ratios: number[] = [];
for (const path of pairs[0][0].paths) {
  const times: [number[], number[]] = [[], []];
  for (let turn = -WARM_UP; turn < TURNS; turn++) {
    for (const pair of pairs) {
      for (const [side, { child }] of pair.entries()) {
        child.send(path);
        const time = await answerOf(child);
        if (turn >= 0) times[side].push(time);
      }
    }
  }
  const ratio = median(times[0].map((time, turn) => time / times[1][turn]));
  ratios.push(ratio);
  const cells = [...times.map((side) => median(side).toFixed(1)), ratio.toFixed(2)];
  console.log(`  ${path.padEnd(28)}${cells.map((cell) => cell.padStart(10)).join('')}`);
}
for (const { child } of pairs.flat()) child.removeAllListeners('exit').disconnect();

const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
printTarget('built hot paths, times the sources (geometric mean)', mean, { atMost: 1 });
