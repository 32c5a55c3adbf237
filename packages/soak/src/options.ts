import { parseArgs } from 'node:util';

const FAULTS = ['throw', 'bot-throw', 'item', 'fluid', 'disk', 'retain', 'grow'];

/** What the command line asks for. */
export interface SoakOptions {
  readonly seconds: number;
  readonly bots: number;
  readonly seed: string;
  /** The bug to plant, or `''`. */
  readonly fault: string;
  /** The folder for heap snapshots from the middle and the end, or `''`. */
  readonly snapshots: string;
  /** How often to kill `twill serve`, in place of the timed run. */
  readonly kills: number;
  /** The address of an empty database for the killed server's players, or `''`. */
  readonly store: string;
}

/** What is printed for a command line that is wrong. */
export const USAGE: string = `pnpm soak [--seconds 300] [--bots 20] [--seed 1] [--snapshots <folder>] [--fault ${FAULTS.join('|')}]
pnpm soak --kills 100 [--bots 6] [--seed 1] [--store <an empty database>]`;

function wholeNumber(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new Error(`--${name} is a whole number from ${min} to ${max}, not "${text}"`);
}

/** Reads the command line, and throws if it is wrong. */
export function readOptions(): SoakOptions {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { seconds: text, bots: text, seed: text, fault: text, snapshots: text, kills: text, store: text },
  });
  const { kills = '0', store = '' } = values;
  if (store !== '' && kills === '0') throw new Error('--store goes with --kills');
  const {
    seconds = '300',
    bots = kills === '0' ? '20' : '6',
    seed = process.env.TWILL_SEED ?? '1',
    fault = '',
    snapshots = '',
  } = values;
  if (fault !== '' && !FAULTS.includes(fault)) throw new Error(`There is no fault "${fault}"`);
  return {
    seconds: wholeNumber('seconds', seconds, 2, 86_400),
    bots: wholeNumber('bots', bots, 1, 100),
    seed,
    fault,
    snapshots,
    kills: wholeNumber('kills', kills, 0, 100_000),
    store,
  };
}
