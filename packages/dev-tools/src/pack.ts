// Builds every library, and writes its tarball to the folder named as the argument. Default: dist/vendor.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { packLibraries } from './release/pack-libraries.js';
import { ROOT } from './workspace.js';

const tarballs = resolve(process.argv[2] ?? join(ROOT, 'dist/vendor'));
const unpacked = mkdtempSync(join(tmpdir(), 'twill-'));
try {
  await packLibraries(unpacked, tarballs);
} finally {
  rmSync(unpacked, { recursive: true, force: true });
}
console.log(`The tarballs are in ${tarballs}`);
