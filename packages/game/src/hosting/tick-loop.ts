import { MILLISECONDS_PER_TICK } from '../ticks.js';

// After a longer stall, such as a laptop's sleep, the missed ticks are skipped and not run in a rush.
const MAX_BACKLOG_MILLISECONDS = 1000;

/**
 * Calls `tick` 20 times a second without drifting. Returns the function that stops it.
 *
 * @example
 * const stopTicking = startTickLoop(() => ServerHost.tick(server));
 */
export function startTickLoop(tick: () => void): () => void {
  let due = performance.now() + MILLISECONDS_PER_TICK;
  const run = (): void => {
    const now = performance.now();
    due = Math.max(due, now - MAX_BACKLOG_MILLISECONDS) + MILLISECONDS_PER_TICK;
    timer = setTimeout(run, Math.max(0, due - now));
    tick();
  };
  let timer = setTimeout(run, MILLISECONDS_PER_TICK);
  return () => clearTimeout(timer);
}
