import { startDev } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { writeMod } from './write-mod.js';

const SERVER = `import { CommandManager, ServerPlayerEvents } from '@twillmc/game';
import { parseMarkup, TextCodecs } from '@twillmc/text';

export default () => {
  ServerPlayerEvents.JOIN.register((player) => {
    const markup = '<red><b>{name}</red> <click:open_url:https://example.com>Site</click> <yellow><click:run_command:bye>Leave';
    player.sendMessage(parseMarkup(markup, { name: '<img src=x>' }));
    player.sendMessage(parseMarkup("<hover:show_text:'<red>Fills it'><click:suggest_command:'/help '>Ask"));
    player.sendMessage(TextCodecs.fromJson({ text: 'No link', clickEvent: { action: 'open_url', value: 'javascript:1' } }));
  });
  CommandManager.register('bye', { executes: (_, { player }) => player.disconnect(parseMarkup('<i>See you')) });
};`;

test('the page shows a text with its styles, links and commands', async () => {
  const mods = temporaryFolder();
  writeMod(mods, 'styled', { 'server.ts': SERVER });
  const page = await (await startDev({ mods: [mods] })).openPlayer('Alex');
  const chat = page.getByRole('log', { name: 'Chat' });
  const cssOf = (words, name) => words.evaluate((node, key) => getComputedStyle(node)[key], name);
  await chat.getByText('No link').waitFor();
  expect(await cssOf(chat.getByText('<img src=x>'), 'fontWeight')).toBe('700');
  expect(await cssOf(chat.getByText('<img src=x>'), 'color')).not.toBe(await cssOf(chat, 'color'));
  expect(await chat.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    'https://example.com/',
  ]);

  await chat.getByTitle('Fills it').click();
  expect(await page.getByRole('combobox', { name: 'Command' }).inputValue()).toBe('/help ');
  await chat.getByRole('button', { name: 'Leave' }).click();
  expect(await cssOf(page.getByText('See you'), 'fontStyle')).toBe('italic');
});
