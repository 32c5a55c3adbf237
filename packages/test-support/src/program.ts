import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { temporaryFolder } from './test.js';

/** Bundles a program with the workspace's sources, for a test that starts it many times. Gives the file to run. */
export async function bundleProgram(entry: URL): Promise<string> {
  const outfile = join(temporaryFolder(), 'program.mjs');
  await build({
    entryPoints: [fileURLToPath(entry)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    conditions: ['twill-source'],
    mainFields: ['module', 'main'],
    external: ['tsx', 'cbor-extract', 'pg-native'],
    // The CommonJS packages in the bundle require Node's own modules.
    banner: { js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(entry.href)});` },
  });
  return outfile;
}
