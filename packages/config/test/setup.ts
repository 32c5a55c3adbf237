import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ConfigShape, defineConfig } from '@twillmc/config';
import { ConfigHost } from '@twillmc/config/host';
import { FolderConfigStorage } from '@twillmc/config/node';
import { asMod, collectProblems, temporaryFolder } from '@twillmc/dev-tools/test';
import { onTestFinished } from 'vitest';

/** The config `demo`, until the test ends. */
export function define<Shape extends ConfigShape>(shape: Shape, settings = {}) {
  return asMod('demo', () => defineConfig('demo', shape, settings));
}

/** A config folder with these files, which a host has opened. */
export function openFolder(files = {}, { side = 'server' as 'server' | 'client', watch = false } = {}) {
  const folder = temporaryFolder();
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const problems = collectProblems();
  const storage = new FolderConfigStorage(folder);
  const writes: string[] = [];
  const save = storage.write.bind(storage);
  storage.write = (path, text) => writes.push(path) && save(path, text);
  const host = new ConfigHost(side, { storage, watch });
  onTestFinished(() => host.close());
  return { folder, host, problems, writes, write, read: (name) => readFileSync(join(folder, name), 'utf8') };
}
