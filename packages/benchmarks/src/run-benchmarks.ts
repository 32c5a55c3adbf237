// Builds the packages and runs every `bench/*.bench.ts` on the result, each in a process of its own.
// Arguments narrow it to the files whose path contains one of them.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { listFiles, listPackages, ROOT } from '@twillmc/dev-tools/workspace';

const scratch = mkdtempSync(join(tmpdir(), 'twill-'));
const targets = join(scratch, 'targets.txt');

function run(file: string, ...args: string[]): void {
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file, ...args], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, TWILL_TARGETS_FILE: targets },
  });
  if (status === 0) return;
  appendFileSync(targets, `  FAILED ${file}\n`);
  process.exitCode = 1;
}

const filters = process.argv.slice(2);
const files = listPackages('packages')
  .flatMap(({ path }) => listFiles(join(path, 'bench'), '.bench.ts'))
  .map((file) => relative(ROOT, file))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
if (files.length === 0) throw new Error(`No benchmark's path contains ${filters.join(' or ')}`);

run('packages/dev-tools/src/build.ts', '--no-types');
console.log(`\nNode ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const file of files) {
  appendFileSync(targets, `${file}\n`);
  run(file);
}
// Some benchmarks have no target.
console.log(`\nAll targets\n\n${readFileSync(targets, 'utf8').replace(/^\S.*\n(?! )/gm, '')}`);
rmSync(scratch, { recursive: true });
