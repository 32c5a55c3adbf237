import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

type Methods = Record<string, (...args: never[]) => Promise<unknown>>;

const PATIENCE_MILLISECONDS = 180_000;

/** In a child process: answers the parent's calls, and ends with the parent. */
export function answerCalls(methods: Methods): void {
  process.on('disconnect', () => process.exit());
  // A rejection is left unhandled, which prints it and ends the process.
  process.on('message', async ({ method, args }: { method: string; args: never[] }) => {
    process.send?.({ result: await methods[method]?.(...args) });
  });
  process.send?.({});
}

/** A process that takes one call at a time. Twill prints the problems that nobody listens to, so it must stay silent. */
export class Child<Api extends Methods> {
  readonly #name: string;
  readonly #process: ChildProcess;
  readonly #closed: Promise<unknown>;
  readonly #ready: Promise<unknown>;

  constructor(name: string, entry: URL, onOutput: (line: string) => void) {
    this.#name = name;
    const execArgv = [...process.execArgv, '--expose-gc', '--no-deprecation'];
    this.#process = fork(fileURLToPath(entry), { execArgv, silent: true });
    this.#closed = once(this.#process, 'close');
    for (const input of [this.#process.stdout, this.#process.stderr]) {
      if (input) createInterface({ input }).on('line', (line) => onOutput(`${name}: ${line}`));
    }
    this.#ready = this.#answer('start');
    // The first call gets the error.
    this.#ready.catch(() => {});
  }

  /** Rejects if the process ends, or takes three minutes. */
  async call<Method extends keyof Api & string>(
    method: Method,
    ...args: Parameters<Api[Method]>
  ): Promise<Awaited<ReturnType<Api[Method]>>> {
    await this.#ready;
    this.#process.send({ method, args }, () => {});
    return (await this.#answer(method)) as Awaited<ReturnType<Api[Method]>>;
  }

  /** Ends the process, and waits for the last of its output. */
  async end(): Promise<void> {
    this.#process.kill('SIGKILL');
    await this.#closed;
  }

  async #answer(what: string): Promise<unknown> {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const answer = once(this.#process, 'message', { signal }).catch(() => undefined);
    const message = await Promise.race([answer, this.#closed.then(() => undefined)]);
    if (!message) throw new Error(`The ${this.#name} process did not finish "${what}"`);
    return message[0].result;
  }
}
