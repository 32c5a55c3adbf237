import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build } from 'esbuild';
import { listFiles } from './workspace.js';

/** The most that all of `@twillmc/core` may weigh with its dependencies, minified and gzipped. */
export const MAX_CORE_BYTES = 6000;

/** What an application's bundle weighs and holds. */
export interface BundleSize {
  readonly minified: number;
  readonly gzipped: number;
  /** The absolute paths of the files that any code was kept from. */
  readonly files: readonly string[];
}

/** Bundles and minifies `code` as a file of the project in `folder`, for a browser unless `options` differ. */
export async function measureBundle(code: string, folder: string, options: BuildOptions = {}): Promise<BundleSize> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: code, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    platform: 'browser',
    logLevel: 'silent',
    ...options,
    metafile: true,
    write: false,
  });
  const bytes = Buffer.concat(outputFiles.map(({ contents }) => contents));
  const files = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => resolve(folder, file));
  return { minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length, files };
}

/** The most that a project's `node_modules` may hold after `twill add core networking config`. */
export const MAX_INSTALLED_BYTES = 30e6;

/** The bytes of all files below a folder. */
export function folderBytes(folder: string): number {
  return listFiles(folder, '').reduce((sum, file) => sum + lstatSync(file).size, 0);
}
