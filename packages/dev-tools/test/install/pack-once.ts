import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extract } from 'tar';
import type { TestProject } from 'vitest/node';
import { tarballName } from '../../src/release/manifests.js';
import { ROOT, readManifest } from '../../src/workspace.js';
import { shell } from './shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, the tarball of `twillmc`, and the folder of the libraries' tarballs. */
    release: { scratch: string; tarball: string; vendor: string };
  }
}

/** Packs the root package, which holds the libraries' tarballs too, for all the tests of a run. */
export default async function packOnce(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'twill-')));
  await shell(ROOT, `npm pack --pack-destination "${scratch}"`);
  const tarball = join(scratch, tarballName(readManifest(ROOT)));
  await extract({ file: tarball, cwd: scratch }, ['package/dist/vendor']);
  project.provide('release', { scratch, tarball, vendor: join(scratch, 'package/dist/vendor') });
  return () => rmSync(scratch, { recursive: true, force: true });
}
