import { report, TwillError } from '@twillmc/core';
import type { CommitPoint, SharedCommit } from '../commits/commit-point.js';
import type { JournalEntry } from './journal-entry.js';

function needsDatabase(folder: string, { database }: SharedCommit): TwillError {
  const message = `The last save of ${folder} is shared with the database ${database}, which alone knows whether it was completed. Start the server with that database`;
  return new TwillError('STORE_REQUIRED', message);
}

/**
 * How many of a journal's entries count, from the oldest on. An entry with a database part counts if the database has
 * committed that, or will now. Each holds all that the unanswered ones before it did, so the newest that counts decides.
 */
export async function countValidEntries(
  entries: readonly JournalEntry[],
  commitPoint: CommitPoint | undefined,
  folder: string,
): Promise<number> {
  for (let count = entries.length; count > 0; count--) {
    const { shared } = entries[count - 1] as JournalEntry;
    if (!shared) return count;
    if (!commitPoint) throw needsDatabase(folder, shared);
    const { status } = await commitPoint.commit(shared);
    if (status === 'committed') return count;
    if (status === 'refused') continue;
    if (commitPoint.name !== shared.database) throw needsDatabase(folder, shared);
    const message = `The database does not know this world's last save, as if one of the two was restored from a backup. Players and the world may be from different times. To avoid that, back up and restore both together`;
    report({ code: 'STORE_MISMATCH', file: folder, message });
    return count;
  }
  return 0;
}
