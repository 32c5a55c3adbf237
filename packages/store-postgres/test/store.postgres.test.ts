import { inspect } from 'node:util';
import { Nbt } from '@twillmc/codec';
import { describeStoreConformance } from '@twillmc/sandbox/conformance';
import { PostgresStore } from '@twillmc/store-postgres';
import { twillError } from '@twillmc/test-support/test';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD, query, startCluster } from './support/cluster.js';

const ALEX = { kind: 'player', uuid: '00000000-0000-0000-0000-000000000001' } as const;
const record = (count) => Nbt.compound({ count: Nbt.int(count) });
const cluster = await startCluster();
afterAll(() => cluster.destroy());

async function connect(url, options?) {
  const store = await PostgresStore.connect(url, options);
  onTestFinished(() => store.close());
  return store;
}

describeStoreConformance('PostgreSQL', async () => {
  const url = await cluster.createDatabase();
  return () => PostgresStore.connect(url);
});

test('servers that start together make the tables once', async () => {
  const url = await cluster.createDatabase();
  await Promise.all(Array.from({ length: 12 }, () => connect(url)));
  expect(await query(url, 'SELECT * FROM twill_schema')).toEqual([{ version: 1 }]);
  await query(url, 'UPDATE twill_schema SET version = 2');
  await expect(connect(url)).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'version 2'));
});

test('a lease is renewed, and keeps another server out', async () => {
  const url = await cluster.createDatabase();
  const [first, second] = [await connect(url, { leaseDuration: 3000 }), await connect(url)];
  const onLost = vi.fn();
  const handle = await first.open(ALEX, { onLost });
  const [{ lease_until: firstEnd }] = await query(url, 'SELECT lease_until FROM twill_players');
  const opening = second.open(ALEX);
  await expect
    .poll(() => query(url, "SELECT clock_timestamp() > $1::timestamptz + interval '0.5 s' AS past", [firstEnd]))
    .toEqual([{ past: true }]);
  await handle.write(record(1));
  await handle.release();
  expect([(await opening).data, onLost.mock.calls]).toEqual([record(1), []]);
});

test('once another server has the player, neither a write nor a release of the old owner counts', async () => {
  const url = await cluster.createDatabase();
  const [first, second] = [await connect(url), await connect(url)];
  const onLost = vi.fn();
  const stale = await first.open(ALEX, { onLost });
  await query(url, "UPDATE twill_players SET lease_until = now() - interval '1 s'");
  const fresh = await second.open(ALEX);
  await fresh.write(record(2));
  await expect(stale.write(record(1))).rejects.toThrow(twillError('RECORD_LOST'));
  await stale.release();
  expect([onLost.mock.calls.length, await query(url, 'SELECT lease_until > now() AS held FROM twill_players')]).toEqual(
    [1, [{ held: true }]],
  );
  await fresh.release();
  expect((await first.open(ALEX)).data).toEqual(record(2));
});

test('a damaged row is refused and left as it is, and only players are kept', async () => {
  const url = await cluster.createDatabase();
  const store = await connect(url);
  await query(url, "INSERT INTO twill_players VALUES ($1, 'rubbish', 1, 0, NULL)", [ALEX.uuid]);
  await expect(store.open(ALEX)).rejects.toThrow(twillError('DAMAGED_RECORD', ALEX.uuid));
  expect(await query(url, 'SELECT data, lease_until FROM twill_players')).toEqual([
    { data: Buffer.from('rubbish'), lease_until: null },
  ]);
  await expect(store.open({ kind: 'server' })).rejects.toThrow(twillError('UNSUPPORTED'));
});

test('no failure to connect shows the password', async () => {
  const url = await cluster.createDatabase();
  const wrong = [
    url.replace(PASSWORD, `${PASSWORD}2`),
    url.replace(PASSWORD, `1/${PASSWORD}`),
    url.replace(PASSWORD, `#${PASSWORD}`),
    url.replace('postgres:', 'mysql:'),
    `${url.replace(`:${PASSWORD}`, '')}-missing?password=${PASSWORD}`,
    `host=127.0.0.1 password=${PASSWORD}`,
  ];
  for (const address of wrong) {
    const error = await connect(address).catch((thrown) => thrown);
    expect(error.code).toMatch(/INVALID_ARGUMENT|STORE_UNAVAILABLE/);
    expect(inspect(error)).not.toContain(PASSWORD);
  }
});
