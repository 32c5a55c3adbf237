import { encodeLike } from '@twillmc/core/internal';
import { decodeText, didYouMean, findJsonFault, lineFinder, nearMiss } from '@twillmc/core/text';
import { twillError } from '@twillmc/test-support/test';
import { describe, expect, test } from 'vitest';

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('%s', (_, encode) => {
  test.each([0, 1, 2, 3])('with %i marks is written again as it was found', (count) => {
    const marks = '\uFEFF'.repeat(count);
    const original = encode(`${marks}a\uFEFFb`);
    expect(decodeText(original, 'a.txt')).toBe('a\uFEFFb');
    expect(Buffer.from(encodeLike('Zoë 😀', original))).toEqual(encode(`${marks}Zoë 😀`));
  });
});

test.each([
  ['0000feff00000061', 'UTF-32'],
  ['00000061', 'UTF-32'],
  ['ff616161', 'not valid UTF-8'],
  ['fe616161', 'not valid UTF-8'],
  ['61ff6161', 'not valid UTF-8'],
  ['61fe6161', 'not valid UTF-8'],
])('the bytes %s are refused as %s', (hex, reason) => {
  expect(() => decodeText(Buffer.from(hex, 'hex'), 'a.txt')).toThrow(twillError('INVALID_ENCODING', reason));
});

test('a line ends with LF, CRLF or CR, and its end belongs to it', () => {
  const text = 'a\nb\rc';
  expect([...text].map((_, offset) => lineFinder(text)(offset))).toEqual([1, 1, 2, 2, 3]);
  expect(lineFinder('a\r\nb')(3)).toBe(2);
});

test.each([
  ['[1, 2, ]', '`]`: remove the comma before "]"'],
  ['{"a": 1,\n}', '`}`: remove the comma before "}"'],
  ['{"a": }', '`}`: a value is missing'],
  ['[1,,2]', '`,2]`: a value is missing'],
  ['```json\n{}', '````json`: the line has a Markdown fence. Remove it'],
  ['[NaN]', '`NaN]`: the line has a number that is not finite'],
  ['[\u200b1]', '`\u200b1]`: remove the character U+200B'],
  ['[\u00a01]', '`1]`: remove the character U+00A0'],
  ['[1', 'the end: a closing ] is missing'],
])('strict JSON %j has its fault explained', (text, message) => {
  const fault = findJsonFault(text, { maxDepth: 8, strict: true });
  expect(fault).toMatchObject({ kind: 'syntax', message: `Not valid JSON at ${message}` });
});

test('a fault in a secret file is given by line and column, and nothing is quoted', () => {
  expect(findJsonFault('{\n  "a": 1 "hunter2": 2\n}', { maxDepth: 8, secret: true })).toEqual({
    kind: 'syntax',
    offset: 11,
    line: 2,
    message: 'Not valid JSON at column 10: a comma is missing',
  });
});

test('the depth of JSON counts what is open, and not what has been', () => {
  expect(findJsonFault('[[], {}, [], {"a": 1}]', { maxDepth: 2 })).toBeUndefined();
  expect(findJsonFault('[[], {"a": []}]', { maxDepth: 2 })).toMatchObject({ kind: 'depth', offset: 11 });
});

test.each([
  ['MAX-count', ['maxCounts', 'maxCount'], 'maxCount'],
  ['cat', ['car', 'cab'], 'car'],
  ['cat', ['cow'], undefined],
  ['cats', ['cows'], 'cows'],
  ['server.cat', ['server.cow'], undefined],
  ['abcdefghijklm', ['abcdefghij'], 'abcdefghij'],
  ['abcdefghijklm', ['abcdefghiWXYZ'], undefined],
])('%s among %j is taken for %s', (word, candidates, meant) => {
  expect(nearMiss(word, candidates)).toBe(meant);
  expect(didYouMean(word, candidates)).toBe(meant ? `. Did you mean "${meant}"?` : '');
});
