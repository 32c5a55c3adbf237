import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { FileStore } from '@twillmc/saves/node';
import { bundleProgram } from '@twillmc/test-support/program';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';

test('a server that is killed at 50 random moments opens again with all that flush() confirmed', {
  timeout: 600_000,
}, async () => {
  const program = await bundleProgram(new URL('support/counting-server.ts', import.meta.url));
  const dir = temporaryFolder();
  const openFolder = () => FileStore.open(join(dir, 'world'), { minecraftVersion: '1.21.4' });
  let confirmed = 0;

  for (const [round, delay] of fc.sample(fc.noBias(fc.nat(60)), 51).entries()) {
    const child = spawn(process.execPath, [program, dir], { stdio: ['ignore', 'pipe', 'inherit'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    const exit = once(child, 'exit');
    let found: number | undefined;
    const needed = confirmed;
    for await (const line of createInterface({ input: child.stdout })) {
      const [word, number] = line.split(' ');
      if (word === 'confirmed') {
        confirmed = Number(number);
        // The first run lasts until a save, which on a busy machine no other may reach.
        if (round === 0) child.kill('SIGKILL');
      } else {
        found = Number(number);
        if (round === 0) await expect(openFolder()).rejects.toThrow(twillError('FOLDER_IN_USE', dir));
        // This picks the moment of the crash; nothing waits for it.
        else setTimeout(() => child.kill('SIGKILL'), delay);
      }
    }
    expect(await exit).toEqual([null, 'SIGKILL']);
    expect(found).toBeGreaterThanOrEqual(needed);
  }

  expect(confirmed).toBeGreaterThan(0);
  await (await openFolder()).close();
  expect(readdirSync(dir, { recursive: true }).filter((name) => /tmp|damaged/.test(name))).toEqual([]);
});
