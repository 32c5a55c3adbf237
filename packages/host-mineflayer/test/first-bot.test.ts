import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as codec from '@twillmc/codec';
import { Scope } from '@twillmc/core';
import * as hostMineflayer from '@twillmc/host-mineflayer';
import * as hostProtocol from '@twillmc/host-protocol';
import * as networking from '@twillmc/networking';
import { collectProblems } from '@twillmc/test-support/test';
import * as minecraftData from 'minecraft-data';
import * as minecraftProtocol from 'minecraft-protocol';
import * as mineflayer from 'mineflayer';
import { expect, onTestFinished, test } from 'vitest';

const page = readFileSync(new URL('../../../docs/first-bot.md', import.meta.url), 'utf8');
const blocks = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, text]) => text);
const blockStarting = (start) => blocks.find((text) => text.startsWith(start))!;

const MODULES = {
  '@twillmc/codec': codec,
  '@twillmc/host-mineflayer': hostMineflayer,
  '@twillmc/host-protocol': hostProtocol,
  '@twillmc/networking': networking,
  'minecraft-data': minecraftData,
  'minecraft-protocol': minecraftProtocol,
  mineflayer,
};
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs a file of the page on another port, in this process. Resolves with the variables named, and what it prints. */
async function run(file, port, names, modules = {}) {
  const body = blockStarting(`// ${file}`)
    .replace(/^import '.*\n|^export /gm, '')
    .replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(/^import (.+) from ('.+');$/gm, 'const $1 = modules[$2];')
    .replace('port: 25565', 'port');
  const printed: string[] = [];
  const program = new AsyncFunction('modules', 'console', 'port', `${body}\nreturn { ${names} };`);
  const scope = new Scope(file);
  onTestFinished(() => scope.dispose());
  const log = (line) => printed.push(line);
  return { ...(await scope.run(() => program({ ...MODULES, ...modules }, { log }, port))), printed };
}

const linesOf = (start) => blockStarting(start).trimEnd().split('\n');

async function leave(bot) {
  bot.quit();
  await Promise.all([once(bot, 'end'), bot.twill.closed]);
}

test("the guide's bots print what the guide says, on the guide's practice server", async () => {
  const problems = collectProblems();
  // The library takes the number 0 for its default port.
  const { server, printed } = await run('practice-server.ts', '0', 'server');
  onTestFinished(() => server.close());
  await expect.poll(() => printed).toEqual(['The practice server is listening']);
  const { port } = server.socketServer.address();

  const hungry = await run('bot.ts', port, 'bot');
  await expect.poll(() => hungry.printed).toEqual(linesOf('Joined'));
  await leave(hungry.bot);
  expect([printed.at(-1), hungry.printed.at(-1)]).toEqual(['Hungry joined', 'Disconnected']);

  const modules = { './greeting.js': await run('greeting.ts', port, 'ANSWER, GREET') };
  await run('answering-server.ts', port, '', modules);
  const polite = await run('greeter.ts', port, 'bot', modules);
  await expect.poll(() => polite.printed).toEqual(linesOf('Polite'));
  await leave(polite.bot);
  expect(problems).toEqual([]);
});
