import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, startDev, waitForState } from '@twillmc/dev-tools/dev-server';
import { temporaryFolder } from '@twillmc/dev-tools/test';
import { expect, test } from 'vitest';
import { showing, writeMod } from './write-mod.js';

test('saving a file restarts the server, and the page comes back with the new code and its old state', async () => {
  const mod = writeMod(temporaryFolder(), 'hello', { 'client.ts': showing('hello', 'First draft') });
  // Inside the mod, as it is by default. What the server writes there must not restart it.
  const dev = await startDev({ mods: [mod, 'examples/skills'], dir: join(mod, 'run') });
  const page = await dev.openPlayer('Alex');
  await page.getByText('First draft').waitFor();
  await runCommand(page, '/playerdata set level Alex 40');
  await page.getByText('Level 40').waitFor();

  const manifest = readFileSync(join(mod, 'package.json'));
  writeFileSync(join(mod, 'package.json'), '{ "twill": {');
  await dev.process.waitFor(/package\.json changed\. Restarting[\s\S]*package\.json:1[\s\S]*Waiting for a change/);
  await waitForState(page, 'waiting');
  writeFileSync(join(mod, 'client.ts'), showing('hello', 'Second draft'));
  writeFileSync(join(mod, 'package.json'), manifest);
  await page.getByText('Second draft').waitFor();
  await page.getByText('Level 40').waitFor();

  expect(await dev.process.stop()).toBe(0);
  expect(dev.process.output.match(/^Playground: .*/gm)).toEqual([`Playground: ${dev.url}`, `Playground: ${dev.url}`]);
});
