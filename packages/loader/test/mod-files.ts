import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@twillmc/test-support/test';

/** Writes files, objects as JSON, and returns the folder. */
export function writeFiles(files: Record<string, string | Uint8Array | object>, folder = temporaryFolder()) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return realpathSync(folder);
}

export function manifest(id: string, twill = {}, rest = {}) {
  return { version: '1.0.0', type: 'module', twill: { id, ...twill }, ...rest };
}
