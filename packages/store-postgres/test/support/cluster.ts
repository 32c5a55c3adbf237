import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

const DEBIAN = '/usr/lib/postgresql';
const NOBODY = 65_534;
export const PASSWORD = 'open-sesame';

/** The folder of PostgreSQL's programs, if it is installed. */
export function findPostgres() {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
  return [...(process.env.PATH ?? '').split(delimiter), ...debian.reverse()].find((folder) =>
    existsSync(join(folder, 'initdb')),
  );
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await promisify(server.close.bind(server))();
  return port;
}

/** A throw-away PostgreSQL on loopback. */
export async function startCluster() {
  const bin = findPostgres();
  if (!bin) throw new Error("These tests need PostgreSQL's initdb and pg_ctl, on PATH or where Debian installs them");
  const folder = mkdtempSync(join(tmpdir(), 'twill-postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, NOBODY, NOBODY);
  const run = (program, ...args) =>
    promisify(execFile)(join(bin, program), ['-D', 'data', ...args], {
      cwd: folder,
      env: { ...process.env, LC_ALL: 'C' },
      ...user,
    });
  writeFileSync(join(folder, 'password'), PASSWORD, { mode: 0o644 });
  await run('initdb', '--username=twill', '--auth=scram-sha-256', '--pwfile=password', '--no-sync');
  const port = await freePort();
  const urlOf = (database) => `postgres://twill:${PASSWORD}@127.0.0.1:${port}/${database}`;
  let databases = 0;

  const cluster = {
    start: () => run('pg_ctl', 'start', '-w', '-l', 'log', '-o', `-p ${port} -h 127.0.0.1 -k ''`),
    /** Stops it as a crash would. */
    crash: () => run('pg_ctl', 'stop', '-w', '-m', 'immediate'),
    /** The address of a new, empty database. */
    async createDatabase() {
      const name = `test${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async destroy() {
      await cluster.crash().catch(() => {});
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}

export async function query(connectionString, text, values?) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}
