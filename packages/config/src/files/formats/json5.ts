// The libraries that also keep comments (momoa, @croct/json5-parser) misjudge cases of JSON5's own test suite.
import JSON5 from 'json5';
import { ConfigFileError, type Format } from './format.js';
import { editJson, prepareJson, printJson } from './json-edits.js';
import { outlineJson, readOutline } from './json-outline.js';

const ONLY_COMMENTS = /^(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;

/** What to do about a fault at the start of `rest`, which follows `before` on its line. */
function hintFor(before: string, rest: string): string {
  if (rest.startsWith('#')) return 'a comment starts with //';
  if (rest.startsWith('=')) return 'a name is followed by a colon, not by =';
  if (/^[\]}]/.test(rest)) return 'a value is missing, or a bracket is too many or of the wrong kind';
  if (rest.startsWith(',')) return 'a value is missing, or a comma is too many';
  if (/\\[ux]?[\da-f]*$/i.test(before)) return 'a backslash in text must be doubled';
  if (/(^|[\s:[,])[+-]?0$/.test(before) && /^\d/.test(rest))
    return 'a number cannot start with 0. Remove it, or use quotes';
  if (before.trim() === '') return 'a comma is missing before this, or quotes around it';
  if (/["'\]}]\s*$|[\w.]\s+$/.test(before)) return 'a comma or a colon is missing';
  return 'text needs straight quotes, and so does a name with other characters than letters, digits and _';
}

/** The parser's own message quotes the file, which may hold a secret. */
function faultOf(text: string, error: SyntaxError & { lineNumber: number; columnNumber: number }): ConfigFileError {
  const { message, lineNumber, columnNumber } = error;
  if (message.includes('end of input')) {
    return new ConfigFileError(
      'Not valid JSON5 at the end: a bracket, a quote or a comment is not closed',
      text.trimEnd().split('\n').length,
    );
  }
  // It counts a line end as column 0 of the next line.
  if (columnNumber === 0)
    return new ConfigFileError('Not valid JSON5 at the end of the line: a quote is missing', lineNumber - 1);
  const line = text.split('\n')[lineNumber - 1] ?? '';
  const hint = hintFor(line.slice(Math.max(0, columnNumber - 200), columnNumber - 1), line.slice(columnNumber - 1));
  return new ConfigFileError(`Not valid JSON5 at column ${columnNumber}: ${hint}`, lineNumber);
}

/** JSON5, as Jankson writes it for Fabric's mods. */
export const JSON5_FORMAT: Format = {
  name: 'JSON5',
  extensions: ['json5'],
  hasNull: true,
  parse(text) {
    try {
      if (!ONLY_COMMENTS.test(text)) JSON5.parse(text);
    } catch (error) {
      throw error instanceof SyntaxError ? faultOf(text, error as Parameters<typeof faultOf>[1]) : error;
    }
    return readOutline(text, outlineJson(text, true).root, JSON5.parse);
  },
  print: printJson,
  prepare: (text) => prepareJson(text, true),
  edit: (text, changes, notes) => editJson(text, changes, notes, JSON5.parse, true),
};
