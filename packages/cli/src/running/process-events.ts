import { bus, formatProblem, messageOf, type Problem, report, TwillError } from '@twillmc/core';
import { printError } from '../terminal.js';

/** The signals that ask a server to save and exit. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
// A package manager passes on the signal that the terminal has already sent, so one Ctrl-C can arrive twice.
const ECHO_MILLISECONDS = 1000;

/** Calls `stop` at Ctrl-C and its like. Asking again ends the process at once. Gives the function that undoes this. */
export function onStopSignal(stop: () => void): () => void {
  let askedAt: number | undefined;
  const handle = (): void => {
    askedAt ??= performance.now();
    stop();
    if (performance.now() - askedAt < ECHO_MILLISECONDS) return;
    printError('error: Ended before everything was saved');
    process.exit(130);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, handle);
  return () => {
    for (const signal of STOP_SIGNALS) process.off(signal, handle);
  };
}

/** Where a mod's own code threw, which its author needs to know. */
function origin({ cause }: Problem): string {
  if (!(cause instanceof Error) || cause instanceof TwillError) return '';
  const frames = String(cause.stack).match(/^ +at (?!.*\b(node|data):).*/gm) ?? [];
  return (process.env.TWILL_DEBUG ? frames : frames.slice(0, 1)).map((frame) => `\n${frame}`).join('');
}

/** Prints problems, and makes one of each error that nothing caught. Gives the function that undoes this. */
export function printProblems(): () => void {
  const printing = bus.on('problem', (problem) => printError(`problem: ${formatProblem(problem)}${origin(problem)}`));
  let lastMessage: string | undefined;
  // A throw in a mod's timer would otherwise end the server without saving.
  const uncaught = (cause: unknown): void => {
    const message = `Nothing caught this error: ${messageOf(cause)}`;
    if (message !== lastMessage) report({ code: 'UNCAUGHT_ERROR', message, cause });
    lastMessage = message;
  };
  process.on('uncaughtException', uncaught).on('unhandledRejection', uncaught);
  return () => {
    printing.dispose();
    process.off('uncaughtException', uncaught).off('unhandledRejection', uncaught);
  };
}
