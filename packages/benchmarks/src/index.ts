import { appendFileSync } from 'node:fs';
import { getHeapSpaceStatistics } from 'node:v8';
import { Bench } from 'tinybench';

/** Options of {@link compare}. */
export interface CompareOptions {
  /** How many operations one call of a contender performs. Batch short ones, so that the timer does not show. */
  readonly operations?: number;
  /** How many turns each contender gets. */
  readonly rounds?: number;
  /** The length of a turn. */
  readonly milliseconds?: number;
}

function formatTime(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${(nanoseconds / 1e6).toFixed(2)} ms`;
  return nanoseconds >= 1e4 ? `${(nanoseconds / 1e3).toFixed(1)} µs` : `${nanoseconds.toFixed(1)} ns`;
}

/**
 * Times synchronous contenders in alternating turns, so that a busy spell hits them all, and prints the result.
 * Returns nanoseconds per operation: the median over the turns of each turn's median.
 */
export function compare<Name extends string>(
  title: string,
  contenders: Record<Name, () => unknown>,
  { operations = 1, rounds = 7, milliseconds = 150 }: CompareOptions = {},
): Record<Name, number> {
  const names = Object.keys(contenders) as Name[];
  const turns = new Map(names.map((name): [Name, number[]] => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({ time: milliseconds, iterations: 3, warmup: round === 0, throws: true });
    for (const name of names) bench.add(name, contenders[name], { async: false });
    for (const { name, result } of bench.runSync()) {
      if (result.state === 'completed') turns.get(name as Name)?.push((result.latency.p50 * 1e6) / operations);
    }
  }
  console.log(`\n${title}`);
  const medians = {} as Record<Name, number>;
  for (const [name, times] of turns) {
    medians[name] = median(times);
    console.log(`  ${name.padEnd(44)}${formatTime(medians[name]).padStart(12)}`);
  }
  return medians;
}

/** A figure that a benchmark has measured, and its target. */
export interface Result {
  readonly label: string;
  readonly value: number;
  readonly target: { atMost: number } | { atLeast: number };
}

/** One line that says whether a figure meets its target. */
export function formatResult({ label, value, target }: Result): string {
  const met = 'atMost' in target ? value <= target.atMost : value >= target.atLeast;
  const bound = 'atMost' in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`;
  return `  ${met ? 'met   ' : 'MISSED'} ${label}: ${value.toFixed(2)} (target: ${bound})`;
}

/** Prints a figure beside its target, and whether it meets it. */
export function printTarget(label: string, value: number, target: Result['target']): void {
  const result = { label, value, target };
  console.log(formatResult(result));
  // `pnpm bench` ends with all of them.
  if (process.env.TWILL_TARGETS_FILE) appendFileSync(process.env.TWILL_TARGETS_FILE, `${JSON.stringify(result)}\n`);
}

/** The middle one of some figures. */
export function median(figures: readonly number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1] ?? Number.NaN;
}

function youngHeapBytes(): number {
  return getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_used_size ?? Number.NaN;
}

/** Bytes that one call of warmed-up code allocates: the median growth of the young heap over `calls` calls. */
export function allocatedBytes(action: () => unknown, calls = 1000): number {
  const measure = (count: number): number => {
    globalThis.gc?.();
    const before = youngHeapBytes();
    for (let i = 0; i < count; i++) action();
    return youngHeapBytes() - before;
  };
  const typical = (count: number): number => median(Array.from({ length: 9 }, () => measure(count)));
  // Reading the statistics allocates too.
  return Math.max(0, typical(calls) - typical(0)) / calls;
}
