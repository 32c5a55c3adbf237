import { type ConfigData, getIn, isTable, sameData } from '../model/data.js';

/** Which entry of an old list an entry of the new one is. */
export interface Match {
  readonly index: number;
  /** Whether it has changed places with others. */
  readonly moved: boolean;
}

/** How many old entries are compared with a changed entry, to find the one that it was. */
const MAX_LOOK_AHEAD = 32;

/** The same text for the same data, whatever the order of its keys. */
function fingerprint(value: ConfigData): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(value, (_, part) =>
    isTable(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
}

/** The longest increasing subsequence of these numbers. */
function longestIncreasing(numbers: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const number of numbers) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < number) low = middle + 1;
      else high = middle;
    }
    previous.set(number, ends[low - 1]);
    ends[low] = number;
  }
  const rise = new Set<number>();
  for (let number = ends.at(-1); number !== undefined; number = previous.get(number)) rise.add(number);
  return rise;
}

/** How many fields two entries share. */
function likeness(old: ConfigData, next: ConfigData): number {
  if (typeof next !== 'object' || next === null) return 0;
  return Object.entries(next).filter(([key, field]) => sameData(getIn(old, [key]), field)).length;
}

/** Pairs, in order, as many of two runs of entries as the shorter has. Of the longer, the most alike are taken. */
function pairUp(
  olds: readonly number[],
  nexts: readonly number[],
  score: (old: number, next: number) => number,
): [number, number][] {
  if (olds.length < nexts.length) return pairUp(nexts, olds, (a, b) => score(b, a)).map(([a, b]) => [b, a]);
  let from = 0;
  return nexts.map((next, i) => {
    const spare = olds.length - from - (nexts.length - i);
    const scores = olds.slice(from, from + Math.min(spare, MAX_LOOK_AHEAD) + 1).map((old) => score(old, next));
    from += scores.indexOf(Math.max(...scores)) + 1;
    return [olds[from - 1] as number, next];
  });
}

/** For each entry of `next`, the index of an equal one of `old` that no other has taken. */
function findEqual(old: readonly (readonly ConfigData[])[], next: readonly ConfigData[]): (number | undefined)[] {
  const found: (number | undefined)[] = next.map(() => undefined);
  const taken = new Set<number>();
  const canPair = (at: number, index: number): boolean =>
    !taken.has(index) && found[at] === undefined && (old[index] ?? []).some((one) => sameData(one, next[at]));
  const pair = (at: number, index: number): void => {
    found[at] = index;
    taken.add(index);
  };
  // Both ends first, so that of several equal entries those in place are taken.
  const shift = old.length - next.length;
  for (let at = 0; at < next.length && canPair(at, at); at++) pair(at, at);
  for (let at = next.length - 1; at >= 0 && canPair(at, at + shift); at--) pair(at, at + shift);
  if (shift === 0) {
    for (const at of next.keys()) if (canPair(at, at)) pair(at, at);
  }

  // The old indexes of each value, the lowest last.
  const indexesByValue = new Map<string, number[]>();
  for (let index = old.length - 1; index >= 0; index--) {
    for (const print of new Set(old[index]?.map(fingerprint))) {
      const indexes = indexesByValue.get(print) ?? [];
      indexes.push(index);
      indexesByValue.set(print, indexes);
    }
  }
  for (const [at, entry] of next.entries()) {
    const candidates = indexesByValue.get(fingerprint(entry)) ?? [];
    while (found[at] === undefined && candidates.length > 0) {
      const index = candidates.pop() as number;
      if (canPair(at, index)) pair(at, index);
    }
  }
  return found;
}

/** Tells for each entry of `next` which of `old` it is, if any. An old entry comes in each of its spellings. */
export function matchEntries(
  old: readonly (readonly ConfigData[])[],
  next: readonly ConfigData[],
): (Match | undefined)[] {
  const equal = findEqual(old, next);
  const taken = new Set(equal.filter((index) => index !== undefined));
  const inPlace = longestIncreasing([...taken]);
  const matches = equal.map((index) => (index === undefined ? undefined : { index, moved: !inPlace.has(index) }));
  const score = (index: number, at: number): number => likeness(old[index]?.at(-1) ?? null, next[at] as ConfigData);

  // Between two entries that stay, what is left over on both sides has been changed.
  let from = 0;
  let unmatched: number[] = [];
  for (const [at, index] of [...equal, old.length].entries()) {
    if (index === undefined) unmatched.push(at);
    else if (inPlace.has(index) || at === next.length) {
      const left = Array.from({ length: index - from }, (_, i) => from + i).filter((other) => !taken.has(other));
      for (const [former, place] of pairUp(left, unmatched, score)) matches[place] = { index: former, moved: false };
      from = index + 1;
      unmatched = [];
    }
  }
  return matches;
}
