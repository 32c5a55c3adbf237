import { LIMITS } from './limits.js';
import { type PatternNode, parsePattern } from './pattern-syntax.js';

/** A regular expression of a pack's filter. Unlike a `RegExp`, it takes time in proportion to the text. */
export interface PackFilterPattern {
  readonly source: string;
  /** Whether it matches anywhere in the namespace or path of an identifier. */
  test(text: string): boolean;
}

/** How many more terms the patterns of one filter may have, with their repeats written out. */
export interface PatternBudget {
  terms: number;
}

/** A state of an automaton. It reads a character, or checks its place, or just leads on. */
interface State {
  readonly next: State[];
  /** 1 for each ASCII code that it reads. */
  readonly reads?: Uint8Array;
  /** Gives 1 for each place in a text where it can be passed. */
  readonly places?: (text: string) => Uint8Array;
  /** The step of the scan in which it was last entered. */
  step?: number;
}

// Longer texts are left to the automaton, because even a plain pattern can take a `RegExp` quadratic time.
const SHORT_TEXT = 128;
let step = 0;

/** The work that all patterns have done, in states entered. Unlike time, it is the same on every machine. */
export const matching = { work: 0 };

/** Marks each place at which a match ends, by following all ways through the automaton at once. */
function scan(start: State, text: string, isBackward: boolean): Uint8Array {
  const ends = new Uint8Array(text.length + 1);
  const passable = new Map<State, Uint8Array>();
  let pending: State[] = [];
  for (let read = 0; read <= text.length; read++) {
    const place = isBackward ? text.length - read : read;
    const code = text.charCodeAt(isBackward ? place - 1 : place);
    const now = ++step;
    const following: State[] = [];
    for (let state: State | undefined = start; state; state = pending.pop()) {
      matching.work++;
      if (state.step === now) continue;
      state.step = now;
      if (state.places && !passable.has(state)) passable.set(state, state.places(text));
      if (state.reads && !state.reads[code]) continue;
      if (state.places && !passable.get(state)?.[place]) continue;
      if (state.next.length === 0) ends[place] = 1;
      const queue = state.reads ? following : pending;
      for (const next of state.next) queue.push(next);
    }
    pending = following;
  }
  return ends;
}

function anchorPlaces(source: string): (text: string) => Uint8Array {
  const anchor = new RegExp(source, 'g');
  return (text) => {
    const places = new Uint8Array(text.length + 1);
    for (const { index } of text.matchAll(anchor)) places[index] = 1;
    return places;
  };
}

/** The state that matches `node` and goes on to `next`. */
function build(node: PatternNode, next: State, isBackward: boolean, budget: PatternBudget): State {
  budget.terms--;
  if (budget.terms < 0) throw new RangeError(`the filter has more than ${LIMITS.filterTerms} terms`);
  const before = (after: State, part: PatternNode): State => build(part, after, isBackward, budget);
  switch (node.kind) {
    case 'character': {
      const character = new RegExp(node.source);
      const reads = Uint8Array.from({ length: 128 }, (_, code) => Number(character.test(String.fromCharCode(code))));
      return { next: [next], reads };
    }
    case 'anchor':
      return { next: [next], places: anchorPlaces(node.source) };
    case 'choice':
      budget.terms -= node.options.length - 1;
      return { next: node.options.map((parts) => (isBackward ? parts : parts.toReversed()).reduce(before, next)) };
    case 'look': {
      // Scanning backward finds all the places at which a match starts, in one pass.
      const body = build(node.body, { next: [] }, node.isAhead, budget);
      const flip = Number(node.isNegated);
      return { next: [next], places: (text) => scan(body, text, node.isAhead).map((found) => found ^ flip) };
    }
    case 'repeat': {
      let state: State = { next: [next] };
      if (node.max === Infinity) state.next.push(before(state, node.body));
      else for (let count = node.min; count < node.max; count++) state = { next: [before(state, node.body), next] };
      for (let count = 0; count < node.min; count++) state = before(state, node.body);
      return state;
    }
  }
}

/**
 * The pattern as a `RegExp`, which is much faster, if it has little to backtrack into: one group at most, which is not
 * repeated, and one repeat at most.
 */
function plainMatcher(source: string): ((text: string) => boolean) | undefined {
  const repeats =
    source
      .replace(/\\./gs, '_')
      .replace(/\(\?[:=!<]/, '(')
      .match(/[*+?]/g)?.length ?? 0;
  if (repeats > 1 || /\{|\(.*\(|\)[*+?]/s.test(source)) return undefined;
  const pattern = new RegExp(source);
  // A step of a `RegExp` costs about a 64th of one of ours, and it tries several alternatives in one.
  const weight = Math.ceil(source.split('|').length / 8) / 64;
  return (text) => {
    matching.work += weight * text.length ** (1 + repeats);
    return pattern.test(text);
  };
}

/**
 * Compiles a pattern. Throws a `SyntaxError` if it cannot be read, and a `RangeError` if it is over the budget.
 * RE2 and its ports would do, but they lack the lookahead with which a filter says "all but these".
 */
export function compilePattern(source: string, budget: PatternBudget): PackFilterPattern {
  const tree = parsePattern(source);
  const plain = plainMatcher(source);
  const left = { terms: plain ? Infinity : budget.terms };
  let start = plain ? undefined : build(tree, { next: [] }, false, left);
  if (!plain) budget.terms = left.terms;
  return {
    source,
    test(text) {
      if (plain && text.length <= SHORT_TEXT) return plain(text);
      start ??= build(tree, { next: [] }, false, left);
      return scan(start, text, false).includes(1);
    },
  };
}
