import { once } from 'node:events';
import { createServer } from 'node:http';
import { Management } from '@twillmc/management';
import { launchBrowser } from '@twillmc/test-support/browser';
import { asMod } from '@twillmc/test-support/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { manage, SECRET, WRONG_SECRET } from './support.js';

async function serveSite() {
  const site = createServer((_, response) => response.end('A panel')).listen(0, '127.0.0.1');
  onTestFinished(() => void site.close());
  await once(site, 'listening');
  return `http://127.0.0.1:${site.address().port}`;
}

function callFromPage([url, protocols]) {
  return new Promise((resolve) => {
    const socket = new WebSocket(url, protocols);
    socket.onopen = () => socket.send('{"id": 1, "method": "demo:origin"}');
    socket.onmessage = ({ data }) => resolve([socket.protocol, JSON.parse(data).result]);
    socket.onerror = () => resolve('refused');
  });
}

test('a page connects by sub-protocol from an allowed origin, and anything else gets 401', async () => {
  asMod('demo', () =>
    Management.namespace('demo').method('origin', { result: z.string(), handler: (_s, _p, { origin }) => origin }),
  );
  const [allowed, other] = [await serveSite(), await serveSite()];
  const { listener } = await manage({ allowedOrigins: [allowed] });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const attempt = async (origin, protocols) => {
    const page = await browser.newPage();
    const errors = [];
    page.on('websocket', (socket) => socket.on('socketerror', (error) => errors.push(error)));
    await page.goto(origin);
    const outcome = await page.evaluate(callFromPage, [listener.url, protocols]);
    return outcome === 'refused' ? vi.waitUntil(() => errors[0], 10_000) : outcome;
  };

  expect(await attempt(allowed, ['minecraft-v1', SECRET])).toEqual(['minecraft-v1', allowed]);
  // These are Chromium's words for a 401. For any other status, it gives the number.
  const unauthorized = /HTTP Authentication failed|: 401/;
  expect(await attempt(other, ['minecraft-v1', SECRET])).toMatch(unauthorized);
  expect(await attempt(allowed, ['minecraft-v1', WRONG_SECRET])).toMatch(unauthorized);
  expect(await attempt(allowed, [])).toMatch(unauthorized);
});
