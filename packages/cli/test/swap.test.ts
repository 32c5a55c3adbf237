import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createWebSocketTransport } from '@twillmc/networking/host';
import { SandboxClient } from '@twillmc/sandbox/client';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { createBot } from 'mineflayer';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { writeMod } from './write-mod.js';

const SLOW = 180_000;

const common = (start = 0, unit = 'coins') => `import { AttachmentRegistry } from '@twillmc/attachments';
import { Block } from '@twillmc/content';
const START = ${start};
export const COINS = AttachmentRegistry.createDefaulted('bank:coins', () => START);
export const VAULT = Block.register('bank:vault', {});
export const format = (coins: number) => \`\${coins} ${unit}\`;`;

const server = (word: string, extra = '') => `import { AttachmentTarget } from '@twillmc/attachments';
import { defineConfig, ConfigOption } from '@twillmc/config';
import { CommandManager, ServerLifecycleEvents, ServerPlayerEvents } from '@twillmc/game';
import { COINS, format } from './main.js';
const CONFIG = defineConfig('bank', { wage: ConfigOption.integer(5) });
const paid = new Set<string>();
export default function initialize() {
  ServerLifecycleEvents.SERVER_STARTED.register(() => console.log('${word} started'));
  ServerLifecycleEvents.SERVER_STOPPING.register(() => console.log('${word} stopping'));
  ServerPlayerEvents.JOIN.register(({ name }) => console.log('${word} meets ' + name));
  CommandManager.register('pay', {
    executes(_, { server, sendFeedback }) {
      const target = AttachmentTarget.of(server.players[0]);
      target.setAttached(COINS, target.getAttachedOrCreate(COINS) + CONFIG.values.wage);
      paid.add('${word}');
      sendFeedback(\`${word}: \${format(target.getAttached(COINS))}, by \${[...paid]}\`);
    },
  });
  ${extra}
}`;

const FUEL = `import { FuelRegistryEvents } from '@twillmc/data-packs';
export default () => void FuelRegistryEvents.BUILD.register(() => console.log('fuels are built'));`;

const announcing = (id: string) => `import { ServerLifecycleEvents } from '@twillmc/game';
export default () => {
  console.log('${id} runs');
  ServerLifecycleEvents.SERVER_STARTED.register(() => console.log('${id} started'));
};`;

/** Gives a function that does something, and gives what the command prints from then until a pattern. */
function listenTo(twill: TwillProcess) {
  return async (act: () => unknown, pattern: RegExp) => {
    twill.output = '';
    act();
    await twill.waitFor(pattern);
    return twill.output;
  };
}

test(
  'twill dev swaps what it can, keeps the old code after a broken save, and says why it restarts',
  async () => {
    const mods = join(temporaryFolder(), 'my mods #1');
    const bank = writeMod(mods, 'bank', { 'main.ts': common(), 'server.ts': server('one') });
    writeMod(mods, 'shop', { 'server.ts': announcing('shop') }, { depends: { bank: '*' } });
    const other = writeMod(mods, 'other', {
      'server.ts': announcing('other'),
      'data/other/tags/item/a.json': '{ "values": [] }',
    });
    const twill = new TwillProcess(['dev', mods, '--port', '0', '--dir', temporaryFolder()]);
    const [, url] = await twill.waitFor(/^Playground: http(\S+)\n/m);
    const alex = new SandboxClient(createWebSocketTransport(new WebSocket(`ws${url}game`)), { name: 'Alex' });
    onTestFinished(() => alex.disconnect());
    await alex.joined;
    const after = listenTo(twill);
    const save = (file: string, text: string, pattern: RegExp) =>
      after(() => writeFileSync(join(bank, file), text), pattern);
    const pay = async () => /^\w+: .*/m.exec(await after(() => twill.type('pay'), /, by .*\n/))?.[0];
    expect(await pay()).toBe('one: 5 coins, by one');

    // The attachment is not even saved, and the config is defined in the very file that changes.
    const swapped = await save('server.ts', server('two'), /Swapped bank, shop in \d+ ms\n/);
    expect(swapped).toMatch(/^one stopping\nshop runs\ntwo started\nshop started\ntwo meets Alex\n[^\n]*\n$/);
    expect(await pay()).toBe('two: 10 coins, by one,two');
    await save('main.ts', common(0, 'gold'), /Swapped bank, shop/);
    expect(await pay()).toBe('two: 15 gold, by one,two');

    const broken = [
      [`\n\nexport default (;`, /server\.ts:3: Cannot compile this: Unexpected ";"/],
      [server('bad').replace('format }', 'format, nothing }').concat('nothing()'), /No matching export .* "nothing"/],
      [`${server('bad')}\nthrow new Error('At import');`, /failed as it was imported: At import.*\n.*server\.ts:21/],
      [server('bad', `throw new Error('At start');`), /failed: At start.*\n.*server\.ts:19/],
    ] as const;
    for (const [index, [text, problem]] of broken.entries()) {
      await save('server.ts', text, /The old code keeps running\n/);
      await twill.waitFor(problem);
      expect(await pay()).toBe(`two: ${20 + 5 * index} gold, by one,two`);
    }
    await save('server.ts', server('three'), /Swapped bank, shop/);
    expect(await pay()).toBe('three: 40 gold, by one,two,three');
    expect(await after(() => writeFileSync(join(other, 'server.ts'), FUEL), /Swapped other/)).toMatch(
      /^fuels are built/,
    );
    const tag = join(other, 'data/other/tags/item/a.json');
    await after(() => writeFileSync(tag, '{ "values": ["apple"] }'), /fuels are built\n.*Reloaded the data packs/);
    expect(alex.closeReason).toBeUndefined();

    expect(await save('main.ts', common(100), /^Playground: /m)).toContain(
      'Restarting: COINS in main.ts has to run again because START in main.ts has changed, and it defines the attachment type bank:coins\n',
    );
    expect([await twill.stop(), twill.output]).toEqual([0, expect.stringContaining(`Playground: http${url}`)]);
  },
  SLOW,
);

test(
  'twill serve --watch swaps under a connected bot',
  async () => {
    const greeting = (word: string) => `import { CommandManager } from '@twillmc/game';
export default () => void CommandManager.register('${word}', { executes: (_, source) => source.sendFeedback('${word}!') });`;
    const mod = writeMod(temporaryFolder(), 'greeter', { 'server.ts': greeting('hello') });
    const dir = temporaryFolder();
    writeFileSync(join(dir, 'server.properties'), 'level-type=flat\nview-distance=1\n');
    const twill = new TwillProcess(['serve', mod, '--watch', '--port', '0', '--no-online-mode', '--dir', dir]);
    const [, port] = await twill.waitFor(/^Minecraft 1\.21\.4: 127\.0\.0\.1:(\d+) \(online mode off\)\n/m);
    const bot = createBot({ host: '127.0.0.1', port: Number(port), username: 'Alex', version: '1.21.4' });
    onTestFinished(() => void bot._client.socket.destroy());
    await once(bot, 'spawn');
    writeFileSync(join(mod, 'server.ts'), greeting('howdy'));
    await twill.waitFor(/Swapped greeter/);
    bot.chat('/howdy');
    await bot.awaitMessage('howdy!');
    expect(twill.output).not.toContain('Alex left');
    expect([await twill.stop(), twill.output]).toEqual([0, expect.stringMatching(/Saved and stopped\n$/)]);
  },
  SLOW,
);
