import { report } from './problems.js';

const NAMED_AFTER = 5000;

/** What is waited for, and for how long. */
export interface Patience {
  /** As the start of a sentence: `The command /backup`. */
  readonly role: string;
  readonly mod: string | undefined;
  /** In milliseconds. */
  readonly timeout: number;
}

/** Waits until a mod's work has settled, but not for ever. The mod is named after five seconds. It never rejects. */
export async function waitForMod(work: unknown, { role, mod, timeout }: Patience): Promise<void> {
  const after = (milliseconds: number): string => `${role} has not finished after ${milliseconds / 1000} s`;
  const timers: ReturnType<typeof setTimeout>[] = [];
  const givenUp = new Promise<void>((resolve) => {
    const name = (): void =>
      report({ code: 'MOD_SLOW', mod, message: `${after(NAMED_AFTER)}. It has ${timeout / 1000} s in all` });
    const giveUp = (): void => {
      report({ code: 'MOD_HUNG', mod, message: `${after(timeout)}. The server goes on without waiting for it` });
      resolve();
    };
    timers.push(setTimeout(name, NAMED_AFTER), setTimeout(giveUp, timeout));
  });
  await Promise.race([Promise.allSettled([work]), givenUp]);
  for (const timer of timers) clearTimeout(timer);
}
