import { createHash } from 'node:crypto';
import { PACKS_PATH, type ServedPack } from '../world/pack-list.js';
import { createDefaultPack } from './default-pack.js';

/** What to serve, by the path in the URL, so that the page draws with these zipped packs over its own. Lowest first. */
export function packFiles(
  packs: readonly { readonly name: string; readonly zip: Uint8Array }[],
): Map<string, { readonly type: string; readonly body: Uint8Array | string }> {
  const own = createDefaultPack();
  const files = new Map<string, { type: string; body: Uint8Array | string }>();
  const list = [{ name: own.name, zip: own.toZip() }, ...packs].map(({ name, zip }): ServedPack => {
    const url = `/packs/${createHash('sha256').update(zip).digest('hex').slice(0, 16)}.zip`;
    files.set(url, { type: 'application/zip', body: zip });
    return { name, url };
  });
  return files.set(PACKS_PATH, { type: 'application/json', body: JSON.stringify(list) });
}
