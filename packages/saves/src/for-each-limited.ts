/** Calls `work` for each item in order, with at most `limit` calls under way. `work` must not reject. */
export async function forEachLimited<Item>(
  items: Iterable<Item>,
  limit: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  // The workers share this iterator, so each item goes to one of them.
  const waiting = [...items].values();
  const runWorker = async (): Promise<void> => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: limit }, runWorker));
}
