import { execFileSync } from 'node:child_process';
import { median, printTarget } from '@twillmc/benchmarks';

const TURNS = 15;

function importTime(specifier: string): number {
  const code = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start);`;
  const cwd = new URL('..', import.meta.url);
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd, encoding: 'utf8' }));
}

const turns = Array.from({ length: TURNS }, () => [importTime('@twillmc/sandbox'), importTime('zod')] as const);
console.log('\nAn import in a new process');
for (const [i, name] of ['@twillmc/sandbox, zod included', 'zod alone'].entries()) {
  console.log(
    `  ${name.padEnd(44)}${median(turns.map((turn) => turn[i]!))
      .toFixed(0)
      .padStart(9)} ms`,
  );
}
printTarget('importing sandbox, times importing zod', median(turns.map(([sandbox, zod]) => sandbox / zod)), {
  atMost: 1.8,
});
