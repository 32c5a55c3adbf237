const TICK_MILLISECONDS = 50;
// After a longer stall, such as a laptop's sleep, the missed ticks are skipped and not run in a rush.
const MAX_BACKLOG_MILLISECONDS = 1000;

/** Calls `tick` 20 times a second without drifting. Gives the function that stops it. */
export function startTickLoop(tick: () => void): () => void {
  let due = performance.now() + TICK_MILLISECONDS;
  const run = (): void => {
    const now = performance.now();
    due = Math.max(due, now - MAX_BACKLOG_MILLISECONDS) + TICK_MILLISECONDS;
    timer = setTimeout(run, Math.max(0, due - now));
    tick();
  };
  let timer = setTimeout(run, TICK_MILLISECONDS);
  return () => clearTimeout(timer);
}
