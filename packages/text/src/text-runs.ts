import { MAX_LENGTH, MAX_PARTS } from './checks.js';
import { Style } from './style.js';
import type { Text } from './text.js';

// Arguments can be repeated, so a small text can stand for a huge one.
const MAX_STEPS = MAX_PARTS * 10;
const PLACEHOLDER = /(%(?:\d+\$)?(?:[A-Za-z%]|$))/;

/** A language: patterns by key, as in a pack's `lang/en_us.json`, or a function that looks one up. */
export type Translations = Readonly<Record<string, string>> | ((key: string) => string | undefined);

/** Characters of one style, with all that it inherits. */
export interface TextRun {
  readonly text: string;
  readonly style: Style;
}

function translate(translations: Translations, key: string): string | undefined {
  if (typeof translations === 'function') return translations(key);
  return Object.hasOwn(translations, key) ? translations[key] : undefined;
}

/** A pattern's pieces with its arguments in place. As in the game, one that does not fit them is shown as it is. */
function fillPattern(pattern: string, args: readonly Text[]): (string | Text)[] {
  let next = 0;
  const pieces = pattern.split(PLACEHOLDER).map((piece, i) => {
    if (i % 2 === 0) return piece.includes('%') ? undefined : piece;
    if (piece === '%%') return '%';
    if (!piece.endsWith('s')) return undefined;
    if (piece !== '%s') return args[Number.parseInt(piece.slice(1), 10) - 1];
    const arg = args[next];
    next++;
    return arg;
  });
  return pieces.every((piece) => piece !== undefined) ? pieces : [pattern];
}

function piecesOf({ content }: Text, translations: Translations): (string | Text)[] {
  switch (content.type) {
    case 'text':
      return [content.text];
    case 'translatable':
      return fillPattern(translate(translations, content.key) ?? content.fallback ?? content.key, content.args);
    case 'keybind':
      return [translate(translations, content.key) ?? content.key];
    case 'selector':
      return [content.selector];
    default:
      return [];
  }
}

/** What a text shows, in order, up to the limit on its length. */
export function runsOf(root: Text, translations: Translations): TextRun[] {
  const runs: TextRun[] = [];
  let room = MAX_LENGTH;
  let steps = MAX_STEPS;
  const visit = (text: Text, parent: Style): void => {
    const style = text.style.withParent(parent);
    const pieces = [...piecesOf(text, translations), ...text.siblings];
    steps -= pieces.length + 1;
    if (text.content.type === 'translatable') steps -= (text.content.fallback ?? text.content.key).length >> 4;
    for (const piece of pieces) {
      if (room <= 0) return;
      if (typeof piece !== 'string') {
        if (steps > 0) visit(piece, style);
      } else if (piece !== '') {
        runs.push({ text: piece.slice(0, room), style });
        room -= piece.length;
      }
    }
  };
  visit(root, Style.EMPTY);
  return runs;
}
