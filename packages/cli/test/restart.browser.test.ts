import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, startDev, waitForState } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { writeMod } from './write-mod.js';

const MAIN = `import { AttachmentRegistry } from '@twillmc/attachments';
export const SEEN = AttachmentRegistry.createDefaulted('hello:seen', () => new Set<string>());
export default () => {};
export const suffix = 'draft';`;

const client = (word: string) => `import { AttachmentTarget } from '@twillmc/attachments';
import { HudElementRegistry } from '@twillmc/game';
import { z } from 'zod';
import { SEEN, suffix } from './main.js';
export default () => void HudElementRegistry.addLast('hello:text', (player) => {
  const seen = AttachmentTarget.of(player).getAttachedOrCreate(SEEN).add(z.string().parse('${word}'));
  return { widgets: [{ type: 'text', text: \`\${[...seen].join(' ')} \${suffix}\` }] };
});`;

test('the page follows saves: a swap, a syntax error, and a restart that keeps its saved state', async () => {
  const mod = writeMod(temporaryFolder(), 'hello', { 'main.ts': MAIN, 'client.ts': client('First') });
  const save = (file: string, text: string | Buffer) => writeFileSync(join(mod, file), text);
  // Inside the mod, as it is by default. What the server writes there must not restart it.
  const dev = await startDev({ mods: [mod, 'examples/skills'], dir: join(mod, 'run') });
  const page = await dev.openPlayer('Alex', { viewport: { width: 900, height: 600 } });
  await page.getByText('First draft').waitFor();
  await runCommand(page, '/playerdata set level Alex 40');
  await page.getByText('Level 40').waitFor();

  // What the mod has attached in the page is still there, so there was neither a reload nor a new connection.
  save('client.ts', client('Second'));
  await page.getByText('First Second draft').waitFor();
  save('main.ts', MAIN.replace("'draft'", "'version'"));
  await page.getByText('First Second version').waitFor();

  const overlay = page.getByRole('alert', { name: /Errors/ });
  for (const [file, mended] of [
    ['client.ts', client('Third')],
    ['main.ts', MAIN],
  ] as const) {
    save(file, '\nconst é = <b>;');
    await expect
      .poll(() => overlay.innerText(), { timeout: 60_000 })
      .toMatch(new RegExp(`Unexpected ";"\\s+.*${file}:2:14\\s+2 │ const é = <b>;`));
    save(file, mended);
    await overlay.waitFor({ state: 'detached' });
  }
  await page.getByText('First Second Third draft').waitFor();
  expect(dev.process.output).not.toContain('Alex left');
  await page.reload();
  await page.getByText(/^Third draft/).waitFor();
  save('client.ts', client('Fourth'));
  await page.getByText('Third Fourth draft').waitFor();

  const manifest = readFileSync(join(mod, 'package.json'));
  save('package.json', '{ "twill": {');
  await dev.process.waitFor(/package\.json changed\. Restarting[\s\S]*package\.json:1[\s\S]*Waiting for a change/);
  await waitForState(page, 'waiting');
  save('client.ts', client('Last'));
  save('package.json', manifest);
  await page.getByText(/^Last draft/).waitFor();
  await page.getByText('Level 40').waitFor();

  expect(await dev.process.stop()).toBe(0);
  expect(dev.process.output.match(/^Playground: .*/gm)).toEqual([`Playground: ${dev.url}`, `Playground: ${dev.url}`]);
});
