import { isDeepStrictEqual } from 'node:util';
import { isSupervised } from './supervisor-link.js';

/** Whether the command with these arguments can run under a supervisor, which a supervisor's own child cannot. */
export function canSupervise(args: readonly string[]): boolean {
  // A restart runs this process's own command line again, which is another if a program has called `runCli`.
  return !isSupervised && isDeepStrictEqual(args, process.argv.slice(2));
}

/** Runs this process's command line in a child process, and restarts that child when needed. */
export async function runSupervised(): Promise<void> {
  const { supervise } = await import('./supervise.js');
  process.exitCode = await supervise();
}
