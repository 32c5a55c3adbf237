/** A part of a regular expression. Groups capture nothing, and lazy repeats match what greedy ones do. */
export type PatternNode =
  | { readonly kind: 'character'; readonly source: string }
  | { readonly kind: 'anchor'; readonly source: string }
  | { readonly kind: 'choice'; readonly options: readonly (readonly PatternNode[])[] }
  | { readonly kind: 'repeat'; readonly body: PatternNode; readonly min: number; readonly max: number }
  | { readonly kind: 'look'; readonly body: PatternNode; readonly isAhead: boolean; readonly isNegated: boolean };

const GROUP = /^\((?!\?)|^\(\?(?::|<?[=!]|<[^>]+>)/;
const ANCHOR = /^(?:[$^]|\\[bB])/;
const CHARACTER = /^(?:\[(?:\\.|[^\\\]])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|.)/s;
const REPEAT = /^(?:([*+?])|\{(\d+)(,\d*)?\})\??/;
// JavaScript takes these for plain letters, where the game does not; and back-references have no linear-time match.
const UNSUPPORTED = /\\(?![bBdDsSwWfnrt]|x[\da-fA-F]{2}|u[\da-fA-F]{4})[a-zA-Z\d]|(\\.)/gs;

/** Reads a regular expression. Throws a `SyntaxError` for one that is wrong or not supported. */
export function parsePattern(source: string): PatternNode {
  // What follows can trust the syntax.
  new RegExp(source);
  for (const [escaped, allowed] of source.matchAll(UNSUPPORTED)) {
    if (!allowed) throw new SyntaxError(`${escaped} is not supported`);
  }
  let rest = source;
  const take = (token: RegExp): RegExpExecArray | null => {
    const found = token.exec(rest);
    if (found) rest = rest.slice(found[0].length);
    return found;
  };

  function single(): PatternNode {
    const anchor = take(ANCHOR)?.[0];
    if (anchor) return { kind: 'anchor', source: anchor };
    if (!rest.startsWith('(')) return { kind: 'character', source: take(CHARACTER)?.[0] as string };
    const opening = take(GROUP)?.[0];
    if (!opening) throw new SyntaxError('flags are not supported');
    const body = choice();
    take(/^\)/);
    if (!/[=!]$/.test(opening)) return body;
    return { kind: 'look', body, isAhead: !opening.includes('<'), isNegated: opening.endsWith('!') };
  }

  function repeated(): PatternNode {
    const body = single();
    const [found, sign, least, most] = take(REPEAT) ?? [];
    if (!found) return body;
    if (sign) return { kind: 'repeat', body, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
    return { kind: 'repeat', body, min: Number(least), max: most === ',' ? Infinity : Number(most?.slice(1) ?? least) };
  }

  function choice(): PatternNode {
    const options: PatternNode[][] = [];
    do {
      const sequence: PatternNode[] = [];
      while (!/^(?:[|)]|$)/.test(rest)) sequence.push(repeated());
      options.push(sequence);
    } while (take(/^\|/));
    return { kind: 'choice', options };
  }

  return choice();
}
