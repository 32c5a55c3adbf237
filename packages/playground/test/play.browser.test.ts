import { fileURLToPath } from 'node:url';
import { runCommand, startDev } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

const ARENA = fileURLToPath(new URL('fixtures/arena', import.meta.url));
const patiently = (read) => expect.poll(read, { timeout: 60_000 });

test('a person plays with mouse and keys, sees what the server shows, and works every kind of screen', async () => {
  const dev = await startDev({ mods: [ARENA, 'examples/shop', 'examples/waypoints'] });
  const page = await dev.openPlayer('Alex', { viewport: { width: 900, height: 640 } });
  const { keyboard, mouse } = page;
  const world = page.locator('twill-world[aria-busy=false]');
  const button = (name, within = page.locator('body')) => within.getByRole('button', { name, exact: true });
  const share = (name) =>
    page.getByRole(/Health|Hunger/.test(name) ? 'meter' : 'progressbar', { name }).getAttribute('aria-valuenow');
  const player = (field) =>
    page.locator('twill-world').evaluate(({ session }, field) => session.client.player[field], field);
  const aimedAt = () => page.locator('twill-world code').allTextContents();
  const isCaptured = () => page.evaluate(() => document.pointerLockElement !== null);
  const press = async (button = 'left') => {
    await mouse.down({ button });
    await mouse.up({ button });
  };
  const holdUntil = async (key, done) => {
    await keyboard.down(key);
    await done();
    await keyboard.up(key);
  };

  expect(await share('<b>Round</b> 1')).toBe('25');
  await page.getByRole('complementary', { name: 'Sidebar' }).getByText('Coins:').waitFor();
  await world.getByText('Gus').waitFor();
  await button('Play').click();
  await patiently(isCaptured).toBe(true);
  await holdUntil('Tab', () =>
    patiently(() => page.getByLabel('Tab list').innerText()).toMatch(/The arena\s+Alex\s+Good luck/),
  );

  await patiently(aimedAt).toEqual(['zombie']);
  await holdUntil('Shift', async () => {
    await patiently(() => player('sneaking')).toBe(true);
    await press('right');
    await page.getByText('Patted Gus quietly').waitFor();
  });
  await press();
  await page.getByRole('status', { name: 'Title' }).getByText('Hit Gus').waitFor();

  // A wall stops the walk, and a jump gets onto it.
  for (const line of [
    'gamerule doTileDrops false',
    'kill @e[type=zombie]',
    'setblock 0 64 1 bricks',
    'setblock 0 65 2 stone',
    'setblock 0 66 2 bricks',
  ])
    dev.process.type(line);
  await patiently(aimedAt).toEqual(['stone at 0,65,2']);
  await holdUntil('w', async () => {
    await patiently(() => player('pos')).toEqual({ x: 0.5, y: 64, z: expect.closeTo(0.7) });
    await keyboard.press('Space');
    await patiently(() => player('pos')).toEqual({ x: 0.5, y: 65, z: expect.closeTo(1.7) });
  });
  await patiently(aimedAt).toEqual(['bricks at 0,66,2']);
  await press();
  await patiently(aimedAt).toEqual([]);
  dev.process.type('give Alex bricks');
  await button('Hotbar 1: 1 bricks').waitFor();
  await page.locator('twill-world canvas').dispatchEvent('mousemove', { movementX: 0, movementY: 240 });
  await patiently(() => player('pitch')).toBe(36);
  await patiently(aimedAt).toEqual(['stone at 0,65,2']);
  await press('right');
  await patiently(aimedAt).toEqual(['bricks at 0,66,2']);
  dev.process.type('tp Alex 4.5 70 2.5');
  await patiently(() => share('Health')).toBe('17');

  // A mod's keys: one marks a place, and one opens its settings, which take the pointer for as long as they are open.
  await keyboard.press('b');
  await page.getByText('Last mark: here').waitFor();
  await keyboard.press('o');
  await page.getByRole('dialog', { name: 'Waypoints' }).waitFor();
  await patiently(isCaptured).toBe(false);
  await keyboard.press('Escape');
  await patiently(isCaptured).toBe(true);
  await page.evaluate(() => document.exitPointerLock());
  await button('Controls').click();
  await button('Key of key.waypoints.mark').click();
  await keyboard.press('m');
  await button('Close').click();
  await runCommand(page, '/waypoint remove "Last mark"');
  await page.getByText('Last mark: here').waitFor({ state: 'detached' });
  await page.locator('twill-world canvas').press('m');
  await page.getByText('Last mark: here').waitFor();

  const screen = page.locator('twill-slot-screen dialog');
  await runCommand(page, '/shop');
  await screen.getByRole('button', { name: /Search/ }).click();
  await screen.getByRole('textbox').pressSequentially('oak_l', { delay: 120 });
  await keyboard.press('Enter');
  const offer = button('Shop (1/1) 1: 1 oak log');
  await offer.hover();
  await screen.getByRole('tooltip').getByText('Left click: buy for 4').waitFor();
  await offer.click({ modifiers: ['Shift'] });
  await button('Hotbar 1: 25 oak log', screen).waitFor();
  await keyboard.press('e');

  await runCommand(page, '/oven');
  expect([await share('Fuel left'), await share('Progress')]).toEqual(['30', '75']);
  await button('Hotbar 1: 25 oak log', screen).click({ button: 'right' });
  await screen.getByRole('status', { name: 'Carrying 13 oak log' }).waitFor();
  await button('Input: empty').hover();
  await mouse.down();
  await button('Fuel: empty').hover();
  await mouse.up();
  await button('Input: 6 oak log').waitFor();
  await button('Fuel: 6 oak log').hover();
  await keyboard.press('3');
  await button('Hotbar 3: 6 oak log', screen).waitFor();
  await keyboard.press('Escape');

  await button('Inventory').click();
  await button('Hotbar 3: 6 oak log', screen).click();
  await button('Grid 1: empty').click();
  await button('Grid 1: 6 oak log').waitFor();
  await button('Close').click();
  await button('Hotbar 1: 19 oak log').waitFor();
});
