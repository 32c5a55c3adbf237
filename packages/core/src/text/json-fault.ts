import { type ParseError, printParseErrorCode, visit } from 'jsonc-parser';
import { lineFinder } from './line-finder.js';

/** Why a text is not the JSON that was asked for. */
export interface JsonFault {
  readonly kind: 'syntax' | 'depth';
  /** Where in the text it is. */
  readonly offset: number;
  /** Counted from 1. */
  readonly line: number;
  /** A sentence for whoever typed the file, without the file and line. */
  readonly message: string;
}

/** What {@link findJsonFault} accepts. */
export interface JsonRules {
  /** How deep objects and lists may nest. */
  readonly maxDepth: number;
  /** Refuses comments, trailing commas and an empty text, as `JSON.parse` does. */
  readonly strict?: boolean;
  /** Names the column of a fault and does not quote it, for a file that may hold passwords. */
  readonly secret?: boolean;
}

const ADVICE: Readonly<Record<string, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the end of the value',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  InvalidCommentToken: 'comments are not allowed',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidCharacter: 'text holds a tab or another control character. Write a tab as \\t',
  InvalidSymbol: 'names and text need straight double quotes, and the only bare words are true, false and null',
};

function advise(error: ParseError['error'], text: string, offset: number, strict: boolean): string {
  const next = text[offset] ?? '';
  if (strict && /[\]}]/.test(next) && text.slice(0, offset).trimEnd().endsWith(','))
    return `remove the comma before "${next}"`;
  if (text.startsWith('```', offset)) return 'the line has a Markdown fence. Remove it';
  if (/^-?(NaN|Infinity)\b/.test(text.slice(offset, offset + 10))) return 'the line has a number that is not finite';
  // An editor does not show these, so quoting one would not help.
  if (/[\p{Z}\p{C}]/u.test(next))
    return `remove the character U+${next.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return ADVICE[printParseErrorCode(error)] ?? 'a number is malformed';
}

/**
 * The first fault of JSON that a person wrote. Call it before a parser, which would recurse without limit.
 *
 * @example
 * const fault = findJsonFault('{ "a": 1 "b": 2 }', { maxDepth: 64 });
 * if (fault) console.warn(`spells.json:${fault.line}: ${fault.message}`);
 */
export function findJsonFault(
  text: string,
  { maxDepth, strict = false, secret = false }: JsonRules,
): JsonFault | undefined {
  let fault: JsonFault | undefined;
  let depth = 0;
  const stop = (kind: JsonFault['kind'], offset: number, message: string): never => {
    fault = { kind, offset, line: lineFinder(text)(offset), message };
    throw fault;
  };
  const enter = (offset: number): void => {
    depth++;
    if (depth > maxDepth) stop('depth', offset, `JSON is nested more than ${maxDepth} deep`);
  };
  const leave = (): void => {
    depth--;
  };
  const onError = (error: ParseError['error'], offset: number): void => {
    const near = /^.{0,30}/.exec(text.slice(offset, offset + 30))?.[0].trim();
    const column = offset - text.slice(0, offset).lastIndexOf('\n');
    const place = secret ? `column ${column}` : `\`${near}\``;
    stop('syntax', offset, `Not valid JSON at ${near ? place : 'the end'}: ${advise(error, text, offset, strict)}`);
  };
  try {
    const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
    visit(text, visitor, { disallowComments: strict, allowTrailingComma: !strict, allowEmptyContent: !strict });
  } catch (thrown) {
    if (thrown !== fault) throw thrown;
  }
  return fault;
}
