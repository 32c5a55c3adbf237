import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ConfigShape, defineConfig } from '@twillmc/config';
import { ConfigHost } from '@twillmc/config/host';
import { FolderConfigStorage } from '@twillmc/config/node';
import { asMod, collectProblems, temporaryFolder } from '@twillmc/test-support/test';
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
  storage.write = (path, bytes) => writes.push(path) && save(path, bytes);
  const host = new ConfigHost(side, { storage, watch });
  onTestFinished(() => host.close());
  return { folder, host, problems, writes, write, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

/** One config file in memory, which a host has opened. It makes a property test quick. */
export function openInMemory() {
  const file = { bytes: undefined as Uint8Array | undefined };
  const storage = Object.assign(new FolderConfigStorage('.'), {
    handEdited: false,
    has: () => file.bytes !== undefined,
    read: () => file.bytes,
    write: async (_, bytes) => {
      file.bytes = bytes;
    },
  });
  const host = new ConfigHost('server', { storage, watch: false });
  onTestFinished(() => host.close());
  return file;
}
