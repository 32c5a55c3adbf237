import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test } from 'vitest';

const SLOW = 180_000;
const ADDRESS = /^Minecraft 1\.21\.4: 127\.0\.0\.1:(\d+) \(online mode (on|off)\)\n/m;

function folderWith(properties: string | Uint8Array): string {
  const dir = temporaryFolder();
  writeFileSync(join(dir, 'server.properties'), properties);
  return dir;
}

const serve = (dir: string, ...args: string[]) => new TwillProcess(['serve', 'examples/thirst', '--dir', dir, ...args]);

async function joinAsAlex(twill: TwillProcess) {
  const [, port, onlineMode] = await twill.waitFor(ADDRESS);
  // Joining a server in online mode would have it ask Mojang.
  expect(onlineMode).toBe('off');
  const bot = createBot({ host: '127.0.0.1', port: Number(port), username: 'Alex', version: '1.21.4' });
  onTestFinished(() => void bot._client.socket.destroy());
  await once(bot, 'spawn');
  return bot;
}

test(
  'it serves what server.properties says, unless a flag differs, and Ctrl-C saves',
  async () => {
    const dir = folderWith(
      'server-port=1\nserver-ip=\nonline-mode=true\ngamemode=creative\nlevel-type=minecraft\\:flat\nview-distance=1\nmax-players=7\n',
    );
    const first = serve(dir, '--port', '0', '--no-online-mode');
    const bot = await joinAsAlex(first);
    expect([bot.game.gameMode, bot.game.maxPlayers, bot.entity.position.y]).toEqual(['creative', 7, 5]);
    bot.chat('Hello');
    for (const line of ['give Alex apple 3', 'op Alex', 'thirst set Alex 9']) first.type(line);
    await first.waitFor(/Opped Alex\n.*is now 9\n/s);
    await first.waitFor(/^<Alex> Hello$/m);
    expect(first.output).not.toContain('Reloaded');
    writeFileSync(join(dir, 'config/thirst.json'), '{ "rate": 77 }');
    await first.waitFor(/^Reloaded .*config.thirst\.json$/m);
    expect([await first.stop(), first.output]).toEqual([0, expect.stringMatching(/Alex left\nSaved and stopped\n$/)]);

    const second = serve(dir, '--port', '0', '--no-online-mode');
    expect((await joinAsAlex(second)).inventory.items()).toMatchObject([{ name: 'apple', count: 3 }]);
    second.type('stop');
    expect(await second.exited).toBe(0);
  },
  SLOW,
);

test(
  'a port that is taken is explained',
  async () => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await once(taken, 'listening');
    const twill = serve(folderWith(`server-port=${taken.address().port}`));
    expect([await twill.exited, twill.output]).toEqual([
      1,
      expect.stringMatching(/^error: Port \d+ is already in use[^\n]*\n$/),
    ]);
  },
  SLOW,
);

test(
  'without the Prismarine packages, it says what to install',
  async () => {
    const hooks = `export function resolve(name, context, next) { return next(name, name === '@twillmc/host-flying-squid' ? { ...context, parentURL: 'file:///' } : context); }`;
    const register = `import { register } from 'node:module'; register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});`;
    const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(register)}` };
    const twill = new TwillProcess(['serve', '--dir', temporaryFolder(), '--port', '0'], { env });
    expect([await twill.exited, twill.output]).toEqual([1, expect.stringContaining('npx twill add host-flying-squid')]);
  },
  SLOW,
);
