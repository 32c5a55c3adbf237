import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '@twillmc/core';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { KillSoak } from './kills/kill-soak.js';
import { readOptions, type SoakOptions, USAGE } from './options.js';
import { Soak } from './soak.js';
import { format } from './tally.js';
import { growthOf, MAX_GROWTH_BYTES, omissions, retentions } from './verdict.js';

/** A shorter run is not warm by its middle, and need not get to every action. */
const FULL_SECONDS = 300;

function optionsOrExit(): SoakOptions {
  try {
    return readOptions();
  } catch (error) {
    console.error(`${messageOf(error)}\n${USAGE}`);
    process.exit(2);
  }
}

function check(claim: string, failures: readonly string[]): void {
  console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${claim}`);
  for (const failure of failures) console.log(`       ${failure}`);
  if (failures.length > 0) process.exitCode = 1;
}

function judge(soak: Soak, { seconds }: SoakOptions): void {
  const { samples, done, places } = soak;
  check('No problem was reported', soak.problems);
  if (soak.counts > 0) check(`Items and fluids are conserved in ${soak.counts} counts`, soak.imbalances);
  if (!soak.finished) return;
  check(
    `${samples.at(-1)?.departed} objects were unloaded, and none is kept for a round after leaving the game`,
    retentions(samples),
  );
  const growth = growthOf(samples, 'data', soak.roundSeconds);
  const codeGrowth = growthOf(samples, 'code', soak.roundSeconds);
  const change = `${Math.round(growth / 1000)} kB of data a minute, and ${Math.round(codeGrowth / 1000)} kB of V8's code`;
  if (seconds < FULL_SECONDS) console.log(`     Too short to judge the heap (${change}) or what was tried`);
  else {
    const excess = growth > MAX_GROWTH_BYTES ? [`The limit is ${MAX_GROWTH_BYTES / 1000} kB. Try --snapshots`] : [];
    check(`The warm heap is flat: ${change}`, excess);
    check('Every action worked, and every kind of place held something', omissions({ ...done, ...places }));
  }
  console.log(`\nDone: ${format(done)}\n\nHanded out: ${format(soak.handedOut)}`);
}

async function soakWithKills(options: SoakOptions, dir: string): Promise<void> {
  console.log(`${options.bots} bots and ${options.kills} kills with seed ${options.seed}, in ${dir}`);
  execFileSync(process.execPath, ['--import', 'tsx', 'packages/dev-tools/src/build.ts', '--no-types'], { cwd: ROOT });
  const soak = new KillSoak(options, dir);
  await soak.run();
  const { kills, interruptedSaves, states } = soak;
  check('No problem was reported', soak.problems);
  check(`Items and fluids are exact after ${kills} kills, ${interruptedSaves} of them during a save`, soak.imbalances);
  check(`The counts found ${states.size} different worlds`, states.size > kills / 4 ? [] : ['Too little was saved']);
  console.log(`\nDone: ${format(soak.done)}`);
}

async function soakForSeconds(options: SoakOptions, dir: string): Promise<void> {
  console.log(`${options.bots} bots for ${options.seconds} s with seed ${options.seed}, in ${dir}`);
  const soak = new Soak(options, dir);
  await soak.run();
  judge(soak, options);
}

const options = optionsOrExit();
const dir = mkdtempSync(join(tmpdir(), 'twill-soak-'));
await (options.kills > 0 ? soakWithKills : soakForSeconds)(options, dir);
if (process.exitCode && !options.fault) console.log(`\nThe world is kept in ${dir}`);
else rmSync(dir, { recursive: true });
