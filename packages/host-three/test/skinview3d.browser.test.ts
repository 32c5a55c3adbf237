import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@twillmc/test-support/browser';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

test('a real skinview3d viewer, with its own three.js, looks the same and gains a hat', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('skinview3d-page.ts', import.meta.url))],
    conditions: ['twill-source'],
    bundle: true,
    write: false,
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => /THREE|Twill/.test(message.text()) && errors.push(message.text()));
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(errors).toEqual([]);

  const { alone, attached, withHat, disposed } = await page.evaluate(() => globalThis.results);
  for (const color of ['green', 'blue']) {
    expect(attached[color].pixels / alone[color].pixels).toBeCloseTo(1, 1);
    expect(attached[color].y).toBeCloseTo(alone[color].y, 0);
  }
  expect(attached.red.pixels).toBe(0);
  expect(withHat.red.pixels).toBeGreaterThan(200);
  expect(withHat.red.y).toBeLessThan(withHat.green.y - 10);
  expect(disposed).toEqual(alone);
});
