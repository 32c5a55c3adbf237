import type { NbtCompound } from '@twillmc/codec';
import type { SaveHandle } from '@twillmc/saves';
import type { CommitOutcome, CommitPoint, SharedCommit, SharedWrite } from '@twillmc/saves/internal';
import type { Database } from './database.js';
import type { Lease } from './lease.js';

// A run has a row without data, whose revision is its last commit. A table of its own would need a right that the
// role of an existing network may not have, and would shut out the servers that are not upgraded yet.
const BEGIN = 'INSERT INTO twill_players (uuid, fence, revision) VALUES ($1, 0, 0) ON CONFLICT DO NOTHING';
const END = 'DELETE FROM twill_players WHERE uuid = $1 AND fence = 0';

// One statement, so one transaction. Rows are locked in the order that renewals lock them.
const COMMIT = `
  WITH run AS (SELECT revision FROM twill_players WHERE uuid = $1 FOR UPDATE),
  wanted AS (SELECT * FROM unnest($3::uuid[], $4::bigint[], $5::bigint[], $6::bytea[]) AS w(uuid, fence, revision, data)),
  held AS (
    SELECT uuid FROM twill_players WHERE (uuid, fence) IN (SELECT uuid, fence FROM wanted) ORDER BY uuid FOR UPDATE),
  verdict AS (SELECT (SELECT revision FROM run) < $2 AND (SELECT count(*) FROM held) = cardinality($3::uuid[]) AS ok),
  players AS (
    UPDATE twill_players AS player SET data = wanted.data, revision = wanted.revision
    FROM wanted WHERE player.uuid = wanted.uuid AND (SELECT ok FROM verdict)),
  noted AS (UPDATE twill_players SET revision = $2 WHERE uuid = $1 AND (SELECT ok FROM verdict))
  SELECT (SELECT revision::text FROM run) AS previous,
    ARRAY(SELECT uuid::text FROM wanted EXCEPT SELECT uuid::text FROM held) AS lost`;

/** Commits the players of one save together, and remembers that it has. */
export class PostgresCommitPoint implements CommitPoint {
  readonly #database: Database;
  readonly #leases: ReadonlyMap<string, Lease>;

  constructor(database: Database, leases: ReadonlyMap<string, Lease>) {
    this.#database = database;
    this.#leases = leases;
  }

  get name(): string {
    return this.#database.name;
  }

  async begin(run: string): Promise<void> {
    await this.#database.query(BEGIN, [run]);
  }

  prepare(handle: SaveHandle, data: NbtCompound): SharedWrite {
    return (handle as Lease).prepare(data);
  }

  async commit({ run, number, writes }: SharedCommit): Promise<CommitOutcome> {
    const columns = (['uuid', 'fence', 'revision', 'bytes'] as const).map((name) => writes.map((write) => write[name]));
    const [row] = await this.#database.query<{ previous: string | null; lost: string[] }>(COMMIT, [
      run,
      number,
      ...columns,
    ]);
    if (!row || row.previous === null) return { status: 'unknown' };
    if (Number(row.previous) >= number || row.lost.length === 0) return { status: 'committed' };
    for (const uuid of row.lost) this.#leases.get(uuid)?.lose('Another server has taken the player over');
    return { status: 'refused', lost: row.lost };
  }

  async end(run: string): Promise<void> {
    // A row that stays does no harm.
    await this.#database.query(END, [run]).catch(() => {});
  }
}
