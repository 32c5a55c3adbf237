const MAX_FLOAT = 3.4028234663852886e38;

/** The number with the fewest digits that is the same 32-bit float as `value`: 0.1 for 0.10000000149011612. */
export function shortestFloat(value: number): number {
  const float = Math.fround(value);
  if (float === 0 || !Number.isFinite(float)) return float;
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float && Math.abs(short) <= MAX_FLOAT) return short;
  }
  return float;
}
