import { createHash } from 'node:crypto';
import { bus } from '@twillmc/core';
import { journals } from '@twillmc/saves/internal';
import { FileStore } from '@twillmc/saves/node';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Database } from './database.js';
import { MOUNT } from './disk.js';
import { Market, TOTALS, totalsOf } from './market.js';

export const openWorld = () => FileStore.open(`${MOUNT}/world`, { minecraftVersion: '1.21.4' });

const optionsFor = (database, share) => (share ? { playerStore: database, share } : {});

/** Plays, and gives the disk and the database as a kill would have left them before each step of either. */
export async function play(mount, { moves, share, skipsSync, Game = Market }) {
  const [disk, database] = [Object.assign(mount(), { skipsSync }), new Database()];
  const market = await Game.open(optionsFor(database, share));
  const stops = [];
  let isJammed = false;
  const stopHere = (step, path = '') => {
    stops.push({
      name: `${step} ${path}`,
      disk: disk.afterKill(),
      database: database.copy(),
      confirmed: market.confirmed,
    });
    if (isJammed && step === 'write' && !path.includes('journal')) throw new Error('Jammed');
  };
  disk.beforeStep = stopHere;
  database.atCommit = stopHere;
  await market.handOutKits();

  // Two saves whose files cannot be written yet, so that the journal has more than one entry.
  market.server.expectProblem({ code: 'SAVE_FAILED', message: 'Jammed' });
  isJammed = true;
  for (const who of [0, 1]) {
    await market.move([who, 0, 1]);
    await expect(market.flush()).rejects.toThrow('Jammed');
  }
  isJammed = false;
  await market.flush();

  const kinds = new Set();
  for (const [index, move] of moves.entries()) {
    kinds.add(await market.move(move));
    if (index % 4 === 3) await market.flush();
  }
  await market.server.close();
  market.confirmed = market.history.length - 1;
  stopHere('the end');
  return { stops, kinds, disk, history: market.history };
}

function keyOf(disk, database) {
  const files = new Map(disk.files());
  const inUse = [...files].filter(([path]) => !(path.endsWith('_old') && files.has(path.slice(0, -4))));
  const rows = [...database.players].map(([uuid, { bytes }]) => [uuid, bytes ?? '']);
  const hash = createHash('sha1');
  for (const [name, bytes] of [...inUse, ...rows].sort(([a], [b]) => (a < b ? -1 : 1))) hash.update(name).update(bytes);
  return hash.digest('hex');
}

/** Stops a game at each step of its disk and database in turn, and recovers. Gives the first thing that is wrong, if any. */
export async function findFault(mount, plan) {
  const { share, skipsSync, Game = Market } = plan;
  const { stops, history, kinds, disk: lastDisk } = await play(mount, plan);
  const throws = fc.sample(fc.noBias(fc.boolean()), 997);
  let thrown = 0;
  /** Of what was not synced, a power cut keeps nothing, some, or only the last change to each folder. */
  const powerCuts = (disk) => [
    disk.afterPowerCut(),
    disk.afterPowerCut(() => throws[thrown++ % throws.length]),
    disk.afterPowerCut((isLast) => isLast),
  ];
  const ledgers = new Map();
  let recoveries = 0;

  const recover = async (disk, database, beforeStep = () => {}) => {
    recoveries++;
    mount(Object.assign(disk, { skipsSync, beforeStep }));
    database.atCommit = beforeStep;
    const store = await openWorld();
    await journals
      .get(store)
      .recover(share && database.commitPoint)
      .finally(() => store.close());
    // Most stops lead to the same few worlds, and starting a server on one is the slow part.
    const key = keyOf(disk, database);
    if (!ledgers.has(key)) {
      mount(disk.afterKill());
      ledgers.set(key, await (await Game.open(optionsFor(database.copy(), share))).takeStock());
    }
    return ledgers.get(key);
  };

  const problems = [];
  using _watch = bus.on('problem', ({ message }) => problems.push(message));
  const judge = async (disk, database, confirmed, beforeStep?) => {
    const ledger = await recover(disk, database, beforeStep).catch((error) => void problems.push(error.message));
    if (problems.length > 0) return problems[0];
    if (!history.includes(ledger)) return `the game never was ${ledger}`;
    if (history.lastIndexOf(ledger) < confirmed) return `${ledger} is older than what was confirmed`;
    // Before the kits there is nothing at all.
    if (confirmed >= 0) expect(totalsOf(ledger)).toEqual(Game.TOTALS ?? TOTALS);
  };

  for (const [index, { name, disk, database, confirmed }] of stops.entries()) {
    const crashes = powerCuts(disk).map((cut) => [cut, database.copy()]);
    if (share) crashes.push([disk.afterKill(), database.copy(true)]);
    // A second crash at each step of the recovery from a kill: whenever an entry has just appeared, and now and then.
    const crashesTwice = /^rename .*journal-\d+\.dat$/.test(stops[index - 1]?.name) || index % 32 === 0;
    const [killed, itsDatabase] = [disk.afterKill(), database.copy()];
    const stopAgain = () => crashes.push(...powerCuts(killed).map((cut) => [cut, itsDatabase.copy()]));
    let fault = await judge(killed, itsDatabase, confirmed, crashesTwice ? stopAgain : undefined);
    for (const crash of crashes) fault ??= await judge(...crash, confirmed);
    if (fault) return { fault: `Before ${name}: ${fault}` };
  }
  return { stops: stops.length, recoveries, worlds: ledgers.size, kinds, lastDisk };
}
