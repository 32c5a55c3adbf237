import { findJsonFault, lineFinder } from '@twillmc/core/text';
import { getNodeValue, type Node, parseTree } from 'jsonc-parser';
import { LIMITS } from './limits.js';
import { PackFileError } from './pack-file-error.js';

// Strings and comments, so that brackets inside them are not counted.
const TOKEN = /"[^"\\]*(?:\\[\s\S][^"\\]*)*(?:"|\\?$)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[[\]{}]/g;
// Noncharacters stand in for control characters while parsing, so that every offset stays as it is.
const FIRST_PLACEHOLDER = 0xfdd0;

function hideControls(text: string): string {
  const hide = (control: string): string => String.fromCharCode(FIRST_PLACEHOLDER + control.charCodeAt(0));
  return text.replace(TOKEN, (token) => (token.startsWith('"') ? token.replace(/[\t\n\r]/g, hide) : token));
}

function showControls(_name: string, value: unknown): unknown {
  const show = (placeholder: string): string => String.fromCharCode(placeholder.charCodeAt(0) - FIRST_PLACEHOLDER);
  return typeof value === 'string' ? value.replace(/[\ufdd9\ufdda\ufddd]/g, show) : value;
}

/** The syntax tree of JSON that may have comments, trailing commas, and raw tabs and line breaks in its strings. */
export function parseLenientTree(text: string, file: string): Node {
  const hidden = hideControls(text);
  const fault = findJsonFault(hidden, { maxDepth: LIMITS.jsonDepth });
  if (fault?.kind === 'depth')
    throw new PackFileError('LIMIT_EXCEEDED', fault.message, file, lineFinder(text)(fault.offset));
  const tree = fault ? undefined : parseTree(hidden, [], { allowTrailingComma: true });
  if (tree) return tree;
  // After a missing quote every string seems to span lines, so the text as written shows that fault best.
  const lacksQuote = (text.replace(/\\[\s\S]/g, '').match(/"/g)?.length ?? 0) % 2 === 1;
  const best = (lacksQuote && findJsonFault(text, { maxDepth: LIMITS.jsonDepth })) || fault;
  const message = best ? showControls('', best.message) : 'The file is empty';
  throw new PackFileError('INVALID_JSON', message as string, file, best ? lineFinder(text)(best.offset) : 1);
}

/** A quick look at the brackets outside strings, which spares most files the full scan. A comment ends it. */
function mayBeTooDeep(text: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) {
      if (character === '\\') at++;
    } else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '/') return true;
    if (depth > LIMITS.jsonDepth) return true;
  }
  return false;
}

/** The value of JSON as packs write it. Throws a `PackFileError` with the line. */
export function parseLenient(text: string, file: string): unknown {
  // JSON.parse has no limit on depth. The lenient parser throws the error for that, with its line.
  if (mayBeTooDeep(text) && findJsonFault(text, { maxDepth: LIMITS.jsonDepth })) parseLenientTree(text, file);
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(JSON.stringify(getNodeValue(parseLenientTree(text, file))), showControls);
  }
}
