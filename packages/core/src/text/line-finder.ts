/** Gives a function from an offset in `text` to the line that holds it, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const breaks = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
  return (offset) => {
    let [before, after] = [0, breaks.length];
    while (before < after) {
      const middle = (before + after) >> 1;
      if ((breaks[middle] as number) < offset) before = middle + 1;
      else after = middle;
    }
    return before + 1;
  };
}
