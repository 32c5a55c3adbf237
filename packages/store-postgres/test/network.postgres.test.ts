import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BlockState, ItemStack } from '@twillmc/game';
import { offlineUuid } from '@twillmc/game/node';
import { startServer } from '@twillmc/sandbox';
import { PostgresStore } from '@twillmc/store-postgres';
import { temporaryFolder, twillError } from '@twillmc/test-support/test';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { query, startCluster } from './support/cluster.js';
import { startVisitServer } from './support/network.js';

const SHORT_LEASE = 4000;
const CHEST = { x: 2, y: 64, z: 0 };
const cluster = await startCluster();
afterAll(() => cluster.destroy());

async function startNetwork(leaseDuration?) {
  const url = await cluster.createDatabase();
  const servers = await Promise.all([0, 1].map(() => startVisitServer(url, temporaryFolder(), leaseDuration)));
  onTestFinished(async () => {
    // They must have stopped writing before their folders are deleted.
    await Promise.all(servers.map(({ child }) => child.kill('SIGKILL') && once(child, 'exit')));
  });
  return servers;
}

test('50 players hop 1,000 times between two servers, and no visit is lost or doubled', async () => {
  const servers = await startNetwork();
  const hopAround = async (player) => {
    let stay = await servers[player % 2].visit(`Player${player}`);
    const counts = [stay.count];
    for (let hop = 1; hop <= 20; hop++) {
      // As a proxy does: the new server is joined without waiting for the old one.
      const arriving = servers[(player + hop) % 2].visit(`Player${player}`);
      stay.client.disconnect();
      stay = await arriving;
      counts.push(stay.count);
    }
    stay.client.disconnect();
    return counts;
  };
  const expected = Array.from({ length: 21 }, (_, visit) => visit + 1);
  expect(await Promise.all(Array.from({ length: 50 }, (_, player) => hopAround(player)))).toEqual(
    Array(50).fill(expected),
  );
  expect(servers.flatMap(({ problems }) => problems)).toEqual([]);
});

test("a killed server's player gets in elsewhere when the lease has run out, with what was confirmed", async () => {
  const [first, second] = await startNetwork(SHORT_LEASE);
  const { run } = await first.visit('Alex');
  expect([await run('add'), await run('flush')]).toEqual(['count 101', 'confirmed']);
  first.child.kill('SIGKILL');
  expect((await second.visit('Alex')).count).toBe(102);
});

test('a server that is paused past its lease disconnects the player, and its late write does not land', async () => {
  const [first, second] = await startNetwork(SHORT_LEASE);
  const stale = await first.visit('Alex');
  expect([await stale.run('flush'), await stale.run('add')]).toEqual(['confirmed', 'count 101']);
  first.child.kill('SIGSTOP');

  // Whether the 100 was saved before the pause is a matter of luck. What happens after it is not.
  const fresh = await second.visit('Alex');
  expect([2, 102]).toContain(fresh.count);
  await fresh.run('add');
  await fresh.run('add');
  expect(await fresh.run('flush')).toBe('confirmed');
  fresh.client.disconnect();
  stale.client.sendCommand('add');
  first.child.kill('SIGCONT');
  expect(await stale.client.closed).toContain('could no longer save your data');
  // Coming back to the same server waits for its last attempt to save.
  expect((await first.visit('Alex')).count).toBe(fresh.count + 201);
  expect(first.problems).toContain('LEASE_LOST');
});

test('through a crash of the database, players play on, joins are refused, and saves are tried again', async () => {
  const [first, second] = await startNetwork(120_000);
  const { client, run } = await first.visit('Alex');
  const steve = await second.visit('Steve');
  expect([await run('flush'), await steve.run('flush')]).toEqual(['confirmed', 'confirmed']);
  await cluster.crash();
  expect([await run('add'), await run('flush')]).toEqual(['count 101', 'not confirmed']);
  await expect(second.visit('Newcomer')).rejects.toThrow('Your data could not be loaded');
  client.disconnect();

  await cluster.start();
  expect((await second.visit('Alex')).count).toBe(102);
  steve.client.disconnect();
  expect((await first.visit('Steve')).count).toBe(2);
  expect([first.problems, second.problems]).toEqual([
    expect.arrayContaining(['SAVE_FAILED']),
    expect.arrayContaining(['LOAD_FAILED']),
  ]);
});

test('an outage longer than the lease ends the stay, and its last save still lands if nobody came between', async () => {
  const [first] = await startNetwork(SHORT_LEASE);
  const { client, run } = await first.visit('Alex');
  await cluster.crash();
  expect(await run('add')).toBe('count 101');
  expect(await client.closed).toContain('could no longer save your data');
  await cluster.start();
  expect((await first.visit('Alex')).count).toBe(102);
  expect(first.problems).toEqual(expect.arrayContaining(['STORE_UNAVAILABLE', 'LEASE_LOST']));
});

/** A server in this process, on a folder and a database, with Alex beside a chest. */
async function startWithChest(url, dir, share = 'player') {
  const playerStore = await PostgresStore.connect(url, { leaseDuration: 120_000 });
  onTestFinished(() => playerStore.close());
  const terrain = (place) => place(CHEST, BlockState.of('minecraft:chest'));
  const server = await startServer({ dir, playerStore, share, terrain, viewDistance: 1 });
  onTestFinished(() => server.close().catch(() => {}));
  const alex = await server.connect('Alex');
  const chest = server.game.overworld.getBlockEntity(CHEST).inventory;
  return {
    server,
    alex,
    chest,
    counts: () => [chest.getStack(0).count, alex.serverPlayer.inventory.getStack(8).count],
  };
}

test.each([
  ['is completed by the next start', false, [0, 5]],
  ['is undone if the player has been on another server since', true, [5, 0]],
])('a move that the database missed at a stop %s', async (_, playsElsewhere, expected) => {
  const [url, dir] = [await cluster.createDatabase(), temporaryFolder()];
  const { server, alex, chest } = await startWithChest(url, dir);
  chest.setStack(0, ItemStack.of('minecraft:diamond', 5));
  await server.game.flush();
  await cluster.crash();
  await alex.useBlock(CHEST);
  await alex.clickSlot(0, 0, 'quick_move');
  await expect(server.close()).rejects.toThrow(twillError('SAVE_FAILED'));
  await cluster.start();
  await expect(startServer({ dir })).rejects.toThrow(twillError('STORE_REQUIRED', 'whether it was completed'));
  await expect(startWithChest(await cluster.createDatabase(), dir)).rejects.toThrow(twillError('STORE_REQUIRED'));

  await query(url, 'UPDATE twill_players SET lease_until = NULL');
  if (playsElsewhere) await (await startWithChest(url, temporaryFolder())).server.close();
  const again = await startWithChest(url, dir);
  expect(again.counts()).toEqual(expected);
  await again.server.close();
  expect([readdirSync(join(dir, 'world')).sort(), await query(url, 'SELECT uuid FROM twill_players')]).toEqual([
    ['data', 'playerdata', 'twill'],
    [{ uuid: offlineUuid('Alex') }],
  ]);
});

test('without its database a folder warns, and refuses if the players have their items there', async () => {
  const [url, dir] = [await cluster.createDatabase(), temporaryFolder()];
  await (await startWithChest(url, dir, 'attachments')).server.close();
  await (await startServer({ dir, expectProblems: [{ code: 'STORE_MISSING', message: 'twill store copy' }] })).close();
  await (await startWithChest(url, dir)).server.close();
  await expect(startServer({ dir })).rejects.toThrow(twillError('STORE_REQUIRED', '--share player'));
  await expect(startWithChest(url, dir, 'attachments')).rejects.toThrow(twillError('STORE_REQUIRED'));
});
