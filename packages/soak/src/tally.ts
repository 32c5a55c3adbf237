/** Amounts by name: of items and droplets, or of things that happened. */
export type Tally = Record<string, number>;

/** Adds to one amount. */
export function add(tally: Tally, name: string, amount = 1): void {
  tally[name] = (tally[name] ?? 0) + amount;
}

/** Adds tallies up. */
export function sum(tallies: readonly Tally[]): Tally {
  const total: Tally = {};
  for (const tally of tallies) for (const [name, amount] of Object.entries(tally)) add(total, name, amount);
  return total;
}

/** A line for each amount that is not as expected. */
export function differences(expected: Tally, found: Tally): string[] {
  return Object.keys({ ...expected, ...found })
    .filter((name) => (expected[name] ?? 0) !== (found[name] ?? 0))
    .map((name) => `${name}: ${found[name] ?? 0} found, ${expected[name] ?? 0} handed out`);
}

/** A tally on one line. */
export function format(tally: Tally): string {
  return Object.keys(tally)
    .sort()
    .map((name) => `${name} ${tally[name]}`)
    .join(', ');
}
