import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import { afterEach, expect, test, vi } from 'vitest';
import { ServerProperties } from '../src/running/server-properties.js';
import { velocityOf } from '../src/serve/velocity-settings.js';

afterEach(() => vi.unstubAllEnvs());

function read(properties: string, secret?: string | Buffer) {
  const dir = temporaryFolder();
  if (secret !== undefined) writeFileSync(join(dir, 'forwarding.secret'), secret);
  return velocityOf(new ServerProperties(properties, 'server.properties'), dir);
}

const FILE = 'velocity-secret-file=forwarding.secret\n';

test.each(['s3cret', 's3cret\r\n', '\ufeffs3cret\n', Buffer.from('\ufeffs3cret\r\n', 'utf16le')])(
  'the secret is read however its file was saved: %#',
  async (saved) => {
    expect(await read(`${FILE}velocity-online-mode=False`, saved)).toEqual({ secret: 's3cret', onlineMode: false });
  },
);

test('the environment wins over the file', async () => {
  expect(await read('')).toBeUndefined();
  vi.stubEnv('TWILL_VELOCITY_SECRET', 'other');
  expect(await read(FILE, 's3cret')).toEqual({ secret: 'other' });
});

test('half a setting does not leave the server open', async () => {
  await expect(read(FILE)).rejects.toThrow(twillError('UNREADABLE_FILE', 'forwarding.secret cannot be read'));
  await expect(read(FILE, '\n')).rejects.toThrow(twillError('INVALID_ARGUMENT', 'forwarding.secret is empty'));
  await expect(read('velocity-online-mode=true')).rejects.toThrow('no velocity-secret-file');
  vi.stubEnv('TWILL_VELOCITY_SECRET', '');
  await expect(read('')).rejects.toThrow('TWILL_VELOCITY_SECRET is empty');
});
