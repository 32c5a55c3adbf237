import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { LIMITS } from './limits.js';
import { PackFileError } from './pack-file-error.js';

// Strings and comments, so that brackets inside them are not counted.
const TOKEN = /"[^"\\]*(?:\\[\s\S][^"\\]*)*(?:"|\\?$)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[[\]{}]/g;
// Noncharacters stand in for control characters while parsing, so that every offset stays as it is.
const STAND_IN = 0xfdd0;

const ADVICE: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end of the value',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  InvalidNumberFormat: 'a number is malformed',
  UnexpectedEndOfNumber: 'a number is malformed',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidSymbol: 'names and text need straight double quotes, and the only bare words are true, false and null',
};

/** Gives the line, counted from 1, that holds the character at an offset of `text`. */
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

function checkDepth(text: string, file: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '}' || token === ']') depth = Math.max(0, depth - 1);
    else if ((token === '{' || token === '[') && ++depth > LIMITS.jsonDepth) {
      throw new PackFileError(
        'PACK_LIMIT',
        `JSON is nested more than ${LIMITS.jsonDepth} deep`,
        file,
        lineFinder(text)(index),
      );
    }
  }
}

function hideControls(text: string): string {
  const hide = (control: string): string => String.fromCharCode(STAND_IN + control.charCodeAt(0));
  return text.replace(TOKEN, (token) => (token.startsWith('"') ? token.replace(/[\t\n\r]/g, hide) : token));
}

function showControls(_name: string, value: unknown): unknown {
  const show = (standIn: string): string => String.fromCharCode(standIn.charCodeAt(0) - STAND_IN);
  return typeof value === 'string' ? value.replace(/[\ufdd9\ufdda\ufddd]/g, show) : value;
}

/** The syntax tree of JSON that may have comments, trailing commas, and raw tabs and line breaks in its strings. */
export function parseLenientTree(text: string, file: string): Node {
  checkDepth(text, file);
  const errors: ParseError[] = [];
  const tree = parseTree(hideControls(text), errors, { allowTrailingComma: true });
  if (tree && errors.length === 0) return tree;
  // After a missing quote every string seems to span lines, so the text as written shows that fault best.
  const asWritten: ParseError[] = [];
  parseTree(text, asWritten, { allowTrailingComma: true });
  const unclosed = asWritten.find(({ error }) => printParseErrorCode(error) === 'UnexpectedEndOfString');
  const lacksQuote = (text.replace(/\\[\s\S]/g, '').match(/"/g)?.length ?? 0) % 2 === 1;
  const { error, offset } = (lacksQuote && unclosed ? unclosed : errors[0]) as ParseError;
  const near = /^.{0,30}/.exec(text.slice(offset, offset + 30))?.[0].trim();
  const advice = ADVICE[printParseErrorCode(error)] ?? 'there is a character that JSON does not allow';
  const message =
    text.trim() === '' ? 'The file is empty' : `Not valid JSON at ${near ? `\`${near}\`` : 'the end'}: ${advice}`;
  throw new PackFileError('INVALID_JSON', message, file, lineFinder(text)(offset));
}

/** The value of JSON as packs write it. Throws a `PackFileError` with the line. */
export function parseLenient(text: string, file: string): unknown {
  // Text with few brackets cannot be nested deeply, which spares most files the scan.
  if ((text.match(/[[{]/g)?.length ?? 0) > LIMITS.jsonDepth) checkDepth(text, file);
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(JSON.stringify(getNodeValue(parseLenientTree(text, file))), showControls);
  }
}
