import { TwillError } from '@twillmc/core';
import type { Database } from './database.js';

const VERSION = 1;
// Any number that every Twill server uses: "twill" in ASCII.
const SETUP_LOCK = 0x7477696c6c;

// The lock lasts for the transaction. Without it, two servers that start together collide in spite of IF NOT EXISTS.
const CREATE = `
  SELECT pg_advisory_xact_lock(${SETUP_LOCK});
  CREATE TABLE IF NOT EXISTS twill_schema (version integer NOT NULL);
  INSERT INTO twill_schema SELECT ${VERSION} WHERE NOT EXISTS (SELECT FROM twill_schema);
  CREATE TABLE IF NOT EXISTS twill_players (
    uuid uuid PRIMARY KEY,
    data bytea,
    fence bigint NOT NULL,
    revision bigint NOT NULL,
    lease_until timestamptz
  );`;

/** Makes the tables if they are missing. Throws `UNSUPPORTED_FORMAT` if a later release made them. */
export async function prepareTables(database: Database): Promise<void> {
  // Looking first lets a role that may not create tables use those that exist.
  const [found] = await database.query<{ name: string | null }>("SELECT to_regclass('twill_schema') AS name");
  if (!found?.name) await database.query(CREATE);
  const [row] = await database.query<{ version: number }>('SELECT max(version) AS version FROM twill_schema');
  if (row?.version !== VERSION) {
    const message = `The tables in ${database.name} have version ${row?.version}; this release of Twill knows version ${VERSION}`;
    throw new TwillError('UNSUPPORTED_FORMAT', message);
  }
}
