import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { temporaryFolder } from './test.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const TSX = pathToFileURL(createRequire(join(ROOT, 'package.json')).resolve('tsx')).href;
const FROM_SOURCE = ['--conditions=twill-source', '--import', TSX, join(ROOT, 'packages/cli/src/bin.ts')];
const BUILT = join(ROOT, 'packages/cli/dist/bin.js');
// In a launch of a few seconds, optimising code costs more than it saves, unless the real server makes its chunks.
const SHORT_LIVED = ['--no-opt', '--single-threaded-gc', '--min-semi-space-size=16', '--initial-old-space-size=256'];
// What Chromium logs while a page waits for its server to come back.
const SERVER_AWAY =
  /^WebSocket connection to .* failed|^Failed to load resource: net::ERR_(CONNECTION_|EMPTY_RESPONSE|INCOMPLETE_CHUNKED|CONTENT_LENGTH_MISMATCH)/;

function checkoutProgram(command: string | undefined): readonly string[] {
  // The browser tests run it from its sources, as `pnpm start` does.
  if (!process.env.TWILL_TEST_BUILT) return FROM_SOURCE;
  return command === 'serve' ? [BUILT] : [...SHORT_LIVED, BUILT];
}

/** How to run the `twill` command. */
export interface TwillOptions {
  /** Default: the repository's top folder. */
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Node's arguments before the command's own. Default: those that run the checkout's command. */
  readonly program?: readonly string[];
  /** The path of Node. Default: that of this process. */
  readonly node?: string;
}

/** The `twill` command in a process of its own, which is killed when the test ends. */
export class TwillProcess {
  readonly child: ChildProcessWithoutNullStreams;
  /** Resolves with the exit code, once all output is in. */
  readonly exited: Promise<number | null>;
  /** Standard output and standard error so far. */
  output = '';

  constructor(
    args: readonly string[],
    { cwd = ROOT, env, program = checkoutProgram(args[0]), node = process.execPath }: TwillOptions = {},
  ) {
    this.child = spawn(node, [...program, ...args], { cwd, env: { ...process.env, INIT_CWD: '', ...env } });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.output += text;
        this.child.emit('output');
      });
    }
    this.exited = once(this.child, 'close').then(([code]) => code);
    onTestFinished(async () => void (await this.stop('SIGKILL')));
  }

  /** The first match in the output, once there is one. Rejects with the output if the process ends first. */
  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (let ended = false; ; ) {
      const match = pattern.exec(this.output);
      if (match) return match;
      if (ended) throw new Error(`twill ended without printing ${pattern}:\n${this.output}`);
      ended = await Promise.race([once(this.child, 'output').then(() => false), this.exited.then(() => true)]);
    }
  }

  /** Types a line into the console. */
  type(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  /** Sends Ctrl-C or another signal, and gives the exit code. */
  stop(signal: NodeJS.Signals = 'SIGINT'): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Options of {@link startDev}. */
export interface DevOptions extends TwillOptions {
  /** Folders, such as `examples/thirst`. Default: every example. */
  readonly mods?: readonly string[];
  /** Default: a temporary folder. */
  readonly dir?: string;
  /** More arguments. */
  readonly args?: readonly string[];
}

/** Options of a player's page: Playwright's, such as `viewport` and `colorScheme`, and these. */
export interface PlayerOptions extends BrowserContextOptions {
  /** Errors and problems in the page that do not fail the test. */
  readonly allowErrors?: RegExp;
  /** Called before the page loads, to watch it from the start. */
  readonly prepare?: (page: Page) => unknown;
}

/** A running `twill dev`. */
export interface DevServer {
  readonly url: string;
  readonly dir: string;
  /** Replaced by each restart. */
  readonly process: TwillProcess;
  /** Opens a player's page, and resolves once they are in the game. An error or problem in it fails the test. */
  openPlayer(name: string, options?: PlayerOptions): Promise<Page>;
  /** Stops with Ctrl-C, runs `meanwhile`, and starts a new process on the same port and folder. */
  restart(meanwhile?: () => unknown): Promise<void>;
}

/** Resolves once a page's header shows this state of the connection. */
export function waitForState(page: Page, state: 'connected' | 'waiting' | 'disconnected'): Promise<void> {
  return page.locator(`twill-header [data-state=${state}]`).waitFor();
}

/** Types a command into a page's command line, and sends it. */
export async function runCommand(page: Page, line: string): Promise<void> {
  const field = page.getByRole('combobox', { name: 'Command' });
  await field.fill(line);
  await field.press('Enter');
}

async function openPage(browser: Browser, url: string, options: PlayerOptions): Promise<Page> {
  const { allowErrors, prepare, ...contextOptions } = options;
  const context = await browser.newContext(contextOptions);
  const errors: string[] = [];
  context.setDefaultTimeout(60_000);
  context.on('weberror', (event) => errors.push(event.error().stack ?? event.error().message));
  context.on('console', (message) => {
    const text = message.text();
    if (message.type() === 'error' ? !SERVER_AWAY.test(text) : text.startsWith('Twill: ')) errors.push(text);
  });
  onTestFinished(async () => {
    await context.close();
    expect(
      errors.filter((text) => !allowErrors?.test(text)),
      `errors in ${url}`,
    ).toEqual([]);
  });
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(url);
  await waitForState(page, 'connected');
  return page;
}

/**
 * Starts `twill dev` on a free port, until the test ends. Chromium starts with the first player.
 *
 * @example
 * const dev = await startDev({ mods: ['examples/thirst'] });
 * const alex = await dev.openPlayer('Alex');
 * await alex.getByRole('button', { name: 'Drink' }).click();
 */
export async function startDev(options: DevOptions = {}): Promise<DevServer> {
  const { mods = [], dir = temporaryFolder(), args = [] } = options;
  const launch = (port: string): TwillProcess =>
    new TwillProcess(['dev', ...mods, '--port', port, '--dir', dir, ...args], options);
  const ready = async (): Promise<string> => (await current.waitFor(/^Playground: (\S+)\n/m))[1] as string;
  let current = launch('0');
  let browser: Promise<Browser> | undefined;
  onTestFinished(async () => (await browser)?.close());
  const url = await ready();
  return {
    url,
    dir,
    get process() {
      return current;
    },
    async openPlayer(name, playerOptions = {}) {
      browser ??= import('./browser.js').then(({ launchBrowser }) => launchBrowser());
      return openPage(await browser, `${url}?name=${encodeURIComponent(name)}`, playerOptions);
    },
    async restart(meanwhile) {
      expect(await current.stop(), current.output).toBe(0);
      await meanwhile?.();
      current = launch(new URL(url).port);
      await ready();
    },
  };
}
