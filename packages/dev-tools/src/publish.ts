// Publishes the libraries whose version is not on the registry yet, and tags each with git. The registry must be named:
//   pnpm release --registry <url>
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { packLibraries } from './release/pack-libraries.js';
import { inDependencyOrder, isOnRegistry, publishTarball } from './release/publish-libraries.js';
import { findRepository } from './release/repository.js';
import { listLibraries, type Manifest, ROOT } from './workspace.js';

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

async function publish(manifests: readonly Manifest[], registry: string): Promise<void> {
  const repository = findRepository();
  if (!repository) console.warn('The repository has no address on GitHub, so links stay within each package');
  const scratch = mkdtempSync(join(tmpdir(), 'twill-'));
  const tarballs = join(scratch, 'tarballs');
  try {
    await packLibraries(join(scratch, 'unpacked'), tarballs, { isPublished: true, repository });
    for (const manifest of inDependencyOrder(manifests)) publishTarball(manifest, tarballs, registry);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const { registry } = parseArgs({ options: { registry: { type: 'string' } } }).values;
if (!registry || !URL.canParse(registry)) refuse('Name the registry to publish to: pnpm release --registry <url>');
if (readdirSync(join(ROOT, '.changeset')).some((name) => name.endsWith('.md'))) {
  refuse('Changesets are pending. Run "pnpm changeset version" and commit the result first');
}

const manifests = listLibraries().map(({ manifest }) => manifest);
const missing = manifests.filter((manifest) => !isOnRegistry(manifest, registry));
console.log(`${manifests.length - missing.length} of ${manifests.length} libraries are on ${registry} already`);
if (missing.length > 0) await publish(missing, registry);

// changesets/action pushes each tag that this prints, and makes a GitHub release of it.
const changesets = createRequire(join(ROOT, 'package.json')).resolve('@changesets/cli/bin.js');
execFileSync(process.execPath, [changesets, 'tag'], { cwd: ROOT, stdio: 'inherit' });
