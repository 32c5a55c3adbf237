// Rewrites each library's api.txt. With `--check` it writes nothing, and fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { apiReports } from './api/api-report.js';
import { listLibraries, ROOT } from './workspace.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

function printMissing(mark: string, text: string, other: string): void {
  const known = new Set(other.split('\n'));
  for (const line of text.split('\n')) if (!known.has(line)) console.error(`  ${mark} ${line}`);
}

const reports = apiReports(listLibraries());
for (const [file, report] of reports) {
  const committed = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
  if (report === committed) continue;
  if (check) {
    console.error(`${relative(ROOT, file)} is out of date. If the change is meant, run: pnpm api`);
    printMissing('-', committed, report);
    printMissing('+', report, committed);
    process.exitCode = 1;
  } else {
    writeFileSync(file, report);
    console.log(`Wrote ${relative(ROOT, file)}`);
  }
}
if (!process.exitCode) console.log(`${reports.size} API reports are up to date`);
