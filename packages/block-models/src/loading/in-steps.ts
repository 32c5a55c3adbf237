const MILLISECONDS_BETWEEN_PAUSES = 30;

/** Visits `items`, with those that are added meanwhile, and pauses now and then so that a page can paint its progress. */
export async function inSteps<Item>(
  items: ReadonlySet<Item>,
  progress: (fraction: number) => void,
  visit: (item: Item) => void,
): Promise<void> {
  let lastPause = performance.now();
  const expected = items.size;
  let done = 0;
  for (const item of items) {
    visit(item);
    done++;
    if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) continue;
    progress(Math.min(1, done / expected));
    // A timer waits at least a millisecond, which Node can spare.
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    lastPause = performance.now();
  }
  progress(1);
}
