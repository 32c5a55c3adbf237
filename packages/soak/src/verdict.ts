import type { Census } from './server/census.js';
import type { Departures } from './server/departures.js';
import type { HeapSize } from './server/heap-size.js';
import { differences, format, sum, type Tally } from './tally.js';

/** The server's memory after a round. */
export type HeapSample = HeapSize & Departures;

/** How much the heap's data may grow in a minute of play once it is warm. */
export const MAX_GROWTH_BYTES = 250_000;

/** The slope of the line that fits the values best, for each step from one to the next. */
function slope(values: readonly number[]): number {
  const middle = (values.length - 1) / 2;
  const total = (term: (value: number, offset: number) => number): number =>
    values.reduce((all, value, index) => all + term(value, index - middle), 0);
  return total((value, offset) => value * offset) / total((_, offset) => offset * offset);
}

/** The bytes that one part of the heap gains in a minute of play, from the middle of the run on. */
export function growthOf(samples: readonly HeapSample[], part: keyof HeapSize, roundSeconds: number): number {
  const warm = samples.slice(Math.floor((samples.length - 1) / 2));
  return (slope(warm.map((sample) => sample[part])) * 60) / roundSeconds;
}

/** What was made or lost, if anything. */
export function unconserved(when: string, handedOut: Tally, census: Census): string[] {
  return differences(handedOut, sum(Object.values(census))).map((line) => `${when}, ${line}`);
}

/** What is still in memory a round after it left the game, if anything. */
export function retentions(samples: readonly HeapSample[]): string[] {
  return samples.flatMap(({ retained }, index) =>
    Object.keys(retained).length > 0 ? `After round ${index + 1}, still in memory: ${format(retained)}` : [],
  );
}

/** The names whose amount is 0: a run that never got to them proves nothing about them. */
export function omissions(tally: Tally): string[] {
  return Object.keys(tally).filter((name) => tally[name] === 0);
}
