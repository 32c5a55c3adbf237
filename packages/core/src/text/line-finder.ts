/**
 * Returns a function from an offset in `text` to the line that holds it, counted from 1.
 *
 * @example
 * const lineAt = lineFinder('one\ntwo');
 * lineAt(5); // 2
 */
export function lineFinder(text: string): (offset: number) => number {
  const breaks = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
  return (offset) => {
    // A binary search for the number of line breaks before the offset.
    let before = 0;
    let after = breaks.length;
    while (before < after) {
      const middle = (before + after) >> 1;
      if ((breaks[middle] as number) < offset) before = middle + 1;
      else after = middle;
    }
    return before + 1;
  };
}
