import { runCommand, startDev } from '@twillmc/test-support/dev-server';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

const mods = ['hat', 'backpack', 'quadruped', 'second-head'].map((name) => `examples/${name}`);
const viewport = { width: 1000, height: 700 };
const patiently = (read) => expect.poll(read, { timeout: 60_000 });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const paths = (page) => page.locator('[data-part]').evaluateAll((all) => all.map(({ dataset }) => dataset.part));

/** How many boxes the page draws, by the namespace of their texture. */
const boxes = (page) =>
  page.locator('twill-world').evaluate(({ viewport }) => {
    const counts = {};
    for (const { name, visible, geometry } of viewport.scene.getObjectByName('entities').children) {
      const [namespace] = name.split(':');
      if (visible) counts[namespace] = (counts[namespace] ?? 0) + geometry.drawRange.count / 36;
    }
    return counts;
  });

const placeOf = (page, player) =>
  page.locator('twill-world').evaluate(({ session }, player) => {
    return [...session.client.world.entities.values()].find(({ name }) => name === player)?.pos;
  }, player);

/** How many pixels in the middle of the view have the backpack's teal, which nothing else in the scene has. */
async function tealPixels(page) {
  const { x, y, width, height } = await page.locator('twill-world canvas').boundingBox();
  const clip = { x: x + width / 2 - 60, y: y + height / 2 - 60, width: 120, height: 120 };
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3);
    if (green > 1.7 * red && blue > 1.4 * red && green > blue) count++;
  }
  return count;
}

test('the hat and the backpack are drawn on both bodies, whose parts can be outlined', async () => {
  const dev = await startDev({ mods });
  const alex = await dev.openPlayer('Alex', { viewport });
  await patiently(() => boxes(alex)).toEqual({ twill: 12, hat: 2 });
  await press(alex, 'Close up');
  // Away from the camera, to show it the back.
  await alex.locator('twill-world').evaluate(({ session: { client } }) => client.moveTo(client.player.pos, 179));
  expect(await tealPixels(alex)).toBeLessThan(20);

  await press(alex, 'Backpack kit');
  await patiently(() => boxes(alex)).toEqual({ twill: 12, hat: 2, backpack: 3 });
  await patiently(() => tealPixels(alex)).toBeGreaterThan(200);
  await press(alex, 'Outline parts');
  await patiently(() => paths(alex)).toEqual(
    expect.arrayContaining(['head', 'head/hat', 'body', 'left_arm/left_sleeve']),
  );
  const view = await alex.locator('twill-world canvas').boundingBox();
  await alex.mouse.move(view.x + view.width / 2, view.y + view.height / 2 - 8);
  await alex.getByText('body: back, 8 × 12').waitFor();

  await press(alex, 'Switch body');
  await patiently(() => paths(alex)).toEqual(expect.arrayContaining(['head', 'neck', 'body/tail', 'left_hind_leg']));
  await patiently(() => boxes(alex)).toEqual({ quadruped: 11, hat: 2, backpack: 3 });
  await press(alex, 'Hide parts');
  await patiently(() => paths(alex)).toEqual([]);
  expect(await tealPixels(alex)).toBeGreaterThan(200);

  await press(alex, 'Two heads');
  await patiently(() => boxes(alex)).toEqual({ quadruped: 15, hat: 4, backpack: 3 });
});

test('a player walks by keys and wanders by themselves, and another page sees it', async () => {
  const dev = await startDev({ mods: ['examples/hat'] });
  const [alex, steve] = [await dev.openPlayer('Alex', { viewport }), await dev.openPlayer('Steve', { viewport })];
  await steve.locator('[data-player=Alex]').waitFor({ state: 'attached' });
  await patiently(() => boxes(steve)).toEqual({ twill: 24, hat: 4 });
  const start = await placeOf(steve, 'Alex');

  // Letters typed into the command line are no steps.
  const field = alex.getByRole('combobox', { name: 'Command' });
  await field.pressSequentially('sad', { delay: 120 });
  expect(await placeOf(alex, 'Alex')).toEqual(start);

  // Towards the camera, over open lawn.
  await runCommand(alex, '/tp Alex 6.5 64 8.5');
  await patiently(() => placeOf(alex, 'Alex')).toMatchObject({ x: 6.5 });
  await field.blur();
  await alex.keyboard.down('s');
  await patiently(async () => (await placeOf(steve, 'Alex')).z).toBeGreaterThan(9.5);
  await alex.keyboard.up('s');
  expect((await placeOf(alex, 'Alex')).y).toBe(64);

  await press(steve, 'Wander');
  await patiently(async () => {
    const { x, z } = await placeOf(alex, 'Steve');
    return Math.hypot(x - start.x, z - start.z);
  }).toBeGreaterThan(1);
});
