import { setTimeout as delay } from 'node:timers/promises';
import { decodeNbt } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import type { OpenSaveOptions, SaveHandle, SaveKey, SaveStore } from '@twillmc/saves';
import { commitPoints } from '@twillmc/saves/internal';
import { PostgresCommitPoint } from './commit-point.js';
import { Database } from './database.js';
import { Lease } from './lease.js';
import { prepareTables } from './tables.js';

/** Options of {@link PostgresStore.connect}. */
export interface PostgresStoreOptions {
  /**
   * Milliseconds for which a server keeps a player without reaching the database. It is how long players play on
   * through an outage, and how long they wait after their server has crashed. From 100 to 3,600,000.
   * Default: 20,000.
   */
  readonly leaseDuration?: number;
}

const RENEWALS_PER_LEASE = 8;
const FIRST_RETRY_MILLISECONDS = 2;
const SLOWEST_RETRY_MILLISECONDS = 250;

// Every time is the database's, so the servers' clocks need not agree.
const UNTIL = "clock_timestamp() + $1 * interval '1 millisecond'";
const ACQUIRE = `
  INSERT INTO twill_players AS player (uuid, fence, revision, lease_until) VALUES ($2, 1, 0, ${UNTIL})
  ON CONFLICT (uuid) DO UPDATE SET fence = player.fence + 1, revision = 0, lease_until = ${UNTIL}
  WHERE player.lease_until IS NULL OR player.lease_until < clock_timestamp()
  RETURNING fence::text, data`;
const RENEW = `
  UPDATE twill_players SET lease_until = ${UNTIL}
  WHERE uuid IN (
    SELECT uuid FROM twill_players
    WHERE (uuid, fence) IN (SELECT * FROM unnest($2::uuid[], $3::bigint[])) AND lease_until IS NOT NULL
    ORDER BY uuid FOR UPDATE)
  RETURNING uuid || ' ' || fence AS lease`;

/**
 * Players' records in PostgreSQL, for a host's `playerStore` option. Each has one owner at a time, across all servers.
 *
 * @example
 * const playerStore = await PostgresStore.connect('postgres://twill@localhost/twill');
 * const { game } = await startFlyingSquid({ dir: 'run', playerStore });
 * await game.stop();
 * await playerStore.close();
 */
export class PostgresStore implements SaveStore {
  readonly #database: Database;
  readonly #leaseDuration: number;
  readonly #leases = new Map<string, Lease>();
  readonly #renewalTimer: ReturnType<typeof setInterval>;
  #renewalsUnderWay = 0;
  #reachable = true;

  private constructor(database: Database, leaseDuration: number) {
    this.#database = database;
    commitPoints.set(this, new PostgresCommitPoint(database, this.#leases));
    this.#leaseDuration = leaseDuration;
    this.#renewalTimer = setInterval(() => void this.#renew(), leaseDuration / RENEWALS_PER_LEASE).unref();
  }

  /**
   * Connects to a database, and makes Twill's tables if they are missing. No error holds the password.
   *
   * @param connectionString - `postgres://user:password@host:port/database`, with special characters percent-encoded.
   * @throws `INVALID_ARGUMENT` if the address has another form, or `leaseDuration` is out of range.
   * @throws `STORE_UNAVAILABLE` if the database cannot be reached, or refuses.
   * @throws `UNSUPPORTED_FORMAT` if a later release of Twill made the tables.
   */
  static async connect(
    connectionString: string,
    { leaseDuration = 20_000 }: PostgresStoreOptions = {},
  ): Promise<PostgresStore> {
    if (!(leaseDuration >= 100 && leaseDuration <= 3_600_000)) {
      throw new TwillError('INVALID_ARGUMENT', `A lease lasts from 100 to 3600000 ms, not ${leaseDuration}`);
    }
    const database = new Database(connectionString);
    try {
      await prepareTables(database);
    } catch (error) {
      await database.close();
      throw error;
    }
    return new PostgresStore(database, leaseDuration);
  }

  /** The database's address without its password. */
  get name(): string {
    return this.#database.name;
  }

  /**
   * Waits until no other server has the player, takes a lease on them, and reads their record.
   *
   * @throws `UNSUPPORTED` if the key is not a player's.
   * @throws `STORE_UNAVAILABLE` if the database cannot be reached.
   * @throws `DAMAGED_RECORD` if the player's row cannot be decoded.
   */
  async open(key: SaveKey, { signal, onLost }: OpenSaveOptions = {}): Promise<SaveHandle> {
    if (key.kind !== 'player')
      throw new TwillError('UNSUPPORTED', `Only players are kept in PostgreSQL, not a ${key.kind}`);
    const uuid = key.uuid.toLowerCase();
    for (let wait = FIRST_RETRY_MILLISECONDS; ; wait = Math.min(wait * 1.5, SLOWEST_RETRY_MILLISECONDS)) {
      signal?.throwIfAborted();
      // A lease of this server's that has run out may still have a last save to make, which taking over would forbid.
      const lease = this.#leases.has(uuid) ? undefined : await this.#acquire(uuid, onLost);
      if (lease) return lease;
      await delay(wait);
    }
  }

  /**
   * The uuids of the players who have a record.
   *
   * @throws `STORE_UNAVAILABLE` if the database cannot be reached.
   */
  async listPlayers(): Promise<string[]> {
    const rows = await this.#database.query<{ uuid: string }>(
      'SELECT uuid FROM twill_players WHERE data IS NOT NULL ORDER BY uuid',
    );
    return rows.map(({ uuid }) => uuid);
  }

  /** Gives up every lease, and ends the connections. Stop the servers that use the store first. */
  async close(): Promise<void> {
    clearInterval(this.#renewalTimer);
    await Promise.all([...this.#leases.values()].map((lease) => lease.release()));
    await this.#database.close();
  }

  async #acquire(uuid: string, onLost: OpenSaveOptions['onLost']): Promise<Lease | undefined> {
    const asked = performance.now();
    const [row] = await this.#database.query<{ fence: string; data: Buffer | null }>(ACQUIRE, [
      this.#leaseDuration,
      uuid,
    ]);
    if (!row) return undefined;
    const lease = new Lease(this.#database, uuid, row.fence, { onLost, onRelease: () => this.#leases.delete(uuid) });
    this.#leases.set(uuid, lease);
    lease.extendTo(asked + this.#leaseDuration);
    try {
      lease.data = row.data ? decodeNbt(row.data) : undefined;
      return lease;
    } catch (error) {
      await lease.release();
      throw new TwillError(
        'DAMAGED_RECORD',
        `The row of player ${lease.uuid} in ${this.name} is damaged: ${messageOf(error)}`,
      );
    }
  }

  async #renew(): Promise<void> {
    const leases = [...this.#leases.values()];
    // At most two at a time, so that one which hangs does not block the next, and they do not pile up.
    if (leases.length === 0 || this.#renewalsUnderWay > 1) return;
    const asked = performance.now();
    this.#renewalsUnderWay++;
    try {
      const values = [this.#leaseDuration, leases.map(({ uuid }) => uuid), leases.map(({ fence }) => fence)];
      const rows = await this.#database.query<{ lease: string }>(RENEW, values);
      const renewed = new Set(rows.map(({ lease }) => lease));
      this.#reachable = true;
      for (const lease of leases) {
        if (renewed.has(`${lease.uuid} ${lease.fence}`)) lease.extendTo(asked + this.#leaseDuration);
        else lease.lose('Another server has taken the player over');
      }
    } catch (error) {
      const message = `${messageOf(error)}. Players play on for up to ${this.#leaseDuration / 1000} s`;
      if (this.#reachable && this.#leases.size > 0) report({ code: 'STORE_UNAVAILABLE', message });
      this.#reachable = false;
    } finally {
      this.#renewalsUnderWay--;
    }
  }
}
