import { TwillError } from '@twillmc/core';
import { findJsonFault } from '@twillmc/core/text';
import { applyEdits, getNodeValue, modify, parse, parseTree, visit } from 'jsonc-parser';

const MAX_DEPTH = 64;
const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

/** An element of the list or a comment between two, as it was written. */
export interface ListElement {
  readonly text: string;
  /** Absent for a comment. */
  readonly value?: unknown;
  /** Where it began in the file. */
  readonly offset: number;
}

/** The text of a list file, cut up so that what Twill does not change is written back as it was. */
export interface ListText {
  readonly before: string;
  readonly elements: readonly ListElement[];
  readonly after: string;
  readonly lineEnd: string;
}

/** Whether a JSON value is an object, and not an array or `null`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a JSON array, which may have comments and trailing commas. Throws `INVALID_VALUE`, naming the line. */
export function parseList(text: string): ListText {
  const fault = findJsonFault(text, { maxDepth: MAX_DEPTH });
  if (fault) throw new TwillError('INVALID_VALUE', `Line ${fault.line}: ${fault.message}`);
  const root = parseTree(text, [], LENIENT);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  if (!root) return { before: text.trim() && `${text.trim()}\n`, elements: [], after: '\n', lineEnd };
  if (root.type !== 'array') throw new TwillError('INVALID_VALUE', 'It must be a list in [ and ]');

  const elements: ListElement[] = [];
  const end = root.offset + root.length;
  let from = root.offset;
  const takeComments = (to: number): void => {
    const gap = text.slice(from, to);
    if (!gap.includes('/')) return;
    visit(gap, {
      onComment: (at, length) => void elements.push({ text: gap.slice(at, at + length), offset: from + at }),
    });
  };
  for (const node of root.children ?? []) {
    takeComments(node.offset);
    from = node.offset + node.length;
    elements.push({ text: text.slice(node.offset, from), value: getNodeValue(node), offset: node.offset });
  }
  takeComments(end);
  return { before: text.slice(0, root.offset), elements, after: text.slice(end), lineEnd };
}

/** The text of a list, laid out as the game does. */
export function printList({ before, elements, after, lineEnd }: ListText): string {
  const last = elements.findLastIndex((element) => 'value' in element);
  const lines = elements.map((element, index) => `  ${element.text}${'value' in element && index < last ? ',' : ''}\n`);
  return `${before}[${lines.length > 0 ? '\n' : ''}${lines.join('')}]${after}`.replace(/\r\n?|\n/g, lineEnd);
}

/** A key as it is compared: people type them in any letter case. */
export function plainKey(key: string): string {
  return key.trim().toLowerCase();
}

/** An element with these values. What else `old` had, such as unknown keys and comments, stays. */
export function writeElement(values: Record<string, unknown>, old?: ListElement): ListElement {
  const oldValue = old?.value;
  if (!old || !isRecord(oldValue))
    return { text: JSON.stringify(values, undefined, 2).replaceAll('\n', '\n  '), value: values, offset: 0 };
  const keyOf = (name: string): string =>
    Object.keys(oldValue).findLast((key) => plainKey(key) === plainKey(name)) ?? name;
  const changes = Object.entries(values)
    .map(([name, value]) => [keyOf(name), value] as const)
    .filter(([key, value]) => value !== undefined && value !== oldValue[key]);
  // With its indent, so that new keys line up.
  let text = `  ${old.text}`;
  for (const [key, value] of changes)
    text = applyEdits(text, modify(text, [key], value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
  const edited = parse(text, [], LENIENT);
  // An edit changes the first of a repeated key, but the last one counts.
  if (changes.some(([key, value]) => edited[key] !== value))
    return writeElement({ ...oldValue, ...Object.fromEntries(changes) });
  return { text: text.trim(), value: edited, offset: old.offset };
}
