import { runCommand, startDev, waitForState } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

const mods = ['packages/playground/test/fixtures/showcase', 'examples/thirst'];

async function openPanel(page, name) {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel');
}

test('the HUD, the chat and the inspector show what mods do, as text', async () => {
  const dev = await startDev({ mods });
  const page = await dev.openPlayer('Alex');
  const box = (anchor) => page.locator(`[data-hud="showcase:${anchor}"]`).boundingBox();
  for (const edge of ['top', 'bottom']) {
    const [left, middle, right] = await Promise.all([`${edge}_left`, edge, `${edge}_right`].map(box));
    expect(left.x + left.width).toBeLessThanOrEqual(middle.x);
    expect(middle.x + middle.width).toBeLessThanOrEqual(right.x);
  }
  expect((await box('top')).y).toBeLessThan((await box('bottom')).y);

  const expectShown = async (place, text) => {
    await expect.poll(() => place.innerText()).toContain(text);
    expect(await page.locator('img[src=x], b').count()).toBe(0);
  };
  await page.locator('[data-hud="showcase:top_right"] button').click();
  await page.getByText('Well waved').waitFor();
  await expectShown(page.getByRole('log'), '<img src=x> waved from top_right');
  await expectShown(page.locator('[data-mod=showcase]'), 'Show<b>case</b>');

  const rows = page.getByRole('tabpanel').getByRole('listitem');
  const filter = (text) => page.getByRole('searchbox').fill(text);
  await openPanel(page, 'Listeners');
  await filter('END_SERVER_TICK');
  await expect
    .poll(() => rows.allInnerTexts())
    .toEqual([expect.stringMatching(/END_SERVER_TICK\s+thirst\s+listener\s+server/)]);
  await page.getByLabel('Grouping').selectOption('mod');
  await filter('client -showcase');
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringMatching(/^thirst\s+thirst:bar/)]);

  await openPanel(page, 'Attachments');
  await filter('note');
  await expectShown(rows.locator('[data-side=server]'), '{from: "top_right", markup: "<img src=x>"}');
  await expectShown(rows.locator('[data-side=client]'), 'none');

  await openPanel(page, 'Packets');
  await filter('thirst:level s2c sync');
  await expectShown(rows.last(), 'type: "thirst:level", value: ');
  await filter('c2s wave times');
  await expectShown(rows, '{from: "top_right", times: 3}');
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.locator('[data-hud="showcase:top_left"] button').click();

  await runCommand(page, '/explode');
  await openPanel(page, 'Problems 1');
  await expectShown(rows, '<img src=x> went off');
  await expectShown(rows, 'showcase');

  await openPanel(page, 'Packets');
  expect(await rows.count()).toBe(1);
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect.poll(() => rows.count()).toBe(2);
});

test('the keyboard completes, recalls and runs commands, respawns and changes tabs', async () => {
  const page = await (await startDev({ mods })).openPlayer('Alex');
  const field = page.getByRole('combobox', { name: 'Command' });
  const offered = () => page.getByRole('listbox').getByRole('option').allInnerTexts();

  await page.keyboard.type('/thi');
  for (const word of ['thirst', 'set', 'Alex']) {
    if (word === 'Alex') await page.keyboard.type('A');
    await expect.poll(offered).toEqual([word]);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('7\n');
  await page.getByRole('log').getByText('The thirst level of Alex is now 7').waitFor();

  await page.keyboard.press('ArrowUp');
  expect(await field.inputValue()).toBe('/thirst set Alex 7');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('/kill\n');
  await page.getByRole('heading', { name: 'You died' }).waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'You died' }).waitFor({ state: 'detached' });

  await page.getByRole('tab', { name: 'Mods' }).press('ArrowLeft');
  await page.reload();
  await waitForState(page, 'connected');
  expect(await page.getByRole('tab', { selected: true }).innerText()).toContain('Problems');
  await field.press('ArrowUp');
  expect(await field.inputValue()).toBe('/kill');
});

test('another player opens beside the first, and one who is turned away is told why', async () => {
  const dev = await startDev({ mods });
  const alex = await dev.openPlayer('Alex');
  const opened = alex.context().waitForEvent('page');
  await alex.getByRole('link', { name: 'Open another player' }).click();
  const other = await opened;
  await waitForState(other, 'connected');
  expect(await other.getByLabel('Player name').inputValue()).toBe('Steve');

  await other.getByLabel('Player name').fill('Alex');
  await other.keyboard.press('Enter');
  await alex.getByText('You logged in from another location').waitFor();
  await other.goto(`${dev.url}?name=<b>no</b>`);
  await other.getByText('A name has 1 to 16 letters, digits or underscores').waitFor();

  await alex.getByRole('button', { name: 'Rejoin' }).click();
  await waitForState(alex, 'connected');
  await other.goto(dev.url);
  await waitForState(other, 'connected');
  expect(other.url()).toBe(`${dev.url}?name=Steve`);
});

test('a phone needs no sideways scrolling, and no HUD element covers another', async () => {
  const dev = await startDev({ mods });
  const page = await dev.openPlayer('Alex', { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
  await page.getByRole('meter', { name: 'Thirst' }).waitFor();
  const boxes = await Promise.all((await page.locator('[data-hud]').all()).map((element) => element.boundingBox()));
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a!, b!)))).toEqual([]);
  for (const tab of await page.getByRole('tab').all()) {
    await tab.tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
