import { TwillError } from '@twillmc/core';
import { forEachLimited } from '../for-each-limited.js';
import { recordLost, type SaveStore } from '../stores/save-store.js';
import { type CommitPoint, commitPoints, type SharedWrite } from './commit-point.js';
import { type EncodedRecord, type Journal, journals } from './journal.js';
import type { SaveRecord, Snapshot } from './save-record.js';

// As many as Node has threads for files. Each record is encoded when its turn comes, so ticks run in between.
const CONCURRENT_RECORDS = 4;

/** The changed records of a server, all as they were at one moment. */
export type SaveBatch = ReadonlyMap<SaveRecord, Snapshot>;

/** The records that were not saved, each with the cause. */
export type Failures = Map<SaveRecord, unknown>;

/** Writes a batch to a server's stores: as one, where the world's store has a journal. */
export class Committer {
  /** Set when the server stops. What a database does not take is then left in the journal, for the next start. */
  isStopping = false;
  readonly #store: SaveStore;
  readonly #journal: Journal | undefined;
  readonly #commitPoint: CommitPoint | undefined;
  readonly #run = crypto.randomUUID();
  #commits = 0;
  #isCommitUnanswered = false;

  constructor(store: SaveStore, playerStore: SaveStore | undefined) {
    this.#store = store;
    this.#journal = journals.get(store);
    this.#commitPoint = this.#journal && playerStore && commitPoints.get(playerStore);
  }

  /** Completes or drops the save that the last run left unfinished, and registers this run with the database. */
  async begin(): Promise<void> {
    await this.#journal?.recover(this.#commitPoint);
    await this.#commitPoint?.begin(this.#run);
  }

  /** Writes a batch. It never rejects. */
  async commit(batch: SaveBatch): Promise<Failures> {
    const failures: Failures = new Map();
    const together = new Map([...batch].filter(([{ store }]) => this.#isJournaled(store)));
    if (this.#journal && together.size > 0) {
      await this.#commitTogether(this.#journal, together, failures).catch((cause: unknown) => {
        for (const record of together.keys()) if (!failures.has(record)) failures.set(record, cause);
      });
    }
    const oneByOne = [...batch].filter(([record]) => !together.has(record));
    await forEachLimited(oneByOne, CONCURRENT_RECORDS, async ([record, snapshot]) => {
      try {
        await record.handle.write(snapshot());
      } catch (cause) {
        failures.set(record, cause);
      }
    });
    return failures;
  }

  /** Resolves once each record that was committed is in its own file. */
  async checkpoint(): Promise<void> {
    await this.#journal?.checkpoint();
  }

  /** Everything is saved, and nothing more will be. */
  async end(): Promise<void> {
    await this.#commitPoint?.end(this.#run);
  }

  #isJournaled(store: SaveStore): boolean {
    return store === this.#store ? this.#journal !== undefined : this.#commitPoint !== undefined;
  }

  async #commitTogether(journal: Journal, batch: SaveBatch, failures: Failures): Promise<void> {
    const commitPoint = this.#commitPoint;
    // This rejects while the database is unreachable, so that entries do not pile up in the journal.
    if (this.#isCommitUnanswered && !this.isStopping) await commitPoint?.begin(this.#run);

    const local: EncodedRecord[] = [];
    const shared = new Map<SaveRecord, SharedWrite>();
    await forEachLimited(batch, CONCURRENT_RECORDS, async ([record, snapshot]) => {
      try {
        if (record.store === this.#store) local.push(await journal.encode(record.key, snapshot()));
        else if (commitPoint) shared.set(record, commitPoint.prepare(record.handle, snapshot()));
      } catch (cause) {
        // A record that can never be stored must not keep all the others from being saved.
        failures.set(record, cause);
      }
    });

    while (commitPoint && shared.size > 0) {
      const lost = await this.#commitWithDatabase(journal, commitPoint, local, [...shared.values()]);
      if (lost.length === 0) return;
      for (const [record, { uuid }] of shared) {
        if (!lost.includes(uuid)) continue;
        shared.delete(record);
        failures.set(record, recordLost(record.key));
      }
    }
    await journal.commit(local);
  }

  /** Returns the players whom another server has taken over. If there are any, nothing was saved. */
  async #commitWithDatabase(
    journal: Journal,
    commitPoint: CommitPoint,
    local: readonly EncodedRecord[],
    writes: readonly SharedWrite[],
  ): Promise<readonly string[]> {
    this.#commits++;
    const commit = { database: commitPoint.name, run: this.#run, number: this.#commits, writes };
    let lost: readonly string[] = [];
    const confirm = async (): Promise<boolean> => {
      this.#isCommitUnanswered = true;
      const outcome = await commitPoint.commit(commit);
      if (outcome.status === 'unknown') {
        const message = `The database ${commitPoint.name} no longer has this server's row in twill_players. The next save adds it again`;
        throw new TwillError('STORE_UNAVAILABLE', message);
      }
      this.#isCommitUnanswered = false;
      if (outcome.status === 'refused') lost = outcome.lost;
      return outcome.status === 'committed';
    };
    await journal.commit(local, { commit, confirm });
    return lost;
  }
}
