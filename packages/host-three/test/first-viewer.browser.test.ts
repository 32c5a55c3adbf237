import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ResourceManager, ResourcePack } from '@twillmc/resources';
import { launchBrowser } from '@twillmc/test-support/browser';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const GUIDE = readFileSync(new URL('../../../docs/first-viewer.md', import.meta.url), 'utf8');
const PICTURE = readFileSync(new URL('../../../docs/images/first-viewer.png', import.meta.url));

/** The guide's code blocks, by the file name in their first line. */
const FILES = Object.fromEntries(
  [...GUIDE.matchAll(/^```(?:ts|html)\n((?:\/\/|<!--) (\S+).*?)^```/gms)].map(([, code, name]) => [name, code]),
);

const fromGuide = {
  name: 'guide',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/\w+\.js$/ }, ({ path, kind, namespace }) => {
      if (kind !== 'entry-point' && namespace !== 'guide') return undefined;
      return { path: `${basename(path, '.js')}.ts`, namespace: 'guide' };
    });
    bundler.onLoad({ filter: /./, namespace: 'guide' }, ({ path }) => ({
      contents: FILES[path],
      loader: 'ts',
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    }));
  },
};

async function serveGuide() {
  const files = { '/': FILES['index.html'] };
  for (const name of ['main', 'worker']) {
    const { outputFiles } = await build({
      entryPoints: [`./${name}.js`],
      plugins: [fromGuide],
      conditions: ['twill-source'],
      format: 'esm',
      bundle: true,
      write: false,
    });
    files[`/${name}.ts`] = outputFiles[0].text;
  }
  const server = createServer(({ url }, response) => {
    const type = url === '/' ? 'text/html' : 'text/javascript';
    response.writeHead(files[url] ? 200 : 404, { 'Content-Type': type }).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

function decode(png) {
  const pack = ResourcePack.fromFiles('picture', { 'assets/test/picture.png': png });
  return new ResourceManager([pack]).getResource('test:picture.png').image();
}

test('the program of "A viewer" draws the picture on its page', async () => {
  const { width, height, data: expected } = decode(PICTURE);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width, height } });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(await serveGuide());

  const shareThatDiffers = async () => {
    const { data } = decode(await page.screenshot());
    return data.filter((byte, at) => Math.abs(byte - expected[at]) > 24).length / data.length;
  };
  await expect.poll(shareThatDiffers, { timeout: 90_000 }).toBeLessThan(0.005);
  expect(errors).toEqual([]);
});
