import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:net';
import { FileStore } from '@twillmc/saves/node';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';

// A name of the full 108 bytes is the same on every version of Node. Only Node 20 fills a shorter one up by itself.
test.runIf(process.platform === 'linux').each([108, 0])(
  'a folder is locked under its name filled up to %i bytes',
  async (length) => {
    const folder = realpathSync(temporaryFolder());
    const store = await FileStore.open(folder, { minecraftVersion: '1.21.4' });
    const path = `\0twill-${createHash('sha256').update(folder).digest('hex')}`.padEnd(length, '\0');
    const other = createServer().listen({ path, exclusive: true });
    await expect(once(other, 'listening')).rejects.toMatchObject({ code: 'EADDRINUSE' });
    await store.close();
    await once(other.listen({ path, exclusive: true }), 'listening');
    other.close();
  },
);
