// Fills the root package's dist/. It holds an installation of its own, because npm cannot fetch Twill's packages:
//   node_modules/@twillmc/   the libraries, and the example mods, which find each other there too
//   vendor/                  the libraries' tarballs, for `twill new` and `twill add`
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { layOut, packLibraries } from './release/pack-libraries.js';
import { listPackages, ROOT } from './workspace.js';

const NOT_FOR_RUNNING = /^(node_modules|run|test|package\.json|README\.md)$/;

const dist = join(ROOT, 'dist');
const scope = join(dist, 'node_modules/@twillmc');

rmSync(dist, { recursive: true, force: true });
await packLibraries(scope, join(dist, 'vendor'));
for (const example of listPackages('examples').filter(({ manifest }) => manifest.twill)) {
  const parts = readdirSync(example.path).filter((name) => !NOT_FOR_RUNNING.test(name));
  layOut(example, parts, join(scope, '..', example.manifest.name));
}
