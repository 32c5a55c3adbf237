import { startDev } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

test('a person fills a tank and packs a backpack, with no typing', async () => {
  const dev = await startDev({ mods: ['examples/backpack', 'examples/tanks', 'examples/honey', 'examples/pipes'] });
  const page = await dev.openPlayer('Alex');
  const button = (name, within = page.locator('body')) => within.getByRole('button', { name, exact: true });
  const hotbar = page.getByRole('group', { name: 'Hotbar' });
  const inventory = page.getByRole('dialog', { name: 'Inventory' });

  await button('Tank kit').click();
  await button('Hotbar 1: 1 water bucket', hotbar).waitFor();
  await button('Use nearest tank').click();
  await button('Hotbar 1: 1 bucket', hotbar).waitFor();
  await expect.poll(() => page.getByRole('meter', { name: /Tank .*water/ }).getAttribute('aria-valuenow')).toBe('1');

  await button('Backpack kit').click();
  await button('Hotbar 4: 12 apple', hotbar).click();
  await button('Pack held').click();
  await page.getByText('Backpack: 12 apple').waitFor();

  await page.keyboard.press('e');
  await button('Hotbar 5: 1 Backpack', inventory).hover();
  await expect.poll(() => inventory.getByRole('tooltip').textContent()).toContain('count:12,id:"minecraft:apple"');
  await button('Hotbar 5: 1 Backpack', inventory).click();
  await button('Hotbar 9: empty', inventory).click();
  await button('Hotbar 9: 1 Backpack', inventory).waitFor();
  await page.keyboard.press('e');
  await inventory.waitFor({ state: 'hidden' });

  // A key that follows within the same frame still comes from inside the dialog.
  await button('Inventory', hotbar).click();
  await button('Close', inventory).evaluate((focused) => {
    for (const key of ['e', '9'])
      focused.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }));
  });
  await inventory.waitFor({ state: 'hidden' });
  await button('Use', hotbar).click();
  await button('Hotbar 4: 12 apple', hotbar).waitFor();
  await page.keyboard.press('f');
  await button('Off hand: 1 Backpack', hotbar).waitFor();
  await page.keyboard.press('4');
  await page.keyboard.press('q');
  await button('Hotbar 4: empty', hotbar).waitFor();
});
