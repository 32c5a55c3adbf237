import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeNbt, Nbt } from '@twillmc/codec';
import { ResourcePack } from '@twillmc/resources';
import { startDev } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

const viewport = { width: 1000, height: 760 };

function packOfStone(...rgb) {
  const image = new PNG({ width: 1, height: 1 });
  image.data.set([...rgb, 255]);
  return ResourcePack.fromFiles('p', { 'assets/minecraft/textures/block/stone.png': PNG.sync.write(image) }).toZip();
}

/** Puts the camera at `eye`, and gives the middle of the canvas, where `target` then is. */
async function look(page, eye, target) {
  const world = page.locator('twill-world[aria-busy=false]');
  await world.evaluate(
    ({ viewport }, [from, to]) => {
      viewport.camera.position.set(...from);
      viewport.controls.target.set(...to);
      viewport.controls.update();
    },
    [eye, target],
  );
  const { x, y, width, height } = await world.boundingBox();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** The colour that the screen shows at a point of the world, seen from `eye`. */
async function colorAt(page, eye, target) {
  const clip = { ...(await look(page, eye, target)), width: 1, height: 1 };
  await expect.poll(() => page.locator('twill-world').evaluate(({ viewport }) => viewport.isUpToDate)).toBe(true);
  return [...PNG.sync.read(await page.screenshot({ clip })).data.subarray(0, 3)];
}

const near = (...rgb) => rgb.map((value) => expect.closeTo(value, -0.7));

async function drop(page, name, bytes) {
  await page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

test('blocks have the pixels of the pack on top, with shade; packs come from --pack and from a drop', async () => {
  const zip = join(temporaryFolder(), 'red.zip');
  writeFileSync(zip, packOfStone(200, 100, 0));
  const dev = await startDev({ mods: ['examples/connected-glass'], args: ['--pack', zip] });
  const page = await dev.openPlayer('Alex', { viewport, allowErrors: /INVALID_ZIP/ });
  dev.process.type('setblock 0 90 0 stone');
  const top = () => colorAt(page, [0.5, 94, 2], [0.5, 91, 0.5]);
  await expect.poll(top).toEqual(near(200, 100, 0));
  expect(await colorAt(page, [0.5, 90.5, 4], [0.5, 90.5, 1])).toEqual(near(160, 80, 0));
  expect(await colorAt(page, [4, 90.5, 0.5], [1, 90.5, 0.5])).toEqual(near(120, 60, 0));

  await page.locator('twill-world').evaluate(({ shadowRoot }) => {
    const note = () => (globalThis.sawProgress ||= shadowRoot.querySelector('progress') !== null);
    new MutationObserver(note).observe(shadowRoot, { childList: true });
  });
  await drop(page, 'blue.zip', packOfStone(0, 50, 250));
  await expect.poll(top).toEqual(near(0, 50, 250));
  expect(await page.evaluate(() => globalThis.sawProgress)).toBe(true);

  await drop(page, '<b>notes</b>.zip', Buffer.from('not a zip'));
  await page.locator('twill-world').getByText('<b>notes</b>.zip is not a zip or jar file').waitFor();
  expect(await top()).toEqual(near(0, 50, 250));
  await page.getByRole('button', { name: 'Remove blue.zip' }).click();
  await expect.poll(top).toEqual(near(200, 100, 0));

  const framesDuring = (page) =>
    page.locator('twill-world').evaluate(async ({ viewport }) => {
      const before = viewport.renderer.info.render.frame;
      for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
      return viewport.renderer.info.render.frame - before;
    });
  await expect.poll(() => framesDuring(page)).toBe(0);
});

test('a dropped structure is drawn and lit with a dropped pack, which also gives icons', async () => {
  const dev = await startDev({ mods: ['examples/connected-glass'] });
  const page = await dev.openPlayer('Alex', { viewport, allowErrors: /UNKNOWN_STRUCTURE_FORMAT/ });
  const world = page.locator('twill-world');
  // A floor of 9 by 9, and a roof three blocks above it.
  const cells = Array.from({ length: 9 * 5 * 9 }, (_, n) => Number(Math.floor(n / 81) % 4 === 0));
  const shelter = Nbt.compound({
    ...{ Version: Nbt.int(2), Width: Nbt.short(9), Height: Nbt.short(5), Length: Nbt.short(9) },
    Palette: Nbt.compound({ air: Nbt.int(0), stone: Nbt.int(1) }),
    BlockData: Nbt.byteArray(cells),
  });
  await drop(page, 'Shelter.SCHEM', encodeNbt(shelter));
  await drop(page, 'red.jar', packOfStone(200, 0, 0));
  await expect.poll(() => colorAt(page, [28.5, 72, 2], [28.5, 68, 0.5])).toEqual(near(200, 0, 0));
  const [shaded] = await colorAt(page, [28.5, 66, 3], [28.5, 64, 0.5]);
  expect([shaded > 90, shaded < 140]).toEqual([true, true]);
  const { x, y } = await look(page, [28.5, 72, 2], [28.5, 68, 0.5]);
  await page.mouse.move(x, y);
  await world.getByText('stone at 4,4,4').waitFor();

  for (const item of ['stone', 'chest', 'feather']) dev.process.type(`give Alex ${item}`);
  const slot = (name) => page.getByRole('button', { name, exact: true });
  const iconAt = async (name, x, y) => {
    const { data } = PNG.sync.read(
      Buffer.from((await slot(name).locator('img').getAttribute('src')).split(',')[1], 'base64'),
    );
    return [...data.subarray(4 * (64 * y + x), 4 * (64 * y + x + 1))];
  };
  expect(await iconAt('Hotbar 1: 1 stone', 32, 16)).toEqual([200, 0, 0, 255]);
  // A chest is narrower than a cube.
  expect([(await iconAt('Hotbar 2: 1 chest', 32, 32))[3], (await iconAt('Hotbar 2: 1 chest', 4, 32))[3]]).toEqual([
    255, 0,
  ]);
  await slot('Hotbar 3: 1 feather').getByText('feather').waitFor();

  await drop(page, 'notes.nbt', Buffer.from('<html>'));
  await world.getByText('notes.nbt: Not a .nbt').waitFor();
  await slot('Remove Shelter.SCHEM').click();
  await expect.poll(() => colorAt(page, [28.5, 72, 2], [28.5, 68, 0.5])).not.toEqual(near(200, 0, 0));
});

test('a click changes a facade, glass joins it, and a tank shows its level', async () => {
  const dev = await startDev({ mods: ['examples/connected-glass', 'examples/facade', 'examples/tanks'] });
  const page = await dev.openPlayer('Alex', { viewport });
  const commands = ['setblock 0 90 0 glass', 'facade set 1 90 0 bricks', 'tanks set 4 90 0 lava 4'];
  for (const command of commands) dev.process.type(command);
  const front = (x, y) => colorAt(page, [x, y, 4], [x, y, 1]);

  // The last sixteenth of the glass is its frame, until the facade looks like glass.
  const FRAME = near(0xea * 0.88 * 0.8, 0xf6 * 0.88 * 0.8, 0xfb * 0.88 * 0.8);
  await expect.poll(() => front(0.97, 90.5)).toEqual(FRAME);
  const { x, y } = await look(page, [1.5, 90.5, 4], [1.5, 90.5, 1]);
  await page.mouse.click(x, y);
  await page.locator('twill-world').getByText('lodestone at 1,90,0').waitFor();
  await page.mouse.move(0, 0);
  await expect.poll(() => front(1.97, 90.5)).toEqual(FRAME);
  expect(await front(0.97, 90.5)).not.toEqual(FRAME);

  const isLava = async (height) => front(4.5, 90 + height).then(([red, , blue]) => red > 2 * blue);
  expect([await isLava(0.3), await isLava(0.7)]).toEqual([true, false]);
  dev.process.type('tanks set 4 90 0 lava 8');
  await expect.poll(() => isLava(0.7)).toBe(true);
});

test('a player digs a block, places a chest, and puts the block into it', async () => {
  const dev = await startDev({ mods: ['examples/thirst'] });
  const page = await dev.openPlayer('Alex', { viewport });
  const slot = (name) => page.getByRole('button', { name, exact: true });
  const commands = [
    'setblock 0 90 0 stone',
    'setblock 0 91 0 bricks',
    'setblock 1 90 0 stone',
    'give Alex chest',
    'tp Alex 1.5 91 0.5',
  ];
  for (const command of commands) dev.process.type(command);
  await slot('Hotbar 1: 1 chest').waitFor();
  const clickOnTop = async (seen) => {
    await expect
      .poll(async () => {
        const { x, y } = await look(page, [0.5, 96, 0.6], [0.5, 91, 0.5]);
        await page.mouse.move(x + 1, y);
        await page.mouse.move(x, y);
        return page.locator('twill-world code').allTextContents();
      })
      .toEqual([expect.stringContaining(seen)]);
    await page.mouse.down();
    await page.mouse.up();
  };

  await slot('Dig').click();
  await clickOnTop('bricks at 0,91,0');
  await slot('Hotbar 2: 1 bricks').waitFor();
  await slot('Dig').click();
  await clickOnTop('stone at 0,90,0');
  await slot('Hotbar 1: empty').waitFor();
  await clickOnTop('chest');
  const chest = page.getByRole('dialog', { name: 'Chest' });
  await chest.getByRole('button', { name: 'Hotbar 2: 1 bricks' }).click({ modifiers: ['Shift'] });
  await slot('Chest 1: 1 bricks').waitFor();
  await page.keyboard.press('e');
  await chest.waitFor({ state: 'hidden' });
  await slot('Hotbar 2: empty').waitFor();
});
