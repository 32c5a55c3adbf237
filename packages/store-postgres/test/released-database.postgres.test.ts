import { readFileSync } from 'node:fs';
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { decodeNbt, Nbt } from '@twillmc/codec';
import { startServer } from '@twillmc/sandbox';
import { PostgresStore } from '@twillmc/store-postgres';
import { asMod } from '@twillmc/test-support/test';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { query, startCluster } from './support/cluster.js';

// Alex has left, with values of mods that do not run here. Steve's server crashed before his first save.
const DUMP = readFileSync(new URL('fixtures/database-84be12c.sql', import.meta.url), 'utf8');
const cluster = await startCluster();
afterAll(() => cluster.destroy());

test('a database of the first release opens whole, and saving a player loses no tag', async () => {
  const url = await cluster.createDatabase();
  await query(url, DUMP);
  await query(url, 'UPDATE twill_players SET lease_until = now() WHERE lease_until IS NOT NULL');
  const rows = () => query(url, 'SELECT data, fence FROM twill_players WHERE fence > 0 ORDER BY uuid');
  const [before] = await rows();
  const LEVEL = asMod('keeper', () => AttachmentRegistry.createPersistent('keeper:level', z.int32()));
  const playerStore = await PostgresStore.connect(url);
  onTestFinished(() => playerStore.close());

  const server = await startServer({ playerStore, expectProblems: ['UNKNOWN_ATTACHMENT'] });
  const alex = AttachmentTarget.of((await server.connect('Alex')).serverPlayer);
  const steve = AttachmentTarget.of((await server.connect('Steve')).serverPlayer);
  expect([alex.getAttached(LEVEL), steve.getAttached(LEVEL)]).toEqual([3, undefined]);
  alex.setAttached(LEVEL, 4);
  await server.close();

  const expected = decodeNbt(before.data);
  expected.value['fabric:attachments'].value['keeper:level'] = Nbt.int(4);
  const after = await rows();
  expect(decodeNbt(after[0].data)).toEqual(expected);
  expect(after.map(({ fence }) => fence)).toEqual(['3', '2']);
  expect(await query(url, 'SELECT version FROM twill_schema')).toEqual([{ version: 1 }]);
});
