import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listFiles, ROOT } from '@twillmc/dev-tools/workspace';
import { launchBrowser } from '@twillmc/test-support/browser';
import { temporaryFolder } from '@twillmc/test-support/test';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../src/serve-site.js';

// As on GitHub Pages, where a link that forgets the base leads nowhere.
const BASE = '/twill/';
const [WIDE, NARROW] = [1440, 375];
const out = mkdtempSync(join(tmpdir(), 'twill-'));
let site: Awaited<ReturnType<typeof serveSite>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;

const buildInto = (folder) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', 'packages/site/src/main.ts', folder], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: undefined, TWILL_SITE_BASE: BASE },
  });
const builtPages = () => listFiles(out, '.html').filter((path) => !path.startsWith(join(out, 'api')));

beforeAll(async () => {
  await buildInto(out);
  site = await serveSite(out, BASE);
  browser = await launchBrowser();
  return async () => {
    await browser.close();
    await site.close();
    rmSync(out, { recursive: true });
  };
}, 600_000);

async function open(path: string, width: number) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(site.url + path);
  return page;
}

test('the home page has the four paths, and each opens with code', async () => {
  const page = await open('', WIDE);
  const paths = ['A server mod', 'A bot on a modded server', 'A viewer', 'Coming from Fabric'];
  expect(await page.locator('.VPFeature .title').allInnerTexts()).toEqual(paths);
  for (const title of paths) {
    await page.locator('a.VPFeature', { hasText: title }).click();
    await page.locator('.VPSidebarItem.is-active', { hasText: title }).waitFor();
    await page.locator('.vp-doc .language-ts').first().waitFor();
    await page.getByRole('link', { name: 'Twill', exact: true }).click();
  }
});

test.each([
  ['boss bar', 'displays.html'],
  ['FOLDER_IN_USE', 'errors.html#folder_in_use'],
  ['getAttachedOrThrow', 'packages/attachments.html#attachmenttarget'],
  ['ClientPlayNetworking canSend', 'packages/networking.html#clientplaynetworking'],
  ['BlockApiCache', 'packages/lookup.html#blockapicache'],
])('a search for %s finds %s', async (words, target) => {
  const page = await open('', WIDE);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill(words);
  const firstResults = () => page.locator('.result').evaluateAll((links) => links.slice(0, 5).map((link) => link.href));
  await expect.poll(firstResults).toContainEqual(expect.stringContaining(target));
});

test('an export leads to its page in the API reference, and that back to the manual', async () => {
  const page = await open('packages/attachments.html', WIDE);
  await page.locator('#attachmentregistry + p').getByRole('link', { name: 'Details' }).click();
  await page.getByRole('heading', { name: 'createPersistent' }).first().waitFor();
  await page.getByRole('link', { name: 'Manual' }).first().click();
  await expect.poll(() => page.title()).toBe('The Twill manual | Twill');
});

test('every link and picture leads to a file of the site, and to an anchor in it', () => {
  const broken = builtPages().flatMap((path) => {
    const here = new URL(`file://${BASE}${path.slice(out.length + 1)}`);
    const links = readFileSync(path, 'utf8').match(/(?<=<(?:a|img) [^>]*(?:href|src)=")(?!https?:|data:)[^"]+/g) ?? [];
    const isBroken = (link) => {
      const { pathname, hash } = new URL(link, here);
      const file = join(
        out,
        decodeURI(pathname)
          .slice(BASE.length)
          .replace(/(^|\/)$/, '$1index.html'),
      );
      if (!pathname.startsWith(BASE) || !existsSync(file)) return true;
      return hash !== '' && !readFileSync(file, 'utf8').includes(`id="${decodeURI(hash.slice(1))}"`);
    };
    return [...new Set(links)].filter(isBroken).map((link) => `${here.pathname}: ${link}`);
  });
  expect(broken).toEqual([]);
});

test('no page is wider than a phone', async () => {
  const page = await browser.newPage({ viewport: { width: NARROW, height: 700 }, javaScriptEnabled: false });
  onTestFinished(() => page.close());
  const tooWide = [];
  for (const name of builtPages().map((path) => path.slice(out.length + 1))) {
    await page.goto(site.url + name);
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > NARROW) tooWide.push(name);
  }
  expect(tooWide).toEqual([]);
});

test('on a phone, the menu opens the sidebar', async () => {
  const page = await open('first-mod.html', NARROW);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.locator('.VPSidebar').getByRole('link', { name: 'Glossary' }).click();
  await expect.poll(() => page.title()).toBe('Glossary | Twill');
});

test('a folder that holds something else is not built into', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'notes.txt'), 'Mine');
  await expect(buildInto(folder)).rejects.toThrow('holds something other than a built site');
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('Mine');
});
