import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDev, waitForState } from '@twillmc/test-support/dev-server';
import axe from 'axe-core';
import { expect, test } from 'vitest';

const SHOWCASE = 'examples/config-showcase';

async function openScreen(page, button) {
  await page.getByRole('button', { name: button }).click();
  const screen = page.locator('twill-config-screen');
  await screen.getByRole('searchbox').waitFor();
  return screen;
}

const press = (place, name) => place.getByRole('button', { name, exact: true }).click();
const namesIn = (screen) => screen.locator('li label').allInnerTexts();
const hudOf = (page, id) => page.locator(`[data-hud="${id}"]`);

async function finish(screen, button = 'Done') {
  await press(screen, button);
  await screen.waitFor({ state: 'detached' });
}

function editFile(file, from, to) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => (await globalThis.axe.run(document.body.lastElementChild)).violations);
  return found.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

test("the server's file and the player's screen both change the running HUD", async () => {
  const dev = await startDev({ mods: ['examples/thirst'] });
  const page = await dev.openPlayer('Alex');
  const file = join(dev.dir, 'config/thirst.json');
  await page.getByText('Falls by 12 a minute').waitFor();
  const screen = await openScreen(page, 'Settings of Thirst');
  editFile(file, '"rate": 12', '"rate": 30');
  await page.getByText('Falls by 30 a minute').waitFor();
  const rate = screen.getByRole('spinbutton', { name: 'Rate' });
  expect([await rate.inputValue(), await rate.isDisabled()]).toEqual(['30', true]);

  await screen.getByRole('combobox', { name: 'Place' }).selectOption('top_right');
  const color = screen.getByRole('combobox', { name: 'Colour' });
  await screen.getByLabel('Pick: Colour').fill('#123456');
  expect(await color.inputValue()).toBe('#123456');
  await color.fill('#F44');
  await finish(screen);
  const stored = await page.evaluate(() => localStorage.getItem('twill:config/thirst.json'));
  expect([stored.includes('"#F44"'), stored.includes('rate'), readFileSync(file, 'utf8').includes('hud')]).toEqual([
    true,
    false,
    false,
  ]);
  await page.reload();
  const bar = page.locator('[data-anchor=top_right] [data-hud="thirst:bar"] .track div');
  expect(await bar.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe('rgb(255, 68, 68)');

  // Another tab follows, and once the server is gone its value no longer binds.
  const tab = await page.context().newPage();
  await tab.goto(`${dev.url}?name=Steve`);
  await waitForState(tab, 'connected');
  await openScreen(page, 'Settings of Thirst');
  await screen.getByRole('combobox', { name: 'Place' }).selectOption('top');
  await finish(screen);
  await tab.locator('[data-anchor=top] [data-hud="thirst:bar"]').waitFor();
  await openScreen(page, 'Settings of Thirst');
  await dev.process.stop();
  await expect.poll(async () => [await rate.inputValue(), await rate.isDisabled()]).toEqual(['12', false]);
});

test('search, sorts, filters, the conflict prompt, controls, reset, Cancel and Done', async () => {
  const page = await (await startDev({ mods: [SHOWCASE] })).openPlayer('Alex');
  const screen = await openScreen(page, 'Settings of Config showcase');
  const toggle = (name) => screen.getByRole('switch', { name });
  const all = await namesIn(screen);
  expect(all).not.toContain('Password');
  expect(await screen.getByRole('combobox', { name: 'Gift' }).inputValue()).toBe('minecraft:cake');
  expect(await toggle('Shadows').isDisabled()).toBe(true);

  for (const [search, names] of Object.entries({
    BRIGHT: ['Brightness'],
    capitals: ['Shout'],
    'welcome kit': ['Gift', 'Extras', 'Enabled'],
    visual: ['Colour', 'Modern HUD'],
    'new world': ['Home'],
    zzz: [],
    '': all,
  })) {
    await screen.getByRole('searchbox').fill(search);
    expect(await namesIn(screen), search).toEqual(names);
  }

  await toggle('Modern HUD').click();
  await toggle('Classic HUD').click();
  await screen.getByRole('alertdialog').getByText('cannot be on together with Modern HUD').waitFor();
  await page.keyboard.press('Escape');
  const styles = () => Promise.all([toggle('Classic HUD').isChecked(), toggle('Modern HUD').isChecked()]);
  await expect.poll(styles).toEqual([false, true]);
  await toggle('Classic HUD').click();
  await press(screen, 'Replace');
  await expect.poll(styles).toEqual([true, false]);

  await screen.getByLabel('Sort').selectOption('A to Z');
  expect(await namesIn(screen)).toEqual(all.toSorted());
  await screen.getByLabel('Sort').selectOption('Enabled first');
  expect((await namesIn(screen)).slice(0, 3)).toEqual(['Classic HUD', 'Enabled', 'Brightness']);
  await screen.getByLabel('Show experimental').uncheck();
  expect((await namesIn(screen)).sort()).toEqual(all.filter((name) => name !== 'Shout').sort());
  await screen.getByLabel('Only enabled').check();
  expect(await namesIn(screen)).toEqual(['Classic HUD', 'Enabled']);
  await screen.getByLabel('Only enabled').uncheck();

  const ceiling = screen.getByRole('spinbutton', { name: 'Ceiling' });
  await ceiling.clear();
  await ceiling.pressSequentially('100');
  expect(await ceiling.inputValue()).toBe('100');
  await ceiling.press('0');
  expect(await ceiling.inputValue()).toBe('512');
  await screen.getByRole('slider').press('ArrowLeft');
  expect(await screen.locator('.amount').innerText()).toBe('0.95');
  await screen.getByRole('spinbutton', { name: 'Home: x' }).fill('5');
  await screen.getByText('Takes effect when a world is next loaded: Home').waitFor();
  await screen.getByRole('textbox', { name: 'Title' }).pressSequentially('x'.repeat(26));
  await press(screen, 'Add to Notes');
  await expect.poll(() => screen.locator(':focus').getAttribute('aria-label')).toBe('Notes: 1');
  await page.keyboard.type('<b>Feed</b>');

  await screen.getByRole('combobox', { name: 'Colour' }).fill('nope');
  await press(screen, 'Done');
  await screen.getByRole('alert').getByText('Colour needs a valid value').waitFor();
  await press(screen, 'Reset Colour');
  await finish(screen);
  const panel = hudOf(page, 'config-showcase:panel');
  await expect.poll(() => panel.innerText()).toMatch(/^x{24}\s+<b>Feed<\/b>\s+x \d+, z \d+$/);

  const reset = async (answer) => {
    await press(screen, 'Reset to defaults');
    await press(screen.getByRole('alertdialog'), answer);
  };
  await openScreen(page, 'Settings of Config showcase');
  await reset('Keep as is');
  expect(await ceiling.inputValue()).toBe('512');
  await reset('Reset');
  await expect.poll(() => ceiling.inputValue()).toBe('320');
  await finish(screen, 'Cancel');
  await openScreen(page, 'Settings of Config showcase');
  expect(await ceiling.inputValue()).toBe('512');
  await reset('Reset');
  await finish(screen);
  await expect.poll(() => panel.count()).toBe(0);
});

test('keyboard, maps, translations, markup, a failed save, and accessibility in both themes', async () => {
  const dev = await startDev({ mods: [SHOWCASE, 'packages/config-screen/test/fixtures/edges'] });
  const page = await dev.openPlayer('Alex', { allowErrors: /SAVE_FAILED/ });
  const screen = await openScreen(page, 'Einstellungen');
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  expect(await namesIn(screen)).toEqual(['Forced', 'Free', 'Prices', 'Grenze', '<img src=x>']);
  await screen.getByText('Höchstens so viele').waitFor();
  expect(await page.locator('img[src=x]').count()).toBe(0);

  await keys('Tab', 'Tab', 'Tab', 'Tab', 'Space');
  await screen.getByText('Forced, which the server has turned on').waitFor();
  expect(await violations(page)).toEqual([]);
  await keys('Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect.poll(() => screen.locator(':focus').getAttribute('aria-label')).toBe('Prices: name 2');
  await keys('Control+a', 'p', 'Tab');
  await press(screen, 'Remove Prices: apple');
  const limit = screen.getByRole('textbox', { name: 'Grenze' });
  await limit.fill('{');
  await screen.getByText('This must be JSON').waitFor();
  await limit.fill('7');

  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      Storage.prototype.setItem = setItem;
      throw new Error('The storage is full');
    };
  });
  await press(screen, 'Done');
  await screen.getByRole('alert').getByText('The storage is full').waitFor();
  await hudOf(page, 'edges:values').getByText('{"prices":{"apple":2},"limit":"none"}').waitFor();
  await finish(screen);
  await hudOf(page, 'edges:values').getByText('{"prices":{"p":5},"limit":7}').waitFor();

  await openScreen(page, 'Settings of Config showcase');
  await screen.getByRole('spinbutton', { name: 'Home: x' }).fill('5');
  await screen.getByRole('combobox', { name: 'Colour' }).fill('nope');
  const backgrounds = new Set();
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 320],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    expect(await violations(page)).toEqual([]);
    expect(await screen.locator('.body').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
    backgrounds.add(await screen.evaluate((element) => getComputedStyle(element).backgroundColor));
  }
  expect(backgrounds.size).toBe(2);
  await keys('Escape');
  await screen.waitFor({ state: 'detached' });
});
