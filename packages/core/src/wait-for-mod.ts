import { report } from './problems.js';

const WARN_AFTER = 5000;

/** What is waited for, and for how long. */
export interface WaitForModOptions {
  /** As the start of a sentence: `The command /backup`. */
  readonly role: string;
  readonly mod: string | undefined;
  /** In milliseconds. */
  readonly timeout: number;
}

/** Waits for a mod's work to resolve or reject, up to `timeout`. It warns after five seconds, and never rejects. */
export async function waitForMod(work: unknown, { role, mod, timeout }: WaitForModOptions): Promise<void> {
  const after = (milliseconds: number): string => `${role} has not finished after ${milliseconds / 1000} s`;
  const timers: ReturnType<typeof setTimeout>[] = [];
  const givenUp = new Promise<void>((resolve) => {
    const warn = (): void =>
      report({ code: 'MOD_SLOW', mod, message: `${after(WARN_AFTER)}. It has ${timeout / 1000} s in all` });
    const giveUp = (): void => {
      report({ code: 'MOD_HUNG', mod, message: `${after(timeout)}. The server goes on without waiting for it` });
      resolve();
    };
    timers.push(setTimeout(warn, WARN_AFTER), setTimeout(giveUp, timeout));
  });
  await Promise.race([Promise.allSettled([work]), givenUp]);
  for (const timer of timers) clearTimeout(timer);
}
