import { collectProblems, twillError } from '@twillmc/test-support/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFault, openWorld, play } from './support/crashes.js';
import { simulateDisks } from './support/disk.js';
import { Market, TOTALS, totalsOf } from './support/market.js';
import { Workshop } from './support/workshop.js';

const KINDS = 12;
// Every fourth is the next kind in turn, so that each comes up.
const MOVES = fc
  .sample(fc.noBias(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999))), 48)
  .map(([who, what, detail], index) => [who, index % 4 ? what : index / 4, detail]);
const SLOW = { timeout: 600_000 };

test('wherever the disk stops, also during recovery, the world comes back as it was at one moment', SLOW, async () => {
  const { fault, stops, recoveries, worlds, kinds, lastDisk } = await findFault(simulateDisks(), { moves: MOVES });
  expect(fault).toBeUndefined();
  expect([kinds.size, stops > 200, recoveries > 1000, worlds > 8]).toEqual([KINDS, true, true, true]);
  const paths = lastDisk.files().map(([path]) => path);
  expect(
    paths.filter((path) => !/^world\/(playerdata|data\/fabric|twill\/dimensions)\/.*\.dat(_old)?$/.test(path)),
  ).toEqual([]);
});

test.each(['attachments', 'player'])(
  'so it does with a database that has the %s, whether or not they have played elsewhere since',
  SLOW,
  async (share) => {
    const moves = [
      [0, 6, 0],
      [1, 4, 0],
      [0, 0, 1],
      [1, 6, 0],
      [1, 8, 0],
      [0, 7, 1],
      [1, 6, 0],
    ];
    const { fault, worlds } = await findFault(simulateDisks(), { moves, share });
    expect([fault, worlds > 4]).toEqual([undefined, true]);
  },
);

test('so do machines that pass items and energy from chunk to chunk', SLOW, async () => {
  const { fault, worlds } = await findFault(simulateDisks(), { moves: MOVES.slice(0, 12), Game: Workshop });
  expect([fault, worlds > 4]).toEqual([undefined, true]);
});

test('no fsync can be left out', SLOW, async () => {
  const mount = simulateDisks();
  const plan = { moves: [], share: 'player' };
  const syncs = new Set();
  expect((await findFault(mount, { ...plan, skipsSync: (callers) => !syncs.add(callers) })).fault).toBeUndefined();
  const needless = [];
  for (const sync of syncs) {
    const { fault } = await findFault(mount, { ...plan, skipsSync: (callers) => callers === sync });
    if (!fault) needless.push(sync);
  }
  expect([syncs.size, needless.join()]).toEqual([5, '']);
});

test('a disk that fills up at any step of a save loses nothing that was confirmed, and catches up', SLOW, async () => {
  const mount = simulateDisks();
  collectProblems();
  let refusals = 0;
  for (let room = 0, wasFull = true; wasFull; room++) {
    const disk = mount();
    const market = await Market.open();
    await market.handOutKits();
    const before = market.confirmed;
    await market.move([0, 0, 1]);
    let steps = 0;
    disk.beforeStep = (step) => {
      if (step !== 'remove' && steps++ >= room) throw Object.assign(new Error('No space left'), { code: 'ENOSPC' });
    };
    const failure = await market.flush().catch((error) => error);
    wasFull = failure !== undefined;
    if (wasFull) {
      expect(failure).toEqual(twillError('SAVE_FAILED', 'No space left'));
      market.server.expectProblem('SAVE_FAILED');
      refusals++;
    }
    const whileFull = disk.afterPowerCut();
    disk.beforeStep = () => {};
    await market.flush();
    const afterwards = disk.afterPowerCut();
    await market.server.close().catch((error) => expect(error).toEqual(twillError('MISSING_PROBLEM')));

    mount(whileFull);
    expect(market.history.slice(before)).toContain(await (await Market.open()).takeStock());
    mount(afterwards);
    expect(await (await Market.open()).takeStock()).toBe(market.history.at(-1));
    expect(market.history.at(-1)).not.toBe(market.history[before]);
  }
  expect(refusals).toBeGreaterThan(10);
});

test('a damaged journal is kept and reported, and one from a later release is refused', async () => {
  const mount = simulateDisks();
  const { stops } = await play(mount, { moves: [] });
  const { disk } = stops.find(({ name }) => name.includes('playerdata'));
  const withEntry = (change) => {
    const copy = mount(disk.afterKill());
    const entry = copy.root.names.get('world').names.get('twill-journal-1.dat');
    entry.bytes = Buffer.from(change(entry.bytes.toString('latin1')), 'latin1');
    return copy;
  };
  const problems = collectProblems();
  const torn = withEntry((text) => text.slice(0, -9));
  await (await openWorld()).close();
  expect(problems).toMatchObject([{ code: 'DAMAGED_FILE', file: expect.stringContaining('twill-journal-1.dat') }]);
  expect(torn.files().map(([path]) => path)).toEqual([expect.stringContaining('twill-journal-1.dat.damaged-')]);

  withEntry((text) => text.replace('twill-journal 1', 'twill-journal 2'));
  for (let attempt = 0; attempt < 2; attempt++)
    await expect(openWorld()).rejects.toThrow(twillError('UNSUPPORTED_FORMAT', 'format 2'));
});

test('a rename that is refused for a moment is tried again', async () => {
  const disk = simulateDisks()();
  const refusals = ['EPERM', 'EBUSY'];
  disk.beforeStep = (step) => {
    if (step === 'rename' && refusals.length > 0) throw Object.assign(new Error('In use'), { code: refusals.pop() });
  };
  const market = await Market.open();
  await market.handOutKits();
  await market.server.close();
  expect([refusals, totalsOf(await (await Market.open()).takeStock())]).toEqual([[], TOTALS]);
});
