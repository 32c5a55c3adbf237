import { readFileSync } from 'node:fs';
import { runCommand, startDev } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

const FIXTURE = new URL('../../cli/test/fixtures/browser-84be12c.json', import.meta.url);

test('the commands that a tab of the first release remembers are recalled, and kept', async () => {
  const stored = JSON.parse(readFileSync(FIXTURE, 'utf8')).sessionStorage;
  const dev = await startDev({ mods: ['examples/thirst'] });
  const page = await dev.openPlayer('Alex', {
    prepare: (blank) => blank.addInitScript((entries) => Object.assign(sessionStorage, entries), stored),
  });
  const field = page.getByRole('combobox', { name: 'Command' });
  await field.press('ArrowUp');
  expect(await field.inputValue()).toBe('/say Grüß "dich"');
  await runCommand(page, '/help');
  const after = await page.evaluate(() => sessionStorage.getItem('twill:commands'));
  expect(JSON.parse(after)).toEqual(['/give Alex stone', '/say Grüß "dich"', '/help']);
});
