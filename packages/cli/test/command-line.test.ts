import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { startDev, TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, onTestFinished, test } from 'vitest';
import { run } from './run-in-process.js';
import { writeMod } from './write-mod.js';

test('every command has help', async () => {
  const { code, output } = await run('--help');
  const commands = [...output.split('Commands:')[1].matchAll(/^ {2}(?!help)(\w+)/gm)].map((match) => match[1]);
  expect([code, commands]).toEqual([0, expect.arrayContaining(['dev'])]);
  for (const name of commands) {
    expect(await run(name, '--help')).toEqual({ code: 0, output: expect.stringContaining(`Usage: twill ${name}`) });
  }
});

test.each([
  [['dve'], "unknown command 'dve' (Did you mean dev?)"],
  [['dev', '--prot', '1'], 'Did you mean --port?'],
  [['dev', '--port', '65536'], 'from 0 to 65535'],
  [['dev', '--port', '80a'], 'from 0 to 65535'],
  [['dev', '--host', ''], 'Give an address'],
  [['dev', '--host', 'localhost:80'], 'without a port'],
  [['dev', '--dir', ''], 'Name a folder'],
  [['dev', 'examples/thrist'], 'Did you mean "thirst"?'],
])('%j fails with one line', async (args, message) => {
  const { code, output } = await run(...args);
  expect(output).toMatch(/^error: .*\n$/);
  expect(output).toContain(message);
  expect(code).toBe(1);
});

test('a port that is taken is said to be, and nothing is written', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address() as { port: number };
  const dir = temporaryFolder();
  const twill = new TwillProcess(['dev', 'examples/thirst', '--port', `${port}`, '--dir', dir]);
  expect(await twill.exited).toBe(1);
  expect(twill.output).toMatch(
    new RegExp(`^error: Port ${port} is already in use on 127.0.0.1.*--port \\(LISTEN_FAILED\\)\n$`),
  );
  expect(readdirSync(dir)).toEqual([]);
});

test('a folder that is in use, or is a file, is refused', async () => {
  const { dir } = await startDev({ mods: ['examples/thirst'] });
  writeFileSync(join(dir, 'file'), '');
  for (const [folder, message] of [
    [dir, /^error: Another server is using .* another folder with --dir \(FOLDER_IN_USE\)\n$/],
    [join(dir, 'file'), /^error: .*it is a file.*\n$/],
  ] as const) {
    const twill = new TwillProcess(['dev', 'examples/thirst', '--port', '0', '--dir', folder]);
    expect(await twill.exited).toBe(1);
    expect(twill.output).toMatch(message);
  }
});

test('under a package script, a path is relative to where it was written', async () => {
  const project = temporaryFolder();
  const typedIn = join(project, 'deep');
  writeFileSync(join(project, 'package.json'), JSON.stringify({ scripts: { start: 'twill dev ./scripted' } }));
  writeMod(project, 'scripted');
  writeMod(typedIn, 'typed');
  const env = { INIT_CWD: typedIn, npm_lifecycle_event: 'start' };
  const dev = await startDev({ mods: ['./scripted', './typed'], dir: 'saves', cwd: project, env });
  expect(dev.process.output).toContain('Mods: scripted 1.0.0, typed 1.0.0');
  expect(existsSync(join(typedIn, 'saves/world'))).toBe(true);
});

test('with no mod named, it runs the one it is in, whatever a script further up was started from', async () => {
  const cwd = writeMod(temporaryFolder(), 'here');
  const elsewhere = writeMod(temporaryFolder(), 'elsewhere');
  const twill = new TwillProcess(['dev', '--port', '0'], { cwd, env: { INIT_CWD: elsewhere } });
  await twill.waitFor(/Mods: here 1.0.0\n/);
  expect(existsSync(join(cwd, 'run/world'))).toBe(true);
});

const KEEPER = `import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { CommandManager } from '@twillmc/game';
import { z } from 'zod';
const COUNT = AttachmentRegistry.builder<number>().persistent(z.int32()).buildAndRegister('keeper:count');
export default () => {
  setInterval(() => {}, 1000);
  CommandManager.register('count', {
    executes(_, source) {
      const world = AttachmentTarget.of(source.server.overworld);
      world.modifyAttached(COUNT, (count = 0) => count + 1);
      source.sendFeedback('Counted ' + world.getAttached(COUNT) + '\\x1b[2J');
    },
  });
  CommandManager.register('quit', { executes: (_, source) => void source.server.stop() });
  CommandManager.register('later', { executes: () => void setTimeout(() => { throw new Error('Too late'); }) });
};`;

test('each way to stop saves and exits, though a mod left a timer', async () => {
  const mod = writeMod(temporaryFolder(), 'keeper', { 'server.ts': KEEPER });
  const dir = temporaryFolder();
  const ways = [
    (twill) => {
      // Once from the terminal, and once from the package manager.
      twill.stop();
      twill.stop();
    },
    (twill) => twill.type('quit'),
    (twill) => twill.type('/STOP\r'),
    (twill) => twill.stop('SIGTERM'),
  ];
  for (const [i, stop] of ways.entries()) {
    const twill = new TwillProcess(['dev', mod, '--port', '0', '--dir', dir]);
    twill.type('count');
    expect((await twill.waitFor(/Counted (\d+)/))[1]).toBe(`${i + 1}`);
    stop(twill);
    expect(await twill.exited).toBe(0);
    expect(twill.output).toMatch(/Saved and stopped\n$/);
    expect(twill.output).not.toContain('\x1b');
  }
}, 180_000);

test('when stopping hangs, asking again exits, and says that it has not saved', async () => {
  const source = `import { ServerLifecycleEvents } from '@twillmc/game';
export default () => void ServerLifecycleEvents.SERVER_STOPPING.register(() => new Promise(() => {}));`;
  const { process: twill } = await startDev({ mods: [writeMod(temporaryFolder(), 'stuck', { 'server.ts': source })] });
  const interrupt = () => {
    twill.stop();
    return twill.child.exitCode;
  };
  await expect.poll(interrupt, { interval: 300 }).toBe(130);
  await twill.waitFor(/Ended before everything was saved/);
});

test("the server outlives a mod's failures and the end of its input", async () => {
  const mods = temporaryFolder();
  writeMod(mods, 'keeper', { 'server.ts': KEEPER });
  writeMod(mods, 'faulty', { 'server.ts': 'export default () => { throw new Error("No luck"); };' });
  const { url, process: twill } = await startDev({ mods: [mods] });
  twill.child.stdin.end('later\n');
  await twill.waitFor(/problem: .*Too late \(UNCAUGHT_ERROR\)\n +at .*server\.ts/);
  expect(twill.output).toMatch(/problem: \[faulty\] .*No luck/);
  expect(twill.output).toContain('Mods: keeper 1.0.0\n');
  expect((await fetch(url)).status).toBe(200);
});

test('mods can import every base package and module without installing it', () => {
  const packages = new URL('../..', import.meta.url);
  const manifestOf = (name) => JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));
  const { dependencies } = manifestOf('cli');
  const forMods = readdirSync(packages).filter(
    (name) => !/^(host-|store-|cli$)/.test(name) && !manifestOf(name).private,
  );
  expect(forMods.filter((name) => !(`@twillmc/${name}` in dependencies))).toEqual([]);
});
