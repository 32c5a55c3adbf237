// Builds the packages and runs every `bench/*.bench.ts` on the result, each in a process of its own.
// Arguments narrow it to the files whose path contains one of them. `--runs 3` runs them all three times.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles, listPackages, ROOT } from '@twillmc/dev-tools/workspace';
import { formatResult, median, type Result } from './index.js';

const { values, positionals: filters } = parseArgs({
  options: { runs: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be a whole number from 1, not ${values.runs}`);
const files = listPackages('packages')
  .flatMap(({ path }) => listFiles(join(path, 'bench'), '.bench.ts'))
  .map((file) => relative(ROOT, file))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
if (files.length === 0) throw new Error(`No benchmark's path contains ${filters.join(' or ')}`);

const scratch = mkdtempSync(join(tmpdir(), 'twill-'));
const resultsFile = join(scratch, 'results.jsonl');
const failed = new Set<string>();

function run(file: string, ...args: string[]): Result[] {
  writeFileSync(resultsFile, '');
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, TWILL_TARGETS_FILE: resultsFile },
  });
  if (status !== 0) failed.add(file);
  const lines = readFileSync(resultsFile, 'utf8').match(/.+/g) ?? [];
  return lines.map((line) => JSON.parse(line));
}

/** Each result of one benchmark: its median over the runs, and its lowest and highest value. */
function summarize(resultsOfRuns: readonly Result[][]): string[] {
  return (resultsOfRuns[0] ?? []).map((result, index) => {
    const measured = resultsOfRuns.flatMap((results) => results[index]?.value ?? []);
    const range = `, from ${Math.min(...measured).toFixed(2)} to ${Math.max(...measured).toFixed(2)}`;
    return formatResult({ ...result, value: median(measured) }) + (runs > 1 ? range : '');
  });
}

run('packages/dev-tools/src/build.ts', '--no-types');
console.log(`\nNode ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
const results = new Map(files.map((file): [string, Result[][]] => [file, []]));
for (let count = 0; count < runs; count++) {
  for (const [file, resultsOfRuns] of results) resultsOfRuns.push(run(file));
}
rmSync(scratch, { recursive: true });

console.log('\nAll targets\n');
for (const [file, resultsOfRuns] of results) {
  const lines = summarize(resultsOfRuns);
  // Some benchmarks have no target.
  if (lines.length > 0) console.log([file, ...lines].join('\n'));
}
for (const file of failed) console.log(`FAILED ${file}`);
if (failed.size > 0) process.exitCode = 1;
