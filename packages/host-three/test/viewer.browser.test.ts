import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@twillmc/test-support/browser';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { floorOf, PACK } from './viewer-files.js';

const SCRIPTS = {
  '/page.js': 'viewer-page.ts',
  '/viewer-worker.js': '../src/viewer-worker.ts',
  '/mod-worker.js': 'viewer-mod-worker.ts',
};

async function serve() {
  const files = {
    '/': '<script type="module" src="/page.js"></script>',
    '/pack.zip': PACK,
    '/floor.schem': floorOf('stone'),
  };
  for (const [path, source] of Object.entries(SCRIPTS)) {
    const entryPoints = [fileURLToPath(new URL(source, import.meta.url))];
    const bundled = await build({
      entryPoints,
      conditions: ['twill-source'],
      format: 'esm',
      bundle: true,
      write: false,
    });
    files[path] = bundled.outputFiles[0].text;
  }
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(files[url] ? 200 : 404, { 'Content-Type': type }).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test("workers mesh, a mod's worker changes the models, and without workers the page meshes", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(await serve());
  const show = (script?) => page.evaluate((path) => globalThis.show(path), script);
  const usual = { before: [200, 0, 0], after: [0, 200, 0], sections: 4, problems: [], failure: 'DOWNLOAD_FAILED' };

  expect(await show()).toEqual(usual);
  expect(await show('/mod-worker.js')).toEqual({ ...usual, before: [0, 0, 200] });
  expect(await show('/absent.js')).toMatchObject({ ...usual, problems: expect.arrayContaining(['WORKER_FAILED']) });
  await expect.poll(() => page.workers()).toEqual([]);
  expect(errors).toEqual([]);
});
