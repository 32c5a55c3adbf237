// It needs npm's registry.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderBytes, MAX_INSTALLED_BYTES } from '@twillmc/dev-tools/size';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { printTarget } from '../src/index.js';

const project = mkdtempSync(join(tmpdir(), 'twill-'));
try {
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const command = [join(ROOT, 'packages/cli/dist/bin.js'), 'add', 'core', 'networking', 'config', '--to', project];
  execFileSync(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
  const modules = join(project, 'node_modules');
  const sizes = readdirSync(modules).map(
    (name) => [name, name.startsWith('.') ? 0 : folderBytes(join(modules, name))] as const,
  );
  console.log('\nnode_modules after twill add core networking config. Its largest parts, in MB:');
  for (const [name, bytes] of sizes.toSorted((a, b) => b[1] - a[1]).slice(0, 5)) {
    console.log(`  ${name.padEnd(44)}${(bytes / 1e6).toFixed(1).padStart(12)}`);
  }
  printTarget('MB of node_modules after twill add', folderBytes(modules) / 1e6, { atMost: MAX_INSTALLED_BYTES / 1e6 });
} finally {
  rmSync(project, { recursive: true, force: true });
}
