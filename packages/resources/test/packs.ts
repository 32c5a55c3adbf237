import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResourcePack } from '@twillmc/resources';
import { temporaryFolder } from '@twillmc/test-support/test';
import { strToU8, zipSync } from 'fflate';

export const MCMETA = { pack: { description: 'Test', min_format: 75, max_format: 84 } };

const toBytes = (content) =>
  content instanceof Uint8Array ? content : strToU8(typeof content === 'string' ? content : JSON.stringify(content));

export const zipOf = (files, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, toBytes(content)])), options);

export function folderOf(files) {
  const folder = temporaryFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), toBytes(content));
  }
  return folder;
}

/** A pack whose files, given by id, each hold the pack's name. */
export const packOf = (name, ids, mcmeta = {}) =>
  ResourcePack.fromFiles(name, {
    'pack.mcmeta': { ...MCMETA, ...mcmeta },
    ...Object.fromEntries(ids.map((id) => [`assets/${id.replace(':', '/')}`, name])),
  });
