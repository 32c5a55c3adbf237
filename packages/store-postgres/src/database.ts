import { messageOf, TwillError } from '@twillmc/core';
import pg from 'pg';

const CONNECT_TIMEOUT = 5000;
const QUERY_TIMEOUT = 10_000;

/** A database's address without its password or options, for messages. Throws `INVALID_ARGUMENT` if it is not one. */
function describeDatabase(connectionString: string): string {
  // The text is never repeated, and neither is the parser's error, which holds it.
  const url = URL.canParse(connectionString) ? new URL(connectionString) : undefined;
  // An "@" after the host means that a "/", "?" or "#" in the password has cut the address in the wrong place.
  if (
    !url ||
    !/^postgres(ql)?:$/.test(url.protocol) ||
    url.hash !== '' ||
    `${url.pathname}${url.search}`.includes('@')
  ) {
    const form = 'postgres://user:password@host:port/database, with special characters percent-encoded';
    throw new TwillError('INVALID_ARGUMENT', `The database's address must be ${form}`);
  }
  return `postgres://${url.username && `${url.username}@`}${url.host}${url.pathname}`;
}

/** Connections to one database. Every failure is a `STORE_UNAVAILABLE` that names it. */
export class Database {
  readonly name: string;
  readonly #pool: pg.Pool;

  constructor(connectionString: string) {
    this.name = describeDatabase(connectionString);
    this.#pool = new pg.Pool({
      connectionString,
      connectionTimeoutMillis: CONNECT_TIMEOUT,
      query_timeout: QUERY_TIMEOUT,
      keepAlive: true,
      application_name: 'twill',
    });
    // An idle connection that breaks is replaced; only a failed query is worth an error.
    this.#pool.on('error', () => {});
  }

  /** Runs one statement, and gives its rows. Without values, several statements run as one transaction. */
  async query<Row extends object>(text: string, values?: unknown[]): Promise<Row[]> {
    try {
      const result = await this.#pool.query<Row>(text, values);
      return [result].flat().at(-1)?.rows ?? [];
    } catch (error) {
      // A refusal by each of a name's addresses comes as one error without a message.
      const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
      throw new TwillError('STORE_UNAVAILABLE', `The database ${this.name} failed: ${reason}`);
    }
  }

  /** Ends the connections. */
  async close(): Promise<void> {
    if (!this.#pool.ending) await this.#pool.end();
  }
}
