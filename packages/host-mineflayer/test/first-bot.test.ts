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

/** Runs a file of the page on another port, in this process. Resolves with its variable `name`, and what it prints. */
async function run(file, port, name) {
  const body = blockStarting(`// ${file}`)
    .replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(/^import (.+) from ('.+');$/gm, 'const $1 = modules[$2];')
    .replace('port: 25565', 'port');
  const printed: string[] = [];
  const program = new AsyncFunction('modules', 'console', 'port', `${body}\nreturn ${name};`);
  const scope = new Scope(file);
  onTestFinished(() => scope.dispose());
  const value = await scope.run(() => program(MODULES, { log: (line) => printed.push(line) }, port));
  return [value, printed];
}

test("the guide's bot prints what the guide says, on the guide's practice server", async () => {
  const problems = collectProblems();
  // The library takes the number 0 for its default port.
  const [server, serverOutput] = await run('practice-server.ts', '0', 'server');
  onTestFinished(() => server.close());
  await expect.poll(() => serverOutput).toEqual(['The practice server is listening']);

  const [bot, botOutput] = await run('bot.ts', server.socketServer.address().port, 'bot');
  await expect.poll(() => botOutput).toEqual(blockStarting('Joined').trimEnd().split('\n'));
  bot.quit();
  await Promise.all([once(bot, 'end'), bot.twill.closed]);

  expect([serverOutput.at(-1), botOutput.at(-1), problems]).toEqual(['Hungry joined', 'Disconnected', []]);
});
