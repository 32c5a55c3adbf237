import { isDeepStrictEqual } from 'node:util';
import { isSupervised } from './supervisor-link.js';

/**
 * Runs the command under a supervisor, unless this process is the one that it has started. Gives whether it did.
 * @param args The arguments that the command was given.
 */
export async function runSupervised(args: readonly string[]): Promise<boolean> {
  // A restart runs this process's own command line again, which is another if a program has called `runCli`.
  if (isSupervised || !isDeepStrictEqual(args, process.argv.slice(2))) return false;
  const { supervise } = await import('./supervise.js');
  process.exitCode = await supervise();
  return true;
}
