import { runCommand, startDev } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

test("a client mod's keys and commands work in the page, and open its settings", async () => {
  const page = await (await startDev({ mods: ['examples/waypoints'] })).openPlayer('Alex');
  const hud = page.locator('[data-hud="waypoints:nearest"]');
  const screen = page.locator('twill-config-screen');

  await page.keyboard.press('b');
  await hud.getByText('Last mark: here').waitFor();
  await page.keyboard.press('o');
  await screen.getByRole('searchbox').waitFor();
  await screen.getByRole('button', { name: 'Cancel', exact: true }).click();
  await screen.waitFor({ state: 'detached' });

  await page.keyboard.type('/waypoint remove la');
  const offered = () => page.getByRole('listbox').getByRole('option').allInnerTexts();
  await expect.poll(offered).toEqual(['"Last mark"']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByRole('log').getByText('Removed Last mark').waitFor();
  await hud.waitFor({ state: 'detached' });

  await runCommand(page, '/waypoint settings');
  await screen.getByRole('searchbox').waitFor();
});
